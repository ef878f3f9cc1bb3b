//! Testing many exact terms against a recurrence.

use super::cost;
use super::lift::{images, under_random_prime};
use super::rational::Rational;
use crate::{Error, Recurrence};

/// The most time, in nanoseconds, for a test in exact numbers.
const EXACT_COST: f64 = 1e9;
/// The random 62-bit primes that test the terms instead. There are 5 * 10^16 of them, and an error
/// of a million digits is a multiple of fewer than 10^5, so each misses it by a chance below 10^-11.
const PRIMES: usize = 3;

/// Whether a test in exact numbers is quick, with `weights` products for each term.
pub(super) fn is_quick(terms: &[Rational], weights: usize, coefficients: &[Rational]) -> bool {
    let bits = |values: &[Rational]| values.iter().map(Rational::bits).max().unwrap_or(0) as f64;
    let has_fractions = terms.iter().chain(coefficients).any(|x| !x.is_integer());
    let size = bits(terms) + bits(coefficients);
    let addition = if has_fractions { cost::gcd(size, size) } else { 0.0 };
    let products = weights as f64 * (terms.len() - coefficients.len()) as f64;
    products * (cost::product(bits(terms), bits(coefficients)) + addition) <= EXACT_COST
}

/// Tests the terms modulo random primes. A contradiction that it finds is certain.
pub(super) fn check_modulo_primes(terms: &[Rational], coefficients: &[Rational]) -> Result<(), Error> {
    let test = || Some(Recurrence::check(&images(terms)?, &images(coefficients)?));
    // A prime that divides a denominator gives no images.
    std::iter::repeat_with(|| under_random_prime(62, test)).flatten().take(PRIMES).collect()
}

/// Fails as [`Recurrence::new`] does, in nearly linear time.
pub(crate) fn check(terms: &[Rational], coefficients: &[Rational]) -> Result<(), Error> {
    if terms.len() <= coefficients.len() || is_quick(terms, coefficients.len(), coefficients) {
        return Recurrence::check(terms, coefficients);
    }
    check_modulo_primes(terms, coefficients)
}

/// Fails if the running sums of the values are too large, as over many different denominators.
#[cfg(feature = "command")]
pub(crate) fn check_sums(values: &[Rational]) -> Result<(), Error> {
    cost::Budget::new(true).over_common_denominator(values).map(drop)
}

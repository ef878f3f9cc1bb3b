//! The limits on exact work, and what big-number operations cost.
//!
//! Sizes are in bits. Costs are estimates in nanoseconds, fitted to one core of a server. They are
//! never read from a clock, so the same input gets the same answer on every machine.

use super::long::TRANSFORMED_BITS;
use super::rational::{Rational, over_denominator};
use crate::Error;
use dashu_int::ops::{BitTest, Gcd};
use dashu_int::{IBig, UBig};

/// The bits of 7 * 10^7 digits. One transform can print a term of that size, within 1 GiB.
pub(super) const TERM_BITS: f64 = 232_535_000.0;
/// The most bits that a call holds as its state.
pub(super) const STATE_BITS: f64 = 1.33e9;
/// The most work in one call: on integers, and where quadratic gcds make the estimates rough.
const INTEGER_NANOSECONDS: f64 = 60e9;
const FRACTION_NANOSECONDS: f64 = 6e9;

pub(super) fn bits(x: &impl BitTest) -> f64 {
    x.bit_len() as f64
}

pub(super) fn most_bits<'a>(values: impl IntoIterator<Item = &'a IBig>) -> f64 {
    values.into_iter().map(bits).fold(0.0, f64::max)
}

/// Multiplying two numbers and adding the result to a third.
pub(crate) fn product(a: f64, b: f64) -> f64 {
    let shorter = (a.min(b) / 64.0).max(1.0);
    let schoolbook = 1.5 * shorter + 0.5;
    let toom = 12.0 * shorter.sqrt();
    let transform = 70.0 * (shorter + 1.0).log2();
    40.0 + a.max(b) / 64.0 * schoolbook.min(toom).min(transform)
}

/// The same by `long::times`.
pub(super) fn long_product(a: f64, b: f64) -> f64 {
    let words = (a + b) / 64.0;
    if a.min(b) < TRANSFORMED_BITS as f64 { product(a, b) } else { 7.0 * words * words.log2() }
}

pub(super) fn quotient(dividend: f64, divisor: f64) -> f64 {
    3.0 * product((dividend - divisor).max(0.0), divisor)
}

/// A greatest common divisor: one division, and then Lehmer's quadratic method.
pub(crate) fn gcd(a: f64, b: f64) -> f64 {
    let words = a.min(b) / 64.0;
    quotient(a.max(b), a.min(b)) + 250.0 * words + 1.8 * words * words
}

/// A product under a modulus of this many bits.
pub(crate) fn modular_product(bits: f64) -> f64 {
    100.0 + 2.5 * product(bits, bits)
}

/// Reducing a fraction, and writing it in decimal as the caller is likely to.
pub(super) fn output(numerator: f64, denominator: f64) -> f64 {
    let decimal = |bits: f64| 40.0 + bits / 64.0 * (4.0 * (bits / 64.0 + 1.0).log2().powi(2) + 10.0);
    let fraction = if denominator > 1.0 { gcd(numerator, denominator) + decimal(denominator) } else { 0.0 };
    50.0 + decimal(numerator) + fraction
}

/// Fails unless a size is within its limit.
pub(super) fn within(size: f64, limit: f64) -> Result<(), Error> {
    if size <= limit { Ok(()) } else { Err(Error::TooLarge) }
}

/// The work that one call may still do.
pub(super) struct Budget {
    left: f64,
}

impl Budget {
    pub(super) fn new(has_fractions: bool) -> Self {
        Self { left: if has_fractions { FRACTION_NANOSECONDS } else { INTEGER_NANOSECONDS } }
    }

    /// Fails if work that is still to come would pass the budget.
    pub(super) fn foresee(&self, cost: f64) -> Result<(), Error> {
        within(cost, self.left)
    }

    /// Pays for work that is about to be done.
    pub(super) fn spend(&mut self, cost: f64) -> Result<(), Error> {
        self.foresee(cost)?;
        self.left -= cost;
        Ok(())
    }

    /// The least common denominator and the values multiplied by it, at their cost.
    pub(super) fn over_common_denominator(&mut self, values: &[Rational]) -> Result<(IBig, Vec<IBig>), Error> {
        let mut common = UBig::ONE;
        let fractions = values.iter().filter(|x| !x.is_integer());
        let nonzero = values.iter().filter(|x| !x.is_zero()).count() as f64;
        for denominator in fractions.map(Rational::denominator) {
            self.spend(2.0 * gcd(bits(&common), bits(denominator)))?;
            common *= denominator / denominator.gcd(&common);
            within(nonzero * bits(&common), STATE_BITS)?;
        }
        self.spend(values.iter().map(|x| product(bits(x.numerator()), bits(&common))).sum())?;
        let numerators = over_denominator(values, &common);
        Ok((common.into(), numerators))
    }
}

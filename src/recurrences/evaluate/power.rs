//! Fiduccia's method: a(k) = r0 a(0) + r1 a(1) + ..., where r is the remainder of x^k.

use crate::numbers::linear::dot;
use crate::numbers::modulus::from_words;
use crate::numbers::{Ring, is_digits, zero};
use crate::polynomials::PolyModulus;
use crate::polynomials::naive::mulmod_naive;

pub(crate) fn power_of_x<T: Ring>(c: &[T], k: u64) -> Vec<T> {
    if k == 0 {
        return vec![T::from(1)];
    }
    let half = power_of_x(c, k / 2);
    mulmod_naive(&half, &[&vec![zero(); k as usize % 2], &half[..]].concat(), c)
}

/// Term `k`, from the remainder of x^k.
///
/// Takes O(d^2 log k) time over any ring. Panics with fewer terms than coefficients.
pub fn nth_term_naive<T: Ring>(terms: &[T], coefficients: &[T], k: u64) -> T {
    dot(&power_of_x(coefficients, k), first_terms(terms, coefficients.len()))
}

pub(crate) fn first_terms<T>(terms: &[T], order: usize) -> &[T] {
    terms.get(..order).expect("too few terms")
}

/// `x` to a decimal power, where `multiply(a, b)` sets `a` to `a * b`.
pub(crate) fn decimal_power<T: Clone>(
    one: Vec<T>,
    x: &[T],
    digits: &str,
    multiply: impl Fn(&mut Vec<T>, &[T]),
) -> Vec<T> {
    assert!(is_digits(digits), "the index must be decimal digits");
    let mut small = vec![one; 10];
    for digit in 1..10 {
        small[digit] = small[digit - 1].clone();
        multiply(&mut small[digit], x);
    }
    let (mut power, mut base, mut copy) = (small[0].clone(), vec![], vec![]);
    for digit in digits.bytes() {
        base.clone_from(&power);
        // The exponent runs 2, 4, 5 and 10 times its own value, then takes the digit.
        for other in [None, Some(&base), Some(&small[(digit - b'0') as usize])] {
            copy.clone_from(&power);
            multiply(&mut power, &copy);
            other.into_iter().for_each(|other| multiply(&mut power, other));
        }
    }
    power
}

impl<T: Ring> PolyModulus<T> {
    /// The remainder of x to a decimal power.
    pub(crate) fn power_of_x(&self, digits: &str) -> Vec<T> {
        let Some(quotient) = &self.words else {
            let (one, x) = ([T::from(1)], [T::from(0), T::from(1)]);
            return decimal_power(one.to_vec(), &x, digits, |a, b| *a = self.mulmod(a, b));
        };
        let [one, x] = quotient.one_and_x();
        from_words(&decimal_power(one, &x, digits, |a, b| quotient.multiply(a, b)))
    }
}

/// Term `k`, from x^k modulo the characteristic polynomial, on [`PolyModulus`].
///
/// Takes O(d log d log k) time under a modulus up to 2^31, several times more than Bostan-Mori.
/// Panics with fewer terms than coefficients.
pub fn nth_term_fiduccia<T: Ring>(terms: &[T], coefficients: &[T], k: u64) -> T {
    dot(first_terms(terms, coefficients.len()), &PolyModulus::new(coefficients).power_of_x(&k.to_string()))
}

//! The k-th term by Fiduccia's method: if x^k leaves the remainder r modulo the characteristic
//! polynomial, then a(k) = r0 a(0) + r1 a(1) + ...

use crate::numbers::Ring;
use crate::numbers::linear::dot;
use crate::numbers::modulus::from_words;
use crate::polynomials::PolyModulus;
use crate::polynomials::naive::mulmod_naive;
use crate::polynomials::product::padded;

pub(crate) fn power_of_x<T: Ring>(coefficients: &[T], k: u64) -> Vec<T> {
    (0..64 - k.leading_zeros()).rev().fold(vec![T::from(1)], |power, bit| {
        let shifted = [&vec![T::from(0); (k >> bit) as usize % 2], &power[..]].concat();
        mulmod_naive(&power, &shifted, coefficients)
    })
}

/// Term `k`, from x^k modulo the characteristic polynomial.
///
/// Takes O(d^2 log k) time over any ring. Panics with fewer terms than coefficients.
pub fn nth_term_naive<T: Ring>(terms: &[T], coefficients: &[T], k: u64) -> T {
    dot(&power_of_x(coefficients, k), first_terms(terms, coefficients))
}

pub(crate) fn first_terms<'a, T>(terms: &'a [T], coefficients: &[T]) -> &'a [T] {
    terms.get(..coefficients.len()).expect("fewer terms than coefficients")
}

/// `x` to a decimal power, where `multiply(a, b)` sets `a` to `a * b`.
pub(crate) fn decimal_power<T: Clone>(
    one: Vec<T>,
    x: &[T],
    digits: &str,
    multiply: impl Fn(&mut Vec<T>, &[T]),
) -> Vec<T> {
    assert!(is_decimal(digits), "the index must be decimal digits");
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

pub(crate) fn is_decimal(digits: &str) -> bool {
    !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit())
}

impl<T: Ring> PolyModulus<T> {
    /// The remainder of x to a decimal power.
    pub(crate) fn power_of_x(&self, digits: &str) -> Vec<T> {
        let Some(quotient) = &self.words else {
            let (one, x) = ([T::from(1)], [T::from(0), T::from(1)]);
            return decimal_power(one.to_vec(), &x, digits, |a, b| *a = self.mulmod(a, b));
        };
        let x = quotient.x();
        let one = padded(&[u32::from(T::modulus() > 1)], 0, x.len());
        from_words(&decimal_power(one, &x, digits, |a, b| quotient.multiply(a, b)))
    }
}

/// Term `k`, from x^k modulo the characteristic polynomial, on [`PolyModulus`].
///
/// Takes O(d log d log k) time under a modulus up to 2^31, several times more than Bostan-Mori.
/// Panics with fewer terms than coefficients.
pub fn nth_term_fiduccia<T: Ring>(terms: &[T], coefficients: &[T], k: u64) -> T {
    dot(
        first_terms(terms, coefficients),
        &PolyModulus::new(coefficients).power_of_x(&k.to_string()),
    )
}

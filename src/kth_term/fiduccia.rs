//! Fiduccia's method: a(k) = r0 a(0) + r1 a(1) + ..., where r is the remainder of x^k.

use super::first_terms::first_terms;
use crate::modint::Ring;
use crate::mulmod::PolyModulus;
use crate::mulmod::linear::dot;

/// Term `k`, from the remainder of x^k, by schoolbook products.
///
/// Takes O(d^2 log k) time over any ring.
///
/// # Panics
/// As [`nth_term`](crate::nth_term) does.
pub fn nth_term_naive<T: Ring>(terms: &[T], coefficients: &[T], k: u64) -> T {
    dot(first_terms(terms, coefficients), &PolyModulus::schoolbook(coefficients).power(k))
}

/// Term `k`, from x^k modulo the characteristic polynomial, on [`PolyModulus`].
///
/// Takes O(d log d log k) time under a modulus, several times more than Bostan-Mori.
///
/// # Panics
/// As [`nth_term`](crate::nth_term) does.
pub fn nth_term_fiduccia<T: Ring>(terms: &[T], coefficients: &[T], k: u64) -> T {
    dot(first_terms(terms, coefficients), &PolyModulus::new(coefficients).power(k))
}

//! Fiduccia's method: a(k) = r0 a(0) + r1 a(1) + ..., where r is the remainder of x^k.

use super::quadratic::first_terms;
use crate::modint::Ring;
use crate::modint::linear::dot;
use crate::mulmod::PolyModulus;

/// Term `k`, from the remainder of x^k, by schoolbook products.
///
/// Takes O(d^2 log k) time over any ring.
///
/// # Panics
/// With fewer terms than coefficients.
pub fn nth_term_naive<T: Ring>(terms: &[T], coefficients: &[T], k: u64) -> T {
    dot(first_terms(terms, coefficients.len()), &PolyModulus::schoolbook(coefficients).power(k))
}

/// Term `k`, from x^k modulo the characteristic polynomial, on [`PolyModulus`].
///
/// Takes O(d log d log k) time under a modulus, several times more than Bostan-Mori.
///
/// # Panics
/// With fewer terms than coefficients.
pub fn nth_term_fiduccia<T: Ring>(terms: &[T], coefficients: &[T], k: u64) -> T {
    dot(first_terms(terms, coefficients.len()), &PolyModulus::new(coefficients).power(k))
}

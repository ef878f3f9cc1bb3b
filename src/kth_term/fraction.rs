//! A term as a coefficient of the generating function.

use super::bostan_mori;
use super::quadratic::first_terms;
use crate::modint::Ring;
use crate::mulmod::multiply;
use crate::mulmod::schoolbook::denominator;

/// Term `k` of a(i) = c1 a(i-1) + ... + cd a(i-d).
pub fn nth_term<T: Ring>(terms: &[T], coefficients: &[T], k: u64) -> T {
    // The terms' series times q has nothing from x^d on.
    let first = first_terms(terms, coefficients.len());
    let q = denominator(coefficients);
    bostan_mori(&multiply(first, &q, 0..first.len()), &q, k)
}

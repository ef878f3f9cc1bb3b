//! A term at an index of any length, by Fiduccia's method.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::quadratic::first_terms;
use crate::modint::Ring;
use crate::modint::linear::dot;
use crate::mulmod::PolyModulus;

/// The term whose index has these decimal digits, in five products for each digit.
pub fn nth_term_decimal<T: Ring>(terms: &[T], coefficients: &[T], k: &str) -> T {
    dot(first_terms(terms, coefficients.len()), &PolyModulus::new(coefficients).power_of_x(k))
}

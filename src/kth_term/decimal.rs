//! A term at an index of any length, by Fiduccia's method.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::first_terms::first_terms;
use super::nth_term;
use crate::modint::Ring;
use crate::mulmod::PolyModulus;
use crate::mulmod::linear::dot;

pub(crate) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The term whose index has these decimal digits, in five products for each digit.
pub fn nth_term_decimal<T: Ring>(terms: &[T], coefficients: &[T], k: &str) -> T {
    assert!(is_digits(k), "the index must be decimal digits");
    match k.parse() {
        Ok(k) => nth_term(terms, coefficients, k),
        Err(_) => dot(first_terms(terms, coefficients), &PolyModulus::new(coefficients).decimal_power(k)),
    }
}

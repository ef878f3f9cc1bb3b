//! A sequence as its generating function.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::Ring;
use crate::mulmod::multiply;
use crate::mulmod::schoolbook::denominator;

/// p and q with p / q = a(0) + a(1) x + ..., from as many first terms as coefficients.
pub(crate) fn generating_function<T: Ring>(first: &[T], coefficients: &[T]) -> (Vec<T>, Vec<T>) {
    // The terms' series times q has nothing from x^d on.
    let q = denominator(coefficients);
    (multiply(first, &q, 0..first.len()), q)
}

//! Schoolbook products over any ring.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::{Ring, zero};
use crate::mulmod::linear::dot_reversed;

/// Coefficient `i` of `a * b`.
#[inline]
pub(crate) fn product_coefficient<T: Ring>(a: &[T], b: &[T], i: usize) -> T {
    let end = b.len().min(i + 1);
    dot_reversed(a.get(i + 1 - end..).unwrap_or(&[]), &b[..end])
}

/// Coefficients `range` of `a * b`.
pub(crate) fn product_naive<T: Ring>(a: &[T], b: &[T], range: std::ops::Range<usize>) -> Vec<T> {
    range.map(|i| product_coefficient(a, b, i)).collect()
}

/// 1 - c1 x - ... - cd x^d.
pub(crate) fn denominator<T: Ring>(coefficients: &[T]) -> Vec<T> {
    std::iter::once(T::from(1)).chain(coefficients.iter().map(|c| -c.clone())).collect()
}

/// The number of values up to the last that is not zero.
pub(crate) fn significant<T: Ring>(values: &[T]) -> usize {
    values.iter().rposition(|x| *x != zero()).map_or(0, |last| last + 1)
}

/// The polynomial without its leading zeros.
pub(crate) fn trimmed<T: Ring>(mut a: Vec<T>) -> Vec<T> {
    a.truncate(significant(&a));
    a
}

//! The whole product of two polynomials.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::multiply;
use crate::modint::Ring;

/// The product of two polynomials, each constant first. It is empty if either is.
///
/// Takes O(n log n) time under any modulus, and otherwise O(n^2).
///
/// ```
/// use ac_library::ModInt1000000007 as Mint;
///
/// let product = linrec::convolve(&[1, 2].map(Mint::new), &[3, 4, 5].map(Mint::new));
/// assert_eq!(product, [3, 10, 13, 10].map(Mint::new));
/// ```
pub fn convolve<T: Ring>(a: &[T], b: &[T]) -> Vec<T> {
    if a.is_empty() || b.is_empty() { vec![] } else { multiply(a, b, 0..a.len() + b.len() - 1) }
}

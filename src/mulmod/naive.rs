//! Schoolbook products modulo a characteristic polynomial.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::schoolbook::product_coefficient;
use crate::modint::{Ring, zero};
use crate::mulmod::linear::dot_rows;

/// `a * b` modulo the characteristic polynomial.
///
/// That is x^d - c1 x^(d-1) - ... - cd, for the recurrence's coefficients `c`. The result has `d`
/// coefficients, constant first. Takes O(d^2) time.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// let (x, fibonacci) = ([0, 1].map(Mint::new), [1, 1].map(Mint::new));
/// assert_eq!(linrec::mulmod_naive(&x, &x, &fibonacci), [1, 1].map(Mint::new));
/// ```
pub fn mulmod_naive<T: Ring>(a: &[T], b: &[T], c: &[T]) -> Vec<T> {
    let order = c.len();
    let mut out = vec![zero(); order.max((a.len() + b.len()).saturating_sub(1))];
    // From the top down, each x^(i+j) at or above x^d hands cj times its coefficient to x^i.
    for i in (0..out.len()).rev() {
        let first = order.max(i + 1);
        out[i] = product_coefficient(a, b, i) + dot_rows(&c[first - i - 1..], &out[first..]);
    }
    out.truncate(order);
    out
}

//! Products that are too long for any transform. A paste has none.

use super::ntt::transform::LONGEST;
use super::product::product;
use crate::modint::Ring;
use std::ops::Range;

/// Coefficients `range` of `a * b`, of any lengths.
pub(crate) fn product_in_pieces<T: Ring>(a: &[T], b: &[T], range: Range<usize>) -> Vec<T> {
    let piece = LONGEST / 2;
    if a.len().min(b.len()).min(range.end) <= piece {
        return product(a, b, range);
    }
    let mut sum = product(&a[..piece], b, range.clone());
    let shifted = product_in_pieces(&a[piece..], b, range.start.saturating_sub(piece)..range.end - piece);
    for (x, y) in sum.iter_mut().rev().zip(shifted.into_iter().rev()) {
        *x += y;
    }
    sum
}

//! Long products: in little memory, and in pieces where no transform is long enough. A paste has neither.

use super::ntt::transform::{LONGEST, Ntt};
use super::product::product;
use crate::modint::Ring;
use std::ops::Range;

/// From this length on, the fresh memory for a product costs as much as its transforms.
pub(crate) const FRUGAL: usize = 1 << 15;

/// Coefficients `range` of `a * b`, of any lengths.
pub(crate) fn product_in_pieces<T: Ring>(a: &[T], b: &[T], range: Range<usize>) -> Vec<T> {
    // A part of a product, or a lopsided one, may take several shorter transforms.
    let len = a.len() + b.len();
    let is_whole = range.start == 0 && range.end + 1 == len;
    if is_whole && (FRUGAL..=LONGEST).contains(&len) && len <= 5 * a.len().min(b.len()) {
        let ntt = Ntt::new::<T>(range.end);
        return ntt.restore(&mut ntt.product(a, b), range);
    }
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

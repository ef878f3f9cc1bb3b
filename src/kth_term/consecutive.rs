//! Consecutive terms, from as many coefficients of the reciprocal of the denominator.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::bostan_mori::low_bits;
use super::window::reciprocal_window;
use crate::modint::{Ring, zero};
use crate::mulmod::ntt::halving::Halving;
use crate::mulmod::product::product;
use crate::mulmod::schoolbook::denominator;
use crate::mulmod::series::{extend_by_blocks, reciprocal};

/// The highest order at which consecutive terms start from a power of x instead, for each prime of the transform.
pub(crate) const POWERED: usize = 24;

/// `count` terms from the index whose lowest bits these are, and whose other bits are `top`.
pub(crate) fn terms_from_bits<T: Ring>(first: &[T], q: &[T], bits: &[bool], top: usize, count: usize) -> Vec<T> {
    // The terms are the numerator times 1/q, whose coefficients obey the recurrence too.
    let order = first.len();
    let deepest = |v: &[T]| [vec![zero(); order], reciprocal(v, top + 1)].concat().split_off(top + 1);
    let mut window = reciprocal_window(&Halving::new::<T>(q.len()), q, bits, deepest);
    let end = order - 1 + count.min(order);
    extend_by_blocks(&[], q, &mut window, end);
    let mut terms = product(&product(first, q, 0..order), &window, order - 1..end);
    extend_by_blocks(&[], q, &mut terms, count);
    terms
}

/// Terms `k` to `k + count - 1`, from the first d >= 1, in O(d log d log k + count log d) time.
pub(crate) fn terms_by_halving<T: Ring>(first: &[T], coefficients: &[T], k: u64, count: usize) -> Vec<T> {
    // Once the rest of the index is near the order, a reciprocal reaches it sooner than more steps do.
    let steps = 64 - (k / first.len() as u64).leading_zeros().max(1);
    terms_from_bits(first, &denominator(coefficients), &low_bits(k, steps), (k >> steps) as usize, count)
}

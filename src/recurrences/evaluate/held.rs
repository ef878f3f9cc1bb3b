//! A window of 1/q in bounded memory. A paste holds a transform for every bit of the index instead.

use super::window::{graeffe_steps, reciprocal_window};
use crate::numbers::Ring;
use crate::polynomials::ntt::halving::Halving;

/// The words of transformed denominators to hold at once, or two transforms if that is more.
/// Past it, computing some twice is quicker than touching fresh memory.
pub(crate) const HELD: usize = 6 << 20;

/// `reciprocal_window`, for a stretch of the bits at a time.
pub(super) fn bounded_window<T: Ring>(
    halving: &Halving,
    q: &[T],
    bits: &[bool],
    deepest: impl FnOnce(&[T]) -> Vec<T>,
) -> Vec<T> {
    let stretch = (HELD / halving.full.words()).max(2);
    // The denominators at some of the bits. Each lies about half way from the one before it to `end`.
    let mut checkpoints = vec![(0, q.to_vec())];
    let mut end = bits.len();
    let mut deepest = Some(deepest);
    let mut window = vec![];
    while let Some((start, q)) = checkpoints.pop() {
        let stretches = (end - start).div_ceil(stretch);
        if stretches > 1 {
            let steps = (end - start - stretch).min(stretches / 2 * stretch);
            let further = graeffe_steps(halving, &q, steps, |_| ());
            checkpoints.extend([(start, q), (start + steps, further)]);
            continue;
        }
        window = reciprocal_window(halving, &q, &bits[start..end], |v| match deepest.take() {
            Some(deepest) => deepest(v),
            None => window,
        });
        end = start;
    }
    window
}

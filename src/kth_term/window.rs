//! A window of the series 1/q, in bounded memory. A paste holds a transform for every bit of the index.
//!
//! Since 1/q(x) = q(-x) / v(x^2), the window near k follows from that of 1/v near k/2.

use crate::modint::Ring;
use crate::mulmod::ntt::halving::Halving;

/// The words of transformed denominators to hold at once, or one transform if that is more.
/// Past it, computing some twice is quicker than touching fresh memory.
pub(crate) const HELD: usize = 4 << 20;

/// The d coefficients of 1/q that end at k, whose lowest bits these are. `deepest` gives the same
/// for the rest of k, from the denominator that those bits leave.
pub(super) fn reciprocal_window<T: Ring>(
    halving: &Halving,
    q: &[T],
    bits: &[bool],
    deepest: impl Fn(&[T]) -> Vec<T>,
) -> Vec<T> {
    let stretch = (HELD / halving.full.words()).max(1);
    // The denominators at some of the bits. Each lies about half way from the one before it to `end`.
    let mut checkpoints = vec![(0, q.to_vec())];
    let mut end = bits.len();
    let mut window = vec![];
    while let Some((start, q)) = checkpoints.pop() {
        let stretches = (end - start).div_ceil(stretch);
        if stretches > 1 {
            let steps = (end - start - stretch).min(stretches / 2 * stretch);
            let further = halving.steps(&q, steps, |_| ());
            checkpoints.extend([(start, q), (start + steps, further)]);
            continue;
        }
        let mut levels = vec![];
        let last = halving.steps(&q, end - start, |level| levels.push(level.clone()));
        if end == bits.len() {
            window = deepest(&last);
        }
        drop((q, last));
        window = halving.undo_all(levels, &bits[start..end], window);
        end = start;
    }
    window
}

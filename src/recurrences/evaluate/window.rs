//! A window of the series 1/q. Since 1/q(x) = q(-x) / v(x^2), the one near k follows from that of 1/v near k/2.

use crate::numbers::Ring;
use crate::polynomials::ntt::halving::Halving;
use crate::polynomials::ntt::transform::Spectrum;

/// Takes some of Graeffe's steps from `q`, and shows `visit` the transform before each.
pub(super) fn graeffe_steps<T: Ring>(
    halving: &Halving,
    q: &[T],
    steps: usize,
    mut visit: impl FnMut(&Spectrum),
) -> Vec<T> {
    let mut current = halving.full.polynomial(q);
    for step in 0..steps {
        if step > 0 {
            halving.double::<T>(&mut current, q.len());
        }
        visit(&current);
        halving.halve_denominator(&mut current);
    }
    halving.half.restore(&mut current, 0..q.len())
}

/// The d coefficients of 1/q that end at k, whose lowest bits these are. `deepest` gives the same
/// for the rest of k, from the denominator that those bits leave.
pub(super) fn reciprocal_window<T: Ring>(
    halving: &Halving,
    q: &[T],
    bits: &[bool],
    deepest: impl FnOnce(&[T]) -> Vec<T>,
) -> Vec<T> {
    let mut levels = vec![];
    let mut window = deepest(&graeffe_steps(halving, q, bits.len(), |level| levels.push(level.clone())));
    for (level, &odd) in levels.into_iter().zip(bits).rev() {
        window = halving.undo(level, &window, odd);
    }
    window
}

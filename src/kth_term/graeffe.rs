//! The denominators that Graeffe's steps lead to.

use crate::modint::Ring;
use crate::mulmod::ntt::halving::Halving;
use crate::mulmod::ntt::transform::Spectrum;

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

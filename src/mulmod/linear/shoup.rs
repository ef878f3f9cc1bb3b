//! A multiple of a vector under a modulus up to 2^31, in a loop that the compiler vectorises.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::{Ring, modulus_of};
use crate::mulmod::simd::vectorised;

/// The fewest entries that repay preparing the factor.
pub(crate) const VECTORISED_SUM: usize = 8;

/// Adds `scale` times `b` to `a`.
#[inline]
#[rustfmt::skip]
pub(crate) fn add_scaled<'a, T: Ring + 'a>(a: impl IntoIterator<Item = &'a mut T>, b: &[T], scale: &T) {
    if b.len() < VECTORISED_SUM {
        return a.into_iter().zip(b).for_each(|(x, y)| *x += y.clone() * scale.clone());
    }
    let m = modulus_of::<T>() as u32;
    let scale = scale.residue() as u32;
    // Shoup's product: with a ratio just under 2^32 scale / m, each quotient is short by one at most.
    let ratio = (scale as f64 * 2f64.powi(32) / m as f64 - 0.5) as u32;
    vectorised(#[inline(always)] move || {
        let wrapped = |x: u32| x.min(x.wrapping_sub(m));
        for (x, y) in a.into_iter().zip(b) {
            let y = y.residue() as u32;
            let quotient = ((y as u64 * ratio as u64) >> 32) as u32;
            let product = y.wrapping_mul(scale).wrapping_sub(quotient.wrapping_mul(m));
            *x = T::raw(wrapped(x.residue() as u32 + wrapped(product)));
        }
    })
}

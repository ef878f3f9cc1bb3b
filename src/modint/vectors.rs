//! Vectors, with no division for each entry.

use super::{Ring, modulus_of};

/// The sum of the products, reduced once. The modulus must be at most 2^31.
#[inline]
pub(crate) fn dot<'a, T: Ring + 'a>(a: &[T], b: impl IntoIterator<Item = &'a T>) -> T {
    let mut sum = 0u128;
    for (x, y) in a.iter().zip(b) {
        sum += (x.residue() * y.residue()) as u128;
    }
    let low = T::from(sum as u64);
    if sum >> 64 == 0 {
        return low;
    }
    // 2^64 has the residue of 2^64 - m.
    low + T::from((sum >> 64) as u64) * T::from((modulus_of::<T>() as u64).wrapping_neg())
}

/// Adds `scale` times `b` to `a`.
pub(crate) fn add_scaled<'a, T: Ring + 'a>(a: impl IntoIterator<Item = &'a mut T>, b: &[T], scale: &T) {
    for (x, y) in a.into_iter().zip(b) {
        *x += y.clone() * scale.clone();
    }
}

pub(crate) fn scaled<T: Ring>(a: &[T], scale: T) -> Vec<T> {
    a.iter().map(|x| x.clone() * scale.clone()).collect()
}

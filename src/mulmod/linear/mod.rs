//! Vectors over any ring, each operation by the fastest method for the modulus.

pub(super) mod shoup;
pub(crate) mod vectors;

pub(crate) use vectors::scaled;

use crate::modint::wide_modulus::WideModulus;
use crate::modint::{Kind, Ring, fits_word, kind, zero};

/// The sum of the products.
#[inline]
pub(crate) fn dot<'a, T: Ring + 'a>(a: &[T], b: impl IntoIterator<Item = &'a T>) -> T {
    match kind::<T>() {
        Kind::Word => vectors::dot(a, b),
        Kind::Wide => {
            let residues = a.iter().zip(b).map(|(x, y)| (x.residue(), y.residue()));
            T::from(WideModulus::new(T::modulus()).dot(residues))
        }
        Kind::Big | Kind::Exact => a.iter().zip(b).fold(zero(), |sum, (x, y)| sum + x.clone() * y.clone()),
    }
}

/// `dot` for two slices.
#[inline]
pub(crate) fn dot_rows<T: Ring>(a: &[T], b: &[T]) -> T {
    if fits_word::<T>() { vectors::dot_rows(a, b) } else { dot(a, b) }
}

/// `dot` with `b` read from its end.
#[inline]
pub(crate) fn dot_reversed<T: Ring>(a: &[T], b: &[T]) -> T {
    if fits_word::<T>() { vectors::dot_reversed(a, b) } else { dot(a, b.iter().rev()) }
}

/// Adds `scale` times `b` to `a`.
#[inline]
pub(crate) fn add_scaled<'a, T: Ring + 'a>(a: impl IntoIterator<Item = &'a mut T>, b: &[T], scale: &T) {
    if fits_word::<T>() {
        return shoup::add_scaled(a, b, scale);
    }
    for (x, y) in a.into_iter().zip(b) {
        *x += y.clone() * scale.clone();
    }
}

//! Vectors over any ring.

use super::{Ring, zero};

pub(crate) fn dot<'a, T: Ring + 'a>(a: &[T], b: impl IntoIterator<Item = &'a T>) -> T {
    a.iter().zip(b).fold(zero(), |sum, (x, y)| sum + x.clone() * y.clone())
}

pub(crate) fn add_scaled<'a, T: Ring + 'a>(a: impl IntoIterator<Item = &'a mut T>, b: &[T], scale: &T) {
    a.into_iter().zip(b).for_each(|(x, y)| *x += y.clone() * scale.clone());
}

pub(crate) fn scaled<T: Ring>(a: &[T], scale: T) -> Vec<T> {
    a.iter().map(|x| x.clone() * scale.clone()).collect()
}

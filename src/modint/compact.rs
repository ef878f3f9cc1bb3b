//! The two types on which the fast methods run, whatever type the caller has.
//!
//! So those methods are compiled twice only, and a residue below 2^31 takes four bytes.

use super::{ModInt64, Ring};
use std::ops::{Add, AddAssign, Mul, Neg, Sub};

/// A `ModInt64` whose modulus is at most 2^31.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ModInt32(u32);

impl ModInt32 {
    #[inline]
    fn wide(self) -> ModInt64 {
        ModInt64::raw(self.0)
    }

    #[inline]
    fn from_wide(value: ModInt64) -> Self {
        Self(value.val() as u32)
    }

    /// Takes a value below twice the modulus.
    #[inline]
    fn wrapped(value: u32) -> Self {
        Self(value.min(value.wrapping_sub(Self::modulus() as u32)))
    }
}

impl Ring for ModInt32 {
    fn inverse(&self) -> Option<Self> {
        self.wide().inverse().map(Self::from_wide)
    }

    #[inline]
    fn modulus() -> u128 {
        (ModInt64::modulus() as u32).into()
    }

    #[inline]
    fn residue(&self) -> u64 {
        self.0.into()
    }

    #[inline]
    fn raw(residue: u32) -> Self {
        Self(residue)
    }
}

impl From<u64> for ModInt32 {
    #[inline]
    fn from(value: u64) -> Self {
        Self::from_wide(value.into())
    }
}

impl Add for ModInt32 {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        Self::wrapped(self.0 + other.0)
    }
}

impl AddAssign for ModInt32 {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Neg for ModInt32 {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self::wrapped(Self::modulus() as u32 - self.0)
    }
}

impl Sub for ModInt32 {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        self.add(-other)
    }
}

impl Mul for ModInt32 {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::from_wide(self.wide() * other.wide())
    }
}

/// The same residues in another type, for the same modulus. A vector of the same width keeps its memory.
pub(crate) fn converted<T: Ring, U: Ring>(values: impl IntoIterator<Item = T>) -> Vec<U> {
    if super::fits_word::<T>() {
        values.into_iter().map(|x| U::raw(x.residue() as u32)).collect()
    } else {
        values.into_iter().map(|x| U::from(x.residue())).collect()
    }
}

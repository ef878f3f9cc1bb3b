//! The trait behind every kind of term. A paste has `snippet/stand_ins/ring.rs` in place of this file.

use std::fmt::Debug;
use std::ops::{Add, AddAssign, Mul, Neg, Sub};

/// A commutative ring: every ac-library modint, `ModInt64`, rationals, and GF(2^m).
///
/// `From<u64>` gives the sum of that many ones.
pub trait Ring:
    Clone
    + PartialEq
    + Debug
    + From<u64>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Neg<Output = Self>
    + AddAssign
{
    /// Whether these are the integers modulo a number past 2^64, which `modulus` cannot give.
    #[doc(hidden)]
    const HAS_BIG_MODULUS: bool = false;

    /// Whether every non-zero value has an inverse. Only a ring whose `modulus` is 0 is asked.
    #[doc(hidden)]
    fn has_all_inverses() -> bool {
        true
    }

    /// The multiplicative inverse, if there is one.
    fn inverse(&self) -> Option<Self>;

    /// `m` for the integers modulo `m <= 2^64`. Any other ring returns 0, and must be a field for a guess.
    fn modulus() -> u128 {
        0
    }

    /// The value in `0..m`. Only the integers modulo `m` are asked for it.
    fn residue(&self) -> u64 {
        panic!("only the integers modulo m have residues")
    }

    /// The element for a value that is already below the modulus.
    fn raw(residue: u32) -> Self {
        Self::from(residue.into())
    }

    /// `self` to the power `exponent`.
    fn pow(self, exponent: u64) -> Self {
        let mut power = Self::from(1);
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = power.clone() * power;
            if exponent >> bit & 1 == 1 {
                power = power * self.clone();
            }
        }
        power
    }
}

/// `T::modulus()`, spelled so that a paste can supply it for ac-library's modints too.
#[inline]
pub(crate) fn modulus_of<T: Ring>() -> u128 {
    T::modulus()
}

/// Whether the values are integers modulo a number up to 2^64, as all the fast methods need.
#[inline]
pub(crate) fn has_residues<T: Ring>() -> bool {
    T::modulus() > 0
}

/// Zero, once the modulus has been found usable.
#[inline]
pub(crate) fn zero<T: Ring>() -> T {
    T::modulus();
    T::raw(0)
}

/// The inverse of a non-zero value, for methods that need a field.
pub(crate) fn inverse<T: Ring>(x: &T) -> T {
    x.inverse().expect("the modulus must be prime")
}

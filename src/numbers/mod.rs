//! The values that terms can take, behind one trait.

pub(crate) mod elimination;
mod factors;
pub(crate) mod galois;
pub(crate) mod lazy;
pub(crate) mod linear;
pub(crate) mod modulus;
mod primality;
#[cfg(feature = "exact")]
pub(crate) mod rational;
mod wide;

pub(crate) use factors::prime_powers;
pub(crate) use primality::is_prime;
pub use wide::ModInt64;

use ac_library::modint::ModIntBase;
use std::cell::Cell;
use std::fmt::Debug;
use std::ops::{Add, AddAssign, Mul, Neg, Sub};

/// A commutative ring: every ac-library modint, [`ModInt64`], rationals, and GF(2^m).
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
    /// The multiplicative inverse, if there is one.
    fn inverse(&self) -> Option<Self>;

    /// `m` for the integers modulo `m`. Any other ring returns 0, and must be a field.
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
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(Self::from(1), |power, bit| {
            let square = power.clone() * power;
            if exponent >> bit & 1 == 1 { square * self.clone() } else { square }
        })
    }
}

impl<M: ModIntBase> Ring for M {
    fn inverse(&self) -> Option<Self> {
        inverse_modulo(self.residue(), <Self as Ring>::modulus()).map(Self::from)
    }

    #[inline]
    fn modulus() -> u128 {
        let modulus = <M as ModIntBase>::modulus();
        assert!(modulus <= 1 << 31, "ac-library miscomputes with a modulus above 2^31: use linrec::ModInt64");
        modulus.into()
    }

    #[inline]
    fn residue(&self) -> u64 {
        self.val().into()
    }

    #[inline]
    fn raw(residue: u32) -> Self {
        <M as ModIntBase>::raw(residue)
    }
}

/// Euclid's remainders of `modulus` and `value`, each with the multiplier that gives it:
/// `remainder = multiplier * value` modulo `modulus`.
pub(crate) fn remainders(value: u64, modulus: u128) -> impl Iterator<Item = (u64, i128)> {
    let mut before = (modulus, 0);
    std::iter::successors(Some((value, 1)), move |&(rest, multiplier)| {
        let quotient = before.0.checked_div(rest.into())?;
        let next = ((before.0 - quotient * u128::from(rest)) as u64, before.1 - quotient as i128 * multiplier);
        before = (rest.into(), multiplier);
        Some(next)
    })
}

fn inverse_modulo(value: u64, modulus: u128) -> Option<u64> {
    let (_, multiplier) = remainders(value, modulus).find(|&(rest, _)| rest == u64::from(modulus > 1))?;
    Some(multiplier.rem_euclid(modulus as i128) as u64)
}

/// `T::modulus()`, spelled so that a paste can supply it for ac-library's modints too.
pub(crate) fn modulus_of<T: Ring>() -> u128 {
    T::modulus()
}

/// Zero, once the modulus has been found usable.
pub(crate) fn zero<T: Ring>() -> T {
    T::modulus();
    T::raw(0)
}

/// The inverse of a non-zero value, for methods that need a field.
pub(crate) fn inverse<T: Ring>(x: &T) -> T {
    x.inverse().expect("the modulus must be prime")
}

/// Whether the vectorised paths can hold `T`.
pub(crate) fn fits_word<T: Ring>() -> bool {
    (1..=1 << 31).contains(&modulus_of::<T>())
}

pub(crate) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether every non-zero value has an inverse. Each thread remembers the last prime that it met.
pub(crate) fn is_field<T: Ring>() -> bool {
    thread_local!(static KNOWN_PRIME: Cell<u128> = const { Cell::new(2) });
    let modulus = T::modulus();
    if modulus == 0 || modulus == KNOWN_PRIME.get() {
        return true;
    }
    if is_prime(modulus) {
        KNOWN_PRIME.set(modulus);
        return true;
    }
    false
}

//! A modint for the moduli that ac-library's cannot hold.

use super::Ring;
use super::wide_modulus::{CURRENT, WideModulus};
use std::fmt;
use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

/// An integer modulo any number from 1 to 2^64, which each thread sets for itself.
///
/// ```
/// use linrec::ModInt64;
///
/// ModInt64::set_modulus(1 << 64);
/// let terms = [0, 1, 1, 2, 3, 5].map(ModInt64::new);
/// assert_eq!(linrec::guess_nth(&terms, 100).val(), 3736710778780434371);
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct ModInt64(u64);

impl ModInt64 {
    /// Sets this thread's modulus. Values made under another modulus lose their meaning.
    ///
    /// # Panics
    /// Unless `modulus` is from 1 to 2^64.
    pub fn set_modulus(modulus: u128) {
        assert!((1..=1 << 64).contains(&modulus), "the modulus must be from 1 to 2^64");
        CURRENT.set(WideModulus::new(modulus));
    }

    /// Runs `work` under `modulus`, and then puts the caller's modulus back.
    pub(crate) fn under<R>(modulus: u128, work: impl FnOnce() -> R) -> R {
        struct Restore(WideModulus);
        impl Drop for Restore {
            fn drop(&mut self) {
                CURRENT.set(self.0);
            }
        }
        let _restore = Restore(CURRENT.get());
        Self::set_modulus(modulus);
        work()
    }

    /// Reduces any primitive integer that fits an `i128`.
    #[inline]
    pub fn new(value: impl TryInto<i128>) -> Self {
        let value = value.try_into().ok().expect("the value must fit an i128");
        match u64::try_from(value) {
            Ok(value) => Self::from(value),
            Err(_) => Self(value.rem_euclid(Self::modulus() as i128) as u64),
        }
    }

    #[inline]
    fn current() -> WideModulus {
        let modulus = CURRENT.get();
        assert!(modulus.value != 0, "this thread must call ModInt64::set_modulus first");
        modulus
    }

    /// The value in `0..modulus`.
    #[inline]
    pub fn val(self) -> u64 {
        self.0
    }
}

impl Ring for ModInt64 {
    fn inverse(&self) -> Option<Self> {
        Self::current().inverse(self.0).map(Self)
    }

    #[inline]
    fn modulus() -> u128 {
        Self::current().value
    }

    #[inline]
    fn residue(&self) -> u64 {
        self.0
    }

    #[inline]
    fn raw(residue: u32) -> Self {
        Self(residue.into())
    }
}

impl From<u64> for ModInt64 {
    #[inline]
    fn from(value: u64) -> Self {
        let modulus = Self::current();
        Self(if u128::from(value) < modulus.value { value } else { modulus.reduce_short(value) })
    }
}

impl Sub for ModInt64 {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        let (difference, borrow) = self.0.overflowing_sub(other.0);
        let modulus = Self::modulus() as u64;
        Self(difference.wrapping_add(if borrow { modulus } else { 0 }))
    }
}

impl Neg for ModInt64 {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self(0) - self
    }
}

impl Add for ModInt64 {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        let sum = u128::from(self.0) + u128::from(other.0);
        Self(sum.min(sum.wrapping_sub(Self::modulus())) as u64)
    }
}

impl Mul for ModInt64 {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        Self(Self::current().mul(self.0, other.0))
    }
}

impl AddAssign for ModInt64 {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl SubAssign for ModInt64 {
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

impl MulAssign for ModInt64 {
    fn mul_assign(&mut self, other: Self) {
        *self = *self * other;
    }
}

impl fmt::Display for ModInt64 {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl fmt::Debug for ModInt64 {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

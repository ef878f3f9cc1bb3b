//! A modint for the moduli that ac-library's cannot hold.

use super::Ring;
use super::wide_modulus::{CURRENT, WideModulus};
use std::borrow::Borrow;
use std::fmt;
use std::iter::{Product, Sum};
use std::num::ParseIntError;
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};
use std::str::FromStr;

/// An integer modulo any number from 1 to 2^64, which each thread sets for itself.
///
/// ```
/// use linrec::ModInt64;
///
/// ModInt64::set_modulus(1 << 64);
/// let terms = [0, 1, 1, 2, 3, 5].map(ModInt64::new);
/// assert_eq!(linrec::guess_nth(&terms, 100).val(), 3736710778780434371);
/// ```
///
/// It parses, sums and divides as ac-library's modints do. Dividing by a value with no inverse panics.
///
/// ```
/// use linrec::ModInt64;
///
/// ModInt64::set_modulus(7);
/// let values: [ModInt64; 2] = ["-1", "10"].map(|word| word.parse().unwrap());
/// let mut ratio: ModInt64 = values.iter().sum();
/// ratio /= values.into_iter().product();
/// assert_eq!(ratio.val(), 4); // 2 / 4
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

impl Div for ModInt64 {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        self.mul(other.inverse().expect("division by zero, or by a value with no inverse"))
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

impl DivAssign for ModInt64 {
    fn div_assign(&mut self, other: Self) {
        *self = *self / other;
    }
}

impl<B: Borrow<Self>> Sum<B> for ModInt64 {
    fn sum<I: Iterator<Item = B>>(values: I) -> Self {
        values.fold(Self(0), |sum, value| sum + *value.borrow())
    }
}

impl<B: Borrow<Self>> Product<B> for ModInt64 {
    fn product<I: Iterator<Item = B>>(values: I) -> Self {
        values.fold(Self::from(1), |product, value| product * *value.borrow())
    }
}

impl FromStr for ModInt64 {
    type Err = ParseIntError;
    fn from_str(text: &str) -> Result<Self, ParseIntError> {
        text.parse::<i128>().map(Self::new)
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

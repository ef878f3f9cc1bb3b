//! Exact numbers of any size.

use super::{Ring, is_digits};
use crate::Error;
use dashu_int::ops::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use std::fmt;
use std::ops::{Add, AddAssign, Mul, Neg, Sub};
use std::str::FromStr;

/// The most digits in a number that is read from text, with its exponent written out.
pub(crate) const DIGITS: usize = 100_000;

/// A fraction in lowest terms.
///
/// It parses from an integer, a fraction or a finite decimal of up to 100,000 digits.
///
/// ```
/// use linrec::exact::Rational;
///
/// assert_eq!("-1.25e1".parse::<Rational>()?.to_string(), "-25/2");
/// # Ok::<(), linrec::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rational(pub(crate) RBig);

impl Rational {
    /// The numerator, which carries the sign.
    pub fn numerator(&self) -> &IBig {
        self.0.numerator()
    }

    /// The denominator, which is positive.
    pub fn denominator(&self) -> &UBig {
        self.0.denominator()
    }

    pub(crate) fn fraction(numerator: impl Into<IBig>, denominator: impl Into<IBig>) -> Self {
        Self(RBig::from_parts_signed(numerator.into(), denominator.into()))
    }

    pub(crate) fn bits(&self) -> usize {
        self.numerator().bit_len() + self.denominator().bit_len()
    }

    /// The image in the integers modulo some number, unless the denominator has no inverse there.
    pub(crate) fn reduced<T: Ring>(&self) -> Option<T> {
        let residue = |n: &IBig| {
            let rest = i64::try_from(n).map(i128::from).or_else(|_| i128::try_from(n % IBig::from(T::modulus())));
            let rest = rest.expect("a remainder is below the modulus");
            if rest < 0 { -T::from(-rest as u64) } else { T::from(rest as u64) }
        };
        if self.denominator().is_one() {
            return Some(residue(self.numerator()));
        }
        Some(residue(self.numerator()) * residue(self.denominator().as_ibig()).inverse()?)
    }
}

/// The least common denominator, and the values multiplied by it.
pub(crate) fn over_common_denominator(values: &[Rational]) -> (IBig, Vec<IBig>) {
    let widen = |common: UBig, x: &Rational| (&x.0 * &common).denominator() * common;
    let common = values.iter().fold(UBig::ONE, widen);
    let numerators = values.iter().map(|x| x.numerator() * (&common / x.denominator())).collect();
    (common.into(), numerators)
}

impl Ring for Rational {
    fn inverse(&self) -> Option<Self> {
        (!self.0.is_zero()).then(|| Self(RBig::ONE / &self.0))
    }
}

impl<I: Into<IBig>> From<I> for Rational {
    fn from(integer: I) -> Self {
        Self(integer.into().into())
    }
}

impl FromStr for Rational {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        if let Some((top, bottom)) = text.split_once('/').filter(|(_, bottom)| !bottom.contains('/')) {
            return Ok(top.parse::<Self>()? * bottom.parse::<Self>()?.inverse().ok_or(Error::NotInvertible)?);
        }
        let unsigned = |text: &'_ str| text.strip_prefix(['+', '-']).unwrap_or(text).to_owned();
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = unsigned(whole) + fraction;
        if !is_digits(&digits) || !is_digits(&unsigned(exponent)) {
            return Err(Error::BadNumber);
        }
        let shift = i64::from(exponent.parse::<i32>().map_err(|_| Error::TooLarge)?) - fraction.len() as i64;
        if (digits.len() as i64 + shift.max(0)).max(-shift) > DIGITS as i64 {
            return Err(Error::TooLarge);
        }
        let magnitude: IBig = digits.parse().map_err(|_| Error::BadNumber)?;
        let (value, power) = (
            if text.starts_with('-') { -magnitude } else { magnitude },
            IBig::from(10).pow(shift.unsigned_abs() as usize),
        );
        Ok(if shift < 0 { Self::fraction(value, power) } else { Self::from(value * power) })
    }
}

macro_rules! forward {
    ($($trait:ident $method:ident),*) => {$(
        impl $trait for Rational {
            type Output = Self;
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }
    )*};
}
forward!(Add add, Sub sub, Mul mul);

impl AddAssign for Rational {
    fn add_assign(&mut self, other: Self) {
        self.0 += other.0;
    }
}

impl Neg for Rational {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

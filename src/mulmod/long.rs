//! The mulmods that beat schoolbook products above the short orders. A paste has stand-ins.

use super::series::SeriesModulus;
use super::tabled::{TABLED, Tabled};
use crate::modint::{Kind, Ring, kind};

/// Above modulus 2^31, the highest order for schoolbook products.
pub(crate) const WIDE_SCHOOLBOOK: usize = 200;

pub(super) enum LongModulus {
    Tabled(Tabled),
    Series(Box<SeriesModulus>),
}

impl LongModulus {
    pub(super) fn new<T: Ring>(coefficients: &[T]) -> Option<Self> {
        match (kind::<T>(), coefficients.len()) {
            (Kind::Big | Kind::Exact, _) | (Kind::Wide, ..=WIDE_SCHOOLBOOK) | (_, 0) => None,
            (Kind::Word, ..=TABLED) => Some(Self::Tabled(Tabled::new(coefficients))),
            _ => Some(Self::Series(Box::new(SeriesModulus::new(coefficients)))),
        }
    }

    /// The remainder of `a * b`, for two remainders.
    pub(super) fn mulmod<T: Ring>(&self, a: &[T], b: &[T]) -> Vec<T> {
        match self {
            Self::Tabled(rows) => rows.multiply(a, b),
            Self::Series(modulus) => modulus.mulmod(a, b),
        }
    }
}

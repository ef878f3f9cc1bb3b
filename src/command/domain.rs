//! What the command does differently for residues and for exact numbers.

use crate::exact::small::small_multiple;
use crate::exact::{self, IBig, Rational, UBig};
use crate::numbers::rational::over_common_denominator;
use crate::search::Term;
use crate::{Error, ModInt64, PolynomialRecurrence, Recurrence};
use dashu_int::ops::{Gcd, UnsignedAbs};
use std::fmt::Display;

/// Residues or exact numbers.
pub(super) trait Domain: Term + Display {
    /// The value as a person would write it.
    fn small(&self) -> Rational {
        self.to_exact()
    }
    /// A multiple of the values in small integers.
    fn small_multiple(values: &[Self]) -> Vec<Rational>;
    fn from_exact(value: &Rational) -> Self;
    fn with_text<R>(&self, visit: impl FnOnce(&str) -> R) -> R;
    fn range(recurrence: &Recurrence<Self>, k: &IBig, count: usize) -> Result<Vec<Self>, Error>;
    fn polynomial_range(recurrence: &PolynomialRecurrence<Self>, k: u64, count: usize) -> Result<Vec<Self>, Error>;
}

impl Domain for ModInt64 {
    fn small_multiple(values: &[Self]) -> Vec<Rational> {
        small_multiple(values)
    }
    fn from_exact(value: &Rational) -> Self {
        value.reduced().expect("an integer has a residue")
    }
    fn with_text<R>(&self, visit: impl FnOnce(&str) -> R) -> R {
        visit(itoa::Buffer::new().format(self.val()))
    }
    fn range(recurrence: &Recurrence<Self>, k: &IBig, count: usize) -> Result<Vec<Self>, Error> {
        Ok(match u64::try_from(k) {
            Ok(k) => recurrence.range(k, count),
            Err(_) if count == 1 => vec![recurrence.nth_big(k)?],
            Err(_) => recurrence.shifted(k)?.range(0, count),
        })
    }
    fn polynomial_range(recurrence: &PolynomialRecurrence<Self>, k: u64, count: usize) -> Result<Vec<Self>, Error> {
        recurrence.range(k, count)
    }
}

impl Domain for Rational {
    fn small_multiple(values: &[Self]) -> Vec<Rational> {
        let integers = over_common_denominator(values).1;
        let sizes = integers.iter().filter(|n| !n.is_zero()).map(|n| n.unsigned_abs());
        let shared = sizes.reduce(|shared, size| shared.gcd(size)).unwrap_or(UBig::ONE);
        integers.into_iter().map(|n| Rational::fraction(n, shared.clone())).collect()
    }
    fn from_exact(value: &Rational) -> Self {
        value.clone()
    }
    fn with_text<R>(&self, visit: impl FnOnce(&str) -> R) -> R {
        visit(&self.to_string())
    }
    fn range(recurrence: &Recurrence<Self>, k: &IBig, count: usize) -> Result<Vec<Self>, Error> {
        exact::range(recurrence, k, count)
    }
    fn polynomial_range(recurrence: &PolynomialRecurrence<Self>, k: u64, count: usize) -> Result<Vec<Self>, Error> {
        exact::polynomial_range(recurrence, k, count)
    }
}

//! What the command does differently for residues and for exact numbers.

use crate::exact::small::{small_multiple, small_value};
use crate::exact::{self, IBig, Rational};
use crate::{Error, ModInt64, PolynomialRecurrence, Recurrence, Ring};
use std::fmt::Display;

/// Residues or exact numbers.
pub(super) trait Domain: Ring + Display {
    /// The value as a person would write it.
    fn small(&self) -> Rational;
    /// A multiple of the values in small integers.
    fn small_multiple(values: &[Self]) -> Vec<Rational>;
    fn from_exact(value: &Rational) -> Self;
    fn with_text<R>(&self, visit: impl FnOnce(&str) -> R) -> R;
    fn range(recurrence: &Recurrence<Self>, k: &IBig, count: usize) -> Result<Vec<Self>, Error>;
    fn polynomial_range(recurrence: &PolynomialRecurrence<Self>, k: u64, count: usize) -> Result<Vec<Self>, Error>;
}

impl Domain for ModInt64 {
    fn small(&self) -> Rational {
        small_value(self)
    }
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
            Err(_) => recurrence.shifted(k)?.range(0, count),
        })
    }
    fn polynomial_range(recurrence: &PolynomialRecurrence<Self>, k: u64, count: usize) -> Result<Vec<Self>, Error> {
        recurrence.range(k, count)
    }
}

impl Domain for Rational {
    fn small(&self) -> Rational {
        self.clone()
    }
    fn small_multiple(values: &[Self]) -> Vec<Rational> {
        values.to_vec()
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

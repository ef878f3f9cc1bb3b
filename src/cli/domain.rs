//! What the command does differently for residues and for exact numbers.

use super::lines::{self, Lines, Text};
use crate::extras::exact::rational::over_common_denominator;
use crate::extras::exact::small::small_multiple;
use crate::extras::exact::{self, IBig, Rational, UBig};
use crate::extras::far_terms::limits::{self, Excess};
use crate::extras::search::Term;
use crate::modint::compact::{ModInt32, converted};
use crate::modint::fits_word;
use crate::{Error, ModInt64, PolynomialRecurrence, Recurrence};
use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};
use std::borrow::Cow;
use std::fmt::Display;

/// Why terms cannot be had.
pub(super) enum Failure {
    Library(Error),
    Limit(Excess),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Library(error)
    }
}

impl From<Excess> for Failure {
    fn from(excess: Excess) -> Self {
        Self::Limit(excess)
    }
}

/// Residues or exact numbers.
pub(super) trait Domain: Term + Display + 'static {
    /// The value as a person would write it.
    fn small(&self) -> Rational {
        self.to_exact()
    }
    /// A multiple of the values in small integers.
    fn small_multiple(values: &[Self]) -> Vec<Rational>;
    fn from_exact(value: &Rational) -> Self;
    fn with_text<R>(&self, visit: impl FnOnce(&str) -> R) -> R;
    fn range(recurrence: &Recurrence<Self>, k: &IBig, count: usize) -> Result<Vec<Self>, Failure>;
    fn polynomial_range(recurrence: &PolynomialRecurrence<Self>, k: u64, count: usize) -> Result<Vec<Self>, Error>;
    /// The terms of `range`, in little memory however many they are.
    fn lines<'a>(recurrence: Cow<'a, Recurrence<Self>>, k: &IBig, count: usize) -> Result<Lines<'a>, Failure>;
    /// The terms of `polynomial_range`. They are all held, since P0 may vanish at the last of them.
    fn polynomial_lines(
        recurrence: &PolynomialRecurrence<Self>,
        k: u64,
        count: usize,
    ) -> Result<Lines<'static>, Failure>;
    /// Fails if the running sums of the values are too large.
    fn check_sums(_values: &[Self]) -> Result<(), Error> {
        Ok(())
    }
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
    fn range(recurrence: &Recurrence<Self>, k: &IBig, count: usize) -> Result<Vec<Self>, Failure> {
        limits::check_constant::<Self>(recurrence.order(), k.bit_len(), count)?;
        Ok(match u64::try_from(k) {
            Ok(k) => recurrence.range(k, count),
            Err(_) => recurrence.shifted(k)?.range(0, count),
        })
    }
    fn polynomial_range(recurrence: &PolynomialRecurrence<Self>, k: u64, count: usize) -> Result<Vec<Self>, Error> {
        recurrence.range(k, count)
    }
    fn lines<'a>(recurrence: Cow<'a, Recurrence<Self>>, k: &IBig, count: usize) -> Result<Lines<'a>, Failure> {
        limits::check_constant::<Self>(recurrence.order(), k.bit_len(), count)?;
        let (recurrence, k) = match u64::try_from(k) {
            Ok(k) => (recurrence, k),
            Err(_) if count == 1 => return Ok(lines::of_values(vec![recurrence.nth_big(k)?])),
            Err(_) => (Cow::Owned(recurrence.shifted(k)?), 0),
        };
        if !fits_word::<Self>() {
            return Ok(lines::in_blocks(recurrence, k, count));
        }
        // Four-byte residues halve the memory that the recurrence and its terms hold during the jump.
        let compact: Recurrence<ModInt32> =
            Recurrence::from_vectors(converted(recurrence.first_terms()), converted(recurrence.coefficients()));
        drop(recurrence);
        Ok(lines::in_blocks(Cow::Owned(compact), k, count))
    }
    fn polynomial_lines(
        recurrence: &PolynomialRecurrence<Self>,
        k: u64,
        count: usize,
    ) -> Result<Lines<'static>, Failure> {
        let steps = k.saturating_sub(recurrence.terms.len() as u64);
        let method = limits::polynomial_method(recurrence.active(), steps, count)?;
        Ok(lines::of_values(recurrence.range_by(method, k, count)?))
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
        match i64::try_from(self.numerator()) {
            Ok(small) if self.denominator().is_one() => visit(itoa::Buffer::new().format(small)),
            _ => visit(&self.to_string()),
        }
    }
    fn range(recurrence: &Recurrence<Self>, k: &IBig, count: usize) -> Result<Vec<Self>, Failure> {
        Ok(exact::range(recurrence, k, count)?)
    }
    fn polynomial_range(recurrence: &PolynomialRecurrence<Self>, k: u64, count: usize) -> Result<Vec<Self>, Error> {
        exact::polynomial_range(recurrence, k, count)
    }
    fn lines<'a>(recurrence: Cow<'a, Recurrence<Self>>, k: &IBig, count: usize) -> Result<Lines<'a>, Failure> {
        let mut text = Text::default();
        exact::for_each_in_range(&recurrence, k, count, &mut |term| text.push(term))?;
        Ok(text.lines())
    }
    fn polynomial_lines(
        recurrence: &PolynomialRecurrence<Self>,
        k: u64,
        count: usize,
    ) -> Result<Lines<'static>, Failure> {
        Ok(exact::gather_polynomial_range(recurrence, k, count, Text::push)?.lines())
    }
    fn check_sums(values: &[Self]) -> Result<(), Error> {
        exact::check::check_sums(values)
    }
}

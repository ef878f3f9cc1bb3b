//! A rule of any kind, and the values that it can have: what `definition`, `search`, `far_terms` and `closed_form` share.

pub(crate) mod binomials;
pub(crate) mod guessable;
mod term;

pub use term::Term;
pub(crate) use term::{from_integer, is_integer};

use crate::extras::exact::Rational;
use crate::modint::zero;
use crate::{Error, PolynomialRecurrence, Recurrence, Ring};
use std::borrow::Cow;

/// Stands in for the rationals wherever a result is checked afterwards. It has no special form.
pub(crate) const STAND_IN_PRIME: u128 = 2_850_178_704_830_800_027;

/// A rule with the first terms that start it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule<T> {
    /// A recurrence with constant coefficients.
    Constant(Recurrence<T>),
    /// A recurrence whose coefficients are polynomials in the index.
    PolynomialCoefficients(PolynomialRecurrence<T>),
    /// The polynomial of degree at most d that has these d + 1 values at 0 to d.
    Polynomial(Vec<T>),
}

impl<T: Ring> Rule<T> {
    /// The index from which the rule gives the terms.
    pub fn order(&self) -> usize {
        match self {
            Self::Constant(recurrence) => recurrence.order(),
            Self::PolynomialCoefficients(recurrence) => recurrence.polynomials().len() - 1,
            Self::Polynomial(values) => values.len(),
        }
    }

    /// The lags that it reads, without those that only mark an irregular start.
    pub(crate) fn regular_order(&self) -> usize {
        match self {
            Self::Constant(recurrence) => recurrence.regular_order(),
            Self::PolynomialCoefficients(recurrence) => recurrence.active().len() - 1,
            Self::Polynomial(values) => values.len(),
        }
    }

    /// The rule as a recurrence with constant coefficients, which a polynomial has too.
    pub fn constant(&self) -> Option<Cow<'_, Recurrence<T>>> {
        match self {
            Self::Constant(recurrence) => Some(Cow::Borrowed(recurrence)),
            Self::PolynomialCoefficients(_) => None,
            Self::Polynomial(values) => Some(Cow::Owned(Recurrence::of(values, binomials::coefficients(values.len())))),
        }
    }

    /// a(0) to a(count - 1).
    ///
    /// # Errors
    /// If the factor of a(n) vanishes on the way.
    pub fn first_terms(&self, count: usize) -> Result<Vec<T>, Error> {
        match (self, self.constant()) {
            (Self::PolynomialCoefficients(recurrence), _) => recurrence.range(0, count),
            (_, recurrence) => Ok(recurrence.expect("the other kinds are constant").iter().take(count).collect()),
        }
    }

    /// The rule P0(n) a(n) + ... + Pr(n) a(n-r) = 0 for n >= `start`, if the terms obey it.
    ///
    /// `start` is at least r, and there are at least `start` terms.
    pub(crate) fn from_polynomials(terms: &[T], polynomials: &[Vec<T>], start: usize) -> Option<Self> {
        let mut polynomials = polynomials.to_vec();
        for p in &mut polynomials {
            while p.last() == Some(&zero()) {
                p.pop();
            }
        }
        polynomials.resize(start + 1, vec![]);
        if polynomials.iter().any(|p| p.len() > 1) {
            let is_usable = start > 0 && !polynomials[0].is_empty();
            let recurrence = is_usable.then(|| PolynomialRecurrence::new(terms, &polynomials))?;
            return recurrence.ok().map(Self::PolynomialCoefficients);
        }
        let scale = -polynomials[0].first()?.inverse()?;
        let coefficient = |p: &Vec<T>| p.first().map_or(zero(), |c| c.clone() * scale.clone());
        let coefficients: Vec<T> = polynomials[1..].iter().map(coefficient).collect();
        Recurrence::new(terms, &coefficients).ok().map(Self::Constant)
    }
}

impl<T: Ring> Rule<T> {
    /// The rule with each value in another type, unless one has no counterpart there.
    pub(crate) fn mapped<U: Ring>(&self, map: impl Fn(&T) -> Option<U>) -> Option<Rule<U>> {
        let all = |values: &[T]| values.iter().map(&map).collect::<Option<Vec<U>>>();
        Some(match self {
            Self::Constant(Recurrence { first, coefficients }) => {
                Rule::Constant(Recurrence { first: all(first)?, coefficients: all(coefficients)? })
            }
            Self::PolynomialCoefficients(PolynomialRecurrence { polynomials, terms, spare }) => {
                let polynomials = polynomials.iter().map(|p| all(p)).collect::<Option<_>>()?;
                Rule::PolynomialCoefficients(PolynomialRecurrence { polynomials, terms: all(terms)?, spare: *spare })
            }
            Self::Polynomial(values) => Rule::Polynomial(all(values)?),
        })
    }
}

impl<T: Term> Rule<T> {
    /// Fails with [`Error::Contradiction`] at the first term that breaks the rule.
    pub(crate) fn check(&self, terms: &[T]) -> Result<(), Error> {
        match (self, self.constant()) {
            (Self::PolynomialCoefficients(rule), _) => PolynomialRecurrence::new(terms, rule.polynomials()).map(drop),
            (_, rule) => T::check_terms(terms, rule.expect("the other kinds are constant").coefficients()),
        }
    }
}

impl Rule<Rational> {
    /// The same rule over `T`, unless a denominator has no inverse there.
    pub(crate) fn converted<T: Term>(&self) -> Option<Rule<T>> {
        // Under a modulus the factor of a(n) may vanish among the first terms, which must then be given.
        let with_more_terms = || {
            let Self::PolynomialCoefficients(recurrence) = self else { return None };
            let terms = recurrence.range(0, recurrence.terms.len().max(recurrence.polynomials.len() + 100)).ok()?;
            Self::PolynomialCoefficients(PolynomialRecurrence { terms, ..recurrence.clone() }).mapped(T::from_fraction)
        };
        with_more_terms().or_else(|| self.mapped(T::from_fraction))
    }
}

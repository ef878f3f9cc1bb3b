//! Far terms of any rule, under any arithmetic: the choice of a method, and its limits.
//!
//! Whatever can fail does so before the first term, and the terms then come as they are asked for.

mod constant;
pub(crate) mod limits;
mod request;
pub(crate) mod roots;

pub(crate) use request::{Failure, Request, Terms};

use crate::extras::exact::{self, IBig};
use crate::extras::interpolation::{polynomial_sum, polynomial_term};
use crate::extras::rule::{Rule, Term};
use crate::modint::{Kind, has_residues, is_exact, kind};
use crate::{PolynomialRecurrence, Recurrence};
use dashu_int::ops::{BitTest, RemEuclid};
use limits::Method;
use request::{check_sums, from_exact, to_exact};

/// The most values of a polynomial that are each interpolated. More come from its recurrence.
const INTERPOLATED: usize = 16;

/// From this order on, an exact jump costs far more than interpolation does.
const LONG_POLYNOMIAL: usize = 32;

/// Whether exact terms are those of a polynomial of high degree.
fn is_long_polynomial<T: Term>(recurrence: &Recurrence<T>) -> bool {
    let (order, coefficients) = (recurrence.order(), recurrence.coefficients());
    let is_binomial = |j: usize| {
        let ratio = |top: usize, c: &T| T::from(top as u64) * c.clone();
        ratio(j + 1, &coefficients[j]) == -ratio(order - j, &coefficients[j - 1])
    };
    is_exact::<T>()
        && order >= LONG_POLYNOMIAL
        && coefficients[0] == T::from(order as u64)
        && (1..order).all(is_binomial)
}

impl Request {
    /// The answer by the quickest method for the rule, whose memory is freed on the way.
    pub(crate) fn by<T: Term + 'static>(self, rule: Rule<T>) -> Result<Terms<T>, Failure> {
        match rule {
            Rule::Constant(recurrence) if is_long_polynomial(&recurrence) => {
                self.by(Rule::Polynomial(recurrence.first))
            }
            Rule::Constant(recurrence) => constant::terms(recurrence, self),
            Rule::PolynomialCoefficients(recurrence) => self.by_polynomial_coefficients(recurrence),
            Rule::Polynomial(ref values) => match self.interpolated(values) {
                Some(values) => Ok(Box::new(values.into_iter())),
                None => constant::terms(rule.constant().expect("a polynomial has a recurrence").into_owned(), self),
            },
        }
    }

    /// A few values of a polynomial in linear time, unless the modulus is too small or the position too far.
    fn interpolated<T: Term>(&self, values: &[T]) -> Option<Vec<T>> {
        if self.count > INTERPOLATED || self.is_sum && self.position < IBig::ZERO {
            return None;
        }
        if is_exact::<T>() && !limits::can_interpolate(&to_exact(values), self.position.bit_len(), self.count) {
            return None;
        }
        // Where interpolation works under a modulus, the values and their sums repeat with it.
        let reduced = |at: IBig| if has_residues::<T>() { at.rem_euclid(IBig::from(T::modulus())).into() } else { at };
        let value = |at: IBig| {
            if self.is_sum {
                return polynomial_sum(values, u64::try_from(reduced(at + 1)).ok()?).ok();
            }
            if let Ok(at) = u64::try_from(reduced(at.clone())) {
                return polynomial_term(values, at).ok();
            }
            let mirrored: Vec<T> = values.iter().rev().cloned().collect();
            polynomial_term(&mirrored, u64::try_from(values.len() - 1 - at).ok()?).ok()
        };
        (0..self.count).map(|i| value(&self.position + i)).collect()
    }

    fn by_polynomial_coefficients<T: Term + 'static>(
        self,
        mut recurrence: PolynomialRecurrence<T>,
    ) -> Result<Terms<T>, Failure> {
        if self.position < IBig::ZERO {
            return Err(Failure::OnlyForwards);
        }
        let k = u64::try_from(&self.position).map_err(|_| Failure::TooFar)?;
        if self.is_sum {
            check_sums(&recurrence.terms)?;
            recurrence = recurrence.prefix_sums()?;
        }
        if kind::<T>() == Kind::Exact {
            let PolynomialRecurrence { polynomials, terms, spare } = recurrence;
            let polynomials = polynomials.iter().map(|p| to_exact(p)).collect();
            let recurrence = PolynomialRecurrence { polynomials, terms: to_exact(&terms), spare };
            return Ok(from_exact(exact::polynomial_terms(&recurrence, k, self.count)?));
        }
        // These terms are all held, since P0 may vanish at the last of them.
        let steps = k.saturating_sub(recurrence.terms.len() as u64);
        let way = match limits::polynomial_method(recurrence.active(), steps, self.count)? {
            Method::SquareRoot => PolynomialRecurrence::terms_before,
            Method::Stepping => PolynomialRecurrence::step_to,
        };
        let range = |recurrence: &PolynomialRecurrence<T>| recurrence.range_after(k, self.count, way);
        let terms = if self.passes_roots { recurrence.around_apparent_roots(range) } else { range(&recurrence) }?;
        Ok(Box::new(terms.into_iter()))
    }
}

//! Far terms of any rule, under any arithmetic: the choice of a method, and its limits.
//!
//! Whatever can fail does so before the first term, and the terms then come as they are asked for.

mod constant;
pub(crate) mod limits;
mod request;
pub(crate) mod roots;

pub(crate) use request::{Failure, Request, Terms};

use crate::extras::exact::{self, IBig, STEPPED_ORDERS};
use crate::extras::interpolation::lagrange::{sum_below, value_at};
use crate::extras::rule::{Rule, Term, from_integer};
use crate::modint::{Kind, is_exact, kind};
use crate::{Error, PolynomialRecurrence, Recurrence};
use dashu_int::ops::BitTest;
use limits::Method;
use request::{check_sums, from_exact, to_exact};

/// The most values of a polynomial that are each interpolated. More come from its recurrence, if that is quick.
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
            Rule::Polynomial(values) => match self.interpolated(&values)? {
                Some(first) if first.len() == self.count => Ok(Box::new(first.into_iter())),
                Some(first) => Self::terms(0, self.count).by_differences(first),
                None => self.by_differences(values),
            },
        }
    }

    fn by_differences<T: Term + 'static>(self, values: Vec<T>) -> Result<Terms<T>, Failure> {
        let recurrence = Rule::Polynomial(values).constant().expect("a polynomial has a recurrence").into_owned();
        constant::terms(recurrence, self)
    }

    /// The wanted values of a polynomial, or as many as fix the rest. `None` leaves them to its recurrence.
    fn interpolated<T: Term>(&self, values: &[T]) -> Result<Option<Vec<T>>, Error> {
        let is_near = (IBig::ZERO..IBig::from(STEPPED_ORDERS * values.len())).contains(&self.position);
        let is_recurrence_quick = !is_exact::<T>() || values.len() < LONG_POLYNOMIAL || is_near;
        if is_recurrence_quick && self.count > INTERPOLATED || self.is_sum && self.position < IBig::ZERO {
            return Ok(None);
        }
        let count = self.count.min(INTERPOLATED.max(values.len() + usize::from(self.is_sum)));
        if is_exact::<T>() && !limits::can_interpolate(&to_exact(values), self.position.bit_len(), count) {
            return if is_recurrence_quick { Ok(None) } else { Err(Error::TooLarge) };
        }
        let value = |at: IBig| match self.is_sum {
            true => sum_below(values, from_integer(&(at + 1u8).into())).ok(),
            false => value_at(values, from_integer(&at.into())).ok(),
        };
        Ok((0..count).map(|i| value(&self.position + i)).collect())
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

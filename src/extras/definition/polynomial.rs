//! A formula that is a polynomial of high degree, such as `n^100000`.
//!
//! Expanding it would take quadratic time. Its first values, each computed as the formula is written, fix it as well.

use super::fault::Fault;
use super::form::{Line, Scope, summands};
use super::recurrence::{Defined, Reach};
use super::statements::{Equation, Statements};
use super::tree::{Expression, Node};
use super::work::{DEGREE, Work};
use crate::extras::rule::{Rule, Term, from_integer};
use std::collections::BTreeMap;

/// Up to this degree a formula is expanded, which shows its true degree and leads to a closed form.
const EXPANDED: u64 = 200;

/// A polynomial as it is written, with its constant parts worked out.
enum Written<T> {
    Constant(T),
    Variable,
    Sum(Vec<Self>),
    Product(Vec<Self>),
    Power { base: Box<Self>, exponent: i64 },
}

impl<T: Term> Written<T> {
    /// `None` if the expression is no polynomial in the variable.
    fn of(expression: &Expression, variable: &str, work: &mut Work) -> Result<Option<Self>, Fault> {
        work.visit(1)?;
        if expression.first_symbol().is_none() {
            let constant = Scope { variable, at: None, known: &BTreeMap::new() }.value(expression, work)?;
            return Ok(Some(Self::Constant(constant)));
        }
        let parts = &expression.parts;
        Ok(match &expression.node {
            Node::Symbol(_) => Some(Self::Variable),
            Node::Sum => Self::of_each(parts, variable, work)?.map(Self::Sum),
            Node::Product => Self::of_each(parts, variable, work)?.map(Self::Product),
            Node::Negated => Self::of(&parts[0], variable, work)?
                .map(|inside| Self::Product(vec![Self::Constant(-T::from(1)), inside])),
            Node::Run(counter) => {
                let each = summands(counter, parts, variable, work)?.map(|summand| Self::of(&summand, variable, work));
                each.collect::<Result<Option<_>, _>>()?.map(Self::Sum)
            }
            Node::Power => match Line::of(&parts[1], variable, None, work)? {
                Some(Line { slope: 0, intercept: exponent @ 0.. }) => {
                    Self::of(&parts[0], variable, work)?.map(|base| Self::Power { base: base.into(), exponent })
                }
                _ => None,
            },
            _ => None,
        })
    }

    fn of_each(parts: &[Expression], variable: &str, work: &mut Work) -> Result<Option<Vec<Self>>, Fault> {
        parts.iter().map(|part| Self::of(part, variable, work)).collect()
    }

    /// The degree, unless the highest powers cancel.
    fn degree(&self) -> u64 {
        match self {
            Self::Constant(_) => 0,
            Self::Variable => 1,
            Self::Sum(parts) => parts.iter().map(Self::degree).max().unwrap_or(0),
            Self::Product(parts) => parts.iter().map(Self::degree).fold(0, u64::saturating_add),
            Self::Power { base, exponent } => base.degree().saturating_mul(exponent.unsigned_abs()),
        }
    }

    fn value_at(&self, x: &T, work: &mut Work) -> Result<T, Fault> {
        match self {
            Self::Constant(value) => Ok(value.clone()),
            Self::Variable => Ok(x.clone()),
            Self::Sum(parts) => {
                work.step(parts.len())?;
                parts.iter().try_fold(T::from(0), |sum, part| Ok(sum + part.value_at(x, work)?))
            }
            Self::Product(parts) => parts.iter().try_fold(T::from(1), |product, part| {
                let factor = part.value_at(x, work)?;
                work.times(&product, &factor)
            }),
            Self::Power { base, exponent } => {
                let base = base.value_at(x, work)?;
                work.power(&base, *exponent)
            }
        }
    }

    /// The values at `count` whole numbers from `first` on.
    fn values(&self, first: i64, count: usize, work: &mut Work) -> Result<Vec<T>, Fault> {
        let first: T = from_integer(&first.into());
        let value = |position: usize, work: &mut Work| {
            let value = self.value_at(&(first.clone() + T::from(position as u64)), work)?;
            work.keep(&value).map(|()| value)
        };
        work.check_repeated(count, |work| value(count - 1, work).map(drop))?;
        (0..count).map(|position| value(position, work)).collect()
    }
}

/// The sequence of a lone formula, if that is a polynomial of high degree. Without a range, it starts at `offset`.
pub(super) fn of_formula<T: Term>(
    statements: &Statements,
    offset: i64,
    work: &mut Work,
) -> Result<Option<Defined<T>>, Fault> {
    let ([Equation { variable, left, right, range, .. }], []) = (&statements.equations[..], &statements.values[..])
    else {
        return Ok(None);
    };
    let is_explicit = range.to.is_none() && right.walk().all(|part| part.as_term().is_none());
    let Some((_, index)) = left.as_term().filter(|_| is_explicit) else { return Ok(None) };
    let Some(Line { slope: 1, intercept: shift }) = Line::of(index, variable, None, work)? else { return Ok(None) };
    let Some(written) = Written::<T>::of(right, variable, work)?.filter(|written| written.degree() > EXPANDED) else {
        return Ok(None);
    };
    if written.degree() > DEGREE as u64 {
        return Err(right.span.fault(format!("has a degree past the limit of {DEGREE}")));
    }
    let first = range.from.unwrap_or(offset - shift);
    let values = written.values(first, written.degree() as usize + 1, work)?;
    let reach = Reach { goes_back: range.from.is_none(), has_sums: true, passes_roots: false, last_unreduced: None };
    Ok(Some(Defined { rule: Rule::Polynomial(values), offset: first + shift, reach, notes: vec![] }))
}

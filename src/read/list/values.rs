//! From the terms' text to their values.

use super::decimals;
use crate::Error;
use crate::extras::definition::{Fault, Span};
use crate::extras::exact::Rational;
use crate::extras::exact::rational::DIGITS;
use crate::extras::rule::Term;
use crate::read::page::{MAX_BYTES, Page};
use crate::read::refusal::{Refusal, quoted};
use crate::read::tokens::numeral::plain;
use std::str::FromStr;

/// Terms that fit a word are kept as words.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Values {
    Unsigned(Vec<u64>),
    Signed(Vec<i64>),
    Exact(Vec<Rational>),
}

impl Values {
    pub(crate) fn exact(self) -> Vec<Rational> {
        match self {
            Self::Unsigned(values) => values.into_iter().map(Rational::from).collect(),
            Self::Signed(values) => values.into_iter().map(Rational::from).collect(),
            Self::Exact(values) => values,
        }
    }

    /// The first `count` terms, or all if there are fewer.
    pub(crate) fn first(&self, count: usize) -> Vec<Rational> {
        match self {
            Self::Unsigned(values) => values.iter().take(count).map(|&value| value.into()).collect(),
            Self::Signed(values) => values.iter().take(count).map(|&value| value.into()).collect(),
            Self::Exact(values) => values.iter().take(count).cloned().collect(),
        }
    }

    /// The last `count` terms, if they all fit a word and there are more.
    pub(crate) fn last_words(&self, count: usize) -> Option<Vec<Rational>> {
        match self {
            Self::Unsigned(values) if values.len() > count => {
                Some(Self::Unsigned(values[values.len() - count..].to_vec()).exact())
            }
            Self::Signed(values) if values.len() > count => {
                Some(Self::Signed(values[values.len() - count..].to_vec()).exact())
            }
            _ => None,
        }
    }

    /// Whether the terms could be residues, of either sign.
    pub(crate) fn are_below(&self, modulus: u128) -> bool {
        match self {
            Self::Unsigned(values) => values.iter().all(|&value| u128::from(value) < modulus),
            Self::Signed(values) => values.iter().all(|value| u128::from(value.unsigned_abs()) < modulus),
            Self::Exact(_) => false,
        }
    }

    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Unsigned(values) => values.len(),
            Self::Signed(values) => values.len(),
            Self::Exact(values) => values.len(),
        }
    }

    /// The terms as residues, or as they are.
    pub(crate) fn converted<T: Term>(self) -> Result<Vec<T>, Refusal> {
        let signed = |x: i64| if x < 0 { -T::from(x.unsigned_abs()) } else { T::from(x.unsigned_abs()) };
        let undefined = |x: &Rational| format!("{} has no value under the modulus", quoted(&x.to_string()));
        match self {
            Self::Unsigned(values) => Ok(values.into_iter().map(T::from).collect()),
            Self::Signed(values) => Ok(values.into_iter().map(signed).collect()),
            Self::Exact(values) => {
                values.into_iter().map(|x| T::from_fraction(&x).ok_or_else(|| undefined(&x))).collect()
            }
        }
    }
}

fn integers<T: FromStr>(text: &str, terms: impl ExactSizeIterator<Item = Span>) -> Option<Vec<T>> {
    let mut values = Vec::with_capacity(terms.len());
    for term in terms.map(|term| term.of(text)) {
        values.push(term.parse().or_else(|_| plain(term).parse()).ok()?);
    }
    Some(values)
}

fn too_long(term: Span) -> Fault {
    term.fault(format!("is past the limit of {DIGITS} digits"))
}

/// Refuses terms whose exponents make them too long, before any is written out.
fn check_sizes(text: &str, terms: impl Iterator<Item = Span>) -> Result<(), Fault> {
    let mut total = 0;
    for term in terms {
        let digits = plain(term.of(text));
        let exponent = digits.split_once(['e', 'E']).and_then(|(_, exponent)| exponent.parse::<i64>().ok());
        total += digits.len() + exponent.map_or(0, |exponent| DIGITS.min(exponent.unsigned_abs() as usize));
        if total > MAX_BYTES {
            return Err(term.fault(format!("takes the terms past the limit of {MAX_BYTES} digits in all")));
        }
    }
    Ok(())
}

fn fraction(text: &str, term: Span) -> Result<Rational, Fault> {
    plain(term.of(text)).parse().map_err(|error| match error {
        Error::TooLarge => too_long(term),
        Error::NotInvertible => term.fault("divides by zero; correct the term"),
        _ => term.fault("is not a number, so a term is missing; put the term in its place"),
    })
}

/// The values of the page's numbers at these positions, and what to say if no recurrence fits them.
pub(super) fn read(
    page: &Page,
    positions: impl ExactSizeIterator<Item = usize> + Clone,
) -> Result<(Values, Option<Fault>), Fault> {
    let (text, terms) = (page.text, positions.map(|at| page.place(at)));
    let words = integers(text, terms.clone()).map(Values::Unsigned);
    if let Some(values) = words.or_else(|| integers(text, terms.clone()).map(Values::Signed)) {
        return Ok((values, None));
    }
    decimals::check_points(text, terms.clone())?;
    let if_unconfirmed = decimals::check_rounding(text, terms.clone())?;
    check_sizes(text, terms.clone())?;
    let values = terms.map(|term| fraction(text, term)).collect::<Result<_, _>>()?;
    Ok((Values::Exact(values), if_unconfirmed))
}

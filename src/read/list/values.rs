//! From the terms' text to their values.

use super::page::Page;
use super::tokens::Token;
use super::{MAX_BYTES, ambiguity};
use crate::Error;
use crate::extras::exact::Rational;
use crate::extras::exact::rational::DIGITS;
use crate::extras::rule::Term;
use crate::read::Refusal;
use crate::read::refusal::quoted;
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

fn integers<'a, T: FromStr>(terms: impl Iterator<Item = Token<'a>>) -> Option<Vec<T>> {
    terms.map(|term| term.text.parse().or_else(|_| term.digits().parse()).ok()).collect()
}

fn fractions<'a>(page: &Page, terms: impl Iterator<Item = Token<'a>> + Clone) -> Result<Vec<Rational>, Refusal> {
    let too_long = |term: &Token| page.refuse(term.text, &format!("is past the limit of {DIGITS} digits"));
    let mut count = 0;
    let mut total = 0;
    for term in terms.clone() {
        let digits = term.digits();
        let exponent = digits.split_once(['e', 'E']).map_or(Ok(0), |(_, exponent)| exponent.parse::<isize>());
        let zeros = exponent.ok().map(isize::unsigned_abs).filter(|&zeros| zeros <= DIGITS);
        count += 1;
        total += digits.len() + zeros.ok_or_else(|| too_long(&term))?;
        if total > MAX_BYTES {
            return Err(page.refuse(term.text, &format!("takes the terms past the limit of {MAX_BYTES} digits in all")));
        }
    }
    let mut values = Vec::with_capacity(count);
    for term in terms {
        values.push(term.digits().parse().map_err(|error| match error {
            Error::TooLarge => too_long(&term),
            Error::NotInvertible => page.refuse(term.text, "divides by zero"),
            _ => page.refuse(term.text, "is not a number"),
        })?);
    }
    Ok(values)
}

/// The values, and what to say if no recurrence fits them.
pub(crate) fn read<'a>(
    page: &Page,
    terms: impl Iterator<Item = Token<'a>> + Clone,
) -> Result<(Values, Option<Refusal>), Refusal> {
    if let Some(values) = integers(terms.clone()) {
        return Ok((Values::Unsigned(values), None));
    }
    if let Some(values) = integers(terms.clone()) {
        return Ok((Values::Signed(values), None));
    }
    ambiguity::check_points(page, terms.clone())?;
    let if_unconfirmed = ambiguity::check_rounding(page, terms.clone())?;
    Ok((Values::Exact(fractions(page, terms)?), if_unconfirmed))
}

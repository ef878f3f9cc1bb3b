//! Runs the search on a list of terms, explains its errors and prints its notes.

use super::arguments::Sequence;
use super::formula::number;
use super::sequence::{Arithmetic, Indices, Searched};
use super::terminal::{note, notes, with_progress};
use super::{Refusal, Value};
use crate::extras::exact::Rational;
use crate::extras::rule::Rule;
use crate::extras::search::Options;
use crate::extras::search::reduced::{self, Choice, List, Outcome};
use crate::read::{self, Values};
use crate::{Error, ModInt64};

/// The most that (order + 1)^2 (degree + 1) may be. The search takes up to the square of that, over 8, in products.
const BREADTH: usize = 125_000;

/// The most terms that get the wide search unasked. More are guessed faster than it fails.
const WIDE_TERMS: usize = 5000;

/// Refuses limits that would take too long, before any input is read.
pub(super) fn check_limits(arguments: &Sequence) -> Result<(), Refusal> {
    let [order, degree] = [arguments.max_order, arguments.max_degree].map(|limit| limit.unwrap_or(1));
    if order > 0 && degree > highest_degree(order) {
        return Err(format!("(--max-order + 1)^2 * (--max-degree + 1) is past the limit of {BREADTH}"));
    }
    Ok(())
}

fn highest_degree(order: usize) -> usize {
    (BREADTH / order.saturating_add(1).saturating_pow(2)).saturating_sub(1)
}

fn highest_order(degree: usize) -> usize {
    (BREADTH / degree.saturating_add(1)).isqrt().saturating_sub(1)
}

/// Guesses under the modulus of `T`, which is set already.
pub(super) fn under_modulus<T: Value>(
    terms: read::List,
    indices: Indices,
    arguments: &Sequence,
) -> Result<Searched<T>, Refusal> {
    let options = options(arguments, terms.values.len());
    let exact = reduced::kept_exact::<T>(&terms.values);
    let residues = terms.values.converted()?;
    let outcome = with_progress("guessing", || reduced::search_residues(residues, &exact, &options));
    diagnosed(searched(outcome, indices, &options)?, terms.if_unconfirmed)
}

/// Guesses with no modulus given. If the terms turn out to be residues, their modulus is set.
pub(super) fn exact_or_reduced(
    terms: read::List,
    indices: Indices,
    arguments: &Sequence,
) -> Result<Arithmetic, Refusal> {
    let options = options(arguments, terms.values.len());
    match with_progress("guessing", || reduced::choose(terms.values, &options)) {
        Choice::Exact(outcome) => {
            diagnosed(searched(outcome, indices, &options)?, terms.if_unconfirmed).map(Arithmetic::Exact)
        }
        Choice::Reduced(modulus, outcome) => {
            ModInt64::set_modulus(modulus);
            let searched = searched(outcome, indices, &options)?;
            let doubt = if searched.is_confirmed() { "" } else { ", which is likely but not confirmed" };
            note(&format!("the terms obey a short rule modulo {modulus}{doubt}; working as with --mod {modulus}"));
            diagnosed(searched, terms.if_unconfirmed).map(Arithmetic::Modular)
        }
    }
}

/// The limits for `count` terms. One that is left out makes room for one that is given.
fn options(arguments: &Sequence, count: usize) -> Options {
    let Sequence { max_order, max_degree, degree, .. } = *arguments;
    let is_wide = count <= WIDE_TERMS || max_order.is_some() || max_degree.is_some();
    let default = if is_wide { Options::default() } else { Options::default().usual() };
    Options {
        max_order: max_order.unwrap_or(default.max_order.min(highest_order(max_degree.unwrap_or(0)))),
        max_degree: max_degree.unwrap_or(default.max_degree.min(highest_degree(max_order.unwrap_or(0)))),
        degree,
    }
}

impl List for Values {
    fn last_words(&self, count: usize) -> Option<Vec<Rational>> {
        Values::last_words(self, count)
    }

    fn are_below(&self, modulus: u128) -> bool {
        Values::are_below(self, modulus)
    }

    fn are_reduced(&self, modulus: u128) -> bool {
        matches!(self, Values::Unsigned(_)) && Values::are_below(self, modulus)
    }

    fn first(&self, count: usize) -> Vec<Rational> {
        Values::first(self, count)
    }

    fn exact(self) -> Vec<Rational> {
        Values::exact(self)
    }

    fn residues(self) -> Vec<ModInt64> {
        self.converted().expect("an integer has a residue")
    }
}

/// The terms with their finding, or the search's error in the command's words.
fn searched<T: Value>(
    Outcome { terms, finding }: Outcome<T>,
    indices: Indices,
    options: &Options,
) -> Result<Searched<T>, Refusal> {
    let degree = options.degree.unwrap_or(0);
    let explain = |error| match error {
        Error::TooFewTerms { order } => format!("--degree {degree} needs {order} terms, not {}", terms.len()),
        Error::Contradiction { index } => {
            format!("a({}) = {} contradicts --degree {degree}", indices.at(index), number(&terms[index]))
        }
        Error::TooLarge => format!("--degree {degree} is past the limit for long numbers; use --mod, up to 2^64"),
        Error::NotPrime => {
            "a guess from residues needs a modulus that is prime, or up to 2^64; give the exact terms, or \
                            the rule"
                .into()
        }
        Error::TooManyTerms { .. } => format!("{error}; a prime below 2^31 has none"),
        other => other.to_string(),
    };
    let finding = finding.map_err(explain)?;
    if matches!(finding.rule, Some(Rule::PolynomialCoefficients(_))) && T::from(indices.step).inverse().is_none() {
        return Err(format!("the rule depends on n, but the step {} has no inverse under the modulus", indices.step));
    }
    Ok(Searched { terms, indices, finding, given: None })
}

/// Notes what is wrong with the terms. `if_unconfirmed` is the reader's own doubt, which a confirmed rule settles.
fn diagnosed<T: Value>(searched: Searched<T>, if_unconfirmed: Option<Refusal>) -> Result<Searched<T>, Refusal> {
    if let Some(refusal) = if_unconfirmed.filter(|_| !searched.is_confirmed()) {
        return Err(refusal);
    }
    notes(&searched.damage());
    Ok(searched)
}

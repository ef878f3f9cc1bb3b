//! Runs the search on a list of terms, explains its errors and prints its notes.

use super::arguments::Sequence;
use super::formula::number;
use super::sequence::{Arithmetic, Indices, Searched, set_modulus, with_searched};
use super::terminal::{note, notes, with_progress};
use super::{Refusal, Value};
use crate::extras::exact::Rational;
use crate::extras::rule::Rule;
use crate::extras::search::Options;
use crate::extras::search::reduced::{self, Choice, List, Outcome};
use crate::modint::{Kind, modulus_of};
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

/// The search in the arithmetic that the arguments ask for, or that the terms show. It prints nothing.
pub(super) fn guess(
    values: Values,
    indices: Indices,
    arguments: &Sequence,
    options: &Options,
) -> Result<Arithmetic, Refusal> {
    match set_modulus(arguments.modulus.as_ref()) {
        Kind::Word | Kind::Wide => under_modulus(values, indices, options).map(Arithmetic::Modular),
        Kind::Big => under_modulus(values, indices, options).map(Arithmetic::Big),
        Kind::Exact => match reduced::choose(values, options) {
            Choice::Exact(outcome) => searched(outcome, indices, options).map(Arithmetic::Exact),
            Choice::Reduced(modulus, outcome) => {
                ModInt64::set_modulus(modulus);
                searched(outcome, indices, options).map(Arithmetic::Modular)
            }
        },
    }
}

fn under_modulus<T: Value>(values: Values, indices: Indices, options: &Options) -> Result<Searched<T>, Refusal> {
    let exact = reduced::kept_exact::<T>(&values);
    searched(reduced::search_residues(values.converted()?, &exact, options), indices, options)
}

/// The whole search, with its notes.
pub(super) fn sequence(terms: read::List, indices: Indices, arguments: &Sequence) -> Result<Arithmetic, Refusal> {
    let options = options(arguments, terms.values.len());
    let guessed = with_progress("guessing", || guess(terms.values, indices, arguments, &options))?;
    // The reader's own doubt is settled by a confirmed rule.
    if let Some(refusal) = terms.if_unconfirmed.filter(|_| !guessed.is_confirmed()) {
        return Err(refusal);
    }
    if matches!(guessed, Arithmetic::Modular(_)) && arguments.modulus.is_none() {
        let modulus = modulus_of::<ModInt64>();
        let doubt = if guessed.is_confirmed() { "" } else { ", which is likely but not confirmed" };
        note(&format!("the terms obey a short rule modulo {modulus}{doubt}; working as with --mod {modulus}"));
    }
    notes(&with_searched!(&guessed, searched => searched.damage()));
    Ok(guessed)
}

/// The limits for `count` terms. One that is left out makes room for one that is given.
pub(super) fn options(arguments: &Sequence, count: usize) -> Options {
    let Sequence { max_order, max_degree, degree, .. } = *arguments;
    let is_wide = count <= WIDE_TERMS || max_order.is_some() || max_degree.is_some();
    let default = if is_wide { Options::default() } else { Options::default().usual() };
    Options {
        max_order: max_order.unwrap_or(default.max_order.min(highest_order(max_degree.unwrap_or(0)))),
        max_degree: max_degree.unwrap_or(default.max_degree.min(highest_degree(max_order.unwrap_or(0)))),
        degree,
        ..default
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

//! The terms that the user gave, and what the search made of them.

use super::arguments::Sequence;
use super::formula::{self, number};
use super::input::{self, Terms, Values};
use super::terminal::{counted, note, with_progress};
use super::{Refusal, Value};
use crate::extras::exact::{IBig, Rational};
use crate::extras::search::reduced::{DECIDING, Reduction};
use crate::extras::search::term::from_integer;
use crate::extras::search::{Finding, Options, Overflow, Rule, Suspect, Verdict, search};
use crate::{Error, ModInt64, PolynomialRecurrence};
use std::borrow::Cow;

/// The most unknowns in one recurrence with polynomial coefficients.
const UNKNOWNS: usize = 500;

/// The indices of the terms: `offset`, `offset + step`, and so on.
#[derive(Clone, Copy)]
pub(super) struct Indices {
    pub(super) offset: i64,
    pub(super) step: u64,
}

impl Indices {
    /// The index of the term at this position.
    pub(super) fn at(self, position: usize) -> i128 {
        i128::from(self.offset) + position as i128 * i128::from(self.step)
    }

    /// The position of the term with this index, which is negative before the first term.
    pub(super) fn position(self, index: &IBig) -> Result<IBig, Refusal> {
        let distance = index - self.offset;
        if self.step > 1 && !(&distance % IBig::from(self.step)).is_zero() {
            let Self { offset, step } = self;
            return Err(format!(
                "there is no term {}: the indices run from {offset} in steps of {step}",
                number(index)
            ));
        }
        Ok(if self.step > 1 { distance / self.step } else { distance })
    }

    /// P0 to Pr in small integers, as polynomials in the index rather than the position.
    pub(super) fn polynomials<T: Value>(self, recurrence: &PolynomialRecurrence<T>) -> Vec<Vec<Rational>> {
        if self.step == 1 {
            return formula::integer_polynomials(recurrence, self.offset);
        }
        let shrink = T::from(self.step).inverse().expect("`find` refuses a step with no inverse");
        let stretched = |p: &Vec<T>| p.iter().zip(0..).map(|(c, e)| c.clone() * shrink.clone().pow(e)).collect();
        let polynomials: Vec<Vec<T>> = recurrence.polynomials().iter().map(stretched).collect();
        let zeros = vec![T::from(0); polynomials.len() - 1];
        let stretched = PolynomialRecurrence::new(&zeros, &polynomials).expect("no term is left to check");
        formula::integer_polynomials(&stretched, self.offset)
    }

    /// The equation for a(n), whose lags count indices rather than positions.
    pub(super) fn equation<T: Value>(self, rule: &Rule<T>) -> String {
        match rule {
            Rule::PolynomialCoefficients(recurrence) => formula::polynomial(&self.polynomials(recurrence), self.step),
            _ => formula::constant(rule.constant().expect("the other kinds are constant").coefficients(), self.step),
        }
    }
}

pub(super) struct Searched<T> {
    pub(super) terms: Vec<T>,
    pub(super) indices: Indices,
    pub(super) finding: Finding<T>,
}

pub(super) enum Arithmetic {
    Exact(Searched<Rational>),
    Modular(Searched<ModInt64>),
}

impl<T: Value> Searched<T> {
    pub(super) fn is_confirmed(&self) -> bool {
        self.finding.verdict == Verdict::Confirmed
    }

    /// The best candidate, or else the shortest fit, unless that is too large.
    pub(super) fn rule(&self) -> Option<Cow<'_, Rule<T>>> {
        let shortest = || Some(Cow::Owned(Rule::Constant(self.finding.shortest.as_ref()?.recurrence.clone()?)));
        self.finding.rule.as_ref().map(Cow::Borrowed).or_else(shortest)
    }

    /// The same, once the terms have given up their memory.
    pub(super) fn into_rule(self) -> Option<Rule<T>> {
        self.finding.rule.or(self.finding.shortest.and_then(|shortest| shortest.recurrence).map(Rule::Constant))
    }

    /// "a(9) = 35 looks wrong: 34 would fit".
    fn describe(&self, Suspect { index, expected, .. }: &Suspect<T>) -> String {
        let given = number(&self.terms[*index]);
        format!("a({}) = {given} looks wrong: {} would fit", self.indices.at(*index), number(expected))
    }

    /// Why the answer is in doubt and what would settle it, unless it is confirmed.
    pub(super) fn doubt(&self) -> Option<String> {
        let shortest = self.finding.shortest.as_ref()?;
        if self.finding.overflow.is_some() {
            return Some(
                "the rule is that of the true terms; compute more of them in wider integers, or under a \
                         prime with --mod"
                    .into(),
            );
        }
        if !self.finding.suspects.is_empty() {
            let which = if self.finding.suspects.len() == 1 { "that term" } else { "those terms" };
            return Some(format!("the rule fits all but {which}; correct the input, or give more terms"));
        }
        if self.finding.verdict == Verdict::Likely {
            return Some("the rule is likely, but only more terms can confirm it".into());
        }
        let mut doubt = format!("the shortest fit has order {}", shortest.order);
        if shortest.is_untested {
            doubt += &format!(", and its {} do not really test it", counted(shortest.spare as usize, "spare term"));
        }
        Some(format!("{doubt}; give more terms, at least {}", shortest.missing))
    }
}

/// Reads the terms and their indices, and sets the modulus.
pub(super) fn read(arguments: &Sequence) -> Result<(Terms, Indices), Refusal> {
    if arguments.max_order.saturating_add(1).saturating_mul(arguments.max_degree.saturating_add(1)) > UNKNOWNS {
        return Err(format!("(--max-order + 1) * (--max-degree + 1) is past the limit of {UNKNOWNS}"));
    }
    if let Some(modulus) = arguments.modulus {
        ModInt64::set_modulus(modulus);
    }
    let terms = input::terms(&input::bytes(&arguments.terms, arguments.file.as_deref(), "terms")?)?;
    if let (Some(given), Some(column)) = (arguments.offset, terms.offset)
        && given != column
    {
        note(&format!("--offset {given} takes the place of the index column's {column}"));
    }
    let indices = Indices { offset: arguments.offset.or(terms.offset).unwrap_or(0), step: terms.step };
    Ok((terms, indices))
}

fn searched<T: Value>(
    terms: Vec<T>,
    indices: Indices,
    arguments: &Sequence,
    search: impl FnOnce(&[T], &Options) -> Result<Finding<T>, Error>,
) -> Result<Searched<T>, Refusal> {
    let options = arguments.options();
    let degree = arguments.degree.unwrap_or(0);
    let explain = |error| match error {
        Error::TooFewTerms { order } => format!("--degree {degree} needs {order} terms, not {}", terms.len()),
        Error::Contradiction { index } => {
            format!("a({}) = {} contradicts --degree {degree}", indices.at(index), number(&terms[index]))
        }
        Error::TooLarge => format!("--degree {degree} is past the limit for exact terms; use --mod"),
        Error::TooManyTerms { .. } => format!("{error}; a prime below 2^31 has none"),
        other => other.to_string(),
    };
    let finding = with_progress("guessing", || search(&terms, &options)).map_err(explain)?;
    if matches!(finding.rule, Some(Rule::PolynomialCoefficients(_))) && T::from(indices.step).inverse().is_none() {
        return Err(format!("the rule depends on n, but the step {} has no inverse under the modulus", indices.step));
    }
    Ok(Searched { terms, indices, finding })
}

fn describe_overflow(Overflow { index, bits, rule, .. }: &Overflow, indices: Indices) -> String {
    let first = indices.at(*index);
    format!("the terms overflow {bits}-bit integers from a({first}) on; the true ones obey {}", indices.equation(rule))
}

/// Searches exact terms, and once more under a modulus if they turn out to be residues.
fn exact_or_reduced(values: Values, indices: Indices, arguments: &Sequence) -> Result<Arithmetic, Refusal> {
    // Exact numbers are dear, so a long input's last terms choose the modulus, and the rest only test it.
    if let Some(last) = values.last_words(DECIDING).filter(|_| arguments.degree.is_none())
        && let Finding { modulus: Some(modulus), overflow: None, .. } =
            searched(last, indices, arguments, search)?.finding
        && values.are_below(modulus)
    {
        let reduction = Reduction { modulus, is_confirmed: true };
        announce(reduction, false);
        return Ok(Arithmetic::Modular(searched(values.residues()?, indices, arguments, search)?));
    }
    let exact = searched(values.exact(), indices, arguments, search)?;
    let reduction = exact.finding.reduction();
    if let Some(overflow) = &exact.finding.overflow {
        note(&describe_overflow(overflow, indices));
    } else if let (Some(modulus), None) = (exact.finding.possible_modulus, reduction) {
        note(&format!("a short recurrence fits modulo {modulus}; if the terms are residues, add --mod {modulus}"));
    }
    let Some(reduction) = reduction else { return Ok(Arithmetic::Exact(exact)) };
    announce(reduction, exact.is_confirmed());
    let residues = exact.terms.iter().map(from_integer).collect();
    let mut modular = searched(residues, indices, arguments, |terms, options| reduction.search(terms, options))?;
    modular.finding.overflow = exact.finding.overflow;
    Ok(Arithmetic::Modular(modular))
}

/// Takes up a modulus that the terms have shown, and says so.
fn announce(Reduction { modulus, is_confirmed }: Reduction, fits_exactly: bool) {
    ModInt64::set_modulus(modulus);
    let reason = if fits_exactly { "a shorter recurrence fits" } else { "no exact recurrence fits, but one fits" };
    let doubt = if is_confirmed { "" } else { ", which is likely but not confirmed" };
    note(&format!("{reason} modulo {modulus}{doubt}; working as with --mod {modulus}"));
}

/// Reads the terms, searches them, and notes whatever looks wrong with them.
pub(super) fn find(arguments: &Sequence) -> Result<Arithmetic, Refusal> {
    fn check<T: Value>(searched: &Searched<T>, if_unconfirmed: Option<Refusal>) -> Result<(), Refusal> {
        if let Some(refusal) = if_unconfirmed.filter(|_| !searched.is_confirmed()) {
            return Err(refusal);
        }
        for suspect in &searched.finding.suspects {
            note(&searched.describe(suspect));
        }
        Ok(())
    }
    let (Terms { values, if_unconfirmed, .. }, indices) = read(arguments)?;
    let found = match arguments.modulus {
        Some(_) => Arithmetic::Modular(searched(values.residues()?, indices, arguments, search)?),
        None => exact_or_reduced(values, indices, arguments)?,
    };
    match &found {
        Arithmetic::Exact(searched) => check(searched, if_unconfirmed)?,
        Arithmetic::Modular(searched) => check(searched, if_unconfirmed)?,
    }
    Ok(found)
}

//! `linrec guess`.

use super::formula::number;
use super::report::report;
use super::sequence::{Arithmetic, Searched};
use super::terminal::{note, print, with_progress};
use super::{Outcome, Refusal, Value, arguments, emit, json, source};
use crate::extras::far_terms::limits;
use crate::extras::period::{self, Period};
use crate::extras::rule::Rule;
use crate::modint::is_exact;
use crate::{Error, Guesser};
use std::io::Write;

const TRACED_TERMS: usize = 200;
const TRACED_COEFFICIENTS: usize = 12;
const TOO_LARGE_TO_TRACE: &str =
    "the fractions in --trace grow past the limit of a minute's work; use --mod, or fewer terms";

pub(super) fn run(arguments: &arguments::Guess) -> Outcome {
    match source::find(&arguments.sequence)? {
        Arithmetic::Exact(searched) => show(&searched, arguments),
        Arithmetic::Modular(searched) => show(&searched, arguments),
        Arithmetic::Big(searched) => {
            let flags =
                [("--period", arguments.period), ("--emit", arguments.emit.is_some()), ("--trace", arguments.trace)];
            match flags.into_iter().find(|&(_, is_set)| is_set) {
                Some((flag, _)) => Err(format!("{flag} needs a modulus up to 2^64")),
                None => show(&searched, arguments),
            }
        }
    }
}

fn show<T: Value>(searched: &Searched<T>, arguments: &arguments::Guess) -> Outcome {
    if let Some(doubt) = searched.doubt().filter(|_| arguments.emit.is_some() && !arguments.unconfirmed) {
        return Ok(Some(format!("{doubt}. --unconfirmed prints a function for the best candidate")));
    }
    let period = if arguments.period { with_progress("finding the period", || find_period(searched))? } else { None };
    if arguments.json {
        print(|out| json::write_guess(out, searched, period.as_ref()))?;
    } else {
        let text = with_progress("writing the answer", || match arguments.emit {
            Some(language) => emit::function(searched, language),
            None if arguments.trace => Ok(trace(searched)? + "\n" + &report(searched, period.as_ref())),
            None => Ok(report(searched, period.as_ref())),
        })?;
        print(|out| out.write_all(text.as_bytes()))?;
    }
    Ok(searched.doubt())
}

/// The period of the rule that `nth` would use. An unconfirmed rule may go without.
fn find_period<T: Value>(searched: &Searched<T>) -> Result<Option<Period>, Refusal> {
    if is_exact::<T>() {
        return Err("--period needs a modulus; add --mod".into());
    }
    let Some(rule) = searched.rule() else { return Ok(None) };
    let highest = period::highest_order::<T>();
    if rule.order() > highest {
        return Err(format!(
            "--period has a limit of order {highest} under this modulus, and the order is {}",
            rule.order()
        ));
    }
    let period = match rule.constant() {
        Some(recurrence) => period::find(&recurrence).map_err(|error| match error {
            Error::HardToFactor => "the period is out of reach: it needs a number factored that is too large".into(),
            other => other.to_string(),
        }),
        None => Err("--period needs constant coefficients, but those of this rule depend on n".to_string()),
    };
    match period {
        Err(cause) if !searched.is_confirmed() => {
            note(&cause);
            Ok(None)
        }
        period => period.map(Some),
    }
}

/// Berlekamp-Massey's steps, as a table.
fn trace<T: Value>(searched: &Searched<T>) -> Result<String, Refusal> {
    let Searched { terms, indices, finding, .. } = searched;
    if terms.len() > TRACED_TERMS {
        return Err(format!("--trace has a limit of {TRACED_TERMS} terms"));
    }
    let shown = |x: &T| number(&x.to_exact());
    let order = match (&finding.shortest, &finding.rule) {
        (Some(shortest), _) => shortest.order,
        (None, Some(Rule::Constant(recurrence))) => recurrence.order(),
        (None, Some(Rule::Polynomial(values))) => values.len(),
        _ => terms.len(),
    };
    let shaping = terms.len().min(2 * order);
    let mut guesser = Guesser::new();
    let mut rows = vec![["index", "term", "discrepancy", "order", "recurrence"].map(String::from)];
    for (position, term) in terms.iter().enumerate() {
        let discrepancy = guesser.push(term.clone());
        if is_exact::<T>() {
            let exact = Vec::from_iter(guesser.coefficients().iter().map(T::to_exact));
            limits::check_trace(&exact, position + 1, shaping).map_err(|_| TOO_LARGE_TO_TRACE)?;
        }
        let mut coefficients: Vec<String> =
            guesser.coefficients().iter().take(TRACED_COEFFICIENTS).map(shown).collect();
        if guesser.order() > TRACED_COEFFICIENTS {
            coefficients.push("...".into());
        }
        let index = indices.at(position).to_string();
        let recurrence = format!("({})", coefficients.join(", "));
        rows.push([index, number(term), shown(&discrepancy), guesser.order().to_string(), recurrence]);
    }
    let widths: Vec<usize> = (0..4).map(|column| rows.iter().map(|row| row[column].len()).max().unwrap_or(0)).collect();
    let mut table = String::new();
    for [numbers @ .., recurrence] in &rows {
        for (cell, width) in numbers.iter().zip(&widths) {
            table += &format!("{cell:>width$}  ");
        }
        table += &format!("{recurrence}\n");
    }
    Ok(table)
}

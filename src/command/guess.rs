//! `linrec guess`.

use super::domain::Domain;
use super::rule::{self, Either, Found, Rule};
use super::terminal::{counted, print, with_progress};
use super::{Outcome, Refusal, arguments, emit, formula, json};
use crate::recurrences::evaluate::step;
use crate::{Guess, Guesser};
use std::io::Write;

const NEXT: usize = 5;
/// The highest orders at which a generating function, and a closed form, are worth reading.
const GENERATING_ORDER: usize = 24;
const CLOSED_ORDER: usize = 200;
const TRACED_TERMS: usize = 200;

pub(super) fn run(arguments: &arguments::Guess) -> Outcome {
    match rule::find(&arguments.sequence)? {
        Either::Exact(found) => show(&found, arguments),
        Either::Modular(found) => show(&found, arguments),
    }
}

fn show<T: Domain>(found: &Found<T>, arguments: &arguments::Guess) -> Outcome {
    if arguments.json {
        print(|out| json::write_guess(out, found))?;
    } else {
        let text = with_progress("writing the answer", || match arguments.emit {
            Some(language) => emit::function(found, language),
            None if arguments.trace => Ok(trace(found)? + "\n" + &report(found)),
            None => Ok(report(found)),
        })?;
        print(|out| out.write_all(text.as_bytes()))?;
    }
    Ok(found.rule.doubt())
}

fn report<T: Domain>(Found { terms, offset, rule }: &Found<T>) -> String {
    let ((order, spare), index) = (rule.order_and_spare(), |i: usize| offset + i as i64);
    let (headline, noun, next) = match rule {
        Rule::Uncomputed(..) => {
            return format!("no recurrence found: the shortest fit has order {order}, and is too large to show\n");
        }
        Rule::Constant(Guess { recurrence, confirmed, .. }) => {
            let later = step(terms[terms.len() - order..].to_vec(), recurrence.coefficients()).skip(order);
            let next = later.take(if *confirmed { NEXT } else { 0 }).collect();
            (formula::constant(recurrence.coefficients()), "spare term", next)
        }
        Rule::Polynomial(recurrence) => {
            // P0 may vanish soon, and then fewer terms follow.
            let next = (1..=NEXT).rev().find_map(|count| recurrence.range(terms.len() as u64, count).ok());
            (
                formula::polynomial(&formula::integer_polynomials(recurrence, *offset)),
                "spare equation",
                next.unwrap_or_default(),
            )
        }
    };
    let modulus = if T::modulus() > 0 { format!(", modulo {}", T::modulus()) } else { String::new() };
    let verdict = match rule.is_confirmed() {
        true => format!("confirmed by {}", counted(spare as usize, noun)),
        false => format!("NOT confirmed, with {}", counted(spare.max(0) as usize, noun)),
    };
    let mut lines =
        vec![("holds", format!("for n >= {}{modulus}", index(order))), ("order", format!("{order}, {verdict}"))];
    if !next.is_empty() {
        let values = Vec::from_iter(next.iter().map(formula::number));
        let shown = (100 / (values[0].len() + 2)).clamp(1, values.len());
        lines.push(("next", format!("{} (from n = {})", values[..shown].join(", "), index(terms.len()))));
    }
    if let Rule::Constant(Guess { recurrence, confirmed: true, .. }) = rule {
        lines.extend(
            (1..=GENERATING_ORDER)
                .contains(&order)
                .then(|| ("generating", formula::generating_function(recurrence, *offset))),
        );
        let irregular = recurrence.coefficients().iter().rev().take_while(|c| **c == T::from(0)).count();
        let from = if irregular > 0 { format!(" for n >= {}", index(irregular)) } else { String::new() };
        let closed = (order <= CLOSED_ORDER).then(|| formula::closed_form(recurrence, *offset));
        lines.extend(closed.flatten().map(|text| ("closed form", text + &from)));
    }
    lines.iter().fold(headline + "\n", |text, (label, line)| text + &format!("  {label:13}{line}\n"))
}

/// Berlekamp-Massey's steps, as a table.
fn trace<T: Domain>(Found { terms, offset, .. }: &Found<T>) -> Result<String, Refusal> {
    if terms.len() > TRACED_TERMS {
        return Err(format!("--trace has a limit of {TRACED_TERMS} terms"));
    }
    let (mut guesser, shown) = (Guesser::new(), |x: &T| formula::number(&x.small()));
    let mut rows = vec![["index", "term", "discrepancy", "order", "recurrence"].map(String::from)];
    for (term, n) in terms.iter().zip(*offset..) {
        let discrepancy = guesser.push(term.clone());
        let mut coefficients = Vec::from_iter(guesser.coefficients().iter().take(12).map(shown));
        coefficients.extend((guesser.order() > 12).then(|| "...".into()));
        let (order, recurrence) = (guesser.order().to_string(), format!("({})", coefficients.join(", ")));
        rows.push([n.to_string(), formula::number(term), shown(&discrepancy), order, recurrence]);
    }
    let [a, b, c, d] = [0, 1, 2, 3].map(|column| rows.iter().map(|row| row[column].len()).max().unwrap_or(0));
    Ok(rows
        .iter()
        .map(|row| format!("{:>a$}  {:>b$}  {:>c$}  {:>d$}  {}\n", row[0], row[1], row[2], row[3], row[4]))
        .collect())
}

//! Evaluates a definition in its ring, and checks the list that came with it.

use super::Value;
use super::arguments::Sequence;
use super::sequence::{self, Arithmetic, Indices, Searched, set_modulus};
use super::terminal::{note, with_progress};
use super::text::{Given, Text};
use crate::extras::definition::{Choices, DEGREE, Defined, Fault};
use crate::extras::far_terms::Request;
use crate::extras::rule::Rule;
use crate::extras::search::{Finding, Verdict};
use crate::modint::Kind;
use crate::read::list::Terms;

pub(super) fn sequence(given: Given, text: &Text, arguments: &Sequence) -> Result<Arithmetic, Fault> {
    match set_modulus(given.definition.modulus.as_ref()) {
        Kind::Exact => searched(given, text, arguments).map(Arithmetic::Exact),
        Kind::Word | Kind::Wide => searched(given, text, arguments).map(Arithmetic::Modular),
        Kind::Big => searched(given, text, arguments).map(Arithmetic::Big),
    }
}

fn searched<T: Value>(given: Given, text: &Text, arguments: &Sequence) -> Result<Searched<T>, Fault> {
    let defined = with_progress("expanding", || defined::<T>(&given, arguments));
    if let (Some(doubt), Some(list)) = (given.doubt, &given.list) {
        let tests_rule = defined.as_ref().is_ok_and(|defined| list.values.len() > defined.rule.order().max(1));
        if !tests_rule && (defined.is_ok() || !text.is_long(list)) {
            return Err(doubt);
        }
    }
    let Defined { rule, offset, reach, notes } = defined?;
    text.note_comments(&given.definition.comments);
    if let Some(list) = given.list {
        super::terminal::notes(&list.notes);
        Indices::of(&list, arguments.offset);
    }
    notes.iter().for_each(|text| note(text));
    let terms = match &rule {
        Rule::Constant(recurrence) => recurrence.first_terms().to_vec(),
        Rule::PolynomialCoefficients(recurrence) => recurrence.terms.clone(),
        Rule::Polynomial(values) => values.clone(),
    };
    Ok(Searched {
        terms,
        indices: Indices { offset, step: 1 },
        finding: Finding::new(Verdict::Confirmed, Some(rule)),
        given: Some(sequence::Given::Definition { understood: given.definition.understood, reach }),
    })
}

/// The definition's sequence, if it has every term of the list.
fn defined<T: Value>(
    Given { definition, list, report, .. }: &Given,
    arguments: &Sequence,
) -> Result<Defined<T>, Fault> {
    let offset = arguments.offset.or(list.as_ref().and_then(|list| list.offset));
    let first_values = list.as_ref().map_or(vec![], |list| list.values.first(DEGREE));
    let choices = Choices { list: &first_values, offset: offset.unwrap_or(0), name: arguments.of.as_deref() };
    let mut defined = definition.statements.rule::<T>(choices)?;
    if let Some(report) = report {
        defined = report.restored(defined)?;
    }
    let first = defined.offset;
    let Some(Terms { values, step, .. }) = list else {
        let is_moved = offset.is_some_and(|offset| offset != first);
        return match is_moved {
            true => {
                Err(definition.span.fault(format!("starts at index {first}, whatever --offset says; leave that out")))
            }
            false => Ok(defined),
        };
    };
    let start = offset.unwrap_or(if definition.names_values() { first.max(0) } else { 0 });
    let listed: Vec<T> = values.clone().converted().map_err(Fault::new)?;
    let request = Request::terms(start - first, listed.len());
    if *step != 1 || !request.by(defined.rule.clone()).is_ok_and(|terms| terms.eq(listed)) {
        return Err(definition.span.fault("is a rule that the list does not obey; correct one of them"));
    }
    Ok(defined)
}

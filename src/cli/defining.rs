//! Evaluates a definition in its ring, and checks the list that came with it.

use super::Value;
use super::arguments::Sequence;
use super::formula::number;
use super::sequence::{self, Arithmetic, Indices, Searched, set_modulus};
use super::terminal::{notes, with_progress};
use crate::extras::definition::{Choices, DEGREE, Defined, Fault};
use crate::extras::far_terms::Request;
use crate::extras::rule::Rule;
use crate::extras::search::Finding;
use crate::modint::Kind;
use crate::read::{Definition, Given, List};

pub(super) fn sequence(given: &Given, arguments: &Sequence) -> Result<Arithmetic, Fault> {
    if arguments.coeffs.is_some() || arguments.degree.is_some() {
        let cause = "is a formula, which takes neither --coeffs nor --degree; put `#` before it, or leave those out";
        return Err(given.definition.statements.span.fault(cause));
    }
    match set_modulus(given.definition.modulus.as_ref()) {
        Kind::Exact => searched(given, arguments).map(Arithmetic::Exact),
        Kind::Word | Kind::Wide => searched(given, arguments).map(Arithmetic::Modular),
        Kind::Big => searched(given, arguments).map(Arithmetic::Big),
    }
}

fn searched<T: Value>(given: &Given, arguments: &Sequence) -> Result<Searched<T>, Fault> {
    let Defined { rule, offset, reach, notes: on_rules } =
        with_progress("expanding", || defined::<T>(given, arguments))?;
    notes(&given.definition.notes);
    if let Some(list) = &given.definition.list {
        notes(&list.notes);
        Indices::of(list, arguments.offset);
    }
    notes(&on_rules);
    let terms = match &rule {
        Rule::Constant(recurrence) => recurrence.first_terms().to_vec(),
        Rule::PolynomialCoefficients(recurrence) => recurrence.terms.clone(),
        Rule::Polynomial(values) => values.clone(),
    };
    Ok(Searched {
        finding: Finding::confirmed(rule, terms.len()),
        terms,
        indices: Indices { offset, step: 1 },
        given: Some(sequence::Given::Definition { understood: given.definition.understood.clone(), reach }),
    })
}

/// The definition's sequence, if it has every term of the list.
fn defined<T: Value>(Given { definition, report, .. }: &Given, arguments: &Sequence) -> Result<Defined<T>, Fault> {
    let offset = arguments.offset.or(definition.offset);
    let first_values = definition.list.as_ref().map_or(vec![], |list| list.values.first(DEGREE));
    let choices = Choices { list: &first_values, offset: offset.unwrap_or(0), name: arguments.of.as_deref() };
    let mut defined = definition.statements.rule::<T>(choices)?;
    if let Some(report) = report {
        defined = report.restored(defined)?;
    }
    let first = defined.offset;
    match &definition.list {
        Some(list) => {
            let start = offset.unwrap_or(if definition.names_values() { first.max(0) } else { 0 });
            check_list(definition, &defined, list, start).map_err(|cause| definition.statements.span.fault(cause))?;
        }
        None if offset.is_some_and(|offset| offset != first) => {
            let cause = format!("starts at index {first}, whatever the offset says; leave that out");
            return Err(definition.statements.span.fault(cause));
        }
        None => {}
    }
    Ok(defined)
}

/// Says why the rule does not have the list's terms from index `start` on, if it does not.
fn check_list<T: Value>(definition: &Definition, defined: &Defined<T>, list: &List, start: i64) -> Result<(), String> {
    // A short list may be a stray number, such as the 1 of `a(0) = 1,1`, and agree by chance.
    if definition.names_values() && list.values.len() <= defined.rule.order().max(1) {
        return Err("has named values, and a bare list too; name each first value".into());
    }
    if list.step != 1 {
        return Err(format!("has a list whose indices rise by {}; give a term for each index", list.step));
    }
    let listed = list.values.clone().converted::<T>().map_err(|cause| format!("has a list in which {cause}"))?;
    let own = Request::terms(start - defined.offset, listed.len()).by(defined.rule.clone());
    let own =
        own.map_err(|_| format!("does not reach every term of the list from index {start} on; check --offset"))?;
    match own.zip(listed).zip(start..).find(|((own, listed), _)| own != listed) {
        Some(((own, listed), index)) => Err(format!(
            "gives {} at index {index}, where the list has {}; correct one of them, or put `#` before the formula",
            number(&own),
            number(&listed)
        )),
        None => Ok(()),
    }
}

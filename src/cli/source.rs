//! From the arguments to a sequence with its rule, in the arithmetic that they ask for.

use super::arguments::Sequence;
use super::formula::number;
use super::input;
use super::sequence::{Arithmetic, Given, Indices, Searched, set_modulus};
use super::terminal::{counted, notes, with_progress};
use super::{Refusal, Value, defining, guessing, run};
use crate::extras::rule::Rule;
use crate::extras::search::Finding;
use crate::modint::Kind;
use crate::read::{self, List, Reading};
use crate::{Error, Recurrence};

/// Reads the input, finds or takes its rule, and notes whatever looks wrong.
pub(super) fn find(arguments: &Sequence) -> Result<Arithmetic, Refusal> {
    guessing::check_limits(arguments)?;
    if !arguments.run.program.is_empty() {
        return run::sequence(arguments);
    }
    let bytes = input::bytes(&arguments.text, arguments.file.as_deref(), "terms")?;
    let reading = read::sequence(&bytes, arguments.modulus.as_ref());
    let terms = match reading.map_err(|refusal| input::with_file_hint(refusal, &arguments.text))? {
        Reading::List(terms) => terms,
        Reading::Definition(given) => {
            return defining::sequence(&given, arguments).map_err(|fault| given.refusal(fault));
        }
    };
    drop(bytes);
    if arguments.of.is_some() {
        return Err("--of needs coupled rules".into());
    }
    notes(&terms.notes);
    let indices = Indices::of(&terms, arguments.offset);
    let Some(coefficients) = &arguments.coeffs else { return guessing::sequence(terms, indices, arguments) };
    match set_modulus(arguments.modulus.as_ref()) {
        Kind::Exact => with_coefficients(terms, indices, coefficients).map(Arithmetic::Exact),
        Kind::Word | Kind::Wide => with_coefficients(terms, indices, coefficients).map(Arithmetic::Modular),
        Kind::Big => with_coefficients(terms, indices, coefficients).map(Arithmetic::Big),
    }
}

fn with_coefficients<T: Value>(terms: List, indices: Indices, coefficients: &str) -> Result<Searched<T>, Refusal> {
    let coefficients: Vec<T> = read::list(&input::text_or_file(coefficients)?)
        .inspect(|list| notes(&list.notes))
        .and_then(|list| list.values.converted())
        .map_err(|cause| format!("in --coeffs, {cause}"))?;
    let terms: Vec<T> = terms.values.converted()?;
    with_progress("checking", || T::check_terms(&terms, &coefficients)).map_err(|error| match error {
        Error::Contradiction { index } => {
            format!("a({}) = {} contradicts --coeffs", indices.at(index), number(&terms[index]))
        }
        _ => {
            let order = counted(coefficients.len(), "value");
            format!("--coeffs has {order}, so as many terms are needed, not {}", terms.len())
        }
    })?;
    let finding = Finding::confirmed(Rule::Constant(Recurrence::of(&terms, coefficients)), terms.len());
    Ok(Searched { terms, indices, finding, given: Some(Given::Coefficients) })
}

//! From clauses to what they state.

use super::clause::{Clause, ClauseKind};
use super::constants::Constants;
use super::{cases, looped, modulus, runs, signs, statements};
use crate::extras::definition::{Fault, Span, Statements, Work};
use crate::extras::exact::UBig;
use crate::read::list::List;

pub(crate) struct Definition {
    pub(crate) statements: Statements,
    /// That of the text, or else that of `--mod`.
    pub(crate) modulus: Option<UBig>,
    /// The text as it was understood.
    pub(crate) understood: String,
    /// Its first values, or terms that test it.
    pub(crate) list: Option<List>,
    /// The index of the first term, if the text states one or its list has indices.
    pub(crate) offset: Option<i64>,
    pub(crate) notes: Vec<String>,
}

/// The first `≡`, which is an `=` only under a modulus.
fn congruence(text: &str, clauses: &[Clause]) -> Option<Span> {
    let mut signs =
        clauses.iter().flat_map(|clause| clause.sides().windows(2)).map(|pair| pair[0].span.up_to(pair[1].span));
    signs.find(|sign| text.get(sign.start..sign.end).is_some_and(|sign| sign.contains('≡') || sign.contains("\\equiv")))
}

impl Definition {
    /// `option` is the value of `--mod`.
    pub(super) fn of(text: &str, clauses: Vec<Clause>, option: Option<&UBig>) -> Result<Self, Fault> {
        let work = &mut Work::new();
        let main =
            clauses.iter().find(|clause| clause.is_rule()).or(clauses.iter().find(|clause| !clause.sides().is_empty()));
        let span = main.or(clauses.first()).map_or(Span::default(), |clause| clause.span);
        let congruence = congruence(text, &clauses);
        // A loop's bound is ignored, whatever it names.
        clauses.iter().filter(|clause| !clause.is_loop()).try_for_each(statements::check_meaning)?;
        let mut clauses = modulus::attached(cases::written_out(clauses)?)?;
        let constants = Constants::taken_from(&mut clauses, option, work)?;
        let clauses = looped::as_ranges(clauses, work).map_err(|fault| fault.at(span))?;
        let is_said =
            |clause: &&Clause| !clause.parts.is_empty() && clause.kind != ClauseKind::List && !clause.is_loop();
        let said = Vec::from_iter(clauses.iter().filter(is_said).map(Clause::to_string));
        let clauses = runs::written_out(clauses, work).map_err(|fault| fault.at(span))?;
        let mut statements = Statements::of(&clauses, span, work).map_err(|fault| fault.at(span))?;
        let modulus = modulus::settled(&clauses, &mut statements, option, work)?;
        statements.own_modulus.iter().try_for_each(|modulus| signs::check(&clauses, modulus, work))?;
        constants.check_all_are_used()?;
        if let (Some(sign), None) = (congruence, &modulus) {
            return Err(sign.fault("needs a modulus; add one such as `(mod 7)`, or --mod"));
        }
        let opening = if statements.series.is_some() { "the series " } else { "" };
        let understood = opening.to_string() + &said.join(", ");
        Ok(Self { statements, modulus, understood, list: None, offset: None, notes: vec![] })
    }

    /// Whether it names first values, so that a bare list can only test it.
    pub(crate) fn names_values(&self) -> bool {
        self.statements.series.is_none() && !self.statements.takes_list()
    }
}

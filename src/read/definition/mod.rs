//! A sequence as people type it: a rule with first values, coupled rules, a formula, or a generating function.
//!
//! | Step | Files |
//! |---|---|
//! | Text to tokens | `raised`, `tokens`, `spellings`, `numeral`, `code`, `lost_subscripts`, `names` |
//! | Tokens to a `clause` for each line | `grammar/` |
//! | Which lines make the definition, and which a list | `lines` |
//! | What each clause is for | `cases`, `constants`, `looped`, `runs`, `statements`, `modulus` |

mod cases;
mod clause;
mod code;
mod constants;
mod grammar;
mod lines;
mod looped;
mod lost_subscripts;
mod modulus;
mod names;
pub(crate) mod numeral;
mod raised;
mod runs;
mod spellings;
mod statements;
#[cfg(test)]
mod tests;
mod tokens;

pub(crate) use lines::{Rest, Title};
pub(crate) use modulus::MODULUS_BITS;

use crate::extras::definition::{Fault, Span, Statements, Work, with_room};
use crate::extras::exact::{Rational, UBig};
use clause::{Clause, ClauseKind};
use constants::Constants;

/// The longest definition. A longer text can only be a list, with a rule among its first bytes.
const BYTES: usize = 4_000_000;
const TOKENS: usize = 2_000_000;
const FIRST_BYTES: usize = 50_000;

/// A text that holds a formula.
pub(crate) struct Formulas {
    pub(crate) definition: Result<Definition, Fault>,
    pub(crate) rest: Option<Rest>,
    pub(crate) title: Title,
}

pub(crate) struct Definition {
    pub(crate) statements: Statements,
    /// That of the text, or else that of `--mod`.
    pub(crate) modulus: Option<UBig>,
    /// Its first line with a formula.
    pub(crate) span: Span,
    pub(crate) comments: Vec<Span>,
    /// The text as it was understood.
    pub(crate) understood: String,
}

/// Parses any text, given the value of `--mod`. `None` says that it holds no formula.
pub(crate) fn parse(text: &str, modulus: Option<&UBig>) -> Option<Formulas> {
    let parsed = if text.len() > BYTES { first_bytes(text) } else { text };
    // A formula has a variable.
    parsed.find(char::is_alphabetic)?;
    with_room::<Rational, _>(|| formulas(parsed, text.len(), modulus))
}

fn first_bytes(text: &str) -> &str {
    (0..=FIRST_BYTES).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}

/// The same for the start of a text that has `len` bytes.
fn formulas(text: &str, len: usize, modulus: Option<&UBig>) -> Option<Formulas> {
    let levelled = raised::levelled(text);
    let (mut tokens, comments) = tokens::scanned(&levelled);
    if tokens.len() > TOKENS {
        return formulas(first_bytes(text), len, modulus);
    }
    tokens = lost_subscripts::restored(code::untyped(&tokens));
    tokens = names::classified(&tokens);
    let lines = match grammar::lines(&tokens) {
        Ok(lines) => lines,
        Err(fault) => {
            let title = Title { spans: Vec::from_iter(fault.span), least: usize::MAX };
            return Some(Formulas { definition: Err(fault), rest: None, title });
        }
    };
    let header = lines.iter().flat_map(|line| &line.clauses).find(|clause| clause.kind == ClauseKind::Loop);
    let header = header.map(|header| header.span);
    let lines::Parts { clauses, mut rest, title } = lines::parts(lines)?;

    let span = title.spans[0];
    let mut definition = clauses.and_then(|clauses| Definition::new(clauses, span, comments, modulus));
    if let Some(sign) = tokens.iter().find(|token| ["≡", "\\equiv"].contains(&token.text))
        && definition.as_ref().is_ok_and(|definition| definition.modulus.is_none())
    {
        definition = Err(sign.span.fault("needs a modulus; add one such as `(mod 7)`, or --mod"));
    }
    if text.len() < len {
        let too_long = format!("starts a definition that is past the limit of {BYTES} bytes, or of {TOKENS} tokens");
        match rest.as_mut().filter(|rest| rest.ends_text).and_then(|rest| rest.spans.last_mut()) {
            Some(list) => list.end = len,
            None => definition = Err(span.fault(too_long)),
        }
    }
    // Whatever else is wrong with a program, its first keyword says more.
    if let Some(code) = code::keyword(&tokens, header) {
        if definition.is_err() || code::control(&tokens, header).is_some() {
            definition = Err(code.clone());
        }
        rest.iter_mut().for_each(|rest| rest.doubt = Some(code.clone()));
    }
    Some(Formulas { definition, rest, title })
}

impl Definition {
    fn new(clauses: Vec<Clause>, span: Span, comments: Vec<Span>, option: Option<&UBig>) -> Result<Self, Fault> {
        let work = &mut Work::new();
        clauses.iter().try_for_each(statements::check_meaning)?;
        let mut clauses = modulus::attached(cases::written_out(clauses)?)?;
        let constants = Constants::taken_from(&mut clauses, option, work)?;
        let clauses = looped::as_ranges(clauses, work).map_err(|fault| fault.at(span))?;
        let said = Vec::from_iter(clauses.iter().filter(|clause| !clause.parts.is_empty()).map(Clause::to_string));
        let clauses = runs::written_out(clauses, work).map_err(|fault| fault.at(span))?;
        let mut statements = Statements::of(&clauses, span, work).map_err(|fault| fault.at(span))?;
        let modulus = modulus::settled(&clauses, &mut statements, option, work)?;
        constants.check_all_are_used()?;
        let opening = if statements.series.is_some() { "the series " } else { "" };
        Ok(Self { statements, modulus, span, comments, understood: opening.to_string() + &said.join(", ") })
    }

    /// Whether it names first values, so that a bare list can only test it.
    pub(crate) fn names_values(&self) -> bool {
        self.statements.series.is_none() && !self.statements.takes_list()
    }
}

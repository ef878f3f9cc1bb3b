//! Where a bare list starts and ends. What it holds is left to the reader of lists.

use super::input::{Input, Parsed};
use crate::extras::definition::Expression;
use crate::read::definition::clause::Clause;
use crate::read::tokens::Kind::*;
use crate::read::tokens::Token;
use winnow::Parser;
use winnow::error::EmptyError;
use winnow::stream::Stream;

pub(super) const LOST_POWER: &str =
    "could be a factor, a power or a first value; put a `*`, a `^` or a comma before it";

/// The deepest brackets in a list, as in `([(0, 1), (1, 1)])`.
const NESTED: usize = 3;

#[derive(Clone, Copy, Default)]
struct Extent {
    tokens: usize,
    numbers: usize,
}

/// The longest start of the tokens that has numbers and marks but no arithmetic, and that ends at a parting.
fn extent(tokens: &[Token]) -> Option<Extent> {
    let mut found = None;
    let mut seen = Extent::default();
    let mut depth = 0;
    while let [token, rest @ ..] = &tokens[seen.tokens..] {
        let follows_value = seen.tokens > 0 && tokens[seen.tokens - 1].kind.ends_operand();
        let is_sign = rest.first().is_some_and(|next| next.kind == Number && (!next.is_spaced || !follows_value));
        match token.kind {
            Number => seen.numbers += 1,
            Plus | Minus if is_sign && (token.is_spaced || !follows_value) => {}
            Open if !follows_value && depth < NESTED => depth += 1,
            Close if depth > 0 => depth -= 1,
            Newline if depth > 0 => {}
            Over | Comma | Stop | Dots if seen.numbers > 0 => {}
            _ => break,
        }
        seen.tokens += 1;
        let can_end = matches!(token.kind, Number | Close | Dots) && depth == 0;
        let is_parted = tokens.get(seen.tokens).is_none_or(|next| match next.kind {
            Otherwise => false,
            kind => kind.is_parting() || kind == Number && next.is_spaced && seen.numbers > 1,
        });
        if can_end && seen.numbers > 0 && is_parted {
            found = Some(seen);
        }
    }
    found
}

fn list<'a>(is_wanted: impl Fn(Extent) -> bool) -> impl Parser<Input<'a>, (), EmptyError> {
    move |input: &mut Input<'a>| {
        let extent = extent(input).filter(|&extent| is_wanted(extent)).ok_or(EmptyError)?;
        input.next_slice(extent.tokens);
        Ok(())
    }
}

/// A list of at least this many numbers.
pub(super) fn of_at_least<'a>(numbers: usize) -> impl Parser<Input<'a>, (), EmptyError> {
    list(move |extent| extent.numbers >= numbers)
}

/// Whether one number is all that is left of the text.
fn is_last_number(rest: &[Token]) -> bool {
    let [first, after @ ..] = rest else { return false };
    first.kind == Number && after.iter().all(|end| matches!(end.kind, Stop | Newline))
}

/// A list that only a space parts from a factor. One number may be another factor, unless the text ends with it.
pub(super) fn after_factor(input: &mut Input) -> Parsed<()> {
    let ends_text = is_last_number(input);
    let starts_with_number = input.first().is_some_and(|next| next.kind == Number);
    if starts_with_number { list(|extent| extent.tokens > 1 || ends_text).parse_next(input) } else { Err(EmptyError) }
}

/// Why the list that starts `rest` may belong to the formula that ends `before`.
pub(super) fn doubt(formula: Option<&Clause>, before: &[Token], rest: &[Token]) -> Option<&'static str> {
    // A formula that names no earlier term needs no first value.
    let sides = formula.map_or(&[][..], Clause::sides);
    let is_explicit = !sides.is_empty() && sides.iter().flat_map(Expression::general_terms).count() < 2;
    let is_group = rest[0].kind == Number && rest[0].text.len() == 3;
    match before {
        [.., number, comma] if number.kind == Number && comma.text == "," && is_group && !rest[0].is_spaced => {
            Some("could be first values, or the thousands of a number; write `1000`, or put a space after the comma")
        }
        [.., number] if number.kind == Number && is_group && rest[0].text.starts_with('0') => {
            Some("could be first values, or the thousands of a number; write `1000`, with no space")
        }
        [.., last] if last.kind.ends_operand() && is_explicit && is_last_number(rest) => Some(LOST_POWER),
        [.., sign, number] if matches!(sign.kind, Plus | Minus) && sign.is_spaced && !number.is_spaced => {
            let cause = "could start with the signed number before it; put a comma or a line break before the list";
            (number.kind == Number).then_some(cause)
        }
        _ => None,
    }
}

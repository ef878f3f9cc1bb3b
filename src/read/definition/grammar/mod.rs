//! From tokens to lines of clauses.
//!
//! The grammar takes any text. A line that it cannot read whole keeps the place where it stopped, and the pieces that
//! it could read, since those show whether the line holds a formula.

mod clauses;
mod expressions;
mod input;
mod lists;
mod loops;

use super::code::has_loop;
use super::spellings::Kind::*;
use super::tokens::Token;
use crate::extras::definition::{Fault, Span};
use crate::read::definition::clause::Clause;
use input::{DEPTH, Input, State, span_of};
use winnow::Parser;
use winnow::combinator::opt;
use winnow::stream::Stream;

/// How often the grammar may go over each token, on average, as it tries one production after another.
const PASSES: usize = 12;

/// One line, or several that a formula or a bracket joins.
pub(super) struct Line {
    pub(super) span: Span,
    pub(super) clauses: Vec<Clause>,
    pub(super) fault: Option<Fault>,
}

/// Why the grammar stops after `read`, at the first of `rest`.
fn stop(read: &[Token], rest: &[Token]) -> Fault {
    let Some(token) = rest.first().filter(|token| token.kind != Newline) else {
        return read[read.len() - 1].span.fault("has nothing after it; complete the formula, or remove this");
    };
    token.span.fault(match (token.kind, token.text) {
        (Unknown, "(" | "[" | "{" | "\\{") => "is not closed; add its closing bracket",
        (Unknown, ")" | "]" | "}" | "\\}") => "closes no bracket; remove it, or add the opening one",
        (Unknown, "\\begin") => "is not read; write a matrix as coupled rules, and one rule on each line",
        (Unknown, _) => "has no place in a linear rule or a rational generating function",
        _ => "cannot stand here; write a rule as `a(n) = 2*a(n-1) + n, a(0) = 1`",
    })
}

/// Whatever can be read in the rest of a line.
fn pieces(input: &mut Input) -> Vec<Clause> {
    let mut pieces = vec![];
    while input.first().is_some_and(|next| next.kind != Newline) {
        match opt(clauses::clause).parse_next(input) {
            Ok(Some(clauses)) => pieces.extend(clauses),
            _ => drop(input.next_token()),
        }
    }
    pieces
}

pub(super) fn lines<'a>(tokens: &'a [Token<'a>]) -> Result<Vec<Line>, Fault> {
    let budget = PASSES * tokens.len() + DEPTH.pow(3);
    let mut input = Input { input: tokens, state: State { budget, is_program: has_loop(tokens), ..State::default() } };
    let mut lines = vec![];
    while !input.is_empty() {
        let start = input.input;
        input.state.left = start.len();
        let mut clauses = clauses::several(&mut input).unwrap_or_default();
        let mut fault = None;
        if input.first().is_some_and(|next| next.kind != Newline) {
            let (read, rest) = start.split_at(start.len() - input.state.left);
            fault = Some(stop(read, rest));
            clauses.extend(pieces(&mut input));
        }
        input.next_token();
        let span = span_of(&start[..start.len() - input.len()]);
        if input.state.budget == 0 {
            return Err(span.fault(format!("is past the limit on brackets, which is {DEPTH} deep; use fewer")));
        }
        lines.push(Line { span, clauses, fault });
    }
    Ok(lines)
}

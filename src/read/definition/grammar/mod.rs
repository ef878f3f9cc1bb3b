//! From tokens to clauses.

mod clauses;
mod expressions;
mod input;
mod lists;
mod loops;

use crate::extras::definition::{Expression, Fault};
use crate::read::definition::clause::{Clause, ClauseKind};
use crate::read::tokens::Kind::*;
use crate::read::tokens::Token;
use input::{DEPTH, span_of};
use winnow::Parser;
use winnow::stream::Stream;

/// Why the grammar stops after `read`, at the first of `rest`.
fn stop(read: &[Token], rest: &[Token]) -> Fault {
    let Some(token) = rest.first().filter(|token| token.kind != Newline) else {
        return read[read.len() - 1].span.fault("has nothing after it; complete the formula, or remove this");
    };
    token.span.fault(match (token.kind, token.text) {
        (Unknown, "(" | "[" | "{" | "\\{") => "is not closed; add its closing bracket",
        (Unknown, ")" | "]" | "}" | "\\}") => "closes no bracket; remove it, or add the opening one",
        (Unknown, "\\begin") => "is not read; write a matrix as coupled rules, and one rule on each line",
        (Unknown | Quote | Arrow | Ornament, _) => {
            "has no place in a linear rule or a rational generating function; remove it, or put `#` before a title"
        }
        _ => "cannot stand here; write a rule as `a(n) = 2*a(n-1) + n, a(0) = 1`",
    })
}

/// The clauses, with a stop at the end of each line.
pub(super) fn clauses<'a>(tokens: &'a [Token<'a>]) -> Result<Vec<Clause>, Fault> {
    if let Some(remark) = tokens.iter().find(|token| token.kind == Remark) {
        return Err(remark.span.fault("could be a division that rounds, or a comment; start a comment with `#`"));
    }
    let mut input = input::over(tokens);
    let mut clauses = vec![];
    while !input.is_empty() {
        let start = input.input;
        input.state.left = start.len();
        clauses.extend(clauses::several(&mut input).unwrap_or_default());
        if input.state.budget == 0 {
            return Err(start[0]
                .span
                .fault(format!("starts a line that is past the limit of {DEPTH} nested brackets; use fewer")));
        }
        if input.next_token().is_some_and(|next| next.kind != Newline) {
            let (read, rest) = start.split_at(start.len() - input.state.left);
            return Err(stop(read, rest));
        }
        let span = span_of(&start[..start.len() - input.len()]);
        clauses.push(Clause { kind: ClauseKind::Stop, parts: vec![], span });
    }
    Ok(clauses)
}

/// The one expression that the tokens make, if they do.
pub(super) fn expression<'a>(tokens: &'a [Token<'a>]) -> Option<Expression> {
    let mut input = input::over(tokens);
    expressions::sum(&mut input).ok().filter(|_| input.is_empty())
}

/// The header of a loop that counts up by 1, if that starts the tokens, and the tokens after it.
pub(super) fn loop_header<'a>(tokens: &'a [Token<'a>]) -> Option<(Clause, &'a [Token<'a>])> {
    let mut input = input::over(tokens);
    let header = clauses::spanned(loops::header).parse_next(&mut input).ok()?;
    Some((header, input.input))
}

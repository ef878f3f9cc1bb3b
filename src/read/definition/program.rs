//! The one program that is read: constants and first values, and then one loop round the rules.
//!
//! It is read only where the language and the mathematics cannot differ, so it may hold only the few things
//! that are listed here. Anything else is refused as code.

use super::clause::{Clause, ClauseKind};
use super::grammar;
use crate::extras::definition::{Fault, Span};
use crate::read::page::code::{is_type, not_read, refusal};
use crate::read::tokens::Kind::*;
use crate::read::tokens::Token;

/// The most words in a type, as in `static const unsigned long long`.
const TYPE_WORDS: usize = 5;

/// The tokens without the types of constants and counters. Any other type stays, to be refused.
pub(super) fn untyped<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let mut out = vec![];
    let mut rest = tokens;
    while let [first, after @ ..] = rest {
        let words = rest.iter().take(TYPE_WORDS).take_while(|token| is_type(token.text)).count();
        rest = match &rest[words..] {
            [name, colon, type_name, more @ ..] if words > 0 && colon.text == ":" && is_type(type_name.text) => {
                out.push(Token { kind: Symbol, ..*name });
                more
            }
            named @ [_, equals, ..] if words > 0 && equals.kind == Equals => named,
            _ => {
                out.push(*first);
                after
            }
        };
    }
    out
}

/// Code has no product without a `*`, so a letter after a number is its type, as in `2L`.
pub(super) fn without_suffixes(mut tokens: Vec<Token>) -> Vec<Token> {
    tokens.dedup_by(|letter, number| {
        number.kind == Number && !letter.is_spaced && matches!(letter.text, "L" | "u" | "U")
    });
    tokens
}

/// Refuses the first token that is no part of a sum of products, or that means something else in code.
fn check_tokens(tokens: &[Token]) -> Result<(), Fault> {
    for (at, token) in tokens.iter().enumerate() {
        let is_doubled = tokens.get(at + 1).is_some_and(|next| next.text == token.text && !next.is_spaced);
        let what = match (token.kind, token.text.as_bytes()) {
            (Number, [b'0', b'0'..=b'9', ..]) => "is an octal number in code",
            (Number, _) if token.text.contains(['.', '-']) => "is a float, which code rounds",
            (Over, _) => "rounds in code",
            (Remark, _) => "rounds in Python, and starts a comment in C",
            (Power, b"^") => "is XOR in code",
            (Symbol | Sequence, _) if is_type(token.text) => "is part of a cast or a declaration, which is not read",
            (Plus | Minus, _) if is_doubled => return Err(not_read(token.span.through(tokens[at + 1].span))),
            (Number | Symbol | Sequence | Subscript | Plus | Minus | Times | Power | Percent | Reduces, _) => continue,
            (_, b"(" | b")" | b"[" | b"]" | b"=" | b"," | b";" | b"\n") => continue,
            _ => return Err(not_read(token.span)),
        };
        return Err(refusal(token.span, what));
    }
    Ok(())
}

/// The indentation of the line that holds this place.
fn indentation(text: &str, at: usize) -> usize {
    let line = text[..at].rsplit('\n').next().unwrap_or_default();
    line.len() - line.trim_start().len()
}

/// The body of a loop, and what comes after it. `rest` follows its header.
fn body<'a, 'b>(text: &str, header: Span, rest: &'b [Token<'a>]) -> (&'b [Token<'a>], &'b [Token<'a>]) {
    let rest = &rest[rest.iter().take_while(|token| matches!(token.kind, Remark | Newline)).count()..];
    let (inside, is_end): (_, &dyn Fn(&Token) -> bool) = match rest.first().map(|token| token.text) {
        Some("{") => (&rest[1..], &|token| token.text == "}"),
        Some(":") => (&rest[1..], &|token| {
            token.kind == Newline && indentation(text, token.span.start) <= indentation(text, header.start)
        }),
        _ => (rest, &|token| token.text == ";"),
    };
    let end = inside.iter().position(is_end).unwrap_or(inside.len());
    (&inside[..end], inside.get(end + 1..).unwrap_or_default())
}

/// The assignments among these tokens. `is_wanted` says which may stand there.
fn statements(tokens: &[Token], is_wanted: impl Fn(&Clause) -> bool) -> Result<Vec<Clause>, Fault> {
    check_tokens(tokens)?;
    let clauses = grammar::clauses(tokens).map_err(|fault| fault.span.map_or(fault, not_read))?;
    match clauses.iter().find(|clause| clause.kind != ClauseKind::Stop && !is_wanted(clause)) {
        Some(other) => Err(not_read(other.span)),
        None => Ok(clauses),
    }
}

/// The clauses of a program whose first sign of code is `mark`, with the loop's header among them.
pub(super) fn clauses(text: &str, tokens: &[Token], mark: Span) -> Result<Vec<Clause>, Fault> {
    let at = tokens.iter().position(|token| token.span.start == mark.start && token.text == "for");
    let (before, from_loop) = tokens.split_at(at.ok_or_else(|| not_read(mark))?);
    let no_header = || refusal(mark, "starts a kind of loop that is not read");
    let (header, rest) = grammar::loop_header(from_loop).ok_or_else(no_header)?;
    let (inside, after) = body(text, header.span, rest);

    let counter = header.parts[0].node.clone();
    let counts = |clause: &Clause| clause.walk().any(|part| part.node == counter);
    let is_reduction = |clause: &Clause| clause.kind == ClauseKind::Modulus;
    let sets_term = |clause: &Clause| clause.is_rule() && clause.parts[0].walk().any(|part| part.node == counter);
    let set_up = statements(before, |clause| (!clause.named().is_empty() || is_reduction(clause)) && !counts(clause))?;
    let rules = statements(inside, |clause| sets_term(clause) || is_reduction(clause))?;
    if let Some(first) = after.iter().find(|token| token.kind != Newline && token.text != ";") {
        return Err(refusal(first.span, "starts a statement after the loop, which is not read"));
    }
    if !rules.iter().any(sets_term) {
        return Err(refusal(header.span, "is a loop that sets no term"));
    }
    Ok([set_up, vec![header], rules].concat())
}

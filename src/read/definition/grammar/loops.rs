//! The header of a loop that counts up by 1, in C, Java, Python or Rust.

use super::expressions::{sum, symbol};
use super::input::{Input, Parsed, nested, next_if, token};
use crate::extras::definition::{Expression, Node};
use crate::read::definition::clause::ClauseKind;
use crate::read::tokens::Kind::*;
use crate::read::tokens::Token;
use winnow::Parser;
use winnow::combinator::{alt, delimited, empty, opt, preceded, repeat, terminated};
use winnow::error::EmptyError;

/// The counter, its first value, and the names in its upper bound.
struct Header {
    counter: Expression,
    start: Expression,
    bound: Vec<Expression>,
}

fn text<'a>(wanted: &'static str) -> impl Parser<Input<'a>, Token<'a>, EmptyError> {
    next_if(move |token| token.text == wanted)
}

/// The names in a bound such as `n + 1`, `w.size()` or `min(n, m)`. Its value plays no part.
fn bound(input: &mut Input) -> Parsed<Vec<Expression>> {
    let name = next_if(|token| matches!(token.kind, Symbol | Sequence));
    let name = name.map(|name| vec![Expression::leaf(Node::Symbol(name.text.into()), name.span)]);
    let other =
        next_if(|token| matches!(token.kind, Number | Subscript) || token.kind.is_operator() || token.text == ".")
            .value(vec![]);
    let arguments = |input: &mut Input| {
        let inside = repeat(0.., alt((bound, text(",").value(vec![])))).map(|all: Vec<_>| all.concat());
        nested(input, delimited(text("("), inside, text(")")))
    };
    repeat(1.., alt((name, other, arguments))).map(|all: Vec<_>| all.concat()).parse_next(input)
}

/// `(i = 2; i <= n; i++)`, whose type is gone already.
fn in_c(input: &mut Input) -> Parsed<Header> {
    let (counter, start) =
        (delimited(text("("), symbol, token(Equals)), terminated(sum, text(";"))).parse_next(input)?;
    let below = next_if(|token| matches!(token.kind, Less | AtMost) || token.text == "!=");
    let rising = (terminated(bound, below), bound);
    let falling = (terminated(bound, alt((token(Greater), token(AtLeast)))), bound).map(|(high, low)| (low, high));
    let (low, high) = terminated(alt((rising, falling)), text(";")).parse_next(input)?;
    let step: Vec<Token> =
        terminated(repeat(2..=5, next_if(|token| token.kind != Close)), text(")")).parse_next(input)?;
    let step = String::from_iter(step.iter().map(|token| token.text));
    let counts_up =
        ["i++", "++i", "i+=1", "i=i+1"].iter().any(|shape| shape.replace('i', &counter.to_string()) == step);
    let is_bounded = low.iter().any(|name| name.node == counter.node);
    if counts_up && is_bounded { Ok(Header { counter, start, bound: [low, high].concat() }) } else { Err(EmptyError) }
}

/// `i in range(2, n + 1)` or `i in range(n)`.
fn in_python(input: &mut Input) -> Parsed<Header> {
    let counter = terminated(symbol, (text("in"), text("range"), text("("))).parse_next(input)?;
    let start = opt(terminated(sum, text(","))).parse_next(input)?;
    let bound = terminated(bound, (opt((text(","), text("1"))), text(")"))).parse_next(input)?;
    let start = start.unwrap_or(Expression::leaf(Node::Number(0.into()), counter.span));
    Ok(Header { counter, start, bound })
}

/// `i in 2..n` or `i in 2..=n`.
fn in_rust(input: &mut Input) -> Parsed<Header> {
    let range = (terminated(sum, (token(Dots), opt(token(Equals)))), opt(bound));
    let (counter, (start, bound)) = (terminated(symbol, text("in")), range).parse_next(input)?;
    Ok(Header { counter, start, bound: bound.unwrap_or_default() })
}

pub(super) fn header(input: &mut Input) -> Parsed<(ClauseKind, Vec<Expression>)> {
    let languages = alt(((in_c, empty.value(true)), (in_python, empty.value(false)), (in_rust, empty.value(true))));
    let (Header { counter, start, bound }, keeps_signs) = preceded(text("for"), languages).parse_next(input)?;
    Ok((ClauseKind::Loop { keeps_signs }, [counter, start].into_iter().chain(bound).collect()))
}

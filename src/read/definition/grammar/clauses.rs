//! Equations, ranges and first values, and the partings between them.

use super::expressions::{built, dots, modulus, number, sum, symbol, term};
use super::input::{Input, Parsed, nested, next_if, parting, span_of, token};
use super::lists;
use crate::extras::definition::{Expression, Node};
use crate::extras::exact::Rational;
use crate::read::definition::clause::{Clause, ClauseKind};
use crate::read::tokens::Kind::*;
use winnow::Parser;
use winnow::combinator::{alt, delimited, opt, peek, preceded, repeat, separated, terminated};
use winnow::error::EmptyError;

/// The most names before one equals sign.
const PARALLEL: usize = 8;
/// The fewest numbers that make a list after a name.
const LABELLED: usize = 3;

/// The clause that a production finds, with the span of all that it takes.
pub(super) fn spanned<'a>(
    production: impl Parser<Input<'a>, (ClauseKind, Vec<Expression>), EmptyError>,
) -> impl Parser<Input<'a>, Clause, EmptyError> {
    production.with_taken().map(|((kind, parts), taken)| Clause { kind, parts, span: span_of(taken) })
}

fn comma<'a>() -> impl Parser<Input<'a>, (), EmptyError> {
    next_if(|token| token.text == ",").void()
}

fn right_side(input: &mut Input) -> Parsed<Expression> {
    input.state.is_right_side = true;
    let side = sum(input);
    input.state.is_right_side = false;
    side
}

/// `a(0) = a(1) = 1`, a lone expression, or a range such as `n >= 2` or `0 <= n < 3`.
fn chain(input: &mut Input) -> Parsed<(ClauseKind, Vec<Expression>)> {
    let mut parts = vec![sum(input)?];
    let gap = |strict, loose| alt((token(strict).value(1), token(loose).value(0)));
    for (strict, loose) in [(Less, AtMost), (Greater, AtLeast)] {
        let further: Vec<(i64, Expression)> = repeat(0..=2, (gap(strict, loose), right_side)).parse_next(input)?;
        if !further.is_empty() {
            let (mut gaps, bounds): (Vec<i64>, Vec<Expression>) = further.into_iter().unzip();
            parts.extend(bounds);
            if strict == Greater {
                parts.reverse();
                gaps.reverse();
            }
            return Ok((ClauseKind::Range { gaps }, parts));
        }
    }
    let further: Vec<Expression> = repeat(0.., preceded(token(Equals), alt((right_side, dots)))).parse_next(input)?;
    parts.extend(further);
    Ok((ClauseKind::Chain, parts))
}

/// `n = 0..2`, `n = 0, 1` or `n = 2, 3, ...`.
fn counted_range(input: &mut Input) -> Parsed<(ClauseKind, Vec<Expression>)> {
    let value = |number: &Expression| number.to_string().parse::<Rational>().ok();
    let is_step = |pair: &[Expression]| value(&pair[0]).is_some_and(|first| Some(first + 1.into()) == value(&pair[1]));
    let (variable, first) = (terminated(symbol, token(Equals)), sum).parse_next(input)?;
    let next = terminated(number, alt((parting, peek(token(Dots)).void())));
    let mut listed: Vec<Expression> = repeat(0.., preceded(comma(), next)).parse_next(input)?;
    listed.insert(0, first.clone());
    let last = preceded(opt(comma()), terminated(sum, parting));
    let last = match opt(preceded((opt(comma()), token(Dots)), opt(last))).parse_next(input)? {
        _ if !listed.windows(2).all(is_step) => return Err(EmptyError),
        None if listed.len() == 1 => return Err(EmptyError),
        None => listed.pop(),
        Some(last) => last,
    };
    let parts = Vec::from_iter([first, variable].into_iter().chain(last));
    Ok((ClauseKind::Range { gaps: vec![0; parts.len() - 1] }, parts))
}

/// `a(0..2) = 0, 2, 11`, with or without brackets round the values.
fn values(input: &mut Input) -> Parsed<(ClauseKind, Vec<Expression>)> {
    let indices = delimited(token(Open), (terminated(sum, token(Dots)), sum), token(Close));
    let (name, (from, to)) = (token(Sequence), terminated(indices, token(Equals))).parse_next(input)?;
    let values = || separated(1.., terminated(sum, parting), comma());
    let values: Vec<Expression> = alt((values(), delimited(token(Open), values(), token(Close)))).parse_next(input)?;
    Ok((ClauseKind::Values(name.text.into()), [from, to].into_iter().chain(values).collect()))
}

/// A list at the start of a clause, with its label if it has one: `0, 1`, `a = [0, 1]` or `a(n) = 0, 1, 1`.
fn list(input: &mut Input) -> Parsed<(ClauseKind, Vec<Expression>)> {
    let name = alt((symbol, term.verify(|term| term.has_general_term())));
    let mark = next_if(|token| token.kind == Equals || token.text == ":");
    let array = terminated(symbol, (token(Equals), peek(next_if(|open| open.text == "[")), lists::of_at_least(1)));
    let labelled = terminated(name, (opt(mark), lists::of_at_least(LABELLED)));
    let label = alt((lists::of_at_least(1).value(None), array.map(Some), labelled.map(Some)));
    label.map(|label| (ClauseKind::List, Vec::from_iter(label))).parse_next(input)
}

/// `(mod 7)`, or `a[i] %= 7`.
fn reduction(input: &mut Input) -> Parsed<(ClauseKind, Vec<Expression>)> {
    let remainder = built(Node::Remainder, preceded(token(Reduces), sum).map(|modulus| vec![modulus]));
    let of_term = (term, remainder).map(|(term, remainder)| vec![remainder, term]);
    alt((modulus.map(|remainder| vec![remainder]), of_term)).map(|parts| (ClauseKind::Modulus, parts)).parse_next(input)
}

/// `for all n`, which sets no bound.
fn unbounded(input: &mut Input) -> Parsed<(ClauseKind, Vec<Expression>)> {
    let word = next_if(|token| matches!(token.text, "all" | "every" | "\\forall" | "∀"));
    delimited(word, symbol, parting)
        .map(|variable| (ClauseKind::Range { gaps: vec![] }, vec![variable]))
        .parse_next(input)
}

/// SymPy's `Eq(left, right)`.
fn equation(input: &mut Input) -> Parsed<(ClauseKind, Vec<Expression>)> {
    let sides = delimited((token(Equation), token(Open)), separated(2, sum, comma()), token(Close));
    sides.map(|sides| (ClauseKind::Chain, sides)).parse_next(input)
}

/// `A, B = 5, 3`, or `w[0], w[1] = 1, 4`.
fn parallel(input: &mut Input) -> Parsed<Vec<Clause>> {
    let names: Vec<Expression> = separated(2..=PARALLEL, alt((symbol, term)), comma()).parse_next(input)?;
    let values: Vec<Expression> = preceded(token(Equals), separated(names.len(), sum, comma())).parse_next(input)?;
    let equation = |(name, value): (Expression, Expression)| Clause {
        kind: ClauseKind::Chain,
        span: name.span.through(value.span),
        parts: vec![name, value],
    };
    Ok(names.into_iter().zip(values).map(equation).collect())
}

/// A word or a mark between clauses.
fn marker(input: &mut Input) -> Parsed<Vec<Clause>> {
    let word = next_if(|token| token.kind.is_parting() && !matches!(token.kind, Close | Newline)).parse_next(input)?;
    let kind = match word.kind {
        Stop => ClauseKind::Stop,
        Otherwise => ClauseKind::Otherwise,
        Series => ClauseKind::Series,
        Solver => ClauseKind::Solver,
        _ => return Ok(vec![]),
    };
    // The number after `else` is no list.
    let value = if word.kind == Otherwise { opt(spanned(chain)).parse_next(input)? } else { None };
    Ok([Clause { kind, parts: vec![], span: word.span }].into_iter().chain(value).collect())
}

/// Brackets round whole clauses, on any number of lines.
fn group(input: &mut Input) -> Parsed<Vec<Clause>> {
    let stop = |input: &mut Input| spanned(token(Newline).value((ClauseKind::Stop, vec![]))).parse_next(input);
    let lines = (several, repeat(0.., (stop, several)));
    let (mut clauses, further): (_, Vec<_>) = nested(input, delimited(token(Open), lines, token(Close)))?;
    for (stop, line) in further {
        clauses.push(stop);
        clauses.extend(line);
    }
    Ok(clauses)
}

/// One clause, or a group of them. It need not end at a parting.
pub(super) fn clause(input: &mut Input) -> Parsed<Vec<Clause>> {
    let one = spanned(alt((counted_range, values, list, reduction, equation, chain)));
    alt((spanned(unbounded).map(|clause| vec![clause]), marker, parallel, one.map(|clause| vec![clause]), group))
        .parse_next(input)
}

/// The clauses up to the end of a line or of a group, or up to the first that cannot be read.
pub(super) fn several(input: &mut Input) -> Parsed<Vec<Clause>> {
    let start = input.input;
    let mut clauses: Vec<Clause> = vec![];
    loop {
        let (before, rest) = start.split_at(start.len() - input.len());
        // With no parting and no space, only brackets can start another clause.
        let is_apart = before.last().zip(rest.first()).is_none_or(|(last, next)| {
            let is_parted = next.kind.is_parting() || last.kind.is_parting() && last.kind != Close;
            is_parted || next.kind == Open || next.is_spaced && !next.kind.is_operator()
        });
        let Some(mut next) = (if is_apart { opt(clause).parse_next(input)? } else { None }) else { return Ok(clauses) };
        if let [Clause { kind: ClauseKind::List, parts, span }] = &mut next[..] {
            let doubt = lists::doubt(clauses.last(), before, rest);
            parts.extend(doubt.map(|cause| Expression::leaf(Node::Unread(cause), *span)));
        }
        clauses.extend(next);
    }
}

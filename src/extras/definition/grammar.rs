//! From tokens to clauses.

use super::fault::{Fault, quoted};
use super::tokens::Kind::{self, *};
use super::tokens::Token;
use super::tree::{Clause, Expression, Range};
use crate::Ring;
use crate::extras::exact::Rational;
use winnow::combinator::{
    alt, cut_err, delimited, empty, eof, fail, not, opt, peek, preceded, repeat, separated, terminated,
};
use winnow::error::{ContextError, ErrMode};
use winnow::token::any;
use winnow::{ModalParser, Parser};

/// The most exponents in a tower, and the largest index.
const TOWER: usize = 8;
pub(super) const INDEX: i64 = 1_000_000_000_000_000_000;

/// The longest left side that `else` may repeat, in bytes.
const COPIED: usize = 100;

const AMBIGUOUS: &str =
    "a product after `/`, or after a number's power, can be read in two ways; add brackets, or a `*`";
const FLOOR: &str =
    "square brackets round a quotient may mean floor, which is not linear; if they do not, use round ones";
const TWO_INDICES: &str = "a term takes one index; give each state a name, such as `x[i]` and `y[i]` for `dp[i][0]` and \
                           `dp[i][1]`, or put a `*` before a factor";

type Input<'a> = &'a [Token<'a>];
/// The context is a cause to refuse the text for.
type Cause = ContextError<&'static str>;
type Parsed<T> = Result<T, ErrMode<Cause>>;

fn token<'a>(kind: Kind) -> impl ModalParser<Input<'a>, &'a str, Cause> {
    any.verify_map(move |token: Token<'a>| (token.kind == kind).then_some(token.text))
}

fn number(input: &mut Input) -> Parsed<Rational> {
    let text = token(Number).parse_next(input)?;
    cut_err(empty.verify_map(|()| text.parse().ok()).context("a number is past the limit of 100000 digits"))
        .parse_next(input)
}

/// Whether the signs before a value negate it.
fn signs(input: &mut Input) -> Parsed<bool> {
    repeat(0.., alt((token(Minus).value(true), token(Plus).value(false))))
        .fold(|| false, |all, one| all ^ one)
        .parse_next(input)
}

fn signed(is_negated: bool, value: Expression) -> Expression {
    if is_negated { Expression::Negated(value.into()) } else { value }
}

/// One part stands for itself.
fn joined(mut parts: Vec<Expression>, join: fn(Vec<Expression>) -> Expression) -> Expression {
    if parts.len() == 1 { parts.remove(0) } else { join(parts) }
}

fn bracketed(input: &mut Input) -> Parsed<Expression> {
    delimited(token(Open), sum, token(Close)).parse_next(input)
}

fn square_bracket(input: &mut Input) -> Parsed<()> {
    token(Open).verify(|text: &str| text == "[").void().parse_next(input)
}

/// Brackets that are no index. Older texts write the floor of n/2 as `[n/2]`, but `[n(n+1)/2]` is only a group.
fn group(input: &mut Input) -> Parsed<Expression> {
    let is_square = opt(peek(square_bracket)).parse_next(input)?.is_some();
    let inside = bracketed(input)?;
    if is_square
        && let Expression::Product(factors) = &inside
        && let [top @ .., Expression::Reciprocal(bottom)] = &factors[..]
        && bottom.first_symbol().is_none()
        && top.iter().filter_map(Expression::first_symbol).count() == 1
    {
        return cut_err(fail.context(FLOOR)).parse_next(input);
    }
    Ok(inside)
}

/// What may follow `_` or `\frac`.
fn operand(input: &mut Input) -> Parsed<Expression> {
    alt((number.map(Expression::Number), token(Symbol).map(|name| Expression::Symbol(name.into())), group))
        .parse_next(input)
}

fn atom(input: &mut Input) -> Parsed<Expression> {
    let index = alt((bracketed, preceded(token(Subscript), operand), number.map(Expression::Number)));
    let no_second_index = cut_err(not((square_bracket, any, token(Close))).context(TWO_INDICES));
    let term = (token(Sequence), terminated(index, no_second_index))
        .map(|(name, index)| Expression::Term { name: name.into(), index: index.into() });
    let fraction = preceded(token(Fraction), (operand, operand))
        .map(|(top, bottom)| Expression::Product(vec![top, Expression::Reciprocal(bottom.into())]));
    alt((operand, term, fraction)).parse_next(input)
}

/// Powers group from the right.
fn power(input: &mut Input) -> Parsed<Expression> {
    let first = atom(input)?;
    let mut tower: Vec<(bool, Expression)> =
        repeat(0..=TOWER, preceded(token(Power), (signs, atom))).parse_next(input)?;
    tower.insert(0, (false, first));
    let raised = |exponent: Option<Expression>, (is_negated, base): (bool, Expression)| match exponent {
        Some(exponent) => Some(signed(is_negated, Expression::Power { base: base.into(), exponent: exponent.into() })),
        None => Some(signed(is_negated, base)),
    };
    Ok(tower.into_iter().rfold(None, raised).expect("a tower has a base"))
}

/// Whether a factor with no `*` before it could also belong to the last one: in `1/2n`, `1/(1-x)(1+x)` or `2^2n`.
fn is_ambiguous(last: &Expression, next: &Expression) -> bool {
    let is_number = |part: &Expression| matches!(part, Expression::Number(_));
    let is_open = match last {
        Expression::Reciprocal(_) => true,
        Expression::Power { base, exponent } => {
            is_number(base) && is_number(exponent) && matches!(next, Expression::Symbol(_))
        }
        _ => false,
    };
    // A term can be in neither a divisor nor an exponent.
    is_open && next.first_term().is_none()
}

fn product(input: &mut Input) -> Parsed<Expression> {
    let factor = || (signs, power).map(|(is_negated, value)| signed(is_negated, value));
    let mut factors = vec![power(input)?];
    loop {
        let divisor = preceded(token(Over), factor()).map(|divisor| Expression::Reciprocal(divisor.into()));
        if let Some(next) = opt(alt((preceded(token(Times), factor()), divisor))).parse_next(input)? {
            factors.push(next);
            continue;
        }
        // A number is never an implied factor, so it can start a list.
        match opt(preceded(not(token(Number)), power)).parse_next(input)? {
            Some(next) if is_ambiguous(&factors[factors.len() - 1], &next) => {
                return cut_err(fail.context(AMBIGUOUS)).parse_next(input);
            }
            Some(next) => factors.push(next),
            None => return Ok(joined(factors, Expression::Product)),
        }
    }
}

fn sum(input: &mut Input) -> Parsed<Expression> {
    let summand = || (signs, product).map(|(is_negated, value)| signed(is_negated, value));
    let first = summand().parse_next(input)?;
    let mut parts: Vec<Expression> =
        repeat(0.., preceded(peek(alt((token(Plus), token(Minus)))), summand())).parse_next(input)?;
    parts.insert(0, first);
    Ok(joined(parts, Expression::Sum))
}

/// A number or a fraction, with its sign.
fn literal(input: &mut Input) -> Parsed<Rational> {
    let bottom = opt(preceded(token(Over), number.verify_map(|bottom| bottom.inverse())));
    let value = (opt(token(Minus)), number, bottom);
    value
        .map(|(sign, top, scale)| top * scale.unwrap_or(1.into()) * Rational::from(sign.map_or(1, |_| -1)))
        .parse_next(input)
}

fn integer(input: &mut Input) -> Parsed<i64> {
    let whole =
        |x: Rational| i64::try_from(x.numerator()).ok().filter(|n| x.is_integer() && n.abs_diff(0) <= INDEX as u64);
    literal.verify_map(whole).parse_next(input)
}

/// Succeeds where an expression cannot go on.
fn end(input: &mut Input) -> Parsed<()> {
    let parts = any.verify(|token: &Token| matches!(token.kind, Comma | Stop | Close | Dots | Otherwise));
    peek(alt((parts.void(), eof.void()))).parse_next(input)
}

/// A comparison, as whether it puts its left side below its right, and by how much at least.
fn comparison(input: &mut Input) -> Parsed<(bool, i64)> {
    alt((
        token(Less).value((true, 1)),
        token(AtMost).value((true, 0)),
        token(Greater).value((false, 1)),
        token(AtLeast).value((false, 0)),
    ))
    .parse_next(input)
}

/// `n >= 2`, `0 <= n < 3`, `n = 0..2`, `n = 0, 1` or `n = 2, 3, ...`.
fn range(input: &mut Input) -> Parsed<Range> {
    let before = opt((integer, comparison)).parse_next(input)?;
    let mut range = Range { variable: token(Symbol).parse_next(input)?.into(), from: None, to: None };
    let after = opt((comparison, integer)).parse_next(input)?;
    let mirrored = before.map(|(bound, (is_below, gap))| ((!is_below, gap), bound));
    for ((is_below, gap), bound) in mirrored.into_iter().chain(after) {
        if is_below {
            range.to = Some(bound - gap);
        } else {
            range.from = Some(bound + gap);
        }
    }
    if before.is_some() || after.is_some() {
        return Ok(range);
    }
    let counts_up = |listed: &Vec<i64>| listed.windows(2).all(|pair| pair[1] == pair[0] + 1);
    let listed = separated(1.., terminated(integer, end), token(Comma)).verify(counts_up);
    let rest = opt(preceded((opt(token(Comma)), token(Dots), opt(token(Comma))), opt(integer)));
    let (listed, rest): (Vec<i64>, _) = preceded(token(Equals), (listed, rest)).parse_next(input)?;
    Ok(Range { from: listed.first().copied(), to: rest.unwrap_or(listed.last().copied()), ..range })
}

/// `a(0..2) = 0, 2, 11`, with or without brackets round the values.
fn values(input: &mut Input) -> Parsed<Clause> {
    let (name, from, to) =
        (token(Sequence), preceded(token(Open), integer), preceded(token(Dots), integer)).parse_next(input)?;
    let values = preceded(
        (token(Close), token(Equals), opt(token(Open))),
        separated(1.., terminated(literal, end), token(Comma)),
    );
    values.map(|values| Clause::Values { name: name.into(), from, to, values }).parse_next(input)
}

/// A value of a bare list, which may end with dots. A minus after it is the next value's sign.
fn listed(input: &mut Input) -> Parsed<Rational> {
    let parts = || alt((end, token(Number).void()));
    let before_negative = (token(Minus), literal, alt((parts(), token(Minus).void()))).void();
    terminated(literal, (peek(alt((parts(), before_negative))), opt((opt(token(Comma)), token(Dots)))))
        .parse_next(input)
}

fn clause(input: &mut Input) -> Parsed<Option<Clause>> {
    let sympy = delimited((token(Equation), token(Open)), separated(2, sum, token(Comma)), token(Close));
    // A solver's last argument may name the sequence without an index.
    let named = terminated(token(Sequence), end).map(|name| Clause::Chain(vec![Expression::Symbol(name.into())]));
    let parting = any.verify(|token: &Token| matches!(token.kind, Comma | Solver | Series | Open | Close));
    let said = alt((
        range.map(Clause::Range),
        values,
        listed.map(Clause::Listed),
        alt((sympy, separated(1.., sum, token(Equals)))).map(Clause::Chain),
        named,
        token(Otherwise).value(Clause::Otherwise),
        token(Stop).value(Clause::Stop),
    ));
    // In `a = [0, 1]` the name only labels the list.
    let label = (token(Sequence), token(Equals), token(Open));
    alt((said.map(Some), parting.value(None), label.value(None))).parse_next(input)
}

/// Makes an equation of each lone value beside `else` or `otherwise`, and drops those words.
///
/// The value takes the left side of the last rule. If that rule's range has no end, the value holds below it.
fn cases_written_out(clauses: &[Clause]) -> Result<Vec<Clause>, Fault> {
    let is_short_term =
        |side: &&Expression| matches!(side, Expression::Term { .. }) && side.to_string().len() <= COPIED;
    let mut out = vec![];
    let mut left_side = None;
    let mut below = None;
    for (at, clause) in clauses.iter().enumerate() {
        let mut value = None;
        match clause {
            Clause::Otherwise => continue,
            Clause::Listed(number) => value = Some(Expression::Number(number.clone())),
            Clause::Chain(sides) if sides.len() == 1 => value = Some(sides[0].clone()),
            Clause::Chain(sides) if sides[0].first_term().is_some() => left_side = sides.first().filter(is_short_term),
            Clause::Range(range) => {
                let start = range.from.filter(|_| range.to.is_none());
                below = start.map(|start| Range { from: None, to: Some(start - 1), ..range.clone() });
            }
            _ => {}
        }
        let neighbours = &clauses[at.saturating_sub(1)..clauses.len().min(at + 2)];
        match value {
            Some(value) if neighbours.contains(&Clause::Otherwise) => {
                let left =
                    left_side.ok_or("a value beside `else` or `otherwise` needs a rule `a(n) = ...` before it")?;
                out.push(Clause::Chain(vec![left.clone(), value]));
                out.extend(below.take().map(Clause::Range));
            }
            _ => out.push(clause.clone()),
        }
    }
    Ok(out)
}

/// Brackets that hold several clauses mean nothing, and only part them.
pub(super) fn clauses<'a>(tokens: Input<'a>) -> Result<Vec<Clause>, Fault> {
    let mut rest = tokens;
    let mut clauses = vec![];
    while !rest.is_empty() {
        let start = rest;
        match clause(&mut rest) {
            Ok(clause) => clauses.extend(clause),
            Err(ErrMode::Cut(cause)) => return Err(cause.context().copied().collect()),
            Err(_) => {
                let shown: Vec<&str> = start.iter().take(12).map(|token| token.text).collect();
                let word = tokens.iter().find(|token| token.kind == Symbol && token.text.len() > 2);
                return Err(match word {
                    Some(word) => format!("{} is a word that has no meaning in a definition", quoted(word.text)),
                    None => format!("the definition cannot be read from {} on", quoted(&shown.concat())),
                });
            }
        }
    }
    cases_written_out(&clauses)
}

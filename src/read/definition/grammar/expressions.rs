//! Sums, products, powers and terms.

use super::input::{Input, Parsed, nested, next_if, parting, span_of, token};
use super::lists::{self, LOST_POWER};
use crate::extras::definition::{Expression, Node};
use crate::extras::exact::{IBig, Rational};
use crate::read::tokens::Kind::*;
use crate::read::tokens::Token;
use crate::read::tokens::numeral::plain;
use winnow::Parser;
use winnow::combinator::{alt, delimited, not, opt, peek, preceded, repeat, separated, terminated};
use winnow::error::EmptyError;

/// The most exponents in a tower.
const TOWER: usize = 8;

/// The most digits in a whole number, which `K` may have.
const DIGITS: usize = 2_000_001;

const TOO_LONG: &str = "is past the limit of 2 million digits, or of 100000 with a point";
const TWO_WAYS: &str = "can be read in two ways after a `/` or a number's power; add brackets, or a `*`";
const NUMBERING: &str = "could be a factor, or number the equation; put a `*` before it, or remove it";
const FLOOR: &str = "may mean floor, which is not linear; if it does not, use round brackets";
const TWO_INDICES: &str = "is a second index; give each state a name and one index, as in `x[i]` and `y[i]`";
const MODULUS_END: &str = "could be the modulus, or only start with it; put the modulus in brackets";
const LAST_SUMMAND: &str = "could reduce the whole sum, or its last part; put the sum in brackets";
const ROUNDS: &str = "rounds in code, which is not linear; multiply by an inverse, or use `--run` on the program";
const CALL: &str = "has several arguments, so it is not linear in terms with one index";

/// A node with the parts that a production finds, and the span of all that it takes.
pub(super) fn built<'a>(
    node: Node,
    parts: impl Parser<Input<'a>, Vec<Expression>, EmptyError>,
) -> impl Parser<Input<'a>, Expression, EmptyError> {
    parts.with_taken().map(move |(parts, taken)| Expression { node: node.clone(), parts, span: span_of(taken) })
}

/// One part stands for itself.
fn joined(node: Node, mut parts: Vec<Expression>) -> Expression {
    let span = parts[0].span.through(parts[parts.len() - 1].span);
    if parts.len() == 1 { parts.remove(0) } else { Expression { node, parts, span } }
}

pub(super) fn number(input: &mut Input) -> Parsed<Expression> {
    let Token { text, span, .. } = token(Number).parse_next(input)?;
    let digits = plain(text);
    let read = |text: &str| {
        let whole = (text.len() <= DIGITS).then(|| text.parse::<IBig>().ok()).flatten();
        whole.map(Rational::from).or_else(|| text.parse().ok()).map_or(Node::Unread(TOO_LONG), Node::Number)
    };
    let leaf = |text: &str| Expression::leaf(read(text), span);
    // A long exponent is left to the arithmetic, whose work is metered.
    Ok(match digits.split_once(['e', 'E']).filter(|(_, exponent)| exponent.len() > 3) {
        Some((size, exponent)) => {
            joined(Node::Product, vec![leaf(size), joined(Node::Power, vec![leaf("10"), leaf(exponent)])])
        }
        None => leaf(&digits),
    })
}

pub(super) fn symbol(input: &mut Input) -> Parsed<Expression> {
    token(Symbol).map(|name| Expression::leaf(Node::Symbol(name.text.into()), name.span)).parse_next(input)
}

/// Any signs, and then a value.
fn signed<'a>(input: &mut Input<'a>, value: fn(&mut Input<'a>) -> Parsed<Expression>) -> Parsed<Expression> {
    let signs = repeat(0.., alt((token(Minus).value(true), token(Plus).value(false))));
    let ((is_negated, value), taken) =
        (signs.fold(|| false, |all, one| all ^ one), value).with_taken().parse_next(input)?;
    Ok(if is_negated { Expression { span: span_of(taken), ..value.inside(Node::Negated) } } else { value })
}

fn bracketed(input: &mut Input) -> Parsed<Expression> {
    let (inside, taken) = nested(input, delimited(token(Open), sum, token(Close)).with_taken())?;
    Ok(Expression { span: span_of(taken), ..inside })
}

/// Brackets that are no index. Older texts write the floor of n/2 as `[n/2]`, but `[n(n+1)/2]` is only a group.
fn group(input: &mut Input) -> Parsed<Expression> {
    let is_square = input.first().is_some_and(|open| open.text == "[");
    let inside = bracketed(input)?;
    let may_round = is_square
        && inside.node == Node::Product
        && inside.parts.split_last().is_some_and(|(bottom, top)| {
            let is_by_number = bottom.node == Node::Reciprocal && bottom.first_symbol().is_none();
            is_by_number && top.iter().filter_map(Expression::first_symbol).count() == 1
        });
    Ok(if may_round { inside.inside(Node::Unread(FLOOR)) } else { inside })
}

/// What may follow `_` or `\frac`.
pub(super) fn operand(input: &mut Input) -> Parsed<Expression> {
    alt((number, symbol, group)).parse_next(input)
}

pub(super) fn term(input: &mut Input) -> Parsed<Expression> {
    let name = token(Sequence).parse_next(input)?;
    let arguments = |input: &mut Input| {
        let comma = next_if(|token| token.text == ",");
        nested(input, delimited(token(Open), separated(1.., sum, comma), token(Close)))
    };
    let index = alt((preceded(token(Subscript), operand), number)).map(|index| vec![index]);
    let mut term = built(Node::Term(name.text.into()), alt((arguments, index))).parse_next(input)?;
    term.span.start = name.span.start;
    if term.parts.len() > 1 {
        term.node = Node::Unread(CALL);
    }
    Ok(term)
}

fn fraction(input: &mut Input) -> Parsed<Expression> {
    let parts = preceded(token(Fraction), (operand, operand));
    built(Node::Product, parts.map(|(top, bottom)| vec![top, bottom.inside(Node::Reciprocal)])).parse_next(input)
}

/// `\sum_{j=1}^{6}`, `Sum_{j=1..6}` or `\sum_{1 \le j \le 6}`, and the product after it.
fn run(input: &mut Input) -> Parsed<Expression> {
    let start = || (terminated(symbol, token(Equals)), plain_sum);
    let with_power = (terminated(start(), (token(Close), token(Power))), operand);
    let with_dots = (terminated(start(), token(Dots)), terminated(plain_sum, token(Close)));
    let compared = (plain_sum, delimited(token(AtMost), symbol, token(AtMost)), terminated(plain_sum, token(Close)));
    let bounds = alt((with_power, with_dots, compared.map(|(from, counter, to)| ((counter, from), to))));
    let sign = terminated(token(Sum), (token(Subscript), token(Open))).parse_next(input)?;
    let (((counter, from), to), mut summand) = nested(input, (bounds, product))?;
    let name = counter.as_symbol().expect("a counter is a symbol");
    summand.replace(&counter.node, &Node::Counter(name.clone()));
    Ok(Expression {
        node: Node::Run(name.clone()),
        span: sign.span.through(summand.span),
        parts: vec![from, to, summand],
    })
}

pub(super) fn dots(input: &mut Input) -> Parsed<Expression> {
    token(Dots).map(|dots| Expression::leaf(Node::Dots, dots.span)).parse_next(input)
}

fn atom(input: &mut Input) -> Parsed<Expression> {
    alt((operand, term, fraction, run)).parse_next(input)
}

/// Powers group from the right.
fn tower(input: &mut Input, height: usize) -> Parsed<Expression> {
    let base = atom(input)?;
    let exponent = |input: &mut Input| {
        let is_negated =
            opt(alt((token(Minus), token(Plus)))).parse_next(input)?.is_some_and(|sign| sign.kind == Minus);
        let exponent = tower(input, height.checked_sub(1).ok_or(EmptyError)?)?;
        Ok(if is_negated { exponent.inside(Node::Negated) } else { exponent })
    };
    let Some(exponent) = opt(preceded(token(Power), exponent)).parse_next(input)? else { return Ok(base) };
    Ok(joined(Node::Power, vec![base, exponent]))
}

pub(super) fn power(input: &mut Input) -> Parsed<Expression> {
    tower(input, TOWER)
}

/// Why a factor with no `*` before it may be something else. `taken` are its tokens.
fn doubt(last: &Expression, factor: &Expression, taken: &[Token], ends_clause: bool) -> Option<&'static str> {
    let is_number = |part: &Expression| matches!(part.node, Node::Number(_));
    // `1/2n`, `1/(1-x)(1+x)` and `2^2n`. A term can be in neither a divisor nor an exponent.
    let is_open = match last.node {
        Node::Reciprocal => true,
        Node::Power => last.parts.iter().all(is_number) && factor.as_symbol().is_some(),
        _ => false,
    };
    // In `n2` and `a(n-1)2` the number may be a power that was lost in copying.
    let may_be_power = !taken[0].is_spaced && last.node != Node::Power;
    match taken {
        _ if is_open && !factor.has_general_term() => Some(TWO_WAYS),
        [number] if number.kind == Number && (may_be_power || is_number(last) || number.is_spaced && ends_clause) => {
            Some(LOST_POWER)
        }
        [open, number, _] if open.text == "(" && open.is_spaced && number.kind == Number && ends_clause => {
            Some(NUMBERING)
        }
        [open, _, _] if open.text == "[" && last.as_term().is_some() => Some(TWO_INDICES),
        _ => None,
    }
}

/// A factor with no `*` before it. After a space, a list or the next equation may start instead.
fn implied(input: &mut Input, last: &Expression) -> Parsed<Expression> {
    let is_spaced = input.first().is_some_and(|next| next.is_spaced);
    if is_spaced {
        not(lists::after_factor).parse_next(input)?;
    }
    let (factor, taken) = power.with_taken().parse_next(input)?;
    let is_compared = input.first().is_some_and(|next| matches!(next.kind, Equals | Less | AtMost | Greater | AtLeast));
    if is_spaced && input.state.is_right_side && is_compared {
        return Err(EmptyError);
    }
    let ends_clause = parting(input).is_ok() && input.first().is_none_or(|next| next.kind != Close);
    Ok(match doubt(last, &factor, taken, ends_clause) {
        Some(cause) => factor.inside(Node::Unread(cause)),
        None => factor,
    })
}

pub(super) fn product(input: &mut Input) -> Parsed<Expression> {
    let mut factors = vec![power(input)?];
    loop {
        let factor = |input: &mut Input| signed(input, power);
        let divisor = built(Node::Reciprocal, preceded(token(Over), factor).map(|divisor| vec![divisor]));
        let remainder = built(Node::Remainder, preceded(token(Percent), factor).map(|modulus| vec![modulus]));
        let implied = |input: &mut Input| implied(input, &factors[factors.len() - 1]);
        let next = opt(alt((preceded(token(Times), factor), divisor, remainder, implied))).parse_next(input)?;
        let Some(factor) = next else { break };
        factors.push(factor);
    }
    let is_code = factors.iter().any(|factor| factor.node == Node::Remainder);
    let product = joined(Node::Product, factors);
    let divisor =
        product.walk().take_while(|_| is_code).find(|part| part.node == Node::Reciprocal).map(|part| part.span);
    Ok(match divisor {
        Some(span) => Expression {
            span: product.span,
            node: Node::Product,
            parts: vec![Expression::leaf(Node::Unread(ROUNDS), span), product],
        },
        None => product,
    })
}

fn plain_sum(input: &mut Input) -> Parsed<Expression> {
    let first = signed(input, product)?;
    let summand = |input: &mut Input| signed(input, |input| alt((dots, product)).parse_next(input));
    let mut parts: Vec<Expression> =
        repeat(0.., preceded(peek(alt((token(Plus), token(Minus)))), summand)).parse_next(input)?;
    parts.insert(0, first);
    Ok(joined(Node::Sum, parts))
}

/// `mod 7` or `\pmod{M}`. With no brackets it is one power, or a large prime such as `10^9+7` or `119*2^23+1`.
pub(super) fn modulus(input: &mut Input) -> Parsed<Expression> {
    let is_large = |part: &Expression| match &part.node {
        Node::Number(size) => *size >= 1_000_000.into(),
        node => *node == Node::Power,
    };
    let value = (peek(power), plain_sum).map(|(first, whole)| {
        let is_clear = first.span == whole.span || whole.node == Node::Sum && whole.parts[0].walk().any(is_large);
        vec![if is_clear { whole } else { whole.inside(Node::Unread(MODULUS_END)) }]
    });
    built(Node::Remainder, preceded(token(Modulo), value)).parse_next(input)
}

/// A sum, and any `mod` after it. That takes the whole sum, but `a(n-1) + n mod 2` more likely adds a parity.
pub(super) fn sum(input: &mut Input) -> Parsed<Expression> {
    let sum = plain_sum(input)?;
    let is_bracketed = sum.parts.last().is_some_and(|last| last.span.end < sum.span.end);
    let is_apart = input.first().is_some_and(|next| next.text == "\\pmod");
    let Some(mut remainder) = opt(modulus).parse_next(input)? else { return Ok(sum) };
    let ends_in_variable = sum.node == Node::Sum
        && sum.parts.last().is_some_and(|last| last.first_symbol().is_some() && !last.has_general_term());
    let is_digit = matches!(&remainder.parts[0].node, Node::Number(size) if *size < 10.into());
    if ends_in_variable && is_digit && !is_bracketed && !is_apart {
        remainder.node = Node::Unread(LAST_SUMMAND);
    }
    Ok(joined(Node::Product, vec![sum, remainder]))
}

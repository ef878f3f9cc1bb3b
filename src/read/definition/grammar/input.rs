//! The tokens that are left to parse, and the steps that every production takes through them.

use crate::extras::definition::Span;
use crate::read::tokens::Kind::{self, *};
use crate::read::tokens::Token;
use winnow::error::EmptyError;
use winnow::stream::Stream;
use winnow::{Parser, Stateful};

/// The deepest brackets.
pub(super) const DEPTH: usize = 100;

/// How often the grammar may go over each token, on average, as it tries one production after another.
const PASSES: usize = 12;

#[derive(Debug, Default)]
pub(super) struct State {
    /// The tokens that were left at the furthest place which any production has reached.
    pub(super) left: usize,
    pub(super) depth: usize,
    /// The tokens that may still be taken. At 0, a limit has stopped the grammar.
    pub(super) budget: usize,
    /// After an equals sign, a space can part one equation from the next.
    pub(super) is_right_side: bool,
}

pub(super) type Input<'a> = Stateful<&'a [Token<'a>], State>;
pub(super) type Parsed<T> = Result<T, EmptyError>;

pub(super) fn over<'a>(tokens: &'a [Token<'a>]) -> Input<'a> {
    Input { input: tokens, state: State { budget: PASSES * tokens.len() + DEPTH.pow(3), ..State::default() } }
}

pub(super) fn next_if<'a>(test: impl Fn(&Token<'a>) -> bool) -> impl Parser<Input<'a>, Token<'a>, EmptyError> {
    move |input: &mut Input<'a>| {
        let token = *input.first().filter(|token| test(token)).ok_or(EmptyError)?;
        input.state.budget = input.state.budget.checked_sub(1).ok_or(EmptyError)?;
        input.next_token();
        input.state.left = input.state.left.min(input.len());
        Ok(token)
    }
}

pub(super) fn token<'a>(kind: Kind) -> impl Parser<Input<'a>, Token<'a>, EmptyError> {
    next_if(move |token| token.kind == kind)
}

pub(super) fn span_of(tokens: &[Token]) -> Span {
    tokens[0].span.through(tokens[tokens.len() - 1].span)
}

/// Succeeds, and takes nothing, where a clause ends.
pub(super) fn parting(input: &mut Input) -> Parsed<()> {
    input.first().is_none_or(|next| next.kind.is_parting()).then_some(()).ok_or(EmptyError)
}

/// Runs a production one level deeper.
pub(super) fn nested<'a, T>(input: &mut Input<'a>, mut inner: impl Parser<Input<'a>, T, EmptyError>) -> Parsed<T> {
    if input.state.depth >= DEPTH && input.first().is_some_and(|next| next.kind == Open || input.state.depth > DEPTH) {
        input.state.budget = 0;
    }
    input.state.depth += 1;
    let parsed = inner.parse_next(input);
    input.state.depth -= 1;
    parsed
}

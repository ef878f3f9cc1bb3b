//! A sequence as people type it: a rule with first values, coupled rules, a formula, or a generating function.
//!
//! | Step | Files |
//! |---|---|
//! | Which lines are a list, and which the definition | This one |
//! | What each token means | `tokens`, `lost_subscripts`, `names` |
//! | Tokens to a `clause` at a time | `grammar/`, and `program` for a loop |
//! | What each clause is for | `cases`, `constants`, `looped`, `runs`, `statements`, `modulus`, `signs` |
//!
//! `report` makes the clauses of a report that is pasted back in, and `integer` reads an option by the same grammar.

mod cases;
mod clause;
mod constants;
mod grammar;
mod integer;
mod looped;
mod lost_subscripts;
mod modulus;
mod names;
mod program;
pub(super) mod report;
mod runs;
mod signs;
mod stated;
mod statements;
#[cfg(test)]
mod tests;
mod tokens;

pub(crate) use integer::integer;
pub(crate) use modulus::MODULUS_BITS;
pub(crate) use stated::Definition;

use super::list::{self, List};
use super::page::{Block, Page, is_formula};
use super::tokens::{Kind, Numerals};
use crate::extras::definition::{Expression, Fault, Name, Node, Span};
use crate::extras::exact::UBig;
use clause::{Clause, ClauseKind};

/// The longest definition, without a list on lines of its own.
const BYTES: usize = 4_000_000;

/// Whether a block beside a formula is a list: it has numbers and no word, and goes on with no formula above it.
fn is_listed(page: &Page, block: &Block, above: Option<&Block>) -> bool {
    let has_sign = block.pieces.iter().any(|piece| piece.kind.is_operator() || piece.kind == Kind::Equals);
    let last_above = above.and_then(|above| above.pieces.last());
    let goes_on = last_above.is_some_and(|last| last.kind.is_operator() || last.kind == Kind::Equals)
        || block.span.of(page.text).starts_with('+');
    !block.numbers.is_empty() && !block.has_name() && !has_sign && !goes_on && !is_formula(block)
}

/// The parts of the page that are left without these others.
fn parts_between(page: &Page, mut others: Vec<Span>) -> Result<Vec<Span>, Fault> {
    others.sort_by_key(|other| other.start);
    let mut parts = vec![];
    let mut rest = page.part;
    for other in others {
        parts.push(Span { start: rest.start.min(other.start), end: other.start });
        rest.start = rest.start.max(other.end);
    }
    parts.push(rest);
    if parts.iter().map(|part| part.end - part.start).sum::<usize>() > BYTES {
        let cause = format!(
            "starts a definition that is past the limit of {BYTES} bytes; put a long list on lines of its own, with no words"
        );
        return Err(page.blocks[0].span.fault(cause));
    }
    Ok(parts)
}

/// Refuses a list whose label is not the name of the sequence, as that of `c = [1, 2]` may be coefficients.
fn check_label(list: &Clause, definition: &Definition) -> Result<(), Fault> {
    let is_defined = |name: &Name| definition.statements.equations.iter().any(|equation| equation.name == *name);
    match list.parts.first() {
        Some(Expression { node: Node::Symbol(name) | Node::Term(name), span, .. }) if !is_defined(name) => {
            Err(span.fault("labels a list, but is not the rule's sequence; remove it, or the list"))
        }
        _ => Ok(()),
    }
}

/// The one list of a definition: these lines of the page, or a clause of its own.
fn only_list(page: &Page, lines: &[&Block], clauses: &[Clause]) -> Result<Option<List>, Fault> {
    match (lines, clauses) {
        ([], []) => Ok(None),
        (_, []) => list::read(page, lines).map(Some),
        ([], [only]) => {
            let page = Page::of_part(page.text, only.span, Numerals::Terms)?;
            list::read(&page, &Vec::from_iter(&page.blocks)).map(Some)
        }
        (_, [.., last]) => Err(last.span.fault("is one of two lists; give all the first values in one")),
    }
}

/// The definition on a page, given the value of `--mod`. `code` is the first sign of a program, if it is one.
pub(super) fn read(page: &Page, code: Option<Span>, modulus: Option<&UBig>) -> Result<Definition, Fault> {
    let blocks = page.blocks.iter().enumerate();
    let listed = blocks.filter(|&(at, block)| code.is_none() && is_listed(page, block, page.blocks[..at].last()));
    let listed = Vec::from_iter(listed.map(|(_, block)| block));
    let others = listed.iter().map(|block| block.span).chain(page.offset.map(|offset| offset.span));
    let parts = parts_between(page, others.collect())?;
    let tokens = program::untyped(&tokens::of(page.text, &parts));
    let clauses = match code {
        Some(mark) => program::clauses(page.text, &names::classified(&program::without_suffixes(tokens)), mark)?,
        None => grammar::clauses(&names::classified(&lost_subscripts::restored(tokens)))?,
    };
    let lists = Vec::from_iter(clauses.iter().filter(|clause| clause.kind == ClauseKind::List).cloned());
    let mut definition = Definition::of(page.text, clauses, modulus)?;
    lists.iter().try_for_each(|list| check_label(list, &definition))?;
    definition.list = only_list(page, &listed, &lists)?;
    definition.offset =
        definition.list.as_ref().and_then(|list| list.offset).or(page.offset.map(|offset| offset.first));
    definition.notes = page.notes();
    Ok(definition)
}

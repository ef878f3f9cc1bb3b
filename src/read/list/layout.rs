//! Where the terms lie among the numbers of a page, and the faults that every shape can have.

use crate::extras::definition::{Fault, Span};
use crate::read::page::{Page, Piece};
use crate::read::tokens::{Kind::Dots, is_letter};
use std::iter::StepBy;
use std::ops::Range;

/// The indices `first`, `first + step` and so on.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::read) struct Indices {
    pub(super) first: i64,
    pub(super) step: i64,
}

impl Indices {
    pub(super) fn at(self, position: i128) -> i128 {
        i128::from(self.first) + position * i128::from(self.step)
    }
}

/// The shape says which numbers in the prose around a list could be terms too.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::read) enum Shape {
    /// Brackets enclose all the terms.
    Group,
    Row,
    /// One term on each line, bare or with the same words.
    Column,
    Indexed(Indices),
}

pub(in crate::read) struct Layout {
    pub(in crate::read) shape: Shape,
    /// The positions of the terms among the page's numbers.
    pub(in crate::read) terms: StepBy<Range<usize>>,
    pub(in crate::read) notes: Vec<String>,
}

impl Layout {
    /// Each of these numbers is a term.
    pub(in crate::read) fn of(shape: Shape, numbers: Range<usize>) -> Self {
        Self { shape, terms: numbers.step_by(1), notes: vec![] }
    }
}

/// Refuses a number and the one before it.
pub(super) fn one_number_or_two(page: &Page, second: usize) -> Fault {
    page.place(second - 1).through(page.place(second)).fault(
        "could be two numbers, or one with a thousands separator or a decimal comma; \
         put no separator inside a number, and the same one between all terms",
    )
}

pub(super) fn table_or_list(lines: Span) -> Fault {
    lines.fault(
        "could be a row of a table, or the start of one list; \
         give only an index and a term on each line, or put all terms on one line",
    )
}

pub(super) fn no_terms(line: Span) -> Fault {
    line.fault("is not a number, and the input has no terms; give them, or a rule")
}

pub(super) fn left_out(dots: Span) -> Fault {
    dots.fault("leaves out terms; give them all, from the first")
}

/// Whether a first number may say how many terms follow: n of them, or those from 0 to n.
///
/// A short list matches too often by chance, and confirms nothing without its first number.
pub(super) fn may_count(first: u64, further: usize) -> bool {
    further > 3 && (first == further as u64 || first == further as u64 - 1)
}

pub(super) fn count_or_term(first: Span) -> Fault {
    first.fault("could give the number of terms, or start them; remove it, or put all terms on one line by themselves")
}

/// Refuses numbers whose first may count the others.
pub(super) fn check_count(page: &Page, numbers: Range<usize>) -> Result<(), Fault> {
    match page.number(numbers.start).parse() {
        Ok(first) if may_count(first, numbers.len() - 1) => Err(count_or_term(page.place(numbers.start))),
        _ => Ok(()),
    }
}

/// Refuses a label or a title such as `a(1..10) =`, whose indices would be skipped with it.
pub(super) fn check_range(prose: &[Piece]) -> Result<(), Fault> {
    let Some(dots) = prose.iter().position(|piece| piece.kind == Dots) else { return Ok(()) };
    // As in `Finding 20 terms... done`.
    let trails_off = prose[dots + 1..].iter().all(|piece| piece.is_name() && !is_letter(piece.text));
    let first = prose[..dots].iter().rfind(|piece| !piece.numbers.is_empty());
    if !trails_off && first.is_some_and(|first| first.text != "0") {
        let cause = "may give the first index; remove it, and give that index with --offset";
        return Err(prose[0].span.through(prose[prose.len() - 1].span).fault(cause));
    }
    Ok(())
}

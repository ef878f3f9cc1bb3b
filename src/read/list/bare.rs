//! Lines of bare numbers, where only the line breaks tell a list from a table.

use super::layout::{Layout, Shape, check_count, count_or_term, one_number_or_two, table_or_list};
use super::{records, row};
use crate::extras::definition::{Fault, Span};
use crate::read::page::{Block, Page};
use crate::read::tokens::numeral::index;
use std::ops::Range;

const ONE_LINE: &str = "put all terms on one line";

fn span_of(page: &Page, numbers: &Range<usize>) -> Span {
    page.place(numbers.start).through(page.place(numbers.end - 1))
}

/// `above` is the line above the column, which may be the header of a table whose terms are all missing.
fn column(page: &Page, block: &Block, above: Option<&Block>) -> Result<Layout, Fault> {
    let ends_with = |mark: &str| block.span.of(page.text).ends_with(mark);
    if above.is_some_and(|header| header.pieces.iter().any(|piece| piece.is_separator() && ends_with(piece.text))) {
        return Err(no_term(block.pieces[0].span));
    }
    check_count(page, block.numbers.clone())?;
    Ok(Layout::of(Shape::Column, block.numbers.clone()))
}

fn no_term(index: Span) -> Fault {
    index.fault(format!("could be an index with no term, or a term; add the term, or {ONE_LINE}"))
}

/// A lone number above a row, as a judge's format has it, must be the number of terms.
fn counted_row(page: &Page, numbers: Range<usize>) -> Result<Layout, Fault> {
    let terms = numbers.start + 1..numbers.end;
    if page.number(numbers.start).parse() != Ok(terms.len()) {
        return Err(count_or_term(page.place(numbers.start)));
    }
    row::check_separators(page, terms.clone())?;
    let note = format!("took the {} above the row for the number of terms", terms.len());
    Ok(Layout { notes: vec![note], ..Layout::of(Shape::Row, terms) })
}

/// Whether each line but the last ends with a comma. Every line of a table would, or none.
fn goes_on_after_commas(page: &Page, block: &Block) -> bool {
    let gaps = block.numbers.clone().skip(1).map(|at| page.gap_before(at));
    let is_parted = |gap: &str| gap.split_once('\n').is_none_or(|(line_end, _)| line_end.contains(','));
    !block.span.of(page.text).ends_with(',') && gaps.into_iter().all(is_parted)
}

/// Whether each line ends where the next number would make it the widest.
fn is_filled(text: &str) -> bool {
    let lines = || text.lines().map(str::trim);
    let widest = lines().map(str::len).max().unwrap_or(0);
    let is_full = |(line, next): (&str, &str)| line.len() + 1 + next.find([' ', ',']).unwrap_or(next.len()) > widest;
    lines().zip(lines().skip(1)).all(is_full)
}

/// Refuses lines that may be a table or several lists. A wrapped row has two full lines or more, by their
/// count of numbers or by their width.
fn check_wrapped(page: &Page, block: &Block) -> Result<(), Fault> {
    let (first, width) = (block.numbers.start, block.width());
    let line_start = |line: usize| Some(first + line * width).filter(|at| block.numbers.contains(at));
    let starts = [0, 1, 2].map(|line| line_start(line).and_then(|at| index(page.number(at))));
    let has_indices = matches!(starts, [Some(a), Some(b), Some(c)] if a < b && b - a == c - b);
    let uneven = block.uneven_line.as_ref().filter(|_| !has_indices);
    let uneven = uneven.ok_or_else(|| table_or_list(block.pieces[0].span))?;
    let is_full = uneven.end == block.numbers.end || is_filled(block.span.of(page.text));
    if block.lines > 2 && uneven.len() < width && is_full {
        return Ok(());
    }
    Err(span_of(page, uneven).fault(format!("could go on with the line above, or be a list of its own; {ONE_LINE}")))
}

fn row(page: &Page, block: &Block) -> Result<Layout, Fault> {
    row::check_separators(page, block.numbers.clone())?;
    let note = (block.lines > 1).then(|| format!("read {} lines as one row", block.lines));
    Ok(Layout { notes: Vec::from_iter(note), ..Layout::of(Shape::Row, block.numbers.clone()) })
}

pub(super) fn layout(page: &Page, block: &Block, above: Option<&Block>) -> Result<Layout, Fault> {
    let numbers = block.numbers.clone();
    match (block.width(), &block.uneven_line) {
        (1, None) => column(page, block, above),
        _ if block.lines == 1 || goes_on_after_commas(page, block) => row(page, block),
        (1, Some(second)) if second.start == numbers.start + 1 => counted_row(page, numbers),
        (1, Some(longer)) => Err(one_number_or_two(page, longer.start + 1)),
        (2, None) => records::layout(page, block, 2, above),
        (2, Some(line)) if line.len() == 1 => Err(no_term(span_of(page, line))),
        (2, Some(line)) if line.start > numbers.start + 2 => Err(one_number_or_two(page, line.start + 2)),
        _ => check_wrapped(page, block).and_then(|()| row(page, block)),
    }
}

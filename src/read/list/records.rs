//! Records of one pattern. Of the numbers that change from one to the next, the first is the index and the last the term.

use super::layout::{Indices, Layout, Shape, one_number_or_two};
use crate::extras::definition::{Fault, Span};
use crate::kth_term::decimal::is_digits;
use crate::read::page::{Block, Page, Piece};
use crate::read::refusal::quoted;
use crate::read::tokens::Kind::*;
use crate::read::tokens::numeral::index;
use crate::read::tokens::numeral::is_type;
use std::iter::StepBy;
use std::ops::Range;

/// The most numbers in a record that shares its line with others.
const WIDEST: usize = 8;

/// The positions of the numbers that have one place in the pattern.
type Column = StepBy<Range<usize>>;

/// The numbers in each record, if the text between the numbers of one line repeats.
pub(super) fn period(page: &Page, block: &Block) -> Option<usize> {
    let Range { start, end } = block.numbers;
    let marks = |at: usize| page.gap_before(at).chars().filter(|c| !c.is_whitespace() && *c != '"');
    let repeats = |width: usize| (start + 1 + width..end).all(|at| marks(at).eq(marks(at - width)));
    // Two records show a pattern only if each names its term, as in `a(0) = 1, a(1) = 2` or `0: 1, 1: 2`.
    let has_key = |three: &[Piece]| three[0].kind == Number && three[1].ends_label() && three[2].kind == Number;
    let fewest = if block.sets_term() || block.pieces.windows(3).any(has_key) { 2 } else { 3 };
    let fits = |width: usize| (end - start).is_multiple_of(width) && end - start >= (fewest * width).max(3);
    (1..=WIDEST).find(|&width| fits(width) && repeats(width))
}

fn no_record(numbers: Span) -> Fault {
    numbers.fault("is not one index and one term; print only those two, with no separator inside a number")
}

/// The indices that a column holds, or the position of its first number that does not rise in equal steps.
fn evenly_rising(page: &Page, column: Column) -> Result<Indices, usize> {
    let mut first_two = column.clone().map(|at| index(page.number(at)).unwrap_or(0));
    let first = first_two.next().unwrap_or(0);
    let indices = Indices { first, step: (first_two.next().unwrap_or(0) - first).max(1) };
    let is_uneven =
        |&(at, position): &(usize, i128)| index(page.number(at)).map(i128::from) != Some(indices.at(position));
    column.zip(0..).find(is_uneven).map_or(Ok(indices), |(at, _)| Err(at))
}

/// The pieces round a term of the first line: those since the number before it, its own, and those after it.
fn around<'a>(block: &'a Block, term: usize) -> (&'a [Piece<'a>], &'a Piece<'a>, &'a [Piece<'a>]) {
    let at = block.pieces.iter().position(|piece| piece.numbers.contains(&term)).expect("each number has a piece");
    let before = block.pieces[..at].rsplit(|piece| !piece.numbers.is_empty() || piece.ends_label()).next();
    (before.unwrap_or_default(), &block.pieces[at], &block.pieces[at + 1..])
}

/// Refuses a term that is only part of a value, as in `1 / 2`, `-(5)` or `3k`. A dash that starts its line is a bullet.
fn check_term(block: &Block, term: usize) -> Result<(), Fault> {
    let (before, own, after) = around(block, term);
    let is_bullet = |sign: &Piece| sign.span == block.pieces[0].span && block.lines > 1 && block.pieces[1].is_spaced;
    let next = after.iter().find(|piece| piece.kind != Close);
    let is_operator = |piece: &&Piece| piece.kind.is_operator() && !is_bullet(piece);
    if let Some(sign) = before.iter().chain(next).find(is_operator) {
        return Err(sign.span.fault("could be a separator, or part of the term; write each term as one number"));
    }
    let mut from_next = after.iter().skip_while(|piece| piece.kind == Close);
    if from_next.next().is_some_and(|mark| mark.kind == Equals)
        && from_next.next().is_none_or(|value| value.numbers.is_empty())
    {
        return Err(own.span.fault("is an index with no term after it; put the term in its place"));
    }
    if own.kind == Digits && !after.first().is_some_and(|suffix| !suffix.is_spaced && is_type(suffix.text)) {
        let start = before.last().filter(|_| !own.is_spaced).unwrap_or(own);
        let end = after.first().filter(|next| !next.is_spaced).unwrap_or(own);
        return Err(start.span.through(end.span).fault("is not a number; write each term with nothing attached"));
    }
    Ok(())
}

/// Refuses a term whose neighbour in a row of numbers may be its other part, as in `0,5`, `1,024` or `Mod(3, 7)`.
fn check_neighbours(
    page: &Page,
    block: &Block,
    index: Option<usize>,
    terms: Column,
    above: Option<&Block>,
) -> Result<(), Fault> {
    let term = terms.clone().next().expect("there is a record");
    let row = &around(block, term).1.numbers;
    // Only a word sets a later number apart, as in `5 (mod 7)`.
    let is_last = terms.clone().nth(1) == Some(term + (term - block.numbers.start) + 1);
    if !is_last && !page.gap_before(term + 1).contains(char::is_alphabetic) {
        return Err(no_record(page.place(term).through(page.place(term + 1))));
    }
    if term == row.start {
        return Ok(());
    }
    if block.pieces.windows(3).any(|call| call[0].is_name() && call[1].text == "(" && call[2].numbers == *row) {
        return Err(no_record(page.place(term - 1).through(page.place(term))));
    }
    let has_header = above.is_some_and(|above| above.pieces.iter().any(|piece| piece.text == ","));
    let is_thousands = |at: usize| {
        let (front, back) = (page.number(at - 1), page.number(at));
        page.gap_before(at) == "," && front.len() <= 3 && front != "0" && back.len() == 3 && is_digits(back)
    };
    if index != Some(term - 1) || !has_header && terms.clone().all(is_thousands) {
        return Err(one_number_or_two(page, term));
    }
    Ok(())
}

/// Refuses an index column at its first number that does not rise in equal steps.
fn uneven_index(page: &Page, column: Column, uneven: usize, terms: Column) -> Fault {
    let advice = match evenly_rising(page, terms) {
        Ok(_) => "if the other column is the index, put it first",
        Err(_) => "give an index that rises in equal steps and then a term, or put all terms on one line",
    };
    let problem = match column.take_while(|&at| at < uneven).last() {
        Some(before) => format!("follows the index {}", quoted(page.number(before))),
        None => "is not an index".into(),
    };
    page.place(uneven).fault(format!("{problem}; {advice}"))
}

/// Refuses terms that rise as an index does, and no faster than the one before them, if nothing says which is which.
///
/// In `a(5) = 0` the marks say it. In `ans=5 n=0` only the words do.
fn check_order(page: &Page, block: &Block, term: usize, terms: Column, indices: Option<Indices>) -> Result<(), Fault> {
    let is_spaced_table = block.is_bare() && indices.is_some_and(|indices| indices.step > 1);
    let is_unmarked =
        term > block.numbers.start && (is_spaced_table || page.gap_before(term).contains(char::is_alphabetic));
    let could_be_index = |own: Indices| indices.is_none_or(|indices| own.step <= indices.step);
    if is_unmarked && evenly_rising(page, terms).is_ok_and(could_be_index) {
        let record = page.place(term - 1).through(page.place(term));
        return Err(
            record.fault("could have its index first, or second; write it as `a(3) = 5`, or give only the terms")
        );
    }
    Ok(())
}

/// Reads records of `width` numbers. `above` is the line above them.
pub(super) fn layout(page: &Page, block: &Block, width: usize, above: Option<&Block>) -> Result<Layout, Fault> {
    let Range { start, end } = block.numbers;
    let column = |first: usize| (first..end).step_by(width);
    let changes = |&first: &usize| column(first).any(|at| page.number(at) != page.number(first));
    let last = start + width - 1;
    let (index, term) = match Vec::from_iter((start..=last).filter(changes))[..] {
        [] if width == 1 => (None, last),
        [term] if term == last => (None, term),
        [index] if width == 2 => (Some(index), last),
        [index, term] => (Some(index), term),
        _ => return Err(no_record(page.place(start).through(page.place(last)))),
    };
    check_term(block, term)?;
    if block.lines == 1 {
        // No later record shows what follows the last term.
        check_term(block, term + (end - start - width))?;
    }
    check_neighbours(page, block, index, column(term), above)?;
    if block.is_bare() && block.lines == 2 && above.is_none() {
        let cause = "could be an index and a term, or two terms; write it as `a(0) = 1`, or put all terms on one line";
        return Err(block.pieces[0].span.fault(cause));
    }
    let constants = (start..=last).filter(|&at| at != term && Some(at) != index);
    let mut notes =
        Vec::from_iter(constants.map(|at| format!("skipped the {} in every record", quoted(page.number(at)))));
    let rising = |index: usize| {
        evenly_rising(page, column(index)).map_err(|at| uneven_index(page, column(index), at, column(term)))
    };
    let indices = index.map(rising).transpose()?;
    check_order(page, block, term, column(term), indices)?;
    let shape = match indices {
        Some(indices) => {
            let spacing = if indices.step == 1 { String::new() } else { format!(" and has the step {}", indices.step) };
            notes.push(format!("read an index column, which starts at {}{spacing}", indices.first));
            Shape::Indexed(indices)
        }
        None if block.lines > 1 => Shape::Column,
        None => Shape::Row,
    };
    Ok(Layout { shape, terms: column(term), notes })
}

//! From a page to a list of terms.
//!
//! One block of the page holds the list, in one of these shapes. The other blocks are `prose`.
//!
//! | Shape | Example | Read by |
//! |---|---|---|
//! | Bare numbers: a row, a column, or an index and a term on each line | `1 2 4 8` | `bare` |
//! | One row among words or in brackets | `dp: 1 2 4 8`, `vec![1, 2, 4, 8];` | `row` |
//! | Records of one pattern, on their own lines or on one | `dp[3] = 8` | `records` |
//!
//! Every number ends as a term, as an index, or in a note. What has two readings is refused, and both are named.

mod bare;
mod decimals;
mod layout;
#[cfg(test)]
pub(super) mod pastes;
mod plain;
mod prose;
mod records;
mod row;
#[cfg(test)]
mod tests;
mod values;

use layout::no_terms;
pub(super) use layout::{Layout, Shape};
pub(crate) use values::Values;

use super::page::{Block, Page};
use super::refusal::{Refusal, shown};
use super::tokens::{Kind, Numerals};
use crate::extras::definition::Fault;

/// The fewest records on one line that are a list wherever they stand.
const LISTED_RECORDS: usize = 4;
/// The fewest bits or hex digits in one group that are.
const LISTED_DIGITS: usize = 8;

#[derive(Debug)]
pub(crate) struct List {
    pub(crate) values: Values,
    /// The first index, if the input has an index column or states an offset.
    pub(crate) offset: Option<i64>,
    /// The spacing of the index column, or 1 if there is none.
    pub(crate) step: u64,
    /// What to say if no recurrence fits, when the decimals look cut to a width.
    pub(crate) if_unconfirmed: Option<Refusal>,
    /// What was skipped or inferred.
    pub(crate) notes: Vec<String>,
}

/// The list, if the input is a row or a column of integers and nothing else.
pub(super) fn plain(bytes: &[u8]) -> Option<List> {
    let values = plain::integers(bytes)?;
    Some(List { values, offset: None, step: 1, if_unconfirmed: None, notes: vec![] })
}

/// Whether a block is a list, whatever else the page has.
fn is_list(page: &Page, block: &Block) -> bool {
    let rows = || block.pieces.iter().filter(|piece| piece.kind == Kind::Number);
    let has_long_group = page.numerals == Numerals::Hex && rows().any(|row| row.text.len() >= LISTED_DIGITS);
    let has_records =
        || records::period(page, block).is_some_and(|width| block.numbers.len() >= LISTED_RECORDS * width);
    match block.lines {
        _ if block.is_command => false,
        1 => block.has_long_row() || block.is_bare() && block.numbers.len() > 1 || has_long_group || has_records(),
        _ => rows().next().is_some() || block.numbers.len() >= LISTED_RECORDS,
    }
}

/// The position of the one block that holds the list. A short list is read only if nothing else has a number.
pub(super) fn chosen(page: &Page, blocks: &[&Block]) -> Result<usize, Fault> {
    let mut lists = Vec::from_iter((0..blocks.len()).filter(|&at| is_list(page, blocks[at])));
    if lists.is_empty() {
        lists.extend((0..blocks.len()).filter(|&at| !blocks[at].numbers.is_empty() && !blocks[at].is_command));
    }
    match lists[..] {
        [only] => Ok(only),
        [first, second, ..] => Err(prose::second_list(page, &blocks[first..=second])),
        [] => Err(match (page.first_comment, blocks.first()) {
            (Some(comment), _) => comment.fault("is a comment, and there are no terms outside it; remove its marks"),
            (_, Some(block)) => no_terms(block.span),
            _ => Fault::new("there are no terms in the input"),
        }),
    }
}

/// Where the terms lie in a block. `above` is the line above it.
pub(super) fn layout(page: &Page, block: &Block, above: Option<&Block>) -> Result<Layout, Fault> {
    let is_one_row = block.pieces.iter().any(|piece| piece.numbers == block.numbers);
    row::check_matrix(block)?;
    if block.is_bare() {
        bare::layout(page, block, above)
    } else if block.lines > 1 {
        records::layout(page, block, block.width(), above)
    } else if !is_one_row && let Some(width) = records::period(page, block) {
        records::layout(page, block, width, above)
    } else {
        row::layout(page, block)
    }
}

/// The notes on a list that block `at` holds, unless the prose around it may have terms too.
pub(super) fn notes(page: &Page, blocks: &[&Block], at: usize, layout: &Layout) -> Result<Vec<String>, Fault> {
    let skipped = prose::skipped(page, &blocks[..at], blocks[at], &blocks[at + 1..], layout)?;
    Ok([skipped, layout.notes.clone()].concat())
}

/// The list that these blocks of the page hold.
pub(super) fn read(page: &Page, blocks: &[&Block]) -> Result<List, Fault> {
    let at = chosen(page, blocks)?;
    let layout = layout(page, blocks[at], blocks[..at].last().copied())?;
    let mut notes = notes(page, blocks, at, &layout)?;
    let (offset, step) = match (layout.shape, page.offset) {
        (Shape::Indexed(indices), Some(stated)) if stated.first != indices.first => {
            return Err(stated.span.fault(format!("disagrees with the first index, {}; remove it", indices.first)));
        }
        (Shape::Indexed(indices), _) => (Some(indices.first), indices.step as u64),
        (_, stated) => {
            notes.extend(stated.map(|stated| format!("read the offset {}", stated.first)));
            (stated.map(|stated| stated.first), 1)
        }
    };
    let (values, rounded) = values::read(page, layout.terms)?;
    let if_unconfirmed = rounded.map(|fault| shown(page.text, fault));
    Ok(List { values, offset, step, if_unconfirmed, notes })
}

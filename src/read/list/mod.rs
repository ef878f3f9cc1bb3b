//! From whatever a contestant pastes to a list of terms, by the steps that `trim` and `parse` list.
//!
//! Every number in the input ends as a term, as an index, or in a note. Where two readings disagree,
//! the input is refused and both are named. Each step scans the text afresh and keeps only a sample
//! of its tokens, so memory is the text and the terms.

mod ambiguity;
mod asides;
mod columns;
mod formats;
mod frame;
mod latex;
pub(super) mod layout;
pub(super) mod page;
mod plain;
pub(super) mod records;
mod rows;
#[cfg(test)]
mod tests;
pub(super) mod tokens;
mod values;
pub(super) mod words;
mod wrappers;

use super::{Refusal, text};
use page::Page;
use std::borrow::Cow;
use tokens::Alphabet;
pub(crate) use values::Values;

/// The most numbers in the input, indices included, and the most terms to print.
pub(crate) const MAX_NUMBERS: usize = 25_000_000;
/// The most bytes in the input, also once exponents are written out.
pub(crate) const MAX_BYTES: usize = 500_000_000;

#[derive(Debug)]
pub(crate) struct Terms {
    pub(crate) values: Values,
    /// The first index, if the input has an index column or states an offset.
    pub(crate) offset: Option<i64>,
    /// The spacing of the index column, or 1 if there is none.
    pub(crate) step: u64,
    /// What to say if no recurrence fits, when the decimals look cut to a width.
    pub(crate) if_unconfirmed: Option<Refusal>,
    pub(crate) notes: Vec<String>,
}

fn too_many_numbers() -> Refusal {
    format!("the input is past the limit of {MAX_NUMBERS} numbers")
}

/// The steps that take away, each with a note, whatever surrounds the records.
pub(super) fn trim(page: &mut Page) -> Result<(), Refusal> {
    latex::marks(page);
    formats::oeis_entry(page);
    formats::stated_offset(page);
    formats::r_positions(page);
    formats::matlab_columns(page)?;
    formats::debug_locations(page);
    formats::quoted_thousands(page);
    formats::relative_indices(page);
    asides::comments(page);
    asides::commands(page);
    asides::ruled_lines(page);
    frame::footers(page);
    frame::titles(page);
    frame::table_heading(page);
    wrappers::index_row(page);
    wrappers::closing_remark(page);
    wrappers::label(page);
    wrappers::further_arguments(page);
    Ok(())
}

/// The terms, if the input has nothing but integers.
pub(crate) fn plain(bytes: &[u8]) -> Result<Option<Terms>, Refusal> {
    Ok(plain::integers(bytes)?.map(|values| Terms {
        values,
        offset: None,
        step: 1,
        if_unconfirmed: None,
        notes: vec![],
    }))
}

pub(crate) fn parse(bytes: &[u8]) -> Result<Terms, Refusal> {
    let mut notes = vec![];
    plain(bytes)?.map_or_else(|| parse_text(text::borrowed_text(bytes, &mut notes)?, notes), Ok)
}

/// The same for a text that is decoded already, with the notes on that.
pub(crate) fn parse_text(text: Cow<str>, notes: Vec<String>) -> Result<Terms, Refusal> {
    if let Some(terms) = plain(text.as_bytes())? {
        return Ok(Terms { notes, ..terms });
    }
    let mut page = Page::new(text, Alphabet::Decimal, notes);
    ambiguity::check_matrix(&page)?;
    trim(&mut page)?;
    let layout = records::layout(&mut page)?;
    let (values, if_unconfirmed) = values::read(&page, layout.terms(&page))?;
    let offset = layout.grid.map(|grid| grid.first);
    let step = layout.grid.map_or(1, |grid| grid.step as u64);
    Ok(Terms { values, offset, step, if_unconfirmed, notes: page.notes })
}

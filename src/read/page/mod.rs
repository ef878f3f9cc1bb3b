//! A text as blocks of like lines, and what kind of text that makes it.
//!
//! One pass notes where each number stands, and keeps the other tokens of each block's first line alone.
//! So a long list takes the memory of its text, and eight bytes a number.

mod block;
pub(super) mod code;
mod formula;
mod frame;
mod scan;

pub(super) use block::{Block, Piece};
pub(super) use formula::{INDICES, is_formula};
pub(super) use frame::StatedOffset;
pub(crate) use scan::MAX_NUMBERS;

use super::refusal::{counted, quoted};
use super::tokens::{Kind, Numerals};
use crate::extras::definition::{Fault, Span};

/// The most bytes in the input, also once exponents are written out. A place in it fits 32 bits.
pub(crate) const MAX_BYTES: usize = 500_000_000;

/// What a text is. It is read as that, and a failure is the answer.
pub(super) enum Class {
    List,
    /// It has a formula, and perhaps a list beside that.
    Definition,
    /// It has code, which starts here.
    Code(Span),
}

#[derive(Default)]
pub(super) struct Page<'a> {
    pub(super) text: &'a str,
    /// The part of the text that is read.
    pub(super) part: Span,
    pub(super) numerals: Numerals,
    pub(super) blocks: Vec<Block<'a>>,
    pub(super) offset: Option<StatedOffset>,
    pub(super) first_comment: Option<Span>,
    comments: usize,
    is_from_oeis: bool,
    /// The start and the end of every number.
    places: Vec<[u32; 2]>,
}

impl<'a> Page<'a> {
    pub(super) fn of(text: &'a str, numerals: Numerals) -> Result<Self, Fault> {
        let Some((terms, offset)) = frame::oeis_page(text) else {
            return Self::of_part(text, frame::without_comment_marks(text), numerals);
        };
        Ok(Self { offset, is_from_oeis: true, ..Self::of_part(text, terms, numerals)? })
    }

    pub(super) fn of_part(text: &'a str, part: Span, numerals: Numerals) -> Result<Self, Fault> {
        let mut page = scan::scanned(text, part, numerals)?;
        let has_number = |block: &Block| block.pieces.iter().any(|piece| piece.kind == Kind::Number);
        let output = page.blocks.iter().rposition(|block| !block.is_prompted && has_number(block));
        for block in &mut page.blocks[..output.unwrap_or(0)] {
            block.is_command = block.is_prompted && !block.may_state_terms() && !formula::has_rule(block);
        }
        Ok(page)
    }

    /// What was left out before any block was read.
    pub(super) fn notes(&self) -> Vec<String> {
        let count = counted(self.comments, "comment");
        let comments =
            self.first_comment.map(|first| format!("skipped {count}, starting with {}", quoted(first.of(self.text))));
        let oeis = self.is_from_oeis.then(|| "read only the terms and the offset of an OEIS page".into());
        comments.into_iter().chain(oeis).collect()
    }

    pub(super) fn class(&self) -> Class {
        let stated = || self.blocks.iter().filter(|block| !block.is_command);
        match stated().find_map(|block| code::first_mark(&block.pieces)) {
            Some(mark) => Class::Code(mark),
            None if stated().any(is_formula) => Class::Definition,
            None => Class::List,
        }
    }

    /// The place of a number, by its position among all of the page.
    pub(super) fn place(&self, at: usize) -> Span {
        let [start, end] = self.places[at].map(|end| end as usize);
        Span { start, end }
    }

    pub(super) fn number(&self, at: usize) -> &'a str {
        self.place(at).of(self.text)
    }

    /// The text between a number and the one before it.
    pub(super) fn gap_before(&self, at: usize) -> &'a str {
        self.place(at - 1).up_to(self.place(at)).of(self.text)
    }
}

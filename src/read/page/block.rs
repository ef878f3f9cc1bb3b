//! Lines of one pattern, and the pieces that make the pattern.

use crate::extras::definition::Span;
use crate::read::tokens::Kind::{self, *};
use std::ops::Range;

/// The fewest numbers in a row that are a list wherever they stand. Two may be part of a sentence.
const LISTED: usize = 3;

/// A token, or a row of numbers with a space, a comma or a semicolon between every two.
#[derive(Clone, Debug)]
pub(in crate::read) struct Piece<'a> {
    pub(in crate::read) kind: Kind,
    /// The text of the token, or of the row's first number.
    pub(in crate::read) text: &'a str,
    pub(in crate::read) span: Span,
    pub(in crate::read) is_spaced: bool,
    /// The positions of its numbers among all of the page.
    pub(in crate::read) numbers: Range<usize>,
}

impl Piece<'_> {
    /// Whether it is a name or a word, whatever that means in a definition.
    pub(in crate::read) fn is_name(&self) -> bool {
        self.numbers.is_empty() && self.text.starts_with(char::is_alphabetic)
    }

    pub(in crate::read) fn is_separator(&self) -> bool {
        matches!(self.text, "," | ";")
    }

    /// Whether it can end a label, as in `dp:`, `dp =` or `3 ->`.
    pub(in crate::read) fn ends_label(&self) -> bool {
        matches!(self.kind, Equals | Arrow) || matches!(self.text, ":" | "?")
    }

    /// Whether the two could stand at the same place in two lines of one pattern.
    fn is_like(&self, other: &Self) -> bool {
        let is_same_text = !self.numbers.is_empty() || self.text == other.text;
        self.kind == other.kind && self.numbers.len() == other.numbers.len() && is_same_text
    }
}

/// One line, or several that differ only in their numbers. An open bracket or a margin makes a line go on.
#[derive(Debug, Default)]
pub(in crate::read) struct Block<'a> {
    pub(in crate::read) span: Span,
    /// Those of its first line, without the separators at its ends.
    pub(in crate::read) pieces: Vec<Piece<'a>>,
    pub(in crate::read) lines: usize,
    pub(in crate::read) numbers: Range<usize>,
    /// Lines of bare numbers make one block however long they are. This is the first of another length.
    pub(in crate::read) uneven_line: Option<Range<usize>>,
    /// Whether it stands after a prompt, and whether it is a command there, whose output follows.
    pub(in crate::read) is_prompted: bool,
    pub(in crate::read) is_command: bool,
}

impl Block<'_> {
    /// Whether its lines have only numbers and separators, besides any dots at its very end.
    pub(in crate::read) fn is_bare(&self) -> bool {
        matches!(&self.pieces[..], [row] if row.kind == Number)
    }

    /// Whether the first lines of the two have one pattern.
    pub(in crate::read) fn is_like(&self, other: &Block) -> bool {
        self.pieces.len() == other.pieces.len() && self.pieces.iter().zip(&other.pieces).all(|(a, b)| a.is_like(b))
    }

    pub(in crate::read) fn has_name(&self) -> bool {
        self.pieces.iter().any(Piece::is_name)
    }

    /// The numbers in its first line.
    pub(in crate::read) fn width(&self) -> usize {
        self.pieces.iter().map(|piece| piece.numbers.len()).sum()
    }

    pub(in crate::read) fn has_long_row(&self) -> bool {
        self.pieces.iter().any(|piece| piece.numbers.len() >= LISTED)
    }

    /// Whether it gives a term its value, as `a(0) = 1` and `a_0 = 1` do.
    pub(in crate::read) fn sets_term(&self) -> bool {
        let ends_index = |index: &Piece, before: &Piece| {
            index.kind == Close && !before.numbers.is_empty() || before.kind == Subscript
        };
        self.pieces.windows(4).any(|run| ends_index(&run[1], &run[0]) && run[2].kind == Equals && run[3].kind == Number)
    }

    /// Whether what follows a prompt may be terms rather than a command.
    pub(super) fn may_state_terms(&self) -> bool {
        let is_labelled_term = matches!(&self.pieces[..], [.., mark, last] if mark.text == ":" && last.kind == Number);
        !self.has_name() || self.has_long_row() || self.sets_term() || is_labelled_term
    }
}

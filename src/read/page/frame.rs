//! What frames a whole text: the marks of a comment, an OEIS page, and a stated offset.

use super::block::Piece;
use crate::extras::definition::Span;
use crate::read::tokens::Kind::*;
use std::ops::Range;

/// What follows the terms on an OEIS page.
const OEIS_LINKS: &str = "(list; ";

/// The index of the first term, as `Offset: 1` gives it.
#[derive(Clone, Copy)]
pub(in crate::read) struct StatedOffset {
    pub(in crate::read) first: i64,
    pub(in crate::read) span: Span,
}

/// The inside of a text that is one block comment, or else the whole text.
pub(super) fn without_comment_marks(text: &str) -> Span {
    let inside = |[opening, closing]: [&str; 2]| {
        text.trim().strip_prefix(opening)?.strip_suffix(closing).filter(|inside| !inside.contains(closing))
    };
    Span::within(text, [["/*", "*/"], ["(*", "*)"]].into_iter().find_map(inside).unwrap_or(text))
}

/// The terms on an OEIS page, and its offset.
pub(super) fn oeis_page(text: &str) -> Option<(Span, Option<StatedOffset>)> {
    // Only `contains` searches on vectors.
    let parts = text.contains(OEIS_LINKS).then(|| text.split_once(OEIS_LINKS))?;
    let (before, after) = parts.filter(|(_, after)| !after.contains(OEIS_LINKS))?;
    // The terms may be wrapped, after a comma.
    let mut lines = before.trim_end().lines().rev().map(str::trim);
    let last = lines.next()?;
    let first = lines.take_while(|line| line.ends_with(',')).last().unwrap_or(last);
    let stated = after.split_once("OFFSET").and_then(|(_, rest)| rest.trim_start().split([',', '\n']).next());
    let offset = stated.and_then(|first| {
        Some(StatedOffset { first: first.trim().parse::<i32>().ok()?.into(), span: Span::within(text, first) })
    });
    Some((Span::within(text, first).through(Span::within(text, last)), offset))
}

/// The pieces of an `Offset: 1` that is a clause of its own. The OEIS puts a second number after the first.
pub(super) fn offset_clause(pieces: &[Piece]) -> Option<Range<usize>> {
    let word = pieces.iter().position(|piece| piece.kind == Offset || piece.text.eq_ignore_ascii_case("offset"))?;
    let value = word + 1 + usize::from(pieces.get(word + 1)?.ends_label());
    let is_value = pieces.get(value).is_some_and(|piece| piece.kind == Number && piece.numbers.len() <= 2);
    let follows_word = pieces[..word].last().is_some_and(|before| before.is_name() || before.kind == Subscript);
    let ends_clause = pieces.get(value + 1).is_none_or(|after| after.kind == Close || after.is_separator());
    (is_value && !follows_word && ends_clause).then_some(word..value + 1)
}

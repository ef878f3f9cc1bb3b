//! The lines above and below a list. They are skipped with a note, unless one of their numbers could be a term.

use super::layout::{Indices, Layout, Shape, check_range, left_out};
use crate::extras::definition::{Fault, Span};
use crate::read::page::{Block, Page, Piece, code};
use crate::read::refusal::{counted, quoted};
use crate::read::tokens::Kind::*;
use crate::read::tokens::numeral::index;

/// The most lines that a note quotes.
const QUOTED: usize = 5;

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Above,
    Below,
}

fn first_line(page: &Page, block: &Block) -> Span {
    Span::within(page.text, block.span.of(page.text).lines().next().unwrap_or_default())
}

fn has_dots(block: &Block) -> bool {
    !block.has_name() && block.pieces.iter().any(|piece| piece.kind == Dots)
}

/// Refuses the blocks from one list to another, at the line where the first one ends.
pub(super) fn second_list(page: &Page, blocks: &[&Block]) -> Fault {
    let line = first_line(page, blocks[1]);
    if has_dots(blocks[1]) {
        left_out(line)
    } else if blocks.len() > 2 {
        line.fault("stands among the terms, or between two lists; remove it, or put `#` before one list")
    } else {
        line.fault("is written unlike the numbers above it, and could be more terms or another list; write all terms in one way, or put `#` before what is no term")
    }
}

/// Whether a piece is a number that stands for itself. The 30 of `12:30` does not.
fn is_apart(pieces: &[Piece], at: usize) -> bool {
    let is_time = matches!(&pieces[..at], [.., hours, colon] if colon.text == ":" && !hours.numbers.is_empty() && !pieces[at].is_spaced);
    pieces[at].kind == Number && !is_time
}

/// Whether a line next to a column could be its first or last term, with other words than the rest have.
fn may_extend_column(line: &Block, column: &Block, side: Side) -> bool {
    let pieces = &line.pieces;
    let last = pieces.len() - 1;
    // `1O` and `10^3`, but not a date.
    let is_one_value = pieces[0].kind == Digits
        && pieces[1..].iter().all(|piece| !piece.is_spaced)
        && (line.numbers.len() == 1 || pieces.iter().any(|piece| matches!(piece.kind, Plus | Times | Power)));
    let is_shared = |piece: &Piece| piece.is_name() && column.pieces.iter().any(|own| own.text == piece.text);
    let starts_alike = pieces[0].numbers.is_empty() && pieces[0].text == column.pieces[0].text;
    let is_dressed_alike = !line.numbers.is_empty() && (starts_alike || pieces.iter().any(is_shared));
    let introduces = side == Side::Above && pieces[last].ends_label();
    !introduces && (is_one_value || is_apart(pieces, 0) || is_apart(pieces, last) || is_dressed_alike)
}

/// Whether a line next to a table has the index that would go there, at its start or before a last number.
fn may_extend_table(page: &Page, line: &Block, wanted: i128) -> bool {
    let is_wanted = |at: usize| index(page.number(at)).map(i128::from) == Some(wanted);
    let starts_with_index = line.pieces[0].kind == Number && is_wanted(line.numbers.start);
    let ends_with_number = is_apart(&line.pieces, line.pieces.len() - 1);
    starts_with_index || ends_with_number && (line.numbers.start..line.numbers.end - 1).any(is_wanted)
}

/// Whether more blank lines part a line from a column than stand between its terms.
fn is_set_apart(page: &Page, between: Span, layout: &Layout) -> bool {
    let breaks = |span: Span| span.of(page.text).matches('\n').count();
    let mut terms = layout.terms.clone().map(|at| page.place(at));
    terms.next().zip(terms.next()).is_some_and(|(first, second)| breaks(between) > breaks(first.up_to(second)))
}

/// Whether the line right above or below the list could hold its first or last term.
fn may_extend(page: &Page, line: &Block, list: &Block, layout: &Layout, side: Side) -> bool {
    let (nearest, between, position) = match side {
        Side::Above => (&line.pieces[line.pieces.len() - 1], line.span.up_to(list.span), -1),
        Side::Below => (&line.pieces[0], list.span.up_to(line.span), layout.terms.len() as i128),
    };
    let leads_on = side == Side::Above && line.span.of(page.text).ends_with(',');
    match layout.shape {
        Shape::Group => false,
        Shape::Row => nearest.numbers.len() > 1 || nearest.kind == Number && leads_on,
        Shape::Column => may_extend_column(line, list, side) && !is_set_apart(page, between, layout),
        Shape::Indexed(indices) => may_extend_table(page, line, Indices::at(indices, position)),
    }
}

/// Whether a line anywhere on the page is a term with no place: a number with no words, or `a(0) = 1`.
fn is_loose_term(line: &Block) -> bool {
    let is_dash = matches!(&line.pieces[..], [only] if only.kind == Minus);
    let is_blank_row = line.pieces[0].text == "\"\"";
    !line.has_name() && line.numbers.len() == 1 && !is_blank_row || line.sets_term() || is_dash
}

fn check(page: &Page, lines: &[&Block], list: &Block, layout: &Layout, side: Side) -> Result<(), Fault> {
    let nearest = if side == Side::Above { lines.len().saturating_sub(1) } else { 0 };
    let is_indexed = matches!(layout.shape, Shape::Indexed(_));
    for (at, line) in lines.iter().enumerate().filter(|(_, line)| !line.is_command) {
        let is_record = !line.is_bare() && line.is_like(list);
        let may_be_term = is_record || at == nearest && may_extend(page, line, list, layout, side);
        if side == Side::Below && !may_be_term && code::is_statement(line, page.text) {
            return Err(code::not_read(line.span));
        }
        if may_be_term || is_loose_term(line) && (line.has_name() || !is_indexed) {
            let (part, term) = if side == Side::Above { ("title", "first") } else { ("footer", "last") };
            let advice = "put `#` before it, or write the term as the others are";
            return Err(line.span.fault(format!("could be a {part}, or hold the {term} term; {advice}")));
        }
        if side == Side::Above && at == nearest && has_dots(line) && !is_indexed {
            return Err(left_out(line.span));
        }
        if side == Side::Above && !is_indexed && page.offset.is_none() {
            check_range(&line.pieces)?;
        }
    }
    Ok(())
}

/// The notes on the lines that are skipped above and below a list.
pub(super) fn skipped(
    page: &Page,
    above: &[&Block],
    list: &Block,
    below: &[&Block],
    layout: &Layout,
) -> Result<Vec<String>, Fault> {
    let mut notes = vec![];
    for (lines, side, place) in [(above, Side::Above, "above"), (below, Side::Below, "below")] {
        check(page, lines, list, layout, side)?;
        let count = lines.iter().map(|block| block.lines).sum();
        let quotes = Vec::from_iter(lines.iter().take(QUOTED).map(|block| quoted(block.span.of(page.text))));
        let more = if lines.len() > QUOTED { ", and more" } else { "" };
        if count > 0 {
            notes.push(format!("skipped {} {place} the terms: {}{more}", counted(count, "line"), quotes.join(", ")));
        }
    }
    Ok(notes)
}

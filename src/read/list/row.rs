//! One row of numbers, in brackets or between a label and a remark.

use super::layout::{Layout, Shape, check_count, check_range, left_out, no_terms, one_number_or_two, table_or_list};
use crate::extras::definition::{Fault, Span};
use crate::kth_term::decimal::is_digits;
use crate::read::page::{Block, Page, Piece, code};
use crate::read::refusal::quoted;
use crate::read::text::NO_BREAK;
use crate::read::tokens::Kind::*;
use std::ops::Range;

/// The separator in a gap, without its padding. A comma with no space, or a no-break space, may lie inside a number.
fn separator(gap: &str) -> &str {
    let mark = [", ", ",", ";", "\t"].into_iter().find(|mark| gap.contains(mark));
    mark.unwrap_or(if gap == NO_BREAK { NO_BREAK } else { " " })
}

/// Whether a gap parts its numbers as another does. A line's end may have a comma only if the other gap has one.
fn is_like(gap: &str, other: &str) -> bool {
    match gap.split_once('\n') {
        Some((line_end, _)) => !line_end.trim_start_matches(['"', '\'']).starts_with(',') || other.contains(','),
        None => separator(gap) == separator(other),
    }
}

/// Refuses a row with two kinds of separator, or with a number such as the `000` of `1 000`.
pub(super) fn check_separators(page: &Page, numbers: Range<usize>) -> Result<(), Fault> {
    let is_padded = page.number(numbers.start).len() >= 3;
    let later = numbers.skip(1);
    let Some(first) = later.clone().find(|&at| !page.gap_before(at).contains('\n')) else { return Ok(()) };
    let first_gap = page.gap_before(first);
    for at in later {
        let (gap, number) = (page.gap_before(at), page.number(at));
        if gap != first_gap && !is_like(gap, first_gap) {
            // The narrower gap is the one that may lie inside a number.
            return Err(one_number_or_two(
                page,
                if gap.chars().count() <= first_gap.chars().count() { at } else { first },
            ));
        }
        if !is_padded && number.len() == 3 && number.starts_with('0') && is_digits(number) {
            return Err(one_number_or_two(page, at));
        }
    }
    Ok(())
}

fn span_of(pieces: &[Piece]) -> Span {
    pieces[0].span.through(pieces[pieces.len() - 1].span)
}

/// Refuses what stands among numbers, without the separators at its ends.
fn stray(pieces: &[Piece]) -> Fault {
    let Some(start) = pieces.iter().position(|piece| !piece.is_separator()) else {
        return span_of(pieces)
            .fault("could be an empty field, or a doubled separator; fill in the term, or remove one");
    };
    let end = pieces.iter().rposition(|piece| !piece.is_separator()).unwrap_or(start);
    let pieces = &pieces[start..=end];
    match pieces.iter().find(|piece| piece.kind == Dots) {
        Some(dots) => left_out(dots.span),
        None if pieces.iter().any(|piece| matches!(piece.kind, Open | Close)) => {
            span_of(pieces).fault("parts two groups of numbers, and either could be the terms; keep only the terms")
        }
        None => span_of(pieces).fault("is not a number; put a term in its place, or remove it"),
    }
}

/// How many more brackets the pieces open than they close.
fn depth(pieces: &[Piece]) -> isize {
    pieces.iter().map(|piece| isize::from(piece.kind == Open) - isize::from(piece.kind == Close)).sum()
}

/// Refuses a label that may hold a term, or hide one. A mark such as `:` shows where it ends.
fn check_label(page: &Page, label: &[Piece], row: &Piece) -> Result<(), Fault> {
    let Some(last) = label.last().filter(|last| last.kind != Open) else { return Ok(()) };
    let second_gap = (row.numbers.len() > 1).then(|| page.gap_before(row.numbers.start + 1));
    if last.ends_label() && depth(label) <= 0 {
        // As in `n = 5 1 2 4 8 16`, where a line break was lost.
        let may_be_setting = last.kind == Equals && second_gap.is_some_and(|gap| !gap.contains(','));
        return if may_be_setting { check_count(page, row.numbers.clone()) } else { Ok(()) };
    }
    // The 10 of `the first 10 terms are` is part of a sentence, as words stand on both its sides.
    let last_word = label.iter().rposition(|piece| piece.is_name() && piece.is_spaced).unwrap_or(0);
    let is_in_sentence = |at: usize| {
        let has_word_before = at > 0 && (label[at - 1].is_name() || label[at].kind == Digits);
        has_word_before && at < last_word
    };
    let is_loose = |&at: &usize| label[at].kind == Dots || !label[at].numbers.is_empty() && !is_in_sentence(at);
    if let Some(at) = (0..label.len()).rfind(is_loose) {
        return Err(stray(&label[at + usize::from(label[at].kind == Number)..]));
    }
    // As in `?, 2, 5` and `dp: x, 2, 5`. A name before a separator heads a spreadsheet's row.
    let has_name = label.iter().any(Piece::is_name);
    let is_field = last.is_separator() && (!has_name || label.iter().any(Piece::ends_label))
        || !has_name && label.iter().any(|piece| piece.kind == Unknown);
    if depth(label) > 0 || is_field {
        let field = label.rsplit(|piece| piece.kind == Open || piece.ends_label()).next();
        return Err(stray(field.filter(|field| !field.iter().all(Piece::is_separator)).unwrap_or(label)));
    }
    let word = label.iter().rfind(|piece| !piece.is_separator()).unwrap_or(last);
    let gap = word.span.up_to(row.span).of(page.text);
    if word.text.ends_with(|c: char| c.is_ascii_digit()) && second_gap == Some(gap) {
        return Err(word.span.fault("could be a label, or end with the first term; put a `:` after the label"));
    }
    Ok(())
}

/// Refuses a remark with a number that could be a further term. Brackets set one apart, as in `(10 terms)`.
fn check_remark(remark: &[Piece]) -> Result<(), Fault> {
    let mut open = 0;
    for (at, piece) in remark.iter().enumerate() {
        open += depth(std::slice::from_ref(piece));
        if piece.kind == Number && open <= 0 {
            return Err(stray(&remark[..at]));
        }
        if piece.kind == Digits && remark[..at].iter().all(|mark| mark.is_separator() || mark.kind.is_operator()) {
            let bound = remark[at + 1..].iter().take_while(|next| !next.is_spaced && !next.is_separator()).count();
            return Err(stray(&remark[at..=at + bound]));
        }
    }
    Ok(())
}

/// Refuses what calculates with the row, as in `2 * array([1, 2])`, `[1, 2].reverse()` or a statement after it.
fn check_operations(label: &[Piece], remark: &[Piece]) -> Result<(), Fault> {
    let is_call = |piece: &&Piece| piece.is_name() || matches!(piece.kind, Open | Unknown);
    let outside = &label[..label.len() - label.iter().rev().take_while(is_call).count()];
    let is_bracketed = label.last().is_some_and(|last| last.kind == Open);
    match (label, outside) {
        ([.., sign], _) if sign.kind == Minus => {
            return Err(sign.span.fault("could be a dash, or the first term's sign; remove it, or the space after it"));
        }
        (_, [.., _, operator] | [operator @ Piece { kind: Minus, .. }])
            if operator.kind.is_operator() && is_bracketed =>
        {
            return Err(code::not_read(operator.span));
        }
        _ => {}
    }
    let closed = remark.iter().take_while(|piece| piece.kind == Close).count();
    if let [next, after, ..] = &remark[closed..]
        && closed > 0
        && (next.kind.is_operator() || matches!(next.text, "[" | ".") && !next.is_spaced && !after.is_spaced)
    {
        return Err(code::not_read(next.span));
    }
    match remark.iter().position(|piece| piece.text == ";").filter(|_| is_bracketed) {
        Some(end) if end + 1 < remark.len() => Err(code::not_read(span_of(&remark[end + 1..]))),
        _ => Ok(()),
    }
}

/// The position of the row among the pieces of its line.
fn find(block: &Block) -> Result<usize, Fault> {
    let pieces = &block.pieces;
    let mut rows = Vec::from_iter((0..pieces.len()).filter(|&at| pieces[at].numbers.len() > 1));
    if rows.is_empty() {
        rows.extend((0..pieces.len()).filter(|&at| pieces[at].kind == Number));
    }
    // A lone number is a term in `ans = 5` and `[5]`, but not in `a(5)` or a sentence.
    let is_value = |at: usize| match (&pieces[..at], &pieces[at + 1..]) {
        ([.., mark], []) => mark.ends_label(),
        _ => !block.has_name() && pieces[0].kind == Open,
    };
    match rows[..] {
        [only] if pieces[only].numbers.len() > 1 || is_value(only) => Ok(only),
        [first, second, ..] => Err(stray(&pieces[first + 1..second])),
        _ => Err(no_terms(block.span)),
    }
}

/// Refuses a square of numbers in nested brackets.
pub(super) fn check_matrix(block: &Block) -> Result<(), Fault> {
    let rows = || block.pieces.iter().filter(|piece| piece.kind == Number);
    let size = rows().count();
    let is_nested = block.pieces.windows(2).any(|pair| pair[0].kind == Open && pair[0].text == pair[1].text);
    if is_nested && size > 1 && rows().all(|row| row.numbers.len() == size) {
        let cause =
            "is a matrix, which is not read; write coupled rules, such as `x(n+1) = x(n) + y(n); y(n+1) = x(n)`";
        return Err(block.span.fault(cause));
    }
    Ok(())
}

pub(super) fn layout(page: &Page, block: &Block) -> Result<Layout, Fault> {
    let at = find(block)?;
    let (label, row, remark) = (&block.pieces[..at], &block.pieces[at], &block.pieces[at + 1..]);
    let ending = remark.iter().find(|piece| !piece.is_separator() && piece.kind != Dots);
    let is_group = label.last().is_some_and(|last| last.kind == Open) && ending.is_some_and(|next| next.kind == Close);
    check_operations(label, remark)?;
    check_separators(page, row.numbers.clone())?;
    if is_group && row.numbers.len() == 2 && page.gap_before(row.numbers.start + 1).contains(';') {
        return Err(code::refusal(row.span, "could be two terms, or a value and how often it repeats"));
    }
    let ends_line = |at: usize| page.gap_before(at).contains('\n') && !page.gap_before(at).contains(',');
    if row.numbers.len() > 3 && [1, 2, 3].map(|at| ends_line(row.numbers.start + at)) == [false, true, false] {
        return Err(table_or_list(row.span));
    }
    // Round a group, and round a string in JSON, other numbers belong to something else.
    let is_string = page.text[..row.span.start].ends_with('"') && page.text[row.span.end..].starts_with('"');
    let is_enclosed = is_group || is_string && depth(label) > 0 && label.last().is_some_and(Piece::ends_label);
    if !is_enclosed {
        check_label(page, label, row)?;
        check_remark(remark)?;
    }
    check_range(label)?;
    let is_said = |pieces: &&[Piece]| pieces.iter().any(|piece| piece.is_name() || !piece.numbers.is_empty());
    let note =
        |pieces: &[Piece], side: &str| format!("skipped {} {side} the terms", quoted(span_of(pieces).of(page.text)));
    let notes = [(label, "before"), (remark, "after")].into_iter().filter(|(pieces, _)| is_said(pieces));
    let notes = notes.map(|(pieces, side)| note(pieces, side)).collect();
    Ok(Layout { notes, ..Layout::of(if is_enclosed { Shape::Group } else { Shape::Row }, row.numbers.clone()) })
}

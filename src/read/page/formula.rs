//! Whether a line holds a formula. Only its shape counts, and never what a word means.

use super::block::{Block, Piece};
use crate::read::tokens::Kind::*;
use crate::read::tokens::{is_letter, stem};

/// The letters that are taken for an index, as any word is. Any other is the variable of a series.
pub(in crate::read) const INDICES: [&str; 5] = ["n", "k", "i", "j", "m"];

/// The most pieces in an index with its brackets, or in a call before its list.
const INDEX_PIECES: usize = 6;

fn is_word(piece: &Piece) -> bool {
    piece.is_name() && !is_letter(stem(piece.text))
}

fn is_operand(piece: &Piece) -> bool {
    piece.is_name() || !piece.numbers.is_empty()
}

/// Whether three pieces are an operator with something to work on at each side.
fn is_operation(pieces: &[Piece]) -> bool {
    let [left, operator, right] = pieces else { return false };
    let has_left = is_operand(left) || left.kind == Close;
    let has_right = is_operand(right) || matches!(right.kind, Open | Minus | Fraction | Sum);
    operator.kind.is_operator() && has_left && has_right
}

/// Whether a letter touches a calculation. The `a` of `a 2-by-n strip` does not.
fn has_variable(stretch: &[Piece]) -> bool {
    let is_sign = |piece: &Piece| piece.kind.is_operator() || matches!(piece.kind, Open | Close | Subscript);
    stretch.windows(2).any(|pair| {
        let (first, second) = (&pair[0], &pair[1]);
        is_letter(first.text) && is_sign(second) || is_letter(second.text) && (is_sign(first) || first.kind == Digits)
    })
}

/// Whether a stretch of letters, numbers and signs calculates, as `2^n` and `1/(1-x)` do.
///
/// Among words, `2*n` is the size of a board. With no number, `m/s` and `A-Z` are prose.
fn calculates(stretch: &[Piece], is_among_words: bool) -> bool {
    let has_number = stretch.iter().any(|piece| !piece.numbers.is_empty());
    let is_arithmetic = |operator: &Piece| match operator.kind {
        Times => !is_among_words,
        Plus | Power => true,
        _ => has_number,
    };
    let has_operation = stretch.windows(3).any(|three| is_operation(three) && is_arithmetic(&three[1]));
    has_variable(stretch) && (has_operation || stretch.iter().any(|piece| matches!(piece.kind, Fraction | Sum)))
}

/// Whether it calculates with a whole word: in an equation, in an index as in `fib(num-1)`, or in a divisor.
fn calculates_with_words(pieces: &[Piece]) -> bool {
    let has_name = |three: &[Piece]| is_operation(three) && (three[0].is_name() || three[2].is_name());
    let after = |mark: fn(&[Piece]) -> bool| pieces.windows(2).position(mark).map_or(&[][..], |at| &pieces[at..]);
    let right_side = after(|pair| pair[0].kind == Equals);
    let divisor = after(|pair| pair[0].kind == Over && pair[1].kind == Open);
    let is_index = |five: &[Piece]| {
        let opens_index = five[0].is_name() && five[1].kind == Open && !five[1].is_spaced;
        opens_index && has_name(&five[2..]) && matches!(five[3].kind, Plus | Minus) && five[4].kind == Digits
    };
    let is_spaced_sum =
        |three: &[Piece]| has_name(three) && matches!(three[1].kind, Plus | Minus) && three[1].is_spaced;
    !right_side.is_empty() && pieces.windows(3).any(is_spaced_sum)
        || right_side.windows(3).any(has_name)
        || divisor.windows(3).any(has_name)
        || pieces.windows(5).any(is_index)
}

/// What follows the `a(n) =`, `a(2n) =`, `a_{n+1} =` or `a_n =` that starts the pieces.
fn after_left_side<'a>(pieces: &'a [Piece<'a>]) -> Option<&'a [Piece<'a>]> {
    let (name, rest) = pieces.split_first().filter(|(name, _)| name.is_name())?;
    let rest = match rest {
        [mark, index, rest @ ..] if mark.kind == Subscript && is_letter(name.text) && index.is_name() => rest,
        _ => {
            let bracketed = if rest.first()?.kind == Subscript { &rest[1..] } else { rest };
            let close = bracketed.iter().take(INDEX_PIECES).position(|piece| piece.kind == Close)?;
            let has_variable = bracketed[0].kind == Open && bracketed[..close].iter().any(Piece::is_name);
            has_variable.then_some(&bracketed[close + 1..])?
        }
    };
    rest.split_first().filter(|(equals, _)| equals.kind == Equals).map(|(_, right)| right)
}

/// Whether it says what every term is. `a(n) = 1, 2, 4` and `a(n) = [1, 2]` only label a list, and `a(n) = 8` in
/// each of several records a term.
pub(super) fn has_rule(block: &Block) -> bool {
    let pieces = &block.pieces;
    let right_sides = || (0..pieces.len()).filter_map(|at| after_left_side(&pieces[at..]));
    let is_record = block.lines > 1 || after_left_side(pieces).is_none() && right_sides().nth(1).is_some();
    right_sides().any(|right| match right {
        [] => false,
        [first, ..] if first.kind == Number => first.numbers.len() == 1 && !is_record,
        _ => !right.windows(2).take(INDEX_PIECES).any(|pair| pair[0].kind == Open && pair[1].numbers.len() > 1),
    })
}

pub(super) fn is_formula(block: &Block) -> bool {
    let pieces = &block.pieces[..];
    let is_multiple = matches!(pieces, [factor, letter] if factor.kind == Digits && INDICES.contains(&letter.text));
    let is_among_words = pieces.iter().any(is_word);
    let ends_stretch =
        |piece: &Piece| is_word(piece) || piece.kind != Close && piece.kind.is_parting() || piece.kind == Equals;
    is_multiple && block.lines == 1
        || pieces.split(ends_stretch).any(|stretch| calculates(stretch, is_among_words))
        || calculates_with_words(pieces)
        || has_rule(block)
}

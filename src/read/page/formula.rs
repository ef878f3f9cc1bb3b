//! Whether a line holds a formula. A term alone, such as `a(n)` or `fib(n)`, is none: it heads a list.

use super::block::{Block, Piece};
use crate::read::tokens::Kind::*;
use crate::read::tokens::{is_function, is_letter, stem};

/// The letters that are taken for an index, as any word is. Any other is the variable of a series.
pub(in crate::read) const INDICES: [&str; 5] = ["n", "k", "i", "j", "m"];

/// The only letters that are variables among words, where `m²`, `2-D` and `A+B` are prose.
const USUAL: [&str; 5] = ["n", "k", "i", "j", "x"];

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
    let has_right = is_operand(right) || matches!(right.kind, Open | Minus);
    operator.kind.is_operator() && has_left && has_right
}

/// Whether the letters, numbers and signs between two words calculate with a variable, as `2^n` and `(2n)!` do.
///
/// Among words, `2*n` is the size of a board. With no number, `m/s` and `A-Z` are prose.
fn calculates_with_letters(pieces: &[Piece]) -> bool {
    let is_among_words = pieces.iter().any(is_word);
    let is_variable = |piece: &Piece| if is_among_words { USUAL.contains(&piece.text) } else { is_letter(piece.text) };
    let is_sign = |piece: &Piece| piece.kind.is_operator() || matches!(piece.kind, Open | Close) || piece.text == "!";
    let ends_stretch = |piece: &Piece| is_word(piece) || !is_operand(piece) && !is_sign(piece);
    pieces.split(ends_stretch).filter(|stretch| stretch.iter().any(is_variable)).any(|stretch| {
        let has_number = stretch.iter().any(|piece| !piece.numbers.is_empty());
        let is_arithmetic = |operator: &Piece| match operator.kind {
            Times => !is_among_words,
            Plus | Power => true,
            _ => has_number,
        };
        let has_operation = stretch.windows(3).any(|three| is_operation(three) && is_arithmetic(&three[1]));
        has_operation || stretch[1..].iter().any(|piece| piece.text == "!")
    })
}

/// Whether it is an equation that calculates with a name, as `an = 2an-1` does.
fn calculates_with_words(pieces: &[Piece]) -> bool {
    let Some(equals) = pieces.iter().position(|piece| piece.kind == Equals) else { return false };
    let has_name = |three: &[Piece]| is_operation(three) && (three[0].is_name() || three[2].is_name());
    let is_spaced_sum = |three: &[Piece]| matches!(three[1].kind, Plus | Minus) && three[1].is_spaced;
    pieces[equals..].windows(3).any(has_name) || pieces.windows(3).any(|three| has_name(three) && is_spaced_sum(three))
}

/// Whether the pieces start with what only mathematics has, whatever stands round it.
fn starts_with_notation(pieces: &[Piece]) -> bool {
    match pieces {
        [first, ..] if matches!(first.kind, Fraction | Solver) => true,
        // `sqrt(n)`, `√n`.
        [name, next, ..] if is_function(name.text) => {
            !next.is_spaced && (matches!(next.text, "(" | "{") || is_operand(next))
        }
        // `1/(1-t)`, `fib(num-1) + 1`.
        [left, operator, right, ..] if matches!(operator.kind, Plus | Times | Over | Power) => {
            is_operation(&pieces[..3]) && (left.kind == Close || right.text == "(")
        }
        // `y = x`, but not R's `a = c(1, 2)`.
        [left, equals, right, rest @ ..] if equals.kind == Equals => {
            is_letter(left.text) && is_letter(right.text) && rest.first().is_none_or(|next| next.kind != Open)
        }
        // `n mod 3`, `C(n, 2)`.
        [variable, mark, number, rest @ ..] if USUAL.contains(&variable.text) && number.kind == Number => {
            mark.kind == Modulo || mark.text == "," && rest.first().is_some_and(|next| next.text == ")")
        }
        _ => false,
    }
}

/// Whether it has one multiple, as `5k`, `y = 2x` and `Formula: 2n` do. Several are JavaScript's big integers.
///
/// In `Time: 3m` the letter is a unit, and in `Paths of length 2n` part of a sentence.
fn has_multiple(block: &Block) -> bool {
    let pieces = &block.pieces;
    let is_variable = |letter: &Piece| !letter.is_spaced && (INDICES.contains(&letter.text) || letter.text == "x");
    let mut letters = (1..pieces.len()).filter(|&at| pieces[at - 1].kind == Digits && is_variable(&pieces[at]));
    let (Some(at), None, 1) = (letters.next(), letters.next(), block.lines) else { return false };
    let is_value =
        |before: &Piece| matches!(before.kind, Equals | Arrow) || !before.is_name() && pieces[at].text == "n";
    pieces[..at - 1].last().is_none_or(is_value) && pieces.get(at + 1).is_none_or(|next| next.kind != Symbol)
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

pub(in crate::read) fn is_formula(block: &Block) -> bool {
    let pieces = &block.pieces[..];
    calculates_with_letters(pieces)
        || calculates_with_words(pieces)
        || (0..pieces.len()).any(|at| starts_with_notation(&pieces[at..]))
        || has_multiple(block)
        || has_rule(block)
}

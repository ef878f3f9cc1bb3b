//! Whether a line holds a formula, and so must not be searched for terms.

use super::lost_subscripts::shifted_word;
use super::plain_text::levelled;
use super::tokens::Kind::{self, *};
use super::tokens::{Token, is_letter, is_operator, scanned};

/// How plainly a line speaks of a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Sign {
    None,
    /// It names a general term, as the label of a list may.
    Term,
    /// It calculates with a variable or with terms, or announces a series.
    Formula,
}

/// The number of tokens in the `a(n-1)`, `a_{n}` or `a_n` that starts these, if one does.
fn term_len(tokens: &[Token]) -> Option<usize> {
    tokens.first().filter(|name| name.kind == Symbol)?;
    let kinds = Vec::from_iter(tokens.iter().take(9).map(|token| token.kind));
    let (start, index) = match kinds[..] {
        [Symbol, Subscript, Symbol, ..] => return Some(3),
        [Symbol, Subscript, Open, ref index @ ..] => (3, index),
        [Symbol, Open, ref index @ ..] => (2, index),
        _ => return None,
    };
    let len = index.iter().position(|&kind| kind == Close)?;
    let is_simple = index[..len].iter().all(|&kind| matches!(kind, Symbol | Number) || is_operator(kind));
    // A longer name is an index only in a shape such as `idx-1`.
    let is_shifted_word = index[..len] == [Symbol, Minus, Number];
    let has_letter = tokens[start..start + len].iter().any(|token| token.kind == Symbol && is_letter(token.text));
    (is_simple && (has_letter || is_shifted_word)).then_some(start + len + 1)
}

/// The largest number in the index of a general term. A rule needs about that many first values.
pub(crate) fn longest_lag(text: &str) -> usize {
    let text = levelled(text);
    let tokens = scanned(&text);
    let indices = (0..tokens.len()).filter_map(|at| Some(&tokens[at..at + term_len(&tokens[at..])?]));
    indices.flatten().filter_map(|token| token.text.parse().ok()).max().unwrap_or(0)
}

fn is_variable(kind: Kind) -> bool {
    matches!(kind, Symbol | Sequence)
}

/// Whether these start by setting a general term to a multiple of a variable, or to a bracket or a call with one.
///
/// A letter just after a number may be its type, as in `a(n) = 1L, 2L`, or start the next record, as in `a(n)=1 n=2`.
fn defines_term(kinds: &[Kind]) -> bool {
    let [Sequence, Equals, value @ ..] = kinds else { return false };
    if let [Number, factor, rest @ ..] = value {
        let is_typed_list = rest.iter().filter(|&&kind| kind != Comma).take(2).eq(&[Number, *factor]);
        let starts_record = matches!(rest, [Equals, Number | Comma | Minus, ..]);
        return is_variable(*factor) && !is_typed_list && !starts_record;
    }
    let name_len = value.iter().take_while(|kind| matches!(kind, Unknown | Subscript | Minus)).count();
    let call = &value[name_len..];
    let mut inside = call.windows(2).take_while(|pair| pair[1] != Close);
    call.first() == Some(&Open) && inside.any(|pair| pair[0] != Number && is_variable(pair[1]))
}

pub(crate) fn sign_of(line: &str) -> Sign {
    // `n/a` marks a missing term, and in `a -1 -2 -4` each minus is a term's sign.
    let text = levelled(line).replace('\t', " ").replace("n/a", "missing").replace("N/A", "missing");
    let text = ('0'..='9').fold(text, |text, digit| text.replace(&format!(" -{digit}"), &format!(",{digit}")));
    let tokens = scanned(&text);
    if shifted_word(&tokens).is_some() {
        return Sign::Formula;
    }
    // Each general term becomes one token, so that the operators in its index do not count.
    let mut kinds: Vec<Kind> = vec![];
    let mut rest = &tokens[..];
    while let Some(first) = rest.first() {
        let len = term_len(rest);
        kinds.push(match first.kind {
            _ if len.is_some() => Sequence,
            Symbol if !is_letter(first.text) => Unknown,
            kind => kind,
        });
        rest = &rest[len.unwrap_or(1)..];
    }
    let calculates = |run: &[Kind]| match *run {
        [Series, ..] => true,
        [Sequence, Equals, next] => is_variable(next) || next == Fraction,
        [left, operator, right] if is_operator(operator) => {
            let is_operand = |kind: Kind| is_variable(kind) || matches!(kind, Number | Open | Close | Minus | Equals);
            is_operand(left) && is_operand(right) && (is_variable(left) || is_variable(right))
        }
        _ => false,
    };
    if kinds.windows(3).any(calculates) || (0..kinds.len()).any(|at| defines_term(&kinds[at..])) {
        Sign::Formula
    } else if kinds.contains(&Sequence) {
        Sign::Term
    } else {
        Sign::None
    }
}

//! Terms such as `Fn-1`, whose subscripts were lost when they were copied from a page.

use crate::read::tokens::Kind::{self, *};
use crate::read::tokens::Token;
use crate::read::tokens::{is_letter, stem};

/// The sign of the shift in the `Fn-1` or `Fn+1` that starts these. In `Fn - 2Fn-1` the 2 is a factor.
fn shift(tokens: &[Token]) -> Option<Kind> {
    let [word, sign, number, rest @ ..] = tokens else { return None };
    let is_word = word.kind == Symbol && !is_letter(stem(word.text));
    let is_factor = rest.first().is_some_and(|next| next.kind == Times || next.text == word.text);
    (is_word && matches!(sign.kind, Plus | Minus) && number.kind == Number && !is_factor).then_some(sign.kind)
}

/// Whether the tokens give the word, such as `Fn`, from its own earlier terms alone.
///
/// Other rules have two readings: in `Fn+2 = 2Fn+1`, the 1 may be an added term.
fn has_one_reading(tokens: &[Token], word: &str) -> bool {
    let mut unshifted = 0;
    for (at, token) in tokens.iter().enumerate() {
        match shift(&tokens[at..]) {
            None => unshifted += usize::from(token.text == word),
            Some(Minus) if token.text == word => {}
            Some(_) => return false,
        }
    }
    unshifted == 1
}

/// The tokens with each index in brackets again, if a first value such as `F0` shows where the name ends.
pub(super) fn restored(tokens: Vec<Token>) -> Vec<Token> {
    let Some(word) = (0..tokens.len()).find_map(|at| shift(&tokens[at..]).map(|_| tokens[at].text)) else {
        return tokens;
    };
    let (name, index) = word.split_at(word.char_indices().last().map_or(0, |(at, _)| at));
    let has_first_value = tokens.iter().any(|token| token.text != name && stem(token.text) == name);
    if !has_first_value || !has_one_reading(&tokens, word) {
        return tokens;
    }
    let mut out = vec![];
    let mut rest = &tokens[..];
    while let Some(at) = rest.iter().position(|token| token.text == word) {
        // A shift is two more tokens: its sign and its number.
        let end = if shift(&rest[at..]).is_some() { at + 3 } else { at + 1 };
        out.extend(&rest[..at]);
        out.extend([(Symbol, name), (Open, "("), (Symbol, index)].map(|(kind, text)| Token { kind, text, ..rest[at] }));
        out.extend(&rest[at + 1..end]);
        out.push(Token { kind: Close, text: ")", ..rest[end - 1] });
        rest = &rest[end..];
    }
    out.extend(rest);
    out
}

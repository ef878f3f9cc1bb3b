//! Terms such as `Fn-1`, whose subscripts were lost when they were copied from a page.

use super::fault::{Fault, quoted};
use super::tokens::Kind::{self, *};
use super::tokens::{Token, is_letter};

/// The sign of the shift in the `Fn-1` or `Fn+1` that starts these. In `Fn - 2Fn-1` the 2 is a factor.
fn shift(tokens: &[Token]) -> Option<Kind> {
    let [word, sign, number, rest @ ..] = tokens else { return None };
    let is_word = word.kind == Symbol && !is_letter(word.text);
    let is_factor = rest.first().is_some_and(|next| next.kind == Times || next.text == word.text);
    (is_word && matches!(sign.kind, Plus | Minus) && number.kind == Number && !is_factor).then_some(sign.kind)
}

/// The word that an equation holds twice, once with a shift: the `Fn` of `Fn = 2Fn-1`, or the `step` of `a[step+1] = a[step]`.
pub(super) fn shifted_word<'a>(tokens: &[Token<'a>]) -> Option<Token<'a>> {
    let in_equation = |clause: &[Token<'a>]| {
        let shifted = (0..clause.len()).find(|&at| shift(&clause[at..]).is_some())?;
        let equals = clause.iter().position(|token| token.kind == Equals)?;
        // Records such as `run-1 = 3 run-2 = 5` have more equals signs, or the word on one side and always shifted.
        if clause[equals + 1..].iter().any(|token| token.kind == Equals) {
            return None;
        }
        let is_other_term = |&at: &usize| {
            // `nan-1` is n times `an-1`.
            let is_same = !is_letter(clause[at].text) && clause[shifted].text.ends_with(clause[at].text);
            is_same && ((at < equals) != (shifted < equals) || shift(&clause[at..]).is_none())
        };
        (0..clause.len()).find(is_other_term).map(|at| clause[at])
    };
    let is_label = |clause: &[Token]| clause.last().is_some_and(|token| token.text == ":");
    let clauses = tokens.split_inclusive(|token| matches!(token.kind, Comma | Stop));
    clauses.filter(|clause| !is_label(clause)).find_map(in_equation)
}

/// Whether the tokens give the word, such as `Fn`, from its own earlier terms alone.
///
/// Other rules have two readings: in `Fn+2 = 2Fn+1`, the 1 may be an added term.
fn has_one_reading(tokens: &[Token], word: Token) -> bool {
    let mut unshifted = 0;
    for (at, &token) in tokens.iter().enumerate() {
        match shift(&tokens[at..]) {
            None => unshifted += usize::from(token == word),
            Some(Minus) if token == word => {}
            Some(_) => return false,
        }
    }
    unshifted == 1
}

/// The tokens with each index in brackets again, if a first value such as `F0` shows where the name ends.
pub(super) fn restored(tokens: Vec<Token>) -> Result<Vec<Token>, Fault> {
    let Some(word) = shifted_word(&tokens) else { return Ok(tokens) };
    let (name, index) = word.text.split_at(word.text.char_indices().last().map_or(0, |(at, _)| at));
    if !tokens.windows(2).any(|pair| pair[0].text == name && pair[1].kind == Number) {
        return Ok(tokens);
    }
    if !has_one_reading(&tokens, word) {
        let word = quoted(word.text);
        return Err(format!("it is not clear where the index of {word} ends; put each in brackets, as in `a(n+1)`"));
    }
    let mut out = vec![];
    let mut rest = &tokens[..];
    while let Some(at) = rest.iter().position(|&token| token == word) {
        // A shift is two more tokens: its sign and its number.
        let end = if shift(&rest[at..]).is_some() { at + 3 } else { at + 1 };
        out.extend(&rest[..at]);
        out.extend([(Symbol, name), (Open, "("), (Symbol, index)].map(|(kind, text)| Token { kind, text }));
        out.extend(&rest[at + 1..end]);
        out.push(Token { kind: Close, text: ")" });
        rest = &rest[end..];
    }
    out.extend(rest);
    Ok(out)
}

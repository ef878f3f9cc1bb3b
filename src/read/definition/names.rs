//! What each name is: a sequence, a number, or several of those that are written together.

use crate::extras::definition::Span;
use crate::read::tokens::Kind::*;
use crate::read::tokens::{Token, is_letter, stem};
use std::collections::HashSet;

/// The most letters before the last name in one word, and the most tokens that show a term to stand before `=`.
const FACTORS: usize = 3;
const INDEX_TOKENS: usize = 8;

/// The names, by what the text does with them.
#[derive(Default)]
struct Uses<'a> {
    /// Those that it calculates with, so that `n(n+1)` is a product.
    operands: HashSet<&'a str>,
    /// Those with a bracket or a subscript after them, and those where an equals sign follows that.
    indexed: HashSet<&'a str>,
    defined: HashSet<&'a str>,
    /// Those that stand alone before an equals sign.
    assigned: HashSet<&'a str>,
    /// Those that open a bracket with no operator after them: the index in `a(n)`, or the array in `len(w)`.
    arguments: HashSet<&'a str>,
}

impl<'a> Uses<'a> {
    fn of(tokens: &[Token<'a>]) -> Self {
        let kind_at = |at: Option<usize>| at.and_then(|at| tokens.get(at)).map_or(Stop, |token| token.kind);
        let mut uses = Self::default();
        for (at, name) in tokens.iter().enumerate().filter(|(_, token)| token.kind == Symbol) {
            let (before, after) = (kind_at(at.checked_sub(1)), kind_at(Some(at + 1)));
            let is_coefficient = before == Number && !name.is_spaced;
            if before != Subscript && matches!(after, Open | Subscript) {
                uses.indexed.insert(name.text);
                let past_index = tokens[at..].iter().take(INDEX_TOKENS).skip_while(|token| token.kind != Close).nth(1);
                uses.defined.extend(past_index.filter(|next| next.kind == Equals).map(|_| name.text));
            } else if before != Subscript && after == Equals && !before.is_operator() && !is_coefficient {
                uses.assigned.insert(name.text);
            } else if before.is_operator() || before == Subscript || is_coefficient || after.is_operator() {
                uses.operands.insert(name.text);
            } else if before == Open {
                uses.arguments.insert(name.text);
            }
        }
        uses
    }

    fn is_number(&self, name: &str) -> bool {
        let stands_alone = self.assigned.contains(name) || self.arguments.contains(name);
        self.operands.contains(name) || stands_alone && !self.defined.contains(name)
    }

    fn is_sequence(&self, name: &str) -> bool {
        self.indexed.contains(name) && !self.is_number(name)
    }

    /// How many letters at the start of a name are factors: `n` in `na(n-1)`, and `A` in `Ax`.
    fn factors(&self, name: &str, has_index: bool) -> usize {
        let is_rest =
            |rest: &str| if has_index { self.is_sequence(rest) } else { is_letter(rest) && self.is_number(rest) };
        let letters = name.char_indices().map(|(at, letter)| name[at..].split_at(letter.len_utf8()));
        let last =
            letters.take(FACTORS).take_while(|(letter, _)| self.is_number(letter)).position(|(_, rest)| is_rest(rest));
        last.filter(|_| !self.assigned.contains(name)).map_or(0, |last| last + 1)
    }
}

/// The two parts of a name.
fn split(token: Token, at: usize) -> [Token; 2] {
    let (first, second) = token.text.split_at(at);
    let middle = token.span.start + at;
    [
        Token { text: first, span: Span { end: middle, ..token.span }, ..token },
        Token { text: second, span: Span { start: middle, ..token.span }, is_spaced: false, ..token },
    ]
}

pub(super) fn classified<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let uses = Uses::of(tokens);
    let mut out: Vec<Token> = vec![];
    for (at, &token) in tokens.iter().enumerate() {
        if token.kind != Symbol || out.last().is_some_and(|before| before.kind == Subscript) {
            out.push(token);
            continue;
        }
        let has_index = match tokens.get(at + 1).map(|next| next.kind) {
            Some(Subscript) => true,
            Some(Open) => uses.is_sequence(token.text),
            _ => false,
        };
        let stem = stem(token.text);
        let is_product = is_letter(stem) && uses.is_number(stem) && !uses.assigned.contains(token.text);
        if stem != token.text && !has_index && (uses.is_sequence(stem) || is_product) {
            // `a0` is a term, and `n2^n` a product.
            let [name, digits] = split(token, stem.len());
            let kind = if uses.is_sequence(stem) { Sequence } else { Symbol };
            out.extend([Token { kind, ..name }, Token { kind: Number, ..digits }]);
            continue;
        }
        // In `2^kn` it is not clear where the exponent ends.
        let is_exponent = !has_index && out.last().is_some_and(|before| before.kind == Power);
        let mut rest = token;
        for letter in token.text.chars().take(if is_exponent { 0 } else { uses.factors(token.text, has_index) }) {
            let [factor, after] = split(rest, letter.len_utf8());
            out.push(factor);
            rest = after;
        }
        out.push(Token { kind: if has_index { Sequence } else { Symbol }, ..rest });
    }
    out
}

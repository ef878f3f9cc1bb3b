//! What only a program has: types, which are dropped, and keywords, at which it is refused.

use super::spellings::Kind::*;
use super::tokens::Token;
use crate::extras::definition::{Fault, Span};

/// The words of a whole number's declaration.
const TYPES: &str = "int long short signed unsigned ll ull lint int64_t uint64_t size_t i32 u32 i64 u64 i128 u128 \
                     isize usize const constexpr static final auto var let mut public private";
const KEYWORDS: &str = "def function fn lambda return while do loop switch match void print printf println cin cout scanf \
                        vector rep";

const RUN_IT: &str = "starts code that is not read; give only first values and one loop that counts up by 1, or run the \
                      program and pipe its first terms in";

fn is_among(words: &str, token: &Token) -> bool {
    token.text.starts_with(|c: char| c.is_ascii_lowercase() || c == '_')
        && words.split(' ').any(|word| word == token.text)
}

/// Whether these start as a loop does, and not as the range `for n > 1` or `for (n > 1)`.
fn opens_loop(tokens: &[Token]) -> bool {
    match tokens {
        [word, ..] if word.text != "for" => false,
        [_, _, next, ..] if next.text == "in" => true,
        [_, open, header @ ..] if open.text == "(" => {
            header.iter().take_while(|token| token.kind != Close).take(20).any(|token| matches!(token.text, ";" | ":"))
        }
        _ => false,
    }
}

pub(super) fn has_loop(tokens: &[Token]) -> bool {
    (0..tokens.len()).any(|at| opens_loop(&tokens[at..]))
}

/// The tokens without the types of constants and counters, without casts, and with `#define` as an equation.
pub(super) fn untyped<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let is_type = |token: &Token| is_among(TYPES, token);
    let types = |tokens: &[Token]| tokens.iter().take(5).take_while(|token| is_type(token)).count();
    // Elsewhere `2L` is a product.
    let is_assigned = |name: &str| tokens.windows(2).any(|pair| pair[0].text == name && pair[1].kind == Equals);
    let is_java = (has_loop(tokens) || tokens.iter().any(|token| token.kind == Percent)) && !is_assigned("L");
    let mut out = vec![];
    let mut rest = tokens;
    while let [first, after @ ..] = rest {
        rest = match (&rest[types(rest)..], &after[types(after)..]) {
            ([name, colon, type_name, more @ ..], _) if is_type(first) && colon.text == ":" && is_type(type_name) => {
                out.push(Token { kind: Symbol, ..*name });
                more
            }
            (named @ [_, equals, ..], _) if is_type(first) && equals.kind == Equals => named,
            (_, [close, more @ ..]) if first.text == "(" && types(after) > 0 && close.text == ")" => more,
            (_, more) if first.text == "as" && types(after) > 0 => more,
            (_, [name, more @ ..]) if first.text == "#define" => {
                out.extend([Token { kind: Symbol, ..*name }, Token { kind: Equals, ..*name }]);
                more
            }
            (_, [suffix, more @ ..]) if is_java && first.kind == Number && suffix.text == "L" && !suffix.is_spaced => {
                out.push(*first);
                more
            }
            _ => {
                out.push(*first);
                after
            }
        };
    }
    out
}

/// The refusal of a program at its first keyword, if it has one. `read` is the loop that the grammar has read.
pub(super) fn keyword(tokens: &[Token], read: Option<Span>) -> Option<Fault> {
    let is_keyword = |pair: &[Token]| {
        // Before an index or an operator, it is only a name.
        let is_name = pair[1].text == "[" || pair[1].kind.is_operator() || matches!(pair[1].kind, Equals | Subscript);
        (is_among(KEYWORDS, &pair[0]) || is_among(TYPES, &pair[0]) && pair[0].kind != Word) && !is_name
    };
    let first = tokens.windows(2).find(|pair| is_keyword(pair)).map(|pair| pair[0].span);
    let first = first.into_iter().chain(control(tokens, read)).min_by_key(|span| span.start);
    first.map(|span| span.fault(RUN_IT))
}

/// A loop besides the one that is read, or a branch beside a loop. No definition has these, whatever else parses.
pub(super) fn control(tokens: &[Token], read: Option<Span>) -> Option<Span> {
    let has_loop = has_loop(tokens);
    let is_control = |&at: &usize| match tokens[at].text {
        "for" | "if" | "else" | "?" => has_loop && read.is_none_or(|read| read.start != tokens[at].span.start),
        _ => false,
    };
    (0..tokens.len()).find(is_control).map(|at| tokens[at].span)
}

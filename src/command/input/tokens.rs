//! From text to numbers, words and the marks between them.

use super::decode::NO_BREAK;
use crate::command::Refusal;
use crate::command::terminal::{counted, quoted};
use crate::numbers::is_digits;
use std::borrow::Cow;

const SPREADSHEET_ERRORS: [&str; 6] = ["#DIV/0!", "#N/A", "#NAME?", "#NUM!", "#REF!", "#VALUE!"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Kind {
    Number,
    Word,
    /// `=`, `:` or an arrow.
    Assign,
    Open,
    Dots,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub(super) text: &'a str,
    pub(super) line: u32,
    pub(super) kind: Kind,
}

impl<'a> Token<'a> {
    pub(super) fn refuse(&self, cause: &str) -> Refusal {
        format!("line {}: {} {cause}", self.line, quoted(self.text))
    }

    /// Where the token starts in `source`, which it came from.
    pub(super) fn start(&self, source: &str) -> usize {
        self.text.as_ptr().addr() - source.as_ptr().addr()
    }

    pub(super) fn end(&self, source: &str) -> usize {
        self.start(source) + self.text.len()
    }

    /// The source from this token through `last`, as a message may show it.
    pub(super) fn quoted_through(&self, last: &Self, source: &str) -> String {
        quoted(&source[self.start(source)..last.end(source)])
    }

    /// A number without what its language adds: a type suffix, digit grouping, or `Fraction( , )`.
    pub(super) fn digits(&self) -> Cow<'a, str> {
        match self.text.strip_prefix("Fraction(") {
            Some(parts) => parts.replace([' ', ')'], "").replace(',', "/").into(),
            None if self.text.contains(['_', '\'', ',']) => unsuffixed(self.text).replace(['_', '\'', ','], "").into(),
            None => unsuffixed(self.text).into(),
        }
    }
}

fn unsuffixed(text: &str) -> &str {
    let (number, suffix) = text.split_at(text.find(['u', 'U', 'l', 'L', 'i', 'f', 'n']).unwrap_or(text.len()));
    let is_rust = ["8", "16", "32", "64", "128", "size"].iter().any(|bits| suffix.get(1..) == Some(bits));
    let is_other = ["u", "l", "ul", "ll", "ull", "n"].iter().any(|known| suffix.eq_ignore_ascii_case(known));
    // A lone `l` is more likely a mistyped 1.
    if is_rust && suffix.starts_with(['u', 'i', 'f']) || is_other && suffix != "l" {
        number.trim_end_matches('_')
    } else {
        text
    }
}

/// Whether these are the parts of a number that is written in thousands.
pub(super) fn are_thousands<'a>(mut parts: impl Iterator<Item = &'a str>) -> bool {
    let first = parts.next().unwrap_or_default().trim_start_matches(['-', '+']);
    let mut rest = parts.map(|part| part.split('.').next().unwrap_or_default()).peekable();
    is_digits(first)
        && first.len() <= 3
        && !first.starts_with('0')
        && rest.peek().is_some()
        && rest.all(|part| is_digits(part) && part.len() == 3)
}

fn is_number(text: &str) -> bool {
    let is_grouped = |text: &str| text.split(['_', '\'']).all(is_digits);
    let is_decimal = |text: &str| {
        let text = text.strip_prefix(['+', '-']).unwrap_or(text);
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let parts = [whole, fraction];
        parts != ["", ""]
            && parts.iter().all(|part| part.is_empty() || is_grouped(part))
            && is_digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent))
    };
    is_digits(text) || unsuffixed(text).splitn(2, '/').all(is_decimal)
}

/// The kind and the length of what starts `rest`. Separators and closing brackets have no kind.
fn next(rest: &str) -> (Option<Kind>, usize) {
    let bytes = rest.as_bytes();
    let ends_word = |i: usize| match bytes[i..] {
        [b'.', b'.', ..] | [b'-', b'>', ..] | [b'/', b'/', ..] => true,
        [b'\'', ..] => !(i > 0 && bytes[i - 1].is_ascii_digit() && bytes.get(i + 1).is_some_and(u8::is_ascii_digit)),
        _ => b" \t,;|\"`&#=:([{<)]}>".contains(&bytes[i]) || bytes[i..].starts_with(NO_BREAK.as_bytes()),
    };
    if let Some(end) = rest.strip_prefix("Fraction(").and_then(|_| rest.find(')')) {
        return (Some(Kind::Number), end + 1);
    }
    match bytes {
        [b'.', b'.', ..] => (Some(Kind::Dots), rest.len() - rest.trim_start_matches('.').len()),
        [b'-' | b'=', b'>', ..] | [b'=', b'=', ..] => (Some(Kind::Assign), 2),
        [b'=' | b':', ..] => (Some(Kind::Assign), 1),
        [b'(' | b'[' | b'{' | b'<', ..] => (Some(Kind::Open), 1),
        _ if ends_word(0) => (None, rest.chars().next().map_or(1, char::len_utf8)),
        _ => {
            let len = (1..bytes.len()).find(|&i| ends_word(i)).unwrap_or(bytes.len());
            (Some(if is_number(&rest[..len]) { Kind::Number } else { Kind::Word }), len)
        }
    }
}

/// Splits labels such as `a_3 =` or `F12:` into a name and an index, if they differ in that alone.
fn with_subscripts(tokens: Vec<Token>) -> Vec<Token> {
    let parts = |i: usize| {
        let (Token { text, kind, .. }, next) = (tokens[i], tokens.get(i + 1)?);
        let parts = text.split_at(text.trim_end_matches(|c: char| c.is_ascii_digit()).len());
        Some(parts).filter(|(_, index)| kind == Kind::Word && next.kind == Kind::Assign && !index.is_empty())
    };
    let name = match Vec::from_iter((0..tokens.len()).rev().filter_map(parts).take(2))[..] {
        [(name, index), (same, other)] if name == same && index != other => name,
        _ => return tokens,
    };
    let split = |i: usize| match parts(i).filter(|parts| parts.0 == name) {
        Some((text, index)) => {
            vec![Token { text, ..tokens[i] }, Token { text: index, kind: Kind::Number, ..tokens[i] }]
        }
        None => vec![tokens[i]],
    };
    (0..tokens.len()).flat_map(split).collect()
}

/// What follows the `[src/main.rs:14:5]` that `dbg!` prints.
fn without_location(line: &str) -> &str {
    let parts = line.strip_prefix('[').and_then(|rest| rest.split_once(']'));
    parts.filter(|(location, _)| location.contains(".rs:")).map_or(line, |(_, rest)| rest)
}

pub(super) fn split<'a>(text: &'a str, notes: &mut Vec<String>) -> Vec<Token<'a>> {
    let (mut tokens, mut comments) = (vec![], vec![]);
    // A cell such as "1,000" is one number, unless it is all there is.
    let has_cells = text.matches('"').nth(2).is_some() || text.trim().contains('\n');
    for (line, whole) in (1..).zip(text.lines()) {
        let whole = without_location(whole.trim());
        let mut rest = whole;
        while !rest.is_empty() {
            if let Some(text) = SPREADSHEET_ERRORS.iter().find(|error| rest.starts_with(*error)) {
                tokens.push(Token { text: &rest[..text.len()], line, kind: Kind::Word });
                rest = &rest[text.len()..];
                continue;
            }
            if rest.starts_with("//") || rest.starts_with("# ") || rest == whole && rest.starts_with('#') {
                comments.push(rest);
                break;
            }
            let cell = rest.strip_prefix('"').and_then(|inside| inside.split_once('"'));
            if let Some((text, after)) = cell.filter(|(cell, _)| has_cells && are_thousands(cell.split(','))) {
                tokens.push(Token { text, line, kind: Kind::Number });
                rest = after;
                continue;
            }
            let (kind, len) = next(rest);
            tokens.extend(kind.map(|kind| Token { text: &rest[..len], line, kind }));
            rest = &rest[len..];
        }
    }
    notes.extend(
        comments
            .first()
            .map(|first| format!("skipped {}, starting with {}", counted(comments.len(), "comment"), quoted(first))),
    );
    with_subscripts(tokens)
}

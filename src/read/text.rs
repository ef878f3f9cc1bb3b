//! From bytes to text with plain punctuation.

use super::refusal::{Refusal, line_number};
use encoding_rs::UTF_8;
use std::borrow::Cow;

/// Every no-break or thin space becomes this one, since it may be grouping a number's digits.
pub(super) const NO_BREAK: &str = "\u{a0}";

/// Lowered or raised characters, which are written as LaTeX would: `a_{n}` for `aₙ`.
struct Level {
    opening: &'static str,
    characters: &'static str,
    plain: &'static str,
}

const LEVELS: [Level; 2] = [
    Level {
        opening: "_{", characters: "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙₖᵢⱼₘₜₓ", plain: "0123456789+-()nkijmtx"
    },
    Level {
        opening: "^{", characters: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿᵏⁱʲᵐ", plain: "0123456789+-()nkijm"
    },
];

impl Level {
    fn plain_form(&self, c: char) -> Option<char> {
        self.characters.chars().zip(self.plain.chars()).find(|pair| pair.0 == c).map(|pair| pair.1)
    }
}

fn normalised(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut chars = text.chars().peekable();
    while let Some(c) = chars.next() {
        match c {
            '\r' if chars.peek() == Some(&'\n') => {}
            '\r' | '\x0c' | '\u{85}' | '\u{2028}' | '\u{2029}' => plain.push('\n'),
            // A terminal's colours, and its window title.
            '\x1b' if chars.peek() == Some(&'[') => drop(chars.find(|&c| c.is_ascii_alphabetic() || c == '~')),
            '\x1b' if chars.peek() == Some(&']') => drop(chars.find(|&c| c == '\x07' || c == '\\')),
            '\x1a' if chars.peek().is_none() => {}
            ..='~' => plain.push(c),
            '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{fe63}' => plain.push('-'),
            '\u{ff01}'..='\u{ff5e}' => plain.push(char::from((u32::from(c) - 0xfee0) as u8)),
            '\u{3001}' | '\u{ff64}' | '\u{60c}' => plain.push(','),
            '\u{3002}' => plain.push('.'),
            '\u{2026}' | '\u{22ee}' | '\u{22ef}' => plain.push_str("..."),
            '\u{2192}' | '\u{21d2}' | '\u{21a6}' => plain.push_str("->"),
            // The lines that tables are drawn with.
            '\u{2500}'..='\u{257f}' => plain.push('|'),
            '\u{2018}' | '\u{2019}' => plain.push('\''),
            '\u{201c}' | '\u{201d}' => plain.push('"'),
            '\u{a0}' | '\u{2007}' | '\u{2009}' | '\u{202f}' => plain.push_str(NO_BREAK),
            '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' => {}
            _ if c.is_whitespace() => plain.push(' '),
            _ => match LEVELS.iter().find(|level| level.characters.contains(c)) {
                Some(level) => {
                    let further = std::iter::from_fn(|| chars.next_if(|&c| level.characters.contains(c)));
                    plain.push_str(level.opening);
                    plain.extend([c].into_iter().chain(further).filter_map(|c| level.plain_form(c)));
                    plain.push('}');
                }
                None => plain.push(c),
            },
        }
    }
    plain
}

/// Whether the text is printable ASCII, in lines that end with LF or CRLF.
fn is_normal(text: &[u8]) -> bool {
    let is_printable = |byte: u8| matches!(byte, b' '..=b'~' | b'\t' | b'\n');
    let fits = |(&byte, &next): (&u8, &u8)| is_printable(byte) | (byte == b'\r') & (next == b'\n');
    // A fold has no early exit, so it runs on vectors.
    let all_but_last = text.iter().zip(text.get(1..).unwrap_or_default()).fold(true, |all, pair| all & fits(pair));
    all_but_last && text.last().is_none_or(|&byte| is_printable(byte))
}

/// The text, which is copied only if it has to change.
pub(super) fn decoded(bytes: &[u8]) -> Result<Cow<'_, str>, Refusal> {
    // A mark makes it UTF-16. Bytes of any other encoding become U+FFFD, which is no part of a term.
    let (text, ..) = UTF_8.decode(bytes);
    if is_normal(text.as_bytes()) {
        return Ok(text);
    }
    let text = normalised(&text);
    match text.bytes().position(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace()) {
        Some(at) => Err(format!(
            "the input is not text: line {} has the byte {:#04x}; save it as UTF-8",
            line_number(&text, at),
            text.as_bytes()[at]
        )),
        None => Ok(Cow::Owned(text)),
    }
}

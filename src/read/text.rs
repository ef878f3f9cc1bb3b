//! From bytes to text with plain punctuation.

use crate::read::Refusal;
use encoding_rs::UTF_8;
use std::borrow::Cow;

/// Every no-break or thin space becomes this one, since it may be grouping a number's digits.
pub(crate) const NO_BREAK: &str = "\u{a0}";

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
            _ => plain.push(if c.is_whitespace() { ' ' } else { c }),
        }
    }
    plain
}

/// Joins the digits that bc, Maple and Mathematica break with a backslash. Later lines keep their numbers.
fn unbroken(text: &str) -> String {
    let mut joined = String::with_capacity(text.len());
    let mut breaks = 0;
    for line in text.lines() {
        let line = if breaks > 0 { line.trim_start_matches([' ', '>']) } else { line };
        let continued = line.strip_suffix('\\');
        joined.push_str(continued.unwrap_or(line));
        breaks += 1;
        if continued.is_none() {
            joined.extend(std::iter::repeat_n('\n', breaks));
            breaks = 0;
        }
    }
    joined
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
pub(crate) fn borrowed_text<'a>(bytes: &'a [u8], notes: &mut Vec<String>) -> Result<Cow<'a, str>, Refusal> {
    // A mark makes it UTF-16. Bytes of any other encoding become U+FFFD, which is no part of a term.
    let (mut text, ..) = UTF_8.decode(bytes);
    if !is_normal(text.as_bytes()) {
        text = Cow::Owned(normalised(&text));
        if let Some(at) = text.bytes().position(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace()) {
            let line = 1 + text[..at].matches('\n').count();
            let byte = text.as_bytes()[at];
            return Err(format!(
                "the input is not text in UTF-8, or in UTF-16 with its mark: line {line} has the byte {byte:#04x}"
            ));
        }
    }
    let is_broken = |line: &str| {
        line.strip_suffix('\\').is_some_and(|rest| rest.trim_end().ends_with(|c: char| c.is_ascii_digit() || c == ','))
    };
    if text.contains('\\') && text.lines().any(is_broken) {
        notes.push("joined each line that ends with a backslash to the next".into());
        text = Cow::Owned(unbroken(&text));
    }
    Ok(text)
}

pub(crate) fn text(bytes: &[u8], notes: &mut Vec<String>) -> Result<String, Refusal> {
    borrowed_text(bytes, notes).map(Cow::into_owned)
}

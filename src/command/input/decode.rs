//! From bytes in any common encoding to text with plain punctuation.

use crate::command::Refusal;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{BIG5, EUC_KR, Encoding, GBK, MACINTOSH, SHIFT_JIS, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;

/// Every no-break or thin space becomes this one, since it may be grouping a number's digits.
pub(super) const NO_BREAK: &str = "\u{a0}";

fn normalised(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut chars = text.chars().peekable();
    while let Some(c) = chars.next() {
        match c {
            '\r' if chars.peek() == Some(&'\n') => {}
            '\r' | '\x0c' | '\u{85}' | '\u{2028}' | '\u{2029}' => plain.push('\n'),
            // Colours from a terminal.
            '\x1b' if chars.peek() == Some(&'[') => drop(chars.find(char::is_ascii_alphabetic)),
            '\x1a' if chars.peek().is_none() => {}
            ..='~' => plain.push(c),
            '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{fe63}' => plain.push('-'),
            '\u{ff01}'..='\u{ff5e}' => plain.push(char::from((u32::from(c) - 0xfee0) as u8)),
            '\u{3001}' | '\u{ff64}' | '\u{60c}' => plain.push(','),
            '\u{3002}' => plain.push('.'),
            '\u{2026}' | '\u{22ef}' => plain.push_str("..."),
            '\u{2192}' => plain.push_str("->"),
            '\u{2018}' | '\u{2019}' => plain.push('\''),
            '\u{201c}' | '\u{201d}' => plain.push('"'),
            '\u{a0}' | '\u{2007}' | '\u{2009}' | '\u{202f}' => plain.push_str(NO_BREAK),
            '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' => {}
            _ => plain.push(if c.is_whitespace() { ' ' } else { c }),
        }
    }
    plain
}

/// UTF-32, which `encoding_rs` leaves out.
fn utf32(bytes: &[u8]) -> Option<String> {
    let unit = match bytes.first_chunk()? {
        [0xff, 0xfe, 0, 0] => u32::from_le_bytes,
        [0, 0, 0xfe, 0xff] => u32::from_be_bytes,
        _ => return None,
    };
    bytes.chunks(4).map(|chunk| char::from_u32(unit(chunk.try_into().ok()?))).collect()
}

/// UTF-16 with no byte-order mark shows as zeros in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = &bytes[..bytes.len().min(4096)];
    let mostly_zero =
        |start: usize| head.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count() > head.len() / 4;
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|&(start, _)| mostly_zero(start)).map(|(_, encoding)| encoding)
}

/// The detector needs words to go by. So a code page that turns the lines of numbers into plain
/// punctuation comes first.
fn legacy(bytes: &[u8]) -> &'static Encoding {
    let head = &bytes[..bytes.len().min(1 << 16)];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(head, head.len() == bytes.len());
    let detected = detector.guess(None, Utf8Detection::Deny);
    let makes_sense = |encoding: &&'static Encoding| {
        let text = normalised(&encoding.decode_without_bom_handling(head).0).replace(NO_BREAK, " ");
        text.lines().all(|line| line.is_ascii() || !line.contains(|c: char| c.is_ascii_digit()))
    };
    [detected, WINDOWS_1252, GBK, SHIFT_JIS, BIG5, EUC_KR, MACINTOSH].into_iter().find(makes_sense).unwrap_or(detected)
}

pub(in crate::command) fn text(bytes: &[u8], notes: &mut Vec<String>) -> Result<String, Refusal> {
    let decoded = if let Some(text) = utf32(bytes) {
        Cow::Owned(text)
    } else if let Some(encoding) =
        Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or_else(|| unmarked_utf16(bytes))
    {
        encoding.decode(bytes).0
    } else if let Ok(text) = str::from_utf8(bytes) {
        Cow::Borrowed(text)
    } else {
        let encoding = legacy(bytes);
        notes.push(format!("read the input as {}", encoding.name()));
        encoding.decode_without_bom_handling(bytes).0
    };
    let text = normalised(&decoded);
    match text.bytes().position(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace()) {
        Some(at) => Err(format!(
            "the input is not text: line {} has the byte {:#04x}",
            1 + text[..at].matches('\n').count(),
            text.as_bytes()[at]
        )),
        None => Ok(text),
    }
}

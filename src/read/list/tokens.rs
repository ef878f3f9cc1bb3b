//! From text to numbers, words and the marks between them.

use super::words;
use crate::extras::exact::Rational;
use crate::kth_term::decimal::is_digits;
use crate::read::definition::numeral::{decimal_len, is_type};
use crate::read::text::NO_BREAK;
use std::borrow::Cow;

pub(crate) const SPREADSHEET_ERRORS: [&str; 7] = ["#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"];
/// Calls whose two arguments make a fraction.
const FRACTIONS: [&str; 3] = ["Fraction", "Rational", "mpq"];
const SPELLED_DOTS: [&str; 5] = ["etc", "etc.", "\\dots", "\\ldots", "\\cdots"];

/// What counts as a number.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Alphabet {
    Decimal,
    /// Also groups of hex digits, and whatever starts with `0x` or `0b`.
    Bits,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind {
    Number,
    Word,
    /// `=`, `:` or an arrow.
    Assign,
    Open,
    Close,
    Dots,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token<'a> {
    pub(crate) text: &'a str,
    pub(crate) kind: Kind,
    pub(crate) starts_line: bool,
}

impl<'a> Token<'a> {
    pub(crate) fn is_number(&self) -> bool {
        self.kind == Kind::Number
    }

    pub(crate) fn is_name(&self) -> bool {
        self.kind == Kind::Word && words::is_name(self.text)
    }

    /// Whether the two could stand at the same place in two records.
    pub(crate) fn is_like(&self, other: &Token) -> bool {
        self.kind == other.kind && (self.kind != Kind::Word || self.text == other.text)
    }

    /// A word without its trailing digits: the `a_` of `a_12`.
    pub(crate) fn stem(&self) -> &'a str {
        self.text.trim_end_matches(|c: char| c.is_ascii_digit())
    }

    /// A number without what its language adds: a type suffix, digit grouping, `//` or `Fraction( , )`.
    pub(crate) fn digits(&self) -> Cow<'a, str> {
        if let Some((_, arguments)) = self.text.split_once('(') {
            return arguments.replace([' ', ')'], "").replace(',', "/").into();
        }
        let number = unsuffixed(self.text);
        if number.contains(['_', '\'', ' ', '/']) {
            return number.replace(['_', '\'', ' '], "").replace("//", "/").into();
        }
        number.into()
    }

    /// The value as an index, which a spreadsheet may write as `3.0` or `1.2E+01`.
    pub(crate) fn index(&self) -> Option<i64> {
        let spelled_out = || {
            let digits = self.digits();
            let exponent = digits.split(['e', 'E']).nth(1).unwrap_or_default();
            if digits.len() > 30 || exponent.len() > 3 {
                return None;
            }
            digits.parse::<Rational>().ok()?.to_string().parse().ok()
        };
        self.text.parse().ok().or_else(spelled_out).filter(|index: &i64| index.unsigned_abs() <= 10u64.pow(18))
    }

    /// Roughly the absolute value, for telling whether a list grows.
    pub(crate) fn size(&self) -> f64 {
        self.digits().parse().map_or(f64::NAN, f64::abs)
    }
}

pub(crate) fn count_numbers(tokens: &[Token]) -> usize {
    tokens.iter().filter(|token| token.is_number()).count()
}

pub(crate) fn count_names(tokens: &[Token]) -> usize {
    tokens.iter().filter(|token| token.is_name()).count()
}

pub(crate) fn last_name<'a>(tokens: &[Token<'a>]) -> Option<&'a str> {
    tokens.iter().rfind(|token| token.is_name()).map(|token| token.text)
}

pub(crate) fn are_alike(a: &[Token], b: &[Token]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a.is_like(b))
}

fn unsuffixed(text: &str) -> &str {
    let (number, suffix) = text.split_at(text.find(['u', 'U', 'l', 'L', 'i', 'f', 'n']).unwrap_or(text.len()));
    if is_type(suffix) { number.trim_end_matches('_') } else { text }
}

/// A printed float may end with its point.
fn is_decimal(text: &str) -> bool {
    let text = text.strip_prefix(['+', '-']).unwrap_or(text);
    let (number, rest) = text.split_at(decimal_len(text));
    !number.is_empty() && (rest.is_empty() || rest == "." && !number.contains(['.', 'e', 'E']))
}

fn is_number(text: &str) -> bool {
    if !text.starts_with(|c: char| c.is_ascii_digit() || matches!(c, '+' | '-' | '.')) {
        return false;
    }
    if is_digits(text.strip_prefix('-').unwrap_or(text)) {
        return true;
    }
    match unsuffixed(text).split_once('/') {
        Some((top, bottom)) => is_decimal(top) && is_decimal(bottom.strip_prefix('/').unwrap_or(bottom)),
        None => is_decimal(unsuffixed(text)),
    }
}

/// Whether a word is hex. Letters alone may be a name, such as the `a` and `b` of `a = b[0]`.
fn is_hex(word: &str, after: &str) -> bool {
    let digits = word.strip_prefix("0x").or(word.strip_prefix("0X")).unwrap_or(word);
    let is_label = after.starts_with(['(', '[']) || after.trim_start_matches(' ').starts_with(['=', ':']);
    let may_be_name = word.starts_with(char::is_alphabetic) && (is_label || word.len() == 1);
    !may_be_name && digits.bytes().all(|byte| byte.is_ascii_hexdigit() || byte == b'_' || byte == b'\'')
}

/// The bytes that always end a word.
const ENDS_WORD: [bool; 256] = {
    let marks = b" \t\r\n,;|\"`&#=:([{<)]}>";
    let mut table = [false; 256];
    let mut i = 0;
    while i < marks.len() {
        table[marks[i] as usize] = true;
        i += 1;
    }
    table
};

/// The length of the word or number that starts `bytes`.
fn word_len(bytes: &[u8]) -> usize {
    let ends_word = |i: usize| match bytes[i] {
        b'.' => bytes[i..].starts_with(b".."),
        b'-' => bytes[i..].starts_with(b"->"),
        // Between digits, an apostrophe groups them.
        b'\'' => !(i > 0 && bytes[i - 1].is_ascii_digit() && bytes.get(i + 1).is_some_and(u8::is_ascii_digit)),
        0x80.. => bytes[i..].starts_with(NO_BREAK.as_bytes()),
        byte => ENDS_WORD[usize::from(byte)],
    };
    (0..bytes.len()).find(|&i| ends_word(i)).unwrap_or(bytes.len())
}

/// The tokens of a text, one at a time.
#[derive(Clone)]
pub(crate) struct Tokens<'a> {
    text: &'a str,
    at: usize,
    alphabet: Alphabet,
    /// Words with this stem split into the stem and an index.
    subscripted: Option<&'a str>,
}

impl<'a> Tokens<'a> {
    pub(crate) fn new(text: &'a str, alphabet: Alphabet, subscripted: Option<&'a str>) -> Self {
        Self { text, at: 0, alphabet, subscripted }
    }

    /// The length of `- 5`, where the mark before it shows that the minus is a sign.
    fn spaced_negative(&self) -> Option<usize> {
        let rest = &self.text[self.at..];
        let unsigned = rest.strip_prefix("- ")?.trim_start_matches(' ');
        let len = word_len(unsigned.as_bytes());
        let follows_mark =
            self.text[..self.at].trim_end_matches(' ').ends_with(['=', ':', ',', ';', '(', '[', '{', '>']);
        let is_magnitude = unsigned.starts_with(|c: char| c.is_ascii_digit()) && is_number(&unsigned[..len]);
        (follows_mark && is_magnitude).then_some(rest.len() - unsigned.len() + len)
    }

    /// The kind and the length of the word that comes next, which has `len` bytes.
    fn word(&self, len: usize) -> (Kind, usize) {
        let (word, after) = self.text[self.at..].split_at(len);
        if is_number(word) || self.alphabet == Alphabet::Bits && is_hex(word, after) {
            return (Kind::Number, len);
        }
        if word == "-"
            && let Some(len) = self.spaced_negative()
        {
            return (Kind::Number, len);
        }
        if after.starts_with('(') && FRACTIONS.contains(&word) {
            let inside = after[1..].bytes().take_while(|byte| b"0123456789-, ".contains(byte)).count();
            if inside > 0 && after[1 + inside..].starts_with(')') {
                return (Kind::Number, len + inside + 2);
            }
        }
        match self.subscripted {
            Some(stem) if word.strip_prefix(stem).is_some_and(is_digits) => (Kind::Word, stem.len()),
            _ if SPELLED_DOTS.contains(&word) => (Kind::Dots, len),
            _ => (Kind::Word, len),
        }
    }

    /// The kind and the length of what comes next. A separator has no kind.
    #[inline(always)]
    fn upcoming(&self) -> (Option<Kind>, usize) {
        let bytes = &self.text.as_bytes()[self.at..];
        match bytes {
            [b' ' | b'\t' | b'\r' | b'\n' | b',', ..] => (None, 1),
            [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..] => {
                let len = 1 + bytes[1..].iter().take_while(|byte| byte.is_ascii_digit()).count();
                let is_integer = bytes.get(len).is_none_or(|&next| ENDS_WORD[usize::from(next)]);
                if is_integer { (Some(Kind::Number), len) } else { self.other() }
            }
            [b'.', b'.', ..] => (Some(Kind::Dots), bytes.iter().take_while(|&&byte| byte == b'.').count()),
            [b'=', b'=', b'>', ..] => (Some(Kind::Assign), 3),
            [b'-' | b'=', b'>', ..] | [b'=' | b':', b'=', ..] | [b'<', b'-', b' ', ..] => (Some(Kind::Assign), 2),
            [b'=' | b':', ..] => (Some(Kind::Assign), 1),
            [b'(' | b'[' | b'{' | b'<', ..] => (Some(Kind::Open), 1),
            [b')' | b']' | b'}' | b'>', ..] => (Some(Kind::Close), 1),
            _ => self.other(),
        }
    }

    /// The same for all but integers and the usual marks.
    fn other(&self) -> (Option<Kind>, usize) {
        let rest = &self.text[self.at..];
        let len = word_len(rest.as_bytes());
        if len > 0 {
            let (kind, len) = self.word(len);
            return (Some(kind), len);
        }
        match SPREADSHEET_ERRORS.iter().find(|error| rest.starts_with(*error)) {
            Some(error) => (Some(Kind::Word), error.len()),
            None => (None, rest.chars().next().map_or(1, char::len_utf8)),
        }
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    #[inline]
    fn next(&mut self) -> Option<Token<'a>> {
        let mut starts_line = self.at == 0;
        while self.at < self.text.len() {
            let start = self.at;
            let (kind, len) = self.upcoming();
            self.at += len;
            if let Some(kind) = kind {
                return Some(Token { text: &self.text[start..self.at], kind, starts_line });
            }
            starts_line |= self.text.as_bytes()[start] == b'\n';
        }
        None
    }
}

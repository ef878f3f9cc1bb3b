//! From text to tokens. This is the one place that knows comments, numerals, margins and LaTeX's marks.

mod margins;
pub(super) mod numeral;
mod spellings;

pub(super) use spellings::{Kind, is_function};

use crate::extras::definition::Span;
use margins::{Margins, may_have_margin};
use spellings::Kind::*;
use spellings::{known, lone_mark};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Token<'a> {
    pub(super) kind: Kind,
    pub(super) text: &'a str,
    pub(super) span: Span,
    /// Whether a space or a line break comes before it.
    pub(super) is_spaced: bool,
}

/// What one number may hold.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Numerals {
    /// In a formula, a sign and a `/` are operators.
    Factors,
    /// The same in an option, where a comma can only group digits.
    Grouped,
    /// In a list, they belong to the term.
    #[default]
    Terms,
    /// Groups of bits or hex digits.
    Hex,
}

/// Whether a name is one letter, and not a word.
pub(super) fn is_letter(name: &str) -> bool {
    let mut chars = name.chars();
    chars.next().is_some_and(has_case) && chars.next().is_none()
}

/// A name without its last digits.
pub(super) fn stem(name: &str) -> &str {
    name.trim_end_matches(|c: char| c.is_ascii_digit())
}

/// Scripts with no case put no space between a word and a number, and have no variables.
pub(super) fn has_case(letter: char) -> bool {
    letter.is_lowercase() || letter.is_uppercase()
}

fn run_len(text: &str, is_part: impl Fn(char) -> bool) -> usize {
    text.find(|c| !is_part(c)).unwrap_or(text.len())
}

/// The length of a LaTeX command, or of a name with its digits.
fn name_len(text: &str) -> usize {
    if let Some(command) = text.strip_prefix('\\') {
        return 1 + run_len(command, char::is_alphabetic);
    }
    let mut len = run_len(text, char::is_alphabetic);
    while let Some(rest) = text[len..].strip_prefix('_').filter(|_| len > 0) {
        // An underscore joins words, but in `a_n`, `a_nx` and `a_na_{n-1}` it starts an index.
        let word = run_len(rest, char::is_alphabetic);
        if rest[..word].chars().count() < 2 || !rest[word..].starts_with(['(', '[']) {
            break;
        }
        len += 1 + word;
    }
    if text[..len].ends_with(has_case) { len + run_len(&text[len..], |c| c.is_ascii_digit()) } else { len }
}

/// The tokens of a part of a text, one at a time.
pub(super) struct Tokens<'a> {
    /// The text up to the end of that part.
    text: &'a str,
    at: usize,
    numerals: Numerals,
    margins: Margins,
    /// The kind of the last token that is no comment, and the place where it ends.
    previous: Kind,
    previous_end: usize,
    is_spaced: bool,
    starts_line: bool,
    /// Whether it is inside `\text{...}`, whose braces are no brackets.
    is_in_text: bool,
    /// Whether a block comment was left open, so that no later one is searched to the end.
    has_open_comment: bool,
}

impl<'a> Tokens<'a> {
    pub(super) fn new(text: &'a str, part: Span, numerals: Numerals) -> Self {
        Self {
            text: &text[..part.end],
            at: part.start,
            numerals,
            margins: Margins { is_oeis: part.of(text).contains("%S "), follows_position: false },
            previous: Newline,
            previous_end: 0,
            is_spaced: true,
            starts_line: part.start == 0 || text[..part.start].ends_with('\n'),
            is_in_text: false,
            has_open_comment: false,
        }
    }

    /// Whether what comes next touches a value before it.
    fn touches_value(&self) -> bool {
        !self.is_spaced && self.previous.ends_operand()
    }

    /// The length of a term's sign. A space may follow it only after a mark, where it cannot be a dash.
    fn sign_len(&self, rest: &str) -> usize {
        let is_operator = self.touches_value() || !self.is_spaced && self.previous.is_operator();
        let Some(size) = rest.strip_prefix(['+', '-']).filter(|_| !is_operator) else { return 0 };
        let follows_mark = matches!(self.previous, Equals | Comma | Arrow | Open);
        if follows_mark { 1 + run_len(size, |c| c == ' ') } else { 1 }
    }

    fn number_len(&self, rest: &str) -> Option<usize> {
        if rest.starts_with('.') && self.touches_value() {
            return None;
        }
        match self.numerals {
            // `\frac12` has two numbers.
            Numerals::Factors if self.previous == Fraction => numeral::factor_len(rest).map(|_| 1),
            Numerals::Factors => numeral::factor_len(rest),
            Numerals::Grouped => numeral::grouped_len(rest).or(numeral::factor_len(rest)),
            Numerals::Hex if self.touches_value() || self.previous == Subscript => None,
            Numerals::Hex => numeral::hex_len(rest),
            Numerals::Terms => {
                // A spreadsheet puts quotes round a cell such as `2,378`.
                let is_quoted = self.previous == Quote && !self.is_spaced;
                let sign = self.sign_len(rest);
                let size = &rest[sign..];
                let fills_cell = |&len: &usize| size[len..].starts_with('"') && !size[..len].contains(' ');
                let cell = is_quoted.then(|| numeral::grouped_len(size)).flatten().filter(fills_cell);
                cell.or_else(|| numeral::term_len(size)).map(|len| sign + len)
            }
        }
    }

    /// The length of a comment that runs up to `closing`, if it is closed.
    fn block_len(&mut self, rest: &str, closing: &str) -> Option<usize> {
        let inside = if self.has_open_comment { None } else { rest[2..].find(closing) };
        self.has_open_comment = inside.is_none();
        inside.map(|len| len + 4)
    }

    /// The comment that comes next. `Case #1` and the primorial `n#` have none.
    fn comment(&mut self, rest: &str) -> Option<(Kind, usize)> {
        let line_len = || run_len(rest, |c| c != '\n');
        let follows_value = || self.previous.ends_operand() && !self.text[..self.previous_end].ends_with('}');
        match rest.as_bytes() {
            [b'#', ..] if matches!(known(rest, 1), Some((Macro, _))) => None,
            [b'#', b'0'..=b'9', ..] if self.previous != Newline => None,
            [b'#', ..] if self.is_spaced || !follows_value() => Some((Comment, line_len())),
            [b'/', b'/', ..] => Some((if follows_value() { Remark } else { Comment }, line_len())),
            [b'/', b'*', ..] => self.block_len(rest, "*/").map(|len| (Comment, len)),
            [b'(', b'*', ..] => self.block_len(rest, "*)").map(|len| (Comment, len)),
            _ => None,
        }
    }

    fn name_or_mark(&self, rest: &str) -> (Kind, usize) {
        let first = rest.chars().next().expect("text is left");
        if self.previous == Subscript && !self.is_spaced && first.is_alphabetic() {
            return (Symbol, first.len_utf8());
        }
        let name = name_len(rest);
        match known(rest, name) {
            // In `2.n` and `n.2^n` the point ends no sentence.
            Some((Stop, 1)) if first == '.' && rest[1..].starts_with(|c: char| c.is_alphanumeric() || c == '(') => {
                let starts_sentence = name_len(&rest[1..]) > 0 && self.previous == Close;
                (if starts_sentence { Stop } else { Unknown }, 1)
            }
            Some(found) => found,
            None if first == '|' => (Ornament, 1),
            None if first.is_alphabetic() => (Symbol, name),
            None => (Unknown, name.max(first.len_utf8())),
        }
    }

    /// The kind and the length of what comes next.
    #[inline(always)]
    fn upcoming(&mut self, rest: &str) -> (Kind, usize) {
        if rest.starts_with('\n') {
            return (Newline, 1);
        }
        if std::mem::take(&mut self.starts_line) {
            let margin = if may_have_margin(rest) { self.margins.starting(rest) } else { None };
            self.margins.follows_position = matches!(margin, Some((Position(_), _)));
            if let Some(margin) = margin {
                return margin;
            }
        }
        if let Some(kind) = lone_mark(rest.as_bytes()) {
            return (kind, 1);
        }
        let number = self.number_len(rest).map(|len| (Number, len));
        number.or_else(|| self.comment(rest)).unwrap_or_else(|| self.name_or_mark(rest))
    }

    /// The braces of `\text{...}` are spaces, unless an index or an exponent needs them.
    fn outside_text(&mut self, kind: Kind, piece: &str) -> Kind {
        match kind {
            Text => {
                let is_operand = matches!(self.previous, Power | Subscript | Fraction);
                self.is_in_text = !is_operand && self.text[self.at..].starts_with('{');
                Nothing
            }
            Open | Close if self.is_in_text && matches!(piece, "{" | "}") => {
                self.is_in_text = kind == Open;
                Space
            }
            _ => kind,
        }
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Token<'a>> {
        while let Some(byte) = self.text.as_bytes().get(self.at) {
            if matches!(byte, b' ' | b'\t' | b'\r') {
                (self.at, self.is_spaced) = (self.at + 1, true);
                continue;
            }
            let start = self.at;
            let rest = &self.text[start..];
            let (kind, len) = self.upcoming(rest);
            self.at += len;
            let kind = self.outside_text(kind, &rest[..len]);
            let token =
                Token { kind, text: &rest[..len], span: Span { start, end: self.at }, is_spaced: self.is_spaced };
            match kind {
                Nothing => continue,
                Space => {
                    self.is_spaced = true;
                    continue;
                }
                Newline => (self.previous, self.starts_line) = (Newline, true),
                Comment | Remark => {}
                _ => (self.previous, self.previous_end) = (kind, self.at),
            }
            self.is_spaced = matches!(kind, Newline | Comment | Prompt | Position(_) | Continuation);
            return Some(token);
        }
        None
    }
}

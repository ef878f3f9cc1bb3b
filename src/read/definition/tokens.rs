//! From text to tokens, each with its place.

use super::numeral::{decimal_len, is_type};
use super::raised::Levelled;
use super::spellings::Kind::{self, *};
use super::spellings::known;
use crate::extras::definition::Span;

/// The most tokens of a left side that each row of LaTeX's `cases` repeats.
const REPEATED: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Token<'a> {
    pub(super) kind: Kind,
    pub(super) text: &'a str,
    pub(super) span: Span,
    /// Whether a space or a line break comes before it.
    pub(super) is_spaced: bool,
}

fn run_len(text: &str, is_part: impl Fn(char) -> bool) -> usize {
    text.find(|c| !is_part(c)).unwrap_or(text.len())
}

fn first_line(text: &str) -> &str {
    text.split_once('\n').map_or(text, |(line, _)| line)
}

/// The length of a LaTeX command, or of a name with its digits.
fn name_len(text: &str) -> usize {
    if let Some(command) = text.strip_prefix('\\') {
        return 1 + run_len(command, char::is_alphabetic);
    }
    if let Some(name) = ["int64_t", "uint64_t", "size_t"].into_iter().find(|name| text.starts_with(name)) {
        return name.len();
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
    if len == 0 { 0 } else { len + run_len(&text[len..], |c| c.is_ascii_digit()) }
}

/// The length of the `-`, `2.` or `(2)` that stands apart before a lone term and its `=`.
fn bullet_len(line: &str) -> Option<usize> {
    let (mark, rest) = line.split_once([' ', '\t'])?;
    let is_numbering = |number: &str| number.trim_start_matches('(').parse::<u8>().is_ok();
    let is_bullet = ["-", "*", "•"].contains(&mark) || mark.strip_suffix(['.', ')']).is_some_and(is_numbering);
    let left_side = rest.split_once('=')?.0.trim();
    let (name, index) = left_side.split_once(['(', '[', '{']).unwrap_or((left_side, ""));
    let is_name = !name.contains(['+', '-', '*', ' ']);
    let ends_with_index = index.find([')', ']', '}']).is_none_or(|at| at + 1 == index.len());
    (is_bullet && is_name && ends_with_index).then_some(mark.len())
}

/// Whether a line is only drawn, with dashes and the like.
fn is_ruled(line: &str) -> bool {
    line.len() >= 3 && line.bytes().all(|byte| b"-=+|_*~ \r".contains(&byte))
}

/// Whether a line goes on with the formula above it, since it starts with an operator and not with a list.
fn continues(line: &str) -> bool {
    let is_operation = match line.as_bytes() {
        [b'/', b'/' | b'*', ..] => false,
        [b'+' | b'*' | b'/' | b'=' | b')' | b']', ..] | [b'-', b' ', ..] => true,
        [b'-', ..] => line.contains(char::is_alphabetic),
        _ => false,
    };
    is_operation && !is_ruled(line) && bullet_len(line).is_none()
}

/// Whether the subscript that starts the text sets a counter, as that of `Sum_{j=1..6}` does.
fn has_bound(text: &str) -> bool {
    text.chars().take_while(|c| !"})\n".contains(*c)).take(REPEATED).any(|c| "=<≤\\".contains(c))
}

/// Whether a line is such as `#define MOD 998244353`. Other directives are comments.
fn defines_number(line: &str) -> bool {
    let words = Vec::from_iter(line.split_whitespace().take(3));
    matches!(words[..], ["#define", name, value] if !name.contains('(') && decimal_len(value.trim_start_matches(['(', '-'])) > 0)
}

struct Scanner<'a> {
    /// What is still to be read.
    rest: &'a str,
    tokens: Vec<Token<'a>>,
    is_spaced: bool,
    starts_line: bool,
    /// Inside LaTeX's `cases`, the left side that stands before the first row.
    left_side: Vec<Token<'a>>,
    is_in_text: bool,
    is_in_solver: bool,
}

impl<'a> Scanner<'a> {
    fn previous(&self) -> Kind {
        self.tokens.last().map_or(Newline, |token| token.kind)
    }

    /// The length of the comment, bullet or ruled line that comes next. Elsewhere `//` divides, and `n#` is a primorial.
    fn aside_len(&self) -> Option<usize> {
        let line = || first_line(self.rest);
        let ends_statement = || self.tokens.last().is_some_and(|token| matches!(token.text, ";" | "{" | "}"));
        match self.rest.as_bytes() {
            [b' ' | b'\t', ..] => None,
            [b'#', ..] if self.is_spaced && !defines_number(line()) => Some(line().len()),
            [b'/', b'/', ..] if self.starts_line || ends_statement() => Some(line().len()),
            [b'/', b'*', ..] => Some(self.rest[2..].find("*/").map_or(line().len(), |len| len + 4)),
            _ if self.starts_line => bullet_len(line()).or(is_ruled(line()).then(|| line().len())),
            _ => None,
        }
    }

    /// The kind and the length of what comes next.
    fn upcoming(&self) -> (Kind, usize) {
        let text = self.rest;
        let first = text.chars().next().expect("text is left");
        let attached_to = Some(self.previous()).filter(|_| !self.is_spaced);
        if let Some(len) = self.aside_len() {
            return (Comment, len);
        }
        if decimal_len(text) > 0 && (first != '.' || !self.previous().ends_operand()) {
            // `\frac12` has two numbers.
            return (Number, if self.previous() == Fraction { 1 } else { decimal_len(text) });
        }
        if self.previous() == Subscript && first.is_alphabetic() {
            return (Symbol, first.len_utf8());
        }
        if attached_to == Some(Number) {
            let typed = text.strip_prefix('_').unwrap_or(text);
            let (suffix, after) = typed.split_at(run_len(typed, |c| c.is_ascii_alphanumeric()));
            // One letter could be a factor.
            if suffix.len() > 1 && is_type(suffix) && !after.starts_with(['(', '[', '_']) {
                return (Nothing, text.len() - after.len());
            }
        }
        let name = name_len(text);
        match known(text, name) {
            // In `2.n` and `n.2^n` the point ends no sentence.
            Some((Stop, 1)) if first == '.' && text[1..].starts_with(|c: char| c.is_alphanumeric() || c == '(') => {
                let starts_sentence = name_len(&text[1..]) > 0 && self.previous() == Close;
                (if starts_sentence { Stop } else { Unknown }, 1)
            }
            Some(found) => found,
            None if first.is_alphabetic() => (Symbol, name),
            None => (Unknown, name.max(first.len_utf8())),
        }
    }

    /// What a piece means where it stands.
    fn in_context(&mut self, kind: Kind, piece: &str) -> Kind {
        let previous = self.previous();
        match piece {
            "\n" => {
                let is_open = previous.is_operator() || matches!(previous, Equals | Open | Newline);
                self.rest = self.rest.trim_start();
                if is_open || !self.left_side.is_empty() || continues(first_line(self.rest)) {
                    return Space;
                }
            }
            "\\begin{cases}" if previous == Equals => {
                let side = self.tokens.rsplit(|token| token.kind != Close && token.kind.is_parting()).next();
                self.left_side = side.filter(|side| side.len() < REPEATED).unwrap_or_default().to_vec();
            }
            "\\end{cases}" => self.left_side.clear(),
            // The braces of `\text{...}` are no brackets, unless an index or an exponent needs them.
            "\\text" | "\\mathrm" | "\\mbox" | "\\operatorname"
                if !matches!(previous, Power | Subscript | Fraction) =>
            {
                self.is_in_text = self.rest.starts_with('{');
            }
            "{" | "}" if self.is_in_text => {
                self.is_in_text = piece == "{";
                return Space;
            }
            // In `% mod` and `mod = 7` it is a name.
            _ if kind == Modulo && !piece.starts_with('\\') => {
                let has_operand = self
                    .rest
                    .trim_start_matches([' ', '\t'])
                    .starts_with(|c: char| c.is_alphanumeric() || "({\\}~$".contains(c));
                let is_name = previous.is_operator() || previous == Modulo || !has_operand;
                return if is_name { Symbol } else { Modulo };
            }
            "Sum" | "sum" if ["_{", "_("].iter().any(|start| self.rest.starts_with(start)) && has_bound(self.rest) => {
                return Sum;
            }
            // A solver takes its first values as a dictionary.
            ":" if self.is_in_solver && previous == Close => return Equals,
            _ => self.is_in_solver |= kind == Solver,
        }
        kind
    }
}

/// A bracket that has no partner becomes unknown.
fn pair_brackets(tokens: &mut [Token]) {
    let mut open = vec![];
    for token in tokens {
        match token.kind {
            Open => open.push(token),
            Close if open.pop().is_none() => token.kind = Unknown,
            _ => {}
        }
    }
    open.into_iter().for_each(|token| token.kind = Unknown);
}

/// The tokens, in which every name is still a symbol, and the places of the comments.
pub(super) fn scanned(Levelled { text, origins }: &Levelled) -> (Vec<Token<'_>>, Vec<Span>) {
    let mut scanner = Scanner {
        rest: text,
        tokens: vec![],
        is_spaced: true,
        starts_line: true,
        left_side: vec![],
        is_in_text: false,
        is_in_solver: false,
    };
    let mut comments = vec![];
    while !scanner.rest.is_empty() {
        let start = text.len() - scanner.rest.len();
        let (kind, len) = scanner.upcoming();
        let piece;
        (piece, scanner.rest) = scanner.rest.split_at(len);
        let span = Span { start: origins[start], end: origins[start + len] };
        let kind = scanner.in_context(kind, piece);
        match kind {
            Comment => comments.push(span),
            Space | Nothing => {}
            _ => scanner.tokens.push(Token { kind, text: piece, span, is_spaced: scanner.is_spaced }),
        }
        if piece == "\\\\" && !scanner.rest.trim_start().starts_with("\\end") {
            let here = Span { start: span.end, end: span.end };
            scanner.tokens.extend(scanner.left_side.iter().map(|&token| Token { span: here, ..token }));
        }
        scanner.is_spaced = matches!(kind, Space | Comment | Newline) || kind == Nothing && scanner.is_spaced;
        scanner.starts_line = piece == "\n" || kind == Space && scanner.starts_line;
    }
    pair_brackets(&mut scanner.tokens);
    (scanner.tokens, comments)
}

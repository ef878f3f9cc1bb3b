//! The tokens of a definition: where its lines go on, and what a word or a mark means where it stands.

use crate::extras::definition::Span;
use crate::read::tokens::Kind::{self, *};
use crate::read::tokens::{Numerals, Token, Tokens};

/// The most tokens of a left side that each row of LaTeX's `cases` repeats.
const REPEATED: usize = 20;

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

/// Whether the subscript that starts the text sets a counter, as that of `Sum_{j=1..6}` does.
fn has_bound(text: &str) -> bool {
    text.chars().take_while(|c| !"})\n".contains(*c)).take(REPEATED).any(|c| "=<≤\\".contains(c))
}

#[derive(Default)]
struct Context<'a> {
    tokens: Vec<Token<'a>>,
    /// Inside LaTeX's `cases`, the left side that stands before the first row.
    left_side: Vec<Token<'a>>,
    is_in_solver: bool,
}

impl<'a> Context<'a> {
    fn previous(&self) -> Kind {
        self.tokens.last().map_or(Newline, |token| token.kind)
    }

    /// What a token means where it stands. `rest` is the text after it.
    fn kind(&self, token: &Token, rest: &str) -> Kind {
        let previous = self.previous();
        match token.kind {
            // In `% mod` and `mod = 7` it is a name.
            Modulo if !token.text.starts_with('\\') => {
                let starts_operand = |c: char| c.is_alphanumeric() || "({\\}~$".contains(c);
                let has_operand = rest.trim_start_matches([' ', '\t']).starts_with(starts_operand);
                if previous.is_operator() || previous == Modulo || !has_operand { Symbol } else { Modulo }
            }
            Symbol if matches!(token.text, "Sum" | "sum") && rest.starts_with('_') && has_bound(rest) => Sum,
            // So is any other word before an index, as in `terms[i]`.
            Word | Series if rest.starts_with('[') => Symbol,
            // A solver takes its first values as a dictionary.
            Comma if token.text == ":" && self.is_in_solver && previous == Close => Equals,
            kind => kind,
        }
    }

    fn push(&mut self, token: Token<'a>, rest: &str) {
        let kind = self.kind(&token, rest);
        self.is_in_solver |= kind == Solver;
        if kind == Cases {
            let latest = &self.tokens[self.tokens.len().saturating_sub(REPEATED)..];
            let side = latest.rsplit(|token| token.kind != Close && token.kind.is_parting()).next();
            let side = side.filter(|side| side.len() < REPEATED && self.previous() == Equals);
            self.left_side = side.unwrap_or_default().to_vec();
            return;
        }
        self.tokens.push(Token { kind, ..token });
        if token.text == "\\end{cases}" {
            self.left_side.clear();
        } else if token.text == "\\\\" && !rest.trim_start().starts_with("\\end") {
            let here = Span { start: token.span.end, end: token.span.end };
            self.tokens.extend(self.left_side.iter().map(|&token| Token { span: here, ..token }));
        }
    }

    /// Whether a line that starts with this token goes on with the formula above it.
    fn goes_on(&self, first: &Token) -> bool {
        let previous = self.previous();
        let is_open = previous.is_operator() || matches!(previous, Equals | Open | Newline);
        is_open
            || !self.left_side.is_empty()
            || first.kind.is_operator()
            || first.kind == Equals
            || matches!(first.text, ")" | "]")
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

/// The tokens in these parts of a text, in which every name is still a symbol. Each part starts a line.
pub(super) fn of<'a>(text: &'a str, parts: &[Span]) -> Vec<Token<'a>> {
    let mut context = Context::default();
    for &part in parts {
        let mut starts_line = true;
        let mut bullet_end = 0;
        for token in Tokens::new(text, part, Numerals::Factors) {
            let Span { start, end } = token.span;
            starts_line |= token.kind == Newline;
            if matches!(token.kind, Newline | Comment | Prompt) {
                continue;
            }
            if std::mem::take(&mut starts_line) {
                let bullet = text[start..part.end].lines().next().and_then(bullet_len);
                bullet_end = start + bullet.unwrap_or(0);
                if bullet.is_some() && context.previous() != Newline || !context.goes_on(&token) {
                    context.tokens.push(Token {
                        kind: Newline,
                        text: "\n",
                        span: Span { start, end: start },
                        is_spaced: true,
                    });
                }
            }
            if start >= bullet_end {
                context.push(token, &text[end..part.end]);
            }
        }
    }
    pair_brackets(&mut context.tokens);
    context.tokens
}

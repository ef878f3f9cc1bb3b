//! Whether a line is code, and the one answer that code gets.

use super::block::{Block, Piece};
use crate::extras::definition::{Fault, Span};
use crate::read::tokens::Kind::*;

/// What starts a function or a loop in the usual languages. `for` starts a range too, so it needs more.
const KEYWORDS: [&str; 11] = ["def", "fn", "fun", "func", "function", "lambda", "return", "while", "do", "loop", "rep"];

/// The words of a whole number's declaration.
const TYPES: &str = "int long short signed unsigned ll ull lint int64_t uint64_t size_t i32 u32 i64 u64 i128 u128 \
                     isize usize const constexpr static final auto var let mut public private";

pub(in crate::read) const RUN_IT: &str =
    "let linrec run the program, as in `--run ./brute` or `--run python3 brute.py`";

/// Refuses a part of a program. `what` completes a sentence about that part.
pub(in crate::read) fn refusal(span: Span, what: &str) -> Fault {
    span.fault(format!("{what}; {RUN_IT}"))
}

pub(in crate::read) fn not_read(span: Span) -> Fault {
    refusal(span, "is code that is not read")
}

/// Whether what follows a `for` is the head of a loop, and no range such as `for n > 1` or `for (n > 1)`.
fn opens_loop(head: &[Piece], starts_statement: bool) -> bool {
    let head = &head[..head.len().min(20)];
    let inside = || head.iter().take_while(|piece| piece.kind != Close);
    let has_parts = head[0].text == "(" && inside().any(|piece| matches!(piece.text, ";" | ":"));
    let counters = head.iter().take_while(|piece| piece.kind == Symbol || matches!(piece.text, "_" | "," | "(" | ")"));
    let iterates = match &head[counters.count()..] {
        [word, source, ..] if word.text == "in" => starts_statement || source.text == "range" || source.text == "[",
        // MATLAB's `for i = 2:n`, and Pascal's or Go's `for i := 2`.
        [equals, _, colon, ..] if equals.kind == Equals => {
            starts_statement && (equals.text == ":=" || colon.text == ":")
        }
        _ => false,
    };
    has_parts || iterates
}

/// Whether a keyword is used as one. A label such as `return: 1 2 4` and a sentence have no brackets or signs.
fn is_keyword(word: &Piece, rest: &[Piece]) -> bool {
    let is_name = rest[0].ends_label() || rest[0].kind == Subscript || rest[0].text == "[";
    let is_sign =
        |piece: &Piece| piece.kind.is_operator() || matches!(piece.kind, Open | Less | AtMost | Greater | AtLeast);
    KEYWORDS.contains(&word.text) && !is_name && rest.iter().take(20).any(is_sign)
}

/// Whether these start with an array that is calculated with, as in `[0] * n`.
fn builds_array(before: Option<&Piece>, pieces: &[Piece]) -> bool {
    let [open, row, _, operator, _, ..] = pieces else { return false };
    let is_array = open.text == "[" && row.kind == Number && pieces[2].text == "]";
    is_array && before.is_some_and(|before| before.kind == Equals) && operator.kind.is_operator()
}

/// The first piece that only a program has, and that can change what its other lines mean.
pub(super) fn first_mark(pieces: &[Piece]) -> Option<Span> {
    let is_mark = |&at: &usize| {
        let (before, piece, rest) = (pieces[..at].last(), &pieces[at], &pieces[at + 1..]);
        let starts_statement =
            before.is_none_or(|before| matches!(before.text, ";" | "{" | "}" | "(" | ")" | ":" | "="));
        match piece.kind {
            _ if rest.is_empty() => false,
            Macro => true,
            Update => before.is_some_and(|before| before.kind.ends_operand() || before.is_name()),
            _ if piece.text == "for" => opens_loop(rest, starts_statement),
            _ => starts_statement && is_keyword(piece, rest) || builds_array(before, &pieces[at..]),
        }
    };
    (0..pieces.len()).find(is_mark).map(|at| pieces[at].span)
}

/// Whether a name has arguments or an index right after it.
fn has_call(pieces: &[Piece]) -> bool {
    pieces.windows(2).any(|pair| {
        let is_callee = pair[0].is_name() || pair[0].text == "!";
        is_callee && matches!(pair[1].text, "(" | "[") && !pair[1].is_spaced
    })
}

/// Whether a line is a statement, and no sentence. A semicolon alone may end a row of a spreadsheet.
pub(in crate::read) fn is_statement(block: &Block, text: &str) -> bool {
    let (line, pieces) = (block.span.of(text), &block.pieces[..]);
    let starts_with_keyword = KEYWORDS.contains(&pieces[0].text) || is_type(pieces[0].text);
    let acts = pieces.iter().any(|piece| piece.kind == Equals || matches!(piece.text, "<<" | ">>"))
        || pieces[pieces.len() - 1].kind.is_operator();
    let copies =
        matches!(pieces, [name, equals, value, ..] if name.is_name() && equals.kind == Equals && value.is_name());
    let is_ended = line.ends_with(';') && (acts || starts_with_keyword) || line.ends_with(':') && starts_with_keyword;
    has_call(pieces) || copies || is_ended || line.ends_with('{') || line == "}"
}

pub(in crate::read) fn is_type(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_lowercase()) && TYPES.split(' ').any(|known| known == word)
}

/// Whether a line seems to come from a program. That only adds advice to a refusal.
pub(in crate::read) fn looks_like_code(block: &Block, text: &str) -> bool {
    let has = |test: fn(&Piece) -> bool| block.pieces.iter().any(test);
    let is_called = !has(|piece| piece.kind == Equals || piece.kind.is_operator()) && has_call(&block.pieces);
    let is_ended = block.span.of(text).ends_with(';') && has(|piece| matches!(piece.text, "[" | "<<" | ">>"));
    is_called || is_ended || has(|piece| piece.kind == Symbol && is_type(piece.text))
}

//! The one pass over a text, from its tokens to blocks of like lines.

use super::Page;
use super::block::{Block, Piece};
use super::formula::is_formula;
use super::frame::{self, StatedOffset};
use crate::extras::definition::{Fault, Span};
use crate::read::tokens::Kind::{self, *};
use crate::read::tokens::numeral::index;
use crate::read::tokens::{Numerals, Token, Tokens, has_case, stem};

/// The most numbers in the input, indices included, and the most terms to print.
pub(crate) const MAX_NUMBERS: usize = 25_000_000;
/// The most pieces that are kept. A row of numbers is one, and the later lines of a block have none.
const MAX_PIECES: usize = 2_000_000;

struct Scanner<'a> {
    page: Page<'a>,
    kept_pieces: usize,
    /// The line so far, and the brackets that are open in it.
    line: Block<'a>,
    depth: usize,
    is_in_string: bool,
    /// Whether those are known to close, and whether any bracket was found that never does.
    will_close: bool,
    has_stray_bracket: bool,
    /// Whether the last line ended with dots, after which no list goes on.
    follows_dots: bool,
}

/// Whether a token makes a number that it touches part of a word or a calculation, as in `3ms` or `2024-03-01`.
fn binds(kind: Kind, text: &str) -> bool {
    kind.is_operator() || matches!(kind, Number | Subscript | Fraction | Unknown) || text.starts_with(has_case)
}

/// Whether `depth` open brackets are all closed in the text. Those in a quoted string do not count.
fn closes(text: &str, mut depth: usize) -> bool {
    let mut unquoted = text.lines().flat_map(|line| line.split('"').step_by(2)).flat_map(str::bytes);
    unquoted.any(|byte| {
        match byte {
            b'(' | b'[' | b'{' => depth += 1,
            b')' | b']' | b'}' => depth -= 1,
            _ => {}
        }
        depth == 0
    })
}

impl<'a> Scanner<'a> {
    #[inline(always)]
    fn push_piece(&mut self, Token { kind, text, span, is_spaced }: Token<'a>, count: usize) -> Result<(), Fault> {
        let end = self.page.places.len();
        self.line.pieces.push(Piece { kind, text, span, is_spaced, numbers: end - count..end });
        if self.kept_pieces + self.line.pieces.len() > MAX_PIECES {
            let cause =
                format!("is past the limit of {MAX_PIECES} words and marks; put each term on a line of its own");
            return Err(span.fault(cause));
        }
        Ok(())
    }

    #[inline(always)]
    fn push_number(&mut self, number: Token<'a>, next: &Token) -> Result<(), Fault> {
        if self.page.places.len() == MAX_NUMBERS {
            return Err(number.span.fault(format!("is past the limit of {MAX_NUMBERS} numbers")));
        }
        self.page.places.push([number.span.start as u32, number.span.end as u32]);
        let pieces = &mut self.line.pieces;
        let is_bound_before =
            pieces.last().is_some_and(|last| last.span.end == number.span.start && binds(last.kind, last.text));
        let is_bound_after = !next.is_spaced && binds(next.kind, next.text);
        if number.kind == Digits || is_bound_before || is_bound_after {
            return self.push_piece(Token { kind: Digits, ..number }, 1);
        }
        if matches!(&pieces[..], [.., row, last] if row.kind == Number && last.is_separator()) {
            pieces.pop();
        }
        match pieces.last_mut().filter(|last| last.kind == Number) {
            Some(row) => (row.numbers.end, row.span.end) = (self.page.places.len(), number.span.end),
            None => self.push_piece(number, 1)?,
        }
        Ok(())
    }

    /// The digits that end a name before `=` or `:` may be an index, as in `a12 = 5`.
    fn push_name(&mut self, name: Token<'a>, next: &Token) -> Result<(), Fault> {
        let (stem, digits) = name.text.split_at(stem(name.text).len());
        if digits.is_empty() || next.kind != Equals && next.text != ":" {
            return self.push_piece(name, 0);
        }
        self.push_piece(Token { text: stem, span: Span::within(self.page.text, stem), ..name }, 0)?;
        let span = Span::within(self.page.text, digits);
        self.push_number(Token { kind: Digits, text: digits, span, is_spaced: false }, next)
    }

    fn push(&mut self, token: Token<'a>, next: &Token) -> Result<(), Fault> {
        if matches!(token.kind, Comment | Remark) {
            self.page.comments += 1;
            self.page.first_comment.get_or_insert(token.span);
        }
        if token.kind != Comment {
            let is_first = self.line.span == Span::default();
            self.line.span = if is_first { token.span } else { self.line.span.through(token.span) };
        }
        match token.kind {
            Quote if token.text == "\"" => self.is_in_string = !self.is_in_string,
            Open if !self.is_in_string => self.depth += 1,
            Close if !self.is_in_string => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
        match token.kind {
            Comment | Remark | Quote | Continuation => {}
            Prompt => self.line.is_prompted = true,
            Position(position) => {
                let expected = self.page.places.len() - self.line.numbers.start + 1;
                if position as usize != expected {
                    let cause = format!("stands before term {expected} of its row; paste the whole row, once");
                    return Err(token.span.fault(cause));
                }
            }
            Number => self.push_number(token, next)?,
            Symbol => self.push_name(token, next)?,
            _ => self.push_piece(token, 0)?,
        }
        Ok(())
    }

    /// Whether the line goes on with this token after a break: in a bracket, after a margin, or in a labelled row after a comma.
    fn goes_on(&mut self, next: &Token) -> bool {
        self.is_in_string = false;
        if self.depth == 0 {
            self.will_close = false;
        } else if !self.will_close && !self.has_stray_bracket {
            self.will_close = closes(&self.page.text[next.span.start..self.page.part.end], self.depth);
            self.has_stray_bracket = !self.will_close;
        }
        let is_wrapped =
            matches!(&self.line.pieces[..], [_, .., row, last] if row.numbers.len() > 1 && last.text == ",");
        match next.kind {
            Position(2..) | Continuation => true,
            Number if is_wrapped && self.line.pieces[0].is_name() => true,
            _ => self.will_close,
        }
    }

    /// Takes a stated offset out of the line.
    fn take_offset(&mut self) -> Result<(), Fault> {
        let clause = frame::offset_clause(&self.line.pieces);
        let Some(clause) = clause.filter(|_| !is_formula(&self.line)) else { return Ok(()) };
        let taken = Vec::from_iter(self.line.pieces.drain(clause));
        let value = &taken[taken.len() - 1];
        let span = taken[0].span.through(value.span);
        let first = index(value.text).ok_or_else(|| span.fault("is no index; give a whole number up to 10^18"))?;
        match self.page.offset.replace(StatedOffset { first, span }) {
            Some(_) => Err(span.fault("is a second offset; remove one")),
            None => Ok(()),
        }
    }

    /// Drops the separators at the ends of the line, and the dots after bare numbers. Says whether it had those.
    fn trim_line(&mut self) -> bool {
        let pieces = &mut self.line.pieces;
        let leading = pieces.iter().take_while(|piece| piece.is_separator()).count();
        pieces.drain(..leading);
        let is_bare = pieces.first().is_some_and(|row| row.kind == Number)
            && pieces[1..].iter().all(|piece| piece.is_separator() || piece.kind == Dots);
        let has_dots = is_bare && pieces.iter().any(|piece| piece.kind == Dots);
        while pieces.last().is_some_and(|last| last.is_separator() || is_bare && last.kind == Dots) {
            pieces.pop();
        }
        has_dots
    }

    /// Adds the line to the block above it, if it is like those lines.
    fn joins_block(&mut self) -> bool {
        let line = &self.line;
        let Some(block) = self.page.blocks.last_mut() else { return false };
        let is_next = block.numbers.end == line.numbers.start && block.is_prompted == line.is_prompted;
        let are_bare = block.is_bare() && line.is_bare();
        if !is_next || self.follows_dots || !are_bare && !block.is_like(line) {
            return false;
        }
        if are_bare && line.numbers.len() != block.pieces[0].numbers.len() {
            block.uneven_line.get_or_insert(line.numbers.clone());
        }
        block.lines += 1;
        block.numbers.end = line.numbers.end;
        block.span.end = line.span.end;
        true
    }

    fn end_line(&mut self) -> Result<(), Fault> {
        let count = self.page.places.len();
        self.line.numbers.end = count;
        self.line.lines = 1;
        self.take_offset()?;
        let has_dots = self.trim_line();
        // The next line takes over the pieces' memory, unless they are kept.
        let mut pieces = vec![];
        if self.line.pieces.is_empty() || self.joins_block() {
            self.follows_dots = has_dots || self.follows_dots && self.line.pieces.is_empty();
            pieces = std::mem::take(&mut self.line.pieces);
            pieces.clear();
        } else {
            self.follows_dots = has_dots;
            self.kept_pieces += self.line.pieces.len();
            self.page.blocks.push(std::mem::take(&mut self.line));
        }
        self.line = Block { pieces, numbers: count..count, ..Block::default() };
        self.depth = 0;
        Ok(())
    }
}

pub(super) fn scanned(text: &str, part: Span, numerals: Numerals) -> Result<Page<'_>, Fault> {
    let mut scanner = Scanner {
        page: Page { text, part, numerals, ..Page::default() },
        kept_pieces: 0,
        line: Block::default(),
        depth: 0,
        is_in_string: false,
        will_close: false,
        has_stray_bracket: false,
        follows_dots: false,
    };
    let line_break = |at| Token { kind: Newline, text: "", span: Span { start: at, end: at }, is_spaced: true };
    let mut tokens = Tokens::new(text, part, numerals);
    let mut token = line_break(part.start);
    while token.span.start < part.end {
        let next = tokens.next().unwrap_or(line_break(part.end));
        if token.kind != Newline {
            scanner.push(token, &next)?;
        } else if next.kind != Newline && !scanner.goes_on(&next) {
            scanner.end_line()?;
        }
        token = next;
    }
    scanner.end_line()?;
    Ok(scanner.page)
}

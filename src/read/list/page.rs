//! The text as the steps leave it. Nothing can be taken from it without a note.

use super::tokens::{Alphabet, Token, Tokens};
use crate::read::Refusal;
use crate::read::refusal::{counted, quoted};
use crate::read::refusal::{line_number, marked};
use std::borrow::Cow;
use std::ops::Range;

/// The most tokens, or rows, that a step looks at to make up its mind. All are checked afterwards.
pub(crate) const SAMPLE: usize = 1000;

/// The indices `first`, `first + step`, and so on.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Grid {
    pub(crate) first: i64,
    pub(crate) step: i64,
}

impl Grid {
    /// The grid that these numbers lie on, if they rise evenly.
    pub(crate) fn through<'a>(mut numbers: impl Iterator<Item = Token<'a>>) -> Option<Self> {
        let first = numbers.next()?.index()?;
        let Some(second) = numbers.next() else { return Some(Self { first, step: 1 }) };
        let grid = Self { first, step: second.index()? - first };
        (grid.step > 0 && numbers.zip(2..).all(|(number, i)| grid.has_at(i, &number))).then_some(grid)
    }

    pub(crate) fn has_at(self, position: usize, number: &Token) -> bool {
        let wanted = i128::from(self.first) + i128::from(self.step) * position as i128;
        number.index().is_some_and(|index| i128::from(index) == wanted)
    }
}

pub(crate) struct Page<'a> {
    text: Cow<'a, str>,
    /// The part that is still to be read.
    body: Range<usize>,
    pub(crate) alphabet: Alphabet,
    /// The `a_` of the labels `a_1`, `a_2`, if they are of that kind.
    pub(crate) subscripted: Option<String>,
    pub(crate) notes: Vec<String>,
    /// The indices that the input states apart from its records.
    pub(crate) stated: Option<Grid>,
    /// If there are titles, the words of the last that may name the columns.
    pub(crate) header: Option<Vec<String>>,
    /// Why a title may hold the first terms. An index column makes that harmless.
    pub(crate) doubt: Option<Refusal>,
    /// How many numbers were skipped as parts of prose.
    pub(crate) numbers_in_prose: usize,
}

impl<'a> Page<'a> {
    pub(crate) fn new(text: Cow<'a, str>, alphabet: Alphabet, notes: Vec<String>) -> Self {
        let body = 0..text.len();
        Self {
            text,
            body,
            alphabet,
            subscripted: None,
            notes,
            stated: None,
            header: None,
            doubt: None,
            numbers_in_prose: 0,
        }
    }

    pub(crate) fn body(&self) -> &str {
        &self.text[self.body.clone()]
    }

    /// A quick test, by which a step passes over a page that has nothing for it.
    pub(crate) fn mentions(&self, marks: &[&str]) -> bool {
        marks.iter().any(|mark| self.body().contains(mark))
    }

    /// The lines that are not blank, trimmed.
    pub(crate) fn lines(&self) -> impl DoubleEndedIterator<Item = &str> + Clone {
        self.body().lines().map(str::trim).filter(|line| !line.is_empty())
    }

    pub(crate) fn tokens_of<'t>(&'t self, part: &'t str) -> Tokens<'t> {
        Tokens::new(part, self.alphabet, self.subscripted.as_deref())
    }

    pub(crate) fn tokens(&self) -> Tokens<'_> {
        self.tokens_of(self.body())
    }

    pub(crate) fn numbers(&self) -> impl Iterator<Item = Token<'_>> + Clone {
        self.tokens().filter(Token::is_number)
    }

    /// The first tokens of a part of the text.
    pub(crate) fn sample<'t>(&'t self, part: &'t str) -> Vec<Token<'t>> {
        self.tokens_of(part).take(SAMPLE).collect()
    }

    /// Where a slice of the text lies in it.
    pub(crate) fn place(&self, part: &str) -> Range<usize> {
        let start = part.as_ptr().addr() - self.text.as_ptr().addr();
        start..start + part.len()
    }

    /// The text from one slice through another.
    pub(crate) fn span(&self, first: &str, last: &str) -> &str {
        &self.text[self.place(first).start..self.place(last).end]
    }

    pub(crate) fn at(&self, place: Range<usize>) -> &str {
        &self.text[place]
    }

    /// The rest of the body.
    pub(crate) fn after(&self, part: &str) -> &str {
        &self.text[self.place(part).end..self.body.end]
    }

    pub(crate) fn between(&self, before: &str, after: &str) -> &str {
        &self.text[self.place(before).end..self.place(after).start]
    }

    pub(crate) fn line_number(&self, part: &str) -> usize {
        line_number(&self.text, self.place(part).start)
    }

    pub(crate) fn refuse(&self, part: &str, cause: &str) -> Refusal {
        marked(&self.text, self.place(part), cause)
    }

    pub(crate) fn state_offset(&mut self, first: i64) {
        self.stated = Some(Grid { first, step: 1 });
        self.notes.push(format!("read the offset {first}"));
    }

    /// Skips all before this place.
    pub(crate) fn start_at(&mut self, at: usize, note: String) {
        self.body.start = at;
        self.notes.push(note);
    }

    /// Skips all from this place on.
    pub(crate) fn end_at(&mut self, at: usize, note: String) {
        self.body.end = at;
        self.notes.push(note);
    }

    /// Writes the same thing another way.
    pub(crate) fn respell(&mut self, place: Range<usize>, spelling: &str) {
        self.body.end = self.body.end - place.len() + spelling.len();
        self.text.to_mut().replace_range(place, spelling);
    }

    /// Blanks the parts that `find` picks, one after another, from the rest of each line.
    pub(crate) fn skip_in_lines(&mut self, noun: &str, mut find: impl FnMut(&str) -> Option<&str>) {
        let mut count = 0;
        let mut example = String::new();
        let mut at = self.body.start;
        while at < self.body.end {
            let line_end = self.text[at..self.body.end].find('\n').map_or(self.body.end, |len| at + len);
            let mut rest = self.text[at..line_end].trim();
            while let Some(part) = find(rest).filter(|part| !part.is_empty()) {
                if count == 0 {
                    example = quoted(part);
                }
                count += 1;
                let place = self.place(part);
                self.respell(place.clone(), &" ".repeat(place.len()));
                rest = self.text[place.end..line_end].trim_end();
                if rest.is_empty() {
                    break;
                }
            }
            at = line_end + 1;
        }
        if count > 0 {
            self.notes.push(format!("skipped {}, starting with {example}", counted(count, noun)));
        }
    }
}

//! What is left must repeat one record: the same words and marks, around the same count of numbers.

use super::columns::{self, Roles};
use super::layout::{Layout, stray};
use super::page::{Page, SAMPLE};
use super::tokens::{Kind, Token, are_alike};
use super::{MAX_NUMBERS, ambiguity, rows, too_many_numbers, words};
use crate::read::Refusal;
use crate::read::refusal::quoted;

/// The most numbers in a record.
const MAX_WIDTH: usize = 6;

/// The token of a gap that best shows why it does not fit.
fn culprit<'a>(gap: &[Token<'a>]) -> Option<Token<'a>> {
    let of_kind = |kind: Kind| gap.iter().find(|token| token.kind == kind);
    of_kind(Kind::Dots).or(of_kind(Kind::Word)).or(gap.first()).copied()
}

/// The stem of labels such as `a_3 =`, `F12:` or `S(i+2) =`, if two differ in their digits alone.
fn subscripted(page: &Page) -> Option<String> {
    let mut sample = page.sample(page.body());
    sample.retain(|token| token.kind != Kind::Close);
    let is_label =
        |pair: &&[Token]| pair[0].kind == Kind::Word && pair[0].stem() != pair[0].text && pair[1].kind == Kind::Assign;
    let mut labels = sample.windows(2).filter(is_label).map(|pair| pair[0]);
    let (last, before) = (labels.next_back()?, labels.next_back()?);
    (last.stem() == before.stem() && last.text != before.text).then(|| last.stem().to_owned())
}

/// The words and marks of the records.
struct Pattern<'a> {
    /// What stands before the first number.
    opening: Vec<Token<'a>>,
    /// What stands after each number of a record. The last gap is the seam between two records.
    gaps: Vec<Vec<Token<'a>>>,
}

impl<'a> Pattern<'a> {
    /// The shortest pattern that the first records repeat.
    fn find(page: &'a Page) -> Result<Self, Refusal> {
        let sample = page.sample(page.body());
        let gaps: Vec<&[Token]> = sample.split(Token::is_number).collect();
        let [opening, inner @ .., _] = &gaps[..] else {
            return Err(match sample.iter().find(|token| token.kind == Kind::Word) {
                Some(word) => format!("there are no terms: {}", stray(page, word)),
                None => "there are no terms in the input".into(),
            });
        };
        let opening = opening.to_vec();
        // A lone record has no seam.
        if inner.is_empty()
            || matches!(inner, [[mark] | [Token { kind: Kind::Close, .. }, mark]] if mark.kind == Kind::Assign)
        {
            return Ok(Self { opening, gaps: inner.iter().map(|gap| gap.to_vec()).chain([vec![]]).collect() });
        }
        let repeats = |&width: &usize| {
            let is_seen_twice = width == 1 || inner.len() >= 2 * width - 1;
            is_seen_twice && inner.iter().zip(&inner[width..]).all(|(a, b)| are_alike(a, b))
        };
        if let Some(width) = (1..=MAX_WIDTH).find(repeats) {
            return Ok(Self { opening, gaps: inner[..width].iter().map(|gap| gap.to_vec()).collect() });
        }
        let uses = |gap: &&&[Token]| inner.iter().filter(|other| are_alike(gap, other)).count();
        let rarest = inner.iter().filter(|gap| !gap.is_empty()).min_by_key(uses);
        Err(stray(page, &rarest.and_then(|gap| culprit(gap)).expect("bare numbers always repeat")))
    }

    fn seam(&self) -> &[Token<'a>] {
        &self.gaps[self.gaps.len() - 1]
    }

    /// Checks every record. Returns the count of numbers, and what stands after the last.
    fn check_all(&self, page: &'a Page) -> Result<(usize, Vec<Token<'a>>), Refusal> {
        let mut expected = self.gaps.iter().cycle();
        let mut gap = vec![];
        let mut count = 1;
        for token in page.tokens().skip(self.opening.len() + 1) {
            if !token.is_number() {
                if gap.len() < SAMPLE {
                    gap.push(token);
                }
                continue;
            }
            if !expected.next().is_some_and(|expected| are_alike(&gap, expected)) {
                return Err(stray(page, &culprit(&gap).unwrap_or(token)));
            }
            gap.clear();
            count += 1;
            if count > MAX_NUMBERS {
                return Err(too_many_numbers());
            }
        }
        Ok((count, gap))
    }

    /// Splits the seam into the end of one record and the start of the next. Returns the start's length.
    fn check_ends(&self, page: &Page, closing: &[Token], count: usize) -> Result<usize, Refusal> {
        let seam = self.seam();
        let is_separator = self.gaps.len() == 1
            && count > 2
            && matches!(seam, [mark] if mark.kind == Kind::Assign || mark.text == ">");
        let end_len = seam.iter().zip(closing).take_while(|(a, b)| a.is_like(b)).count();
        let start_len = seam.iter().rev().zip(self.opening.iter().rev()).take_while(|(a, b)| a.is_like(b)).count();
        let mut inside = self.opening.iter().chain(self.gaps.iter().flatten());
        let misfit = if let Some(dots) = inside.find(|token| token.kind == Kind::Dots) {
            Some(*dots)
        } else if end_len + start_len < seam.len() && !is_separator {
            culprit(&seam[end_len..seam.len() - start_len])
        } else {
            // A short word right before the first term may be a mistyped term itself.
            let is_label = |word: &Token| {
                word.is_name()
                    && !word.text.starts_with('\\')
                    && (word.text.chars().count() > 3 || words::is_value(word.text) || word.text.ends_with('?'))
            };
            // Maple ends a statement with a colon, and a question ends with its mark.
            let is_ending =
                |token: &Token| matches!(token.kind, Kind::Close | Kind::Dots) || matches!(token.text, ":" | "?");
            let before =
                self.opening.last().filter(|last| last.kind == Kind::Word && start_len == 0 && !is_label(last));
            before.or(closing[end_len..].iter().find(|token| !is_ending(token))).copied()
        };
        misfit.map_or(Ok(start_len), |token| Err(stray(page, &token)))
    }
}

/// Finds the terms, and checks that every other number is an index or a constant.
pub(crate) fn layout(page: &mut Page) -> Result<Layout, Refusal> {
    page.subscripted = subscripted(page);
    let mut notes = vec![];
    let pattern = Pattern::find(page)?;
    let (count, closing) = pattern.check_all(page)?;
    let width = pattern.gaps.len();
    if count % width != 0 {
        let last = page.numbers().nth(count - count % width).expect("the numbers were counted");
        return Err(page.refuse(last.text, "is an index with no term; add the term, or remove the index"));
    }
    let start_len = pattern.check_ends(page, &closing, count)?;
    let (label, start) = pattern.opening.split_at(pattern.opening.len() - start_len);
    if let [first, .., last] | [first @ last] = label
        && label.iter().any(|token| token.kind == Kind::Word)
    {
        notes.push(format!("skipped the label {}", quoted(page.span(first.text, last.text))));
    }
    let mut labels = vec![if count == width { &pattern.opening[..] } else { start }];
    labels.extend(pattern.gaps[..width - 1].iter().map(Vec::as_slice));
    let layout = if width > 1 {
        columns::read(page, &Roles::of_labels(page, &labels)?, &mut notes)
    } else {
        ambiguity::check_signs(page, pattern.seam())?;
        ambiguity::check_setting(page, label, count)?;
        if let Some(word) = pattern.seam().iter().find(|token| token.kind == Kind::Word) {
            notes.push(format!("skipped {} beside each term", quoted(word.text)));
        }
        rows::read(page, count, &mut notes)
    };
    // Where bare numbers make no table, a separator inside them is the likely cause.
    let is_indexed = layout.as_ref().is_ok_and(|layout| layout.grid.is_some());
    let has_bare_gap = pattern.gaps.iter().any(Vec::is_empty);
    if (has_bare_gap || !is_indexed) && (layout.is_ok() || width == 1 && page.header.is_none()) {
        ambiguity::check_separators(page, is_indexed)?;
    }
    let mut layout = layout?;
    ambiguity::check_prose(page, &layout, count)?;
    layout.grid = match (layout.grid, page.stated) {
        (Some(column), Some(stated)) if column.first != stated.first => {
            return Err(format!(
                "the first index could be the offset {}, or the column's {}",
                stated.first, column.first
            ));
        }
        (column, stated) => column.or(stated),
    };
    page.notes.extend(notes);
    Ok(layout)
}

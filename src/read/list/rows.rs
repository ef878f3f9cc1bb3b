//! Bare numbers, where only the line breaks tell a list from a table.

use super::columns::{self, Roles, mostly_counts};
use super::layout::Layout;
use super::page::{Grid, Page, SAMPLE};
use super::tokens::Token;
use super::words;
use crate::read::Refusal;

/// The numbers that a row keeps from its start.
const KEPT: usize = 100;

struct Row<'a> {
    text: &'a str,
    start: Vec<Token<'a>>,
    len: usize,
}

impl<'a> Row<'a> {
    fn new(page: &'a Page, text: &'a str) -> Self {
        let mut numbers = page.tokens_of(text).filter(Token::is_number);
        let start: Vec<Token> = numbers.by_ref().take(KEPT).collect();
        Self { text, len: start.len() + numbers.count(), start }
    }
}

fn column<'a>(rows: &[Row<'a>], position: usize) -> Vec<Token<'a>> {
    rows.iter().filter_map(|row| row.start.get(position).copied()).collect()
}

fn grid(numbers: &[Token]) -> Option<Grid> {
    Grid::through(numbers.iter().copied())
}

/// Rows are a table if they are pairs, stand under a header, or start with an index.
fn is_table(page: &Page, rows: &[Row]) -> bool {
    let width = rows[0].len;
    let has_header = page.header.is_some();
    let is_even = rows.iter().all(|row| row.len == width);
    let has_spaced_index = rows.len() > 3 && grid(&column(rows, 0)).is_some() && grid(&column(rows, 1)).is_none();
    let is_tabular = is_even && (width == 2 || has_header && width == 3 || has_spaced_index);
    width > 1 && (rows.len() > 2 || has_header && width <= 3) && (mostly_counts(&column(rows, 0)) || is_tabular)
}

fn table(page: &Page, sample: &[Row], notes: &mut Vec<String>) -> Result<Layout, Refusal> {
    // A data frame numbers its rows, before any index of the user's. Its header has no name for them.
    let header = page.header.as_deref().unwrap_or_default();
    let is_index_second = match header {
        [name, _] | [_, name, _] if words::is_index(name) => true,
        [first, _, _] if words::is_index(first) => false,
        _ => mostly_counts(&column(sample, 1)),
    };
    let numbering = column(sample, 0);
    let is_numbered =
        sample[0].len == 3 && is_index_second && (mostly_counts(&numbering) || grid(&numbering).is_some());
    let width = if is_numbered { 3 } else { 2 };
    let is_misfit = |line: &&str| ![0, width].contains(&page.tokens_of(line).filter(Token::is_number).count());
    if let Some(row) = page.lines().find(is_misfit).map(|line| Row::new(page, line)) {
        let lone = "is an index with no term; add the term, or remove the row";
        let several =
            "starts a row of several values; give an index and a term on each, with no separator inside a number";
        return Err(page.refuse(row.start[0].text, if row.len < width { lone } else { several }));
    }
    let layout = columns::read(page, &Roles::of_header(header, is_numbered), notes)?;
    let is_spaced = layout.grid.is_some_and(|grid| grid.step > 1);
    let is_named = header.iter().any(|name| words::is_index(name));
    if is_spaced && !is_named && (sample.len() < 3 || Grid::through(page.numbers()).is_some()) {
        return Err(page.refuse(
            sample[0].text,
            "could be an index and a term, or two terms; add the header `n a`, or put all terms on one line",
        ));
    }
    Ok(layout)
}

/// Refuses a first row that could be the indices of the second.
fn check_index_row(page: &Page, rows: &[Row]) -> Result<(), Refusal> {
    let Some(grid) = grid(&rows[0].start).filter(|_| rows[0].len == rows[1].len) else { return Ok(()) };
    let continues = |row: &Row| grid.has_at(rows[0].len, &row.start[0]);
    let is_doubtful = match rows.get(2) {
        None => grid.step == 1 || rows[0].len > 3 && !continues(&rows[1]),
        Some(third) => rows[0].len > 2 && continues(third) && !continues(&rows[1]),
    };
    if is_doubtful {
        let cause = "starts a row that could be an index row or terms; remove it, or put all terms on one line";
        return Err(page.refuse(rows[0].start[0].text, cause));
    }
    Ok(())
}

/// Refuses a short first row that could give the number of terms, when the rest would grow without it.
fn check_count(page: &Page, rows: &[Row], count: usize) -> Result<(), Refusal> {
    let rest = (count - rows[0].len) as i64;
    let is_column = rows[1].len == 1;
    // Above a row of terms, n may also mean those from 0 to n.
    let is_count = |number: &Token| number.index().is_some_and(|n| n == rest || n + 1 == rest && !is_column);
    let is_bare = page.tokens_of(rows[0].text).all(|token| token.is_number());
    let is_short = is_bare && (rows[0].len == 1 || rows[0].len <= 3 && rows[0].len < rows[1].len);
    let Some(number) = rows[0].start.iter().find(|number| is_count(number)).filter(|_| is_short && rest > 3) else {
        return Ok(());
    };
    let sizes: Vec<f64> = page.numbers().skip(rows[0].len).take(SAMPLE).map(|number| number.size()).collect();
    if number.size() > sizes[0] && (sizes.is_sorted() || !is_column) {
        let cause = "could give the number of terms, or start them; remove it, or put all terms on one line";
        return Err(page.refuse(rows[0].text, cause));
    }
    Ok(())
}

/// Refuses a spreadsheet's column that may have lost a term, or all of them.
fn check_empty_cells(page: &Page, rows: &[Row]) -> Result<(), Refusal> {
    let is_named_index = page.header.iter().flatten().next().is_some_and(|name| words::is_index(name));
    if is_named_index && rows.iter().all(|row| row.len == 1) && grid(&column(rows, 0)).is_some() {
        return Err(
            page.refuse(rows[0].text, "could be an index with no term, or a term; remove the header if it is a term")
        );
    }
    match page.body().trim_end_matches(['"', ' ', '\r', '\n']).lines().find(|line| line.trim() == "\"\"") {
        Some(cell) => Err(page.refuse(cell, "could be a blank row, or a missing term; remove it, or fill it in")),
        None => Ok(()),
    }
}

/// Refuses rows that grow, except for a steep fall at a line break: two lists, or a number cut in two.
fn check_breaks(page: &Page, rows: &[Row]) -> Result<(), Refusal> {
    let grows = |row: &Row| {
        let inner = row.start.get(1..row.start.len() - 1).unwrap_or_default();
        row.len <= KEPT && inner.is_sorted_by(|a, b| a.size() <= b.size())
    };
    if rows[0].len < 5 || !rows.iter().all(grows) {
        return Ok(());
    }
    for pair in rows.windows(2) {
        let [.., before, last] = &pair[0].start[..] else { continue };
        let next = &pair[1].start[0];
        let restarts =
            pair[1].len >= 5 && next.size() <= pair[0].start[0].size() && 10.0 * next.size().max(1.0) < last.size();
        if restarts || 20.0 * last.size().min(next.size()).max(1.0) < before.size() && !last.text.starts_with('-') {
            let cause =
                "could continue the line above, or be another list or part of a number; put all terms on one line";
            return Err(page.refuse(next.text, cause));
        }
    }
    Ok(())
}

/// Reads `count` numbers that have the same thing between every two.
pub(crate) fn read(page: &Page, count: usize, notes: &mut Vec<String>) -> Result<Layout, Refusal> {
    let list = |before: usize| Layout { before, width: 1, grid: None };
    if page.lines().nth(1).is_none() {
        return Ok(list(0));
    }
    let sample: Vec<Row> =
        page.lines().map(|line| Row::new(page, line)).filter(|row| row.len > 0).take(SAMPLE).collect();
    if sample.len() < 2 {
        return Ok(list(0));
    }
    if is_table(page, &sample) {
        return table(page, &sample, notes);
    }
    if sample[0].len == 1 && sample[1].len > 1 && sample[0].start[0].index() == Some(count as i64 - 1) {
        notes.push(format!("took line {} for the number of terms", page.line_number(sample[0].text)));
        return Ok(list(1));
    }
    check_count(page, &sample, count)?;
    check_empty_cells(page, &sample)?;
    let lines = page.lines().filter(|line| page.tokens_of(line).any(|token| token.is_number())).count();
    if lines < count {
        if sample[0].len > 1 {
            check_index_row(page, &sample)?;
        }
        check_breaks(page, &sample)?;
        notes.push(format!("read {lines} lines as one sequence"));
    }
    Ok(list(0))
}

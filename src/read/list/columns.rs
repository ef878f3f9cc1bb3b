//! Which number of a record is the index, and which the term.

use super::layout::{Layout, stray};
use super::page::{Grid, Page, SAMPLE};
use super::tokens::{Kind, Token, last_name};
use super::words;
use crate::read::Refusal;
use crate::read::refusal::quoted;

/// What the words around a column say about it.
#[derive(Clone, Copy, Default)]
struct Role {
    is_index: bool,
    is_value: bool,
    is_setting: bool,
}

impl Role {
    fn named(name: &str) -> Self {
        Self { is_index: words::is_index(name), is_value: words::is_value(name), is_setting: words::is_setting(name) }
    }
}

/// Refuses what would change a record's last number, as in `1 / 2` or `-(5)`. The dash of `3 - 12` does not.
fn check_operators(page: &Page, label: &[Token]) -> Result<(), Refusal> {
    let is_dash = match label {
        [dash] | [Token { kind: Kind::Close, .. }, dash] if dash.text.bytes().all(|byte| byte == b'-') => {
            !page.between(&page.body()[..0], dash.text).ends_with('\t')
        }
        _ => false,
    };
    let after_mark = label.rsplit(|token| token.kind == Kind::Assign).next().unwrap_or_default();
    for word in after_mark.iter().filter(|token| token.kind == Kind::Word && !token.is_name() && !is_dash) {
        if word.text.contains(char::is_alphanumeric) {
            return Err(stray(page, word));
        }
        if word.text.contains(['+', '-', '*', '/', '%', '^']) {
            return Err(
                page.refuse(word.text, "could be a separator, or part of the term; write each term as one number")
            );
        }
    }
    Ok(())
}

pub(crate) struct Roles {
    columns: Vec<Role>,
    /// Whether the first column is a data frame's row numbers.
    is_numbered: bool,
    is_labelled: bool,
}

impl Roles {
    /// The roles in labelled records, from what stands before each of their numbers.
    pub(crate) fn of_labels(page: &Page, labels: &[&[Token]]) -> Result<Self, Refusal> {
        let mut columns = vec![];
        for (i, label) in labels.iter().enumerate() {
            let next = labels.get(i + 1).copied().unwrap_or_default();
            // In `dp[3] = 12` and `3: 12`, the marks make 3 the index whatever the words are.
            let is_key = next.iter().any(|token| token.kind == Kind::Assign) && last_name(next).is_none();
            let is_argument = label.last().is_some_and(|token| token.kind == Kind::Open);
            let name = last_name(label).unwrap_or_default();
            let mut role = if is_argument { Role::default() } else { Role::named(name) };
            role.is_index |= is_key || is_argument && !next.is_empty() && !name.is_empty() && last_name(next).is_none();
            // PARI prints a residue as `Mod(3, 7)`.
            role.is_setting |= i == 1 && last_name(labels[0]) == Some("Mod");
            columns.push(role);
        }
        check_operators(page, labels[labels.len() - 1])?;
        Ok(Self { columns, is_numbered: false, is_labelled: true })
    }

    /// The roles in a table of an index and a term, from its header.
    pub(crate) fn of_header(header: &[String], is_numbered: bool) -> Self {
        let mut columns = vec![Role::default(); usize::from(is_numbered)];
        match header {
            [first, second] | [_, first, second] if header.len() == 2 || is_numbered => {
                columns.extend([Role::named(first), Role::named(second)]);
            }
            [first, ..] if words::is_index(first) => columns.extend([Role::named(first), Role::default()]),
            _ => columns.extend([Role::default(); 2]),
        }
        Self { columns, is_numbered, is_labelled: false }
    }
}

/// Whether more than half of the steps between these numbers are 1.
pub(crate) fn mostly_counts(numbers: &[Token]) -> bool {
    let is_step = |pair: &&[Token]| pair[0].index().is_some_and(|before| pair[1].index() == Some(before + 1));
    2 * numbers.windows(2).filter(is_step).count() >= numbers.len()
}

struct Column<'a> {
    position: usize,
    role: Role,
    sample: Vec<Token<'a>>,
}

/// Of two columns the first is the index, unless the names, or the counting, point to the second.
fn is_second_the_index(page: &Page, first: &Column, second: &Column, is_labelled: bool) -> Result<bool, Refusal> {
    let grid = |column: &Column| Grid::through(column.sample.iter().copied());
    if first.role.is_index {
        return Ok(false);
    }
    let is_named_so = second.role.is_index || first.role.is_value && !second.role.is_value;
    if is_named_so && grid(second).is_some() || second.role.is_index && (is_labelled || first.role.is_value) {
        return Ok(true);
    }
    let Some(later) = grid(second).filter(|grid| grid.step == 1 && !second.role.is_value) else { return Ok(false) };
    let could_be_either = match grid(first) {
        None => return Ok(!mostly_counts(&first.sample)),
        Some(earlier) => earlier.step > 1 || is_labelled && earlier.first > 1 && (0..=1).contains(&later.first),
    };
    if could_be_either {
        let record = page.span(first.sample[0].text, second.sample[0].text);
        return Err(page.refuse(record, "could have its index first, or second; name the index n, or leave it out"));
    }
    Ok(false)
}

/// Checks that the index rises evenly in every record, and that the constants stay the same.
fn check_all(page: &Page, width: usize, index: Option<&Column>, constants: &[Column]) -> Result<Option<Grid>, Refusal> {
    let mut grid = None;
    if let Some(Column { sample, .. }) = index {
        let not_an_index = || page.refuse(sample[0].text, "is not an index; put each term on a line of its own");
        let first = sample[0].index().ok_or_else(not_an_index)?;
        let step = Grid::through(sample.iter().copied().take(2))
            .filter(|_| !mostly_counts(sample))
            .map_or(1, |grid| grid.step);
        grid = Some(Grid { first, step });
    }
    let mut previous = "";
    for (i, number) in page.numbers().enumerate() {
        let (record, position) = (i / width, i % width);
        if let Some(grid) = grid
            && index.is_some_and(|index| index.position == position)
        {
            if !grid.has_at(record, &number) {
                let rule = "an index column must rise in equal steps, and plain terms go on one line";
                return Err(page.refuse(number.text, &format!("follows the index {}; {rule}", quoted(previous))));
            }
            previous = number.text;
        } else if constants.iter().any(|column| column.position == position && column.sample[0].text != number.text) {
            return Err(page.refuse(number.text, "is a second value in its record; give an index and a term in each"));
        }
    }
    Ok(grid)
}

/// Reads records of an index and a term. Labelled ones may also hold numbers that never change.
pub(crate) fn read(page: &Page, roles: &Roles, notes: &mut Vec<String>) -> Result<Layout, Refusal> {
    let width = roles.columns.len();
    let sample: Vec<Token> = page.numbers().take(SAMPLE * width).collect();
    let column = |position: usize| Column {
        position,
        role: roles.columns[position],
        sample: sample.iter().copied().skip(position).step_by(width).collect(),
    };
    // A constant sequence does not vary, so its name or its place has to show it.
    let last = roles.columns.iter().rposition(|role| !role.is_setting);
    let matters = |column: &Column| {
        let varies = column.sample.iter().any(|number| number.text != column.sample[0].text);
        let is_key = width == 2 && (column.role.is_index || !column.role.is_setting);
        varies || is_key || !roles.is_labelled || column.role.is_value || Some(column.position) == last
    };
    let (varying, constants): (Vec<Column>, Vec<Column>) =
        (usize::from(roles.is_numbered)..width).map(column).partition(matters);
    let (index, term) = match &varying[..] {
        [first, second] if is_second_the_index(page, first, second, roles.is_labelled)? => (Some(second), first),
        [first, second] => (Some(first), second),
        [only] if !only.role.is_index && constants.iter().all(|column| column.role.is_setting) => (None, only),
        _ => {
            return Err(
                page.refuse(sample[0].text, "starts a record that is not an index and a term; print only those two")
            );
        }
    };
    let grid = check_all(page, width, index, &constants)?;
    if roles.is_numbered {
        notes.push("skipped a column of row numbers".into());
    }
    notes.extend(
        constants.iter().map(|column| format!("skipped the {} in every record", quoted(column.sample[0].text))),
    );
    if let Some(Grid { first, step }) = grid {
        let spacing = if step == 1 { String::new() } else { format!(" and has the step {step}") };
        let order = if index.is_some_and(|index| index.position > term.position) { " after the terms" } else { "" };
        notes.push(format!("read an index column{order}, which starts at {first}{spacing}"));
    }
    Ok(Layout { before: term.position, width, grid })
}

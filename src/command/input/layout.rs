//! Which numbers are the terms.
//!
//! After any title and any label, the numbers must repeat one pattern: bare, or each record with
//! the same words and marks. A record of several numbers needs an index that counts up by one.

use super::ambiguity::{check_points, check_separators};
use super::tokens::{Kind, Token};
use crate::command::Refusal;
use crate::command::terminal::quoted;
use crate::exact::Rational;
use std::collections::HashMap;

/// The terms, and the first index if there is an index column.
type Reading<'a> = (Vec<&'a Token<'a>>, Option<i64>);

fn count(tokens: &[Token], kind: Kind) -> usize {
    tokens.iter().filter(|token| token.kind == kind).count()
}

fn text_of(source: &str, tokens: &[Token]) -> String {
    tokens[0].quoted_through(&tokens[tokens.len() - 1], source)
}

/// What must agree between two labels.
fn shape<'a>(tokens: &'a [Token]) -> impl DoubleEndedIterator<Item = (Kind, &'a str)> {
    tokens.iter().map(|token| (token.kind, if token.kind == Kind::Word { token.text } else { "" }))
}

/// Whether a word may name something, rather than be a mistyped or missing term.
fn is_name(token: &Token) -> bool {
    let missing = ["nan", "inf", "infinity", "null", "none", "na", "n/a", "true", "false"];
    let text = token.text.trim_start_matches(['-', '+']);
    token.kind == Kind::Word
        && !text.starts_with(|c: char| c.is_ascii_digit() || ".#".contains(c))
        && !missing.iter().any(|word| text.eq_ignore_ascii_case(word))
}

/// Skips leading lines that are mostly words, and unlike the next line. Returns their number too.
fn without_titles<'a>(source: &str, mut tokens: &'a [Token<'a>], notes: &mut Vec<String>) -> (&'a [Token<'a>], usize) {
    let first_line =
        |tokens: &'a [Token<'a>]| &tokens[..tokens.iter().take_while(|token| token.line == tokens[0].line).count()];
    let (mut titles, mut numbered, mut left) = (0, 0, count(tokens, Kind::Number));
    loop {
        let (line, rest) = tokens.split_at(first_line(tokens).len());
        let (names, numbers) = (line.iter().filter(|token| is_name(token)).count(), count(line, Kind::Number));
        let is_record = numbers > 0 && shape(line).eq(shape(first_line(rest)));
        let opens_list = line.iter().rposition(|token| token.kind == Kind::Open).is_some_and(|at| {
            let tail = &source[line[at].start(source)..];
            count(&line[at..], Kind::Word) == 0 && !tail.lines().next().unwrap_or_default().contains([')', ']', '}'])
        });
        numbered += usize::from(numbers > 0);
        left -= numbers;
        let is_wordy = names > 0 && names >= numbers + usize::from(line[0].kind == Kind::Number);
        if !is_wordy || left <= numbered || is_record || opens_list {
            return (tokens, titles);
        }
        if titles < 5 {
            notes.push(format!("skipped line {} as a title: {}", line[0].line, text_of(source, line)));
        } else {
            notes.pop();
            notes.push(format!("skipped more lines as titles, up to line {}", line[0].line));
        }
        (tokens, titles) = (rest, titles + 1);
    }
}

/// Skips `int dp[10] =` before a list, whose size is not a term.
fn without_declaration<'a>(source: &str, tokens: &'a [Token<'a>], notes: &mut Vec<String>) -> &'a [Token<'a>] {
    let opens = |at: &usize| {
        tokens[at + 1..]
            .iter()
            .find(|token| token.kind != Kind::Word)
            .is_some_and(|next| next.kind == Kind::Open && next.line == tokens[*at].line)
    };
    let mut assignments = (0..tokens.len()).filter(|&at| tokens[at].kind == Kind::Assign).filter(opens);
    match assignments.next_back() {
        Some(at)
            if tokens[at].line == tokens[0].line
                && count(&tokens[..at], Kind::Number) == 1
                && count(&tokens[..at], Kind::Word) > 0 =>
        {
            notes.push(format!("skipped the declaration {}", text_of(source, &tokens[..=at])));
            &tokens[at + 1..]
        }
        _ => tokens,
    }
}

fn stray(token: &Token) -> Refusal {
    token.refuse(match token.kind {
        Kind::Dots => "leaves out terms; give them all, from the first",
        Kind::Word if std::path::Path::new(token.text).is_file() => "is not a number; to read that file, use --file",
        Kind::Word => "is not a number",
        _ => "does not fit the layout of the other terms",
    })
}

/// The numbers in each record. `labels[i]` is what stands before number `i`, and then after the last.
fn record_width(labels: &[&[Token]]) -> Result<usize, Refusal> {
    let (numbers, first, last) = (labels.len() - 1, labels[0], labels[labels.len() - 1]);
    let repeats = |width: usize| (width + 1..numbers).all(|i| shape(labels[i]).eq(shape(labels[i - width])));
    let fits = |&width: &usize| {
        if width == numbers {
            return width == 1 || width == 2 && shape(labels[1]).eq([(Kind::Assign, "")]);
        }
        // Between two records stands the end of one and the start of the next.
        let seam = labels[width];
        let (end, start) = seam.split_at(if shape(last).eq(shape(seam).take(last.len())) { last.len() } else { 0 });
        let is_separator = width == 1 && numbers > 2 && end.is_empty() && shape(start).eq([(Kind::Assign, "")]);
        numbers % width == 0
            && repeats(width)
            && (is_separator || shape(first).rev().take(start.len()).eq(shape(start).rev()))
    };
    let Some(width) = (1..=numbers.min(6)).find(fits) else {
        let mut uses = HashMap::new();
        let inner = || labels[1..numbers].iter().filter(|label| !label.is_empty());
        inner().for_each(|label| *uses.entry(Vec::from_iter(shape(label))).or_insert(0) += 1);
        let rarest = inner().min_by_key(|label| uses[&Vec::from_iter(shape(label))]).expect("bare numbers always fit");
        return Err(stray(rarest.iter().find(|token| token.kind == Kind::Word).unwrap_or(&rarest[0])));
    };
    let is_suffix = width < numbers && shape(last).eq(shape(labels[width]).take(last.len()));
    let end =
        last.iter().take_while(|token| token.text != "dtype").find(|token| !is_suffix && token.kind != Kind::Dots);
    let gap = labels[..numbers].iter().copied().flatten().find(|token| token.kind == Kind::Dots);
    let is_label = first.last().is_none_or(|token| {
        token.kind != Kind::Word
            || is_name(token) && token.text.chars().count() > 3
            || width < numbers && !labels[width].is_empty()
    });
    match end.or(gap).or(first.last().filter(|_| !is_label)) {
        Some(token) => Err(stray(token)),
        None => Ok(width),
    }
}

fn index(token: &Token) -> Option<i64> {
    // A spreadsheet may write an index as `3.0` or `1.2E+01`.
    let digits = token.digits();
    if digits.len() > 30 || digits.split(['e', 'E']).nth(1).is_some_and(|exponent| exponent.len() > 3) {
        return None;
    }
    let index = digits.parse().ok().or_else(|| digits.parse::<Rational>().ok()?.to_string().parse().ok());
    index.filter(|index: &i64| index.unsigned_abs() <= 10u64.pow(18))
}

fn follows(before: &Token, token: &Token) -> bool {
    index(before).is_some_and(|before| index(token) == Some(before + 1))
}

/// Whether more than half of the rows go up by one in this column.
fn counts_up(rows: &[&[&Token]], column: usize) -> bool {
    let steps =
        rows.windows(2).filter(|pair| pair[0].get(column).zip(pair[1].get(column)).is_some_and(|(a, b)| follows(a, b)));
    2 * steps.count() >= rows.len()
}

/// Reads rows of an index and a term. Labelled rows may also hold numbers that never change.
fn table<'a>(rows: &[&[&'a Token<'a>]], is_labelled: bool) -> Result<Reading<'a>, Refusal> {
    // A data frame numbers its rows, before any index of the user's.
    let is_numbered = !is_labelled && rows[0].len() == 3 && counts_up(rows, 0) && counts_up(rows, 1);
    let width = if is_labelled || is_numbered { rows[0].len() } else { 2 };
    if let Some(row) = rows.iter().find(|row| row.len() != width) {
        let cause = if row.len() < width {
            "is an index with no term"
        } else {
            "starts a row of several values; give an index and a term on each, with no separator inside a number"
        };
        return Err(row[0].refuse(cause));
    }
    let varies = |column: &usize| {
        width == 2 || *column == width - 1 || rows.iter().any(|row| row[*column].text != rows[0][*column].text)
    };
    let (at, value) = match Vec::from_iter((usize::from(is_numbered)..width).filter(varies))[..] {
        [a, b] if !is_labelled && !counts_up(rows, a) && counts_up(rows, b) => (b, a),
        [a, b] => (a, b),
        _ => return Err(rows[0][0].refuse("starts a record that is not an index and a term")),
    };
    let offset =
        index(rows[0][at]).ok_or_else(|| rows[0][at].refuse("is not an index; put each term on a line of its own"))?;
    if let Some(pair) = rows.windows(2).find(|pair| !follows(pair[0][at], pair[1][at])) {
        let before = quoted(pair[0][at].text);
        return Err(pair[1][at].refuse(&format!(
            "follows the index {before}; an index column must count up by one, and plain terms go on one line"
        )));
    }
    Ok((rows.iter().map(|row| row[value]).collect(), Some(offset)))
}

/// Reads numbers with nothing but separators between them.
fn bare<'a>(numbers: &[&'a Token<'a>], has_header: bool, notes: &mut Vec<String>) -> Result<Reading<'a>, Refusal> {
    let rows = Vec::from_iter(numbers.chunk_by(|a, b| a.line == b.line));
    let is_even = rows.iter().all(|row| row.len() == rows[0].len());
    if rows.len() == 1 || rows.len() == numbers.len() {
        return Ok((numbers.to_vec(), None));
    }
    if rows[0].len() > 1
        && (rows.len() > 2 || has_header)
        && (counts_up(&rows, 0) || is_even && (has_header && rows[0].len() < 4 || rows[0].len() == 2))
    {
        return table(&rows, false);
    }
    if rows.len() == 2 && is_even && rows[0].windows(2).all(|pair| follows(pair[0], pair[1])) {
        return Err(rows[0][0]
            .refuse("starts a row that could be an index row or terms; remove it, or put all terms on one line"));
    }
    let has_count = rows[0].len() == 1 && rows[1].len() > 1 && index(numbers[0]) == Some(numbers.len() as i64 - 1);
    notes.push(if has_count {
        format!("took line {} for the number of terms", numbers[0].line)
    } else {
        format!("read {} lines as one sequence", rows.len())
    });
    Ok((numbers[usize::from(has_count)..].to_vec(), None))
}

pub(super) fn terms<'a>(
    source: &str,
    tokens: &'a [Token<'a>],
    notes: &mut Vec<String>,
) -> Result<Reading<'a>, Refusal> {
    let (tokens, titles) = without_titles(source, tokens, notes);
    let tokens = without_declaration(source, tokens, notes);
    let numbers = Vec::from_iter(tokens.iter().filter(|token| token.kind == Kind::Number));
    if numbers.is_empty() {
        let word = tokens.iter().find(|token| token.kind == Kind::Word);
        return Err(word
            .map_or("there are no terms in the input".into(), |word| format!("there are no terms: {}", stray(word))));
    }
    let labels = Vec::from_iter(tokens.split(|token| token.kind == Kind::Number));
    let width = record_width(&labels)?;
    let reading = match width {
        1 => bare(&numbers, titles > 0, notes),
        _ => table(&Vec::from_iter(numbers.chunks(width)), true),
    };
    // Where bare numbers make no table, a separator inside them is the likely cause.
    if reading.is_ok() || width == 1 && titles == 0 {
        check_separators(source, &numbers, matches!(reading, Ok((_, Some(_)))), titles > 0)?;
    }
    let (terms, offset) = reading?;
    check_points(&terms)?;
    match offset {
        Some(offset) => notes.push(format!("read an index column, which starts at {offset}")),
        None if count(labels[0], Kind::Word) > 0 => {
            notes.push(format!("skipped the label {}", text_of(source, labels[0])))
        }
        None => {}
    }
    Ok((terms, offset))
}

//! What particular programs and sites print around the terms.

use super::ambiguity::are_thousands;
use super::page::{Page, SAMPLE};
use super::tokens::{Alphabet, Kind, Token, Tokens, count_numbers};
use crate::kth_term::decimal::is_digits;
use crate::read::Refusal;
use crate::read::refusal::quoted;

/// What follows the terms on an OEIS page.
const OEIS_LINKS: &str = "(list; ";

/// The key and the content of `%S A000045 0,1,1,2`.
fn oeis_field(line: &str) -> Option<(char, &str)> {
    let mut parts = line.strip_prefix('%')?.splitn(3, ' ');
    let key = parts.next()?.parse().ok().filter(char::is_ascii_alphabetic)?;
    let second = parts.next().unwrap_or_default();
    let is_number = second.strip_prefix('A').is_some_and(is_digits);
    Some((key, if is_number { parts.next().unwrap_or_default() } else { line[2..].trim_start() }))
}

/// Of an OEIS entry, in its internal format or as a page, only the terms and the offset are read.
pub(crate) fn oeis_entry(page: &mut Page) {
    let field = |wanted: char| page.lines().filter_map(oeis_field).filter(move |(key, _)| *key == wanted);
    if page.body().contains("%S") && field('S').count() == 1 {
        let offset = field('O').next().and_then(|(_, content)| page.tokens_of(content).next()?.index());
        // An older entry has absolute values under S, T and U, and the signed terms under V, W and X.
        let keys = if field('V').next().is_some() { 'V'..='X' } else { 'S'..='U' };
        page.skip_in_lines("OEIS field", |line| match oeis_field(line) {
            Some((key, content)) if keys.contains(&key) => Some(line[..line.len() - content.len()].trim_end()),
            Some(_) => Some(line),
            None => None,
        });
        if let Some(first) = offset {
            page.state_offset(first);
        }
    } else if page.body().contains(OEIS_LINKS) && page.body().matches(OEIS_LINKS).count() == 1 {
        stated_offset(page);
        let (before, _) = page.body().split_once(OEIS_LINKS).expect("the links were just counted");
        // The terms may be wrapped, after a comma.
        let mut lines = before.trim_end().lines().rev().map(str::trim);
        let Some(last) = lines.next() else { return };
        let is_terms = |line: &&str| line.ends_with(',') && page.tokens_of(line).all(|token| token.is_number());
        let first = lines.take_while(is_terms).last().unwrap_or(last);
        let terms = page.place(page.span(first, last));
        page.start_at(terms.start, "skipped what comes before the terms on an OEIS page".into());
        page.end_at(terms.end, "skipped what comes after them".into());
    }
}

/// A line `Offset: 1`, or the OEIS's `OFFSET 0,3`, gives the first index.
pub(crate) fn stated_offset(page: &mut Page) {
    if !page.mentions(&["offset", "Offset", "OFFSET"]) {
        return;
    }
    let statement = |line: &str| {
        let rest = page.after(line.get(..6).filter(|start| start.eq_ignore_ascii_case("offset"))?);
        // On an OEIS page the value has a line of its own.
        let value = if line == "OFFSET" { rest.trim_start().lines().next()? } else { rest.lines().next()? };
        let tokens: Vec<Token> = page.sample(value).into_iter().filter(|token| token.kind != Kind::Assign).collect();
        let is_value = tokens.len() <= 2 && count_numbers(&tokens) == tokens.len();
        Some((tokens.first().filter(|_| is_value)?.index()?, page.place(page.span(line, value))))
    };
    let statements: Vec<_> = page.lines().filter_map(statement).take(2).collect();
    if let [(first, place)] = &statements[..] {
        page.respell(place.clone(), &"\n".repeat(page.at(place.clone()).matches('\n').count()));
        page.state_offset(*first);
    }
}

/// The margin `[7]` of a line of R's output, with knitr's `##` or `#>`, and the position that it gives.
fn r_margin(line: &str) -> Option<(&str, usize)> {
    let inside = line.strip_prefix("##").or(line.strip_prefix("#>")).unwrap_or(line).trim_start().strip_prefix('[')?;
    let (position, rest) = inside.split_once(']')?;
    let first = Tokens::new(rest, Alphabet::Decimal, None).next()?;
    let position = position.parse().ok().filter(|_| rest.starts_with(' ') && first.is_number())?;
    Some((&line[..line.len() - rest.len()], position))
}

/// R's margins are skipped, if each is 1 or counts the values before it. One value a line is left as a table.
pub(crate) fn r_positions(page: &mut Page) {
    if !page.lines().take(SAMPLE).any(|line| r_margin(line).is_some()) {
        return;
    }
    let mut next = 1;
    let mut has_several = false;
    let mut has_wrapped = false;
    for line in page.lines() {
        let Some((margin, position)) = r_margin(line) else { continue };
        if position != 1 && position != next {
            return;
        }
        let count = page.tokens_of(&line[margin.len()..]).count();
        has_several |= count > 1;
        has_wrapped |= position > 1;
        next = position + count;
    }
    if has_several || !has_wrapped {
        page.skip_in_lines("R position", |line| r_margin(line).map(|(margin, _)| margin));
    }
}

/// The first and the last column of `Columns 1 through 6`, `Columns 7 and 8:` or `Column 9`.
fn matlab_heading(line: &str) -> Option<(usize, usize)> {
    let words: Vec<&str> = line.strip_prefix("Column")?.trim_end_matches(':').split(' ').take(5).collect();
    match words[..] {
        ["s", first, "through" | "and" | "to", last] => Some((first.parse().ok()?, last.parse().ok()?)),
        ["", only] => Some((only.parse().ok()?, only.parse().ok()?)),
        _ => None,
    }
}

/// MATLAB's and Octave's column headings are skipped, if they start at 1 and each has its one row.
pub(crate) fn matlab_columns(page: &mut Page) -> Result<(), Refusal> {
    if !page.body().contains("Columns ") {
        return Ok(());
    }
    let mut lines = page.lines().peekable();
    let mut next = 1;
    while let Some(line) = lines.next() {
        let Some((first, last)) = matlab_heading(line) else { continue };
        let mut count = 0;
        while let Some(row) = lines.next_if(|row| page.tokens_of(row).all(|token| token.is_number())) {
            count += page.tokens_of(row).count();
        }
        if first != next || count == 0 || first + count - 1 != last {
            return Err(page.refuse(line, &format!("should have one row of terms, from column {next} on")));
        }
        next = last + 1;
    }
    drop(lines);
    page.skip_in_lines("column heading", |line| matlab_heading(line).map(|_| line));
    Ok(())
}

/// The `[src/main.rs:14:5]` of Rust's `dbg!` is skipped.
pub(crate) fn debug_locations(page: &mut Page) {
    if page.body().contains(".rs:") {
        page.skip_in_lines("source location", |line| {
            let location = &line[..=line.strip_prefix('[')?.find(']')? + 1];
            location.contains(".rs:").then_some(location)
        });
    }
}

/// A quoted cell such as `"1,000"` is one number, unless it is all that there is.
pub(crate) fn quoted_thousands(page: &mut Page) {
    let is_one_cell = || page.body().matches('"').nth(2).is_none() && page.lines().nth(1).is_none();
    if page.alphabet == Alphabet::Bits || !page.body().contains('"') || is_one_cell() {
        return;
    }
    let cells = page.lines().flat_map(|line| line.split('"').skip(1).step_by(2));
    let grouped: Vec<_> = cells.filter(|cell| are_thousands(cell.split(','))).map(|cell| page.place(cell)).collect();
    for place in grouped {
        let spelling = page.at(place.clone()).replace(',', "_");
        page.respell(place, &spelling);
    }
}

/// `S(i)` before `S(i+1)` stands for `S(i+0)`.
pub(crate) fn relative_indices(page: &mut Page) {
    let sample = page.sample(page.body());
    let is_second = |token: &Token| token.kind == Kind::Word && token.text.ends_with("+1");
    let Some(second) = sample.iter().position(is_second).filter(|&at| at > 2) else { return };
    let (name, variable) = (&sample[second - 2], sample[second].text.trim_end_matches("+1"));
    let is_first = |part: &&[Token]| part[0].is_like(name) && part[1].kind == Kind::Open && part[2].text == variable;
    let Some(first) = sample[..second].windows(3).rfind(is_first) else { return };
    let between = page.between(first[2].text, name.text);
    if matches!(page.sample(between)[..], [_, mark, term] if mark.kind == Kind::Assign && term.is_number()) {
        let note = format!("took {} for the index 0", quoted(variable));
        let end = page.place(first[2].text).end;
        page.respell(end..end, "+0");
        page.notes.push(note);
    }
}

//! Numbers that may not mean what they seem to.

use super::layout::Layout;
use super::page::{Page, SAMPLE};
use super::tokens::{Kind, Token, last_name};
use super::words;
use crate::kth_term::decimal::is_digits;
use crate::read::Refusal;
use crate::read::text::NO_BREAK;

const THOUSANDS: &str = "could be one number with thousands separators, or several terms; remove the separators \
                         inside numbers, or use the same one between all terms";
const DECIMAL_COMMA: &str = "could be one number with a decimal comma, or two terms; use a decimal point, or the \
                             same separator between all terms";

fn is_leading_group(text: &str) -> bool {
    let digits = text.trim_start_matches(['-', '+']);
    digits.len() <= 3 && is_digits(digits) && !digits.starts_with('0')
}

fn is_later_group(text: &str) -> bool {
    matches!(text.as_bytes(), [_, _, _] | [_, _, _, b'.', ..]) && text.get(..3).is_some_and(is_digits)
}

/// Whether these are the parts of a number that is written in thousands.
pub(crate) fn are_thousands<'a>(mut parts: impl Iterator<Item = &'a str> + Clone) -> bool {
    parts.next().is_some_and(is_leading_group) && parts.clone().next().is_some() && parts.all(is_later_group)
}

/// What is known of the runs of numbers that one separator joins.
struct Runs<'a> {
    separator: &'static str,
    /// The text of the first run.
    first: Option<&'a str>,
    count: usize,
    joins: usize,
    /// Whether the last number seen was joined to the one before it.
    is_open: bool,
    are_thousands: bool,
}

impl<'a> Runs<'a> {
    fn new(separator: &'static str) -> Self {
        Self { separator, first: None, count: 0, joins: 0, is_open: false, are_thousands: true }
    }

    fn join(&mut self, page: &'a Page, before: &'a str, number: &'a str) {
        if !self.is_open {
            self.count += 1;
            self.are_thousands &= is_leading_group(before);
        }
        if self.count == 1 {
            self.first = Some(page.span(self.first.unwrap_or(before), number));
        }
        self.joins += 1;
        self.are_thousands &= is_later_group(number);
    }
}

/// Refuses separators that may lie inside numbers. Only a table's header can settle a comma.
pub(crate) fn check_separators(page: &Page, is_indexed: bool) -> Result<(), Refusal> {
    let mut all_runs = [",", " ", NO_BREAK].map(Runs::new);
    let mut numbers = page.numbers().map(|number| number.text);
    let Some(mut before) = numbers.next() else { return Ok(()) };
    let mut gaps = 0;
    let mut is_padded = before.len() >= 3;
    let mut leading_zero = None;
    for number in numbers {
        let gap = page.between(before, number);
        if !is_indexed && gap.len() > 1 && gap.matches([',', ';']).count() > 1 && !gap.contains('\n') {
            let cause = "could be missing a term in its empty field; fill it in, or remove one separator";
            return Err(page.refuse(page.span(before, number), cause));
        }
        for runs in &mut all_runs {
            let is_joined = gap == runs.separator;
            if is_joined {
                runs.join(page, before, number);
                if number.starts_with('0') && is_later_group(number) {
                    leading_zero.get_or_insert(page.span(before, number));
                }
            }
            runs.is_open = is_joined;
        }
        is_padded &= number.len() >= 3;
        gaps += 1;
        before = number;
    }
    if let Some(pair) = leading_zero.filter(|_| !is_padded) {
        return Err(page.refuse(pair, THOUSANDS));
    }
    for runs in all_runs.iter().filter(|runs| runs.joins < gaps) {
        let Some(first) = runs.first else { continue };
        if runs.are_thousands && !(is_indexed && (page.header.is_some() || runs.separator == " ")) {
            return Err(page.refuse(first, THOUSANDS));
        }
        if runs.separator == "," && !is_indexed && runs.joins == runs.count {
            return Err(page.refuse(first, DECIMAL_COMMA));
        }
    }
    Ok(())
}

/// Refuses a minus that stands apart before every term, unless it is a bullet at the start of each line.
pub(crate) fn check_signs(page: &Page, seam: &[Token]) -> Result<(), Refusal> {
    let is_bullet =
        |at: usize| seam[at].starts_line && seam[at + 1..].first().is_none_or(|next| next.kind == Kind::Word);
    match (0..seam.len()).find(|&at| seam[at].text == "-" && !is_bullet(at)) {
        Some(at) => {
            Err(page.refuse(seam[at].text, "could be a separator, or a sign; remove it, or the space after it"))
        }
        None => Ok(()),
    }
}

/// Refuses `n = 5 1 2 4 8 16`, where a label that names a setting is followed by the count of the rest.
pub(crate) fn check_setting(page: &Page, label: &[Token], count: usize) -> Result<(), Refusal> {
    let is_setting =
        label.last().is_some_and(|mark| mark.kind == Kind::Assign) && last_name(label).is_some_and(words::is_setting);
    let [first, second] = page.numbers().take(2).collect::<Vec<_>>()[..] else { return Ok(()) };
    let is_count = first.index().is_some_and(|n| (1..=2).contains(&(count as i64 - n)));
    if is_setting && is_count && first.size() > second.size() {
        return Err(page.refuse(first.text, "could give the number of terms, or start them; remove it, or its label"));
    }
    Ok(())
}

/// Refuses terms if the skipped prose may hold the first of them, or has over twice as many numbers.
pub(crate) fn check_prose(page: &Page, layout: &Layout, count: usize) -> Result<(), Refusal> {
    if let Some(doubt) = page.doubt.as_ref().filter(|_| layout.grid.is_none()) {
        return Err(doubt.clone());
    }
    if page.numbers_in_prose > 2 * count {
        let rest = page.body().trim();
        return Err(page.refuse(rest, "could be the terms, or they could be among the words around it; remove one"));
    }
    Ok(())
}

/// Refuses `2.378` among small integers, where the point may be grouping thousands.
pub(crate) fn check_points<'a>(page: &Page, terms: impl Iterator<Item = Token<'a>>) -> Result<(), Refusal> {
    let mut first_pointed = None;
    let mut has_plain = false;
    for Token { text, .. } in terms {
        if are_thousands(text.split('.')) {
            first_pointed.get_or_insert(text);
        } else if text.contains('.') || text.trim_start_matches('-').len() > 3 {
            return Ok(());
        } else {
            has_plain = true;
        }
    }
    let cause = "could be a decimal, or have a thousands separator; remove the point, or add a trailing 0";
    first_pointed.filter(|_| has_plain).map_or(Ok(()), |text| Err(page.refuse(text, cause)))
}

/// The terms that are longest by one measure. Printing cuts at one width, so several then reach it.
#[derive(Default)]
struct Longest<'a> {
    width: usize,
    first: &'a str,
    count: usize,
}

impl<'a> Longest<'a> {
    fn add(&mut self, term: &'a str, width: usize) {
        if width > self.width {
            *self = Self { width, first: term, count: 0 };
        }
        self.count += usize::from(width == self.width);
    }

    /// A double prints with 16 or 17 digits, so one term of that width is enough.
    fn looks_cut(&self) -> bool {
        (6..=17).contains(&self.width) && (self.count > 1 || self.width >= 16)
    }
}

/// Refuses a float that printing has surely rounded. Returns a refusal for one that it may have.
pub(crate) fn check_rounding<'a>(
    page: &Page,
    terms: impl Iterator<Item = Token<'a>>,
) -> Result<Option<Refusal>, Refusal> {
    let mut by_digits = Longest::default();
    let mut by_places = Longest::default();
    for term in terms.filter(|term| term.text.contains('.') && !term.text.contains('/')) {
        let digits = term.digits();
        let (mantissa, exponent) = digits.split_once(['e', 'E']).unwrap_or((&digits, "0"));
        let places = mantissa.split_once('.').map_or("", |(_, places)| places).trim_end_matches('0').len();
        let significant = mantissa.trim_matches(['-', '+', '0', '.']).bytes().filter(u8::is_ascii_digit).count();
        let exponent = exponent.parse::<i64>().unwrap_or(0);
        if significant >= 5 && exponent > places as i64 {
            let cause = "has been rounded by printing; print the terms as integers, modulo a prime if they are large";
            return Err(page.refuse(term.text, cause));
        }
        by_digits.add(term.text, significant);
        by_places.add(term.text, if exponent == 0 { places } else { 0 });
    }
    let cause = "looks rounded by printing, and no recurrence fits; give fractions, or residues with --mod";
    Ok([by_digits, by_places].into_iter().find(Longest::looks_cut).map(|longest| page.refuse(longest.first, cause)))
}

/// Refuses a square of numbers in nested brackets, or in rows that semicolons part.
pub(crate) fn check_matrix(page: &Page) -> Result<(), Refusal> {
    let text = page.body().trim();
    if page.numbers().nth(SAMPLE).is_some() {
        return Ok(());
    }
    let inside = text.trim_start_matches(|c| !"[{".contains(c));
    let is_nested = inside.get(1..).is_some_and(|rest| rest.trim_start().starts_with(['[', '{']));
    let numbers =
        |row: &str| row.split([',', ' ', '&', '\n']).filter(|word| word.contains(|c: char| c.is_ascii_digit())).count();
    let rows =
        || inside.split(if is_nested { &[']', '}'][..] } else { &[';'] }).map(numbers).filter(|&count| count > 0);
    let is_square =
        rows().next().is_some_and(|size| size > 1 && rows().take(size + 1).eq(std::iter::repeat_n(size, size)));
    if is_square || text.contains("matrix}") {
        let cause =
            "is a matrix, which is not read; write coupled rules, such as `x(n+1) = x(n) + y(n); y(n+1) = x(n)`";
        return Err(page.refuse(text, cause));
    }
    Ok(())
}

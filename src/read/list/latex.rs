//! Lists that are written as mathematics.

use super::page::Page;
use crate::kth_term::decimal::is_digits;

/// What only opens or closes a formula, or spaces it.
const MARKS: [&str; 10] = ["\\(", "\\)", "\\[", "\\]", "\\left", "\\right", "\\quad", "\\qquad", "\\;", "$"];
const FRACTIONS: [&str; 3] = ["\\frac", "\\dfrac", "\\tfrac"];

/// The `{12}` or the lone digit that starts the text, and the rest.
fn operand(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_start_matches(' ');
    let (number, rest) = text.strip_prefix('{').map_or(text.split_at_checked(1), |inside| inside.split_once('}'))?;
    is_digits(number.trim().trim_start_matches('-')).then_some((number.trim(), rest))
}

/// One line, with each mark as a space, and each `\frac{1}{2}` as `1/2`.
fn plain(line: &str) -> String {
    let mut out = String::new();
    let mut rest = line;
    // A lone dollar sign is a prompt.
    let has_dollars = line.matches('$').count().is_multiple_of(2);
    while let Some(first) = rest.chars().next() {
        let marked = MARKS.iter().filter(|&&mark| has_dollars || mark != "$").find_map(|mark| rest.strip_prefix(mark));
        let fraction = FRACTIONS.iter().find_map(|name| {
            let (top, rest) = operand(rest.strip_prefix(name)?)?;
            operand(rest).map(|(bottom, rest)| (format!("{top}/{bottom}"), rest))
        });
        // A digit before a fraction makes a mixed number, which is left to be refused.
        let fraction = fraction.filter(|_| !out.ends_with(|c: char| c.is_ascii_digit()));
        let brace = rest.strip_prefix('\\').filter(|rest| rest.starts_with(['{', '}']));
        let (piece, after) = match (fraction, marked, brace) {
            (Some(fraction), ..) => fraction,
            (_, Some(after), _) => (" ".into(), after),
            (_, _, Some(after)) => (String::new(), after),
            _ => (first.into(), &rest[first.len_utf8()..]),
        };
        out += &piece;
        rest = after;
    }
    out
}

pub(crate) fn marks(page: &mut Page) {
    if page.mentions(&["\\", "$"]) {
        let spelling: String = page.body().split_inclusive('\n').map(plain).collect();
        page.respell(page.place(page.body()), &spelling);
    }
}

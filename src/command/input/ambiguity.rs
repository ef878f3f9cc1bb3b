//! Numbers that may not mean what they seem to.

use super::decode::NO_BREAK;
use super::tokens::{Token, are_thousands};
use crate::command::Refusal;

fn gap<'a>(source: &'a str, a: &Token, b: &Token) -> &'a str {
    &source[a.end(source)..b.start(source)]
}

/// Refuses separators that may lie inside numbers. Only a table's header can settle a comma.
pub(super) fn check_separators(
    source: &str,
    numbers: &[&Token],
    is_indexed: bool,
    has_header: bool,
) -> Result<(), Refusal> {
    let refuse = |run: &[&Token], doubt: &str| {
        let text = run[0].quoted_through(run[run.len() - 1], source);
        Err(format!("line {}: {text} could be {doubt}", run[0].line))
    };
    let is_empty_field = |pair: &&[&Token]| {
        pair[0].line == pair[1].line && gap(source, pair[0], pair[1]).matches([',', ';']).count() > 1
    };
    if let Some(pair) = numbers.windows(2).find(is_empty_field).filter(|_| !is_indexed) {
        return refuse(pair, "missing a term in its empty field");
    }
    let thousands = "one number with thousands separators, or several terms; remove the separators inside numbers, or use the same one between all terms";
    let is_padded = numbers.iter().all(|number| number.text.len() >= 3);
    for separator in [",", " ", NO_BREAK] {
        let runs = || numbers.chunk_by(|a, b| gap(source, a, b) == separator);
        let joined = || runs().filter(|run| run.len() > 1);
        let in_thousands = |run: &[&Token]| are_thousands(run.iter().map(|number| number.text));
        let mut pairs = joined().flat_map(|run| run.windows(2));
        if let Some(pair) = pairs
            .find(|pair| !is_padded && pair[1].text.starts_with('0') && are_thousands(["1", pair[1].text].into_iter()))
        {
            return refuse(pair, thousands);
        }
        let Some(first) = joined().next().filter(|run| run.len() < numbers.len()) else { continue };
        if joined().all(in_thousands) && !(is_indexed && (has_header || separator == " ")) {
            return refuse(first, thousands);
        }
        if separator == "," && !is_indexed && joined().all(|run| run.len() == 2) {
            return refuse(
                first,
                "one number with a decimal comma, or two terms; use a decimal point, or the same separator between all terms",
            );
        }
    }
    Ok(())
}

/// Refuses `2.378` among small integers, where the point may be grouping thousands.
pub(super) fn check_points(terms: &[&Token]) -> Result<(), Refusal> {
    let (pointed, plain): (Vec<&Token>, Vec<&Token>) = terms.iter().partition(|term| term.text.contains('.'));
    let is_small = |term: &&Token| term.text.trim_start_matches('-').len() <= 3;
    match pointed.first() {
        Some(first)
            if !plain.is_empty()
                && plain.iter().all(is_small)
                && pointed.iter().all(|term| are_thousands(term.text.split('.'))) =>
        {
            Err(first
                .refuse("could be a decimal, or have a thousands separator; remove the point, or add a trailing 0"))
        }
        _ => Ok(()),
    }
}

/// Refuses a float that printing has surely rounded. Returns a refusal for one that it may have.
pub(super) fn check_rounding(terms: &[&Token]) -> Result<Option<Refusal>, Refusal> {
    let mut widths = vec![];
    for term in terms.iter().filter(|term| term.text.contains('.') && !term.text.contains('/')) {
        let digits = term.digits();
        let (mantissa, exponent) = digits.split_once(['e', 'E']).unwrap_or((&digits, "0"));
        let places = mantissa.split_once('.').map_or("", |(_, places)| places).trim_end_matches('0').len();
        let significant = mantissa.trim_matches(['-', '+', '0', '.']).bytes().filter(u8::is_ascii_digit).count();
        let exponent = exponent.parse::<i64>().unwrap_or(0);
        if significant >= 5 && exponent > places as i64 {
            return Err(term.refuse(
                "has been rounded by printing; print the terms as integers, modulo a prime if they are large",
            ));
        }
        widths.push((term, [significant, if exponent == 0 { places } else { 0 }]));
    }
    // Printing cuts at one width, in digits or in places, so several terms then reach the longest.
    let cut = (0..2).find_map(|measure| {
        let longest = widths.iter().map(|(_, width)| width[measure]).max().filter(|&longest| longest >= 6)?;
        let mut reaching = widths
            .iter()
            .filter(|(_, width)| width[measure] == longest.min(17) || width[measure] + 1 == longest && longest == 17);
        reaching.next().filter(|_| reaching.next().is_some() || (16..=17).contains(&longest))
    });
    Ok(cut.map(|(term, _)| {
        term.refuse("looks rounded by printing, and no recurrence fits; give fractions, or residues with --mod")
    }))
}

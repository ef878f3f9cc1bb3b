//! Decimals that may not be the terms themselves: printing has rounded them, or their point groups thousands.

use crate::extras::definition::{Fault, Span};
use crate::kth_term::decimal::is_digits;
use crate::read::tokens::numeral::plain;

/// Refuses `2.378` among small integers, where the point may be grouping thousands.
pub(super) fn check_points(text: &str, terms: impl Iterator<Item = Span>) -> Result<(), Fault> {
    let is_small = |digits: &str| digits.len() <= 3 && is_digits(digits);
    let mut first_pointed = None;
    let mut has_plain = false;
    for term in terms {
        let size = term.of(text).trim_start_matches('-');
        match size.split_once('.') {
            None if is_small(size) => has_plain = true,
            Some((front, back)) if is_small(front) && front != "0" && is_small(back) && back.len() == 3 => {
                first_pointed.get_or_insert(term);
            }
            _ => return Ok(()),
        }
    }
    let cause = "could be a decimal, or have a thousands separator; remove the point, or add a trailing 0";
    first_pointed.filter(|_| has_plain).map_or(Ok(()), |term| Err(term.fault(cause)))
}

/// The terms that are longest by one measure. Printing cuts at one width, so several then reach it.
#[derive(Default)]
struct Longest {
    width: usize,
    first: Span,
    count: usize,
}

impl Longest {
    fn add(&mut self, term: Span, width: usize) {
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

/// Refuses a float that printing has surely rounded. Returns the fault of one that it may have.
pub(super) fn check_rounding(text: &str, terms: impl Iterator<Item = Span>) -> Result<Option<Fault>, Fault> {
    let mut by_digits = Longest::default();
    let mut by_places = Longest::default();
    for term in terms.filter(|term| term.of(text).contains('.') && !term.of(text).contains('/')) {
        let digits = plain(term.of(text));
        let (mantissa, exponent) = digits.split_once(['e', 'E']).unwrap_or((&digits, "0"));
        let places = mantissa.split_once('.').map_or("", |(_, places)| places).trim_end_matches('0').len();
        let significant = mantissa.trim_matches(['-', '+', '0', '.']).bytes().filter(u8::is_ascii_digit).count();
        let exponent = exponent.parse::<i64>().unwrap_or(0);
        if significant >= 5 && exponent > places as i64 {
            let cause = "has been rounded by printing; print the terms as integers, modulo a prime if they are large";
            return Err(term.fault(cause));
        }
        by_digits.add(term, significant);
        by_places.add(term, if exponent == 0 { places } else { 0 });
    }
    let cause = "looks rounded by printing, and no recurrence fits; give fractions, or residues with --mod";
    Ok([by_digits, by_places].into_iter().find(Longest::looks_cut).map(|longest| longest.first.fault(cause)))
}

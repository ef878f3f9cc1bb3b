//! A few runs far past the terms. They show what a DP does only late, such as a step of 50.

use super::runs::Runs;
use crate::cli::Value;
use crate::extras::exact::Rational;
use crate::extras::far_terms::Request;
use crate::extras::rule::Rule;

/// The last position that is tried.
const FARTHEST: usize = 10_000;

/// A late step first adds or removes a few ways. An overflow, or an array that has ended, is further off than this.
const SLIGHT: i64 = 100;

/// A position at which the program leaves a rule that it obeys just before.
pub(super) struct Departure {
    pub(super) position: usize,
    /// Whether it is so slight that the sequence itself must have changed.
    pub(super) is_meant: bool,
}

enum Comparison {
    Same,
    Departs(Departure),
}

/// `None` if the run is slow, or prints no term.
fn compared<T: Value>(runs: &Runs, rule: &Rule<T>, position: usize) -> Option<Comparison> {
    let printed = runs.quick_term(position)?;
    let foretold = Request::terms(position, 1).by(rule.clone()).ok()?.next()?;
    let error = T::from_fraction(&printed)? - foretold;
    if error == T::from(0) {
        return Some(Comparison::Same);
    }
    let is_slight = |size: T| (Rational::from(0)..=Rational::from(SLIGHT)).contains(&size.to_exact());
    // A table that was filled only in part gives zeros.
    let is_meant = !printed.is_zero() && (is_slight(error.clone()) || is_slight(-error));
    Some(Comparison::Departs(Departure { position, is_meant }))
}

/// Doubles the position until the program departs from the rule, and then narrows down where it does.
pub(super) fn departure<T: Value>(runs: &Runs, rule: &Rule<T>) -> Option<Departure> {
    let mut agreed = runs.terms.len() - 1;
    let mut found: Option<Departure> = None;
    loop {
        let position = match &found {
            Some(departure) => agreed.midpoint(departure.position),
            None => FARTHEST.min(2 * agreed + 1),
        };
        if position <= agreed {
            return found;
        }
        match compared(runs, rule, position) {
            Some(Comparison::Same) => agreed = position,
            Some(Comparison::Departs(departure)) => found = Some(departure),
            None => return found,
        }
    }
}

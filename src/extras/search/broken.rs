//! A brute force that has broken down: its integers have overflowed, or it has stopped filling its array.
//!
//! Such terms can confirm a rule, but it is not the one that the user is after.

use super::shortest::{Effort, Shortest, affordable_guess};
use super::{Damage, Finding, Options, Verdict, overflow, search};
use crate::Error;
use crate::extras::rule::{Rule, Term};
use crate::modint::zero;
use crate::mulmod::schoolbook::significant;

/// The fewest equal last terms that are more than a wrong term or two.
const REPEATS: usize = 3;

/// A product that overflows gathers factors 2 until it is zero. A true last term seldom has this many.
const TWOS: u32 = 16;

/// From this order on, an exact rule may be the period of terms that wrap round again and again.
const WRAPPING_ORDER: usize = 8;

/// The finding, or a better explanation. `integers` are the first terms as they were given, before any modulus.
pub(super) fn explained<T: Term>(
    terms: &[T],
    integers: Option<&[i128]>,
    finding: Finding<T>,
    options: &Options,
) -> Result<Finding<T>, Error> {
    let suspected = integers.filter(|integers| may_have_wrapped(integers, &finding));
    let overflow = suspected.and_then(|integers| overflow::find(integers, options));
    // A wrap changes no residue modulo a lower power of 2.
    match overflow.filter(|found| T::modulus() == 0 || (1 << found.bits) % T::modulus() != 0) {
        Some(overflow::Overflow { index, bits, rule }) => {
            let unconfirmed = Finding::unconfirmed(shortest_fit(terms)?, rule.converted());
            Ok(Finding { damage: Some(Damage::Overflow { index, bits }), ..unconfirmed })
        }
        None if terms.last() == Some(&zero()) => Ok(cut_short(terms, integers, &finding, options)?.unwrap_or(finding)),
        None => Ok(stuck(terms, &finding, options)?.unwrap_or(finding)),
    }
}

fn shortest_fit<T: Term>(terms: &[T]) -> Result<Shortest<T>, Error> {
    Shortest::of(affordable_guess(terms, Effort::Full))
}

impl<T: Term> Finding<T> {
    /// Takes back a confirmation by these terms, for a caller who knows more than they show.
    #[cfg(feature = "command")]
    pub(crate) fn doubt(&mut self, terms: &[T]) {
        if let (Verdict::Confirmed, Ok(shortest)) = (self.verdict, shortest_fit(terms)) {
            *self = Self { modulus: self.modulus, ..Self::unconfirmed(shortest, self.rule.take()) };
        }
    }
}

fn confirmed_rule<T: Term>(finding: &Finding<T>) -> Option<&Rule<T>> {
    finding.rule.as_ref().filter(|_| finding.verdict == Verdict::Confirmed)
}

/// Looking for an overflow takes several searches, so terms that are plainly sound are spared it.
fn may_have_wrapped<T: Term>(integers: &[i128], finding: &Finding<T>) -> bool {
    let are_residues = T::modulus() <= 1 << 31 && integers.iter().all(|term| (0..T::modulus() as i128).contains(term));
    let is_odd = |rule: &Rule<T>| {
        let falls = !integers.is_sorted_by_key(|term| term.unsigned_abs());
        rule.regular_order() < rule.order() || rule.order() >= WRAPPING_ORDER && falls
    };
    !are_residues && confirmed_rule(finding).is_none_or(is_odd)
}

/// The finding for terms that end in zeros which the terms before do not lead to.
fn cut_short<T: Term>(
    terms: &[T],
    integers: Option<&[i128]>,
    finding: &Finding<T>,
    options: &Options,
) -> Result<Option<Finding<T>>, Error> {
    let (start, zeros) = terms.split_at(significant(terms));
    let is_longest_run = || start.split(|term| *term != zero()).skip(1).all(|run| run.len() < zeros.len());
    let will_resume = confirmed_rule(finding).is_some_and(|rule| rule.regular_order() > zeros.len());
    if start.is_empty() || zeros.len() < REPEATS || will_resume || !is_longest_run() {
        return Ok(None);
    }
    let index = start.len();
    let earlier = search(start, options).ok().filter(|earlier| earlier.verdict != Verdict::NotFound);
    let (rule, modulus) = earlier.map_or((None, None), |earlier| (earlier.rule, earlier.modulus));
    if modulus.is_none() && rule.as_ref().is_some_and(|rule| rule.check(terms).is_ok()) {
        return Ok(None);
    }
    let guess = affordable_guess(terms, Effort::Full);
    let is_unfilled = guess.as_ref().is_ok_and(|guess| matches!(guess.doubt, Some(Error::Unfilled { .. })));
    let is_even = |&last: &i128| last.trailing_zeros() >= TWOS && !T::modulus().is_power_of_two();
    let has_overflowed = integers.and_then(|integers| integers.get(index - 1)).is_some_and(is_even);
    if rule.is_none() && !is_unfilled && !has_overflowed {
        return Ok(None);
    }
    let unconfirmed = Finding::unconfirmed(Shortest::of(guess)?, rule);
    Ok(Some(Finding { modulus, damage: Some(Damage::Stuck { index }), ..unconfirmed }))
}

/// The finding for terms that confirm only their last value, such as a table's -1 or the cap of a count.
///
/// A sequence may well settle. So the terms before must confirm a rule that is still on the move, and leads elsewhere.
fn stuck<T: Term>(terms: &[T], finding: &Finding<T>, options: &Options) -> Result<Option<Finding<T>>, Error> {
    if confirmed_rule(finding).is_none_or(|rule| rule.regular_order() != 1) {
        return Ok(None);
    }
    let index = terms.iter().rposition(|term| Some(term) != terms.last()).map_or(0, |other| other + 1);
    let start = &terms[..index];
    if terms.len() < index + REPEATS || !matches!(start, [.., before, last] if before != last) {
        return Ok(None);
    }
    let leads_elsewhere = |rule: &Rule<T>| rule.check(&terms[..=index]).is_err();
    let earlier = search(start, options).ok().filter(|earlier| confirmed_rule(earlier).is_some_and(leads_elsewhere));
    let Some(Finding { rule, modulus, .. }) = earlier else { return Ok(None) };
    let unconfirmed = Finding::unconfirmed(shortest_fit(terms)?, rule);
    Ok(Some(Finding { modulus, damage: Some(Damage::Stuck { index }), ..unconfirmed }))
}

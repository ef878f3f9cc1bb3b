//! The modulus by which exact-looking terms have been reduced.
//!
//! Evidence counts once. A usual modulus is named before the terms are seen, so they all test it. Any other
//! is taken from two Hankel determinants, and only the further ones test it. Terms that an exact rule
//! explains test no modulus, unless it explains them far more simply. None is confirmed while another fits as well.

use super::confirmed::{Attempt, attempt};
use super::divisors::{FINDING, Fit, ORDER, TERMS, largest, least_fit, under};
use super::evidence::{LEAD, height, integer_bits};
use super::images::with_images;
use super::shortest::{Effort, Shortest, affordable_guess};
use super::{Damage, Options};
use crate::berlekamp_massey::telling::has_enough_spare;
use crate::extras::exact::rational::over_common_denominator;
use crate::extras::exact::small::signed;
use crate::extras::rule::Term;
use crate::modint::{is_exact, is_prime};
use crate::{ModInt64, Recurrence, Ring, consecutive_terms};
use dashu_int::ops::Gcd;

/// What a brute force may have reduced its terms by. Naming one of these spends no evidence.
const USUAL: [u128; 12] = [
    998244353,
    1000000007,
    1000000009,
    10007,
    1000003,
    100003,
    65537,
    100000007,
    (1 << 31) - 1,
    1000000000,
    1 << 32,
    (1 << 61) - 1,
];

/// Residues nearly fill their range: the modulus is less than this many times the largest.
const SLACK: u128 = 100;

/// A prime above this is far likelier to be a modulus than a constant in an exact formula.
const LARGE_PRIME: u128 = 1_000_000;

/// The determinants that confirm a modulus, besides those that found it.
const CONFIRMING: usize = 2;

/// The bits by which the terms must test a modulus that they have also determined.
const EVIDENCE: f64 = 20.0;

/// The orders that a modulus must save to count against an exact rule. 101 - 2^n saves one, but is meant exactly.
const ORDERS_SAVED: usize = 2;

/// Below this modulus every coefficient is cheap, so chance makes too many exact DPs simpler under one.
const TINY: u128 = 16;

/// The largest denominator of an exact fit that is too plain to be chance. Residues give ones as large as themselves.
const PLAIN_DENOMINATOR: u32 = 100;

#[derive(Clone, Copy)]
pub(super) enum Found {
    Confirmed(u128),
    Possible(u128),
}

impl Found {
    pub(super) fn as_damage<T>(self) -> Damage<T> {
        let (Self::Confirmed(modulus) | Self::Possible(modulus)) = self;
        Damage::Reduced { modulus }
    }
}

/// Exact terms as integers, if each has at most 64 bits and a sign.
pub(super) fn machine_integers<T: Term>(terms: &[T]) -> Option<Vec<i128>> {
    if !is_exact::<T>() {
        return None;
    }
    let integer = |term: &T| {
        let term = term.to_exact();
        let integer = i128::try_from(term.numerator()).ok()?;
        (term.is_integer() && integer.unsigned_abs() >> 64 == 0).then_some(integer)
    };
    terms.iter().map(integer).collect()
}

fn usual_moduli(terms: &[i128]) -> impl Iterator<Item = u128> {
    let largest = largest(terms);
    USUAL.into_iter().filter(move |&modulus| largest < modulus && largest > modulus / SLACK)
}

fn is_large_prime(modulus: u128) -> bool {
    modulus > LARGE_PRIME && is_prime(modulus)
}

/// Whether the exact fit is more than any terms would have: it has one to spare, or plain coefficients.
///
/// Its Hankel determinants are then multiples of one another, and their shared factors are no moduli.
fn explains<T: Term>(exact: &Shortest<T>) -> bool {
    let is_plain = |coefficients: &[T]| {
        let (denominator, _) = over_common_denominator(&Vec::from_iter(coefficients.iter().map(T::to_exact)));
        denominator <= PLAIN_DENOMINATOR.into()
    };
    let is_plain = exact.spare == 0 && exact.recurrence.as_ref().is_some_and(|fit| is_plain(fit.coefficients()));
    exact.spare > 0 || is_plain
}

/// The modulus of terms that confirm no exact rule. `exact` is their shortest exact fit.
pub(super) fn find<T: Term>(terms: &[i128], exact: &Shortest<T>, options: &Options) -> Option<Found> {
    let is_explained = explains(exact);
    for modulus in usual_moduli(terms).filter(|&modulus| !is_explained || is_large_prime(modulus)) {
        let order = under(modulus, terms, |residues| match attempt(residues, options, Effort::Trial) {
            Ok(Attempt::Confirmed { shortest_order, .. }) => Some(shortest_order),
            _ => None,
        });
        // A fit that holds exactly too says nothing about a modulus.
        let is_exact_too = |&order: &usize| exact.spare >= 2 && exact.order == order;
        let Some(order) = order.filter(|order| !is_exact_too(order)) else { continue };
        // A prime has no divisor that could fit too, and a multiple would be no usual modulus.
        let has_rival = || least_fit(terms, order).is_some_and(|fit| fit.moduli.iter().any(|&other| other != modulus));
        return Some(if !is_prime(modulus) && has_rival() {
            Found::Possible(modulus)
        } else {
            Found::Confirmed(modulus)
        });
    }
    if is_explained { outweighing(terms, exact.recurrence.as_ref()?) } else { recover(terms) }
}

/// A usual prime under which the terms confirm a wide rule. Each try is dear, so the terms must fill half its range.
pub(super) fn with_wide_rule(terms: &[i128], options: &Options) -> Option<u128> {
    let confirms =
        |residues: &[ModInt64]| Term::guess_polynomial(residues, options.max_order, options.max_degree).is_ok();
    usual_moduli(terms).find(|&modulus| largest(terms) > modulus / 2 && under(modulus, terms, confirms))
}

/// A modulus under which terms that confirm an exact rule of this order confirm a shorter one.
///
/// The powers of 1/2 modulo p begin p - (p - 1) / 2^n, which fits exactly until a fraction is due. A usual large
/// prime inside the rule shows that the terms are residues. Any other modulus is only named.
pub(super) fn with_shorter_rule(terms: &[i128], order: usize, makes_fractions: bool) -> Option<Found> {
    let is_shorter = |modulus: u128, saved: usize| {
        let confirms = |residues: &[ModInt64]| {
            affordable_guess(residues, Effort::Trial)
                .is_ok_and(|guess| guess.confirmed && guess.recurrence.order() + saved <= order)
        };
        // The first terms settle most cases, however long the input is.
        let first = &terms[..terms.len().min(2 * order + 24)];
        under(modulus, first, confirms) && under(modulus, terms, confirms)
    };
    // A rule that makes integers for ever is in doubt only if it starts from terms near the modulus.
    // Terms that merely grow towards it may be shorter under it by chance.
    let largest_first = largest(&terms[..order.min(terms.len())]);
    let looks_reduced = |modulus: u128| makes_fractions || largest_first > modulus / 2;
    if let Some(modulus) = usual_moduli(terms).find(|&modulus| looks_reduced(modulus) && is_shorter(modulus, 1)) {
        return Some(if is_large_prime(modulus) { Found::Confirmed(modulus) } else { Found::Possible(modulus) });
    }
    if terms.len() > TERMS || !looks_reduced(largest(terms)) {
        return None;
    }
    let modulus = least_fit(terms, order.saturating_sub(1))?.moduli[0];
    let saved = if is_large_prime(modulus) { 1 } else { ORDERS_SAVED };
    is_shorter(modulus, saved).then_some(Found::Possible(modulus))
}

/// A modulus that explains the terms far more simply than an exact rule that fits them, and predicts other terms.
///
/// Doubling modulo 97 subtracts 97 or does not, and those few bits can obey a long exact rule by chance. A small exact
/// DP may be shorter under some modulus by chance too, but then its coefficients there cost more than it saves.
/// Terms of both signs are far more often such a DP than remainders.
pub(super) fn outweighing<T: Term>(terms: &[i128], exact: &Recurrence<T>) -> Option<Found> {
    if exact.order() <= ORDERS_SAVED || never_fall(terms) || terms.iter().any(|&term| term < 0) {
        return None;
    }
    let fit = least_fit(&terms[..terms.len().min(TERMS)], exact.order() - ORDERS_SAVED)?;
    let largest = largest(terms);
    let modulus = *fit.moduli.iter().find(|&&modulus| modulus > largest)?;
    if modulus < TINY || stays_below(exact, modulus) {
        return None;
    }
    let exact_values = exact.first_terms().iter().chain(exact.coefficients());
    let exact_bits: f64 = exact_values.map(|value| integer_bits(height(&value.to_exact()))).sum();
    under(modulus, terms, |residues| {
        let modular = affordable_guess(residues, Effort::Trial).ok()?.recurrence;
        let values = terms[..modular.order()].iter().copied().chain(modular.coefficients().iter().map(signed));
        let bits = integer_bits(modulus as f64) + values.map(|value| integer_bits(value as f64)).sum::<f64>();
        let is_simpler = modular.order() + ORDERS_SAVED <= exact.order() && bits + LEAD <= exact_bits;
        is_simpler.then(|| weigh(residues, &fit).unwrap_or(Found::Possible(modulus)))
    })
}

/// Whether an exact rule still gives residues far out, as a whole period does.
fn stays_below<T: Term>(exact: &Recurrence<T>, modulus: u128) -> bool {
    const FAR: u64 = 1 << 50;
    let order = exact.order();
    let is_below = |images: &[ModInt64]| {
        let far = consecutive_terms(&images[..order], &images[order..], FAR, order);
        Some(far.iter().all(|term| signed(term).unsigned_abs() < modulus))
    };
    with_images(&[exact.first_terms(), exact.coefficients()].concat(), is_below).unwrap_or(false)
}

/// Such terms show no sign of having been reduced.
fn never_fall(terms: &[i128]) -> bool {
    terms.is_sorted_by_key(|term| term.unsigned_abs())
}

/// Recovers any modulus, from the least order that has one.
fn recover(terms: &[i128]) -> Option<Found> {
    if never_fall(terms) {
        return None;
    }
    let fit = least_fit(terms, ORDER)?;
    let modulus = *fit.moduli.iter().find(|&&modulus| modulus <= largest(terms) * SLACK)?;
    under(modulus, terms, |residues| weigh(residues, &fit))
}

/// The longest run of zero coefficients.
fn longest_gap(coefficients: &[ModInt64]) -> usize {
    coefficients.split(|c| c.val() != 0).map(<[_]>::len).max().unwrap_or(0)
}

/// Whether residues bear out the modulus that was taken from them.
fn weigh(residues: &[ModInt64], fit: &Fit) -> Option<Found> {
    let modulus = ModInt64::modulus();
    let guess = affordable_guess(residues, Effort::Trial).ok()?;
    let coefficients = guess.recurrence.coefficients();
    // Where large coefficients leave a gap, the equations that pass through it may repeat one another.
    let are_small = coefficients.iter().all(|c| signed(c).unsigned_abs() <= modulus.isqrt() / 10 + 1);
    let repeats = if are_small { 1 } else { longest_gap(coefficients) + 1 };
    let tests = fit.determinants.min(usize::try_from(guess.spare).ok()? / repeats);
    // A test is worth the bits that the last terms have, apart from a factor that they share with the modulus.
    let last = &residues[residues.len() - coefficients.len() - 1..];
    let shared = last.iter().fold(modulus, |shared, term| shared.gcd(u128::from(term.val())));
    let bits_without = |spent: usize| tests.saturating_sub(spent) as f64 * ((modulus / shared) as f64).log2();
    let is_confirmed = fit.moduli.len() == 1
        && tests >= FINDING + CONFIRMING
        && bits_without(FINDING) >= EVIDENCE
        && guess.confirmed
        && has_enough_spare::<ModInt64>(guess.spare - FINDING as isize);
    if is_confirmed {
        return Some(Found::Confirmed(modulus));
    }
    // Any one determinant has some large factor, and the others make it likely by sharing it.
    (bits_without(1) >= EVIDENCE).then_some(Found::Possible(modulus))
}

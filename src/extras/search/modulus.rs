//! The modulus by which exact-looking terms have been reduced.

use super::confirmed::attempt;
use super::hankel::Determinants;
use super::shortest::{Effort, affordable_guess};
use super::term::{Term, is_integer};
use super::{Options, Rule};
use crate::berlekamp_massey::confirm::longest_gap;
use crate::berlekamp_massey::spare_needed;
use crate::extras::exact::UBig;
use crate::extras::exact::small::signed;
use crate::modint::{is_exact, is_prime, prime_powers};
use crate::{ModInt64, Ring, berlekamp_massey};
use dashu_int::ops::{Gcd, UnsignedAbs};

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

/// The highest order under which any modulus is recovered, and the last terms that are used for it.
const ORDER: usize = 50;
const TERMS: usize = 2 * ORDER + 24;

/// The most divisors of the determinants that are listed, and that are tried.
const DIVISORS: usize = 20_000;
const TRIES: usize = 40;

/// The bits by which the terms must test a modulus that they have also determined.
const EVIDENCE: f64 = 20.0;

pub(super) enum Found {
    Confirmed(u128),
    Possible(u128),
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

/// Runs `work` on the terms modulo `modulus`.
pub(super) fn under<R>(modulus: u128, terms: &[i128], work: impl FnOnce(&[ModInt64]) -> R) -> R {
    ModInt64::under(modulus, || work(&Vec::from_iter(terms.iter().map(|&term| ModInt64::new(term)))))
}

fn largest(terms: &[i128]) -> u128 {
    terms.iter().map(|term| term.unsigned_abs()).max().unwrap_or(0)
}

fn usual_moduli(terms: &[i128]) -> impl Iterator<Item = u128> {
    let largest = largest(terms);
    USUAL.into_iter().filter(move |&modulus| largest < modulus && largest > modulus / SLACK)
}

/// The modulus of terms that confirm no exact rule.
pub(super) fn find(terms: &[i128], options: &Options) -> Option<Found> {
    let confirms = |residues: &[ModInt64]| {
        attempt(residues, options, Effort::Trial).is_ok_and(|attempt| attempt.confirmed.is_some())
    };
    match usual_moduli(terms).find(|&modulus| under(modulus, terms, confirms)) {
        Some(modulus) => Some(Found::Confirmed(modulus)),
        None => recover(terms, ORDER),
    }
}

/// A modulus under which terms that confirm an exact `rule` confirm a recurrence shorter than `order`.
///
/// The powers of 1/2 modulo p begin p - (p - 1) / 2^n, which fits exactly until a fraction is due.
pub(super) fn with_shorter_rule<T: Term>(terms: &[i128], rule: &Rule<T>, order: usize) -> Option<u128> {
    let is_shorter = |modulus: u128, saved: usize| {
        let confirms = |residues: &[ModInt64]| {
            affordable_guess(residues, Effort::Trial)
                .is_ok_and(|guess| guess.confirmed && guess.recurrence.order() + saved <= order)
        };
        // The first terms settle most cases, however long the input is.
        let first = &terms[..terms.len().min(2 * order + 24)];
        under(modulus, first, confirms) && under(modulus, terms, confirms)
    };
    let later = || if terms.len() <= TERMS { rule.first_terms(terms.len() + 64).unwrap_or_default() } else { vec![] };
    let makes_fractions = match rule {
        Rule::Constant(recurrence) => !recurrence.coefficients().iter().all(is_integer),
        _ => !later().iter().all(is_integer),
    };
    // A rule that makes integers for ever is in doubt only if it starts from terms near the modulus.
    // Terms that merely grow towards it may be shorter under it by chance.
    let largest_first = largest(&terms[..order.min(terms.len())]);
    let looks_reduced = |modulus: u128| makes_fractions || largest_first > modulus / 2;
    if let Some(modulus) = usual_moduli(terms).find(|&modulus| looks_reduced(modulus) && is_shorter(modulus, 1)) {
        return Some(modulus);
    }
    if !makes_fractions && (terms.len() > TERMS || !looks_reduced(largest(terms))) {
        return None;
    }
    let Found::Confirmed(modulus) = recover(terms, order.saturating_sub(1))? else { return None };
    if makes_fractions {
        return is_shorter(modulus, 1).then_some(modulus);
    }
    // An unusual modulus overrules no rule that stays below it, as a periodic one does. And 101 - 2^n is
    // one order shorter modulo 101, but is meant exactly.
    let passes_modulus = later().iter().any(|term| term.to_exact().numerator().unsigned_abs() >= UBig::from(modulus));
    let saved = if modulus > LARGE_PRIME && is_prime(modulus) { 1 } else { 2 };
    (passes_modulus && is_shorter(modulus, saved)).then_some(modulus)
}

/// The divisors of `multiple` up to `limit`, unless they are too many or too hard to find.
fn divisors(mut multiple: UBig, limit: u128) -> Option<Vec<u128>> {
    let mut powers = vec![];
    for p in 2..1000u64 {
        let mut exponent = 0;
        while &multiple % p == 0 {
            multiple /= p;
            exponent += 1;
        }
        if exponent > 0 {
            powers.push((p, exponent));
        }
    }
    powers.extend(prime_powers(u64::try_from(multiple).ok()?.into()));
    let mut divisors = vec![1u128];
    for (p, exponent) in powers {
        for i in 0..divisors.len() {
            let multiples = std::iter::successors(Some(divisors[i]), |divisor| divisor.checked_mul(p.into()));
            divisors.extend(multiples.skip(1).take(exponent as usize).take_while(|&divisor| divisor <= limit));
        }
        if divisors.len() > DIVISORS {
            return None;
        }
    }
    Some(divisors)
}

/// Recovers any modulus, as a divisor of the Hankel determinants of the least size that has one.
fn recover(all: &[i128], highest_order: usize) -> Option<Found> {
    let largest = largest(all);
    let span = all.iter().max()?.abs_diff(*all.iter().min()?);
    let terms = &all[all.len().saturating_sub(TERMS)..];
    let mut determinants = Determinants::new(terms);
    let mut tries = 0;
    for order in 1..=highest_order.min(ORDER).min(terms.len().saturating_sub(2) / 2) {
        // A determinant that is zero says nothing about the modulus.
        let telling: Vec<UBig> = determinants.grow().filter(|d| !d.is_zero()).map(|d| d.unsigned_abs()).collect();
        if telling.len() < 2 {
            continue;
        }
        let mut common = telling[0].clone();
        for determinant in &telling[1..] {
            if common > UBig::from(largest) {
                common = common.gcd(determinant);
            }
        }
        if common <= UBig::from(largest) {
            continue;
        }
        let mut moduli = divisors(common, (largest * SLACK).min(1 << 64)).unwrap_or_default();
        moduli.retain(|&modulus| modulus > largest);
        // The least is the likeliest, but signed terms may span twice the largest of them.
        moduli.sort_by_key(|&modulus| (modulus <= span, modulus));
        for modulus in moduli {
            tries += 1;
            if tries > TRIES {
                return None;
            }
            if under(modulus, terms, |residues| berlekamp_massey(residues).len() <= order) {
                return under(modulus, all, |residues| weigh(residues, telling.len()));
            }
        }
    }
    None
}

/// Whether residues bear out the modulus that was taken from this many of their determinants.
fn weigh(residues: &[ModInt64], determinants: usize) -> Option<Found> {
    let modulus = ModInt64::modulus();
    let guess = affordable_guess(residues, Effort::Trial).ok()?;
    let coefficients = guess.recurrence.coefficients();
    // Where large coefficients leave a gap, the equations that pass through it may repeat one another.
    let are_small = coefficients.iter().all(|c| signed(c).unsigned_abs() <= modulus.isqrt() / 10 + 1);
    let repeats = if are_small { 1 } else { longest_gap(coefficients) + 1 };
    // The modulus used one test up. Each other one is worth the bits that the last terms have, apart
    // from a factor that they share with the modulus.
    let tests = determinants.min(usize::try_from(guess.spare).ok()? / repeats).checked_sub(1)?;
    let last = &residues[residues.len() - coefficients.len() - 1..];
    let shared = last.iter().fold(modulus, |shared, term| shared.gcd(u128::from(term.val())));
    if tests as f64 * ((modulus / shared) as f64).log2() < EVIDENCE {
        return None;
    }
    let is_confirmed = guess.confirmed && tests >= 2 && guess.spare > spare_needed::<ModInt64>();
    Some(if is_confirmed { Found::Confirmed(modulus) } else { Found::Possible(modulus) })
}

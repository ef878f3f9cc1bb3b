//! Every modulus under which some integers obey a short recurrence, from the divisors of their Hankel determinants.

use super::hankel::Determinants;
use crate::extras::exact::{IBig, UBig};
use crate::modint::prime_powers;
use crate::{ModInt64, berlekamp_massey};
use dashu_int::ops::{Gcd, UnsignedAbs};

/// The highest order under which any modulus is recovered, and the last terms that are used for it.
pub(super) const ORDER: usize = 50;
pub(super) const TERMS: usize = 2 * ORDER + 24;

/// The most moduli that are listed.
const DIVISORS: usize = 20_000;

/// The determinants that it takes to find a modulus.
pub(super) const FINDING: usize = 2;

/// Runs `work` on the terms modulo `modulus`.
pub(super) fn under<R>(modulus: u128, terms: &[i128], work: impl FnOnce(&[ModInt64]) -> R) -> R {
    ModInt64::under(modulus, || work(&Vec::from_iter(terms.iter().map(|&term| ModInt64::new(term)))))
}

pub(super) fn largest(terms: &[i128]) -> u128 {
    terms.iter().map(|term| term.unsigned_abs()).max().unwrap_or(0)
}

/// The prime powers of a number, unless they are too hard to find.
fn factors(mut number: UBig) -> Option<Vec<(u64, u32)>> {
    let mut powers = vec![];
    for p in 2..1000u64 {
        let mut exponent = 0;
        while &number % p == 0 {
            number /= p;
            exponent += 1;
        }
        if exponent > 0 {
            powers.push((p, exponent));
        }
    }
    powers.extend(prime_powers(u64::try_from(number).ok()?.into()));
    Some(powers)
}

/// The moduli above every term under which the last terms have a recurrence of some order.
pub(super) struct Fit {
    /// The likeliest comes first.
    pub(super) moduli: Vec<u128>,
    /// The determinants that are not zero. The others say nothing about a modulus.
    pub(super) determinants: usize,
}

impl Fit {
    /// Such a modulus divides every determinant that is one larger than the order.
    fn new<'a>(all: &[i128], order: usize, determinants: impl Iterator<Item = &'a IBig>) -> Option<Self> {
        let terms = last_terms(all);
        let largest = largest(all);
        let telling: Vec<UBig> = determinants.filter(|d| !d.is_zero()).map(|d| d.unsigned_abs()).collect();
        let mut common = telling.first().filter(|_| telling.len() >= FINDING)?.clone();
        for determinant in &telling[1..] {
            common = Some(common.gcd(determinant)).filter(|common| *common > UBig::from(largest))?;
        }
        // The terms fit under a modulus exactly if they do under each of its prime powers.
        let fits =
            |power: u128| power <= 1 << 64 && under(power, terms, |terms| berlekamp_massey(terms).len() <= order);
        let mut moduli = vec![1u128];
        for (p, exponent) in factors(common)? {
            let powers = Vec::from_iter((1..=exponent).map_while(|e| u128::from(p).checked_pow(e)));
            let powers = &powers[..powers.partition_point(|&power| fits(power))];
            let multiples =
                moduli.iter().flat_map(|&modulus| powers.iter().map(move |power| power.saturating_mul(modulus)));
            moduli.extend(Vec::from_iter(multiples.filter(|&multiple| multiple <= 1 << 64)));
            if moduli.len() > DIVISORS {
                return None;
            }
        }
        // Signed terms span less than their modulus, unless they are C's remainders.
        let span = all.iter().max()?.abs_diff(*all.iter().min()?);
        let bound = if moduli.iter().any(|&modulus| modulus > span) { span.max(largest) } else { largest };
        moduli.retain(|&modulus| modulus > bound);
        let is_round = |modulus: u128| modulus == 1 << 64 || 10u128.pow(modulus.ilog10()) == modulus;
        moduli.sort_by_key(|&modulus| (!is_round(modulus), modulus));
        (!moduli.is_empty()).then_some(Self { moduli, determinants: telling.len() })
    }
}

fn last_terms(terms: &[i128]) -> &[i128] {
    &terms[terms.len().saturating_sub(TERMS)..]
}

/// The fit of the least order that has one.
pub(super) fn least_fit(terms: &[i128], highest_order: usize) -> Option<Fit> {
    let mut determinants = Determinants::new(last_terms(terms));
    let mut orders = 1..=highest_order.min(ORDER).min(terms.len().saturating_sub(FINDING) / 2);
    orders.find_map(|order| Fit::new(terms, order, determinants.grow()))
}

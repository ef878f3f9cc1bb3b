//! The least preperiod and period of a recurrence under any modulus, by factoring.
//!
//! ```
//! use linrec::{ModInt64, Recurrence, period};
//!
//! ModInt64::set_modulus(1_000_000_000);
//! let fibonacci = Recurrence::new(&[0, 1].map(ModInt64::new), &[1, 1].map(ModInt64::new))?;
//! let period = period::find(&fibonacci)?;
//! assert_eq!((period.preperiod(), period.length()), (0, Some(1_500_000_000)));
//! # Ok::<(), linrec::Error>(())
//! ```

mod factored;
mod multiple;
mod shifts;

use crate::modint::{ModInt64, Ring, fits_word, has_residues, modulus_of, prime_powers};
use crate::{Error, Recurrence};
use factored::{PrimePowers, decimal, lcm_with};
use multiple::likely_multiple;
use shifts::{Shifts, leading_terms, x};
use std::fmt::{self, Display};

/// The highest order for factoring.
const ORDER: usize = 1000;
/// Where factoring fails, a period is still found if it is at most this much above the order.
const STEPS: usize = 1 << 16;

/// The highest order up to modulus 2^31, and above it. Past these, the terms alone would take over 1 GiB.
const WORD_ORDER: usize = 1 << 22;
const WIDE_ORDER: usize = 1 << 20;
/// The most terms that may come before the cycle: the order times the highest exponent in the modulus.
const SETTLING: usize = 1 << 24;

/// The highest order whose period is sought under the modulus.
pub(crate) fn highest_order<T: Ring>() -> usize {
    let exponent = prime_powers(modulus_of::<T>()).iter().map(|&(_, e)| e as usize).max().unwrap_or(1);
    (SETTLING / exponent).min(if fits_word::<T>() { WORD_ORDER } else { WIDE_ORDER })
}

/// The least `preperiod` and `length` with a(n + length) = a(n) for every n >= preperiod.
///
/// It displays as the length in decimal, which may be far above 2^128.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Period {
    preperiod: usize,
    length: PrimePowers,
}

impl Period {
    /// The number of terms before the cycle starts.
    pub fn preperiod(&self) -> usize {
        self.preperiod
    }

    /// The number of terms in the cycle, if that is below 2^128.
    pub fn length(&self) -> Option<u128> {
        self.prime_powers().try_fold(1u128, |product, (p, exponent)| product.checked_mul(p.checked_pow(exponent)?))
    }

    /// The primes of the length in increasing order, with their exponents.
    pub fn prime_powers(&self) -> impl Iterator<Item = (u128, u32)> {
        self.length.iter().map(|(&p, &exponent)| (p, exponent))
    }
}

impl Display for Period {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&decimal(&self.length))
    }
}

/// The least preperiod and period of the sequence.
///
/// For each prime p of the modulus, and each degree k of an irreducible factor of the
/// characteristic polynomial modulo p, this factors the cyclotomic parts of p^k - 1 that are below
/// 2^128. That covers every recurrence up to order 6 modulo 10^9+7, up to order 4 under any
/// modulus, and up to order 128 modulo 2. Past that, or above order 1000, it finds only short periods.
/// Factors above 2^64 count as prime once they pass the Miller-Rabin test with 31 bases.
///
/// # Errors
/// [`Error::HardToFactor`] for any other period. [`Error::TooLarge`] above order 2^22 (2^20 if the modulus is above
/// 2^31), or if the order times an exponent in the modulus is above 2^24.
///
/// # Panics
/// Unless the terms are integers modulo a number up to 2^64.
pub fn find<T: Ring>(recurrence: &Recurrence<T>) -> Result<Period, Error> {
    assert!(has_residues::<T>(), "a period needs a modulus");
    if recurrence.order() > highest_order::<T>() {
        return Err(Error::TooLarge);
    }
    let residues = |values: &[T]| Vec::from_iter(values.iter().map(T::residue));
    let first = residues(recurrence.first_terms());
    let coefficients = residues(recurrence.coefficients());
    let mut whole = Period { preperiod: 0, length: PrimePowers::new() };
    for (p, e) in prime_powers(modulus_of::<T>()) {
        let part = ModInt64::under(u128::from(p).pow(e), || {
            let reduced = |values: &[u64]| Vec::from_iter(values.iter().map(|&x| ModInt64::new(x)));
            modulo_prime_power(&Recurrence::of(&reduced(&first), reduced(&coefficients)), p, e)
        })?;
        whole.preperiod = whole.preperiod.max(part.preperiod);
        lcm_with(&mut whole.length, part.length);
    }
    Ok(whole)
}

/// The period modulo p^e, which is the current modulus.
fn modulo_prime_power(recurrence: &Recurrence<ModInt64>, p: u64, e: u32) -> Result<Period, Error> {
    // The states that can still be reached shrink by a factor p or more with each step, until the
    // step permutes them. There are p^(e d) states, so the cycle has begun by term e d.
    let order = recurrence.order();
    let settled = e as usize * order;
    let terms = leading_terms(recurrence, settled + order);
    let tail = Recurrence::of(&terms[settled..], recurrence.coefficients().to_vec());
    let length = by_factoring(&tail, p, e).or_else(|| by_stepping(&tail)).ok_or(Error::HardToFactor)?;

    let short = Period { preperiod: 0, length: length.clone() }.length().and_then(|length| u64::try_from(length).ok());
    let later = match short {
        Some(length) if order > ORDER => recurrence.range(length, settled),
        _ => {
            let shifts = Shifts::new(recurrence);
            let state = shifts.state_after(&shifts.raised(&x(), &Vec::from_iter(length.clone())));
            leading_terms(&Recurrence::of(&state, recurrence.coefficients().to_vec()), settled)
        }
    };
    let last_change = terms.iter().zip(&later).rposition(|(a, b)| a != b);
    Ok(Period { preperiod: last_change.map_or(0, |n| n + 1), length })
}

/// The least period of a sequence that has no preperiod, if a multiple of it can be factored.
fn by_factoring(cycle: &Recurrence<ModInt64>, p: u64, e: u32) -> Option<PrimePowers> {
    if cycle.order() > ORDER {
        return None;
    }
    // A root that the sequence does not use must not make the factoring hard.
    let shortest = Recurrence::guess(&leading_terms(cycle, 2 * cycle.order())).recurrence;
    let multiple = Vec::from_iter(likely_multiple(&shortest, p, e));
    let shifts = Shifts::new(&shortest);
    let is_period = shifts.is_period(&shifts.raised(&x(), &multiple));
    is_period.then(|| shifts.least_period(&x(), &multiple))
}

/// The least period of a sequence that has no preperiod, if that is short.
fn by_stepping(cycle: &Recurrence<ModInt64>) -> Option<PrimePowers> {
    let order = cycle.order();
    let terms = cycle.range(0, 2 * order + STEPS);
    // Knuth, Morris and Pratt: borders[i] is the length of the longest proper prefix that ends at i.
    let mut borders = vec![0; terms.len()];
    for i in 1..terms.len() {
        let mut border = borders[i - 1];
        while border > 0 && terms[border] != terms[i] {
            border = borders[border - 1];
        }
        borders[i] = border + usize::from(terms[border] == terms[i]);
        if borders[i] >= order {
            let length = i + 1 - borders[i];
            return Some(prime_powers(length as u128).into_iter().map(|(p, exponent)| (p.into(), exponent)).collect());
        }
    }
    None
}

//! What the spare terms of a guess tell, whatever the kind of its rule.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::{Ring, has_residues, modulus_of};

/// The odds against chance that the spare terms of a long rule must reach. No one term gives more than the square root.
pub(crate) const ODDS: u128 = 1_000_000;
const LARGE: u64 = 1000;

/// The odds for each unknown of a short rule. At these, 3 and 5 just confirm 0 1 1 2.
const ODDS_PER_UNKNOWN: f64 = 4.75;

/// The terms among which a repeat is looked for.
const RECENT: usize = 16;

/// Whether two terms are spare, and p^spare reaches the odds for each prime factor p of the modulus.
#[expect(clippy::manual_is_multiple_of, reason = "a paste builds on Rust 1.63")]
pub(crate) fn has_enough_spare<T: Ring>(spare: isize) -> bool {
    let modulus = modulus_of::<T>();
    let mut too_small = (2..).take_while(|&p: &u128| p.pow(spare.min(20) as u32) < ODDS);
    spare >= 2 && (!has_residues::<T>() || too_small.all(|p| modulus % p != 0))
}

/// The odds against a value by chance: one more than its size, unless it is large enough to be any residue.
fn odds<T: Ring>(value: &T) -> f64 {
    let m = modulus_of::<T>();
    if m == 0 {
        return (0..LARGE).take_while(|&size| *value != T::from(size) && *value != -T::from(size)).count() as f64 + 1.0;
    }
    let size = u128::from(value.residue()).min(m - u128::from(value.residue()));
    (if 100 * size > m { m } else { size + 1 }) as f64
}

/// The spare terms that confirm a rule even if they are all zeros or repeats. Under a small modulus most terms are.
pub(crate) fn repeats_needed<T: Ring>(unknowns: usize) -> usize {
    let longest = if (1..LARGE.into()).contains(&modulus_of::<T>()) { 20 } else { unknowns.max(20) };
    match unknowns {
        0 | 1 => 2,
        3 => 8,
        _ => longest.min(2 * unknowns),
    }
}

/// Whether the last `spare` terms would seldom agree by chance with a rule that has so many unknowns.
///
/// Each term adds a share of the evidence: by its size, or the least share if it repeats a recent one. So two large
/// terms confirm any rule, but the last two of 0 0 1 0 0 3 0 0 tell almost nothing.
pub(crate) fn tell_enough<T: Ring>(terms: &[T], spare: usize, unknowns: usize) -> bool {
    let needed = (ODDS_PER_UNKNOWN.ln() * unknowns.max(1) as f64).min((ODDS as f64).ln());
    let least = 1.0 / repeats_needed::<T>(unknowns) as f64;
    let mut evidence = 0.0;
    (terms.len() - spare..terms.len()).rev().any(|n| {
        let is_repeat = terms[..n].iter().rev().take(RECENT.min(unknowns + 1)).any(|term| *term == terms[n]);
        evidence += if is_repeat { least } else { least.max(odds(&terms[n]).min(LARGE as f64).ln() / needed) };
        evidence > 1.0 - 1e-9
    })
}

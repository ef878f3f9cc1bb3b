//! How many spare terms a guess needs.

use crate::modint::{Ring, has_residues, modulus_of};

/// The terms that tested a recurrence rather than shaped it.
pub(crate) fn spare(terms: usize, order: usize) -> isize {
    terms as isize - 2 * order as isize
}

/// Whether there are two, and p^spare reaches 10^6 for each prime factor p of the modulus.
#[expect(clippy::manual_is_multiple_of, reason = "a paste builds on Rust 1.63")]
pub(crate) fn has_enough_spare<T: Ring>(spare: isize) -> bool {
    let modulus = modulus_of::<T>();
    let mut too_small = (2..).take_while(|&p: &u128| p.pow(spare.min(20) as u32) < 1_000_000);
    spare >= 2 && (!has_residues::<T>() || too_small.all(|p| modulus % p != 0))
}

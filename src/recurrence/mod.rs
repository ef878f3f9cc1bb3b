//! Guessing and jumping in one call, and the `Recurrence` value, which carries the richer operations.

mod guess_nth;
#[cfg(test)]
mod tests;
pub(crate) mod value;

use crate::{Error, ModInt64};
pub use guess_nth::{guess_nth, try_guess_nth};

/// [`guess_nth`] for plain integers and any modulus.
///
/// # Panics
/// Unless a term is spare, or if the modulus is 0.
///
/// ```
/// let terms: Vec<i64> = vec![0, 1, 1, 2, 3, 5];
/// assert_eq!(linrec::guess_nth_mod(&terms, 10u64.pow(18), 1_000_000_007), 209783453);
/// ```
pub fn guess_nth_mod<I: Copy + TryInto<i128>>(terms: &[I], k: u64, modulus: u64) -> u64 {
    with_residues(terms, modulus, |terms| guess_nth(terms, k).val())
}

/// [`try_guess_nth`] for plain integers and any modulus.
///
/// # Errors
/// As for `try_guess_nth`.
///
/// # Panics
/// If the modulus is 0.
///
/// ```
/// assert_eq!(linrec::try_guess_nth_mod(&[0, 1, 1, 2, 3, 5], 10, 1_000_000_007), Ok(55));
/// assert!(linrec::try_guess_nth_mod(&[1, 1, 2, 4, 7], 10, 1_000_000_007).is_err());
/// ```
pub fn try_guess_nth_mod<I: Copy + TryInto<i128>>(terms: &[I], k: u64, modulus: u64) -> Result<u64, Error> {
    with_residues(terms, modulus, |terms| try_guess_nth(terms, k).map(ModInt64::val))
}

fn with_residues<I: Copy + TryInto<i128>, R>(terms: &[I], modulus: u64, work: impl FnOnce(&[ModInt64]) -> R) -> R {
    ModInt64::under(modulus.into(), || work(&Vec::from_iter(terms.iter().map(|&term| ModInt64::new(term)))))
}

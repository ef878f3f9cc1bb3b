//! Guessing a recurrence from terms, and evaluating terms from a recurrence.

mod guess_nth;
#[cfg(test)]
mod tests;
pub(crate) mod value;

use crate::modint::ModInt64;
pub use guess_nth::{guess_nth, try_guess_nth};

/// [`guess_nth`] for plain integers and any modulus. Panics if the modulus is 0.
///
/// ```
/// let terms: Vec<i64> = vec![0, 1, 1, 2, 3, 5];
/// assert_eq!(linrec::guess_nth_mod(&terms, 10u64.pow(18), 1_000_000_007), 209783453);
/// ```
pub fn guess_nth_mod<I: Copy + TryInto<i128>>(terms: &[I], k: u64, modulus: u64) -> u64 {
    ModInt64::under(modulus.into(), || {
        let terms: Vec<ModInt64> = terms.iter().map(|&term| ModInt64::new(term)).collect();
        guess_nth(&terms, k).val()
    })
}

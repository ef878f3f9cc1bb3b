//! From first terms to a far one, in one call.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::Error;
use crate::berlekamp_massey::berlekamp_massey;
use crate::berlekamp_massey::confirm::confirm;
use crate::kth_term::nth_term;
use crate::modint::Ring;

/// Term `k` of the shortest recurrence that fits `terms`.
///
/// A DP with s states needs 2s + 1 terms, and the answer is then certain. Without such a bound, use [`try_guess_nth`].
///
/// # Panics
/// Unless a term is spare: any 2d terms fit some order d. If you know that 2d suffice, write
/// `nth_term(&terms, &berlekamp_massey(&terms), k)`.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// let terms = [0, 1, 1, 2, 3, 5].map(Mint::new);
/// assert_eq!(linrec::guess_nth(&terms, 10u64.pow(18)).val(), 23849548);
/// ```
pub fn guess_nth<T: Ring>(terms: &[T], k: u64) -> T {
    let coefficients = berlekamp_massey(terms);
    assert!(terms.len() > 2 * coefficients.len(), "no spare term tests the guess: give more terms");
    nth_term(&terms[..coefficients.len()], &coefficients, k)
}

/// The same, unless the terms do not confirm the guess.
///
/// The rule is that of [`Guess::confirmed`](crate::Guess::confirmed).
///
/// # Errors
/// [`Error::Unconfirmed`], which asks for more terms, or [`Error::Unfilled`].
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// assert_eq!(linrec::try_guess_nth(&[0, 1, 1, 2, 3, 5].map(Mint::new), 10), Ok(Mint::new(55)));
/// assert!(linrec::try_guess_nth(&[1, 1, 2, 5, 14, 42].map(Mint::new), 10).is_err());
/// ```
pub fn try_guess_nth<T: Ring>(terms: &[T], k: u64) -> Result<T, Error> {
    let coefficients = berlekamp_massey(terms);
    confirm(terms, &coefficients)?;
    Ok(nth_term(&terms[..coefficients.len()], &coefficients, k))
}

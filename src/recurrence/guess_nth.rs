//! From first terms to a far one, in one call.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::Error;
use crate::berlekamp_massey::berlekamp_massey;
use crate::berlekamp_massey::confirm::{is_confirmed, spare};
use crate::kth_term::nth_term;
use crate::modint::Ring;

/// Term `k` of the shortest recurrence that fits `terms`.
///
/// The answer is right whenever the terms number twice the true order. Nothing here can know that
/// they do, so a debug build warns on standard error when none is spare. [`try_guess_nth`] refuses instead.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// let terms = [0, 1, 1, 2, 3, 5].map(Mint::new);
/// assert_eq!(linrec::guess_nth(&terms, 10u64.pow(18)).val(), 23849548);
/// ```
pub fn guess_nth<T: Ring>(terms: &[T], k: u64) -> T {
    let coefficients = berlekamp_massey(terms);
    if cfg!(debug_assertions) && terms.len() <= 2 * coefficients.len() {
        eprintln!("guess_nth: no spare term tests this guess");
    }
    nth_term(&terms[..coefficients.len()], &coefficients, k)
}

/// The same, unless the terms do not confirm the guess.
///
/// The rule is that of [`Guess::confirmed`](crate::Guess::confirmed).
///
/// # Errors
/// [`Error::Unconfirmed`], which asks for more terms.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// assert_eq!(linrec::try_guess_nth(&[0, 1, 1, 2, 3, 5].map(Mint::new), 10), Ok(Mint::new(55)));
/// assert!(linrec::try_guess_nth(&[1, 1, 2, 5, 14, 42].map(Mint::new), 10).is_err());
/// ```
pub fn try_guess_nth<T: Ring>(terms: &[T], k: u64) -> Result<T, Error> {
    let coefficients = berlekamp_massey(terms);
    if !is_confirmed(terms, &coefficients) {
        let order = coefficients.len();
        return Err(Error::Unconfirmed { order, spare: spare(terms.len(), order) });
    }
    Ok(nth_term(&terms[..coefficients.len()], &coefficients, k))
}

//! Whether the terms confirm a guess.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::berlekamp_massey;
use super::telling::{has_enough_spare, tell_enough};
use crate::Error;
use crate::modint::{Ring, zero};

/// The terms that tested a recurrence rather than shaped it.
pub(crate) fn spare(terms: usize, order: usize) -> isize {
    terms as isize - 2 * order as isize
}

fn is_tested<T: Ring>(terms: &[T], order: usize) -> bool {
    let spare = spare(terms.len(), order);
    has_enough_spare::<T>(spare) && tell_enough(terms, spare as usize, order)
}

/// Fails unless enough terms are spare, and they really test the recurrence.
pub(crate) fn confirm<T: Ring>(terms: &[T], c: &[T]) -> Result<(), Error> {
    let order = c.len();
    if !is_tested(terms, order) {
        return Err(Error::Unconfirmed { order, spare: spare(terms.len(), order) });
    }
    // Terms that end in zeros for good must not start under a rule that never ends. Later ones may have overflowed.
    let mut start = if c.iter().all(|c| *c == zero()) { &terms[..order] } else { &[] };
    while !start.is_empty() {
        let earlier = berlekamp_massey(start);
        if earlier.iter().any(|c| *c != zero()) && is_tested(start, earlier.len()) {
            return Err(Error::Unfilled { index: order });
        }
        start = &start[..start.len() / 2];
    }
    Ok(())
}

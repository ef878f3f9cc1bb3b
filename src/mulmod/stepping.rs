//! A power series p / q, one coefficient at a time.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::linear::{dot, dot_reversed};
use crate::modint::{Ring, zero};

/// The places at which a polynomial is not zero, but for its constant term.
fn lags<T: Ring>(q: &[T]) -> Vec<usize> {
    (1..q.len()).filter(|&lag| q[lag] != zero()).collect()
}

/// About the products that `count` steps cost, given the denominator or the coefficients of a recurrence.
pub(crate) fn stepping_cost<T: Ring>(q: &[T], count: usize) -> f64 {
    count as f64 * (q.iter().filter(|c| **c != zero()).count() + 16) as f64
}

/// Continues the coefficients of p / q until there are `len`. q[0] is 1.
pub(crate) fn extend_by_steps<T: Ring>(p: &[T], q: &[T], terms: &mut Vec<T>, len: usize) {
    let lags = lags(q);
    let weights: Vec<T> = lags.iter().map(|&lag| -q[lag].clone()).collect();
    let is_sparse = 2 * lags.len() < q.len();
    terms.reserve_exact(len.saturating_sub(terms.len()));
    for n in terms.len()..len {
        let carried = match is_sparse {
            true => dot(&weights, lags.iter().take_while(|&&lag| lag <= n).map(|lag| &terms[n - lag])),
            false => -dot_reversed(&q[1..], terms),
        };
        terms.push(if n < p.len() { p[n].clone() + carried } else { carried });
    }
}

//! Power series with constant term 1.

use super::product::Factor;
use crate::modint::Ring;

fn negated<T: Ring>(a: &[T]) -> Vec<T> {
    a.iter().map(|x| -x.clone()).collect()
}

/// At least `count` coefficients of `1 / q`, by Newton's iteration.
pub(crate) fn reciprocal<T: Ring>(q: &[T], count: usize) -> Vec<T> {
    if count <= 1 {
        return vec![T::from(1)];
    }
    // If q times the known part is 1 + e, then the known part times 1 - e is right twice as far.
    let mut known = reciprocal(q, count - count / 2);
    let factor = Factor::new(&known, known.len());
    let error = factor.times(q, known.len()..count);
    known.extend(factor.times(&negated(&error), 0..error.len()));
    known
}

/// Continues to `len` terms a sequence whose generating function has the denominator q, a block at a time.
pub(crate) fn extend_terms<T: Ring>(q: &[T], terms: &mut Vec<T>, len: usize) {
    let order = q.len() - 1;
    let missing = len.saturating_sub(terms.len());
    let block = order.max(2048).min(missing);
    let minus_q = Factor::new(&negated(q), order.min(block));
    let inverse = Factor::new(&reciprocal(q, block), order.min(block));
    terms.reserve_exact(missing);
    while terms.len() < len {
        // The terms to come are a fraction over q. Its numerator cancels what the last terms carry over.
        let count = block.min(len - terms.len());
        let numerator = minus_q.times(&terms[terms.len() - order..], order..order + order.min(count));
        terms.extend(inverse.times(&numerator, 0..count));
    }
}

//! Power series with constant term 1.

use super::product::Factor;
use crate::numbers::Ring;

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

/// Continues sequences whose generating function has the denominator q, a block at a time.
pub(crate) struct Extender {
    order: usize,
    block: usize,
    minus_q: Factor,
    inverse: Factor,
}

impl Extender {
    /// For adding up to about `count` terms.
    pub(crate) fn new<T: Ring>(q: &[T], count: usize) -> Self {
        let order = q.len() - 1;
        let block = order.max(2048).min(count + 1);
        let span = order.min(block);
        Self {
            order,
            block,
            minus_q: Factor::new(&negated(q), span),
            inverse: Factor::new(&reciprocal(q, block), span),
        }
    }

    pub(crate) fn extend_to<T: Ring>(&self, terms: &mut Vec<T>, len: usize) {
        let order = self.order;
        terms.reserve(len.saturating_sub(terms.len()));
        while terms.len() < len {
            // The terms to come are a fraction over q. Its numerator cancels what the last terms carry over.
            let count = self.block.min(len - terms.len());
            let numerator = self.minus_q.times(&terms[terms.len() - order..], order..order + order.min(count));
            terms.extend(self.inverse.times(&numerator, 0..count));
        }
    }
}

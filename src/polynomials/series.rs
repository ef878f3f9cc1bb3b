//! Power series with constant term 1.

use super::product::Factors;
use crate::numbers::modulus::Modulus;

pub(crate) fn negated(m: Modulus, values: &[u32]) -> Vec<u32> {
    values.iter().map(|&x| m.neg(x)).collect()
}

/// The first `count` coefficients of `1 / q`, by Newton's iteration.
pub(crate) fn reciprocal(m: Modulus, q: &[u32], count: usize) -> Vec<u32> {
    let mut inverse = vec![1 % m.value];
    while inverse.len() < count {
        let (known, next) = (inverse.len(), count.min(2 * inverse.len()));
        let factor = Factors::new(m, &[&inverse], known);
        let error = factor.times(q, known..next);
        inverse.extend(factor.times(&negated(m, &error), 0..next - known));
    }
    inverse.truncate(count);
    inverse
}

/// Continues sequences whose generating function has the denominator `q`, a block at a time.
pub(crate) struct Extender {
    order: usize,
    block: usize,
    minus_q: Factors,
    inverse: Factors,
}

impl Extender {
    /// Makes ready to add about `count` terms.
    pub(crate) fn new(m: Modulus, q: &[u32], count: usize) -> Self {
        let order = q.len() - 1;
        let block = order.next_power_of_two().max(2048).min(count).max(1);
        let minus_q = Factors::new(m, &[&negated(m, q)], order.min(block));
        let inverse = Factors::new(m, &[&reciprocal(m, q, block)], order.min(block));
        Self { order, block, minus_q, inverse }
    }

    /// Grows `terms`, which has at least `order` of them, to `len`.
    pub(crate) fn extend(&self, terms: &mut Vec<u32>, len: usize) {
        while terms.len() < len {
            let (order, count) = (self.order, self.block.min(len - terms.len()));
            let numerator =
                self.minus_q.times(&terms[terms.len() - order..], order..order + order.min(count));
            terms.extend(self.inverse.times(&numerator, 0..count));
        }
    }
}

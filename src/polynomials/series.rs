//! Power series with constant term 1.

use super::product::Factors;
use crate::numbers::modulus::Modulus;

pub(crate) fn negated(m: Modulus, a: &[u32]) -> Vec<u32> {
    a.iter().map(|&x| m.neg(x)).collect()
}

/// At least `count` coefficients of `1 / q`, by Newton's iteration.
pub(crate) fn reciprocal(m: Modulus, q: &[u32], count: usize) -> Vec<u32> {
    let mut inverse = vec![1 % m.value];
    while inverse.len() < count {
        let (known, next) = (inverse.len(), count.min(2 * inverse.len()));
        let factor = Factors::new(m, &[&inverse], known);
        inverse.extend(factor.times(&negated(m, &factor.times(q, known..next)), 0..next - known));
    }
    inverse
}

/// Returns a function that grows a sequence with denominator `q` to a length, a block at a time.
pub(crate) fn extender(m: Modulus, q: &[u32], count: usize) -> impl Fn(&mut Vec<u32>, usize) {
    let order = q.len() - 1;
    let block = order.next_power_of_two().max(2048).min(count + 1);
    let [minus_q, inverse] = [negated(m, q), reciprocal(m, q, block)].map(|a| Factors::new(m, &[a], order.min(block)));
    move |terms, len| {
        while terms.len() < len {
            let count = block.min(len - terms.len());
            let numerator = minus_q.times(&terms[terms.len() - order..], order..order + order.min(count));
            terms.extend(inverse.times(&numerator, 0..count));
        }
    }
}

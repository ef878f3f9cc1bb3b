//! Power series with constant term 1, and remainders by their means.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::product::{Factor, product};
use super::schoolbook::denominator;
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

/// A characteristic polynomial x^d - c1 x^(d-1) - ... - cd, prepared for division by multiplying.
pub struct SeriesModulus {
    order: usize,
    /// The reversed reciprocal gives the quotient, and cd to c1 hand it down.
    reciprocal: Factor,
    coefficients: Factor,
}

impl SeriesModulus {
    pub fn new<T: Ring>(c: &[T]) -> Self {
        let order = c.len();
        assert!(order <= 1 << 22, "the order must be at most 2^22");
        let reversed = |a: &[T]| Factor::new(&Vec::from_iter(a.iter().rev().cloned()), order);
        let reciprocal = reversed(&reciprocal(&denominator(c), order.saturating_sub(1)));
        Self { order, reciprocal, coefficients: reversed(c) }
    }

    /// The remainder of `a * b`.
    pub fn mulmod<T: Ring>(&self, a: &[T], b: &[T]) -> Vec<T> {
        let d = self.order;
        let stride = d.max(2) - 1;
        let mut rest = product(a, b, 0..d.max((a.len() + b.len()).saturating_sub(1)));
        // One round serves the product of two remainders.
        while rest.len() > d {
            let top = rest.split_off(d.max(rest.len() - stride));
            let quotient = self.reciprocal.times(&top, stride - 1..stride - 1 + top.len());
            let start = rest.len() - d;
            for (x, y) in rest[start..].iter_mut().zip(self.coefficients.times(&quotient, 0..d)) {
                *x += y;
            }
        }
        rest
    }
}

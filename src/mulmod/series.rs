//! Power series with constant term 1, and remainders by their means.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::ntt::transform::clip;
use super::product::{Factor, product, product_cost};
use super::schoolbook::denominator;
use super::stepping::{extend_by_steps, stepping_cost};
use crate::modint::{Ring, zero};

/// The fewest coefficients that are found at once.
const BLOCK: usize = 2048;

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

/// Whether single steps reach `count` more coefficients of a fraction over q sooner than blocks do.
pub(crate) fn is_stepping_quicker<T: Ring>(q: &[T], count: usize) -> bool {
    // A block takes two products, but a short q makes one of them cheap.
    let share = if q.len() < BLOCK { 0.5 } else { 1.0 };
    count < 64 || stepping_cost(q, count) <= share * product_cost::<T>(q.len() + count)
}

/// Continues the coefficients of p / q until there are `len`. q[0] is 1, and there are none yet, or at least its degree.
pub(crate) fn extend_by_blocks<T: Ring>(p: &[T], q: &[T], terms: &mut Vec<T>, len: usize) {
    let missing = len.saturating_sub(terms.len());
    if is_stepping_quicker(q, missing) {
        return extend_by_steps(p, q, terms, len);
    }
    let order = q.len() - 1;
    let block = order.max(BLOCK).min(missing);
    let inverse = reciprocal(q, block);
    terms.reserve_exact(missing);
    if terms.is_empty() {
        terms.extend(product(p, &inverse, 0..block));
    }
    if terms.len() == len {
        return;
    }
    let minus_q = Factor::new(&negated(q), order.min(block));
    let inverse = Factor::new(&inverse, order.min(block));
    while terms.len() < len {
        // The terms to come are a fraction over q. Its numerator is the rest of p, less what the last terms carry over.
        let (start, count) = (terms.len(), block.min(len - terms.len()));
        let mut numerator = minus_q.times(&terms[start - order..], order..order + order.min(count));
        let rest = clip(p, start..start + count);
        numerator.resize(numerator.len().max(rest.len()), zero());
        numerator.iter_mut().zip(rest).for_each(|(x, y)| *x += y.clone());
        terms.extend(inverse.times(&numerator, 0..count));
    }
}

/// A characteristic polynomial x^d - c1 x^(d-1) - ... - cd, prepared for division by multiplying.
pub(crate) struct SeriesModulus {
    order: usize,
    /// The reversed reciprocal gives the quotient, and cd to c1 hand it down.
    reciprocal: Factor,
    coefficients: Factor,
}

impl SeriesModulus {
    pub(crate) fn new<T: Ring>(c: &[T]) -> Self {
        let order = c.len();
        assert!(order <= 1 << 22, "the order must be at most 2^22");
        let reversed = |a: &[T]| Factor::new(&Vec::from_iter(a.iter().rev().cloned()), order);
        let reciprocal = reversed(&reciprocal(&denominator(c), order - 1));
        Self { order, reciprocal, coefficients: reversed(c) }
    }

    /// The remainder of `a * b`, for two remainders at an order from 2 on.
    pub(crate) fn mulmod<T: Ring>(&self, a: &[T], b: &[T]) -> Vec<T> {
        let d = self.order;
        let mut rest = product(a, b, 0..2 * d - 1);
        let quotient = self.reciprocal.times(&rest.split_off(d), d - 2..2 * d - 3);
        for (x, y) in rest.iter_mut().zip(self.coefficients.times(&quotient, 0..d)) {
            *x += y;
        }
        rest
    }
}

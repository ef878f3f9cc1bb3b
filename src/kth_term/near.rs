//! Terms that the first ones lead to directly, or by way of a power of x.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::Ring;
use crate::mulmod::schoolbook::denominator;
use crate::mulmod::stepping::stepping_cost;
use crate::mulmod::{PolyModulus, extend_series, multiply, multiply_cost};

/// The most terms to hold on the way to one.
const NEAR: u64 = 1 << 24;

/// Whether term `k` is among the first few, or single steps reach it sooner than a jump does.
pub(crate) fn is_near<T: Ring>(coefficients: &[T], k: u64) -> bool {
    let order = coefficients.len();
    let halvings = 66 - (k / (order as u64 + 1)).leading_zeros();
    let jump = f64::from(halvings) * multiply_cost::<T>(order) / 2.0;
    k <= order as u64 || k < NEAR && stepping_cost(coefficients, k as usize - order) <= jump
}

/// Terms `k` to `k + count - 1`, by way of all that come before.
pub(crate) fn near_terms<T: Ring>(first: &[T], coefficients: &[T], k: usize, count: usize) -> Vec<T> {
    if let Some(given) = first.get(k..k + count) {
        return given.to_vec();
    }
    let mut terms = first.to_vec();
    extend_series(&[], &denominator(coefficients), &mut terms, k + count);
    terms.drain(..k);
    terms
}

/// The d terms from k on, given the remainder of x^k.
pub(crate) fn advance<T: Ring>(first: &[T], coefficients: &[T], power: &[T]) -> Vec<T> {
    let reversed: Vec<T> = power.iter().rev().cloned().collect();
    let order = coefficients.len();
    let start = order.saturating_sub(1);
    multiply(&reversed, &near_terms(first, coefficients, 0, 2 * order), start..start + order)
}

/// Terms `k` to `k + count - 1`, from the remainder of x^k.
pub(crate) fn terms_by_power<T: Ring>(first: &[T], coefficients: &[T], k: u64, count: usize) -> Vec<T> {
    let power = PolyModulus::new(coefficients).power(k);
    near_terms(&advance(first, coefficients, &power), coefficients, 0, count)
}

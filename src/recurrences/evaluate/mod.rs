//! From a recurrence to its terms, one file a method.

pub(crate) mod bostan_mori;
pub(crate) mod consecutive;
pub(crate) mod power;
pub(crate) mod prepared;
pub(crate) mod unrolled;

use crate::numbers::linear::dot;
use crate::numbers::{Ring, fits_word};
use crate::polynomials::{PolyModulus, multiply};
use bostan_mori::nth_term_bostan_mori;
use consecutive::consecutive_terms_fast;
use power::{first_terms, nth_term_naive, power_of_x};
use std::collections::VecDeque;

/// Term `k` of a(i) = c1 a(i-1) + ... + cd a(i-d), by the fastest method for the modulus.
///
/// Only the first `d` terms are read; [`Recurrence::new`](crate::Recurrence::new) also checks the
/// rest. Takes O(d log d log k) time under any modulus up to 2^31, and otherwise O(d^2 log k).
///
/// Panics with fewer terms than coefficients, or above order 2^22.
///
/// ```
/// use ac_library::ModInt1000000007 as Mint;
///
/// let (terms, coefficients) = ([0, 1].map(Mint::new), [1, 1].map(Mint::new));
/// assert_eq!(linrec::nth_term(&terms, &coefficients, 10u64.pow(18)).val(), 209783453);
/// ```
pub fn nth_term<T: Ring>(terms: &[T], coefficients: &[T], k: u64) -> T {
    if fits_word::<T>() { nth_term_bostan_mori(terms, coefficients, k) } else { nth_term_naive(terms, coefficients, k) }
}

/// Terms `k` to `k + count - 1`, with the preconditions of [`nth_term`].
///
/// Takes O(d log d log k + count log d) time under any modulus up to 2^31, and otherwise
/// O(d^2 log k + count d).
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// let (terms, coefficients) = ([0, 1].map(Mint::new), [1, 1].map(Mint::new));
/// assert_eq!(linrec::consecutive_terms(&terms, &coefficients, 7, 3), [13, 21, 34].map(Mint::new));
/// ```
pub fn consecutive_terms<T: Ring>(terms: &[T], coefficients: &[T], k: u64, count: usize) -> Vec<T> {
    if count == 1 {
        return vec![nth_term(terms, coefficients, k)];
    }
    if fits_word::<T>() {
        return consecutive_terms_fast(terms, coefficients, k, count);
    }
    let first = first_terms(terms, coefficients.len());
    let start = if k == 0 { first.to_vec() } else { advance(first, coefficients, &power_of_x(coefficients, k)) };
    step(start, coefficients).take(count).collect()
}

/// Every term in turn, from the first `order`.
pub(crate) fn step<T: Ring>(first: Vec<T>, coefficients: &[T]) -> impl Iterator<Item = T> {
    let mut window = VecDeque::from(first.clone());
    first.into_iter().chain(std::iter::repeat_with(move || {
        let next = dot(coefficients, window.iter().rev());
        window.push_back(next.clone());
        window.pop_front();
        next
    }))
}

/// The `order` terms from k on, given the remainder of x^k.
fn advance<T: Ring>(first: &[T], coefficients: &[T], power: &[T]) -> Vec<T> {
    let reversed: Vec<T> = power.iter().rev().cloned().collect();
    let (start, order) = (power.len().saturating_sub(1), coefficients.len());
    multiply(&reversed, &consecutive_terms(first, coefficients, 0, 2 * order), start..start + order)
}

/// The term at a decimal index.
pub(crate) fn term_at<T: Ring>(first: &[T], coefficients: &[T], digits: &str) -> T {
    nth_term(&terms_from(first, coefficients, digits), coefficients, 0)
}

/// The `order` terms from a decimal index on.
pub(crate) fn terms_from<T: Ring>(first: &[T], coefficients: &[T], digits: &str) -> Vec<T> {
    match digits.parse() {
        Ok(k) => consecutive_terms(first, coefficients, k, first.len()),
        Err(_) => advance(first, coefficients, &PolyModulus::new(coefficients).power_of_x(digits)),
    }
}

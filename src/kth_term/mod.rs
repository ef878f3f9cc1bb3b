//! From a recurrence to its terms. The functions here choose the method.
//!
//! `near` steps to a term, and `fiduccia` takes x^k by mulmod. Bostan-Mori halves k instead: in `quadratic`, `unrolled`,
//! `low_order` and, by the NTT, `bostan_mori`. `consecutive` gives a range, `evaluator` many terms, and `long_index` a term past 2^64.

pub(crate) mod bostan_mori;
pub(crate) mod consecutive;
pub(crate) mod decimal;
pub(crate) mod evaluator;
pub(crate) mod fiduccia;
pub(crate) mod first_terms;
pub(crate) mod fraction;
pub(crate) mod long_index;
pub(crate) mod low_order;
pub(crate) mod near;
pub(crate) mod quadratic;
pub(crate) mod unrolled;
pub(crate) mod window;

use crate::modint::{Kind, Ring, fits_word, has_residues, kind};
use crate::mulmod::compact::on_compact;
use crate::mulmod::linear::dot;
use crate::mulmod::ntt::transform::{LONGEST, Ntt, primes_taken};
use crate::mulmod::schoolbook::denominator;
use bostan_mori::{SHORT_DENOMINATOR, halve_down};
use consecutive::{POWERED, terms_by_halving};
use fiduccia::{nth_term_fiduccia, nth_term_naive};
use first_terms::first_terms;
use fraction::{cancelled, generating_function};
use low_order::{VECTORISED, VECTORISED_AGAINST_ONE, nth_term_low_order};
use near::{is_near, near_terms, terms_by_power};
use quadratic::bostan_mori_quadratic;
use std::collections::VecDeque;
use unrolled::nth_term_unrolled;

/// Above modulus 2^31, the highest order for schoolbook products.
pub(crate) const WIDE_QUADRATIC: usize = SHORT_DENOMINATOR - 1;
/// The highest order. Its denominator is one too long to be halved, so it takes powers of x.
pub(crate) const HIGHEST: usize = LONGEST / 2;

/// Term `k` of a(i) = c1 a(i-1) + ... + cd a(i-d), by the fastest method for the modulus.
///
/// Takes O(d log d log k) time under any modulus, and otherwise O(d^2 log k).
///
/// # Panics
/// With fewer terms than coefficients, above order 2^22, or if one of the 64 terms after the first `d` breaks the
/// recurrence. [`Recurrence::new`](crate::Recurrence::new) checks them all, and returns an error.
///
/// ```
/// use ac_library::ModInt1000000007 as Mint;
///
/// let (terms, coefficients) = ([0, 1].map(Mint::new), [1, 1].map(Mint::new));
/// assert_eq!(linrec::nth_term(&terms, &coefficients, 10u64.pow(18)).val(), 209783453);
/// ```
pub fn nth_term<T: Ring>(terms: &[T], coefficients: &[T], k: u64) -> T {
    let first = first_terms(terms, coefficients);
    if is_near(coefficients, k) {
        return near_terms(first, coefficients, k as usize, 1).remove(0);
    }
    match kind::<T>() {
        Kind::Word | Kind::Wide => nth_term_bostan_mori(first, coefficients, k),
        Kind::Big | Kind::Exact => nth_term_naive(first, coefficients, k),
    }
}

/// Term `k` of the recurrence, by Bostan-Mori, with the cost and the preconditions of [`nth_term`].
pub fn nth_term_bostan_mori<T: Ring>(terms: &[T], coefficients: &[T], k: u64) -> T {
    let order = coefficients.len();
    let first = first_terms(terms, coefficients);
    if k < order as u64 {
        return first[k as usize].clone();
    }
    let vectorised = if primes_taken::<T>() == 1 { VECTORISED_AGAINST_ONE } else { VECTORISED };
    if fits_word::<T>() && order <= vectorised {
        nth_term_unrolled(first, coefficients, k).unwrap_or_else(|| nth_term_low_order(first, coefficients, k))
    } else if is_quadratic::<T>(order) {
        let (p, q) = generating_function(first, coefficients);
        bostan_mori_quadratic(&p, &q, k)
    } else if order >= HIGHEST {
        nth_term_fiduccia(first, coefficients, k)
    } else {
        let term = on_compact!(T, |first, coefficients| {
            let (p, q) = into_fraction(first, coefficients);
            vec![halve_down(p, q, k)]
        });
        term[0].clone()
    }
}

/// Whether Bostan-Mori at this order takes schoolbook products, for want of a quicker transform.
fn is_quadratic<T: Ring>(order: usize) -> bool {
    match kind::<T>() {
        Kind::Word => false,
        Kind::Wide => order <= WIDE_QUADRATIC,
        Kind::Big | Kind::Exact => true,
    }
}

/// The numerator and the denominator of the generating function. The arguments' memory is freed.
fn into_fraction<T: Ring>(first: Vec<T>, coefficients: Vec<T>) -> (Vec<T>, Vec<T>) {
    let q = denominator(&coefficients);
    drop(coefficients);
    let ntt = Ntt::new::<T>(2 * q.len());
    let mut product = ntt.product(&first, &q);
    let order = first.len();
    drop(first);
    (ntt.restore(&mut product, 0..order), q)
}

/// The coefficient of x^k in p(x) / q(x). Both run constant first, and may have any length.
///
/// A power of x that they share cancels.
/// Takes O(d log d log k) time under any modulus, and otherwise O(d^2 log k).
///
/// # Panics
/// Unless `q[0]` then has an inverse, or if a polynomial has more than 2^22 coefficients.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// let (p, q) = ([0, 1].map(Mint::new), [1, -1, -1].map(Mint::new));
/// assert_eq!(linrec::bostan_mori(&p, &q, 10).val(), 55);
/// ```
pub fn bostan_mori<T: Ring>(p: &[T], q: &[T], k: u64) -> T {
    let (p, q) = cancelled(p, q);
    if is_quadratic::<T>(q.len().saturating_sub(1)) {
        bostan_mori_quadratic(p, q, k)
    } else {
        on_compact!(T, |p, q| vec![halve_down(p, q, k)]).remove(0)
    }
}

/// Terms `k` to `k + count - 1`, with the preconditions of [`nth_term`].
///
/// Takes O(d log d log k + count log d) time under any modulus, and otherwise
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
    let first = first_terms(terms, coefficients);
    if is_near(coefficients, k) {
        near_terms(first, coefficients, k as usize, count)
    } else if !has_residues::<T>() || first.len() <= POWERED * primes_taken::<T>() || first.len() >= HIGHEST {
        terms_by_power(first, coefficients, k, count)
    } else {
        on_compact!(T, |first, coefficients| terms_by_halving(&first, &coefficients, k, count))
    }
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

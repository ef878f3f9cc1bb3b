//! A sequence as its generating function, and back.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::{Ring, zero};
use crate::mulmod::linear::scaled;
use crate::mulmod::schoolbook::denominator;
use crate::mulmod::{extend_series, multiply};

/// p and q with p / q = a(0) + a(1) x + ..., from as many first terms as coefficients.
pub(crate) fn generating_function<T: Ring>(first: &[T], coefficients: &[T]) -> (Vec<T>, Vec<T>) {
    // The terms' series times q has nothing from x^d on.
    let q = denominator(coefficients);
    (multiply(first, &q, 0..first.len()), q)
}

/// p / q without the power of x that they share.
pub(crate) fn cancelled<'a, T: Ring>(mut p: &'a [T], mut q: &'a [T]) -> (&'a [T], &'a [T]) {
    while q.len() > 1 && q[0] == zero() && (p.is_empty() || p[0] == zero()) {
        (p, q) = (p.get(1..).unwrap_or(&[]), &q[1..]);
    }
    (p, q)
}

/// The first `count` coefficients of p / q.
///
/// Both run constant first, and a power of x that they share cancels. With p = 1 this is the series inverse.
/// Takes O(count log d) time under any modulus, for a q of degree d, and less if q has few terms.
///
/// # Panics
/// Unless `q[0]` then has an inverse.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// let (p, q) = ([0, 1].map(Mint::new), [1, -1, -1].map(Mint::new));
/// assert_eq!(linrec::series(&p, &q, 7), [0, 1, 1, 2, 3, 5, 8].map(Mint::new));
/// ```
pub fn series<T: Ring>(p: &[T], q: &[T], count: usize) -> Vec<T> {
    let (p, q) = cancelled(p, q);
    let scale = q.first().and_then(T::inverse).expect("q[0] must have an inverse");
    let [p, q] = [p, q].map(|a| scaled(&a[..a.len().min(count + 1)], scale.clone()));
    let mut terms = vec![];
    extend_series(&p, &q, &mut terms, count);
    terms
}

//! Prefix sums and added polynomials. Both multiply the denominator by a power of 1 - x.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::extras::algebra::polynomial::value_at;
use crate::kth_term::first_terms::first_terms;
use crate::modint::Ring;
use crate::mulmod::linear::dot;

/// The coefficients once the denominator is multiplied by 1 - x: c1 + 1, c2 - c1, ..., -cd.
fn with_root_one<T: Ring>(coefficients: &[T]) -> Vec<T> {
    let mut longer = vec![T::from(1)];
    for (j, c) in coefficients.iter().enumerate() {
        longer[j] += c.clone();
        longer.push(-c.clone());
    }
    longer
}

pub(crate) fn accumulate<T: Ring>(terms: &mut [T]) {
    for i in 1..terms.len() {
        terms[i] = terms[i].clone() + terms[i - 1].clone();
    }
}

/// The first terms and the coefficients of s(n) = a(0) + ... + a(n).
///
/// # Panics
/// As [`nth_term`](crate::nth_term) does.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// let (sums, coefficients) = linrec::prefix_sums(&[0, 1].map(Mint::new), &[1, 1].map(Mint::new));
/// assert_eq!(linrec::nth_term(&sums, &coefficients, 10).val(), 143);
/// ```
pub fn prefix_sums<T: Ring>(terms: &[T], coefficients: &[T]) -> (Vec<T>, Vec<T>) {
    let mut sums = first_terms(terms, coefficients).to_vec();
    sums.push(dot(coefficients, sums.iter().rev()));
    accumulate(&mut sums);
    (sums, with_root_one(coefficients))
}

/// The first terms and the coefficients of a(n) = c1 a(n-1) + ... + cd a(n-d) + f(n), for n >= d.
pub fn with_polynomial<T: Ring>(terms: &[T], coefficients: &[T], f: &[T]) -> (Vec<T>, Vec<T>) {
    let mut first = terms.get(..coefficients.len()).expect("too few terms").to_vec();
    let mut longer = coefficients.to_vec();
    // Each difference lowers the degree of f by one, and needs one more first term.
    for _ in f {
        let n = first.len();
        first.push(dot(coefficients, first.iter().rev()) + value_at(f, &T::from(n as u64)));
        assert!(n >= terms.len() || terms[n] == first[n], "term {} breaks the recurrence", n);
        longer = with_root_one(&longer);
    }
    if terms.len() > first.len() {
        first_terms(terms, &longer);
    }
    (first, longer)
}

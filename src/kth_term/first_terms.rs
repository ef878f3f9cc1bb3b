//! The terms that start a recurrence.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::Ring;
use crate::mulmod::linear::dot;

/// How many of the further terms are checked.
pub(crate) const CHECKED_TERMS: usize = 64;

/// The first d terms. Further ones must obey the rule, which a DP array that starts at index 1 does not.
pub(crate) fn first_terms<'a, T: Ring>(terms: &'a [T], coefficients: &[T]) -> &'a [T] {
    let order = coefficients.len();
    assert!(terms.len() >= order, "too few terms");
    for i in (order..terms.len()).take(CHECKED_TERMS) {
        assert!(terms[i] == dot(coefficients, terms[..i].iter().rev()), "term {} breaks the recurrence", i);
    }
    &terms[..order]
}

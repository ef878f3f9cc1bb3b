//! Whether the spare terms put a recurrence to a real test.

use crate::modint::{Ring, zero};

/// The longest run of zero coefficients.
pub(crate) fn longest_gap<T: Ring>(coefficients: &[T]) -> usize {
    coefficients.split(|c| *c != zero()).map(|run| run.len()).max().unwrap_or(0)
}

/// Whether the spare terms say more than 0 = 0, as they do not in 0 0 1 0 0 3 0 0.
///
/// Takes O(d) time, or O(n) where a gap is as long as the spare terms.
pub(crate) fn is_really_tested<T: Ring>(terms: &[T], coefficients: &[T]) -> bool {
    // Each term meets a non-zero coefficient in some spare equation, unless all of those
    // equations pass it by within one gap.
    let order = coefficients.len();
    if terms.len() > 2 * order + longest_gap(coefficients) {
        return true;
    }
    // Coefficients that were fitted to untested terms are seldom all 0, 1 or -1.
    let one = T::from(1);
    let used: Vec<&T> = coefficients.iter().filter(|c| **c != zero()).collect();
    if used.iter().all(|c| **c == one || **c == -one.clone()) {
        return true;
    }
    // Otherwise the recurrence must yield two more distinct non-zero values than it has coefficients.
    // A ring need not hash or order its values, but it prints them.
    let mut values = std::collections::HashSet::new();
    terms[order..].iter().filter(|term| **term != zero()).any(|term| {
        values.insert(format!("{term:?}"));
        values.len() == used.len() + 2
    })
}

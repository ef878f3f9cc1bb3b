//! Gaussian elimination over a field, a row at a time.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::{Ring, inverse, zero};
use crate::mulmod::linear::{add_scaled, dot_rows, scaled};

/// The unit vectors. Vector `i` has length `i + 1`: the rest is zeros.
pub(crate) fn unit_basis<T: Ring>(size: usize) -> Vec<Vec<T>> {
    (0..size).map(|i| (0..=i).map(|j| T::from((i == j) as u64)).collect()).collect()
}

/// Narrows `basis` to the solutions of `row . x = 0`; each vector keeps its length and its last 1.
/// Returns that row's factor of the determinant: zero if it adds nothing.
pub(crate) fn eliminate<T: Ring>(basis: &mut Vec<Vec<T>>, row: &[T]) -> T {
    for i in 0..basis.len() {
        let value = dot_rows(&basis[i], row);
        if value != zero() {
            // The shortest vector that fails the row is spent on mending the longer ones.
            let pivot = scaled(&basis.remove(i), -inverse(&value));
            for x in &mut basis[i..] {
                let excess = dot_rows(x, row);
                add_scaled(x, &pivot, &excess);
            }
            return if i % 2 == 0 { value } else { -value };
        }
    }
    zero()
}

/// A solution of the equations `row . x = value` in `size` unknowns.
pub(crate) fn solve<T: Ring>(size: usize, equations: impl Iterator<Item = (Vec<T>, T)>) -> Option<Vec<T>> {
    // One more unknown stands for the constant 1. Only the longest vector holds it.
    let mut basis = unit_basis(size + 1);
    for (mut row, value) in equations {
        row.push(-value);
        eliminate(&mut basis, &row);
    }
    let longest = basis.pop()?;
    (longest.len() > size).then(|| longest[..size].to_vec())
}

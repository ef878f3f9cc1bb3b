//! Gaussian elimination over a field, a row at a time.

use super::lazy::{add_scaled, dot};
use super::linear::scaled;
use super::{Ring, inverse};

/// The unit vectors. Vector `i` has length `i + 1`: the rest is zeros.
pub(crate) fn unit_basis<T: Ring>(size: usize) -> Vec<Vec<T>> {
    (0..size).map(|i| (0..=i).map(|j| T::from((i == j) as u64)).collect()).collect()
}

/// Narrows `basis` to the solutions of `row . x = 0`; each vector keeps its length and its last 1.
/// Returns that row's factor of the determinant: zero if it adds nothing.
pub(crate) fn eliminate<T: Ring>(basis: &mut Vec<Vec<T>>, row: &[T]) -> T {
    let mut values = basis.iter().map(|x| dot(x, row)).enumerate();
    values.find(|(_, value)| *value != T::from(0)).map_or(T::from(0), |(i, value)| {
        let pivot = scaled(&basis.remove(i), -inverse(&value));
        for x in &mut basis[i..] {
            let excess = dot(x, row);
            add_scaled(x, &pivot, &excess);
        }
        if i % 2 == 0 { value } else { -value }
    })
}

/// A solution of the equations `row . x = value` in `size` unknowns.
pub(crate) fn solve<T: Ring>(size: usize, equations: impl Iterator<Item = (Vec<T>, T)>) -> Option<Vec<T>> {
    let mut basis = unit_basis(size + 1);
    for (mut row, value) in equations {
        row.push(-value);
        eliminate(&mut basis, &row);
    }
    basis.pop().filter(|x| x.len() > size).map(|x| x[..size].to_vec())
}

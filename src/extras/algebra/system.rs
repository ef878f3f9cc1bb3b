//! A system of linear equations, by elimination.

use super::elimination::{eliminate, unit_basis};
use crate::modint::Ring;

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

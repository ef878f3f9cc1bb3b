//! The polynomials P0 to Pr that fit the last equations, for one order and every degree at once.
//!
//! Solutions can be multiplied by polynomials in n, so r + 1 of them span all the others. An equation at index m
//! spends the lowest one that fails it on mending the rest, and then mends that one too, by the factor n - m.
//! So u unknowns take r u^2 products, where plain elimination takes u^3.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::extras::algebra::elimination::{eliminate, unit_basis};
use crate::modint::{Ring, inverse, zero};
use crate::mulmod::linear::{add_scaled, dot, scaled};
use crate::mulmod::schoolbook::significant;

/// The order and the degree of a recurrence.
pub(crate) type Shape = (usize, usize);

pub(crate) fn unknowns((order, degree): Shape) -> usize {
    order.saturating_add(1).saturating_mul(degree.saturating_add(1))
}

/// What fits the longest run of last equations at one shape.
pub(crate) struct Solution<T> {
    pub(crate) shape: Shape,
    /// The coefficients of P0, then of P1, and so on, up to the last that is not zero. That one is 1.
    pub(crate) entries: Vec<T>,
    /// The equations of the run that held without shaping it.
    pub(crate) tests: usize,
}

/// The shortest solution that these vectors of one degree span, if some of the `seen` equations tested them.
fn shortest<T: Ring>(vectors: &[Vec<T>], order: usize, seen: usize) -> Option<Solution<T>> {
    let degree = (vectors.first()?.len() - 1) / (order + 1);
    let shape = (order, degree);
    let tests = (seen + vectors.len()).checked_sub(unknowns(shape)).filter(|&tests| tests > 0)?;
    let places = Vec::from_iter((0..=order).flat_map(|lag| (lag..unknowns(shape)).step_by(order + 1)));
    let mut vectors = vectors.to_vec();
    for &place in places.iter().rev() {
        if vectors.len() > 1 {
            eliminate(&mut vectors, &[vec![zero(); place], vec![T::from(1)]].concat());
        }
    }
    vectors[0].resize(places.len(), zero());
    let mut entries = Vec::from_iter(places.iter().map(|&place| vectors[0][place].clone()));
    entries.truncate(significant(&entries));
    Some(Solution { shape, entries: scaled(&entries, inverse(entries.last()?)), tests })
}

/// The tested solutions of this order, from low degrees up to this one. `tail[0]` is term `start`.
///
/// Only the equations at the indices that are kept count. Working from the end passes over an irregular start.
pub(crate) fn solve_order<T: Ring>(
    tail: &[T],
    start: usize,
    (order, degree): Shape,
    is_kept: &dyn Fn(usize) -> bool,
) -> Vec<Solution<T>> {
    // Entry e * size + j is the coefficient of n^e in Pj, so a longer vector never has a lower degree.
    let size = order + 1;
    let lowest = |basis: &[Vec<T>]| basis.partition_point(|x| (x.len() - 1) / size == (basis[0].len() - 1) / size);
    let mut basis = unit_basis::<T>(size);
    let mut solutions = vec![];
    let mut seen = 0;
    for i in (order..tail.len()).rev().filter(|i| is_kept(start + i)) {
        let n = T::from((start + i) as u64);
        let mut row = Vec::from_iter(tail[i - order..=i].iter().rev().cloned());
        for place in size..basis[basis.len() - 1].len() {
            row.push(row[place - size].clone() * n.clone());
        }
        if let Some(failing) = basis.iter().position(|x| dot(x, &row) != zero()) {
            if failing == 0 && lowest(&basis) == 1 {
                solutions.extend(shortest(&basis[..1], order, seen));
            }
            let mut raised = [&vec![zero(); size][..], &basis[failing]].concat();
            add_scaled(&mut raised, &basis[failing], &-n);
            eliminate(&mut basis, &row);
            if raised.len() <= unknowns((order, degree)) {
                basis.insert(basis.partition_point(|x| x.len() < raised.len()), raised);
            } else if basis.is_empty() {
                break;
            }
        }
        seen += 1;
    }
    solutions.extend(shortest(&basis[..lowest(&basis)], order, seen));
    solutions
}

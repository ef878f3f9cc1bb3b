//! Guessing a polynomial recurrence: linear algebra on the last terms, then a check of them all.

use super::{PolynomialRecurrence, weighted_sum};
use crate::Error;
use crate::numbers::elimination::{eliminate, unit_basis};
use crate::numbers::linear::dot;
use crate::numbers::{Ring, is_field, zero};
use crate::polynomials::horner::value_at;

/// The highest order and degree that are tried unless the caller asks for more.
pub(crate) const LIMITS: (usize, usize) = (8, 6);

/// The fewest spare equations that confirm a guess.
const SPARE: usize = 4;

/// Where the stretch that is searched begins, among `len` terms.
pub(crate) fn tail_start(len: usize, (order, degree): (usize, usize)) -> usize {
    len.saturating_sub(order.saturating_add(1).saturating_mul(degree.saturating_add(1)).saturating_mul(8))
}

/// The coefficients of P0, P1, ... that fit the longest run of last equations. `tail[0]` is term `start`.
///
/// A run with no equation to spare gives none, and nor does a short run at the end of a long input.
/// Working from the end passes over an irregular start.
pub(crate) fn solve_shape<T: Ring>(tail: &[T], start: usize, (order, degree): (usize, usize)) -> Option<Vec<T>> {
    let (mut basis, mut tests) = (unit_basis((order + 1) * (degree + 1)), 0);
    for i in (order..tail.len()).rev() {
        let (n, mut row) = (T::from((start + i) as u64), vec![]);
        for term in tail[i - order..=i].iter().rev() {
            row.extend(std::iter::successors(Some(term.clone()), |x| Some(x.clone() * n.clone())).take(degree + 1));
        }
        if basis.len() == 1 && dot(&basis[0], &row) != zero() {
            break;
        }
        tests += (eliminate(&mut basis, &row) == zero()) as usize;
    }
    (tests > if start > 0 { tail.len() / 4 } else { 0 }).then(|| basis.remove(0))
}

/// The shapes (order, degree) that have a solution, with it, from few unknowns to many.
pub(crate) fn solutions<T: Ring>(
    tail: &[T],
    start: usize,
    limits: (usize, usize),
) -> impl Iterator<Item = ((usize, usize), Vec<T>)> + '_ {
    let degrees = |order: usize| (1..=limits.1.min(tail.len() / order)).map(move |degree| (order, degree));
    let mut shapes = Vec::from_iter((1..=limits.0.min(tail.len())).flat_map(degrees));
    shapes.retain(|(order, degree)| (order + 1) * (degree + 1) + order <= tail.len());
    // library only
    if start > 0 && solve_shape(tail, 0, limits).is_none() {
        // The largest shape holds every smaller one.
        shapes.clear();
    }
    shapes.sort_by_key(|(order, degree)| (order + 1) * (degree + 1));
    let found = shapes.into_iter().filter_map(move |shape| Some((shape, solve_shape(tail, start, shape)?)));
    // A long input is checked only once.
    found.take(if start > 0 { 1 } else { usize::MAX })
}

/// Checks a solution on every term, and counts the equations that it has to spare.
pub(crate) fn confirm<T: Ring>(terms: &[T], solution: &[T], degree: usize) -> Option<PolynomialRecurrence<T>> {
    let trimmed = |p: &[T]| p[..p.iter().rposition(|c| *c != zero()).map_or(0, |top| top + 1)].to_vec();
    let mut polynomials = Vec::from_iter(solution.chunks(degree + 1).map(trimmed));
    let (order, width) = (polynomials.len() - 1, polynomials.iter().map(Vec::len).max()?);
    let unknowns = polynomials.iter().filter(|p| !p.is_empty()).count() * width - 1;
    // The relation holds from `holds` on, and determines the terms from `regular` on.
    let (mut holds, mut regular, mut equations, mut sum) = (terms.len(), terms.len(), 0usize, vec![]);
    for n in (order..terms.len()).rev() {
        weighted_sum(&polynomials, terms, n, &mut sum);
        if value_at(&sum, &T::from(n as u64)) != zero() {
            break;
        }
        if regular == holds && value_at(&polynomials[0], &T::from(n as u64)) != zero() {
            (regular, equations) = (n, equations + sum.iter().any(|c| *c != zero()) as usize);
        }
        holds = n;
    }
    let skipped = terms[..regular - order].iter().filter(|&term| *term != zero()).count();
    let spare = equations.checked_sub(unknowns + skipped)?;
    let odds = (T::modulus() as f64).powi(spare.min(64) as i32);
    polynomials.resize(holds + 1, vec![]);
    let is_confirmed = order > 0 && spare >= SPARE && (T::modulus() == 0 || odds >= 1e9);
    is_confirmed.then(|| PolynomialRecurrence { polynomials, terms: terms.to_vec(), spare })
}

impl<T: Ring> PolynomialRecurrence<T> {
    /// Finds the smallest confirmed recurrence up to order 8 and degree 6.
    ///
    /// Each index past the last root of P0 gives an equation, unless it would hold for any value of
    /// n. Each unknown uses one up, and so does each non-zero term of an irregular start.
    /// A guess is confirmed when four are left to spare, and modulo p also p^spare >= 10^9.
    pub fn guess(terms: &[T]) -> Result<Self, Error> {
        Self::guess_up_to(terms, LIMITS.0, LIMITS.1)
    }

    /// The same with other limits. Each shape costs the cube of (order + 1)(degree + 1).
    pub fn guess_up_to(terms: &[T], order: usize, degree: usize) -> Result<Self, Error> {
        if !is_field::<T>() {
            return Err(Error::NotPrime);
        }
        let start = tail_start(terms.len(), (order, degree));
        let mut found = solutions(&terms[start..], start, (order, degree));
        found.find_map(|((_, degree), solution)| confirm(terms, &solution, degree)).ok_or(Error::NoRecurrence)
    }
}

//! Guessing a polynomial recurrence: linear algebra on the last terms, then a check of them all.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::recurrence::{PolynomialRecurrence, holds_at};
use crate::Error;
use crate::extras::algebra::elimination::{eliminate, unit_basis};
use crate::extras::algebra::polynomial::value_at;
use crate::modint::linear::dot;
use crate::modint::{Ring, has_residues, is_field, modulus_of, zero};
use crate::mulmod::schoolbook::significant;

/// The highest order and degree that are tried unless the caller asks for more.
pub(crate) const LIMITS: (usize, usize) = (8, 6);

/// The fewest spare equations that confirm a guess.
const SPARE: usize = 4;

fn unknowns((order, degree): (usize, usize)) -> usize {
    order.saturating_add(1).saturating_mul(degree.saturating_add(1))
}

/// Where the stretch that is searched begins, among `len` terms.
pub(crate) fn tail_start(len: usize, limits: (usize, usize)) -> usize {
    len.saturating_sub(unknowns(limits).saturating_mul(8))
}

/// The coefficients of P0, P1, ... that fit the longest run of last equations. `tail[0]` is term `start`.
///
/// A run with no equation to spare gives none, and nor does a short run at the end of a long input.
/// Working from the end passes over an irregular start.
pub(crate) fn solve_shape<T: Ring>(tail: &[T], start: usize, (order, degree): (usize, usize)) -> Option<Vec<T>> {
    let mut basis = unit_basis(unknowns((order, degree)));
    let mut tests = 0;
    for i in (order..tail.len()).rev() {
        // The unknown coefficient of n^e in Pj multiplies n^e a(n-j).
        let n = T::from((start + i) as u64);
        let mut row = vec![];
        for term in tail[i - order..=i].iter().rev() {
            row.extend(std::iter::successors(Some(term.clone()), |x| Some(x.clone() * n.clone())).take(degree + 1));
        }
        if basis.len() == 1 && dot(&basis[0], &row) != zero() {
            break;
        }
        if eliminate(&mut basis, &row) == zero() {
            tests += 1;
        }
    }
    let too_few = if start > 0 { tail.len() / 4 } else { 0 };
    (tests > too_few).then(|| basis.remove(0))
}

/// The shapes (order, degree) that have a solution, with it, from few unknowns to many.
pub(crate) fn solutions<T: Ring>(
    tail: &[T],
    start: usize,
    (max_order, max_degree): (usize, usize),
) -> impl Iterator<Item = ((usize, usize), Vec<T>)> + '_ {
    let mut shapes = vec![];
    // The largest shape holds every smaller one, so it can rule them all out.
    if start == 0 || solve_shape(tail, 0, (max_order, max_degree)).is_some() {
        for order in 1..=max_order.min(tail.len()) {
            let all = (1..=max_degree).map(|degree| (order, degree));
            shapes.extend(all.take_while(|&shape| unknowns(shape) + order <= tail.len()));
        }
    }
    shapes.sort_by_key(|&shape| unknowns(shape));
    let found = shapes.into_iter().filter_map(move |shape| Some((shape, solve_shape(tail, start, shape)?)));
    // A long input is checked only once.
    found.take(if start > 0 { 1 } else { usize::MAX })
}

/// Checks a solution on every term, and counts the equations that it has to spare.
pub(crate) fn confirm<T: Ring>(terms: &[T], solution: &[T], degree: usize) -> Option<PolynomialRecurrence<T>> {
    let mut polynomials: Vec<Vec<T>> = solution.chunks(degree + 1).map(|p| p[..significant(p)].to_vec()).collect();
    let order = polynomials.len() - 1;
    // The relation holds from `holds` on, and determines the terms from `regular` on.
    let mut holds = terms.len();
    let mut regular = terms.len();
    let mut equations = 0usize;
    let mut sum = vec![];
    while holds > order && holds_at(&polynomials, terms, holds - 1, &mut sum) {
        holds -= 1;
        if regular == holds + 1 && value_at(&polynomials[0], &T::from(holds as u64)) != zero() {
            regular = holds;
            equations += (significant(&sum) > 0) as usize;
        }
    }
    let width = polynomials.iter().map(Vec::len).max()?;
    let fitted = polynomials.iter().filter(|p| !p.is_empty()).count() * width - 1;
    let skipped = terms[..regular - order].iter().filter(|&term| *term != zero()).count();
    let spare = equations.checked_sub(fitted + skipped)?;
    let by_chance = has_residues::<T>() && modulus_of::<T>().saturating_pow(spare.min(64) as u32) < 1_000_000_000;
    polynomials.resize(holds + 1, vec![]);
    (order > 0 && spare >= SPARE && !by_chance).then(|| PolynomialRecurrence {
        polynomials,
        terms: terms.to_vec(),
        spare,
    })
}

impl<T: Ring> PolynomialRecurrence<T> {
    /// Finds the smallest confirmed recurrence up to order 8 and degree 6.
    ///
    /// Each index past the last root of P0 gives an equation, unless it would hold for any value of
    /// n. Each unknown uses one up, and so does each non-zero term of an irregular start.
    /// A guess is confirmed when four are left to spare, and modulo p also p^spare >= 10^9.
    ///
    /// Terms that end in zeros are taken to stay zero, if those number four and more than twice any
    /// run of zeros between other terms, and the terms are too few to have met a multiple of the modulus.
    ///
    /// # Errors
    /// [`Error::NoRecurrence`] unless one is confirmed, or [`Error::NotPrime`].
    pub fn guess(terms: &[T]) -> Result<Self, Error> {
        let (start, zeros) = terms.split_at(significant(terms));
        let gap = start.split(|term| *term != zero()).skip(1).map(|run| run.len()).max().unwrap_or(0);
        let by_chance = (1..100 * start.len() as u128).contains(&modulus_of::<T>());
        if zeros.len() >= SPARE && zeros.len() > 2 * gap && !by_chance {
            let mut polynomials = vec![vec![]; start.len().max(1) + 1];
            polynomials[0].push(T::from(1));
            return Ok(Self { polynomials, terms: terms.to_vec(), spare: zeros.len() });
        }
        Self::guess_up_to(terms, LIMITS.0, LIMITS.1)
    }

    /// The search of `guess`, with other limits. Each shape costs the cube of (order + 1)(degree + 1).
    ///
    /// # Errors
    /// As for `guess`.
    pub fn guess_up_to(terms: &[T], order: usize, degree: usize) -> Result<Self, Error> {
        if !is_field::<T>() {
            return Err(Error::NotPrime);
        }
        let start = tail_start(terms.len(), (order, degree));
        let mut found = solutions(&terms[start..], start, (order, degree));
        found.find_map(|((_, degree), solution)| confirm(terms, &solution, degree)).ok_or(Error::NoRecurrence)
    }
}

//! Guessing a polynomial recurrence: linear algebra on the last terms, then a check of them all.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::recurrence::{PolynomialRecurrence, holds_at};
use super::solve::{Shape, Solution, solve_order, unknowns};
use crate::Error;
use crate::berlekamp_massey::telling::tell_enough;
use crate::extras::algebra::polynomial::value_at;
use crate::modint::{Ring, has_residues, is_field, modulus_of, zero};
use crate::mulmod::schoolbook::significant;

/// The highest order and degree that are tried first, and that are tried at all unless the caller asks for more.
pub(crate) const USUAL: Shape = (8, 6);
pub(crate) const WIDE: Shape = (30, 20);

/// The fewest spare equations that confirm a guess.
pub(crate) const SPARE: usize = 4;

/// Where the stretch that is searched begins, among `len` terms.
pub(crate) fn tail_start(len: usize, limits: Shape) -> usize {
    len.saturating_sub(unknowns(limits).saturating_mul(8))
}

/// The solutions within the limits, from few unknowns to many. `tail[0]` is term `start`.
pub(crate) fn solutions<T: Ring>(tail: &[T], start: usize, limits: Shape) -> impl Iterator<Item = Solution<T>> + '_ {
    // A shape needs an equation for each unknown.
    let top = move |order: usize| limits.1.min(((tail.len() + 1) / (order + 1)).saturating_sub(2));
    let solve = move |order: usize| solve_order(tail, start, (order, top(order)), &|_| true);
    let orders = 1..=limits.0.min(tail.len() / 3);
    // A few orders can rule out a wide search. A higher one holds the rules of a lower one, and shows them if it has
    // equations enough, though half the terms that such a rule has to spare may be an irregular start.
    let mut higher = tail.len();
    let mut telling = orders.clone().rev().filter(|&order| {
        if (2 * higher + 1 - order) * (top(order) + 1) + higher > tail.len() {
            higher = order;
        }
        higher == order
    });
    let mut shapes = vec![];
    if unknowns(limits) <= unknowns(USUAL) || telling.any(|order| !solve(order).is_empty()) {
        shapes.extend(orders.flat_map(|order| (1..=top(order)).map(move |degree| (order, degree))));
    }
    shapes.sort_by_key(|&shape| unknowns(shape));
    let mut solved = vec![];
    let found = shapes.into_iter().filter_map(move |shape| {
        if shape.1 == 1 {
            solved.extend(solve(shape.0));
        }
        Some(solved.swap_remove(solved.iter().position(|solution| solution.shape == shape)?))
    });
    // A long input is checked only once, and not for a short run at its end.
    found.filter(move |solution| start == 0 || solution.tests > tail.len() / 4).take(if start > 0 {
        1
    } else {
        usize::MAX
    })
}

/// Whether the solution is found again without the equations that hold a term at a root of P0.
///
/// A multiple of a smaller rule can have a root just to excuse a wrong term. Without that term, the smaller one is found.
pub(crate) fn foresees_roots<T: Ring>(tail: &[T], start: usize, solution: &Solution<T>) -> bool {
    let (order, degree) = solution.shape;
    let leading = &solution.entries[..solution.entries.len().min(degree + 1)];
    let is_clear = |n: usize| (order.max(n - order)..=n).all(|m| value_at(leading, &T::from(m as u64)) != zero());
    let again = solve_order(tail, start, solution.shape, &is_clear);
    again.iter().any(|other| other.shape == solution.shape && other.entries == solution.entries)
}

/// Checks a solution on every term, and counts the equations that it has to spare.
pub(crate) fn confirm<T: Ring>(
    terms: &[T],
    entries: &[T],
    degree: usize,
    foresees_roots: impl FnOnce() -> bool,
) -> Option<PolynomialRecurrence<T>> {
    let mut polynomials: Vec<Vec<T>> = entries.chunks(degree + 1).map(|p| p[..significant(p)].to_vec()).collect();
    let order = polynomials.len() - 1;
    // The relation holds from `holds` on, and has no root from `regular` on.
    let mut holds = terms.len();
    let mut regular = terms.len();
    let mut equations = 0;
    let mut regular_equations = 0;
    let mut sum = vec![];
    while holds > order && holds_at(&polynomials, terms, holds - 1, &mut sum) {
        holds -= 1;
        equations += (significant(&sum) > 0) as usize;
        if regular == holds + 1 && value_at(&polynomials[0], &T::from(holds as u64)) != zero() {
            regular = holds;
            regular_equations = equations;
        }
    }
    let width = polynomials.iter().map(Vec::len).max()?;
    let fitted = polynomials.iter().filter(|p| !p.is_empty()).count() * width - 1;
    let spare_from = |first: usize, equations: usize| {
        let skipped = terms[..first - order].iter().filter(|&term| *term != zero()).count();
        let spare = equations.checked_sub(fitted + skipped)?;
        let by_chance = has_residues::<T>() && modulus_of::<T>().saturating_pow(spare.min(64) as u32) < 1_000_000_000;
        (order > 0 && spare >= SPARE && !by_chance && tell_enough(terms, spare, fitted)).then_some(spare)
    };
    let across_roots = || spare_from(holds, equations).filter(|_| foresees_roots());
    let spare = spare_from(regular, regular_equations).or_else(across_roots)?;
    polynomials.resize(holds + 1, vec![]);
    Some(PolynomialRecurrence { polynomials, terms: terms.to_vec(), spare })
}

/// Whether the terms start under a rule that does not lead to the zeros from `end` on.
fn is_cut_short<T: Ring>(terms: &[T], end: usize) -> bool {
    // The last terms before the zeros may have overflowed, so shorter starts are tried too.
    let mut starts = (0..64 - (end as u64).leading_zeros()).map(|halvings| &terms[..end >> halvings]);
    let rule_of = |start: &[T]| {
        let skipped = tail_start(start.len(), USUAL);
        let of_order = |order: usize| solve_order(&start[skipped..], skipped, (order, USUAL.1), &|_| true);
        let rule = (1..=USUAL.0).flat_map(of_order).find(|found| found.tests >= SPARE)?;
        Some(Vec::from_iter(rule.entries.chunks(rule.shape.1 + 1).map(<[T]>::to_vec)))
    };
    let breaks =
        |rule: &Vec<Vec<T>>| (end..terms.len()).take(rule.len()).any(|n| !holds_at(rule, terms, n, &mut vec![]));
    starts.find_map(rule_of).iter().any(breaks)
}

impl<T: Ring> PolynomialRecurrence<T> {
    /// Finds the smallest confirmed recurrence up to order 8 and degree 6, or else up to order 30 and degree 20.
    ///
    /// Each index gives an equation, unless it would hold for any value of n. Each unknown uses one up, and so does each
    /// non-zero term of an irregular start. A guess is confirmed when four are left to spare, and modulo p also
    /// p^spare >= 10^9. So order r and degree d take (r + 1)(d + 2) + 2 terms, or more if the last ones are small or repeat.
    ///
    /// A root of P0 leaves its term free. If the other terms lead to the same rule, the equations on both sides of the
    /// root count. Otherwise the root may be there to excuse a wrong term, and all before it is an irregular start.
    ///
    /// Terms that end in zeros are taken to stay zero, if those number four and more than twice any
    /// run of zeros between other terms, and the terms are too few to have met a multiple of the modulus.
    /// They must not start under a rule that gives other terms.
    ///
    /// # Errors
    /// [`Error::NoRecurrence`] unless one is confirmed, [`Error::Unfilled`] or [`Error::NotPrime`].
    /// [`guess_up_to`](Self::guess_up_to) searches further.
    pub fn guess(terms: &[T]) -> Result<Self, Error> {
        match Self::vanishing(terms) {
            Err(Error::NoRecurrence) => Self::solved(terms, USUAL).or_else(|_| Self::solved(terms, WIDE)),
            result => result,
        }
    }

    /// The search of `guess`, with other limits. It takes up to order^4 degree^2 products, if there are terms enough.
    ///
    /// # Errors
    /// As for `guess`.
    pub fn guess_up_to(terms: &[T], order: usize, degree: usize) -> Result<Self, Error> {
        Self::solved(terms, (order, degree)).or_else(|error| match Self::vanishing(terms) {
            Err(Error::NoRecurrence) => Err(error),
            result => result,
        })
    }

    /// The rule a(n) = 0, for terms that end in enough zeros.
    pub(crate) fn vanishing(terms: &[T]) -> Result<Self, Error> {
        let (start, zeros) = terms.split_at(significant(terms));
        let gap = start.split(|term| *term != zero()).skip(1).map(|run| run.len()).max().unwrap_or(0);
        let by_chance = (1..100 * start.len() as u128).contains(&modulus_of::<T>());
        if zeros.len() < SPARE || zeros.len() <= 2 * gap || by_chance {
            return Err(Error::NoRecurrence);
        }
        if is_field::<T>() && is_cut_short(terms, start.len()) {
            return Err(Error::Unfilled { index: start.len() });
        }
        Ok(Self::ending_in_zeros(terms))
    }

    pub(crate) fn ending_in_zeros(terms: &[T]) -> Self {
        let end = significant(terms);
        let mut polynomials = vec![vec![]; end.max(1) + 1];
        polynomials[0].push(T::from(1));
        Self { polynomials, terms: terms.to_vec(), spare: terms.len() - end }
    }

    /// The first solution within the limits that the terms confirm.
    pub(crate) fn solved(terms: &[T], limits: Shape) -> Result<Self, Error> {
        if !is_field::<T>() {
            return Err(Error::NotPrime);
        }
        let start = tail_start(terms.len(), limits);
        let tail = &terms[start..];
        let confirmed =
            |found: Solution<T>| confirm(terms, &found.entries, found.shape.1, || foresees_roots(tail, start, &found));
        solutions(tail, start, limits).find_map(confirmed).ok_or(Error::NoRecurrence)
    }
}

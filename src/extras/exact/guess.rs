//! Exact guesses: found modulo primes, lifted to fractions, and verified on every term.

use super::check::{check_modulo_primes, is_quick};
use super::lift::{Lift, images, under_random_prime};
use super::rational::{Rational, over_common_denominator};
use crate::berlekamp_massey::confirm::{self, spare};
use crate::extras::p_recursive::guess::{confirm, foresees_roots, solutions, tail_start};
use crate::extras::p_recursive::solve::{Shape, Solution, solve_order};
use crate::{Error, Guess, ModInt64, PolynomialRecurrence, berlekamp_massey};
use dashu_int::IBig;
use dashu_ratio::RBig;
use std::collections::HashMap;

/// An unconfirmed fit is computed up to this order, and with up to this many primes.
const UNCONFIRMED_ORDER: usize = 1000;
const UNCONFIRMED_PRIMES: usize = 42;

fn fits(terms: &[Rational], coefficients: &[Rational]) -> bool {
    if !is_quick(terms, coefficients.iter().filter(|c| !c.is_zero()).count(), coefficients) {
        return check_modulo_primes(terms, coefficients).is_ok();
    }
    let (common, numerators) = over_common_denominator(coefficients);
    let weights: Vec<(usize, IBig)> =
        [-common].into_iter().chain(numerators).enumerate().filter(|(_, w)| !w.is_zero()).collect();
    let mut indices = coefficients.len()..terms.len();
    if terms.iter().all(|term| term.is_integer()) {
        return indices.all(|n| weights.iter().map(|(lag, w)| terms[n - lag].numerator() * w).sum::<IBig>().is_zero());
    }
    indices.all(|n| weights.iter().fold(RBig::ZERO, |sum, (lag, w)| sum + &terms[n - lag].0 * w).is_zero())
}

/// A shortest constant recurrence over the rationals, verified on every term.
///
/// Where that would take over a second, the terms are verified modulo three random 62-bit primes.
/// An unconfirmed fit above order 1000, or with more than about 180 digits in a numerator, is of
/// no use and is not computed: the error then gives its order.
///
/// # Errors
/// [`Error::Unconfirmed`] for such a fit.
pub fn guess(terms: &[Rational]) -> Result<Guess<Rational>, Error> {
    // An unlucky prime gives another order, so each order gathers its own primes. A verified
    // result is the shortest, since a shorter one would have shown modulo those primes too.
    let mut lifts = HashMap::new();
    loop {
        let outcome = under_random_prime(30, || {
            let residues = images(terms)?;
            let image = berlekamp_massey(&residues);
            let order = image.len();
            let spare = spare(terms.len(), order);
            let doubt = confirm::confirm(&residues, &image).err();
            let confirmed = doubt.is_none();
            let lift = lifts.entry(order).or_insert_with(|| Lift::new(order));
            if !confirmed && order > UNCONFIRMED_ORDER {
                // A second prime must agree on the order.
                lift.primes += 1;
                return (lift.primes == 2).then_some(Err(Error::Unconfirmed { order, spare }));
            }
            match lift.add(&image) {
                Some(coefficients) if fits(terms, &coefficients) => {
                    Some(Ok(Guess::doubted(terms, coefficients, doubt)))
                }
                _ if confirmed || lift.primes < UNCONFIRMED_PRIMES => None,
                _ => Some(Err(Error::Unconfirmed { order, spare })),
            }
        });
        if let Some(outcome) = outcome {
            return outcome;
        }
    }
}

/// Lifts the solution that was `found` modulo one prime, from as many others as it takes.
fn lift_solution(tail: &[Rational], start: usize, found: &Solution<ModInt64>) -> Option<Vec<Rational>> {
    let mut lift = Lift::new(found.entries.len());
    let is_alike = |other: &Solution<_>| other.shape == found.shape && other.entries.len() == found.entries.len();
    // A prime that gives a solution of another length, or none, was unlucky; three, and the first was.
    let mut unlucky = 0;
    while unlucky < 3 {
        let solution = under_random_prime(62, || {
            let solve =
                |tail: Vec<ModInt64>| solve_order(&tail, start, found.shape, &|_| true).into_iter().find(is_alike);
            let image = images(tail).and_then(solve);
            if image.is_none() {
                unlucky += 1;
            }
            lift.add(&image?.entries)
        });
        if solution.is_some() {
            return solution;
        }
    }
    None
}

/// [`PolynomialRecurrence::guess_up_to`] over the rationals. The polynomials have integer entries.
///
/// # Errors
/// [`Error::NoRecurrence`] unless one is confirmed.
pub fn guess_polynomial(
    terms: &[Rational],
    order: usize,
    degree: usize,
) -> Result<PolynomialRecurrence<Rational>, Error> {
    solved_polynomial(terms, (order, degree)).or_else(|_| {
        under_random_prime(62, || PolynomialRecurrence::vanishing(&images(terms).unwrap_or_default()))?;
        Ok(PolynomialRecurrence::ending_in_zeros(terms))
    })
}

/// [`PolynomialRecurrence::solved`] over the rationals.
pub(crate) fn solved_polynomial(terms: &[Rational], limits: Shape) -> Result<PolynomialRecurrence<Rational>, Error> {
    let start = tail_start(terms.len(), limits);
    let search = |tail: Vec<ModInt64>| {
        for found in solutions(&tail, start, limits) {
            let (_, degree) = found.shape;
            let is_foreseen = || foresees_roots(&tail, start, &found);
            // Where the tail is all there is, a solution must pass modulo the prime before it is lifted.
            if start == 0 && confirm(&tail, &found.entries, degree, is_foreseen).is_none() {
                continue;
            }
            let Some(fractions) = lift_solution(&terms[start..], start, &found) else { continue };
            let (_, integers) = over_common_denominator(&fractions);
            let entries: Vec<Rational> = integers.into_iter().map(Rational::from).collect();
            if let Some(recurrence) = confirm(terms, &entries, degree, is_foreseen) {
                return Ok(recurrence);
            }
        }
        Err(Error::NoRecurrence)
    };
    loop {
        // A prime that divides a denominator gives no images. Up to 31 bits, products are vectorised.
        if let Some(outcome) = under_random_prime(31, || images(&terms[start..]).map(search)) {
            return outcome;
        }
    }
}

//! Exact terms of a constant recurrence, within limits on their size and their cost.

use super::cost::{self, Budget, bits, most_bits, within};
use super::guess::guess;
use super::jump::window_at;
use super::lift::{images, under_random_prime};
use super::rational::Rational;
use super::window::{Equation, Terms, Window, held};
use crate::extras::combine::sums::with_polynomial;
use crate::{Error, Recurrence, berlekamp_massey, consecutive_terms};
use dashu_int::UBig;
use std::f64::consts::LOG2_10;
use std::fmt::Display;

/// The most digits in an index.
pub(crate) const INDEX_DIGITS: usize = 1000;
/// This many terms past the given ones are found with no preparation.
const NEAR: usize = 64;
/// Stepping beats a jump up to about this many times the order, and a further `SPARSE_ORDERS` shared among the lags.
pub(crate) const STEPPED_ORDERS: usize = 8;
const SPARSE_ORDERS: usize = 200;
/// The cost of a modular guess, for each term.
const GUESS_COST: f64 = 3000.0;

/// a(k) to a(k + count - 1), for `k` of any integer type or a string of up to 1000 digits.
///
/// A sequence that grows slowly is in reach at any index.
///
/// # Errors
/// [`Error::BadNumber`] unless `k` is a whole number from 0 up. [`Error::TooLarge`] for terms past 7 * 10^7 digits,
/// for about 1 GiB in all, and for terms that would take over a minute to find and to print, or with
/// fractions a few seconds.
pub fn range(recurrence: &Recurrence<Rational>, k: impl Display, count: usize) -> Result<Vec<Rational>, Error> {
    let k = k.to_string();
    if k.len() > INDEX_DIGITS {
        return Err(Error::TooLarge);
    }
    held(terms(recurrence, &k.parse().map_err(|_| Error::BadNumber)?, count)?)
}

/// The terms of [`range`], one at a time.
pub(crate) fn terms(recurrence: &Recurrence<Rational>, k: &UBig, count: usize) -> Result<Terms, Error> {
    within(bits(k), (INDEX_DIGITS as f64 * LOG2_10).ceil())?;
    let has_fractions = !recurrence.first_terms().iter().chain(recurrence.coefficients()).all(Rational::is_integer);
    let budget = &mut Budget::new(has_fractions);
    if count == 0 {
        return Ok(Box::new(std::iter::empty()));
    }
    if k + count <= UBig::from(recurrence.order() + NEAR) {
        return by_stepping(recurrence, k, count, budget);
    }

    let shortest = shortest(recurrence);
    let recurrence = shortest.as_ref().unwrap_or(recurrence);
    let sparse = &sparsest(recurrence);
    if *k <= UBig::from((STEPPED_ORDERS + SPARSE_ORDERS / lags(sparse).max(1)) * recurrence.order()) {
        return by_stepping(sparse, k, count, budget);
    }
    let regular = without_irregular_start(recurrence);
    // Many different denominators, or a high order, can make a jump dearer than the steps.
    let Ok(window) = window_at(&regular, &(k + regular.order() - recurrence.order()), count, budget) else {
        return by_stepping(sparse, k, count, budget);
    };
    let known = window.numerators.len();
    let output_cost = cost::output(most_bits(&window.numerators), bits(&window.denominator));
    budget.foresee(count as f64 * output_cost)?;
    budget.spend(known as f64 * output_cost)?;
    let equation = Equation::of_constants(regular.coefficients(), budget)?;
    let later = window.clone().run(equation, 0, count - known, budget)?;
    Ok(Box::new((0..known).map(move |position| window.term(position)).chain(later)))
}

fn by_stepping(recurrence: &Recurrence<Rational>, k: &UBig, count: usize, budget: &mut Budget) -> Result<Terms, Error> {
    let k = usize::try_from(k).map_err(|_| Error::TooLarge)?;
    let given = Vec::from_iter(recurrence.first_terms().iter().skip(k).take(count).cloned());
    if count == given.len() {
        return Ok(Box::new(given.into_iter()));
    }
    let regular = without_irregular_start(recurrence);
    let equation = Equation::of_constants(regular.coefficients(), budget)?;
    let skip = k.saturating_sub(recurrence.order());
    let later = Window::new(regular.first_terms(), budget)?.run(equation, skip, count - given.len(), budget)?;
    Ok(Box::new(given.into_iter().chain(later)))
}

fn lags(recurrence: &Recurrence<Rational>) -> usize {
    recurrence.coefficients().iter().filter(|c| !c.is_zero()).count()
}

/// The same sequence with a running sum in the place of each run of equal coefficients, if that halves the lags.
fn sparsest(recurrence: &Recurrence<Rational>) -> Recurrence<Rational> {
    let Recurrence { first, coefficients } = recurrence;
    let changes = coefficients.windows(2).filter(|pair| pair[0] != pair[1]).count();
    if 2 * (changes + 2) > lags(recurrence) {
        return recurrence.clone();
    }
    // A polynomial 0 is added by multiplying the denominator by 1 - x.
    let (first, coefficients) = with_polynomial(first, coefficients, &[0.into()]);
    Recurrence { first, coefficients }
}

/// The recurrence without its trailing zero coefficients and as many first terms. One coefficient
/// always stays, and order 0 becomes order 1.
fn without_irregular_start(recurrence: &Recurrence<Rational>) -> Recurrence<Rational> {
    if recurrence.order() == 0 {
        return Recurrence::of(&[0.into()], vec![0.into()]);
    }
    let order = recurrence.regular_order().max(1);
    Recurrence::of(&recurrence.first_terms()[recurrence.order() - order..], recurrence.coefficients()[..order].to_vec())
}

/// A shorter recurrence of the same sequence, if there is one within a few seconds. It grows no faster
/// than the sequence does.
fn shortest(recurrence: &Recurrence<Rational>) -> Option<Recurrence<Rational>> {
    let budget = &mut Budget::new(true);
    let count = 2 * recurrence.order() + 2;
    budget.spend(count as f64 * GUESS_COST).ok()?;
    let order_modulo_prime = under_random_prime(30, || {
        let terms =
            consecutive_terms(&images(recurrence.first_terms())?, &images(recurrence.coefficients())?, 0, count);
        Some(berlekamp_massey(&terms).len())
    });
    if order_modulo_prime == Some(recurrence.order()) {
        return None;
    }
    let terms = by_stepping(recurrence, &UBig::ZERO, count, budget).and_then(held).ok()?;

    // The guess takes a prime for every 15 bits of a coefficient, and then tests every term.
    let coefficient_bits = recurrence.coefficients().iter().map(Rational::bits).max()? as f64;
    let order = order_modulo_prime.unwrap_or(recurrence.order()) as f64;
    let term_cost = |term: &Rational| {
        let size = term.bits() as f64;
        let images = (3.0 + coefficient_bits / 10.0) * (GUESS_COST + cost::quotient(size, 64.0));
        let addition = if term.is_integer() { 0.0 } else { cost::gcd(size, bits(term.denominator())) };
        images + order * (cost::product(size, coefficient_bits) + addition)
    };
    budget.spend(terms.iter().map(term_cost).sum()).ok()?;
    Some(guess(&terms).ok()?.recurrence)
}

//! Exact terms of a constant recurrence, within limits on their size and their cost.

use super::cost::{self, Budget, bits, most_bits};
use super::guess::guess;
use super::jump::window_at;
use super::lift::{images, under_random_prime};
use super::rational::Rational;
use super::window::{Equation, Window};
use crate::{Error, Recurrence, berlekamp_massey, consecutive_terms};
use dashu_int::UBig;
use std::fmt::Display;

/// The most digits in an index.
const INDEX_DIGITS: usize = 1000;
/// This many terms past the given ones are found with no preparation.
const NEAR: usize = 64;
/// Stepping beats a jump up to about this many times the order.
const STEPPED_ORDERS: usize = 8;
/// The cost of a modular guess, for each term.
const GUESS_COST: f64 = 3000.0;

/// a(k) to a(k + count - 1), for `k` of any integer type or a string of up to 1000 digits.
///
/// A sequence that grows slowly is in reach at any index. [`Error::TooLarge`] comes quickly for
/// terms past 10^6 digits, for a few times 10^8 digits in all, and for terms that would take more
/// than a few seconds to find and to print. Fractions reach that last limit sooner than integers.
pub fn range(recurrence: &Recurrence<Rational>, k: impl Display, count: usize) -> Result<Vec<Rational>, Error> {
    let mut terms = vec![];
    for_each_in_range(recurrence, k, count, &mut |term| terms.push(term))?;
    Ok(terms)
}

/// Visits the terms of [`range`] without holding them. It may fail after some visits.
pub(crate) fn for_each_in_range(
    recurrence: &Recurrence<Rational>,
    k: impl Display,
    count: usize,
    visit: &mut dyn FnMut(Rational),
) -> Result<(), Error> {
    let k = k.to_string();
    if k.len() > INDEX_DIGITS {
        return Err(Error::TooLarge);
    }
    let k: UBig = k.parse().map_err(|_| Error::BadNumber)?;
    let budget = &mut Budget::new();
    if count == 0 {
        return Ok(());
    }
    if &k + count <= UBig::from(recurrence.order() + NEAR) {
        return by_stepping(recurrence, &k, count, budget, visit);
    }

    let shortest = shortest(recurrence, budget);
    let recurrence = shortest.as_ref().unwrap_or(recurrence);
    if k <= UBig::from(STEPPED_ORDERS * recurrence.order()) {
        return by_stepping(recurrence, &k, count, budget, visit);
    }
    let regular = without_irregular_start(recurrence);
    let k = k + regular.order() - recurrence.order();
    // Many different denominators can make a jump dearer than the steps.
    let Ok(window) = window_at(&regular, &k, count, budget) else {
        return by_stepping(&regular, &k, count, budget, visit);
    };
    let known = window.numerators.len();
    let output_cost = cost::output(most_bits(&window.numerators), bits(&window.denominator));
    budget.foresee(count as f64 * output_cost)?;
    budget.spend(known as f64 * output_cost)?;
    (0..known).for_each(|position| visit(window.term(position)));
    if count > known {
        window.run(&mut Equation::of_constants(regular.coefficients(), budget)?, 0, count - known, budget, visit)?;
    }
    Ok(())
}

fn by_stepping(
    recurrence: &Recurrence<Rational>,
    k: &UBig,
    count: usize,
    budget: &mut Budget,
    visit: &mut dyn FnMut(Rational),
) -> Result<(), Error> {
    let k = usize::try_from(k).map_err(|_| Error::TooLarge)?;
    let given = recurrence.first_terms().get(k..).unwrap_or_default();
    given.iter().take(count).cloned().for_each(&mut *visit);
    if count <= given.len() {
        return Ok(());
    }
    let regular = without_irregular_start(recurrence);
    let mut equation = Equation::of_constants(regular.coefficients(), budget)?;
    let skip = k.saturating_sub(recurrence.order());
    Window::new(regular.first_terms(), budget)?.run(&mut equation, skip, count - given.len(), budget, visit)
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

/// A shorter recurrence of the same sequence, if there is one within the budget. It grows no faster
/// than the sequence does.
fn shortest(recurrence: &Recurrence<Rational>, budget: &mut Budget) -> Option<Recurrence<Rational>> {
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
    let mut terms = vec![];
    by_stepping(recurrence, &UBig::ZERO, count, budget, &mut |term| terms.push(term)).ok()?;

    // The guess takes a prime for every 15 bits of a coefficient, and then tests every term.
    let coefficient_bits = recurrence.coefficients().iter().map(Rational::bits).max()? as f64;
    let order = order_modulo_prime.unwrap_or(recurrence.order()) as f64;
    let term_cost = |term: &Rational| {
        let size = term.bits() as f64;
        let images = (3.0 + coefficient_bits / 10.0) * (GUESS_COST + cost::quotient(size, 64.0));
        let addition = if term.denominator().is_one() { 0.0 } else { cost::gcd(size, bits(term.denominator())) };
        images + order * (cost::product(size, coefficient_bits) + addition)
    };
    budget.spend(terms.iter().map(term_cost).sum()).ok()?;
    Some(guess(&terms).ok()?.recurrence)
}

//! The search under a modulus past 2^64, where every product is dear and only quadratic methods run.

use super::shortest::Shortest;
use super::{Cap, Finding, Options};
use crate::extras::exact::cost::modular_product;
use crate::extras::p_recursive::solve::{Shape, unknowns};
use crate::extras::rule::{Rule, Term};
use crate::modint::is_field;
use crate::{Error, Guess, Recurrence};
use dashu_int::ops::BitTest;

/// The most time for a guess, in nanoseconds.
const NANOSECONDS: f64 = 10e9;

/// The most products in a search for polynomial coefficients among `count` terms.
fn polynomial_products(count: usize, (max_order, max_degree): Shape) -> f64 {
    let of_order = |order: usize| {
        let unknowns = unknowns((order, max_degree)).min(count);
        (order + 1) as f64 * unknowns as f64 * count.min(8 * unknowns) as f64
    };
    (1..=max_order.min(count / 3)).map(of_order).sum()
}

pub(super) fn search<T: Term>(terms: &[T], options: &Options) -> Result<Finding<T>, Error> {
    if !is_field::<T>() {
        return Err(Error::NotPrime);
    }
    // A guess of order d takes about d products for each term that shapes it, and as many to check each other one.
    let products = NANOSECONDS / modular_product(T::whole_modulus().bit_len() as f64);
    let limit = (2.0 * products).sqrt() as usize;
    let mut guess = Recurrence::guess(&terms[..terms.len().min(limit)]);
    if terms.len() > limit {
        let order = products as usize / terms.len();
        let coefficients = guess.recurrence.coefficients;
        if coefficients.len() > order || Recurrence::check(terms, &coefficients).is_err() {
            return Err(Error::TooManyTerms { limit, order });
        }
        guess = Guess::new(terms, coefficients);
    }
    if guess.confirmed {
        return Ok(Finding::confirmed(Rule::Constant(guess.recurrence), terms.len()));
    }
    let mut cap = Cap::default();
    for options in [options.usual(), options.clone()] {
        let limits = (options.max_order, options.max_degree);
        if polynomial_products(terms.len(), limits) > products {
            // Raising a limit would not help, so none is named.
            cap = Cap::default();
            break;
        }
        if let Ok(recurrence) = T::guess_polynomial(terms, options.max_order, options.max_degree) {
            return Ok(Finding::confirmed(Rule::PolynomialCoefficients(recurrence), terms.len()));
        }
        cap = options.cap(terms.len());
    }
    // One spare term is no chance if it is as long as a word.
    let is_likely = guess.spare == 1 && terms.last().is_some_and(|term| term.to_exact().bits() > 64);
    let rule = is_likely.then(|| Rule::Constant(guess.recurrence.clone()));
    Ok(Finding { cap, ..Finding::unconfirmed(Shortest::of(Ok(guess))?, rule) })
}

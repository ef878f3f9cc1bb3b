//! Polynomials, whose finite differences vanish from some order on.

use super::Finding;
use super::evidence::{Candidate, LIKELY, Scale};
use super::images::with_images;
use super::relation::ones_bits;
use crate::berlekamp_massey::spare_needed;
use crate::berlekamp_massey::telling::tell_enough;
use crate::extras::rule::binomials::{coefficients, inverse_factorials, least_prime};
use crate::extras::rule::{Rule, Term};
use crate::modint::{has_residues, zero};
use crate::mulmod::multiply;
use crate::mulmod::schoolbook::significant;
use crate::{Error, ModInt64, Recurrence, Ring};

/// The vanishing differences that confirm a polynomial.
const TESTS: usize = 4;

/// The highest degree at which quadratic work is affordable: exactly, or under a small modulus.
const QUADRATIC_DEGREE: usize = 5000;

/// A known bound on the degree is lowered to the true degree among this many terms.
const FEW_TERMS: usize = 1000;

/// The most terms among which a polynomial may have an irregular start.
const IRREGULAR_TERMS: usize = 300;

/// Whether the one difference that takes in every term is zero. This turns other input away in
/// three products for every two terms.
fn last_difference_vanishes<T: Ring>(terms: &[T]) -> bool {
    // The difference is the sum of (-1)^i C(m, i) a(i), in which a(i) and a(m - i) share a weight.
    // `weight` is (-1)^i m (m-1) ... (m-i+1), and Horner's rule makes up for the division by i!.
    let m = terms.len() - 1;
    let one = T::from(1);
    let mut sum = zero::<T>();
    let mut weight = one.clone();
    let mut rising = zero::<T>();
    let mut falling = -T::from(m as u64);
    for i in 0..=m / 2 {
        let pair = if 2 * i == m {
            terms[i].clone()
        } else if m.is_multiple_of(2) {
            terms[i].clone() + terms[m - i].clone()
        } else {
            terms[i].clone() - terms[m - i].clone()
        };
        sum = sum * rising.clone() + weight.clone() * pair;
        weight = weight * falling.clone();
        rising += one.clone();
        falling += one.clone();
    }
    sum == zero()
}

/// The degree of the polynomial through some residues, if it leaves a term to spare.
fn degree<T: Ring>(residues: &[T]) -> Option<usize> {
    let terms = &residues[..residues.len().min(least_prime::<T>())];
    if terms.len() < 2 || !last_difference_vanishes(terms) {
        return None;
    }
    // The k-th difference at 0, divided by k!, is the sum of a(i)/i! (-1)^j/j! over i + j = k.
    let mut weights = inverse_factorials::<T>(terms.len());
    let scaled: Vec<T> = terms.iter().zip(&weights).map(|(term, weight)| term.clone() * weight.clone()).collect();
    for weight in weights.iter_mut().skip(1).step_by(2) {
        *weight = -weight.clone();
    }
    let differences = multiply(&scaled, &weights, 0..terms.len());
    Some(differences.iter().rposition(|difference| *difference != zero()).unwrap_or(0))
}

/// The polynomial of least degree through the terms, if it leaves one of them to spare.
pub(super) fn find<T: Term>(terms: &[T]) -> Option<Rule<T>> {
    let degree = if has_residues::<T>() {
        degree(terms)?
    } else {
        with_images(terms, degree).filter(|&degree| degree <= QUADRATIC_DEGREE)?
    };
    T::check_terms(terms, &coefficients(degree + 1)).ok()?;
    Some(Rule::Polynomial(terms[..=degree].to_vec()))
}

/// Whether the last `spare` terms confirm a polynomial.
pub(super) fn is_confirmed<T: Term>(terms: &[T], spare: usize, irregular: usize) -> bool {
    // Choosing where the polynomial starts spends a term.
    let tests = spare.saturating_sub(usize::from(irregular > 0));
    let tells = |last: &[ModInt64]| Some(tell_enough(last, tests.min(last.len()), terms.len() - spare));
    tests >= TESTS.max(spare_needed::<T>() as usize)
        && with_images(&terms[terms.len().saturating_sub(FEW_TERMS)..], tells) == Some(true)
}

/// The polynomial of least degree that the last terms confirm, though some first ones break it.
pub(super) fn after_irregular_start<T: Term>(terms: &[T]) -> Option<Finding<T>> {
    // Among more terms, the constant guess finds it sooner.
    if terms.len() > IRREGULAR_TERMS {
        return None;
    }
    let lowest = |images: &[ModInt64]| {
        let mut differences = images.to_vec();
        (1..terms.len()).find_map(|shaping| {
            differences = differences.windows(2).map(|pair| pair[1] - pair[0]).collect();
            let irregular = significant(&differences);
            let spare = differences.len() - irregular;
            // A few points in a line are only the last piece of a broken line, if many before are not, or were too.
            let in_line = differences[..irregular].iter().skip_while(|&&d| d == zero()).filter(|&&d| d == zero());
            let needed = irregular.div_ceil(2) + in_line.count();
            (irregular > 0 && spare >= needed && spare > TESTS).then_some((shaping, irregular, spare))
        })
    };
    let (shaping, irregular, spare) = with_images(terms, lowest)?;
    let coefficients = [coefficients(shaping), vec![zero(); irregular]].concat();
    if !is_confirmed(terms, spare, irregular) || T::check_terms(terms, &coefficients).is_err() {
        return None;
    }
    let finding = Finding::confirmed(Rule::Constant(Recurrence::of(terms, coefficients)), terms.len());
    Some(Finding { spare: spare as isize, degree: Some(shaping - 1), ..finding })
}

/// A polynomial through the terms that they are too few to confirm.
pub(super) fn candidate<T: Term>(terms: &[T], rule: Rule<T>, scale: &Scale) -> Candidate<T> {
    let order = rule.order();
    let evidence = scale.surprise_from(order) - ones_bits(order);
    // A polynomial is itself one of the trends that the scale discounts. Two vanishing differences
    // are seldom chance, unless the terms are tiny or merely run on in a line.
    let is_striking = order > 2 && terms.len() >= order + 2 && scale.value_bits(&terms[terms.len() - 1]) > 6.0;
    Candidate::new(rule, if is_striking { evidence.max(LIKELY) } else { evidence })
}

/// The polynomial through the terms, whose degree the caller knows to be at most `degree`.
pub(super) fn of_known_degree<T: Term>(terms: &[T], degree: usize) -> Result<Rule<T>, Error> {
    let order = degree.saturating_add(1);
    if terms.len() < order {
        return Err(Error::TooFewTerms { order });
    }
    if !has_residues::<T>() && degree > QUADRATIC_DEGREE {
        return Err(Error::TooLarge);
    }
    if terms.len() > order {
        T::check_terms(terms, &coefficients(order))?;
    }
    let lower = if order <= FEW_TERMS { find(&terms[..order]) } else { None };
    Ok(lower.unwrap_or_else(|| Rule::Polynomial(terms[..order].to_vec())))
}

//! Closed forms, for recurrences whose characteristic roots are all rational.

use super::hensel::take_small_factors;
use crate::extras::algebra::elimination::solve;
use crate::extras::exact::rational::Rational;
use crate::{Recurrence, Ring};

/// The highest order, and the most bits in the coefficients, that are worth a formula.
const ORDER: usize = 40;
const BITS: usize = 20_000;

/// Pairs (r, p), largest root first, with a(n) = the sum of p(n) r^n. Each p runs constant first.
///
/// The formula holds from the end of an irregular start. There is none above order 40, or if a root is
/// not rational: these pairs cannot hold the square roots in Fibonacci's formula, which the command prints.
///
/// ```
/// use linrec::exact::{self, Rational};
///
/// let hanoi = exact::guess(&[0, 1, 3, 7, 15, 31].map(Rational::from))?.recurrence;
/// assert_eq!(format!("{:?}", exact::closed_form(&hanoi)), "Some([(2, [1]), (1, [-1])])");
/// # Ok::<(), linrec::Error>(())
/// ```
pub fn closed_form(recurrence: &Recurrence<Rational>) -> Option<Vec<(Rational, Vec<Rational>)>> {
    let first = recurrence.first_terms();
    let order = recurrence.regular_order();
    let growth: usize = recurrence.coefficients()[..order].iter().map(Rational::bits).sum();
    if order > ORDER || growth > BITS || (first.len() - order) * growth > 10 * BITS {
        return None;
    }
    let mut rest = recurrence.regular_part().characteristic_polynomial();
    let mut factors = take_small_factors(&mut rest);
    if rest.len() > 1 || factors.iter().any(|(factor, _)| factor.len() > 2) {
        return None;
    }
    // The factor x - r has the constant term -r, so this puts the largest root first.
    factors.sort();
    let roots = || factors.iter().map(|(factor, multiplicity)| (-factor[0].clone(), *multiplicity));

    // A root of multiplicity m brings the sequences n^e r^n for e < m, whose weights the terms fix.
    let equation = |n: usize| {
        let basis = |(root, multiplicity): (Rational, usize)| {
            let power = root.pow(n as u64);
            (0..multiplicity).map(move |e| Rational::from(n).pow(e as u64) * power.clone())
        };
        (roots().flat_map(basis).collect(), first[n].clone())
    };
    let mut weights = solve(order, (first.len() - order..first.len()).map(equation))?.into_iter();
    Some(roots().map(|(root, multiplicity)| (root, weights.by_ref().take(multiplicity).collect())).collect())
}

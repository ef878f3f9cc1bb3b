//! Closed forms, for recurrences whose characteristic roots are all rational.

use crate::Recurrence;
use crate::extras::algebra::system::solve;
use crate::extras::exact::rational::{Rational, over_common_denominator};
use crate::modint::Ring;
use dashu_int::IBig;
use dashu_int::ops::{BitTest, SquareRoot};

/// The highest order, and the most bits in the coefficients, that are worth a formula.
const ORDER: usize = 40;
const BITS: usize = 20_000;

/// With D the common denominator, D^n a(n) has the integer coefficients c_j D^j. Returns D and those.
pub(super) fn integer_coefficients(coefficients: &[Rational]) -> (IBig, Vec<IBig>) {
    let (common, numerators) = over_common_denominator(coefficients);
    let scaled = numerators.iter().enumerate().map(|(j, c)| c * common.pow(j)).collect();
    (common, scaled)
}

/// Divides by x - `root`. Coefficients run highest first, and the remainder comes last.
fn divided(polynomial: &[IBig], root: &IBig) -> Vec<IBig> {
    let step = |carry: &mut IBig, c: &IBig| {
        *carry = &*carry * root + c;
        Some(carry.clone())
    };
    polynomial.iter().scan(IBig::ZERO, step).collect()
}

/// The roots of x^d - c1 x^(d-1) - ... - cd from the largest down, if they are all integers.
///
/// If they are, Newton's method descends to the largest without passing it, and gains at least a
/// share 1/d of the distance with each step.
fn integer_roots(coefficients: &[IBig]) -> Option<Vec<IBig>> {
    let mut polynomial: Vec<IBig> = [IBig::ONE].into_iter().chain(coefficients.iter().map(|c| -c)).collect();
    let c = |j: usize| coefficients.get(j).cloned().unwrap_or_default();
    let sum_of_squares: IBig = c(0) * c(0) + c(1) * 2;
    // No real root is above the square root of that sum.
    let mut x = IBig::from(sum_of_squares.as_ubig()?.sqrt());
    let mut roots = vec![];
    for _ in 0..=coefficients.len().pow(2) * (x.bit_len() + 3) {
        let mut quotient = divided(&polynomial, &x);
        let value = quotient.pop()?;
        let Some(slope) = divided(&quotient, &x).pop() else { return Some(roots) };
        if value.is_zero() {
            roots.push(x.clone());
            polynomial = quotient;
        } else if value > IBig::ZERO && slope > IBig::ZERO {
            x -= (value + &slope - 1) / slope;
        } else {
            break;
        }
    }
    None
}

/// Pairs (r, p), largest root first, with a(n) = the sum of p(n) r^n. Each p runs constant first.
///
/// The formula holds from the end of an irregular start. There is none if a root is not rational,
/// or above order 40.
///
/// ```
/// use linrec::exact::{self, Rational};
///
/// let hanoi = exact::guess(&[0, 1, 3, 7, 15, 31].map(Rational::from))?.recurrence;
/// assert_eq!(format!("{:?}", exact::closed_form(&hanoi)), "Some([(2, [1]), (1, [-1])])");
/// # Ok::<(), linrec::Error>(())
/// ```
pub fn closed_form(recurrence: &Recurrence<Rational>) -> Option<Vec<(Rational, Vec<Rational>)>> {
    let coefficients = recurrence.coefficients();
    let first = recurrence.first_terms();
    let order = coefficients.iter().rposition(|c| !c.is_zero()).map_or(0, |last| last + 1);
    let growth: usize = coefficients[..order].iter().map(Rational::bits).sum();
    if order > ORDER || growth > BITS || (first.len() - order) * growth > 10 * BITS {
        return None;
    }
    let (common, scaled) = integer_coefficients(&coefficients[..order]);
    let roots: Vec<Rational> =
        integer_roots(&scaled)?.into_iter().map(|root| Rational::fraction(root, common.clone())).collect();

    // A root of multiplicity m brings the sequences n^e r^n for e < m, whose weights the terms fix.
    let groups = || roots.chunk_by(PartialEq::eq);
    let equation = |n: usize| {
        let basis = |group: &[Rational]| {
            let power = group[0].clone().pow(n as u64);
            (0..group.len()).map(move |e| Rational::from(n).pow(e as u64) * power.clone())
        };
        (groups().flat_map(basis).collect(), first[n].clone())
    };
    let mut weights = solve(order, (first.len() - order..first.len()).map(equation))?.into_iter();
    Some(groups().map(|group| (group[0].clone(), weights.by_ref().take(group.len()).collect())).collect())
}

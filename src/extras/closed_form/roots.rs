//! Sorting the roots of a characteristic polynomial into the kinds that have a formula.

use super::hensel::take_small_factors;
use super::surd::Surd;
use crate::extras::algebra::cyclotomic::{cyclotomic, totient};
use crate::extras::algebra::division::divide_out;
use crate::extras::exact::rational::Rational;
use crate::modint::gcd;
use std::f64::consts::TAU;

/// The most roots that are not roots of unity. Their weights take elimination.
const EXPONENTIAL_ROOTS: usize = 40;
/// The most expressions in one formula.
pub(super) const CASES: usize = 2520;

/// The roots x with x^stride = `base` or its conjugate.
pub(super) struct Family {
    pub(super) base: Surd,
    pub(super) stride: usize,
    pub(super) multiplicity: usize,
}

/// All the roots of a polynomial.
pub(super) struct Roots {
    /// The roots of unity, but for -1 where it is among the families, all have x^cycle = 1.
    pub(super) cycle: usize,
    /// The highest multiplicity among those.
    pub(super) repeats: usize,
    pub(super) families: Vec<Family>,
    /// The polynomial that has just the families' roots.
    pub(super) family_polynomial: Vec<Rational>,
    /// The least common multiple of the cycle and the strides.
    pub(super) cases: usize,
}

fn lcm(a: usize, b: usize) -> usize {
    a / gcd(a as u128, b as u128) as usize * b
}

impl Roots {
    /// For a monic polynomial, constant first, that does not have the root 0.
    pub(super) fn of(polynomial: &[Rational]) -> Option<Self> {
        let mut rest = polynomial.to_vec();
        let mut cycle = 1;
        let mut repeats = 0;
        // The totient of k is above k/5 for every k in reach. The root -1 waits until later.
        for k in (1..5 * polynomial.len()).filter(|&k| k != 2) {
            if totient(k) < rest.len() && nearly_vanishes(&rest, TAU / k as f64) {
                let multiplicity =
                    divide_out(&mut rest, &Vec::from_iter(cyclotomic(k).into_iter().map(Rational::from)));
                if multiplicity > 0 {
                    cycle = Some(lcm(cycle, k)).filter(|&cycle| cycle <= CASES)?;
                    repeats = repeats.max(multiplicity);
                }
            }
        }
        let with_minus_one = rest.clone();
        let alternating = divide_out(&mut rest, &[1.into(), 1.into()]);
        if rest.len() > EXPONENTIAL_ROOTS + 1 {
            return None;
        }
        // Taking 2 out of x^5 - 32 would leave a quartic, so the second try starts on a stride.
        let mut families =
            families(&rest, 1).or_else(|| families(&rest, Some(stride_of(&rest)).filter(|&s| s > 1)?))?;
        let cases = families.iter().fold(cycle, |cases, family| lcm(cases, family.stride));

        // Where odd and even n are apart anyway, (-1)^n need not be written.
        if alternating > 0 && cases.is_multiple_of(2) {
            cycle = lcm(cycle, 2);
            repeats = repeats.max(alternating);
        } else if alternating > 0 {
            families.push(Family { base: Surd::root_of(&[1.into(), 1.into()]), stride: 1, multiplicity: alternating });
            rest = with_minus_one;
        }
        let is_in_reach = cases <= CASES && rest.len() <= EXPONENTIAL_ROOTS + 1;
        is_in_reach.then_some(Self { cycle, repeats, families, family_polynomial: rest, cases })
    }
}

/// Whether e^(i angle) may be a root, as far as floating point can tell.
fn nearly_vanishes(polynomial: &[Rational], angle: f64) -> bool {
    let mut real = 0.0;
    let mut imaginary = 0.0;
    let mut size = 0.0;
    for (exponent, c) in polynomial.iter().map(Rational::to_f64).enumerate() {
        let (sine, cosine) = (angle * exponent as f64).sin_cos();
        real += c * cosine;
        imaginary += c * sine;
        size += c.abs();
    }
    !size.is_finite() || f64::hypot(real, imaginary) <= 1e-9 * size
}

/// The largest s for which this is a polynomial in x^s, or 0 for a constant.
fn stride_of(polynomial: &[Rational]) -> usize {
    let exponents = (0..polynomial.len()).filter(|&e| !polynomial[e].is_zero());
    exponents.fold(0, |stride, e| gcd(stride, e as u128)) as usize
}

/// Splits a polynomial in x^stride into factors that are linear or quadratic in some power of x.
fn families(polynomial: &[Rational], stride: usize) -> Option<Vec<Family>> {
    let mut rest = Vec::from_iter(polynomial.iter().step_by(stride).cloned());
    let mut found = vec![];
    for (factor, multiplicity) in take_small_factors(&mut rest) {
        // x^2 - c is plainer as a linear factor in x^2.
        let inner = stride_of(&factor);
        let base = Surd::root_of(&Vec::from_iter(factor.into_iter().step_by(inner)));
        found.push(Family { base, stride: stride * inner, multiplicity });
    }
    match stride_of(&rest) {
        0 => {}
        1 => return None,
        inner => {
            let later = families(&rest, inner)?;
            found.extend(later.into_iter().map(|family| Family { stride: stride * family.stride, ..family }));
        }
    }
    Some(found)
}

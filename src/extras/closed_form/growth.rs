//! How a sequence grows, where one root is larger than all the others.

use super::dominant::dominant_root;
use super::grid::Grid;
use super::regular::{derivative, regular_part};
use crate::Recurrence;
use crate::extras::exact::guess;
use crate::extras::exact::rational::{Rational, over_common_denominator};
use dashu_int::IBig;
use dashu_ratio::RBig;

/// The highest order, and the most bits in the coefficients, for which roots are sought.
const ORDER: usize = 100;
const BITS: usize = 8000;
/// The root is refined to this many bits, and to twice as many, and the results must agree.
const PRECISION: usize = 128;

/// a(n) ~ weight * n^degree * base^((n - grid.first) / grid.step).
#[derive(Clone, Debug)]
pub(crate) struct Growth {
    pub(crate) weight: f64,
    pub(crate) degree: usize,
    pub(crate) base: f64,
    pub(crate) grid: Grid,
}

impl Growth {
    /// For the shortest recurrence of a sequence whose terms lie on `grid`.
    pub(crate) fn find(recurrence: &Recurrence<Rational>, grid: Grid) -> Option<Self> {
        let regular = regular_part(recurrence, ORDER, BITS).filter(|regular| regular.order() > 0)?;
        let grid = Grid { first: grid.index(recurrence.order() - regular.order()), ..grid };

        // The sums of the k-th powers of the roots have the generating function Q*/Q, where Q* has
        // the entries (d - j) Q[j]. Their shortest recurrence has each root once.
        let order = regular.order();
        let denominator = regular.denominator();
        let numerator = Vec::from_iter((0..order).map(|j| denominator[j].clone() * (order - j).into()));
        let sums = Recurrence::from_generating_function(&numerator, &denominator).ok()?;
        let distinct = guess(&Vec::from_iter(sums.iter().take(2 * order + 2))).ok()?.recurrence;
        let sums = Recurrence::of(sums.first_terms(), distinct.coefficients().to_vec());
        let polynomial = sums.characteristic_polynomial();
        let estimate = dominant_root(&Vec::from_iter(polynomial.iter().map(Rational::to_f64)))?;

        // In those sums, each root's weight is its multiplicity.
        let rough = refined(&polynomial, estimate, PRECISION)?;
        let multiplicity = leading_weight(&sums, &rough, 1)?.round() as usize;
        if !(1..=order).contains(&multiplicity) {
            return None;
        }
        let root = refined(&polynomial, estimate, 2 * PRECISION)?;
        let weight = leading_weight(&regular, &root, multiplicity)?;
        let is_stable = (leading_weight(&regular, &rough, multiplicity)? / weight - 1.0).abs() < 1e-9;
        let degree = multiplicity - 1;
        let weight = weight / (grid.step as f64).powi(degree as i32);
        (is_stable && weight.is_normal()).then_some(Self { weight, degree, base: root.to_f64(), grid })
    }

    /// The same growth with the exponent n / step, unless that takes the weight far from 1.
    pub(crate) fn with_plain_exponent(self) -> Self {
        let first = self.grid.first.rem_euclid(self.grid.step);
        let scale = self.base.powf(((first - self.grid.first) / self.grid.step) as f64);
        if self.grid.first.abs() > 1000 || !(1e-9..1e9).contains(&scale.abs()) {
            return self;
        }
        Self { weight: self.weight * scale, grid: Grid { first, ..self.grid }, ..self }
    }
}

/// The C in the summand C n^(m-1) root^n, for a root of multiplicity m.
fn leading_weight(recurrence: &Recurrence<Rational>, root: &Rational, multiplicity: usize) -> Option<f64> {
    // a(n) is the sum of the residues of z^n N(z) / f(z), where f is the characteristic polynomial and
    // N the reversed numerator of the generating function. So C = m N(root) / (f^(m)(root) root^(m-1)).
    let (mut numerator, _) = recurrence.generating_function();
    numerator.reverse();
    let (top_scale, top) = over_common_denominator(&numerator);
    let (bottom_scale, characteristic) = over_common_denominator(&recurrence.characteristic_polynomial());
    let mut bottom = (0..multiplicity).fold(characteristic, |polynomial, _| derivative(&polynomial));
    bottom.splice(..0, vec![IBig::ZERO; multiplicity - 1]);
    // Both now have the same degree, so the powers of the root's denominator cancel.
    let dividend = cleared_value(&top, root) * bottom_scale * multiplicity;
    let divisor = cleared_value(&bottom, root) * top_scale;
    (!divisor.is_zero()).then(|| Rational::fraction(dividend, divisor).to_f64())
}

/// A simple root to this many bits after the point, by Newton's method from a close estimate.
fn refined(polynomial: &[Rational], estimate: f64, bits: usize) -> Option<Rational> {
    let (_, function) = over_common_denominator(polynomial);
    let slope = derivative(&function);
    let unit = IBig::ONE << bits;
    let mut root = Rational(RBig::try_from(estimate).ok()?);
    for _ in 0..bits.ilog2() {
        // With the root p/q, the next is (p - F/S) / q for the cleared values F and S.
        let slope = Some(cleared_value(&slope, &root)).filter(|slope| !slope.is_zero())?;
        let next = (root.numerator() * &slope - cleared_value(&function, &root)) * &unit / (slope * root.denominator());
        let next = Rational::fraction(next, unit.clone());
        if next == root {
            break;
        }
        root = next;
    }
    Some(root)
}

/// The value at p/q times q^degree, which is an integer.
fn cleared_value(polynomial: &[IBig], x: &Rational) -> IBig {
    let mut sum = IBig::ZERO;
    let mut power = IBig::ONE;
    for c in polynomial.iter().rev() {
        sum = sum * x.numerator() + c * &power;
        power *= x.denominator();
    }
    sum
}

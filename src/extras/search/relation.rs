//! Recurrences with small integer coefficients, which are offered in thousands and so are weighed
//! before they are built.

use super::evidence::{Scale, digits, integer_bits};
use super::images::with_images;
use crate::extras::algebra::polynomial::value_at;
use crate::extras::exact::small::signed;
use crate::extras::exact::{IBig, Rational, UBig};
use crate::extras::rule::{Rule, Term, from_integer};
use crate::modint::zero;
use crate::mulmod::linear::add_scaled;
use crate::{ModInt64, Ring, berlekamp_massey_quadratic};
use dashu_int::ops::{Gcd, UnsignedAbs};

/// A rule for integers must make this many more of them.
const INTEGERS_AHEAD: usize = 24;

/// Chance rules that divide by a polynomial hardly ever make integers. So one that does is excused this
/// share of its bits and so many more, but at most so many for each bit that it divided the given terms by.
const DIVIDING_SHARE: f64 = 0.5;
const DIVIDING_BITS: f64 = 5.0;
const DIVISION_WORTH: f64 = 2.0;

/// The bits that it takes to write a factor that all the polynomials share, beyond its coefficients.
const SHARED_FACTOR: f64 = 10.0;

/// The bits that it takes to mark each term of an irregular start.
const IRREGULAR: f64 = 0.5;

/// P0(n) b(n) + ... + Pr(n) b(n-r) = 0 for n >= `start`. Here b is the sequence after each of
/// `differences`, and is zero before index 0.
#[derive(Clone, Debug)]
pub(super) struct Relation {
    /// Each k multiplies the generating function by 1 - x^k.
    pub(super) differences: Vec<usize>,
    /// P0 to Pr, each constant first.
    pub(super) polynomials: Vec<Vec<i64>>,
    pub(super) start: usize,
    /// The same coefficients in the basis where they were found to be small.
    pub(super) vector: Vec<i64>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Continuation {
    Fractions,
    Integers,
    /// Integers that come from dividing by a polynomial of the relation's full degree.
    Quotients,
}

/// The bits that it takes to write this many factors 1 - x.
pub(super) fn ones_bits(count: usize) -> f64 {
    2.5 * digits(count as f64)
}

/// The bits that it takes to write the factors 1 - x^k, each by its distance from the one before.
fn differences_bits(differences: &[usize]) -> f64 {
    let ones = differences.iter().filter(|&&k| k == 1).count();
    let mut bits = ones_bits(ones);
    let mut previous = 1;
    for &k in &differences[ones..] {
        bits += 3.0 + 0.5 * digits((k - previous) as f64);
        previous = k;
    }
    bits
}

/// Multiplies a series by 1 - x^k, and keeps its length.
pub(super) fn take_difference<T: Clone + std::ops::Sub<Output = T>>(series: &mut [T], k: usize) {
    for n in (k..series.len()).rev() {
        series[n] = series[n].clone() - series[n - k].clone();
    }
}

/// P0(n) a(n) + ... + Pr(n) a(n-r), without the terms that are not among `terms`.
fn left_side<T: Ring>(polynomials: &[Vec<T>], terms: &[T], n: usize) -> T {
    let index = T::from(n as u64);
    let product = |(lag, p): (usize, &Vec<T>)| Some(value_at(p, &index) * terms.get(n.checked_sub(lag)?)?.clone());
    polynomials.iter().enumerate().filter_map(product).fold(zero(), |sum, product| sum + product)
}

impl Relation {
    /// The polynomials of the same relation between the terms themselves.
    fn expanded<T: Term>(&self) -> Vec<Vec<T>> {
        let mut polynomials: Vec<Vec<T>> =
            self.polynomials.iter().map(|p| p.iter().map(|&c| from_integer(&c.into())).collect()).collect();
        let width = polynomials[0].len();
        for &k in &self.differences {
            polynomials.resize(polynomials.len() + k, vec![zero(); width]);
            for lag in (k..polynomials.len()).rev() {
                let earlier = polynomials[lag - k].clone();
                add_scaled(&mut polynomials[lag], &earlier, &-T::from(1));
            }
        }
        polynomials
    }

    fn value(p: &[i64], n: usize) -> i128 {
        p.iter().rev().fold(0, |sum, &c| sum * n as i128 + i128::from(c))
    }

    /// Whether the polynomials share a factor, which then divides their values at a far place.
    fn has_shared_factor(&self) -> bool {
        const FAR: usize = 100_003;
        let values = self.polynomials.iter().map(|p| IBig::from(Self::value(p, FAR))).filter(|value| !value.is_zero());
        let shared = values.map(|value| value.unsigned_abs()).reduce(|shared, value| shared.gcd(value));
        shared.is_some_and(|shared| shared > UBig::from(FAR / 5))
    }

    /// The bits that it takes to write the relation down, for `count` given terms.
    pub(super) fn bits(&self, continuation: Continuation, count: usize) -> f64 {
        // One entry only sets the scale of the others.
        let entries = self.vector.iter().map(|&c| integer_bits(c as f64)).sum::<f64>() - integer_bits(1.0);
        let own = if self.polynomials[0].len() == 1 {
            entries
        } else if self.has_shared_factor() {
            entries + SHARED_FACTOR
        } else if continuation == Continuation::Quotients {
            let divisor = |n: usize| (Self::value(&self.polynomials[0], n).abs().max(1) as f64).log2();
            let divided: f64 = (self.start..count).map(divisor).sum();
            entries - (entries * DIVIDING_SHARE + DIVIDING_BITS).min(DIVISION_WORTH * divided)
        } else {
            entries
        };
        differences_bits(&self.differences) + own
    }

    /// The bits of the terms that the relation saves. `differenced` is the sequence b.
    pub(super) fn saving(&self, differenced: &[ModInt64], scale: &Scale) -> f64 {
        let order = self.polynomials.len() - 1 + self.differences.iter().sum::<usize>();
        let after_start = scale.surprise_from(self.start) - IRREGULAR * self.start.saturating_sub(order) as f64;
        // The first terms may be cheaper to write as what the relation leaves of them, which for
        // constant coefficients is the numerator of the generating function.
        let polynomials: Vec<Vec<ModInt64>> =
            self.polynomials.iter().map(|p| p.iter().map(|&c| ModInt64::new(c)).collect()).collect();
        let leftover = |n| scale.size_bits(signed(&left_side(&polynomials, differenced, n)) as f64);
        let numerator: f64 = (0..self.start).map(leftover).sum();
        after_start.max(scale.surprise_from(0) - numerator)
    }

    /// How the relation continues these integers, which are at least its first `start` terms.
    pub(super) fn continuation(&self, first: &[IBig]) -> Continuation {
        if self.polynomials[0][0].abs() == 1 && self.polynomials[0][1..].iter().all(|&c| c == 0) {
            return Continuation::Integers;
        }
        let mut terms = first.to_vec();
        for &k in &self.differences {
            take_difference(&mut terms, k);
        }
        for n in first.len()..first.len() + INTEGERS_AHEAD {
            let value = |p: &Vec<i64>| Self::value(p, n);
            let factor = value(&self.polynomials[0]);
            let rest: IBig = self.polynomials[1..].iter().zip(terms.iter().rev()).map(|(p, b)| b * value(p)).sum();
            if factor == 0 || &rest % factor != 0 {
                return Continuation::Fractions;
            }
            terms.push(-rest / factor);
        }
        // A constant recurrence has multiples with polynomial coefficients, whose integers are no feat.
        let later: Vec<Rational> = terms.drain(first.len()..).map(Rational::from).collect();
        let order = with_images(&later, |images| Some(berlekamp_massey_quadratic(images).len()));
        let is_constant = order.is_some_and(|order| order < INTEGERS_AHEAD / 2);
        if is_constant || self.polynomials[0].last() == Some(&0) {
            Continuation::Integers
        } else {
            Continuation::Quotients
        }
    }

    pub(super) fn rule<T: Term>(&self, terms: &[T]) -> Option<Rule<T>> {
        let polynomials = self.expanded::<T>();
        // A term at a root of P0 is free, so the relation would explain less than it was credited with.
        let is_root = |n: usize| value_at(&polynomials[0], &T::from(n as u64)) == zero();
        if (self.start.max(polynomials.len() - 1)..terms.len() + INTEGERS_AHEAD).any(is_root) {
            return None;
        }
        let start = self.start.max(polynomials.len() - 1);
        let mut terms = terms.to_vec();
        while terms.len() < start {
            extend(&polynomials, &mut terms)?;
        }
        Rule::from_polynomials(&terms, &polynomials, start)
    }
}

/// Appends the next term and returns it, unless P0 has no inverse there.
fn extend<T: Ring>(polynomials: &[Vec<T>], terms: &mut Vec<T>) -> Option<T> {
    let n = terms.len();
    let term = -left_side(polynomials, terms, n) * value_at(&polynomials[0], &T::from(n as u64)).inverse()?;
    terms.push(term.clone());
    Some(term)
}

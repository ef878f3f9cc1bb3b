//! The summands of a formula that are a polynomial times a power.

use super::surd::Surd;
use crate::extras::exact::rational::Rational;

/// Folding the anchor into the weights is tried up to this exponent.
const FOLDED: i128 = 16;

/// w(n) * base^((n - anchor) / stride) where that exponent is whole, and 0 at any other n.
/// An irrational base stands for itself and its conjugate: the summand then adds both.
#[derive(Clone, Debug)]
pub(crate) struct Exponential {
    /// The polynomial w, constant first.
    pub(crate) weights: Vec<Surd>,
    pub(crate) base: Surd,
    pub(crate) anchor: i128,
    pub(crate) stride: i128,
}

impl Exponential {
    pub(crate) fn applies_at(&self, n: i128) -> bool {
        (n - self.anchor) % self.stride == 0
    }

    pub(super) fn value(&self, n: i128) -> Rational {
        if !self.applies_at(n) {
            return 0.into();
        }
        let power = self.base.pow((n - self.anchor) / self.stride);
        let horner = |sum: Rational, weight: &Surd| sum * n.into() + weight.rational_product(&power);
        let half = self.weights.iter().rfold(0.into(), horner);
        if self.base.is_rational() { half } else { half * 2.into() }
    }

    /// The same summand, with a linear map applied to the polynomial w.
    pub(super) fn with_weights(&self, map: impl Fn(&[Rational]) -> Vec<Rational>) -> Self {
        let rationals = map(&Vec::from_iter(self.weights.iter().map(|w| w.rational.clone())));
        let radicals = map(&Vec::from_iter(self.weights.iter().map(|w| w.radical.clone())));
        let weights = rationals.into_iter().zip(radicals).map(|(a, b)| self.base.sibling(a, b)).collect();
        Self { weights, ..self.clone() }
    }

    /// Every rational number that is written in this summand.
    pub(super) fn numbers(&self) -> impl Iterator<Item = Rational> {
        let parts = |x: &Surd| [x.rational.clone(), x.radical.clone()];
        self.weights.iter().chain([&self.base]).flat_map(parts).chain([self.base.radicand.clone().into()])
    }

    /// Turns 8 * 2^(n-3) into 2^n, where that is no longer to write.
    pub(super) fn with_plain_exponent(self) -> Self {
        let shift = self.anchor.div_euclid(self.stride);
        if shift.abs() > FOLDED && !self.base.is_minus_one() {
            return self;
        }
        let scale = self.base.pow(-shift);
        let weights = self.weights.iter().map(|w| w.times(&scale)).collect();
        let plain = Self { weights, anchor: self.anchor.rem_euclid(self.stride), ..self.clone() };
        if plain.width() <= self.width() { plain } else { self }
    }

    /// About how many characters the numbers and the anchor take.
    fn width(&self) -> usize {
        let width = |x: Rational| match x.to_string().trim_start_matches('-') {
            "0" | "1" => 0,
            fraction if fraction.contains('/') => fraction.len() + "()*".len(),
            integer => integer.len() + "*".len(),
        };
        let anchor = if self.anchor == 0 { 0 } else { format!("(-{})", self.anchor.abs()).len() };
        anchor + self.numbers().map(width).sum::<usize>()
    }
}

//! Closed forms with quadratic roots and roots of unity, as one expression for each residue of n.
//!
//! The roots of unity give a polynomial for each residue. Every other root must have a power that is
//! rational or quadratic, and gives a polynomial times a power.

use super::exponential::Exponential;
use super::grid::Grid;
use super::regular::regular_part;
use super::roots::{CASES, Family, Roots};
use crate::Recurrence;
use crate::extras::algebra::division::divide;
use crate::extras::algebra::elimination::solve;
use crate::extras::algebra::polynomial::value_at;
use crate::extras::exact::rational::Rational;
use crate::extras::rule::Term;
use crate::modint::gcd;
use crate::mulmod::linear::{add_scaled, dot, scaled};
use crate::mulmod::multiply;
use dashu_int::UBig;
use dashu_int::ops::UnsignedAbs;

/// The highest order, and the most bits in the coefficients, that are worth a formula.
const ORDER: usize = 200;
const BITS: usize = 20_000;
/// The most terms that a formula is made from and tested on, times the order.
const WORK: usize = 200_000;
/// The most bits that the powers may add to all of those terms.
const TERM_BITS: usize = 4_000_000;

/// A formula for a(n), which holds on a grid.
#[derive(Clone, Debug)]
pub(crate) struct Formula {
    /// It starts after any irregular terms.
    pub(crate) grid: Grid,
    /// The expression for n depends only on n modulo this.
    pub(crate) modulus: usize,
    /// The number of positions after which the expressions repeat.
    pub(crate) cases: usize,
    pub(crate) exponentials: Vec<Exponential>,
    /// Polynomials in n, which the positions take in turn.
    polynomials: Vec<Vec<Rational>>,
}

impl Formula {
    /// The formula of a sequence whose terms lie on `grid`, if it has one. It is verified exactly.
    pub(crate) fn find(recurrence: &Recurrence<Rational>, grid: Grid) -> Option<Self> {
        let regular = regular_part(recurrence, ORDER, BITS)?;
        let grid = Grid { first: grid.index(recurrence.order() - regular.order()), ..grid };
        let characteristic = regular.characteristic_polynomial();
        let roots = Roots::of(&characteristic)?;
        // Indices agree modulo m when their positions agree modulo m / gcd(m, step).
        let tells_cases_apart =
            |&m: &usize| (m / gcd(m as u128, grid.step as u128) as usize).is_multiple_of(roots.cases);
        let modulus = (1..=CASES).find(tells_cases_apart)?;

        // Whatever its weights, the formula obeys (x^cycle - 1)^repeats times the families' polynomial.
        // So does the sequence, and they are equal if they agree on as many terms as that order.
        let count = roots.cycle * roots.repeats + roots.family_polynomial.len() - 1;
        let bits_per_term = roots.family_polynomial.iter().map(|c| c.bits() - 1).max().unwrap_or(0);
        let has_powers = roots.families.iter().any(|family| !family.base.is_minus_one());
        let is_slow = count * (regular.order() + roots.repeats * roots.repeats / 4) > WORK;
        if is_slow || (has_powers && count * count * bits_per_term > TERM_BITS) {
            return None;
        }
        let terms = Vec::from_iter(regular.iter().take(count));
        let (of_unity, _) = divide(&characteristic, &roots.family_polynomial);
        let by_position = exponentials(&roots.families, &of_unity, regular.first_terms())?;
        let on_grid = |part: &Exponential| Exponential {
            anchor: grid.index(part.anchor as usize),
            stride: part.stride * grid.step,
            ..part.with_weights(|weights| grid.in_index(weights))
        };
        let exponentials = by_position.iter().map(on_grid).collect();

        let mut formula = Self { grid, modulus, cases: roots.cases, exponentials, polynomials: vec![] };
        let polynomial = |case: usize| {
            let positions = (case..).step_by(roots.cycle).take(roots.repeats);
            let rest = positions.map(|i| terms[i].clone() - formula.exponential_part(i));
            interpolated(rest.collect(), Grid { first: grid.index(case), step: grid.step * roots.cycle as i128 })
        };
        formula.polynomials = (0..roots.cycle).map(polynomial).collect();
        (0..count).all(|i| formula.value(i) == terms[i]).then_some(formula)
    }

    /// The polynomial summand at a position.
    pub(crate) fn polynomial(&self, position: usize) -> &[Rational] {
        &self.polynomials[position % self.polynomials.len()]
    }

    fn exponential_part(&self, position: usize) -> Rational {
        self.exponentials.iter().fold(0.into(), |sum, part| sum + part.value(self.grid.index(position)))
    }

    fn value(&self, position: usize) -> Rational {
        value_at(self.polynomial(position), &self.grid.index(position).into()) + self.exponential_part(position)
    }

    /// The same formula modulo T's modulus, in the smallest numbers.
    ///
    /// There is none if a denominator has no inverse, or if a number is about as long as the
    /// modulus. Such a number is the mark of residues that stand for no small numbers.
    pub(crate) fn reduced<T: Term>(mut self) -> Option<Self> {
        let size = |x: &Rational| x.numerator().unsigned_abs() * x.denominator();
        let smallest = |x: &Rational| match T::from_fraction(x).map(|residue| residue.to_exact()) {
            Some(small) if size(&small) < size(x) => small,
            _ => x.clone(),
        };
        let shrink = |polynomial: &[Rational]| Vec::from_iter(polynomial.iter().map(smallest));
        let largest = (T::whole_modulus() / 100u8).clamp(UBig::from(1000u16), UBig::from(1_000_000_000_000u64));
        let is_short = |x: &Rational| x.numerator().unsigned_abs() <= largest && *x.denominator() <= largest;
        let is_readable = |x: Rational| T::from_fraction(&x).is_some() && is_short(&x);

        self.polynomials = self.polynomials.iter().map(|polynomial| shrink(polynomial)).collect();
        self.exponentials = self.exponentials.iter().map(|part| part.with_weights(shrink)).collect();
        let numbers = self.exponentials.iter().flat_map(Exponential::numbers);
        let is_readable = numbers.chain(self.polynomials.concat()).all(is_readable);
        is_readable.then_some(self)
    }

    /// The same formula, with n alone as an exponent wherever that is no longer to write.
    pub(crate) fn with_plain_exponents(self) -> Self {
        Self { exponentials: self.exponentials.into_iter().map(Exponential::with_plain_exponent).collect(), ..self }
    }
}

/// The families' summands in the position, largest base first. `of_unity` has all the other roots.
fn exponentials(families: &[Family], of_unity: &[Rational], terms: &[Rational]) -> Option<Vec<Exponential>> {
    let mut parts = vec![];
    for Family { base, stride, multiplicity } in families {
        let weights = vec![base.sibling(0.into(), 0.into()); *multiplicity];
        let stride = *stride as i128;
        parts.extend((0..stride).map(|anchor| Exponential {
            weights: weights.clone(),
            base: base.clone(),
            anchor,
            stride,
        }));
    }
    parts.sort_by(|a, b| b.base.rational.cmp(&a.base.rational));

    // Each unknown has a sequence: its summand, with that unknown 1 and the others 0.
    // Applying `of_unity` as a recurrence to these and to the terms removes the polynomial summands.
    let filtered = |values: &[Rational]| Vec::from_iter(values.windows(of_unity.len()).map(|w| dot(of_unity, w)));
    let mut columns = vec![];
    for part in &parts {
        for unknown in 0..unknowns(&mut part.clone()).len() {
            let mut unit = part.clone();
            *unknowns(&mut unit)[unknown] = 1.into();
            columns.push(filtered(&Vec::from_iter((0..terms.len() as i128).map(|i| unit.value(i)))));
        }
    }
    let row = |i: usize| Vec::from_iter(columns.iter().map(|column| column[i].clone()));
    let solution = solve(columns.len(), filtered(terms).into_iter().enumerate().map(|(i, value)| (row(i), value)))?;
    for (unknown, value) in parts.iter_mut().flat_map(unknowns).zip(solution) {
        *unknown = value;
    }
    Some(parts)
}

/// The rational numbers that make up a summand's weights.
fn unknowns(part: &mut Exponential) -> Vec<&mut Rational> {
    let each = if part.base.is_rational() { 1 } else { 2 };
    part.weights.iter_mut().flat_map(|w| [&mut w.rational, &mut w.radical].into_iter().take(each)).collect()
}

/// The polynomial that takes these values on a grid, by Newton's forward differences.
fn interpolated(mut differences: Vec<Rational>, grid: Grid) -> Vec<Rational> {
    let mut polynomial = vec![Rational::from(0); differences.len()];
    // The binomial coefficient C(position, k), as a polynomial in the index.
    let mut binomial = vec![Rational::from(1)];
    for k in 0..polynomial.len() {
        add_scaled(&mut polynomial, &binomial, &differences[0]);
        differences = differences.windows(2).map(|pair| pair[1].clone() - pair[0].clone()).collect();
        let raised = multiply(&binomial, &[Rational::from(-grid.index(k)), 1.into()], 0..k + 2);
        binomial = scaled(&raised, Rational::fraction(1, grid.step * (k as i128 + 1)));
    }
    polynomial
}

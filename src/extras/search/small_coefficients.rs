//! Recurrences with small integer coefficients, from too few equations to determine them.
//!
//! The integer solutions of the equations form a lattice, in which a true rule is an unusually short
//! vector. The idea is Kauers and Koutschan's, in "Guessing with Little Data".

use super::Options;
use super::lattice::Lattice;
use super::relation::{Relation, take_difference};
use crate::extras::exact::small::signed;
use crate::{ModInt64, Ring};

/// The most unknowns in one lattice, and the highest degree.
const UNKNOWNS: usize = 32;
const DEGREE: usize = 4;

/// The largest coefficients that are looked for.
const LARGEST: f64 = 4e6;

/// The arithmetic operations that all the lattices may take together.
const WORK: usize = 70_000_000;

/// Up to this many of the shortest vectors are added and subtracted in every way, and so many of the
/// results are offered.
const COMBINED: usize = 6;
const OFFERED: usize = 16;

/// The variable in whose powers a coefficient is written. A true rule tends to be short in one of them.
#[derive(Clone, Copy)]
enum Variable {
    Index,
    /// The index of the coefficient's own term, as a differential equation has it, plus this.
    OwnIndex(i64),
}

impl Variable {
    /// The variable less n, in the coefficient of a(n - lag).
    fn shift(self, lag: usize) -> i64 {
        match self {
            Self::Index => 0,
            Self::OwnIndex(offset) => offset - lag as i64,
        }
    }

    /// The coefficient of a(n - lag) in powers of n. Each pass of Horner's rule settles one entry.
    fn expand(self, lag: usize, weights: &[i64]) -> Vec<i64> {
        let mut p = weights.to_vec();
        for settled in 0..p.len() {
            for e in (settled..p.len() - 1).rev() {
                p[e] += p[e + 1] * self.shift(lag);
            }
        }
        p
    }
}

#[derive(Clone, Copy)]
struct Shape {
    order: usize,
    degree: usize,
    /// The relation is between these differences of the terms. They take out a factor of the
    /// denominator that would make the coefficients large.
    differences: &'static [usize],
    variable: Variable,
}

/// A short vector's share in the next term, which is `-rest / factor`.
#[derive(Clone, Copy, Default)]
struct Next {
    factor: i128,
    rest: i128,
}

impl Shape {
    fn unknowns(&self) -> usize {
        (self.order + 1) * (self.degree + 1)
    }

    /// The equation at index n, with zeros before the first term and a one after the last.
    fn row(&self, series: &[ModInt64], n: usize) -> Vec<ModInt64> {
        let mut row = Vec::with_capacity(self.unknowns());
        for lag in 0..=self.order {
            let mut entry = match n.checked_sub(lag) {
                Some(i) => series.get(i).copied().unwrap_or(ModInt64::from(1)),
                None => ModInt64::from(0),
            };
            for _ in 0..=self.degree {
                row.push(entry);
                entry *= ModInt64::new(n as i64 + self.variable.shift(lag));
            }
        }
        row
    }

    /// Whether a vector needs this shape, and not just a smaller one.
    fn is_filled_by(&self, vector: &[i64]) -> bool {
        let width = self.degree + 1;
        let is_used = |p: &[i64]| p.iter().any(|&c| c != 0);
        is_used(&vector[..width])
            && is_used(&vector[self.order * width..])
            && vector.chunks(width).any(|p| p[self.degree] != 0)
    }

    fn relation(&self, vector: Vec<i64>, start: usize) -> Relation {
        let parts = vector.chunks(self.degree + 1).enumerate();
        let polynomials = parts.map(|(lag, weights)| self.variable.expand(lag, weights)).collect();
        Relation { differences: self.differences.to_vec(), polynomials, start, vector }
    }

    /// The shortest sums of basis vectors. Among integers, only those that make one more are of use,
    /// and that test is so cheap and so selective that many sums can be tried.
    fn short_vectors(&self, lattice: &Lattice, next_row: Option<&[i128]>) -> Vec<Vec<i64>> {
        let basis: Vec<Vec<i64>> = lattice.vectors().take(if next_row.is_some() { COMBINED } else { 3 }).collect();
        let mut sums = vec![Next::default()];
        for vector in &basis {
            let mut products = vector.iter().zip(next_row.unwrap_or(&[])).map(|(&entry, x)| i128::from(entry) * x);
            let factor = products.by_ref().take(self.degree + 1).sum();
            let next = Next { factor, rest: products.sum() };
            // Digit i of a sum's position, in base 3, says whether vector i is left out, added or taken away.
            let count = sums.len();
            for sign in [1, -1] {
                for i in 0..count {
                    sums.push(Next {
                        factor: sums[i].factor + sign * next.factor,
                        rest: sums[i].rest + sign * next.rest,
                    });
                }
            }
        }
        let mut vectors = vec![];
        // A sum whose last vector is taken away is the negative of another.
        let positions = (0..basis.len() as u32).flat_map(|last| 3usize.pow(last)..2 * 3usize.pow(last));
        for position in positions {
            let Next { factor, rest } = sums[position];
            let is_useless = if self.degree == 0 { factor.abs() != 1 } else { rest.checked_rem(factor) != Some(0) };
            if next_row.is_some() && is_useless {
                continue;
            }
            let mut sum = vec![0; self.unknowns()];
            for (i, vector) in basis.iter().enumerate() {
                let sign = [0, 1, -1][position / 3usize.pow(i as u32) % 3];
                for (total, entry) in sum.iter_mut().zip(vector) {
                    *total += sign * entry;
                }
            }
            if self.is_filled_by(&sum) && sum.iter().all(|entry| entry.abs() < 10 * LARGEST as i64) {
                vectors.push(sum);
            }
        }
        vectors.sort_by_cached_key(|vector| vector.iter().map(|entry| entry.abs()).sum::<i64>());
        vectors.truncate(if self.degree == 0 { 2 } else { OFFERED });
        vectors
    }
}

/// The shapes that `count` terms could show, from few unknowns to many.
fn shapes(count: usize, options: &Options) -> Vec<Shape> {
    let mut shapes = vec![];
    for differences in [&[][..], &[1], &[1, 1], &[1, 1, 1], &[1, 1, 1, 1], &[2], &[1, 2]] {
        for order in 1..count.saturating_sub(differences.len() + 1) {
            shapes.push(Shape { order, degree: 0, differences, variable: Variable::Index });
        }
    }
    for order in 1..=options.max_order.min(count / 2 + 1) {
        for degree in 1..=options.max_degree.min(DEGREE) {
            for variable in [Variable::Index, Variable::OwnIndex(0), Variable::OwnIndex(1)] {
                shapes.push(Shape { order, degree, differences: &[], variable });
            }
            shapes.push(Shape { order, degree, differences: &[1], variable: Variable::OwnIndex(0) });
        }
    }
    shapes.retain(|shape| shape.unknowns() <= UNKNOWNS.min(count + 8));
    shapes.sort_by_key(|shape| shape.unknowns() + 2 * shape.differences.len());
    shapes
}

/// Imposes the equations from the last one back, so that each start gets its offers on the way.
pub(super) fn offer_all(
    terms: &[ModInt64],
    are_integers: bool,
    options: &Options,
    offer: &mut impl FnMut(Relation, &[ModInt64]),
) {
    let longest = LARGEST.min(ModInt64::modulus() as f64 / 8.0);
    let mut work = 0;
    for shape in shapes(terms.len(), options) {
        let mut series = terms.to_vec();
        for &k in shape.differences {
            take_difference(&mut series, k);
        }
        let next_row: Vec<i128> = shape.row(&series, terms.len()).iter().map(signed).collect();
        let is_exact = are_integers && next_row.iter().all(|x| x.unsigned_abs() < ModInt64::modulus() / 100);
        let latest_start = shape.order + shape.differences.iter().sum::<usize>() + 1 + terms.len() / 6;
        let mut lattice = Lattice::new(shape.unknowns(), longest);
        for start in (1..terms.len()).rev() {
            lattice.impose(&shape.row(&series, start));
            if work + lattice.work > WORK {
                return;
            }
            if lattice.is_empty() {
                break;
            }
            if start <= latest_start && terms.len() - start > shape.unknowns() / 4 {
                lattice.work += 20 * 3usize.pow(COMBINED as u32);
                for vector in shape.short_vectors(&lattice, is_exact.then_some(&next_row)) {
                    offer(shape.relation(vector, start), &series);
                    lattice.work += 1000 + 10 * start * shape.unknowns();
                }
            }
        }
        work += lattice.work;
    }
}

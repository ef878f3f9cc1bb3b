//! The short integer vectors that satisfy a growing list of congruences, by the lattice reduction of
//! Lenstra, Lenstra and Lovasz.
//!
//! Vectors that are too long to be of use are dropped, so the rest fit floating-point numbers.
//! Rounding can only make a basis less short: the vectors themselves stay exact integers.

use crate::extras::exact::small::signed;
use crate::{ModInt64, Ring};

/// A congruence gains weight by this factor at a time, so that each reduction stays well conditioned.
const FEED: f64 = 16384.0;

/// Two neighbours swap if that shrinks the first one's squared height below this share.
const LOVASZ: f64 = 0.95;

/// No entry may grow past this, or a float would no longer hold it exactly.
const EXACT: f64 = 1e15;

struct Vector {
    entries: Vec<f64>,
    /// Its left side in the congruence that is being imposed.
    excess: i128,
}

pub(super) struct Lattice {
    basis: Vec<Vector>,
    /// Only vectors up to about this length are kept.
    longest: f64,
    /// The arithmetic operations so far, roughly.
    pub(super) work: usize,
}

/// The Gram-Schmidt form of a basis.
struct Triangle {
    /// The squared distance of each vector from the span of the earlier ones.
    heights: Vec<f64>,
    /// `shares[i][j]` is the multiple of orthogonal vector j in basis vector i, for j < i.
    shares: Vec<Vec<f64>>,
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(x, y)| x * y).sum()
}

fn subtract(a: &mut [f64], b: &[f64], times: f64) {
    for (x, y) in a.iter_mut().zip(b) {
        *x -= times * y;
    }
}

impl Triangle {
    /// Each vector has its excess, times `weight`, as one more entry.
    fn of(basis: &[Vector], weight: f64) -> Self {
        let mut orthogonal: Vec<Vec<f64>> = vec![];
        let mut triangle = Self { heights: vec![], shares: vec![] };
        for vector in basis {
            let mut rest = [&vector.entries[..], &[vector.excess as f64 * weight]].concat();
            let mut shares = vec![0.0; basis.len()];
            for (j, earlier) in orthogonal.iter().enumerate() {
                shares[j] = dot(&rest, earlier) / triangle.heights[j];
                subtract(&mut rest, earlier, shares[j]);
            }
            triangle.heights.push(dot(&rest, &rest));
            triangle.shares.push(shares);
            orthogonal.push(rest);
        }
        triangle
    }

    /// The squared height that vector k would have one place earlier.
    fn height_if_swapped(&self, k: usize) -> f64 {
        self.heights[k] + self.shares[k][k - 1] * self.shares[k][k - 1] * self.heights[k - 1]
    }

    /// Follows a swap of vectors k - 1 and k.
    fn swap(&mut self, k: usize) {
        let old_share = self.shares[k][k - 1];
        let height = self.height_if_swapped(k);
        let new_share = old_share * self.heights[k - 1] / height;
        self.heights[k] *= self.heights[k - 1] / height;
        self.heights[k - 1] = height;
        self.shares.swap(k - 1, k);
        self.shares[k][k - 1] = new_share;
        for later in &mut self.shares[k + 1..] {
            let second = later[k];
            later[k] = later[k - 1] - old_share * second;
            later[k - 1] = second + new_share * later[k];
        }
    }
}

impl Lattice {
    /// All the integer vectors with this many entries.
    pub(super) fn new(size: usize, longest: f64) -> Self {
        let unit = |i| Vector { entries: (0..size).map(|j| f64::from(i == j)).collect(), excess: 0 };
        Self { basis: (0..size).map(unit).collect(), longest, work: 0 }
    }

    /// A reduced basis, whose first vectors are about the shortest.
    pub(super) fn vectors(&self) -> impl Iterator<Item = Vec<i64>> {
        self.basis.iter().map(|vector| vector.entries.iter().map(|&entry| entry as i64).collect())
    }

    pub(super) fn is_empty(&self) -> bool {
        self.basis.is_empty()
    }

    /// Keeps the vectors x with `row . x = 0`.
    pub(super) fn impose(&mut self, row: &[ModInt64]) {
        for vector in &mut self.basis {
            let products = vector.entries.iter().zip(row).map(|(&entry, &x)| ModInt64::new(entry as i64) * x);
            vector.excess = signed(&products.fold(ModInt64::from(0), |sum, product| sum + product));
        }
        let mut largest = self.basis.iter().map(|vector| vector.excess.abs()).max().unwrap_or(0) as f64;
        if largest * self.longest > ModInt64::modulus() as f64 {
            // A short combination may reach a multiple of the modulus, which this vector takes away.
            self.basis.push(Vector { entries: vec![0.0; row.len()], excess: ModInt64::modulus() as i128 });
            largest = ModInt64::modulus() as f64;
        }
        // As the weight grows, vectors with an excess become long, move to the end, and are dropped.
        let mut weight = 1.0 / largest;
        while self.basis.iter().any(|vector| vector.excess != 0) {
            weight *= FEED;
            if weight > self.longest * FEED * FEED || self.reduce(weight).is_none() {
                self.basis.retain(|vector| vector.excess == 0 && vector.entries.iter().all(|x| x.abs() < EXACT));
            }
        }
    }

    /// Takes the nearest multiple of vector j from vector k. Fails if an entry would not stay exact.
    fn shorten(&mut self, triangle: &mut Triangle, k: usize, j: usize) -> Option<()> {
        if triangle.shares[k][j].abs() <= 0.51 {
            return Some(());
        }
        let times = triangle.shares[k][j].round();
        let (earlier, later) = self.basis.split_at_mut(k);
        let excess = later[0].excess.checked_sub(earlier[j].excess.checked_mul(times as i128)?)?;
        later[0].excess = excess;
        subtract(&mut later[0].entries, &earlier[j].entries, times);
        let (earlier_shares, later_shares) = triangle.shares.split_at_mut(k);
        subtract(&mut later_shares[0][..j], &earlier_shares[j], times);
        later_shares[0][j] -= times;
        self.work += later[0].entries.len() + j + 20;
        later[0].entries.iter().all(|x| x.abs() < EXACT).then_some(())
    }

    fn reduce(&mut self, weight: f64) -> Option<()> {
        let mut triangle = Triangle::of(&self.basis, weight);
        let size = self.basis.len();
        self.work += size * size * (self.basis[0].entries.len() + 20);
        let mut k = 1;
        while k < size {
            for j in (0..k).rev() {
                self.shorten(&mut triangle, k, j)?;
            }
            self.work += size + 20;
            if triangle.height_if_swapped(k) < LOVASZ * triangle.heights[k - 1] {
                self.basis.swap(k - 1, k);
                triangle.swap(k);
                k = (k - 1).max(1);
            } else {
                k += 1;
            }
        }
        // Any vector that needs the last one of the basis is at least as long as its height.
        while triangle.heights.pop().is_some_and(|height| height > self.longest * self.longest) {
            self.basis.pop();
        }
        Some(())
    }
}

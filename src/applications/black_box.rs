//! Wiedemann's method: the terms u . A^i v obey the matrix's minimal polynomial.

use crate::numbers::elimination::{eliminate, solve, unit_basis};
use crate::numbers::lazy::{add_scaled, dot};
use crate::numbers::linear::scaled;
use crate::numbers::{Ring, fits_word, inverse, is_field, zero};
use crate::polynomials::{PolyModulus, multiply};
use crate::{Error, berlekamp_massey};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

/// The largest size at which elimination takes over when the randomised method cannot answer.
const DENSE: usize = 2000;

type Step<'a, T> = Box<dyn Fn(&[T]) -> Vec<T> + 'a>;

/// A square matrix A that is known only by the step from v to A v.
///
/// Each operation takes a few steps for each row, and O(n^2) more. The choices are random, but the
/// answers are verified. All but [`power`](Self::power) need a prime modulus.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// let fibonacci = linrec::BlackBox::new(2, |v: &[Mint]| vec![v[1], v[0] + v[1]]);
/// assert_eq!(fibonacci.power(&[0, 1].map(Mint::new), 10), [55, 89].map(Mint::new));
/// assert_eq!(fibonacci.determinant()?, Mint::new(-1));
/// # Ok::<(), linrec::Error>(())
/// ```
pub struct BlackBox<'a, T> {
    size: usize,
    step: Step<'a, T>,
    seed: u64,
}

fn random_seed() -> u64 {
    rand::random()
}

fn generator(seed: u64) -> impl FnMut() -> u64 {
    let mut rng = StdRng::seed_from_u64(seed);
    move || rng.random()
}

fn power_of_x<T: Ring>(coefficients: &[T], k: u64) -> Vec<T> {
    PolyModulus::new(coefficients).power_of_x(&k.to_string())
}

/// A sparse step that divides once a row. Its sums stay below 2 m^2.
fn lazy_step<T: Ring>(size: usize, entries: &[(usize, usize, T)]) -> impl Fn(&[T]) -> Vec<T> {
    let square = (T::modulus() as u64).pow(2);
    move |v| {
        let mut sums = vec![0; size];
        for (row, column, x) in entries {
            let sum: u64 = sums[*row] + x.residue() * v[*column].residue();
            sums[*row] = sum.min(sum.wrapping_sub(square));
        }
        sums.into_iter().map(T::from).collect()
    }
}

fn is_zero<T: Ring>(v: &[T]) -> bool {
    v.iter().all(|x| *x == zero())
}

/// `f` times the characteristic polynomial of the terms u . step^i(v).
fn grown<T: Ring>(f: &[T], step: impl Fn(&[T]) -> Vec<T>, u: &[T], v: Vec<T>) -> Vec<T> {
    let vectors = std::iter::successors(Some(v), |v| Some(step(v)));
    let coefficients = berlekamp_massey(&Vec::from_iter(vectors.take(2 * u.len()).map(|v| dot(u, &v))));
    let g = Vec::from_iter(coefficients.into_iter().rev().map(T::neg).chain([T::from(1)]));
    multiply(f, &g, 0..f.len() + g.len() - 1)
}

impl<'a, T: Ring + 'a> BlackBox<'a, T> {
    /// `step` must be linear, and return `size` values. Keep a constant in a state of its own.
    pub fn new(size: usize, step: impl Fn(&[T]) -> Vec<T> + 'a) -> Self {
        assert!(step(&vec![zero(); size]) == vec![zero(); size], "the step must be linear and keep the size");
        Self { size, step: Box::new(step), seed: random_seed() }
    }

    /// Takes (row, column, value) entries. Repeated ones add up.
    pub fn sparse(size: usize, entries: &'a [(usize, usize, T)]) -> Self {
        assert!(entries.iter().all(|entry| entry.0.max(entry.1) < size), "an entry is outside the matrix");
        // library only
        if fits_word::<T>() {
            return Self::new(size, lazy_step(size, entries));
        }
        Self::new(size, move |v| {
            let mut out = vec![zero(); size];
            entries.iter().for_each(|(row, column, x)| out[*row] += x.clone() * v[*column].clone());
            out
        })
    }

    /// Fixes the random choices.
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    fn random_vectors(&self) -> impl FnMut() -> Vec<T> {
        let (mut random, size) = (generator(self.seed), self.size);
        move || (0..size).map(|_| T::from(random())).collect()
    }

    /// f(A) v for each polynomial. None is longer than the first.
    fn evaluate<const N: usize>(&self, polynomials: [&[T]; N], v: &[T]) -> [Vec<T>; N] {
        let (mut sums, mut v) = ([0; N].map(|_| vec![zero(); self.size]), v.to_vec());
        for i in 0..polynomials[0].len() {
            for (sum, f) in sums.iter_mut().zip(polynomials) {
                f.get(i).into_iter().for_each(|c| add_scaled(&mut *sum, &v, c));
            }
            v = (self.step)(&v);
        }
        sums
    }

    /// Finds an f with f(A) v = 0, and returns it with g(A) v for g = `wanted(f)`.
    fn annihilate(&self, v: &[T], wanted: impl Fn(&[T]) -> Vec<T>) -> (Vec<T>, Vec<T>) {
        assert_eq!(v.len(), self.size, "the vector must have the matrix's size");
        let (mut f, mut rest, mut random) = (vec![T::from(1)], v.to_vec(), self.random_vectors());
        // An unlucky projection misses a factor. That leaves a rest, in which the next one finds it.
        for _ in 0..100 {
            f = grown(&f, &self.step, &random(), rest);
            let [left, answer] = self.evaluate([&f, &wanted(&f)], v);
            if is_zero(&left) {
                return (f, answer);
            }
            rest = left;
        }
        panic!("the step must be linear")
    }

    /// A^k v.
    ///
    /// Panics unless `v` has the matrix's size.
    pub fn power(&self, v: &[T], k: u64) -> Vec<T> {
        let coefficients = |f: &[T]| Vec::from_iter(f.iter().rev().skip(1).cloned().map(T::neg));
        self.annihilate(v, |f| power_of_x(&coefficients(f), k)).1
    }

    /// The minimal polynomial, constant first.
    ///
    /// Below degree n, random vectors test it until the chance of a missed factor is below 2^-64.
    pub fn minimal_polynomial(&self) -> Result<Vec<T>, Error> {
        is_field::<T>().then_some(()).ok_or(Error::NotPrime)?; // library only
        let (mut f, mut random, mut odds) = (vec![T::from(1)], self.random_vectors(), 1.0);
        while f.len() <= self.size && odds < 1e24 {
            let [rest] = self.evaluate([&f], &random());
            odds *= T::modulus().max(2) as f64;
            if !is_zero(&rest) {
                (f, odds) = (grown(&f, &self.step, &random(), rest), 1.0);
            }
        }
        Ok(f)
    }

    /// The columns, for elimination.
    fn columns(&self) -> Result<Vec<Vec<T>>, Error> {
        let column = |i| (self.step)(&Vec::from_iter((0..self.size).map(|j| T::from((i == j) as u64))));
        (self.size <= DENSE).then(|| (0..self.size).map(column).collect()).ok_or(Error::Inconclusive)
    }

    /// The determinant.
    ///
    /// A field much smaller than n^2 may need elimination, which is refused above size 2000.
    pub fn determinant(&self) -> Result<T, Error> {
        is_field::<T>().then_some(()).ok_or(Error::NotPrime)?; // library only
        let mut random = self.random_vectors();
        for _ in 0..5 {
            // Scaling the columns at random makes the minimal polynomial the characteristic one.
            let scales = Vec::from_iter(random().into_iter().map(|x| if x == zero() { T::from(1) } else { x }));
            let step =
                |v: &[T]| (self.step)(&Vec::from_iter(v.iter().zip(&scales).map(|(x, y)| x.clone() * y.clone())));
            let f = grown(&[T::from(1)], step, &random(), random());
            if f[0] == zero() || f.len() > self.size {
                return Ok(f[0].clone() * inverse(&scales.into_iter().map(T::neg).fold(T::from(1), T::mul)));
            }
        }
        let (columns, mut basis) = (self.columns()?, unit_basis(self.size));
        Ok(columns.iter().map(|column| eliminate(&mut basis, column)).fold(T::from(1), T::mul))
    }

    /// An x with A x = b.
    ///
    /// A singular matrix may need elimination, which is refused above size 2000.
    /// Panics unless `b` has the matrix's size.
    pub fn solve(&self, b: &[T]) -> Result<Vec<T>, Error> {
        is_field::<T>().then_some(()).ok_or(Error::NotPrime)?; // library only
        let (f, x) = self.annihilate(b, |f| f[1..].to_vec());
        if f[0] != zero() {
            return Ok(scaled(&x, -inverse(&f[0])));
        }
        let columns = self.columns()?;
        let equation = |i: usize| (columns.iter().map(|column| column[i].clone()).collect(), b[i].clone());
        solve(self.size, (0..self.size).map(equation)).ok_or(Error::NoSolution)
    }
}

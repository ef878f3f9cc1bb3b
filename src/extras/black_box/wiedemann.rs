//! Wiedemann's method: the terms u . A^i v obey the matrix's minimal polynomial.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::field::require_field;
use super::powers::Powers;
use super::sparse::SparseRows;
use crate::extras::algebra::elimination::solve;
use crate::extras::matrix::dense::{Matrix, coefficients_of};
use crate::modint::{Ring, inverse, modulus_of, zero};
use crate::mulmod::linear::{add_scaled, dot_rows, scaled};
use crate::{Error, PolyModulus, berlekamp_massey, convolve};
use std::hash::{BuildHasher, Hasher};

/// The largest size at which elimination takes over when the randomised method cannot answer.
const DENSE: usize = 2000;

type Step<'a, T> = Box<dyn Fn(&[T]) -> Vec<T> + 'a>;

/// A square matrix A that is known only by the step from v to A v.
///
/// Each operation takes a few steps for each row, and O(n^2) more. The choices are random, but the
/// answers are verified. All but [`power`](Self::power) and [`powers`](Self::powers) need a prime modulus.
///
/// With e entries, a determinant takes about 2ne multiplications and a solution 3ne. If e is a large share of n^2,
/// the steps and the determinant are those of a dense [`Matrix`]. Elimination also wins on a band of half-width w, such as a walk on a grid, where
/// it takes n w^2, once w^2 is below 3e. A singular system, or a field much smaller than n^2, falls
/// back on elimination up to 2000 rows.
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
    entries: Option<&'a [(usize, usize, T)]>,
    seed: u64,
}

fn is_zero<T: Ring>(v: &[T]) -> bool {
    v.iter().all(|x| *x == zero())
}

/// The characteristic polynomial of the terms u . step^i(v), constant first.
fn projected_polynomial<T: Ring>(step: impl Fn(&[T]) -> Vec<T>, u: &[T], v: Vec<T>) -> Vec<T> {
    let vectors = std::iter::successors(Some(v), |v| Some(step(v)));
    let terms: Vec<T> = vectors.take(2 * u.len()).map(|v| dot_rows(u, &v)).collect();
    berlekamp_massey(&terms).into_iter().rev().map(|c| -c).chain([T::from(1)]).collect()
}

/// The matrix with these entries. Repeated ones add up.
fn summed<T: Ring>(size: usize, entries: &[(usize, usize, T)]) -> Matrix<T> {
    let mut matrix = Matrix::zeros(size, size);
    for (row, column, value) in entries {
        matrix[*row][*column] += value.clone();
    }
    matrix
}

impl<'a, T: Ring + 'a> BlackBox<'a, T> {
    /// `step` must be linear, and return `size` values. Keep a constant in a state of its own.
    pub fn new(size: usize, step: impl Fn(&[T]) -> Vec<T> + 'a) -> Self {
        let zeros = vec![zero(); size];
        assert!(step(&zeros) == zeros, "the step must be linear and keep the size");
        let seed = std::collections::hash_map::RandomState::new().build_hasher().finish();
        Self { size, step: Box::new(step), entries: None, seed }
    }

    /// Takes (row, column, value) entries. Repeated ones add up.
    pub fn sparse(size: usize, entries: &'a [(usize, usize, T)]) -> Self {
        assert!(entries.iter().all(|entry| entry.0 < size && entry.1 < size), "an entry is outside the matrix");
        // A whole row is a vectorised sum, which is quicker than fetching a third of its entries.
        let unlisted = if 3 * entries.len() >= size * size {
            let matrix = summed(size, entries);
            Self::new(size, move |v| matrix.apply(v))
        } else {
            let rows = SparseRows::new(size, entries);
            Self::new(size, move |v| rows.times(v))
        };
        Self { entries: Some(entries), ..unlisted }
    }

    /// Fixes the random choices.
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    fn random_vectors(&self) -> impl FnMut() -> Vec<T> {
        let (seed, size) = (self.seed, self.size);
        let mut hasher = std::collections::hash_map::DefaultHasher::new();
        let mut random = move || {
            hasher.write_u64(seed);
            T::from(hasher.finish())
        };
        move || (0..size).map(|_| random()).collect()
    }

    /// f(A) v for each polynomial. None is longer than the first.
    fn evaluate<const N: usize>(&self, polynomials: [&[T]; N], v: &[T]) -> [Vec<T>; N] {
        let mut sums = polynomials.map(|_| vec![zero(); self.size]);
        let mut v = v.to_vec();
        for i in 0..polynomials[0].len() {
            for (sum, f) in sums.iter_mut().zip(polynomials) {
                if let Some(c) = f.get(i) {
                    add_scaled(sum, &v, c);
                }
            }
            v = (self.step)(&v);
        }
        sums
    }

    /// Finds an f with f(A) v = 0, and returns it with g(A) v for g = `wanted(f)`.
    fn annihilate(&self, v: &[T], wanted: impl Fn(&[T]) -> Vec<T>) -> (Vec<T>, Vec<T>) {
        assert_eq!(v.len(), self.size, "the vector must have the matrix's size");
        let mut random = self.random_vectors();
        let mut f = vec![T::from(1)];
        let mut rest = v.to_vec();
        // An unlucky projection misses a factor. That leaves a rest, in which the next one finds it.
        for _ in 0..100 {
            f = convolve(&f, &projected_polynomial(&self.step, &random(), rest));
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
    /// # Panics
    /// Unless `v` has the matrix's size.
    pub fn power(&self, v: &[T], k: u64) -> Vec<T> {
        let (_, answer) = self.annihilate(v, |f| PolyModulus::new(&coefficients_of(f)).power(k));
        answer
    }

    /// Prepares A^k v for many k. It holds about n^2 values, and up to 10^7 more.
    ///
    /// # Panics
    /// Unless `v` has the matrix's size.
    ///
    /// ```
    /// use ac_library::ModInt998244353 as Mint;
    ///
    /// let fibonacci = linrec::BlackBox::new(2, |v: &[Mint]| vec![v[1], v[0] + v[1]]);
    /// let powers = fibonacci.powers(&[0, 1].map(Mint::new));
    /// assert_eq!([powers.nth(10)[0].val(), powers.nth(20)[0].val()], [55, 6765]);
    /// ```
    pub fn powers(&self, v: &[T]) -> Powers<T> {
        let (f, _) = self.annihilate(v, |_| vec![]);
        Powers::new(&self.step, v, &coefficients_of(&f))
    }

    /// The minimal polynomial, constant first.
    ///
    /// Below degree n, random vectors test it until the chance of a missed factor is below 2^-64.
    ///
    /// # Errors
    /// [`Error::NotPrime`] under a composite modulus.
    pub fn minimal_polynomial(&self) -> Result<Vec<T>, Error> {
        require_field::<T>()?;
        let mut random = self.random_vectors();
        let mut f = vec![T::from(1)];
        let mut odds = 1.0;
        while f.len() <= self.size && odds < 1e24 {
            let [rest] = self.evaluate([&f], &random());
            odds *= modulus_of::<T>().max(2) as f64;
            if !is_zero(&rest) {
                f = convolve(&f, &projected_polynomial(&self.step, &random(), rest));
                odds = 1.0;
            }
        }
        Ok(f)
    }

    /// The whole matrix, for elimination.
    fn dense(&self) -> Result<Matrix<T>, Error> {
        match self.entries {
            _ if self.size > DENSE => Err(Error::Inconclusive),
            Some(entries) => Ok(summed(self.size, entries)),
            None => {
                let columns: Vec<Vec<T>> = Matrix::identity(self.size).rows().map(&self.step).collect();
                Ok(Matrix::from_fn(self.size, self.size, |i, j| columns[j][i].clone()))
            }
        }
    }

    fn with_scaled_columns<'s>(&'s self, scales: &'s [T]) -> Step<'s, T> {
        let scale = move |j: usize, x: &T| x.clone() * scales[j].clone();
        if let Some(entries) = self.entries {
            let rows =
                SparseRows::new(self.size, &Vec::from_iter(entries.iter().map(|(i, j, x)| (*i, *j, scale(*j, x)))));
            return Box::new(move |v| rows.times(v));
        }
        Box::new(move |v| (self.step)(&Vec::from_iter(v.iter().enumerate().map(|(j, x)| scale(j, x)))))
    }

    /// The determinant.
    ///
    /// A field much smaller than n^2 may need elimination, which is refused above size 2000.
    ///
    /// # Errors
    /// [`Error::NotPrime`], or [`Error::Inconclusive`] where elimination is refused.
    pub fn determinant(&self) -> Result<T, Error> {
        require_field::<T>()?;
        // Elimination takes about n^3 / 2 vectorised products, and Wiedemann's method 2 n plain ones for each entry.
        let listed = self.entries.map_or(0, <[_]>::len);
        let attempts = if 16 * listed > self.size * self.size && self.size <= DENSE { 0 } else { 5 };
        let mut random = self.random_vectors();
        for _ in 0..attempts {
            // Scaling the columns at random makes the minimal polynomial the characteristic one,
            // whose constant term is the determinant times the negated scales.
            let scales: Vec<T> = random().into_iter().map(|x| if x == zero() { T::from(1) } else { x }).collect();
            let f = projected_polynomial(self.with_scaled_columns(&scales), &random(), random());
            if f[0] == zero() || f.len() > self.size {
                let product = scales.into_iter().fold(T::from(1), |product, scale| product * -scale);
                return Ok(f[0].clone() * inverse(&product));
            }
        }
        Ok(self.dense()?.determinant())
    }

    /// An x with A x = b.
    ///
    /// A singular matrix may need elimination, which is refused above size 2000.
    ///
    /// # Errors
    /// [`Error::NoSolution`], [`Error::NotPrime`], or [`Error::Inconclusive`] where elimination is refused.
    ///
    /// # Panics
    /// Unless `b` has the matrix's size.
    pub fn solve(&self, b: &[T]) -> Result<Vec<T>, Error> {
        require_field::<T>()?;
        // With f = f0 + x g, f(A) b = 0 says that A g(A) b = -f0 b.
        let (f, x) = self.annihilate(b, |f| f[1..].to_vec());
        if f[0] != zero() {
            return Ok(scaled(&x, -inverse(&f[0])));
        }
        solve(self.size, self.dense()?.rows().map(<[T]>::to_vec).zip(b.to_vec())).ok_or(Error::NoSolution)
    }
}

//! A matrix with all its entries, its products and its powers.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::hessenberg::characteristic;
use crate::extras::algebra::elimination::{eliminate, unit_basis};
use crate::modint::{Ring, zero};
use crate::mulmod::linear::{add_scaled, dot, dot_rows, scaled};
use crate::mulmod::powers::power_of_x;

/// The fewest rows in a right factor that repay turning its columns into rows.
pub(crate) const TRANSPOSED: usize = 16;

/// A dense matrix, whose entries are `matrix[row][column]`.
///
/// Products and powers take any modulus.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
/// use linrec::Matrix;
///
/// let fibonacci = Matrix::new(&[[0, 1], [1, 1]].map(|row| row.map(Mint::new)));
/// assert_eq!(fibonacci.pow(10)[0][1].val(), 55);
/// assert_eq!((&fibonacci * &fibonacci).apply(&[0, 1].map(Mint::new)), [1, 2].map(Mint::new));
/// assert_eq!(fibonacci.recurrence(), [1, 1].map(Mint::new));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix<T> {
    height: usize,
    width: usize,
    /// The rows, end to end.
    entries: Vec<T>,
}

impl<T: Ring> Matrix<T> {
    /// Takes the rows.
    ///
    /// # Panics
    /// Unless they have one length.
    pub fn new(rows: &[impl AsRef<[T]>]) -> Self {
        let width = rows.first().map_or(0, |row| row.as_ref().len());
        assert!(rows.iter().all(|row| row.as_ref().len() == width), "the rows must have one length");
        Self::from_fn(rows.len(), width, |i, j| rows[i].as_ref()[j].clone())
    }

    /// Asks for the entries by row and column, a row at a time.
    pub fn from_fn(height: usize, width: usize, mut entry: impl FnMut(usize, usize) -> T) -> Self {
        let mut entries = Vec::with_capacity(height * width);
        for i in 0..height {
            entries.extend((0..width).map(|j| entry(i, j)));
        }
        Self { height, width, entries }
    }

    /// All zeros.
    pub fn zeros(height: usize, width: usize) -> Self {
        Self::from_fn(height, width, |_, _| zero())
    }

    /// Ones on the diagonal, and zeros elsewhere.
    pub fn identity(size: usize) -> Self {
        Self::from_fn(size, size, |i, j| T::from((i == j) as u64))
    }

    /// The rows, from the top.
    pub fn rows(&self) -> impl Iterator<Item = &[T]> {
        (0..self.height).map(move |i| &self[i])
    }

    fn size(&self) -> usize {
        assert!(self.height == self.width, "the matrix must be square");
        self.height
    }

    /// A v.
    ///
    /// # Panics
    /// Unless `v` is as long as a row.
    pub fn apply(&self, v: &[T]) -> Vec<T> {
        assert!(v.len() == self.width, "the vector must be as long as a row");
        self.rows().map(|row| dot_rows(row, v)).collect()
    }

    /// A^k.
    ///
    /// By Cayley and Hamilton, A^k is r(A) for the remainder r of x^k modulo the characteristic polynomial. That takes
    /// about 2 sqrt(n) products. A small `k`, or a composite modulus that hides the polynomial, takes up to 2 log k.
    ///
    /// # Panics
    /// Unless the matrix is square.
    pub fn pow(&self, k: u64) -> Self {
        let stride = (self.size() as f64).sqrt().ceil() as usize;
        let squarings = 64 - k.leading_zeros();
        let is_worth_reducing = (squarings + k.count_ones()) as usize > 2 * stride + 5 && stride > 0;
        let polynomial = is_worth_reducing.then(|| characteristic(self.rows().map(<[T]>::to_vec).collect()));
        if let Some(polynomial) = polynomial.flatten() {
            return self.evaluate(&power_of_x(k, &coefficients_of(&polynomial)), stride);
        }
        if k <= 1 {
            return if k == 0 { Self::identity(self.height) } else { self.clone() };
        }
        let mut power = self.clone();
        for bit in (0..squarings - 1).rev() {
            power = &power * &power;
            if k >> bit & 1 == 1 {
                power = &power * self;
            }
        }
        power
    }

    /// f(A), by Horner's rule in A^stride. Each step adds a sum of the lower powers, which needs no product.
    fn evaluate(&self, f: &[T], stride: usize) -> Self {
        let mut powers = vec![Self::identity(self.height), self.clone()];
        while powers.len() <= stride {
            powers.push(&powers[powers.len() - 1] * self);
        }
        let mut value = Self::zeros(self.height, self.height);
        for (done, piece) in f.chunks(stride).rev().enumerate() {
            if done > 0 {
                value = &value * &powers[stride];
            }
            for (c, power) in piece.iter().zip(&powers) {
                add_scaled(&mut value.entries, &power.entries, c);
            }
        }
        value
    }

    /// det(x I - A), constant first, in O(n^3) time.
    ///
    /// # Panics
    /// Unless the matrix is square, or if it must divide by a value with no inverse, which needs a composite modulus.
    pub fn characteristic_polynomial(&self) -> Vec<T> {
        self.size();
        characteristic(self.rows().map(<[T]>::to_vec).collect()).expect("the modulus must be prime")
    }

    /// The c1 to cn that each entry of A^k obeys, and so each entry of A^k v.
    ///
    /// # Panics
    /// As [`characteristic_polynomial`](Self::characteristic_polynomial) does.
    pub fn recurrence(&self) -> Vec<T> {
        coefficients_of(&self.characteristic_polynomial())
    }

    /// The determinant, in O(n^3) time.
    ///
    /// # Panics
    /// As [`characteristic_polynomial`](Self::characteristic_polynomial) does.
    pub fn determinant(&self) -> T {
        let mut basis = unit_basis(self.size());
        self.rows().fold(T::from(1), |product, row| product * eliminate(&mut basis, row))
    }
}

/// The recurrence whose characteristic polynomial is `f`.
pub(crate) fn coefficients_of<T: Ring>(f: &[T]) -> Vec<T> {
    scaled(&f[..f.len() - 1], -T::from(1)).into_iter().rev().collect()
}

impl<T: Ring> std::ops::Mul for &Matrix<T> {
    type Output = Matrix<T>;

    fn mul(self, other: Self) -> Matrix<T> {
        assert!(self.width == other.height, "a row of the left factor must be as long as a column of the right one");
        if other.height < TRANSPOSED {
            return Matrix::from_fn(self.height, other.width, |i, j| dot(&self[i], other.rows().map(|row| &row[j])));
        }
        let columns = Matrix::from_fn(other.width, other.height, |j, i| other[i][j].clone());
        Matrix::from_fn(self.height, other.width, |i, j| dot_rows(&self[i], &columns[j]))
    }
}

impl<T: Ring> std::ops::Mul for Matrix<T> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        &self * &other
    }
}

impl<T> std::ops::Index<usize> for Matrix<T> {
    type Output = [T];

    fn index(&self, row: usize) -> &[T] {
        &self.entries[row * self.width..][..self.width]
    }
}

impl<T> std::ops::IndexMut<usize> for Matrix<T> {
    fn index_mut(&mut self, row: usize) -> &mut [T] {
        &mut self.entries[row * self.width..][..self.width]
    }
}

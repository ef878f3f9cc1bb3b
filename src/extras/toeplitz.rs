//! Toeplitz and Hankel systems over any field, by Berlekamp-Massey.
//!
//! A Toeplitz matrix is constant along each diagonal, and a Hankel matrix along each antidiagonal.
//! So 2n - 1 values v give a matrix of size n:
//!
//! ```text
//! Toeplitz  v2 v1 v0      Hankel  v0 v1 v2
//!           v3 v2 v1              v1 v2 v3
//!           v4 v3 v2              v2 v3 v4
//! ```
//!
//! Any invertible matrix will do, even one whose leading minors vanish.
//!
//! ```
//! use ac_library::ModInt998244353 as Mint;
//! use linrec::toeplitz;
//!
//! // The rows are (0, 1) and (2, 0).
//! let diagonals = [1, 0, 2].map(Mint::new);
//! assert_eq!(toeplitz::solve(&diagonals, &[5, 6].map(Mint::new))?, [3, 5].map(Mint::new));
//! # Ok::<(), linrec::Error>(())
//! ```

use crate::modint::{Ring, is_field};
use crate::mulmod::multiply;
use crate::{Error, berlekamp_massey};

/// The x with T x = `right_side`, where entry (i, j) of T is `diagonals[n - 1 + i - j]`.
///
/// See [`Inverse`] for the cost, the errors and the preconditions.
///
/// # Errors
/// [`Error::Singular`], or [`Error::NotPrime`] under a composite modulus.
pub fn solve<T: Ring>(diagonals: &[T], right_side: &[T]) -> Result<Vec<T>, Error> {
    Ok(Inverse::toeplitz(diagonals)?.apply(right_side))
}

/// The x with H x = `right_side`, where entry (i, j) of H is `antidiagonals[i + j]`.
///
/// See [`Inverse`] for the cost, the errors and the preconditions.
///
/// # Errors
/// [`Error::Singular`], or [`Error::NotPrime`] under a composite modulus.
pub fn solve_hankel<T: Ring>(antidiagonals: &[T], right_side: &[T]) -> Result<Vec<T>, Error> {
    Ok(Inverse::hankel(antidiagonals)?.apply(right_side))
}

/// The inverse of a Toeplitz or Hankel matrix, prepared once for many right-hand sides.
///
/// Preparing takes two runs of [`berlekamp_massey`], and each use takes four polynomial products:
/// O(n log^2 n) and O(n log n) modulo a prime, and O(n^2) over any other field. Preparing fails
/// with [`Error::Singular`], or with [`Error::NotPrime`] under a composite modulus.
#[derive(Clone, Debug)]
pub struct Inverse<T> {
    /// The characteristic polynomial f of a recurrence of order n that the values obey.
    characteristic: Vec<T>,
    /// The last column of the Hankel matrix's inverse, as a polynomial u.
    last_column: Vec<T>,
    /// A Toeplitz matrix is the Hankel matrix with its columns reversed.
    is_toeplitz: bool,
}

impl<T: Ring> Inverse<T> {
    /// For the matrix whose entry (i, j) is `diagonals[n - 1 + i - j]`.
    ///
    /// # Errors
    /// [`Error::Singular`], or [`Error::NotPrime`] under a composite modulus.
    ///
    /// # Panics
    /// Unless there are 2n - 1 values, or none.
    pub fn toeplitz(diagonals: &[T]) -> Result<Self, Error> {
        Ok(Self { is_toeplitz: true, ..Self::hankel(diagonals)? })
    }

    /// For the matrix whose entry (i, j) is `antidiagonals[i + j]`.
    ///
    /// # Errors
    /// [`Error::Singular`], or [`Error::NotPrime`] under a composite modulus.
    ///
    /// # Panics
    /// Unless there are 2n - 1 values, or none.
    pub fn hankel(antidiagonals: &[T]) -> Result<Self, Error> {
        let size = antidiagonals.len().div_ceil(2);
        assert!(antidiagonals.len() == (2 * size).saturating_sub(1), "a matrix of size n takes 2n - 1 values");
        if !is_field::<T>() {
            return Err(Error::NotPrime);
        }
        // With one more value, the equations for a recurrence of order n have the matrix H.
        // So H is invertible exactly when the shortest recurrence has order n.
        let characteristic_with = |last: u64| {
            let mut terms = antidiagonals.to_vec();
            terms.resize(2 * size, T::from(last));
            let coefficients = berlekamp_massey(&terms);
            if coefficients.len() != size {
                return Err(Error::Singular);
            }
            Ok(Vec::from_iter(coefficients.into_iter().rev().map(T::neg).chain([T::from(1)])))
        };
        // The two systems differ by 1 in their last equation alone.
        let characteristic = characteristic_with(0)?;
        let last_column = difference(&characteristic[..size], &characteristic_with(1)?);
        Ok(Self { characteristic, last_column, is_toeplitz: false })
    }

    /// The solution for one right-hand side.
    ///
    /// # Panics
    /// Unless that has one entry for each row.
    pub fn apply(&self, right_side: &[T]) -> Vec<T> {
        let size = self.last_column.len();
        assert!(right_side.len() == size, "the right-hand side must have one entry for each row");
        if size == 0 {
            return vec![];
        }
        // Entry (i, j) of the inverse is the coefficient of x^i y^j in Bezout's form
        //     (f(x) u(y) - u(x) f(y)) / (x - y) = u(x) Df - f(x) Du,
        // where Dp = (p(x) - p(y)) / (x - y) has the coefficient p[i + j + 1] at x^i y^j.
        let reversed = Vec::from_iter(right_side.iter().rev().cloned());
        let half = |outer: &[T], inner: &[T]| multiply(outer, &multiply(inner, &reversed, size..2 * size), 0..size);
        let mut solution =
            difference(&half(&self.last_column, &self.characteristic), &half(&self.characteristic, &self.last_column));
        if self.is_toeplitz {
            solution.reverse();
        }
        solution
    }
}

fn difference<T: Ring>(a: &[T], b: &[T]) -> Vec<T> {
    a.iter().zip(b).map(|(x, y)| x.clone() - y.clone()).collect()
}

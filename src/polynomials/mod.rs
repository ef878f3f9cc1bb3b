//! Products, series and the NTT. Coefficients run constant first.
//!
//! This file and `naive` serve any ring, and `binary` and `karatsuba` serve GF(2). The rest work on
//! `u32` residues.

pub(crate) mod binary;
pub(crate) mod halving;
pub(crate) mod horner;
pub(crate) mod karatsuba;
pub(crate) mod naive;
pub(crate) mod ntt;
pub(crate) mod product;
pub(crate) mod quotient;
pub(crate) mod samples;
pub(crate) mod series;
pub(crate) mod simd;
#[cfg(test)]
mod tests;

use crate::numbers::modulus::{Modulus, from_words, to_words};
use crate::numbers::{Ring, fits_word};
use naive::mulmod_naive;
use quotient::Quotient;
use std::ops::Range;

/// Coefficients `range` of `a * b`, by the fastest method for the ring.
pub(crate) fn multiply<T: Ring>(a: &[T], b: &[T], range: Range<usize>) -> Vec<T> {
    if fits_word::<T>() {
        return from_words(&product::product(Modulus::of::<T>(), &to_words(a), &to_words(b), range));
    }
    let coefficient = |i: usize| {
        let reach = b.len().min(i + 1);
        crate::numbers::linear::dot(a.get(i + 1 - reach..).unwrap_or(&[]), b[..reach].iter().rev())
    };
    range.map(coefficient).collect()
}

/// p(x + by).
#[cfg(feature = "exact")]
pub(crate) fn translated<T: Ring>(p: &[T], by: &T) -> Vec<T> {
    p.iter().rev().fold(vec![], |sum, c| {
        let mut next = [std::slice::from_ref(c), &sum].concat();
        crate::numbers::linear::add_scaled(&mut next, &sum, by);
        next
    })
}

/// A characteristic polynomial x^d - c1 x^(d-1) - ... - cd, with its inverse series prepared once.
///
/// ```
/// use ac_library::ModInt1000000007 as Mint;
///
/// let fibonacci = linrec::PolyModulus::new(&[1, 1].map(Mint::new));
/// let x = [0, 1].map(Mint::new);
/// let x2 = fibonacci.mulmod(&x, &x);
/// assert_eq!(fibonacci.mulmod(&x2, &x2), [2, 3].map(Mint::new));
/// ```
pub struct PolyModulus<T> {
    coefficients: Vec<T>,
    pub(crate) words: Option<Quotient>,
}

impl<T: Ring> PolyModulus<T> {
    /// Takes the recurrence's coefficients, c1 first.
    pub fn new(coefficients: &[T]) -> Self {
        let words = fits_word::<T>().then(|| Quotient::new(Modulus::of::<T>(), &to_words(coefficients)));
        Self { coefficients: coefficients.to_vec(), words }
    }

    /// The remainder of `a * b`: `d` coefficients, constant first.
    ///
    /// Takes O(d log d) time for two remainders under a modulus up to 2^31, and otherwise O(d^2).
    pub fn mulmod(&self, a: &[T], b: &[T]) -> Vec<T> {
        let Some(quotient) = &self.words else {
            return mulmod_naive(a, b, &self.coefficients);
        };
        let [mut a, b] = [a, b].map(|p| to_words(&mulmod_naive(p, &[T::from(1)], &self.coefficients)));
        quotient.multiply(&mut a, &b);
        from_words(&a)
    }
}

//! Products modulo a characteristic polynomial, by the fastest method.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::long::LongModulus;
use super::naive::mulmod_naive;
use super::short::{PowerRows, SHORT, sums_fit};
use crate::modint::{Ring, zero};

/// The highest order at which preparing the polynomial costs more than it saves on one product.
pub(crate) const UNPREPARED: usize = 256;

/// A characteristic polynomial x^d - c1 x^(d-1) - ... - cd, prepared for many products.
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
    pub(crate) coefficients: Vec<T>,
    /// With neither of these, it takes schoolbook products.
    short: Option<PowerRows>,
    long: Option<LongModulus>,
}

impl<T: Ring> PolyModulus<T> {
    /// Takes the recurrence's coefficients, c1 first.
    pub fn new(coefficients: &[T]) -> Self {
        let order = coefficients.len();
        let is_short = (1..=SHORT).contains(&order) && sums_fit::<T>(2 * order);
        let short = is_short.then(|| PowerRows::new(coefficients));
        let long = if is_short { None } else { LongModulus::new(coefficients) };
        Self { coefficients: coefficients.to_vec(), short, long }
    }

    pub(crate) fn schoolbook(coefficients: &[T]) -> Self {
        Self { coefficients: coefficients.to_vec(), short: None, long: None }
    }

    /// The order, if an array of that length can be a `Remainder`.
    #[inline]
    pub(crate) fn short_order(&self) -> Option<usize> {
        self.short.as_ref().map(|_| self.coefficients.len())
    }

    /// The d coefficients of the remainder of a polynomial.
    pub(crate) fn remainder(&self, a: &[T]) -> Vec<T> {
        let order = self.coefficients.len();
        if a.len() <= order {
            return [a, &vec![zero(); order - a.len()]].concat();
        }
        if self.long.is_none() || order <= UNPREPARED {
            return mulmod_naive(a, &[T::from(1)], &self.coefficients);
        }
        // Horner's rule in x^d, whose remainder has the coefficients in reverse.
        let shift: Vec<T> = self.coefficients.iter().rev().cloned().collect();
        let mut blocks = a.chunks(order).rev();
        let top = self.remainder(blocks.next().unwrap_or(&[]));
        blocks.fold(top, |sum, block| {
            self.mulmod(&sum, &shift).into_iter().zip(block).map(|(x, y)| x + y.clone()).collect()
        })
    }

    /// The remainder of `a * b`: `d` coefficients, constant first.
    ///
    /// Takes O(d log d) time for two remainders under a modulus, and otherwise O(d^2).
    pub fn mulmod(&self, a: &[T], b: &[T]) -> Vec<T> {
        let order = self.coefficients.len();
        if a.len() != order || b.len() != order {
            return self.mulmod(&self.remainder(a), &self.remainder(b));
        }
        if let Some(long) = &self.long {
            return long.mulmod(a, b);
        }
        match (&self.short, order) {
            (Some(rows), 1) => rows.multiply::<T, 1>(a, b).into(),
            (Some(rows), 2) => rows.multiply::<T, 2>(a, b).into(),
            (Some(rows), 3) => rows.multiply::<T, 3>(a, b).into(),
            (Some(rows), 4) => rows.multiply::<T, 4>(a, b).into(),
            (Some(rows), 5) => rows.multiply::<T, 5>(a, b).into(),
            (Some(rows), 6) => rows.multiply::<T, 6>(a, b).into(),
            (Some(rows), 7) => rows.multiply::<T, 7>(a, b).into(),
            (Some(rows), 8) => rows.multiply::<T, 8>(a, b).into(),
            _ => mulmod_naive(a, b, &self.coefficients),
        }
    }
}

/// The d coefficients of a remainder. A loop that is compiled for an array keeps them in registers.
pub(crate) trait Remainder<T>: AsRef<[T]> {
    fn order(modulus: &PolyModulus<T>) -> usize;
    fn of(coefficients: &[T]) -> Self;
    fn times(&self, other: &[T], modulus: &PolyModulus<T>) -> Self;
}

impl<T: Ring> Remainder<T> for Vec<T> {
    fn order(modulus: &PolyModulus<T>) -> usize {
        modulus.coefficients.len()
    }

    fn of(coefficients: &[T]) -> Self {
        coefficients.to_vec()
    }

    fn times(&self, other: &[T], modulus: &PolyModulus<T>) -> Self {
        modulus.mulmod(self, other)
    }
}

impl<T: Ring, const D: usize> Remainder<T> for [T; D] {
    fn order(_: &PolyModulus<T>) -> usize {
        D
    }

    #[inline(always)]
    fn of(coefficients: &[T]) -> Self {
        std::array::from_fn(|i| coefficients[i].clone())
    }

    #[inline(always)]
    fn times(&self, other: &[T], modulus: &PolyModulus<T>) -> Self {
        modulus.short.as_ref().expect("the order is short").multiply(self, other)
    }
}

/// `a * b` modulo x^d - c1 x^(d-1) - ... - cd.
///
/// The result has `d` coefficients, constant first. [`PolyModulus`] is quicker for many products.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// let (x, fibonacci) = ([0, 1].map(Mint::new), [1, 1].map(Mint::new));
/// assert_eq!(linrec::mulmod(&x, &x, &fibonacci), [1, 1].map(Mint::new));
/// ```
pub fn mulmod<T: Ring>(a: &[T], b: &[T], c: &[T]) -> Vec<T> {
    if c.len() <= UNPREPARED { mulmod_naive(a, b, c) } else { PolyModulus::new(c).mulmod(a, b) }
}

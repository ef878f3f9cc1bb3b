//! Products modulo a characteristic polynomial, by the fastest method. A paste has stand-ins.

use super::naive::{mulmod_naive, mulmod_naive_into};
use super::series::SeriesModulus;
use super::tabled::{PowerRows, TABLED};
use crate::modint::{Kind, Ring, kind};

/// Above modulus 2^31, the highest order for schoolbook products.
pub(crate) const WIDE_SCHOOLBOOK: usize = 200;

enum Method {
    Schoolbook,
    Tabled(PowerRows),
    Series(Box<SeriesModulus>),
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
    pub(crate) coefficients: Vec<T>,
    method: Method,
}

impl<T: Ring> PolyModulus<T> {
    /// Takes the recurrence's coefficients, c1 first.
    pub fn new(coefficients: &[T]) -> Self {
        let order = coefficients.len();
        let method = match kind::<T>() {
            Kind::Word if order <= TABLED => Method::Tabled(PowerRows::new(coefficients)),
            Kind::Wide if order <= WIDE_SCHOOLBOOK => Method::Schoolbook,
            Kind::Big | Kind::Exact => Method::Schoolbook,
            Kind::Word | Kind::Wide => Method::Series(Box::new(SeriesModulus::new(coefficients))),
        };
        Self { coefficients: coefficients.to_vec(), method }
    }

    pub(crate) fn schoolbook(coefficients: &[T]) -> Self {
        Self { coefficients: coefficients.to_vec(), method: Method::Schoolbook }
    }

    /// Sets `out` to the remainder of `a * b`, for factors of at most `d` coefficients.
    pub(crate) fn mulmod_into(&self, a: &[T], b: &[T], out: &mut Vec<T>) {
        out.clear();
        match &self.method {
            Method::Schoolbook => mulmod_naive_into(a, b, &self.coefficients, out),
            Method::Tabled(rows) => rows.multiply(a, b, out),
            Method::Series(modulus) => out.extend(modulus.mulmod(a, b)),
        }
    }

    /// The remainder of `a * b`: `d` coefficients, constant first.
    ///
    /// Takes O(d log d) time for two remainders under a modulus, and otherwise O(d^2).
    pub fn mulmod(&self, a: &[T], b: &[T]) -> Vec<T> {
        if a.len().max(b.len()) > self.coefficients.len() {
            let [a, b] = [a, b].map(|factor| mulmod_naive(factor, &[T::from(1)], &self.coefficients));
            return self.mulmod(&a, &b);
        }
        let mut out = vec![];
        self.mulmod_into(a, b, &mut out);
        out
    }
}

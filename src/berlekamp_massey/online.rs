//! Guessing one term at a time.

use super::berlekamp_massey;
use super::confirm::spare;
use super::quadratic::Massey;
use crate::modint::{Ring, is_field};
use crate::mulmod::linear::{dot, scaled};
use crate::mulmod::schoolbook::denominator;

/// Holds a shortest recurrence of the terms pushed so far.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// let mut guesser = linrec::Guesser::new();
/// for term in [1, 3, 5, 11, 25, 59, 141, 339] {
///     guesser.push(Mint::new(term));
/// }
/// assert_eq!(guesser.coefficients(), [3, -1, -1].map(Mint::new));
/// assert_eq!(guesser.spare(), 2);
/// ```
#[derive(Clone, Debug)]
pub struct Guesser<T> {
    terms: Vec<T>,
    /// Under a composite modulus, only its connection is used.
    massey: Massey<T>,
    is_field: bool,
}

impl<T: Ring> Guesser<T> {
    /// Starts with no terms, at order 0.
    pub fn new() -> Self {
        Self { terms: vec![], massey: Massey::new(), is_field: is_field::<T>() }
    }

    /// Takes the next term, and returns its discrepancy: the term, less the one predicted.
    ///
    /// Takes O(d) time. Under a composite modulus, a discrepancy starts the guess over instead.
    pub fn push(&mut self, term: T) -> T {
        self.terms.push(term);
        if self.is_field {
            return self.massey.step(&self.terms);
        }
        let discrepancy = dot(&self.massey.connection, self.terms.iter().rev());
        if discrepancy != T::from(0) {
            self.massey.connection = denominator(&berlekamp_massey(&self.terms));
        }
        discrepancy
    }

    /// The terms pushed so far.
    pub fn terms(&self) -> &[T] {
        &self.terms
    }

    /// The coefficients, c1 first.
    pub fn coefficients(&self) -> Vec<T> {
        scaled(&self.massey.connection[1..], -T::from(1))
    }

    /// The number of coefficients.
    pub fn order(&self) -> usize {
        self.massey.connection.len() - 1
    }

    /// The number of terms, less twice the order.
    pub fn spare(&self) -> isize {
        spare(self.terms.len(), self.order())
    }
}

impl<T: Ring> Default for Guesser<T> {
    fn default() -> Self {
        Self::new()
    }
}

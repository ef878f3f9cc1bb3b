//! Guessing one term at a time.

use super::quadratic::massey_step;
use super::{berlekamp_massey, spare};
use crate::numbers::linear::{dot, scaled};
use crate::numbers::{Ring, is_field};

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
    connection: Vec<T>,
    /// Massey's backup, over a field.
    backup: Option<Vec<T>>,
}

impl<T: Ring> Guesser<T> {
    /// Starts with no terms, at order 0.
    pub fn new() -> Self {
        let one = vec![T::from(1)];
        Self { terms: vec![], connection: one.clone(), backup: is_field::<T>().then_some(one) }
    }

    /// Takes the next term, and returns its discrepancy: the term, less the one predicted.
    ///
    /// Takes O(d) time. Under a composite modulus, a discrepancy starts the guess over instead.
    pub fn push(&mut self, term: T) -> T {
        self.terms.push(term);
        if let Some(backup) = &mut self.backup {
            return massey_step(&self.terms, &mut self.connection, backup);
        }
        let discrepancy = dot(&self.connection, self.terms.iter().rev());
        if discrepancy != T::from(0) {
            self.connection.splice(1.., scaled(&berlekamp_massey(&self.terms), -T::from(1)));
        }
        discrepancy
    }

    /// The terms pushed so far.
    pub fn terms(&self) -> &[T] {
        &self.terms
    }

    /// The coefficients, c1 first.
    pub fn coefficients(&self) -> Vec<T> {
        scaled(&self.connection[1..], -T::from(1))
    }

    /// The number of coefficients.
    pub fn order(&self) -> usize {
        self.connection.len() - 1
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

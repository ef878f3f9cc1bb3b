//! Many terms of one recurrence, from tables of powers of x.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::first_terms::first_terms;
use super::nth_term;
use crate::modint::Ring;
use crate::mulmod::linear::dot;
use crate::mulmod::power_table::PowerTable;

/// The highest order whose powers are worth their memory.
pub(crate) const PREPARED: usize = 2048;

/// One recurrence, prepared for many indices under any modulus.
///
/// A term then takes six polynomial products in place of sixty Bostan-Mori steps. The tables hold
/// 1,800 values for each unit of order; above order 2048 there are none, and no gain.
///
/// ```
/// use ac_library::ModInt1000000007 as Mint;
///
/// let fibonacci = linrec::Evaluator::new(&[0, 1].map(Mint::new), &[1, 1].map(Mint::new));
/// assert_eq!(fibonacci.nth(10u64.pow(18)).val(), 209783453);
/// ```
pub struct Evaluator<T> {
    /// With a table, the first `255 + order` terms.
    terms: Vec<T>,
    coefficients: Vec<T>,
    table: Option<PowerTable<T>>,
}

impl<T: Ring> Evaluator<T> {
    /// Takes d terms or more.
    ///
    /// # Panics
    /// As [`nth_term`](crate::nth_term) does, or without a modulus.
    pub fn new(terms: &[T], coefficients: &[T]) -> Self {
        let mut terms = first_terms(terms, coefficients).to_vec();
        let table = (coefficients.len() <= PREPARED).then(|| PowerTable::new(coefficients, 8));
        if table.is_some() {
            for _ in 0..255 {
                terms.push(dot(coefficients, terms.iter().rev()));
            }
        }
        Self { terms, coefficients: coefficients.to_vec(), table }
    }

    /// Term `k`.
    pub fn nth(&self, k: u64) -> T {
        match &self.table {
            Some(table) => {
                // If x^rest has the remainder r, then a(low + rest) = r0 a(low) + r1 a(low + 1) + ...
                let (low, remainder) = table.split(k);
                dot(&remainder, &self.terms[low..])
            }
            None => nth_term(&self.terms, &self.coefficients, k),
        }
    }
}

//! Many terms of one recurrence, from tables of powers of x.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::first_terms::first_terms;
use super::near::near_terms;
use super::nth_term;
use crate::modint::Ring;
use crate::mulmod::linear::dot_rows;
use crate::mulmod::poly_modulus::Remainder;
use crate::mulmod::power_table::{PowerTable, WIDENING};
use std::sync::Mutex;

/// One recurrence, for many indices under any modulus.
///
/// The first 255 terms come from [`nth_term`](crate::nth_term). Then tables grow as they are used, until a term takes
/// six polynomial products, and later three, in place of sixty Bostan-Mori steps. They hold at most 2^23 values, so above
/// order 4096 there are none, and no gain.
///
/// ```
/// use ac_library::ModInt1000000007 as Mint;
///
/// let fibonacci = linrec::Evaluator::new(&[0, 1].map(Mint::new), &[1, 1].map(Mint::new));
/// assert_eq!(fibonacci.nth(10u64.pow(18)).val(), 209783453);
/// ```
pub struct Evaluator<T>(Mutex<Tables<T>>);

struct Tables<T> {
    /// The first terms, as far as the lowest digit of an index needs them.
    terms: Vec<T>,
    powers: PowerTable<T>,
}

impl<T: Ring> Evaluator<T> {
    /// Takes d terms or more.
    ///
    /// # Panics
    /// As [`nth_term`](crate::nth_term) does.
    pub fn new(terms: &[T], coefficients: &[T]) -> Self {
        let terms = first_terms(terms, coefficients).to_vec();
        Self(Mutex::new(Tables { terms, powers: PowerTable::new(coefficients) }))
    }

    /// Term `k`.
    pub fn nth(&self, k: u64) -> T {
        let tables = &mut *self.0.lock().unwrap();
        tables.powers.count_query();
        let coefficients = &tables.powers.modulus.coefficients;
        match tables.powers.modulus.short_order() {
            // The narrowest digits save nothing against Bostan-Mori.
            _ if tables.powers.width == WIDENING => nth_term(&tables.terms, coefficients, k),
            Some(2) => tables.term::<[T; 2]>(k),
            Some(3) => tables.term::<[T; 3]>(k),
            Some(4) => tables.term::<[T; 4]>(k),
            _ => tables.term::<Vec<T>>(k),
        }
    }
}

impl<T: Ring> Tables<T> {
    /// If x^rest has the remainder r, then a(low + rest) = r0 a(low) + r1 a(low + 1) + ...
    fn term<R: Remainder<T>>(&mut self, k: u64) -> T {
        let (digits, coefficients) = (1 << self.powers.width, &self.powers.modulus.coefficients);
        let order = coefficients.len();
        if self.terms.len() < digits + order {
            self.terms = near_terms(&self.terms[..order], coefficients, 0, digits + order);
        }
        let low = k as usize & (digits - 1);
        let window = R::of(&self.terms[low..low + order]);
        dot_rows(self.powers.power::<R>(k - low as u64).as_ref(), window.as_ref())
    }
}

//! Berlekamp-Massey, one term at a time, over any field.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::{Ring, zero};
use crate::mulmod::linear::{add_scaled, dot_reversed, scaled};

#[derive(Clone, Debug)]
pub(crate) struct Massey<T> {
    /// 1 - c1 x - ... - cd x^d, for a shortest recurrence of the terms so far.
    pub(crate) connection: Vec<T>,
    /// The connection from before the order last grew, scaled so that it then missed by 1.
    backup: Vec<T>,
    /// The terms read since then.
    age: usize,
}

impl<T: Ring> Massey<T> {
    pub(crate) fn new() -> Self {
        Self { connection: vec![T::from(1)], backup: vec![T::from(1)], age: 0 }
    }

    /// Fits the last of the terms too, and returns how far the connection missed it.
    pub(crate) fn step(&mut self, terms: &[T]) -> T {
        self.age += 1;
        let discrepancy = dot_reversed(&self.connection, terms);
        if discrepancy == zero() {
            return discrepancy;
        }
        // x^age times the backup fits every earlier term and misses this one by 1,
        // so a multiple of it cancels the discrepancy and disturbs nothing else.
        let len = self.age + self.backup.len();
        let grows = len > self.connection.len();
        let inverse = || discrepancy.inverse().expect("the modulus must be prime; reeds_sloane takes any");
        let next_backup = grows.then(|| scaled(&self.connection, inverse()));
        self.connection.resize(len.max(self.connection.len()), zero());
        add_scaled(&mut self.connection[self.age..], &self.backup, &-discrepancy.clone());
        if let Some(backup) = next_backup {
            self.backup = backup;
            self.age = 0;
        }
        discrepancy
    }
}

/// The shortest c with a(i) = c1 a(i-1) + ... + cd a(i-d).
///
/// Takes O(n d) time over any field.
///
/// # Panics
/// If it must divide by a value with no inverse, which
/// needs a composite modulus.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// let terms = [1, 8, 10, 26, 46].map(Mint::new);
/// assert_eq!(linrec::berlekamp_massey_quadratic(&terms), [1, 2].map(Mint::new));
/// ```
pub fn berlekamp_massey_quadratic<T: Ring>(terms: &[T]) -> Vec<T> {
    let mut massey = Massey::new();
    for n in 1..=terms.len() {
        massey.step(&terms[..n]);
    }
    scaled(&massey.connection[1..], -T::from(1))
}

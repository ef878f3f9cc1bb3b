//! Many powers of x modulo one characteristic polynomial, from one product for each digit of the exponent.
//!
//! The table gains a place when an exponent needs it, and its digits widen as the queries go on. So few queries cost little.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::poly_modulus::{PolyModulus, Remainder};
use crate::modint::Ring;

/// The bits by which the digits widen, and the most that they have. Wider tables would outgrow the cache.
pub(crate) const WIDENING: u32 = 4;
const WIDEST: u32 = 12;

/// The most values in a table that has widened.
pub(crate) const TABLE_VALUES: usize = 1 << 23;

pub(crate) struct PowerTable<T> {
    pub(crate) modulus: PolyModulus<T>,
    /// The bits in a digit.
    pub(crate) width: u32,
    queries: u64,
    /// For each place, the remainders of x to 1, 2, ... times that place's value, end to end.
    places: Vec<Vec<T>>,
}

impl<T: Ring> PowerTable<T> {
    pub(crate) fn new(coefficients: &[T]) -> Self {
        Self { modulus: PolyModulus::new(coefficients), width: WIDENING, queries: 0, places: vec![] }
    }

    /// Widens the digits once there have been as many queries as a wider place has entries.
    #[inline]
    pub(crate) fn count_query(&mut self) {
        let wider = self.width + WIDENING;
        self.queries += 1;
        if self.queries == 1 << wider && wider <= WIDEST {
            let values = self.modulus.coefficients.len() * (64 / wider as usize) * (1 << wider);
            if values <= TABLE_VALUES {
                self.width = wider;
                self.places.clear();
            }
        }
    }

    #[cold]
    fn add_place<R: Remainder<T>>(&mut self) {
        let order = R::order(&self.modulus);
        let mut powers = match self.places.last() {
            Some(lower) => self.modulus.mulmod(&lower[..order], &lower[lower.len() - order..]),
            None => self.modulus.power(1),
        };
        let base = R::of(&powers);
        for _ in 2..1 << self.width {
            let next = base.times(&powers[powers.len() - order..], &self.modulus);
            powers.extend_from_slice(next.as_ref());
        }
        self.places.push(powers);
    }

    /// The remainder of x^k.
    #[inline]
    pub(crate) fn power<R: Remainder<T>>(&mut self, mut k: u64) -> R {
        let (order, width) = (R::order(&self.modulus), self.width);
        while (self.places.len() as u32) * width < 64 - k.leading_zeros() {
            self.add_place::<R>();
        }
        let mut factors = self.places.iter().filter_map(|powers| {
            let digit = (k & ((1 << width) - 1)) as usize;
            k >>= width;
            (digit > 0).then(|| &powers[(digit - 1) * order..digit * order])
        });
        match factors.next() {
            Some(first) => factors.fold(R::of(first), |power, factor| power.times(factor, &self.modulus)),
            None => R::of(&self.modulus.power(0)),
        }
    }
}

//! Many powers of x modulo one characteristic polynomial, from one product for each digit of the exponent.
//!
//! The table is filled as it is read, and its digits widen as the queries go on. So few queries cost little.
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

    /// Fills a place as far as this digit.
    #[cold]
    fn fill<R: Remainder<T>>(&mut self, place: usize, digit: usize) {
        let order = self.modulus.coefficients.len();
        while self.places.len() <= place {
            let base = match self.places.last() {
                Some(lower) => (0..self.width).fold(lower[..order].to_vec(), |x, _| self.modulus.mulmod(&x, &x)),
                None => self.modulus.power(1),
            };
            self.places.push(base);
        }
        let powers = &mut self.places[place];
        let base = R::of(&powers[..order]);
        while powers.len() < digit * order {
            let next = base.times(&powers[powers.len() - order..], &self.modulus);
            powers.extend_from_slice(next.as_ref());
        }
    }

    /// The remainder of x^k.
    #[inline]
    pub(crate) fn power<R: Remainder<T>>(&mut self, mut k: u64) -> R {
        let order = self.modulus.coefficients.len();
        let mut power: Option<R> = None;
        let mut place = 0;
        while k > 0 {
            let digit = (k & ((1 << self.width) - 1)) as usize;
            if digit > 0 {
                if place >= self.places.len() || self.places[place].len() < digit * order {
                    self.fill::<R>(place, digit);
                }
                let factor = &self.places[place][(digit - 1) * order..digit * order];
                power = Some(match power {
                    Some(power) => power.times(factor, &self.modulus),
                    None => R::of(factor),
                });
            }
            k >>= self.width;
            place += 1;
        }
        power.unwrap_or_else(|| R::of(&self.modulus.power(0)))
    }
}

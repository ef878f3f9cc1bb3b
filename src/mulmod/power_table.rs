//! Any power of x modulo a characteristic polynomial, from one product for each digit of the exponent.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::poly_modulus::PolyModulus;
use crate::modint::{Ring, has_residues};

pub(crate) struct PowerTable<T> {
    modulus: PolyModulus<T>,
    /// The bits in a digit.
    width: u32,
    /// For each place but the lowest, the remainders of x to each digit times that place's value, end to end.
    places: Vec<Vec<T>>,
}

impl<T: Ring> PowerTable<T> {
    pub(crate) fn new(coefficients: &[T], width: u32) -> Self {
        assert!(has_residues::<T>(), "the terms must be integers with a modulus");
        let modulus = PolyModulus::new(coefficients);
        let mut base = modulus.power(1 << width);
        let mut places = vec![];
        for lowest_bit in (width..64).step_by(width as usize) {
            let mut place = modulus.one();
            let mut power = base.clone();
            for _ in 1..1u64 << width.min(64 - lowest_bit) {
                let start = place.len();
                place.extend_from_slice(&power);
                modulus.mulmod_into(&place[start..], &base, &mut power);
            }
            base = power;
            places.push(place);
        }
        Self { modulus, width, places }
    }

    /// The lowest digit of `k`, and the remainder of x to the rest of it.
    pub(crate) fn split(&self, k: u64) -> (usize, Vec<T>) {
        let order = self.modulus.coefficients.len();
        let digit = |place: usize| (k >> (place as u32 * self.width)) as usize & ((1 << self.width) - 1);
        let factor = |place: usize| &self.places[place - 1][digit(place) * order..][..order];
        let mut power = factor(1).to_vec();
        let mut product = Vec::with_capacity(2 * order);
        for place in (2..=self.places.len()).filter(|&place| digit(place) > 0) {
            self.modulus.mulmod_into(&power, factor(place), &mut product);
            std::mem::swap(&mut power, &mut product);
        }
        (digit(0), power)
    }
}

//! From images modulo random primes back to fractions.
//!
//! No input can be built against primes that are drawn at random, and the caller checks the result.

use super::rational::Rational;
use crate::modint::{ModInt64, Ring, is_prime};
use dashu_int::ops::BitTest;
use dashu_int::{IBig, UBig};

/// Runs `work` modulo a random prime of this many bits.
pub(super) fn under_random_prime<R>(bits: u32, work: impl FnOnce() -> R) -> R {
    let top_bit = 1 << (bits - 1);
    let odd_number = || u128::from(rand::random_range(top_bit..2 * top_bit) | 1u64);
    let prime = std::iter::repeat_with(odd_number).find(|&n| is_prime(n)).expect("the candidates never end");
    ModInt64::under(prime, work)
}

/// The values modulo the current prime, unless it divides a denominator.
pub(super) fn images(values: &[Rational]) -> Option<Vec<ModInt64>> {
    values.iter().map(Rational::reduced).collect()
}

/// A vector that is known modulo a growing product of primes.
pub(super) struct Lift {
    modulus: UBig,
    values: Vec<UBig>,
    pub(super) primes: usize,
    next_try: usize,
}

impl Lift {
    pub(super) fn new(len: usize) -> Self {
        Self { modulus: UBig::ONE, values: vec![UBig::ZERO; len], primes: 0, next_try: 2 }
    }

    /// Takes the image modulo the current prime. Now and then returns the fractions that fit so far.
    pub(super) fn add(&mut self, image: &[ModInt64]) -> Option<Vec<Rational>> {
        let p = ModInt64::modulus() as u64;
        // There is no inverse if this prime has been drawn before.
        let scale = ModInt64::from(&self.modulus % p).inverse()?;
        for (value, &residue) in self.values.iter_mut().zip(image) {
            *value += &self.modulus * ((residue - ModInt64::from(&*value % p)) * scale).val();
        }
        self.modulus *= p;
        self.primes += 1;
        if self.primes < self.next_try {
            return None;
        }
        self.next_try += self.next_try / 2;
        // The entries tend to share a denominator, and with it taken out they are found at once.
        let mut common = IBig::ONE;
        let next = |value: &UBig| {
            let (numerator, denominator) = self.small_fraction(&common * value)?;
            common *= denominator;
            Some(Rational::fraction(numerator, common.clone()))
        };
        self.values.iter().map(next).collect()
    }

    /// Euclid's algorithm, stopped half way. Its margin makes a chance result rare.
    fn small_fraction(&self, value: IBig) -> Option<(IBig, IBig)> {
        let bits = self.modulus.bit_len() / 2 - 8;
        // Each remainder is its multiplier times `value`, modulo the product of the primes.
        let mut previous_remainder = self.modulus.as_ibig().clone();
        let mut previous_multiplier = IBig::ZERO;
        let mut remainder = value % &previous_remainder;
        let mut multiplier = IBig::ONE;
        while remainder.bit_len() > bits {
            let quotient = &previous_remainder / &remainder;
            previous_remainder -= &quotient * &remainder;
            previous_multiplier -= quotient * &multiplier;
            std::mem::swap(&mut previous_remainder, &mut remainder);
            std::mem::swap(&mut previous_multiplier, &mut multiplier);
        }
        (multiplier.bit_len() <= bits).then_some((remainder, multiplier))
    }
}

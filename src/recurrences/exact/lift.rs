//! From images modulo random primes back to fractions.
//!
//! No input can be built against primes that are drawn at random, and the caller checks the result.

use crate::numbers::rational::Rational;
use crate::numbers::{ModInt64, Ring, inverse, is_prime};
use dashu_int::ops::BitTest;
use dashu_int::{IBig, UBig};

/// Runs `work` modulo a random prime of this many bits.
pub(super) fn under_random_prime<R>(bits: u32, work: impl FnOnce() -> R) -> R {
    let mut candidates =
        std::iter::repeat_with(|| u128::from(rand::random::<u64>() >> (64 - bits) | 1 << (bits - 1) | 1));
    ModInt64::under(candidates.find(|&n| is_prime(n)).expect("the candidates never end"), work)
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
        let product = Some(ModInt64::from(&self.modulus % p)).filter(|product| product.val() != 0)?;
        let scale = inverse(&product);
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
        let (bits, modulus) = (self.modulus.bit_len() / 2 - 8, self.modulus.as_ibig());
        let (mut before, mut now) = ((modulus.clone(), IBig::ZERO), (value % modulus, IBig::ONE));
        while now.0.bit_len() > bits {
            let quotient = &before.0 / &now.0;
            let next = (before.0 - &quotient * &now.0, before.1 - quotient * &now.1);
            before = std::mem::replace(&mut now, next);
        }
        (now.1.bit_len() <= bits).then_some(now)
    }
}

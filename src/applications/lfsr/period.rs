//! The period of a short register: the order of x modulo its least connection polynomial.

use super::Lfsr;
use crate::numbers::prime_powers;
use crate::polynomials::binary::word_at;

/// Polynomials over GF(2) are the bits of a `u128` here.
fn remainder(mut a: u128, f: u128) -> u128 {
    while a != 0 && a.ilog2() >= f.ilog2() {
        a ^= f << (a.ilog2() - f.ilog2());
    }
    a
}

fn gcd(a: u128, b: u128) -> u128 {
    if b == 0 { a } else { gcd(b, remainder(a, b)) }
}

fn power_of_x(k: u128, f: u128) -> u128 {
    let square = |a: u128| (0..64).fold(0, |sum, i| sum | (a >> i & 1) << (2 * i));
    (0..128 - k.leading_zeros()).rev().fold(remainder(1, f), |a, bit| remainder(square(a) << (k >> bit & 1), f))
}

/// The order of x modulo `f`, which has constant term 1 and degree at most 64.
fn order_of_x(f: u128) -> u64 {
    // An irreducible factor of degree d needs a divisor of 2^d - 1, and repeats need a power of 2.
    // x^(2^d) - x holds the irreducibles whose degree divides d, which tells the degrees present.
    let (mut multiple, mut primes, mut found) = (64u128, vec![2], vec![]);
    for d in 1..=f.ilog2() {
        let below: u32 = found.iter().filter(|&&(e, _)| d % e == 0).map(|&(_, degree)| degree).sum();
        let degree = gcd(f, power_of_x(1 << d, f) ^ 2).ilog2() - below;
        if degree > 0 {
            found.push((d, degree));
            multiple *= (1 << d) - 1;
            primes.extend(prime_powers((1 << d) - 1).iter().map(|&(p, _)| u128::from(p)));
        }
    }
    for p in primes {
        while multiple % p == 0 && power_of_x(multiple / p, f) == remainder(1, f) {
            multiple /= p;
        }
    }
    multiple as u64
}

impl Lfsr {
    /// The period with which the bits repeat, after any irregular start. `None` above length 64.
    pub fn period(&self) -> Option<u64> {
        (self.length() <= 64).then(|| {
            let least = Self::shortest(&Vec::from_iter(self.iter().take(2 * self.length()))).connection;
            order_of_x(u128::from(word_at(&least, 64)) << 64 | u128::from(least[0]))
        })
    }

    /// Whether the register runs through every non-zero state. `None` above length 64.
    pub fn is_maximal(&self) -> Option<bool> {
        let period = self.period()?;
        let is_moving = self.seed.contains(&true) && self.taps().last() == Some(&self.length());
        Some(u128::from(period) + 1 == 1 << self.length() && is_moving)
    }
}

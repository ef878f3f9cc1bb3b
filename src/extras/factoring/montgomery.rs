//! Arithmetic modulo an odd number below 2^128, without division.

/// The integers modulo `n`. The value x is held as x * 2^128 modulo `n`.
#[derive(Clone, Copy)]
pub(super) struct Montgomery {
    n: u128,
    /// 1/n modulo 2^128.
    inverse: u128,
    pub(super) one: u128,
}

/// The high 128 bits of a * b.
fn high_product(a: u128, b: u128) -> u128 {
    const LOW: u128 = u64::MAX as u128;
    let first = (a >> 64) * (b & LOW) + (((a & LOW) * (b & LOW)) >> 64);
    let second = (a & LOW) * (b >> 64) + (first & LOW);
    (a >> 64) * (b >> 64) + (first >> 64) + (second >> 64)
}

impl Montgomery {
    pub(super) fn new(n: u128) -> Self {
        // Each of Newton's steps doubles the number of correct bits.
        let inverse = (0..7).fold(1u128, |x, _| x.wrapping_mul(2u128.wrapping_sub(n.wrapping_mul(x))));
        Self { n, inverse, one: n.wrapping_neg() % n }
    }

    /// The form in which `value` is held.
    pub(super) fn element(self, value: u128) -> u128 {
        (0..128).fold(value % self.n, |x, _| self.add(x, x))
    }

    pub(super) fn add(self, a: u128, b: u128) -> u128 {
        self.sub(a, self.n - b)
    }

    pub(super) fn sub(self, a: u128, b: u128) -> u128 {
        let (difference, is_negative) = a.overflowing_sub(b);
        difference.wrapping_add(if is_negative { self.n } else { 0 })
    }

    pub(super) fn mul(self, a: u128, b: u128) -> u128 {
        // a * b and quotient * n have the same low half, so their difference divides by 2^128.
        let quotient = a.wrapping_mul(b).wrapping_mul(self.inverse);
        self.sub(high_product(a, b), high_product(quotient, self.n))
    }

    pub(super) fn square(self, a: u128) -> u128 {
        self.mul(a, a)
    }

    pub(super) fn pow(self, base: u128, exponent: u128) -> u128 {
        (0..128).rev().fold(self.one, |power, bit| {
            let square = self.square(power);
            if exponent >> bit & 1 == 1 { self.mul(square, base) } else { square }
        })
    }
}

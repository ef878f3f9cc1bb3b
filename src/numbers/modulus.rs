//! Arithmetic on plain `u32` residues, which is what the vectorised paths work on.

use super::Ring;

/// A modulus from 1 to 2^31, with the constants that replace division by it.
#[derive(Clone, Copy)]
pub(crate) struct Modulus {
    pub(crate) value: u32,
    reciprocal: u64,
    /// -1/value mod 2^32, for Montgomery reduction.
    pub(crate) montgomery: u32,
    /// 1 and 2^32 as `shoup` prepares them.
    pub(crate) places: [[u32; 2]; 2],
}

impl Modulus {
    pub(crate) fn new(value: u32) -> Self {
        let newton = |x: u32, _| x.wrapping_mul(x.wrapping_mul(value).wrapping_add(2));
        // 2 has no inverse, but with 2^31 in its place the reduction still yields the parity.
        let montgomery = if value == 2 { 1 << 31 } else { (0..5).fold(1, newton) };
        let places = [shoup(1 % value, value), shoup(value.wrapping_neg() % value, value)];
        Self { value, reciprocal: u64::MAX / value as u64, montgomery, places }
    }

    pub(crate) fn of<T: Ring>() -> Self {
        assert!((1..=1 << 31).contains(&T::modulus()), "the modulus must be at most 2^31");
        Self::new(T::modulus() as u32)
    }

    #[inline]
    pub(crate) fn reduce(self, x: u64) -> u32 {
        let quotient = ((x as u128 * self.reciprocal as u128) >> 64) as u64;
        let rest = (x - quotient * self.value as u64) as u32;
        rest.min(rest.wrapping_sub(self.value))
    }

    #[inline]
    pub(crate) fn neg(self, x: u32) -> u32 {
        (self.value - x).min(x.wrapping_neg())
    }

    #[inline]
    pub(crate) fn mul(self, a: u32, b: u32) -> u32 {
        self.reduce(a as u64 * b as u64)
    }

    pub(crate) fn pow(self, base: u32, exponent: u32) -> u32 {
        let step =
            |x, bit: u32| self.mul(self.mul(x, x), [1, base][(exponent >> bit) as usize & 1]);
        (0..32).rev().fold(1, step)
    }

    pub(crate) fn dot(self, a: &[u32], b: &[u32]) -> u32 {
        let sum: u128 = a.iter().zip(b).map(|(&x, &y)| (x as u64 * y as u64) as u128).sum();
        self.reduce((self.reduce((sum >> 32) as u64) as u64) << 32 | sum as u32 as u64)
    }
}

/// `factor` with floor(factor * 2^32 / modulus), as Shoup's multiplication takes them.
pub(crate) fn shoup(factor: u32, modulus: u32) -> [u32; 2] {
    [factor, (((factor as u64) << 32) / modulus as u64) as u32]
}

pub(crate) fn to_words<T: Ring>(values: &[T]) -> Vec<u32> {
    values.iter().map(|x| x.residue() as u32).collect()
}

pub(crate) fn from_words<T: Ring>(words: &[u32]) -> Vec<T> {
    words.iter().map(|&x| T::raw(x)).collect()
}

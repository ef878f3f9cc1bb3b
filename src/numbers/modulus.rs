//! Arithmetic on plain residues.

use super::Ring;

/// A modulus from 1 to 2^31, with the constants that replace division by it.
#[derive(Clone, Copy)]
pub(crate) struct Modulus {
    pub(crate) value: u32,
    barrett: u64,
    /// -1/value mod 2^32. For 2 it is 2^31, with which the reduction still yields the parity.
    pub(crate) montgomery: u32,
    /// 1 and 2^32 as `shoup` prepares them.
    pub(crate) places: [[u32; 2]; 2],
}

impl Modulus {
    #[inline]
    pub(crate) fn new(value: u32) -> Self {
        let newton = |x: u32, _| x.wrapping_mul(x.wrapping_mul(value).wrapping_add(2));
        let montgomery = if value == 2 { 1 << 31 } else { (0..5).fold(1, newton) };
        let places = [1, value.wrapping_neg()].map(|x| shoup(x % value, value));
        Self { value, barrett: u64::MAX / value as u64, montgomery, places }
    }

    pub(crate) fn of<T: Ring>() -> Self {
        assert!((1..=1 << 31).contains(&T::modulus()), "the modulus must be at most 2^31");
        Self::new(T::modulus() as u32)
    }

    #[inline]
    pub(crate) fn reduce(self, x: u64) -> u32 {
        let rest = (x - ((x as u128 * self.barrett as u128) >> 64) as u64 * self.value as u64) as u32;
        rest.min(rest.wrapping_sub(self.value))
    }

    #[inline]
    pub(crate) fn neg(self, x: u32) -> u32 {
        (self.value - x).min(x.wrapping_neg())
    }

    #[inline]
    pub(crate) fn mul(self, x: u32, y: u32) -> u32 {
        self.reduce(x as u64 * y as u64)
    }

    pub(crate) fn pow(self, x: u32, n: u32) -> u32 {
        if n == 0 { 1 } else { self.mul(self.pow(self.mul(x, x), n / 2), [1, x][n as usize % 2]) }
    }

    pub(crate) fn dot(self, a: &[u32], b: &[u32]) -> u32 {
        let sum: u128 = a.iter().zip(b).map(|(&x, &y)| x as u128 * y as u128).sum();
        self.reduce((self.reduce((sum >> 32) as u64) as u64) << 32 | sum as u32 as u64)
    }
}

/// `x` with floor(x 2^32 / m), for Shoup's multiplication.
#[inline]
pub(crate) fn shoup(x: u32, m: u32) -> [u32; 2] {
    [x, (((x as u64) << 32) / m as u64) as u32]
}

pub(crate) fn to_words<T: Ring>(values: &[T]) -> Vec<u32> {
    values.iter().map(|x| x.residue() as u32).collect()
}

pub(crate) fn from_words<T: Ring>(words: &[u32]) -> Vec<T> {
    words.iter().map(|&x| T::raw(x)).collect()
}

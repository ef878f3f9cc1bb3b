//! Arithmetic on plain residues, for the vector kernels.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

/// A modulus from 1 to 2^31, with the constants that replace division by it.
#[derive(Clone, Copy)]
pub(crate) struct Modulus {
    pub(crate) value: u32,
    barrett: u64,
    /// -1/value mod 2^32. For 2 it is 2^31, with which the reduction still yields the parity.
    pub(crate) montgomery: u32,
}

/// A factor, prepared for Shoup's product: the quotient is floor(2^32 value / m).
#[derive(Clone, Copy)]
pub(crate) struct Shoup<W = u32> {
    pub(crate) value: W,
    pub(crate) quotient: W,
}

impl Modulus {
    #[inline]
    pub(crate) fn new(value: u32) -> Self {
        // Each of Newton's steps doubles the correct bits.
        let newton = |x: u32, _| x.wrapping_mul(x.wrapping_mul(value).wrapping_add(2));
        let montgomery = if value == 2 { 1 << 31 } else { (0..5).fold(1, newton) };
        Self { value, barrett: u64::MAX / value as u64, montgomery }
    }

    #[inline]
    pub(crate) fn reduce(self, x: u64) -> u32 {
        let quotient = ((x as u128 * self.barrett as u128) >> 64) as u64;
        let rest = (x - quotient * self.value as u64) as u32;
        rest.min(rest.wrapping_sub(self.value))
    }

    #[inline]
    pub(crate) fn mul(self, x: u32, y: u32) -> u32 {
        self.reduce(x as u64 * y as u64)
    }

    pub(crate) fn pow(self, x: u32, exponent: u32) -> u32 {
        if exponent == 0 {
            return 1;
        }
        let even_part = self.pow(self.mul(x, x), exponent / 2);
        if exponent % 2 == 1 { self.mul(even_part, x) } else { even_part }
    }

    /// The inverse modulo a prime.
    pub(crate) fn inverse(self, x: u32) -> u32 {
        self.pow(x, self.value - 2)
    }

    /// `x` times 2^32, which cancels the division in Montgomery's reduction.
    #[inline]
    pub(crate) fn lift(self, x: u32) -> u32 {
        self.reduce((x as u64) << 32)
    }

    #[inline]
    pub(crate) fn shoup(self, value: u32) -> Shoup {
        Shoup { value, quotient: (((value as u64) << 32) / self.value as u64) as u32 }
    }
}

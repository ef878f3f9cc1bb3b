//! The rows of the leaf method, modulo a prime above 2^31.

use super::leaf::RowArithmetic;

/// An odd modulus with its inverse modulo 2^64.
#[derive(Clone, Copy)]
pub(super) struct Montgomery {
    p: u64,
    inverse: u64,
}

impl Montgomery {
    pub(super) fn new(p: u64) -> Self {
        // Each of Newton's steps doubles the correct bits.
        let inverse = (0..6).fold(1u64, |x, _| x.wrapping_mul(2u64.wrapping_sub(x.wrapping_mul(p))));
        Self { p, inverse }
    }
}

impl RowArithmetic for Montgomery {
    type Word = u64;

    fn word(residue: u64) -> u64 {
        residue
    }

    fn combine(self, row: &mut [u64], a: u64, other: &[u64], b: u64, len: usize) {
        let wide = |x: u64, y: u64| u128::from(x) * u128::from(y);
        // A difference that borrows is brought back into 0..p.
        let mend = |x: u64, borrow: bool| x.wrapping_add(std::hint::select_unpredictable(borrow, self.p, 0));
        for (x, &y) in row[..len].iter_mut().zip(other) {
            let (difference, borrow) = wide(a, *x).overflowing_sub(wide(b, y));
            let high = mend((difference >> 64) as u64, borrow);
            // This multiple of p has the same low word, so the high words' difference is the quotient by 2^64.
            let multiple = wide((difference as u64).wrapping_mul(self.inverse), self.p);
            let (quotient, borrow) = high.overflowing_sub((multiple >> 64) as u64);
            *x = mend(quotient, borrow);
        }
    }
}

//! Products modulo a short characteristic polynomial, whose order the compiler knows.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::word_modulus::Modulus;
use crate::modint::{Ring, modulus_of};

/// The highest order for straight-line code.
pub(crate) const SHORT: usize = 8;

/// Whether this many products of residues add up within 64 bits, under a modulus up to 2^31.
#[inline]
pub(crate) fn sums_fit<T: Ring>(count: usize) -> bool {
    let m = modulus_of::<T>();
    (1..=1 << 31).contains(&m) && m * (m - 1) * count as u128 <= u64::MAX.into()
}

/// The remainders of x^d to x^(2d-2), end to end. They reduce a product in one pass.
///
/// At order 2, the one row is followed by 2^31 times itself.
pub(crate) struct PowerRows {
    pub(super) m: Modulus,
    pub(super) rows: Vec<u32>,
}

impl PowerRows {
    pub(super) fn new<T: Ring>(coefficients: &[T]) -> Self {
        let m = Modulus::new(modulus_of::<T>() as u32);
        let order = coefficients.len();
        let mut rows: Vec<u32> = coefficients.iter().rev().map(|c| c.residue() as u32).collect();
        for row in 1..order.saturating_sub(1) {
            // The row above times x, with its top coefficient handed down by the first row.
            let above = (row - 1) * order;
            let top = u64::from(rows[above + order - 1]);
            for j in 0..order {
                let shifted = if j > 0 { rows[above + j - 1] } else { 0 };
                rows.push(m.reduce(top * u64::from(rows[j]) + u64::from(shifted)));
            }
        }
        if order == 2 {
            rows.extend([0, 1].map(|j| m.reduce(u64::from(rows[j]) << 31)));
        }
        Self { m, rows }
    }

    /// The remainder of `a * b`, for two remainders at order `D`. The sums of 2 D products must fit.
    #[inline(always)]
    pub(super) fn multiply<T: Ring, const D: usize>(&self, a: &[T], b: &[T]) -> [T; D] {
        let count = if D == 2 { 2 } else { D - 1 };
        let (a, b, rows) = (&a[..D], &b[..D], &self.rows[..D * count]);
        let mut product = [0; 2 * SHORT];
        for i in 0..D {
            for j in 0..D {
                product[i + j] += a[i].residue() * b[j].residue();
            }
        }
        for row in 0..count {
            // A lone top coefficient is split in two, which is over sooner than a reduction.
            let top =
                if D == 2 { product[2] >> (31 * row) & 0x7fff_ffff } else { self.m.reduce(product[D + row]).into() };
            for j in 0..D {
                product[j] += top * u64::from(rows[row * D + j]);
            }
        }
        std::array::from_fn(|j| T::raw(self.m.reduce(product[j])))
    }
}

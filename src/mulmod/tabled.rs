//! Products modulo a short characteristic polynomial, through a table of the powers of x.

use super::simd::correlate::Correlator;
use super::simd::vector::MOST_LANES;
use crate::modint::Ring;
use crate::modint::word_modulus::Modulus;

/// The highest order with a table.
pub(crate) const TABLED: usize = 128;

/// For a modulus up to 2^31.
pub(super) struct PowerRows {
    correlator: Correlator,
    order: usize,
    /// The remainders of x^d to x^(2d-2), a row each, and then zeros for the kernel to run over.
    rows: Vec<u32>,
}

fn word<T: Ring>(values: &[T], i: usize) -> u32 {
    values.get(i).map_or(0, |x| x.residue() as u32)
}

impl PowerRows {
    pub(super) fn new<T: Ring>(coefficients: &[T]) -> Self {
        let m = Modulus::new(T::modulus() as u32);
        let order = coefficients.len();
        let mut rows: Vec<u32> = (0..order).rev().map(|j| word(coefficients, j)).collect();
        for row in 1..order.saturating_sub(1) {
            // The row above times x, with its top coefficient handed down by the first row.
            let above = (row - 1) * order;
            let top = u64::from(rows[above + order - 1]);
            for j in 0..order {
                let shifted = if j > 0 { rows[above + j - 1] } else { 0 };
                rows.push(m.reduce(top * u64::from(rows[j]) + u64::from(shifted)));
            }
        }
        rows.resize(order * (order + 1) + MOST_LANES, 0);
        Self { correlator: Correlator::new(m), order, rows }
    }

    /// Appends the remainder of `a * b`, for two remainders.
    pub(super) fn multiply<T: Ring>(&self, a: &[T], b: &[T], out: &mut Vec<T>) {
        match self.order {
            0 => {}
            1 => self.unrolled::<T, 1>(a, b, out),
            2 => self.unrolled::<T, 2>(a, b, out),
            3 => self.unrolled::<T, 3>(a, b, out),
            4 => self.unrolled::<T, 4>(a, b, out),
            5..=16 => self.vectorised::<T, { 3 * 16 + MOST_LANES }, 8>(a, b, out),
            _ => self.vectorised::<T, { 3 * TABLED + MOST_LANES }, { TABLED / 2 }>(a, b, out),
        }
    }

    /// Two sums of rows, on the stack: the shifts of `b` make the product, and the table's rows reduce it.
    fn vectorised<T: Ring, const ROOM: usize, const PAIRS: usize>(&self, a: &[T], b: &[T], out: &mut Vec<T>) {
        let d = self.order;
        let weights = &mut [[0; 2]; PAIRS][..d.div_ceil(2)];
        let mut padded_b = [0; ROOM];
        for (weight, x) in weights.as_flattened_mut()[..d].iter_mut().rev().zip(a) {
            *weight = x.residue() as u32;
        }
        for (word, x) in padded_b[d - 1..].iter_mut().zip(b) {
            *word = x.residue() as u32;
        }
        let mut product = [0; ROOM];
        self.correlator.correlate(&mut product[..2 * d + MOST_LANES - 2], weights, [&padded_b, &padded_b[1..]], 2);

        weights.as_flattened_mut()[..d].copy_from_slice(&product[d..2 * d]);
        let handed_down = &mut padded_b[..d + MOST_LANES - 1];
        self.correlator.correlate(handed_down, weights, [&self.rows, &self.rows[d..]], 2 * d);
        let m = self.correlator.m.value;
        let sums = product[..d].iter().zip(handed_down).map(|(x, y)| x + *y);
        out.extend(sums.map(|sum| T::raw(sum.min(sum.wrapping_sub(m)))));
    }

    /// Four products of residues fit a `u64`.
    fn unrolled<T: Ring, const D: usize>(&self, a: &[T], b: &[T], out: &mut Vec<T>) {
        let m = self.correlator.m;
        let mut product = [0; 8];
        for i in 0..D {
            for j in 0..D {
                product[i + j] += u64::from(word(a, i)) * u64::from(word(b, j));
            }
        }
        let mut sums = product.map(|x| u64::from(m.reduce(x)));
        let rows = &self.rows[..D * (D - 1)];
        for row in 0..D - 1 {
            for j in 0..D {
                sums[j] += sums[D + row] * u64::from(rows[row * D + j]);
            }
        }
        out.extend(std::array::from_fn::<T, D, _>(|j| T::raw(m.reduce(sums[j]))));
    }
}

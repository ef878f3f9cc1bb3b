//! Products modulo a characteristic polynomial of middling order, as two sums of rows on vectors.

use super::short::PowerRows;
use super::simd::correlate::Correlator;
use super::simd::vector::MOST_LANES;
use crate::modint::Ring;

/// The highest order with a table.
pub(crate) const TABLED: usize = 128;

/// For an order from 1 on, and a modulus up to 2^31.
pub(crate) struct Tabled {
    correlator: Correlator,
    order: usize,
    /// Those of `PowerRows`, and then zeros for the kernel to run over.
    rows: Vec<u32>,
}

impl Tabled {
    pub(super) fn new<T: Ring>(coefficients: &[T]) -> Self {
        let order = coefficients.len();
        let PowerRows { m, mut rows } = PowerRows::new(coefficients);
        rows.resize(order * (order + 1) + MOST_LANES, 0);
        Self { correlator: Correlator::new(m), order, rows }
    }

    /// The remainder of `a * b`, for two remainders.
    pub(super) fn multiply<T: Ring>(&self, a: &[T], b: &[T]) -> Vec<T> {
        match self.order {
            ..=16 => self.vectorised::<T, { 3 * 16 + MOST_LANES }, 8>(a, b),
            _ => self.vectorised::<T, { 3 * TABLED + MOST_LANES }, { TABLED / 2 }>(a, b),
        }
    }

    /// Two sums of rows, on the stack: the shifts of `b` make the product, and the table's rows reduce it.
    fn vectorised<T: Ring, const ROOM: usize, const PAIRS: usize>(&self, a: &[T], b: &[T]) -> Vec<T> {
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
        sums.map(|sum| T::raw(sum.min(sum.wrapping_sub(m)))).collect()
    }
}

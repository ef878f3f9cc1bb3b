//! Multiplication modulo a characteristic polynomial, on plain residues.

use super::product::{Factors, product};
use super::series::{negated, reciprocal};
use super::simd::kernels::{SLACK, correlate};
use super::simd::simd;
use crate::numbers::modulus::Modulus;

/// The highest order that reduces through a table of powers, without allocating.
pub(crate) const TABLED: usize = 128;

/// The polynomials modulo x^d - c1 x^(d-1) - ... - cd.
pub(crate) struct Quotient {
    pub(crate) m: Modulus,
    order: usize,
    /// Up to order `TABLED`: the remainders of x^d to x^(2d-2), a row each.
    table: Vec<u32>,
    /// Above it: the inverse series and the negated modulus.
    series: Option<[Factors; 2]>,
}

impl Quotient {
    pub(crate) fn new(m: Modulus, coefficients: &[u32]) -> Self {
        let order = coefficients.len();
        let low: Vec<_> = coefficients.iter().rev().copied().collect();
        let (mut table, mut series) = (vec![], None);
        if order <= TABLED {
            table.clone_from(&low);
            for i in order..order * order.saturating_sub(1) {
                let (top, j) = (table[i - i % order - 1] as u64, i % order);
                let below = if j > 0 { table[i - order - 1] as u64 } else { 0 };
                table.push(m.reduce(top * low[j] as u64 + below));
            }
            table.resize(order * (order + 1) + SLACK, 0);
        } else {
            let mut inverse = reciprocal(m, &[vec![1], negated(m, coefficients)].concat(), order - 1);
            inverse.reverse();
            series = Some([inverse, low].map(|factor| Factors::new(m, &[factor], order)));
        }
        Self { m, order, table, series }
    }

    /// `a = a * b`, for two remainders of `order` coefficients each.
    pub(crate) fn multiply(&self, a: &mut [u32], b: &[u32]) {
        let (m, d) = (self.m, self.order);
        if let Some([inverse, low]) = &self.series {
            let full = product(m, a, b, 0..2 * d - 1);
            let quotient = inverse.times(&full[d..], d - 2..2 * d - 3);
            for ((out, x), y) in a.iter_mut().zip(full).zip(low.times(&quotient, 0..d)) {
                *out = m.reduce((x + y) as u64);
            }
            return;
        }
        match d {
            0 => {}
            1 => self.unrolled::<1>(a, b),
            2 => self.unrolled::<2>(a, b),
            3 => self.unrolled::<3>(a, b),
            4 => self.unrolled::<4>(a, b),
            5..=16 => self.by_table::<64, 8>(a, b),
            _ => self.by_table::<{ 3 * TABLED + SLACK }, { TABLED / 2 }>(a, b),
        }
    }

    /// Two vectorised sums of rows: the shifts of `b`, and then the table's.
    fn by_table<const ROOM: usize, const PAIRS: usize>(&self, a: &mut [u32], b: &[u32]) {
        let (d, [mut rows, mut full], mut weights) = (self.order, [[0; ROOM]; 2], [[0; 2]; PAIRS]);
        let weights = &mut weights[..d.div_ceil(2)];
        rows[d - 1..2 * d - 1].copy_from_slice(b);
        a.reverse();
        weights.as_flattened_mut()[..d].copy_from_slice(a);
        simd!(correlate)(&mut full[..2 * d + SLACK - 2], weights, [&rows, &rows[1..]], 2, self.m);
        weights.as_flattened_mut()[..d].copy_from_slice(&full[d..2 * d]);
        simd!(correlate)(&mut rows[..d + SLACK - 1], weights, [&self.table, &self.table[d..]], 2 * d, self.m);
        for (out, sum) in a.iter_mut().zip(rows.iter().zip(&full).map(|(x, y)| x + y)) {
            *out = sum.min(sum.wrapping_sub(self.m.value));
        }
    }

    /// Four products of residues fit a `u64`.
    fn unrolled<const D: usize>(&self, a: &mut [u32], b: &[u32]) {
        let (mut full, a, b) = ([0; 8], &mut a[..D], &b[..D]);
        for i in 0..D * D {
            full[i / D + i % D] += a[i / D] as u64 * b[i % D] as u64;
        }
        let mut low = full.map(|x| self.m.reduce(x) as u64);
        for (i, &entry) in self.table[..D * (D - 1)].iter().enumerate() {
            low[i % D] += low[D + i / D] * entry as u64;
        }
        for i in 0..D {
            a[i] = self.m.reduce(low[i]);
        }
    }

    /// The remainders of 1 and x.
    pub(crate) fn one_and_x(&self) -> [Vec<u32>; 2] {
        let unit = |at: usize| (0..self.order).map(|i| u32::from(i == at) % self.m.value).collect();
        [unit(0), if self.order == 1 { vec![self.table[0]] } else { unit(1) }]
    }
}

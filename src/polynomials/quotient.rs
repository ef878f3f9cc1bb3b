//! Multiplication modulo a characteristic polynomial, on plain residues.

use super::product::{Factors, padded, product};
use super::series::{negated, reciprocal};
use super::simd::{SLACK, kernels};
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
            table.extend([0; SLACK]);
        } else {
            let mut inverse =
                reciprocal(m, &[vec![1], negated(m, coefficients)].concat(), order - 1);
            inverse.reverse();
            series = Some([inverse, low].map(|factor| Factors::new(m, &[&factor], order)));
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
        } else if d > 16 {
            self.by_table::<{ 3 * TABLED + SLACK }>(a, b);
        } else if d > 4 {
            self.by_table::<{ 48 + SLACK }>(a, b);
        } else if d > 2 {
            if d == 3 { self.unrolled::<3>(a, b) } else { self.unrolled::<4>(a, b) }
        } else if d > 0 {
            if d == 1 { self.unrolled::<1>(a, b) } else { self.unrolled::<2>(a, b) }
        }
    }

    fn by_table<const ROOM: usize>(&self, a: &mut [u32], b: &[u32]) {
        let (d, [mut rows, mut full]) = (self.order, [[0; ROOM]; 2]);
        rows[d - 1..2 * d - 1].copy_from_slice(b);
        a.reverse();
        kernels().correlate(&mut full, 2 * d - 1, &[(a, &rows)], 1, self.m);
        kernels().correlate(
            &mut rows,
            d,
            &[(&[1], &full), (&full[d..2 * d - 1], &self.table)],
            d,
            self.m,
        );
        a.copy_from_slice(&rows[..d]);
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

    /// The remainder of x.
    pub(crate) fn x(&self) -> Vec<u32> {
        padded(if self.order == 1 { &self.table } else { &[0, 1] }, 0, self.order)
    }
}

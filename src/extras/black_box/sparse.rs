//! The product of a sparse matrix and a vector.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::{Ring, zero};
use crate::mulmod::linear::dot;
use std::collections::BTreeMap;

/// The rows of one length: their numbers, and their entries end to end.
struct EqualRows<T> {
    numbers: Vec<usize>,
    columns: Vec<usize>,
    values: Vec<T>,
}

impl<T: Ring> EqualRows<T> {
    #[inline(always)]
    fn times(&self, len: usize, v: &[T], out: &mut [T]) {
        let rows = self.values.chunks_exact(len).zip(self.columns.chunks_exact(len));
        for (&number, (values, columns)) in self.numbers.iter().zip(rows) {
            out[number] = dot(values, columns.iter().map(|&column| &v[column]));
        }
    }
}

/// The rows that have entries, by their length, so that the CPU knows where each one ends.
pub(super) struct SparseRows<T>(BTreeMap<usize, EqualRows<T>>);

impl<T: Ring> SparseRows<T> {
    pub(super) fn new(size: usize, entries: &[(usize, usize, T)]) -> Self {
        let mut rows = vec![vec![]; size];
        for (row, column, value) in entries {
            rows[*row].push((*column, value));
        }
        let mut by_length = BTreeMap::new();
        for (number, row) in rows.iter().enumerate().filter(|(_, row)| !row.is_empty()) {
            let equal =
                by_length.entry(row.len()).or_insert(EqualRows { numbers: vec![], columns: vec![], values: vec![] });
            equal.numbers.push(number);
            equal.columns.extend(row.iter().map(|&(column, _)| column));
            equal.values.extend(row.iter().map(|&(_, value)| value.clone()));
        }
        Self(by_length)
    }

    pub(super) fn times(&self, v: &[T]) -> Vec<T> {
        let mut out = vec![zero(); v.len()];
        for (&len, rows) in &self.0 {
            // The compiler unrolls a row whose length it knows.
            match len {
                1 => rows.times(1, v, &mut out),
                2 => rows.times(2, v, &mut out),
                3 => rows.times(3, v, &mut out),
                4 => rows.times(4, v, &mut out),
                5 => rows.times(5, v, &mut out),
                6 => rows.times(6, v, &mut out),
                _ => rows.times(len, v, &mut out),
            }
        }
        out
    }
}

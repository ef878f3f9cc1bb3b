//! The product of a sparse matrix and a vector.

use crate::numbers::linear::dot;
use crate::numbers::{Ring, zero};

/// The rows from the shortest to the longest, so that the CPU predicts where each one ends.
pub(super) struct SparseRows<T> {
    /// Each row's number and length.
    rows: Vec<(usize, usize)>,
    columns: Vec<usize>,
    values: Vec<T>,
}

impl<T: Ring> SparseRows<T> {
    pub(super) fn new(size: usize, entries: &[(usize, usize, T)]) -> Self {
        let mut lengths = vec![0; size];
        for &(row, column, _) in entries {
            assert!(row < size && column < size, "an entry is outside the matrix");
            lengths[row] += 1;
        }
        let mut rows: Vec<(usize, usize)> = lengths.iter().copied().enumerate().collect();
        rows.sort_by_key(|&(_, len)| len);
        let mut entries = entries.to_vec();
        entries.sort_by_key(|&(row, _, _)| (lengths[row], row));
        let (columns, values) = entries.into_iter().map(|(_, column, value)| (column, value)).unzip();
        Self { rows, columns, values }
    }

    pub(super) fn times(&self, v: &[T]) -> Vec<T> {
        let mut out = vec![zero(); self.rows.len()];
        let mut values = &self.values[..];
        let mut columns = &self.columns[..];
        for &(row, len) in &self.rows {
            out[row] = dot(values, columns[..len].iter().map(|&column| &v[column]));
            values = &values[len..];
            columns = &columns[len..];
        }
        out
    }
}

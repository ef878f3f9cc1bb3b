//! Berlekamp-Massey by divide and conquer: a run of steps is a 2x2 matrix on (connection, backup).
//!
//! Which matrix depends only on the discrepancies: the coefficients of that pair times the sequence.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::leaf::{LEAF, Progress, RowArithmetic};
use crate::modint::Ring;
use crate::mulmod::ntt::reuse::Halves;
use crate::mulmod::ntt::transform::{Ntt, Spectrum};
use crate::mulmod::schoolbook::trimmed;

/// The row that makes the new connection, and unless nothing reads it, the one that makes the new backup.
pub(super) struct StepMatrix<T> {
    pub(super) rows: Vec<[Vec<T>; 2]>,
    halves: Halves,
}

impl<T: Ring> StepMatrix<T> {
    pub(super) fn len(&self) -> usize {
        self.rows.iter().flatten().fold(1, |len, entry| len.max(entry.len()))
    }

    pub(super) fn transformed(&mut self, ntt: &Ntt) -> Vec<[Spectrum; 2]> {
        self.rows.iter().map(|row| [0, 1].map(|column| self.halves.transform(ntt, &row[column]))).collect()
    }
}

impl<A: RowArithmetic> Progress<A> {
    /// The first `rows` rows of the matrix, up to a factor, of a step for each pair of discrepancies.
    pub(super) fn steps<T: Ring>(&mut self, ours: &[T], backups: &[T], rows: usize) -> StepMatrix<T> {
        let n = ours.len();
        if n <= LEAF {
            let rows = self.leaf(ours, backups).into_iter().take(rows).collect();
            return StepMatrix { rows, halves: Default::default() };
        }
        let half = LEAF * ((n - 1) / LEAF + 1).next_power_of_two() / 2;
        let mut first = self.steps(&ours[..half], &backups[..half], 2);

        // Two steps raise the degree by one, as a rule, so this size will suit the last product too.
        let mut ntt = Ntt::new::<T>(first.len() + (n - half) / 2 + 2);
        let mut earlier = first.transformed(&ntt);
        let (size, stride) = (ntt.size(), ntt.size() + 1 - first.len());
        let mut later = [vec![], vec![]];
        for start in (half..n).step_by(stride) {
            let end = n.min(start + stride);
            let windows = [ntt.window(ours, end), ntt.window(backups, end)];
            for (out, [left, right]) in later.iter_mut().zip(&earlier) {
                let mut sum = ntt.products(&[[&windows[0], left], [&windows[1], right]]);
                out.extend(ntt.restore::<T>(&mut sum, size - (end - start)..size));
            }
        }
        let mut second = self.steps(&later[0], &later[1], rows);

        let len = first.len() + second.len() - 1;
        if len > size {
            ntt = Ntt::new::<T>(len);
            earlier = first.transformed(&ntt);
        }
        let mut both = StepMatrix { rows: vec![], halves: Default::default() };
        for row in second.transformed(&ntt) {
            both.rows.push([0, 1].map(|column| {
                let mut entry = ntt.products(&[[&row[0], &earlier[0][column]], [&row[1], &earlier[1][column]]]);
                both.halves.keep(&ntt, &mut entry);
                trimmed(ntt.restore(&mut entry, 0..len))
            }));
        }
        both
    }
}

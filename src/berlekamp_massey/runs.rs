//! The subquadratic guess in runs that grow with the order, so that a low order costs linear time
//! and no input is too long for a transform.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::leaf::{LEAF, Progress, RowArithmetic};
use super::subquadratic::StepMatrix;
use crate::modint::{Ring, inverse, zero};
use crate::mulmod::linear::scaled;
use crate::mulmod::ntt::transform::{LONGEST, Ntt, Spectrum};
use crate::mulmod::pieces::product_in_pieces;
use crate::mulmod::schoolbook::trimmed;

/// The most steps in one matrix, so that its products fit the longest transform.
const LONGEST_RUN: usize = LEAF << 15;

/// The matrix's rows, applied to the connection and the backup.
fn applied<T: Ring>(mut matrix: StepMatrix<T>, pair: [&[T]; 2]) -> Vec<Vec<T>> {
    let len = matrix.len() + pair[0].len().max(pair[1].len()) - 1;
    // Products one by one serve where no transform is long enough, and where none is needed.
    if len > LONGEST || pair[0].len() == 1 {
        let apply = |[left, right]: &[Vec<T>; 2]| {
            let sums =
                product_in_pieces(left, pair[0], 0..len).into_iter().zip(product_in_pieces(right, pair[1], 0..len));
            trimmed(sums.map(|(x, y)| x + y).collect())
        };
        return matrix.rows.iter().map(apply).collect();
    }
    let ntt = Ntt::new::<T>(len);
    let [connection, backup] = pair.map(|polynomial| ntt.polynomial(polynomial));
    let apply = |[left, right]: [Spectrum; 2]| {
        trimmed(ntt.restore(&mut ntt.products(&[[&left, &connection], [&right, &backup]]), 0..len))
    };
    matrix.transformed(&ntt).into_iter().map(apply).collect()
}

/// The coefficients of a shortest recurrence of some terms modulo a prime.
pub(super) fn shortest_recurrence<T: Ring>(mut series: Vec<T>, arithmetic: impl RowArithmetic) -> Vec<T> {
    // A term 1 before the first gives the first backup, x, its discrepancy.
    let count = series.len();
    series.reserve_exact(1);
    series.insert(0, T::from(1));
    let mut progress = Progress { arithmetic, order: 0, seen: 0 };
    let mut connection = vec![T::from(1)];
    // The true backup is this times x^shift.
    let mut backup = vec![T::from(1)];
    let mut shift = 1;
    while progress.seen < count {
        // Runs grow with the order, and zero discrepancies are skipped, so a low order costs linear time.
        let run = LONGEST_RUN.min(LEAF * (2 * progress.order / LEAF).next_power_of_two());
        let end = series.len().min(progress.seen + 1 + run.max(shift / 2));
        let ours = product_in_pieces(&connection, &series, progress.seen + 1..end);
        let zeros = ours.iter().take_while(|x| **x == zero()).count();
        progress.seen += zeros;
        shift += zeros;
        let n = run.min(ours.len() - zeros);
        if n > 0 {
            let start = progress.seen + 1 - shift;
            let backups = product_in_pieces(&backup, &series, start..start + n);
            let is_last = progress.seen + n == count;
            let matrix = progress.steps(&ours[zeros..][..n], &backups, if is_last { 1 } else { 2 });
            backup.splice(..0, vec![zero(); shift]);
            shift = 0;
            let mut pair = applied(matrix, [&connection, &backup]).into_iter();
            connection = pair.next().unwrap();
            backup = pair.next().unwrap_or_default();
        }
    }
    connection.resize(progress.order + 1, zero());
    scaled(&connection[1..], -inverse(&connection[0]))
}

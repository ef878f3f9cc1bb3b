//! The subquadratic guess in runs that grow with the order, so that a low order costs linear time
//! and no input is too long for a transform. A paste takes every term in one run.

use super::leaf::{LEAF, Progress, RowArithmetic};
use super::subquadratic::{in_one_run, trimmed};
use crate::numbers::linear::scaled;
use crate::numbers::{Ring, inverse, zero};
use crate::polynomials::multiply;

/// The most steps in one matrix, so that its products fit the longest transform.
const LONGEST_RUN: usize = LEAF << 15;

/// A row of a matrix, applied to the connection and the backup.
fn apply_row<T: Ring>([left, right]: &[Vec<T>; 2], connection: &[T], backup: &[T]) -> Vec<T> {
    let len = (left.len() + connection.len()).max(right.len() + backup.len()) - 1;
    let sums = multiply(left, connection, 0..len).into_iter().zip(multiply(right, backup, 0..len));
    trimmed(sums.map(|(x, y)| x + y).collect())
}

/// The coefficients of a shortest recurrence modulo a prime.
pub(super) fn shortest_recurrence<T: Ring>(terms: &[T], arithmetic: impl RowArithmetic) -> Vec<T> {
    if terms.len() <= 2 * LEAF {
        return in_one_run(terms, arithmetic);
    }
    // A term 1 before the first gives the first backup, x, its discrepancy.
    let series = [&[T::from(1)], terms].concat();
    let mut progress = Progress { arithmetic, order: 0, seen: 0 };
    let mut connection = vec![T::from(1)];
    // The true backup is this times x^shift.
    let mut backup = vec![T::from(1)];
    let mut shift = 1;
    while progress.seen < terms.len() {
        // Runs grow with the order, and zero discrepancies are skipped, so a low order costs linear time.
        let run = LONGEST_RUN.min(LEAF * (2 * progress.order / LEAF).next_power_of_two());
        let end = series.len().min(progress.seen + 1 + run.max(shift / 2));
        let ours = multiply(&connection, &series, progress.seen + 1..end);
        let zeros = ours.iter().take_while(|x| **x == zero()).count();
        progress.seen += zeros;
        shift += zeros;
        let n = run.min(ours.len() - zeros);
        if n > 0 {
            let start = progress.seen + 1 - shift;
            let backups = multiply(&backup, &series, start..start + n);
            let is_last = progress.seen + n == terms.len();
            let rows = progress.steps(&ours[zeros..][..n], &backups, if is_last { 1 } else { 2 }).rows;
            backup.splice(..0, vec![zero(); shift]);
            shift = 0;
            let mut pair = Vec::from_iter(rows.iter().map(|row| apply_row(row, &connection, &backup))).into_iter();
            connection = pair.next().unwrap();
            backup = pair.next().unwrap_or_default();
        }
    }
    connection.resize(progress.order + 1, zero());
    scaled(&connection[1..], -inverse(&connection[0]))
}

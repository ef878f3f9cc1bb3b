//! The characteristic polynomial, from a similar matrix that has only zeros below its subdiagonal.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::{Ring, zero};
use crate::mulmod::linear::{add_scaled, dot_rows};

/// Clears a column below the subdiagonal, unless only values with no inverse are there to divide by.
fn clear_column<T: Ring>(rows: &mut [Vec<T>], column: usize) -> Option<()> {
    let below = column + 1;
    if rows[below + 1..].iter().all(|row| row[column] == zero()) {
        return Some(());
    }
    let (pivot, inverse) = (below..rows.len()).find_map(|i| Some((i, rows[i][column].inverse()?)))?;
    // Each operation on the rows is undone on the columns, which keeps the matrix similar.
    rows.swap(below, pivot);
    rows.iter_mut().for_each(|row| row.swap(below, pivot));
    let (upper, lower) = rows.split_at_mut(below + 1);
    let factors: Vec<T> = lower.iter().map(|row| row[column].clone() * inverse.clone()).collect();
    for (row, factor) in lower.iter_mut().zip(&factors) {
        add_scaled(&mut row[column..], &upper[below][column..], &-factor.clone());
    }
    for row in rows {
        let added = dot_rows(&row[below + 1..], &factors);
        row[below] += added;
    }
    Some(())
}

/// det(x I - A), constant first. It always exists under a prime.
pub(super) fn characteristic<T: Ring>(mut rows: Vec<Vec<T>>) -> Option<Vec<T>> {
    for column in 0..rows.len().saturating_sub(2) {
        clear_column(&mut rows, column)?;
    }
    // minors[n] is the polynomial of the first n rows and columns. The next one is expanded along its last column.
    let mut minors = vec![vec![T::from(1)]];
    for n in 0..rows.len() {
        let mut next = [&[zero()], &minors[n][..]].concat();
        let mut subdiagonal = -T::from(1);
        for i in (0..=n).rev() {
            add_scaled(&mut next, &minors[i], &(subdiagonal.clone() * rows[i][n].clone()));
            if i > 0 {
                subdiagonal = subdiagonal * rows[i][i - 1].clone();
            }
        }
        minors.push(next);
    }
    minors.pop()
}

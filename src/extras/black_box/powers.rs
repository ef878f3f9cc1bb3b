//! A^k v for one vector and many k.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::Ring;
use crate::mulmod::linear::dot_rows;
use crate::mulmod::power_table::PowerTable;
use std::sync::Mutex;

/// The vectors A^k v, prepared for many k.
///
/// [`BlackBox::powers`](crate::BlackBox::powers) makes it.
pub struct Powers<T> {
    table: Mutex<PowerTable<T>>,
    /// For each entry of the vector, its values in v, A v, A^2 v and so on.
    histories: Vec<Vec<T>>,
}

impl<T: Ring> Powers<T> {
    /// The vectors must obey the recurrence with these coefficients.
    pub(super) fn new(step: impl Fn(&[T]) -> Vec<T>, start: &[T], coefficients: &[T]) -> Self {
        let mut histories = vec![vec![]; start.len()];
        let mut v = start.to_vec();
        for _ in coefficients {
            for (history, x) in histories.iter_mut().zip(&v) {
                history.push(x.clone());
            }
            v = step(&v);
        }
        Self { table: Mutex::new(PowerTable::new(coefficients)), histories }
    }

    /// A^k v, in O(n^2) time for each digit of `k` in the table's base.
    pub fn nth(&self, k: u64) -> Vec<T> {
        let mut table = self.table.lock().unwrap();
        table.count_query();
        let remainder: Vec<T> = table.power(k);
        self.histories.iter().map(|history| dot_rows(&remainder, history)).collect()
    }
}

//! A polynomial's values at consecutive points, by additions alone.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::extras::algebra::polynomial::value_at;
use crate::modint::{Ring, zero};

/// p(x), p(x + 1), and so on.
pub(super) fn values_from<T: Ring>(p: &[T], x: &T, count: usize) -> Vec<T> {
    // Entry j becomes the j-th difference at x.
    let mut differences: Vec<T> = (0..p.len()).map(|i| value_at(p, &(x.clone() + T::from(i as u64)))).collect();
    for level in 1..p.len() {
        for i in (level..p.len()).rev() {
            differences[i] = differences[i].clone() - differences[i - 1].clone();
        }
    }
    // The last difference is constant, and each of the others is a running sum of the next.
    let mut values = vec![differences.pop().unwrap_or(zero()); count];
    for mut sum in differences.into_iter().rev() {
        for value in &mut values {
            sum += std::mem::replace(value, sum.clone());
        }
    }
    values
}

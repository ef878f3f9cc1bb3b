//! A polynomial's value at one point, and its shift. Coefficients run constant first.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::{Ring, zero};
use crate::mulmod::linear::add_scaled;

pub(crate) fn value_at<T: Ring>(polynomial: &[T], x: &T) -> T {
    polynomial.iter().rev().fold(zero(), |sum, c| sum * x.clone() + c.clone())
}

/// p(x + by), by Horner's rule.
pub(crate) fn translated<T: Ring>(p: &[T], by: &T) -> Vec<T> {
    p.iter().rev().fold(vec![], |sum, c| {
        let mut next = [std::slice::from_ref(c), &sum].concat();
        add_scaled(&mut next, &sum, by);
        next
    })
}

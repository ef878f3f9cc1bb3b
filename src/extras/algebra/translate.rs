//! A polynomial with its variable shifted.

use crate::modint::Ring;
use crate::modint::linear::add_scaled;

/// p(x + by), by Horner's rule.
pub(crate) fn translated<T: Ring>(p: &[T], by: &T) -> Vec<T> {
    p.iter().rev().fold(vec![], |sum, c| {
        let mut next = [std::slice::from_ref(c), &sum].concat();
        add_scaled(&mut next, &sum, by);
        next
    })
}

//! A polynomial's value at one point.

use crate::modint::{Ring, zero};

pub(crate) fn value_at<T: Ring>(polynomial: &[T], x: &T) -> T {
    polynomial.iter().rev().fold(zero(), |sum, c| sum * x.clone() + c.clone())
}

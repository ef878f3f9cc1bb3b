//! A polynomial without its leading zeros.

use crate::modint::{Ring, zero};

pub(crate) fn trimmed<T: Ring>(mut a: Vec<T>) -> Vec<T> {
    a.truncate(a.iter().rposition(|x| *x != zero()).map_or(0, |top| top + 1));
    a
}

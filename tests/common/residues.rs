//! Between the oracle's plain values and the library's modint.
#![allow(dead_code)]

use super::ModInt64;

pub fn wide(values: &[u64]) -> Vec<ModInt64> {
    values.iter().map(|&x| ModInt64::new(x)).collect()
}

pub fn values(terms: &[ModInt64]) -> Vec<u64> {
    terms.iter().map(|x| x.val()).collect()
}

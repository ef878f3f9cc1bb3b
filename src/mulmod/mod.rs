//! Polynomial products and remainders. Coefficients run constant first.
//!
//! `multiply` chooses between `schoolbook` and the NTT's `product`. `poly_modulus` chooses the mulmod: `naive`,
//! `tabled`, or by the inverse `series`. `linear/` has the sums that they rest on, `ntt/` the transform,
//! and `simd/` the kernels.

pub(crate) mod compact;
pub(crate) mod convolve;
pub(crate) mod linear;
pub(crate) mod naive;
pub(crate) mod ntt;
pub(crate) mod pieces;
pub(crate) mod poly_modulus;
pub(crate) mod power_table;
mod powers;
pub(crate) mod product;
pub(crate) mod schoolbook;
pub(crate) mod series;
pub(crate) mod simd;
pub(crate) mod tabled;
#[cfg(test)]
mod tests;

pub use poly_modulus::PolyModulus;

use crate::modint::{Ring, has_residues};
use compact::on_compact;
use ntt::transform::clip;
use pieces::product_in_pieces;
use schoolbook::product_naive;
use std::ops::Range;

/// Coefficients `range` of `a * b`, by the fastest method for the ring.
pub(crate) fn multiply<T: Ring>(a: &[T], b: &[T], range: Range<usize>) -> Vec<T> {
    if !has_residues::<T>() || a.len().min(b.len()) * range.len() <= product::SCHOOLBOOK {
        return product_naive(a, b, range);
    }
    let (a, b) = (clip(a, 0..range.end), clip(b, 0..range.end));
    on_compact!(T, |a, b| product_in_pieces(&a, &b, range))
}

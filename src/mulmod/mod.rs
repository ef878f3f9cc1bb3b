//! Polynomial products and remainders. Coefficients run constant first.
//!
//! `multiply` chooses between `schoolbook` and the NTT's `product`, and `extend_series` between `stepping` and the blocks
//! of `series`. `poly_modulus` chooses the mulmod: `naive`, `short` or `long`. `linear/` has the sums that they rest on,
//! `ntt/` the transform, and `simd/` the kernels.

pub(crate) mod compact;
pub(crate) mod convolve;
pub(crate) mod linear;
pub(crate) mod long;
pub(crate) mod naive;
pub(crate) mod ntt;
pub(crate) mod pieces;
pub(crate) mod poly_modulus;
pub(crate) mod power_table;
pub(crate) mod powers;
pub(crate) mod product;
pub(crate) mod schoolbook;
pub(crate) mod series;
pub(crate) mod short;
pub(crate) mod simd;
pub(crate) mod stepping;
pub(crate) mod tabled;
#[cfg(test)]
mod tests;

pub use poly_modulus::PolyModulus;
pub(crate) use product::product_cost as multiply_cost;

use crate::modint::{Ring, has_residues};
use compact::on_compact;
use ntt::transform::clip;
use pieces::product_in_pieces;
use schoolbook::product_naive;
use series::{extend_by_blocks, is_stepping_quicker};
use std::ops::Range;
use stepping::extend_by_steps;

/// Coefficients `range` of `a * b`, by the fastest method for the ring.
pub(crate) fn multiply<T: Ring>(a: &[T], b: &[T], range: Range<usize>) -> Vec<T> {
    if !has_residues::<T>() || product::is_schoolbook_quicker::<T>(a.len().min(b.len()), range.len()) {
        return product_naive(a, b, range);
    }
    let (a, b) = (clip(a, 0..range.end), clip(b, 0..range.end));
    on_compact!(T, |a, b| product_in_pieces(&a, &b, range))
}

/// Continues the coefficients of p / q until there are `len`. q[0] is 1, and there are none yet, or at least its degree.
pub(crate) fn extend_series<T: Ring>(p: &[T], q: &[T], terms: &mut Vec<T>, len: usize) {
    if !has_residues::<T>() || is_stepping_quicker(q, len.saturating_sub(terms.len())) {
        return extend_by_steps(p, q, terms, len);
    }
    let known = &terms[..];
    *terms = on_compact!(T, |p, q, known| {
        let mut longer = known;
        extend_by_blocks(&p, &q, &mut longer, len);
        longer
    });
}

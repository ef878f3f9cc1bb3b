//! Products, series and the NTT. Coefficients run constant first.
//!
//! `binary` and `karatsuba` serve GF(2). The rest serve any ring, or any modulus where they use the NTT.

pub(crate) mod binary;
mod convolve;
pub(crate) mod horner;
pub(crate) mod karatsuba;
pub(crate) mod mulmod;
pub(crate) mod naive;
pub(crate) mod ntt;
pub(crate) mod power_table;
mod powers;
pub(crate) mod product;
pub(crate) mod remainders;
pub(crate) mod samples;
pub(crate) mod series;
pub(crate) mod simd;
pub(crate) mod tabled;
#[cfg(test)]
mod tests;
pub(crate) mod translate;

pub use convolve::convolve;
pub use remainders::PolyModulus;
#[cfg(feature = "exact")]
pub(crate) use translate::translated;

use crate::numbers::Ring;
use naive::product_naive;
use ntt::LONGEST;
use product::product;
use std::ops::Range;

/// Coefficients `range` of `a * b`, by the fastest method for the ring.
pub(crate) fn multiply<T: Ring>(a: &[T], b: &[T], range: Range<usize>) -> Vec<T> {
    if T::modulus() == 0 {
        return product_naive(a, b, range);
    }
    let piece = LONGEST / 2;
    if a.len().min(b.len()).min(range.end) <= piece {
        return product(a, b, range);
    }
    // No transform is long enough, so `a` goes in pieces.
    let mut sum = product(&a[..piece], b, range.clone());
    let shifted = multiply(&a[piece..], b, range.start.saturating_sub(piece)..range.end - piece);
    for (x, y) in sum.iter_mut().rev().zip(shifted.into_iter().rev()) {
        *x += y;
    }
    sum
}

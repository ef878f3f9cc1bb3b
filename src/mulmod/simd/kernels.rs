//! Every kernel, compiled for one back end.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::butterflies::{Roots, backward, forward};
use super::pointwise::{halve_denominator, halve_numerator, sum_products, times_stretched};
use super::sums::{WordCrt, combine_rows, join_shares, mix_blocks, scale_values};
use super::vector::Vector;
use crate::modint::word_modulus::{Modulus, Shoup};

#[expect(clippy::type_complexity, reason = "each field has the signature of the function that it is named after")]
pub(crate) struct Kernels {
    pub(crate) forward: fn(&mut [u32], usize, usize, &Roots),
    pub(crate) backward: fn(&mut [u32], usize, usize, &Roots),
    pub(crate) sum_products: fn(&mut [u32], &[[&[u32]; 2]], Modulus),
    pub(crate) halve_denominator: fn(&mut [u32], Modulus),
    pub(crate) halve_numerator: fn(&mut [u32], &[u32], bool, &Roots, Modulus),
    pub(crate) times_stretched: fn(&mut [u32], &[u32], Modulus),
    pub(crate) scale_values: fn(&mut [u32], Shoup, u32),
    pub(crate) mix_blocks: fn(&mut [u32], usize, usize, &[[u32; 7]], Modulus),
    pub(crate) join_shares: fn(&mut [u32], usize, usize, &WordCrt),
    pub(crate) combine_rows: fn(&mut [u32], u32, &[u32], u32, Modulus),
}

impl Kernels {
    #[inline]
    pub(super) fn on<V: Vector>() -> Self {
        Self {
            forward: forward::<V>,
            backward: backward::<V>,
            sum_products: sum_products::<V>,
            halve_denominator: halve_denominator::<V>,
            halve_numerator: halve_numerator::<V>,
            times_stretched: times_stretched::<V>,
            scale_values: scale_values::<V>,
            mix_blocks: mix_blocks::<V>,
            join_shares: join_shares::<V>,
            combine_rows: combine_rows::<V>,
        }
    }
}

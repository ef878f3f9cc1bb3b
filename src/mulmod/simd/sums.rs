//! Kernels for sums with constant weights.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::lanes::{get, montgomery, shrink, splat, times_constant, two_products};
use super::vector::Vector;
use crate::modint::word_modulus::{Modulus, Shoup};

#[rustfmt::skip]
pub(super) fn scale_values<V: Vector>(values: &mut [u32], factor: Shoup, p: u32) {
    V::run(#[inline(always)] move || {
        for x in values.chunks_exact_mut(V::LANES) {
            times_constant(V::cycle(x), factor, p).store(x);
        }
    })
}

/// Sets the last blocks, one for each row of weights, to sums of the first `inputs` blocks, over 2^32.
#[rustfmt::skip]
pub(super) fn mix_blocks<V: Vector>(values: &mut [u32], size: usize, inputs: usize, weights: &[[u32; 7]], p: Modulus) {
    V::run(#[inline(always)] move || {
        let column = &mut [splat::<V>(0); 7][..inputs];
        for at in (0..size).step_by(V::LANES) {
            for (j, x) in column.iter_mut().enumerate() {
                *x = shrink(shrink(get(&values[j * size + at..], 0), 2 * p.value), p.value);
            }
            for (block, row) in values.rchunks_mut(size).zip(weights.iter().rev()) {
                let mut sum = column[0].mul_wide(splat(row[0]));
                for j in 1..inputs {
                    sum = V::add_wide(sum, column[j].mul_wide(splat(row[j])));
                }
                shrink(shrink(montgomery::<V>(sum, p), 2 * p.value), p.value).store(&mut block[at..]);
            }
        }
    })
}

/// Joins residues modulo several primes, whose product is P, into residues modulo m <= 2^31.
#[derive(Clone)]
pub(crate) struct WordCrt {
    pub(crate) m: u32,
    /// P / p modulo m, and 2^61 / p, for each prime p.
    pub(crate) shares: Vec<(Shoup, u32)>,
    pub(crate) minus_product: Shoup,
}

/// The sum of y P / p over the primes, less the nearest multiple of P, modulo m. The y for each prime
/// lie `stride` after the last one's, and the first `len` values take the result.
#[rustfmt::skip]
pub(super) fn join_shares<V: Vector>(values: &mut [u32], len: usize, stride: usize, crt: &WordCrt) {
    let WordCrt { m, ref shares, minus_product } = *crt;
    V::run(#[inline(always)] move || {
        for at in (0..len).step_by(V::LANES) {
            // The integer is within P/8 of zero, so a rough sum of y / p, in units of 2^-29, finds the multiple.
            let mut multiple = splat::<V>(1 << 28);
            let mut sum = splat::<V>(0);
            for (i, &(cofactor, fraction)) in shares.iter().enumerate() {
                let y: V = get(&values[i * stride + at..], 0);
                multiple = multiple.add(V::high(y.mul_wide(splat(fraction))));
                sum = shrink(sum.add(times_constant(y, cofactor, m)), m);
            }
            let multiple = V::high(multiple.mul_wide(splat(8)));
            shrink(sum.add(times_constant(multiple, minus_product, m)), m).store(&mut values[at..]);
        }
    })
}

/// `row = (a * row + b * other) / 2^32`, on whole vectors.
#[rustfmt::skip]
pub(super) fn combine_rows<V: Vector>(row: &mut [u32], a: u32, other: &[u32], b: u32, p: Modulus) {
    V::run(#[inline(always)] move || {
        for (x, y) in row.chunks_exact_mut(V::LANES).zip(other.chunks_exact(V::LANES)) {
            shrink(two_products(V::cycle(x), splat(a), V::cycle(y), splat(b), p), p.value).store(x);
        }
    })
}

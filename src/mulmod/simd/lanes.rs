//! Modular arithmetic on whole vectors.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::vector::Vector;
use crate::modint::word_modulus::{Modulus, Shoup};

#[inline(always)]
pub(super) fn splat<V: Vector>(x: u32) -> V {
    V::cycle(&[x])
}

/// Vector `i` of a slice.
#[inline(always)]
pub(super) fn get<V: Vector>(values: &[u32], i: usize) -> V {
    V::cycle(&values[i * V::LANES..][..V::LANES])
}

/// Takes lanes below `2 * bound` to below `bound`.
#[inline(always)]
pub(super) fn shrink<V: Vector>(x: V, bound: u32) -> V {
    x.least(x.sub(splat(bound)))
}

/// Shoup's product, below 2m for any `x`.
#[inline(always)]
pub(super) fn times<V: Vector>(x: V, y: Shoup<V>, m: u32) -> V {
    let quotient = V::high(x.mul_wide(y.quotient));
    x.mul(y.value).sub(quotient.mul(splat(m)))
}

/// The same for a constant, below m.
#[inline(always)]
pub(super) fn times_constant<V: Vector>(x: V, y: Shoup, m: u32) -> V {
    shrink(times(x, Shoup { value: splat(y.value), quotient: splat(y.quotient) }, m), m)
}

/// Montgomery's reduction: `x` / 2^32 modulo p, and less than p above that quotient.
#[inline(always)]
pub(super) fn montgomery<V: Vector>(x: V::Wide, p: Modulus) -> V {
    let multiple = V::mul_low(x, splat(p.montgomery));
    V::high(V::add_wide(x, V::mul_low(multiple, splat(p.value))))
}

/// (a b + c d) / 2^32 modulo p.
#[inline(always)]
pub(super) fn two_products<V: Vector>(a: V, b: V, c: V, d: V, p: Modulus) -> V {
    montgomery(V::add_wide(a.mul_wide(b), c.mul_wide(d)), p)
}

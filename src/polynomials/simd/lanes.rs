//! Modular arithmetic on whole vectors.

use super::vector::Vector;
use crate::numbers::modulus::Modulus;

/// Takes lanes below `2 * bound` to below `bound`.
#[inline(always)]
pub(super) fn shrink<V: Vector>(x: V, bound: u32) -> V {
    x.min(x.sub(V::splat(bound)))
}

/// Shoup's product of any `x` and a prepared factor, below `2 * modulus`.
#[inline(always)]
pub(super) fn times<V: Vector>(x: V, [factor, quotient]: [V; 2], modulus: u32) -> V {
    x.mul(factor).sub(V::split(x.mul_wide(quotient))[1].mul(V::splat(modulus)))
}

/// The product of any `x` and a prepared constant, fully reduced.
#[inline(always)]
pub(super) fn scaled<V: Vector>(x: V, [factor, quotient]: [u32; 2], modulus: u32) -> V {
    shrink(times(x, [V::splat(factor), V::splat(quotient)], modulus), modulus)
}

/// Montgomery reduction: `wide` / 2^32, below that quotient plus the modulus.
#[inline(always)]
pub(super) fn montgomery<V: Vector>(wide: V::Wide, modulus: Modulus) -> V {
    let multiple = V::split(wide)[0].mul(V::splat(modulus.montgomery));
    V::split(V::add_wide(wide, multiple.mul_wide(V::splat(modulus.value))))[1]
}

/// `a * b + c * d`.
#[inline(always)]
pub(super) fn two_products<V: Vector>(a: V, b: V, c: V, d: V) -> V::Wide {
    V::add_wide(a.mul_wide(b), c.mul_wide(d))
}

/// `wide` fully reduced, under an even modulus too.
#[inline(always)]
pub(super) fn reduce<V: Vector>(wide: V::Wide, modulus: Modulus) -> V {
    let ([low, high], m) = (V::split(wide), modulus.value);
    shrink(scaled(low, modulus.places[0], m).add(scaled(high, modulus.places[1], m)), m)
}

/// The `index`-th vector of `values`.
#[inline(always)]
pub(super) fn get<V: Vector>(values: &[u32], index: usize) -> V {
    V::load(&values[index * V::LANES..])
}

#[inline(always)]
pub(super) fn put<V: Vector>(values: &mut [u32], index: usize, x: V) {
    x.store(&mut values[index * V::LANES..])
}

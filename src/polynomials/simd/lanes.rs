//! Modular arithmetic on whole vectors.

use super::vector::Vector;
use crate::numbers::modulus::Modulus;

#[inline(always)]
pub(super) fn splat<V: Vector>(x: u32) -> V {
    V::cycle(&[x], 1)
}

/// Vector `i` of a slice.
#[inline(always)]
pub(super) fn get<V: Vector>(from: &[u32], i: usize) -> V {
    V::cycle(&from[i * V::LANES..], V::LANES)
}

/// Takes lanes below `2 * bound` to below `bound`.
#[inline(always)]
pub(super) fn shrink<V: Vector>(x: V, bound: u32) -> V {
    x.least(x.sub(splat(bound)))
}

/// Shoup's product, below 2m for any `x`.
#[inline(always)]
pub(super) fn times<V: Vector>(x: V, [y, quotient]: [V; 2], m: u32) -> V {
    x.mul(y).sub(V::split(x.mul_add(quotient, V::zero()))[1].mul(splat(m)))
}

/// The same for a constant, below m.
#[inline(always)]
pub(super) fn times_constant<V: Vector>(x: V, y: [u32; 2], m: u32) -> V {
    shrink(times(x, [splat(y[0]), splat(y[1])], m), m)
}

/// Montgomery's (x y + sum) / 2^32, less than p above that quotient.
#[inline(always)]
pub(super) fn montgomery<V: Vector>(x: V, y: V, sum: V::Wide, p: Modulus) -> V {
    let sum = x.mul_add(y, sum);
    V::split(V::split(sum)[0].mul(splat(p.montgomery)).mul_add(splat(p.value), sum))[1]
}

/// `sum` below m, which may be even.
#[inline(always)]
pub(super) fn reduce<V: Vector>(sum: V::Wide, Modulus { value: m, places, .. }: Modulus) -> V {
    let [low, high] = V::split(sum);
    shrink(times_constant(low, places[0], m).add(times_constant(high, places[1], m)), m)
}

//! Kernels on transformed values, which stay below 2p. Each product is divided by 2^32.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::butterflies::Roots;
use super::lanes::{get, montgomery, shrink, splat, times, two_products};
use super::vector::Vector;
use crate::modint::word_modulus::{Modulus, Shoup};

/// The sum of the products of one or two pairs.
#[rustfmt::skip]
pub(super) fn sum_products<V: Vector>(out: &mut [u32], pairs: &[[&[u32]; 2]], p: Modulus) {
    let ([a, b], second) = (pairs[0], pairs.get(1).copied());
    V::run(#[inline(always)] move || {
        for (i, out) in out.chunks_exact_mut(V::LANES).enumerate() {
            let sum: V = match second {
                Some([c, d]) => shrink(two_products(get(a, i), get(b, i), get(c, i), get(d, i), p), 2 * p.value),
                None => montgomery(get::<V>(a, i).mul_wide(get(b, i)), p),
            };
            sum.store(out);
        }
    })
}

/// Writes the values at the roots of two pairs as pair `i`: each apart from its negative, as in a transform.
#[inline(always)]
fn store_pair<V: Vector>(values: &mut [u32], i: usize, first: V, second: V) {
    let [plus, minus] = first.unzip(second);
    plus.store(&mut values[2 * i * V::LANES..]);
    minus.store(&mut values[(2 * i + 1) * V::LANES..]);
}

/// From q to v, in the first half, where v(x^2) = q(x) q(-x).
#[rustfmt::skip]
pub(super) fn halve_denominator<V: Vector>(q: &mut [u32], p: Modulus) {
    V::run(#[inline(always)] move || {
        for i in 0..q.len() / V::LANES / 4 {
            let first = get::<V>(q, 4 * i).mul_wide(get(q, 4 * i + 1));
            let second = get::<V>(q, 4 * i + 2).mul_wide(get(q, 4 * i + 3));
            store_pair::<V>(q, i, montgomery(first, p), montgomery(second, p));
        }
    })
}

/// With u(x) = a(x) q(-x): u(x) + u(-x), or (u(x) - u(-x)) / x, at the roots of pair `i`.
#[inline(always)]
fn twice_part<V: Vector>(a: &[u32], q: &[u32], i: usize, odd: bool, inverses: &Roots, p: Modulus) -> V {
    let weight = if odd { splat::<V>(2 * p.value).sub(get(q, 2 * i)) } else { get(q, 2 * i) };
    let sum = two_products(get(a, 2 * i), get(q, 2 * i + 1), get(a, 2 * i + 1), weight, p);
    let root = Shoup { value: get(&inverses.values, i), quotient: get(&inverses.quotients, i) };
    if odd { times(sum, root, p.value) } else { shrink(sum, 2 * p.value) }
}

/// From a to twice the even or the odd part of a(x) q(-x), in the first half.
#[rustfmt::skip]
pub(super) fn halve_numerator<V: Vector>(a: &mut [u32], q: &[u32], odd: bool, inverses: &Roots, p: Modulus) {
    V::run(#[inline(always)] move || {
        for i in 0..a.len() / V::LANES / 4 {
            let first = twice_part(a, q, 2 * i, odd, inverses, p);
            store_pair::<V>(a, i, first, twice_part(a, q, 2 * i + 1, odd, inverses, p));
        }
    })
}

/// From q(x) to q(-x) w(x^2), where `w` has half as many values.
#[rustfmt::skip]
pub(super) fn times_stretched<V: Vector>(q: &mut [u32], w: &[u32], p: Modulus) {
    V::run(#[inline(always)] move || {
        for (q, w) in q.chunks_exact_mut(4 * V::LANES).zip(w.chunks_exact(2 * V::LANES)) {
            for (q, w) in q.chunks_exact_mut(2 * V::LANES).zip(get::<V>(w, 0).zip(get(w, 1))) {
                let (plus, minus) = (get(q, 0), get(q, 1));
                montgomery::<V>(w.mul_wide(minus), p).store(q);
                montgomery::<V>(w.mul_wide(plus), p).store(&mut q[V::LANES..]);
            }
        }
    })
}

//! Every loop that the fast paths run on vectors.

use super::butterflies::{Roots, roots_at, transform};
use super::lanes::{get, montgomery, put, reduce, scaled, shrink, times, two_products};
use super::vector::Vector;
use crate::numbers::modulus::{Modulus, shoup};
use std::marker::PhantomData;

/// No back end has more lanes. A kernel may run this far past a count, so buffers carry slack.
pub(crate) const SLACK: usize = 16;

/// The primes whose transforms serve every other modulus.
pub(crate) const PRIMES: [u32; 3] = [998244353, 897581057, 880803841];

pub(crate) type Pairs<'a> = &'a [(&'a [u32], &'a [u32])];

/// The loops of one back end. Transformed values carry a factor 2^32 and stay below 2p.
pub(crate) trait Kernels: Sync {
    fn forward(&self, values: &mut [u32], block: usize, roots: &Roots, p: u32);
    fn backward(&self, values: &mut [u32], roots: &Roots, p: u32);
    /// `out = values * factor`.
    fn scale(&self, out: &mut [u32], values: &[u32], factor: u32, m: Modulus);
    /// The sum of one or two pointwise products.
    fn products(&self, out: &mut [u32], pairs: Pairs, p: Modulus);
    /// From `a(x)` and `q(x)` to the even or odd part of `a(x) q(-x)` and the even part of
    /// `q(x) q(-x)`, in the first halves. `a` may be empty.
    fn graeffe(&self, a: &mut [u32], q: &mut [u32], odd: bool, inverse_roots: &Roots, p: Modulus);
    /// From `q(x)` to `q(-x) w(x^2)`.
    fn spread(&self, q: &mut [u32], w: &[u32], p: Modulus);
    /// Joins residues modulo `PRIMES` into a signed integer, reduced by `m`.
    fn garner(&self, out: &mut [u32], residues: [&[u32]; 3], weights: &[u32; 6], m: Modulus);
    /// `out[i]` = the sum of `weights[j] * rows[i + j * stride]` over all pairs, for `i < count`.
    fn correlate(&self, out: &mut [u32], count: usize, pairs: Pairs, stride: usize, m: Modulus);
    /// `row = (a * row + b * other) / 2^32` modulo a prime.
    fn combine(&self, row: &mut [u32], a: u32, other: &[u32], b: u32, p: Modulus);
}

impl<V: Vector> Kernels for PhantomData<fn(V)> {
    fn forward(&self, values: &mut [u32], block: usize, roots: &Roots, p: u32) {
        transform::<V, false>(values, block, roots, p)
    }

    fn backward(&self, values: &mut [u32], roots: &Roots, p: u32) {
        transform::<V, true>(values, 0, roots, p)
    }

    fn scale(&self, out: &mut [u32], values: &[u32], factor: u32, m: Modulus) {
        let prepared = shoup(factor, m.value);
        V::run(
            #[inline(always)]
            || {
                for (out, x) in out.chunks_exact_mut(V::LANES).zip(values.chunks_exact(V::LANES)) {
                    scaled(V::load(x), prepared, m.value).store(out);
                }
            },
        );
        for i in values.len() / V::LANES * V::LANES..values.len() {
            out[i] = m.mul(values[i], factor);
        }
    }

    fn products(&self, out: &mut [u32], pairs: Pairs, p: Modulus) {
        V::run(
            #[inline(always)]
            move || {
                let ((a, b), second) = (pairs[0], pairs.get(1).copied());
                for (i, out) in out.chunks_exact_mut(V::LANES).enumerate() {
                    let mut sum = get::<V>(a, i).mul_wide(get(b, i));
                    if let Some((c, d)) = second {
                        sum = V::add_wide(sum, get::<V>(c, i).mul_wide(get(d, i)));
                    }
                    shrink(montgomery::<V>(sum, p), 2 * p.value).store(out);
                }
            },
        )
    }

    fn graeffe(&self, a: &mut [u32], q: &mut [u32], odd: bool, inverse_roots: &Roots, p: Modulus) {
        let half = shoup(p.value / 2 + 1, p.value);
        V::run(
            #[inline(always)]
            move || {
                let twice = V::splat(2 * p.value);
                for i in (0..q.len() / V::LANES / 2).step_by(2) {
                    let (mut new_a, mut new_q) = ([twice; 2], [twice; 2]);
                    for j in 0..2 {
                        let at = 2 * (i + j);
                        let (plus, minus) = (get::<V>(q, at), get(q, at + 1));
                        new_q[j] = montgomery(plus.mul_wide(minus), p);
                        if !a.is_empty() {
                            let signed = if odd { twice.sub(plus) } else { plus };
                            let sum = two_products(get(a, at), minus, get(a, at + 1), signed);
                            new_a[j] = scaled(montgomery(sum, p), half, p.value);
                            if odd {
                                let root = roots_at(inverse_roots, i + j, V::LANES);
                                new_a[j] = times(new_a[j], root, p.value);
                            }
                        }
                    }
                    for (values, [x, y]) in [(&mut *a, new_a), (&mut *q, new_q)] {
                        if !values.is_empty() {
                            let [plus, minus] = x.unzip(y);
                            put(values, i, plus);
                            put(values, i + 1, minus);
                        }
                    }
                }
            },
        )
    }

    fn spread(&self, q: &mut [u32], w: &[u32], p: Modulus) {
        V::run(
            #[inline(always)]
            move || {
                for (q, w) in q.chunks_exact_mut(4 * V::LANES).zip(w.chunks_exact(2 * V::LANES)) {
                    for (i, w) in get::<V>(w, 0).zip(get(w, 1)).into_iter().enumerate() {
                        let (plus, minus) = (get(q, 2 * i), get(q, 2 * i + 1));
                        put::<V>(q, 2 * i, montgomery(w.mul_wide(minus), p));
                        put::<V>(q, 2 * i + 1, montgomery(w.mul_wide(plus), p));
                    }
                }
            },
        )
    }

    fn garner(&self, out: &mut [u32], residues: [&[u32]; 3], weights: &[u32; 6], m: Modulus) {
        let ([p0, p1, p2], w) = (PRIMES.map(Modulus::new), *weights);
        let (first, both) = (shoup(w[0], p0.value), m.mul(p0.value, p1.value));
        // The top digit is taken from -p2/2 to p2/2: `middle` goes onto it, then off the sum.
        let middle = p2.value / 2;
        let excess = m.neg(m.mul(middle, both));
        V::run(
            #[inline(always)]
            move || {
                let s = V::splat;
                for (i, out) in out.chunks_exact_mut(V::LANES).enumerate() {
                    let x = scaled(get(residues[0], i), first, p0.value);
                    let y = two_products(x, s(w[1]), get(residues[1], i), s(w[2]));
                    let y = shrink(montgomery(y, p1), p1.value);
                    let z = get::<V>(residues[2], i).mul_wide(s(w[5]));
                    let z = montgomery(V::add_wide(z, two_products(x, s(w[3]), y, s(w[4]))), p2);
                    let z = shrink(shrink::<V>(z, p2.value).add(s(middle)), p2.value);
                    let low = x.add(s(excess)).mul_wide(s(1));
                    let sum = V::add_wide(low, two_products(y, s(p0.value), z, s(both)));
                    reduce::<V>(sum, m).store(out);
                }
            },
        )
    }

    fn correlate(&self, out: &mut [u32], count: usize, pairs: Pairs, stride: usize, m: Modulus) {
        V::run(
            #[inline(always)]
            move || {
                for i in (0..count).step_by(V::LANES) {
                    let mut sum = V::splat(0).mul_wide(V::splat(0));
                    for &(weights, rows) in pairs {
                        // Two products add less than m * 2^32, which one fold takes off again.
                        let mut at = i;
                        for two in weights.chunks(2) {
                            for &weight in two {
                                sum = V::add_wide(
                                    sum,
                                    V::load(&rows[at..]).mul_wide(V::splat(weight)),
                                );
                                at += stride;
                            }
                            sum = V::fold(sum, m.value);
                        }
                    }
                    reduce::<V>(sum, m).store(&mut out[i..]);
                }
            },
        )
    }

    fn combine(&self, row: &mut [u32], a: u32, other: &[u32], b: u32, p: Modulus) {
        V::run(
            #[inline(always)]
            move || {
                for (x, y) in row.chunks_exact_mut(V::LANES).zip(other.chunks_exact(V::LANES)) {
                    let sum = two_products(V::load(x), V::splat(a), V::load(y), V::splat(b));
                    shrink(montgomery::<V>(sum, p), p.value).store(x);
                }
            },
        )
    }
}

//! The other loops. Transformed values carry a factor 2^32, and stay below 2p.

use super::butterflies::Roots;
use super::lanes::{get, montgomery, reduce, shrink, splat, times, times_constant};
use super::vector::Vector;
use crate::numbers::modulus::{Modulus, shoup};

/// No back end has more lanes, so a kernel runs at most this far past a count.
pub(crate) const SLACK: usize = 16;

/// The primes whose transforms serve every other modulus.
pub(crate) const PRIMES: [u32; 3] = [998244353, 897581057, 880803841];

/// `out = values * factor`.
pub(crate) fn scale<V: Vector>(out: &mut [u32], values: &[u32], factor: u32, m: Modulus) {
    let prepared = shoup(factor, m.value);
    V::run(
        #[inline(always)]
        || {
            for (out, x) in out.chunks_exact_mut(V::LANES).zip(values.chunks_exact(V::LANES)) {
                times_constant::<V>(get(x, 0), prepared, m.value).store(out);
            }
        },
    );
    (values.len() / V::LANES * V::LANES..values.len()).for_each(|i| out[i] = m.mul(values[i], factor));
}

/// Pointwise `a * b`, plus `c * d` unless those are empty.
pub(crate) fn products<V: Vector>(out: &mut [u32], [a, b]: [&[u32]; 2], [c, d]: [&[u32]; 2], p: Modulus) {
    V::run(
        #[inline(always)]
        move || {
            for (i, out) in out.chunks_exact_mut(V::LANES).enumerate() {
                let sum = if c.is_empty() { V::zero() } else { get::<V>(c, i).mul_add(get(d, i), V::zero()) };
                shrink::<V>(montgomery(get(a, i), get(b, i), sum, p), 2 * p.value).store(out);
            }
        },
    )
}

/// Leaves in the first halves the even or odd part of a(x) q(-x), and the even part of q(x) q(-x).
pub(crate) fn graeffe<V: Vector>(a: &mut [u32], q: &mut [u32], odd: bool, back: &Roots, p: Modulus) {
    let half = shoup(p.value / 2 + 1, p.value);
    V::run(
        #[inline(always)]
        move || {
            let twice = splat::<V>(2 * p.value);
            for i in 0..q.len() / V::LANES / 4 {
                let (mut new_a, mut new_q) = ([twice; 2], [twice; 2]);
                for j in 0..2 {
                    let at = 2 * i + j;
                    let (plus, minus) = (get(q, 2 * at), get(q, 2 * at + 1));
                    new_q[j] = montgomery(plus, minus, V::zero(), p);
                    if !a.is_empty() {
                        let sum = minus.mul_add(get(a, 2 * at), V::zero());
                        let x = montgomery(if odd { twice.sub(plus) } else { plus }, get(a, 2 * at + 1), sum, p);
                        let x = times_constant(x, half, p.value);
                        new_a[j] = if odd { times(x, [get(&back[0], at), get(&back[1], at)], p.value) } else { x };
                    }
                }
                for j in 0..2 {
                    new_q[0].unzip(new_q[1])[j].store(&mut q[(2 * i + j) * V::LANES..]);
                    if !a.is_empty() {
                        new_a[0].unzip(new_a[1])[j].store(&mut a[(2 * i + j) * V::LANES..]);
                    }
                }
            }
        },
    )
}

/// From q(x) to q(-x) w(x^2).
pub(crate) fn spread<V: Vector>(q: &mut [u32], w: &[u32], p: Modulus) {
    V::run(
        #[inline(always)]
        move || {
            for (i, q) in q.chunks_exact_mut(2 * V::LANES).enumerate() {
                let (w, plus, minus) = (get::<V>(w, i & !1).zip(get(w, i | 1))[i % 2], get(q, 0), get(q, 1));
                montgomery(w, minus, V::zero(), p).store(q);
                montgomery(w, plus, V::zero(), p).store(&mut q[V::LANES..]);
            }
        },
    )
}

/// Joins scaled residues y_i modulo `PRIMES`: the sum of y_i P/p_i, less the nearest multiple of P.
pub(crate) fn join<V: Vector>(out: &mut [u32], parts: [&[u32]; 3], scales: [u32; 3], m: Modulus) {
    let cofactors = [0, 1, 2].map(|i| m.mul(PRIMES[(i + 1) % 3], PRIMES[(i + 2) % 3]));
    let (scales, whole) = ([0, 1, 2].map(|i| shoup(scales[i], PRIMES[i])), m.neg(m.mul(PRIMES[0], cofactors[0])));
    V::run(
        #[inline(always)]
        move || {
            for (at, out) in out.chunks_exact_mut(V::LANES).enumerate() {
                // The integer is below P/8 in size, so a rough sum of y_i / p_i finds the multiple.
                let (mut sum, mut turns) = (V::zero(), splat::<V>(1 << 29).mul_add(splat(1 << 31), V::zero()));
                for i in 0..3 {
                    let y: V = times_constant(get(parts[i], at), scales[i], PRIMES[i]);
                    sum = y.mul_add(splat(cofactors[i]), sum);
                    turns = y.mul_add(splat(((1 << 61) / PRIMES[i] as u64) as u32), turns);
                }
                let multiple = V::split(V::split(turns)[1].mul_add(splat(8), V::zero()))[1];
                reduce::<V>(multiple.mul_add(splat(whole), sum), m).store(out);
            }
        },
    )
}

/// `out[i]` = the sum over j and both s of `weights[j][s] * rows[s][i + j * step]`.
pub(crate) fn correlate<V: Vector>(out: &mut [u32], weights: &[[u32; 2]], rows: [&[u32]; 2], step: usize, m: Modulus) {
    // Between two folds, the products add no more than one fold takes off.
    let (limit, mask) = if m.value < 1 << 30 { (2 * m.value, 3) } else { (m.value, 0) };
    V::run(
        #[inline(always)]
        move || {
            for (block, out) in out.chunks_exact_mut(SLACK).enumerate() {
                let sums = &mut [V::zero(); SLACK][..SLACK / V::LANES];
                for (j, &[x, y]) in weights.iter().enumerate() {
                    let [a, b] = rows.map(|row| &row[block * SLACK + j * step..][..SLACK]);
                    for (i, sum) in sums.iter_mut().enumerate() {
                        *sum = get::<V>(a, i).mul_add(splat(x), get::<V>(b, i).mul_add(splat(y), *sum));
                        *sum = if j & mask == mask { V::fold(*sum, limit) } else { *sum };
                    }
                }
                for (out, sum) in out.chunks_exact_mut(V::LANES).zip(sums) {
                    reduce::<V>(*sum, m).store(out);
                }
            }
        },
    )
}

/// `row = (a * row + b * other) / 2^32`.
pub(crate) fn combine<V: Vector>(row: &mut [u32], a: u32, other: &[u32], b: u32, p: Modulus) {
    V::run(
        #[inline(always)]
        move || {
            for (x, y) in row.chunks_exact_mut(V::LANES).zip(other.chunks_exact(V::LANES)) {
                let sum = get::<V>(y, 0).mul_add(splat(b), V::zero());
                shrink::<V>(montgomery(get(x, 0), splat(a), sum, p), p.value).store(x);
            }
        },
    )
}

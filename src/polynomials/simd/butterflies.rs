//! The number-theoretic transform, written once for every vector width and both directions.

use super::lanes::{get, put, shrink, times};
use super::vector::Vector;

/// Roots of unity in bit-reversed order, and their Shoup quotients. Block `i` of a level holds a
/// polynomial modulo x^2n - root(i)^2, and splits into blocks `2i` and `2i + 1` of the next.
pub(crate) type Roots = [Vec<u32>; 2];

/// Roots `index * count` onward, `count` of them, repeated across the lanes.
#[inline(always)]
pub(super) fn roots_at<V: Vector>(roots: &Roots, index: usize, count: usize) -> [V; 2] {
    [V::cycle(&roots[0][index * count..], count), V::cycle(&roots[1][index * count..], count)]
}

/// Values stay below 4p going forward, and below 2p going back.
#[inline(always)]
fn butterfly<V: Vector, const BACK: bool>(x: V, y: V, root: [V; 2], p: u32) -> [V; 2] {
    if BACK {
        return [shrink(x.add(y), 2 * p), times(x.add(V::splat(2 * p)).sub(y), root, p)];
    }
    let (x, y) = (shrink(x, 2 * p), times(y, root, p));
    [x.add(y), x.add(V::splat(2 * p)).sub(y)]
}

/// Two levels of block `block`.
#[inline(always)]
fn radix4<V: Vector, const BACK: bool>(values: &mut [u32], block: usize, roots: &Roots, p: u32) {
    let outer = roots_at(roots, block, 1);
    let (left, right) = (roots_at(roots, 2 * block, 1), roots_at(roots, 2 * block + 1, 1));
    let quarter = values.len() / 4;
    let (low, high) = values.split_at_mut(2 * quarter);
    let ((w, x), (y, z)) = (low.split_at_mut(quarter), high.split_at_mut(quarter));
    let n = V::LANES;
    let low = w.chunks_exact_mut(n).zip(x.chunks_exact_mut(n));
    for ((w, x), (y, z)) in low.zip(y.chunks_exact_mut(n).zip(z.chunks_exact_mut(n))) {
        let [mut a, mut b, mut c, mut d] = [V::load(w), V::load(x), V::load(y), V::load(z)];
        if !BACK {
            [a, c] = butterfly::<V, BACK>(a, c, outer, p);
            [b, d] = butterfly::<V, BACK>(b, d, outer, p);
        }
        [a, b] = butterfly::<V, BACK>(a, b, left, p);
        [c, d] = butterfly::<V, BACK>(c, d, right, p);
        if BACK {
            [a, c] = butterfly::<V, BACK>(a, c, outer, p);
            [b, d] = butterfly::<V, BACK>(b, d, outer, p);
        }
        a.store(w);
        b.store(x);
        c.store(y);
        d.store(z);
    }
}

/// A level inside each pair of vectors, which holds `count` blocks interleaved. After the last
/// one, the pair is the values at `LANES` roots and at their negatives.
#[inline(always)]
fn inner<V: Vector, const BACK: bool>(
    values: &mut [u32],
    block: usize,
    count: usize,
    roots: &Roots,
    p: u32,
) {
    if count > V::LANES {
        return;
    }
    let pairs = values.len() / (2 * V::LANES);
    let [factors, quotients] =
        [0, 1].map(|i| roots[i][block * pairs * count..].chunks_exact(count));
    for (pair, root) in values.chunks_exact_mut(2 * V::LANES).zip(factors.zip(quotients)) {
        let root = [V::cycle(root.0, count), V::cycle(root.1, count)];
        let [mut a, mut b] = [get::<V>(pair, 0), get(pair, 1)];
        if !BACK && count > 1 {
            [a, b] = a.zip(b);
        }
        [a, b] = butterfly::<V, BACK>(a, b, root, p);
        if BACK && count > 1 {
            [a, b] = a.unzip(b);
        }
        if !BACK && count == V::LANES {
            [a, b] = [shrink(a, 2 * p), shrink(b, 2 * p)];
        }
        put(pair, 0, a);
        put(pair, 1, b);
    }
}

/// Transforms block `block`, to values below 2p. Going back multiplies by the length.
pub(super) fn transform<V: Vector, const BACK: bool>(
    values: &mut [u32],
    block: usize,
    roots: &Roots,
    p: u32,
) {
    let len = values.len();
    // Depth first down to blocks that fit the fastest cache, then level by level.
    let deep = len > 2048;
    let quarters = |values: &mut [u32]| {
        for (i, part) in values.chunks_exact_mut(len / 4).enumerate() {
            transform::<V, BACK>(part, 4 * block + i, roots, p);
        }
    };
    if deep && BACK {
        quarters(values);
    }
    V::run(
        #[inline(always)]
        || {
            if deep {
                return radix4::<V, BACK>(values, block, roots, p);
            }
            let levels = (len / V::LANES).trailing_zeros();
            if BACK {
                inner::<V, BACK>(values, block, 16, roots, p);
                inner::<V, BACK>(values, block, 8, roots, p);
                inner::<V, BACK>(values, block, 4, roots, p);
                inner::<V, BACK>(values, block, 2, roots, p);
                if levels % 2 == 1 {
                    inner::<V, BACK>(values, block, 1, roots, p);
                }
            }
            for pass in 0..levels / 2 {
                let level = 2 * if BACK { levels / 2 - 1 - pass } else { pass };
                for (i, part) in values.chunks_mut(len >> level).enumerate() {
                    radix4::<V, BACK>(part, (block << level) + i, roots, p);
                }
            }
            if !BACK {
                if levels % 2 == 1 {
                    inner::<V, BACK>(values, block, 1, roots, p);
                }
                inner::<V, BACK>(values, block, 2, roots, p);
                inner::<V, BACK>(values, block, 4, roots, p);
                inner::<V, BACK>(values, block, 8, roots, p);
                inner::<V, BACK>(values, block, 16, roots, p);
            }
        },
    );
    if deep && !BACK {
        quarters(values);
    }
}

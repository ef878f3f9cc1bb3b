//! The transform, for every vector width and both directions.

use super::lanes::{get, shrink, splat, times};
use super::vector::Vector;

/// Roots of unity in bit-reversed order, and their Shoup quotients.
///
/// Block `i` of a level holds a polynomial modulo x^2n - root(i)^2, and splits into blocks `2i` and
/// `2i + 1` of the next.
pub(crate) type Roots = [Vec<u32>; 2];

/// The level whose blocks have `2 * half` values, which stay below 4p forward and 2p back.
#[inline(always)]
fn level<V: Vector, const BACK: bool>(values: &mut [u32], block: usize, half: usize, roots: &Roots, p: u32) {
    // Blocks narrower than a vector are interleaved, `count` to a pair of vectors.
    let width = half.max(V::LANES);
    let (count, first) = (width / half, block * values.len() / (2 * half));
    let roots = roots[0][first..].chunks_exact(count).zip(roots[1][first..].chunks_exact(count));
    for (part, root) in values.chunks_exact_mut(2 * width).zip(roots) {
        let root = [V::cycle(root.0, count), V::cycle(root.1, count)];
        let (low, high) = part.split_at_mut(width);
        for (low, high) in low.chunks_exact_mut(V::LANES).zip(high.chunks_exact_mut(V::LANES)) {
            let [mut x, mut y, twice]: [V; 3] = [get(low, 0), get(high, 0), splat(2 * p)];
            if BACK {
                [x, y] = [shrink(x.add(y), 2 * p), times(x.add(twice).sub(y), root, p)];
                [x, y] = if count > 1 { x.unzip(y) } else { [x, y] };
            } else {
                [x, y] = if count > 1 { x.zip(y) } else { [x, y] };
                [x, y] = [shrink(x, 2 * p), times(y, root, p)];
                [x, y] = [x.add(y), x.add(twice).sub(y)];
                [x, y] = if half == 1 { [shrink(x, 2 * p), shrink(y, 2 * p)] } else { [x, y] };
            }
            x.store(low);
            y.store(high);
        }
    }
}

/// Each pair of vectors ends up as the values at some roots and at their negatives, below 2p.
///
/// Going back multiplies by the length.
pub(crate) fn transform<V: Vector, const BACK: bool>(values: &mut [u32], block: usize, roots: &Roots, p: u32) {
    // Depth first down to blocks that fit the fastest cache, then level by level.
    let top = values.len().trailing_zeros() - 1;
    let bottom = if top > 11 { top } else { 0 };
    let halves = |values: &mut [u32]| {
        for (i, half) in values.chunks_mut(1 << top).enumerate().filter(|_| bottom > 0) {
            transform::<V, BACK>(half, 2 * block + i, roots, p);
        }
    };
    halves(if BACK { values } else { &mut [] });
    V::run(
        #[inline(always)]
        || {
            for i in bottom..top + 1 {
                match if BACK { i } else { top + bottom - i } {
                    0 => level::<V, BACK>(values, block, 1, roots, p),
                    1 => level::<V, BACK>(values, block, 2, roots, p),
                    2 => level::<V, BACK>(values, block, 4, roots, p),
                    3 => level::<V, BACK>(values, block, 8, roots, p),
                    4 => level::<V, BACK>(values, block, 16, roots, p), // library only
                    log => level::<V, BACK>(values, block, V::LANES.max(1 << log), roots, p),
                }
            }
        },
    );
    halves(if BACK { &mut [] } else { values });
}

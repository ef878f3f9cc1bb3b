//! The tables that transforms modulo one prime need.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::is_prime;
use crate::modint::word_modulus::Modulus;
use crate::mulmod::simd::butterflies::Roots;
use crate::mulmod::simd::kernels;
use crate::mulmod::simd::vector::MOST_LANES;
use std::array::from_fn;
use std::cell::RefCell;
use std::ops::Range;
use std::sync::Arc;

/// The primes whose transforms serve a modulus with no roots of its own. Each has a root of order 2^23.
pub(super) const PRIMES: [u32; 6] = [998244353, 897581057, 880803841, 754974721, 645922817, 595591169];

/// The longest transform whose tables outlive it. They take 8 bytes for each value.
const KEPT: usize = 1 << 20;

/// A matrix on the blocks of a transform, which has seven at most.
type Weights = [[u32; 7]; 7];

/// Block t of a transform is a remainder modulo x^size - z(t), where z(t) = root(t)^2.
/// Blocks of coefficients thus form a polynomial in x^size, which the first blocks evaluate at each z(t).
#[derive(Default)]
pub(super) struct Nodes {
    /// Entry (t, j) is z(t)^j.
    pub(super) powers: Weights,
    /// Row t is Lagrange's polynomial, which is 1 at z(t) and 0 at the other nodes.
    pub(super) lagrange: Weights,
    /// Row t holds that polynomial's values at as many further nodes.
    pub(super) further: Weights,
}

impl Nodes {
    fn new(p: Modulus, roots: &[u32], count: usize) -> Self {
        let z = |t: usize| p.mul(roots[t], roots[t]);
        let value = |f: &[u32], x: u32| f.iter().rev().fold(0, |sum, &c| p.reduce(sum as u64 * x as u64 + c as u64));
        let mut nodes = Self::default();
        for t in 0..count {
            let mut f = vec![1];
            for other in (0..count).filter(|&other| other != t) {
                // Multiplies f by x - z(other).
                f.insert(0, 0);
                for j in 1..f.len() {
                    f[j - 1] = p.reduce(f[j - 1] as u64 + f[j] as u64 * (p.value - z(other)) as u64);
                }
            }
            let scale = p.inverse(value(&f, z(t)));
            for j in 0..count {
                nodes.powers[t][j] = p.pow(z(t), j as u32);
                nodes.lagrange[t][j] = p.mul(f[j], scale);
                nodes.further[t][j] = p.mul(value(&f, z(count + j)), scale);
            }
        }
        nodes
    }
}

/// The first `count` powers of a root of unity, with their exponents' bits reversed.
fn root_table(p: Modulus, non_square: u32, count: usize) -> Roots {
    let scale = |values: &mut [u32], factor: u32| (kernels().scale_values)(values, p.shoup(factor), p.value);
    let mut values = vec![1; count];
    let mut known = 1;
    while known < count {
        let len = known.min(count - known);
        values.copy_within(..len, known);
        // The kernel takes whole vectors. Later levels overwrite what it leaves past the end.
        scale(&mut values[known..][..len.max(MOST_LANES)], p.pow(non_square, p.value / 4 / known as u32));
        known += len;
    }
    // 2^32 value = quotient p + rest, so modulo 2^32 the quotient is -rest / p.
    let mut rests = values.clone();
    scale(&mut rests, p.lift(1));
    let quotients = rests.into_iter().map(|rest| rest.wrapping_mul(p.montgomery)).collect();
    Roots { p: p.value, values, quotients }
}

pub(super) struct Prime {
    pub(super) p: Modulus,
    pub(super) roots: Roots,
    pub(super) inverses: Roots,
    /// For 1, 3, 5 and 7 blocks.
    pub(super) nodes: [Nodes; 4],
    /// Entry n is the inverse of the product of the others among the first n `PRIMES`.
    pub(super) crt_scales: Vec<u32>,
}

impl Prime {
    fn new(p: Modulus, size: usize) -> Self {
        let non_square = (2..).find(|&x| p.pow(x, p.value / 2) != 1).unwrap();
        let roots = root_table(p, non_square, size / 2);
        let others = |n: usize| PRIMES[..n].iter().filter(|&&q| q != p.value).fold(1, |product, &q| p.mul(product, q));
        Self {
            p,
            nodes: [1, 3, 5, 7].map(|count| Nodes::new(p, &roots.values, count)),
            roots,
            inverses: root_table(p, p.inverse(non_square), size / 2),
            crt_scales: (0..=PRIMES.len()).map(|n| p.inverse(others(n))).collect(),
        }
    }

    /// The tables for transforms up to `size`, unless `p` is composite. Each thread keeps its last seven up to `KEPT`.
    pub(super) fn cached(p: u32, size: usize) -> Option<Arc<Self>> {
        thread_local!(static CACHE: RefCell<Vec<Arc<Prime>>> = RefCell::default());
        CACHE.with(|cache| {
            let mut cache = cache.borrow_mut();
            let old = cache.iter().find(|old| old.p.value == p && 2 * old.roots.values.len() >= size);
            if old.is_some() || !is_prime(p.into()) {
                return old.cloned();
            }
            // A guess asks for each size in turn, so the first table serves all the small ones.
            let least = 1 << (p - 1).trailing_zeros().min(12);
            let prime = Arc::new(Self::new(Modulus::new(p), size.max(least)));
            if size <= KEPT {
                cache.retain(|old| old.p.value != p);
                cache.truncate(PRIMES.len());
                cache.insert(0, prime.clone());
            }
            Some(prime)
        })
    }

    /// The inverse of a power of two that divides p - 1.
    pub(super) fn one_over(&self, size: usize) -> u32 {
        self.p.value - (self.p.value >> size.trailing_zeros())
    }

    /// The scale of a product of two values, which the kernels divide by 2^32.
    pub(super) fn product_scale(&self, a: u32, b: u32) -> u32 {
        self.p.lift(self.p.mul(a, b))
    }

    /// Sets block i to `scale` times the sum of `weight(i, j)` times block j. `used` runs from the first
    /// value that is wanted to the end of the values that are not zero.
    pub(super) fn mix(
        &self,
        values: &mut [u32],
        size: usize,
        used: Range<usize>,
        scale: u32,
        weight: impl Fn(usize, usize) -> u32,
    ) {
        let (p, count) = (self.p, values.len() / size);
        if count == 1 {
            return (kernels().scale_values)(
                &mut values[used.start / MOST_LANES * MOST_LANES..],
                p.shoup(p.mul(weight(0, 0), scale)),
                p.value,
            );
        }
        let scale = p.lift(scale);
        let weights: Weights = from_fn(|i| from_fn(|j| if i.max(j) < count { p.mul(weight(i, j), scale) } else { 0 }));
        (kernels().mix_blocks)(
            values,
            size,
            used.end.saturating_sub(1) / size + 1,
            &weights[used.start / size..count],
            p,
        );
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_short_tables_are_kept() {
        let holders = |size: usize| Arc::strong_count(&Prime::cached(PRIMES[0], size).unwrap());
        assert_eq!([holders(KEPT), holders(2 * KEPT), holders(64)], [2, 1, 2]);
    }
}

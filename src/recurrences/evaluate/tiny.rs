//! Bostan-Mori by schoolbook products, on the stack: the usual contest case.

use crate::numbers::modulus::Modulus;
use crate::polynomials::simd::{SLACK, kernels};

/// The highest order for schoolbook products: against three primes, and against one.
pub(crate) const SMALL: [usize; 2] = [96, 24];

/// Coefficient `k` of `p / q`, where `q[0]` is 1 and `p.len() < q.len() <= SMALL[0] + 1`.
pub(crate) fn coefficient_small(m: Modulus, p: &[u32], q: &[u32], k: u64) -> u32 {
    match q.len() {
        0..=2 => unrolled::<2>(m, p, q, k),
        3 => unrolled::<3>(m, p, q, k),
        4 => unrolled::<4>(m, p, q, k),
        5 => unrolled::<5>(m, p, q, k),
        _ => vectorised(m, p, q, k),
    }
}

/// Scalar code for a denominator of `N <= 5` coefficients.
fn unrolled<const N: usize>(m: Modulus, numerator: &[u32], denominator: &[u32], mut k: u64) -> u32 {
    let (mut p, mut q) = ([0; N], [0; N]);
    p[..numerator.len()].copy_from_slice(numerator);
    q[..denominator.len()].copy_from_slice(denominator);
    // A sum has at most two products of each sign, and the bias covers the negative ones.
    let bias = 2 * m.value as u64 * (m.value as u64 - 1);
    while k > 0 {
        let odd = k % 2 == 1;
        let (mut new_p, mut new_q) = ([0; N], [1; N]);
        for i in 0..N - 1 {
            let (mut top, mut bottom) = (bias, bias);
            for j in 0..N {
                let weight = if j == 0 { 1 } else { q[j] as u64 };
                let at = |a: &[u32; N], i: usize| *a.get(i.wrapping_sub(j)).unwrap_or(&0) as u64;
                let (x, y) = (at(&p, 2 * i), at(&p, 2 * i + 1));
                let (x, y) = (weight * if odd { y } else { x }, weight * at(&q, 2 * i + 2));
                (top, bottom) =
                    if j % 2 == 0 { (top + x, bottom + y) } else { (top - x, bottom - y) };
            }
            (new_p[i], new_q[i + 1]) = (m.reduce(top), m.reduce(bottom));
        }
        (p, q, k) = (new_p, new_q, k / 2);
    }
    p[0]
}

/// Lays `q` and `p` end to end, so that one product with `q(-x)` yields both new halves.
fn vectorised(m: Modulus, p: &[u32], q: &[u32], mut k: u64) -> u32 {
    let [mut both, mut even, mut odd] = [[0; 3 * SMALL[0] + 2 * SLACK]; 3];
    let [mut plus, mut minus] = [[0; SMALL[0] / 2 + 1]; 2];
    let d = q.len() - 1;
    let (half, start) = (d / 2 + 1, d + 3);
    both[..=d].copy_from_slice(q);
    both[start..][..p.len()].copy_from_slice(p);
    while k > 0 {
        let bit = k as usize % 2;
        // `both` has zeros on either side of `p`, and past the end of `q`.
        for (i, pair) in both[..2 * half].chunks_exact(2).enumerate() {
            (even[half - 1 + i], odd[half + i]) = (pair[0], pair[1]);
            (plus[half - 1 - i], minus[half - 1 - i]) = (pair[0], m.value - pair[1]);
        }
        for (i, pair) in both[start + bit - 1..][..2 * half].chunks_exact(2).enumerate() {
            (odd[half - 1 + start + i], even[half - 1 + start + i]) = (pair[0], pair[1]);
        }
        let pairs = [(&plus[..half], &even[..]), (&minus[..half], &odd[..])];
        kernels().correlate(&mut both, start + d, &pairs, 1, m);
        k /= 2;
    }
    both[start]
}

//! Bostan-Mori in scalar registers, for orders up to 4.

use crate::numbers::modulus::Modulus;

/// Coefficient `k` of `p / q`, where `q` starts with 1 and has `N <= 5` coefficients, and `p` fewer.
fn unrolled<const N: usize>(m: Modulus, numerator: &[u32], denominator: &[u32], mut k: u64) -> u32 {
    let (mut p, mut q) = ([0; N], [0; N]);
    p[..numerator.len()].copy_from_slice(numerator);
    q[..denominator.len()].copy_from_slice(denominator);
    // A sum has at most two products of each sign, and the bias covers the negative ones.
    let bias = 2 * u64::from(m.value) * u64::from(m.value - 1);
    let at = |a: &[u32; N], i: usize, j: usize| u64::from(*a.get(i.wrapping_sub(j)).unwrap_or(&0));
    while k > 0 {
        let (mut new_p, mut new_q) = ([0; N], [1; N]);
        for i in 0..N - 1 {
            let (mut top, mut bottom) = (bias, bias);
            for j in 0..N {
                let weight = if j == 0 { 1 } else { at(&q, j, 0) };
                let x = weight * std::hint::select_unpredictable(k % 2 == 1, at(&p, 2 * i + 1, j), at(&p, 2 * i, j));
                let y = weight * at(&q, 2 * i + 2, j);
                (top, bottom) = if j % 2 == 0 { (top + x, bottom + y) } else { (top - x, bottom - y) };
            }
            (new_p[i], new_q[i + 1]) = (m.reduce(top), m.reduce(bottom));
        }
        (p, q, k) = (new_p, new_q, k / 2);
    }
    p[0]
}

/// Coefficient `k` of `p / q`, if the order is low enough.
pub(crate) fn coefficient_unrolled(m: Modulus, p: &[u32], q: &[u32], k: u64) -> Option<u32> {
    let methods = [unrolled::<1>, unrolled::<2>, unrolled::<3>, unrolled::<4>, unrolled::<5>];
    methods.get(q.len() - 1).map(|method| method(m, p, q, k))
}

//! Bostan-Mori in straight-line scalar code, for the lowest orders.

use crate::numbers::modulus::Modulus;

/// The highest order at which this beats the vectorised schoolbook products.
pub(crate) const UNROLLED: usize = 12;

/// Coefficient `2i + 1` of `p(x) q(-x)`, and coefficient `2i + 2` of `q(x) q(-x)`, with `q[0]` = 1.
#[inline(always)]
fn row<const N: usize>(m: Modulus, i: usize, p: &[u64; N], q: &[u64; N], mirrored: &[u64; N]) -> (u64, u64) {
    let (mut top, mut pairs) = (0, 0);
    for (j, &weight) in mirrored.iter().enumerate() {
        let term =
            |a: &[u64; N], at: usize| a.get(at.wrapping_sub(j)).map_or(0, |&x| if j == 0 { x } else { weight * x });
        top += term(p, 2 * i + 1);
        // The second product is symmetric, so half of it is enough.
        pairs += if j <= i { term(q, 2 * i + 2) } else { 0 };
    }
    (m.reduce(top).into(), m.reduce(2 * pairs + mirrored[i + 1] * q[i + 1]).into())
}

/// Coefficient `k` of a fraction whose denominator has `N` coefficients, and its numerator fewer.
fn unrolled<const N: usize>(m: Modulus, numerator: &[u32], denominator: &[u32], mut k: u64) -> u32 {
    // The numerator has a zero before it, so that k's parity is only an offset.
    let (mut p, mut q): (_, [u64; N]) = ([0; UNROLLED + 2], std::array::from_fn(|j| denominator[j].into()));
    p[1..].iter_mut().zip(numerator).for_each(|(to, &from)| *to = from.into());
    while k > 0 {
        let mirrored = std::array::from_fn(|j| if j % 2 == 1 { u64::from(m.value) - q[j] } else { q[j] });
        let (old_p, old_q) = (std::array::from_fn(|j| p[k as usize % 2 + j]), q);
        // The compiler will not unroll a loop this large by itself.
        macro_rules! rows {
            ($($i:literal)*) => {$(if $i + 1 < N {
                (p[$i + 1], q[($i + 1) % N]) = row(m, $i, &old_p, &old_q, &mirrored);
            })*};
        }
        rows!(0 1 2 3 4 5 6 7 8 9 10 11);
        k /= 2;
    }
    p[1] as u32
}

/// Coefficient `k` of `p / q`, if the order is low enough that its sums fit a `u64`.
pub(crate) fn coefficient_unrolled(m: Modulus, p: &[u32], q: &[u32], k: u64) -> Option<u32> {
    #[rustfmt::skip]
    let methods: [_; UNROLLED + 1] = [
        unrolled::<1>, unrolled::<2>, unrolled::<3>, unrolled::<4>, unrolled::<5>, unrolled::<6>, unrolled::<7>,
        unrolled::<8>, unrolled::<9>, unrolled::<10>, unrolled::<11>, unrolled::<12>, unrolled::<13>,
    ];
    let order = q.len() - 1;
    (u64::from(m.value) * u64::from(m.value - 1)).checked_mul(order as u64)?;
    methods.get(order).map(|method| method(m, p, q, k))
}

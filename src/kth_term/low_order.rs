//! Bostan-Mori by schoolbook products on vectors, for low orders under a modulus up to 2^31.

use crate::modint::Ring;
use crate::modint::word_modulus::Modulus;
use crate::mulmod::schoolbook::product_coefficient;
use crate::mulmod::simd::correlate::Correlator;
use crate::mulmod::simd::vector::MOST_LANES;

/// The highest order for vectorised schoolbook products: against the NTT on one prime, and on several.
pub(crate) const VECTORISED_AGAINST_ONE: usize = 28;
pub(crate) const VECTORISED: usize = 112;

/// Zeros on both sides of the coefficients let the kernel run over their ends.
type Padded = [u32; 3 * VECTORISED / 2 + 2 * MOST_LANES];

/// Coefficient `k` of `p / q`, which both start one place in, and have `len` coefficients.
fn vectorised(m: Modulus, p: &mut Padded, q: &mut Padded, len: usize, mut k: u64) -> u32 {
    // Coefficient 2i + s of a(x) q(-x) sums q(2j) a(2(i-j) + s) - q(2j+1) a(2(i-j) + s - 1) over j.
    // So with every other coefficient of a in each of two rows, it is a correlation.
    let correlator = Correlator::new(m);
    let last = (len - 1) / 2;
    let weights = &mut [[0; 2]; VECTORISED / 2 + 1][..=last];
    let mut same: Padded = [0; _];
    let mut before: Padded = [0; _];
    while k > 0 {
        for (j, weight) in weights.iter_mut().rev().enumerate() {
            *weight = [q[2 * j + 1], m.value - q[2 * j + 2]];
        }
        for (a, parity) in [(&mut *p, k as usize % 2), (&mut *q, 0)] {
            for (i, pair) in a[parity..].chunks_exact(2).take(last + 2).enumerate() {
                before[last + i] = pair[0];
                same[last + i] = pair[1];
            }
            correlator.correlate(&mut a[1..len + MOST_LANES], weights, [&same, &before], 1);
        }
        k /= 2;
    }
    p[1]
}

/// Term `k`, from exactly as many first terms as the order, which is at most `VECTORISED`.
pub(super) fn nth_term_low_order<T: Ring>(first: &[T], coefficients: &[T], k: u64) -> T {
    let m = Modulus::new(T::modulus() as u32);
    let order = first.len();
    let mut p: Padded = [0; _];
    let mut q: Padded = [0; _];
    q[1] = m.reduce(1);
    for i in 0..order {
        let predicted = if i == 0 { T::raw(0) } else { product_coefficient(first, coefficients, i - 1) };
        p[i + 1] = (first[i].clone() - predicted).residue() as u32;
        q[i + 2] = (-coefficients[i].clone()).residue() as u32;
    }
    T::raw(vectorised(m, &mut p, &mut q, order + 1, k))
}

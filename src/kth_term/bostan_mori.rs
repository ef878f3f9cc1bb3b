//! Bostan-Mori on polynomials that stay transformed: four half-size transforms for each bit of k.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::quadratic::bostan_mori_quadratic;
use crate::modint::Ring;
use crate::mulmod::ntt::halving::Halving;
use crate::mulmod::ntt::transform::primes_taken;

/// The longest denominator for schoolbook products: against the NTT on one prime, and on several.
pub(crate) const SHORT_AGAINST_ONE: usize = 21;
pub(crate) const SHORT_DENOMINATOR: usize = 88;

/// The lowest `count` bits of `k`, lowest first.
pub(crate) fn low_bits(k: u64, count: u32) -> Vec<bool> {
    (0..count).map(|i| k >> i & 1 == 1).collect()
}

/// Takes these lowest bits off the index of the coefficient that is wanted from p / q.
pub(crate) fn halve_fraction<T: Ring>(p: &mut Vec<T>, q: &mut Vec<T>, bits: &[bool]) {
    let (mut p_len, q_len) = (p.len(), q.len());
    let len = p_len.max(q_len);
    let halving = Halving::new::<T>(len);
    let [mut top, mut bottom] = [&mut *p, &mut *q].map(|a| halving.full.polynomial(&std::mem::take(a)));
    for (step, &odd) in bits.iter().enumerate() {
        if step > 0 {
            for spectrum in [&mut top, &mut bottom] {
                halving.double::<T>(spectrum, len, step + 1 == bits.len());
            }
        }
        halving.halve_numerator(&mut top, &bottom, odd);
        halving.halve_denominator(&mut bottom);
        p_len = (p_len + q_len) / 2;
    }
    *p = halving.half.restore(&mut top, 0..p_len);
    *q = halving.half.restore(&mut bottom, 0..q_len);
}

/// The coefficient of x^k in p / q, in O(d log d log k) time.
pub(crate) fn halve_down<T: Ring>(mut p: Vec<T>, mut q: Vec<T>, mut k: u64) -> T {
    let short = if primes_taken::<T>() == 1 { SHORT_AGAINST_ONE } else { SHORT_DENOMINATOR };
    loop {
        // Nothing past x^k matters, so the transforms shrink with k, as they do with a long numerator.
        let reach = k.min(1 << 30) as usize + 1;
        p.truncate(reach);
        q.truncate(reach);
        if q.len() <= short {
            return bostan_mori_quadratic(&p, &q, k);
        }
        let steps = if p.len() > 2 * q.len() { 1 } else { 64 - (k / q.len() as u64).max(1).leading_zeros() };
        halve_fraction(&mut p, &mut q, &low_bits(k, steps));
        k >>= steps;
    }
}

//! Bostan-Mori: P(x)/Q(x) = P(x)Q(-x) / Q(x)Q(-x), whose denominator is even, so k halves.

use super::power::first_terms;
use super::unrolled::coefficient_unrolled;
use crate::numbers::Ring;
use crate::numbers::modulus::{Modulus, to_words};
use crate::polynomials::halving::graeffe_ntt;
use crate::polynomials::ntt::is_friendly;
use crate::polynomials::product::product;
use crate::polynomials::simd::kernels::{SLACK, correlate};
use crate::polynomials::simd::simd;

/// The highest order for schoolbook products: against three primes, and against one.
pub(crate) const SMALL: [usize; 2] = [112, 28];

/// Coefficient `k` of `p / q` by schoolbook products, on the stack.
fn coefficient_small(m: Modulus, p: &[u32], q: &[u32], mut k: u64) -> u32 {
    // library only
    if let Some(coefficient) = coefficient_unrolled(m, p, q, k) {
        return coefficient;
    }
    // With q and p laid end to end, and zeros around p, one product with q(-x) yields both halves.
    let ([mut both, mut even, mut odd], mut weights) = ([[0; 3 * SMALL[0]]; 3], [[0; 2]; SMALL[0]]);
    let (last, start) = ((q.len() - 1) / 2, q.len() + 2);
    both[..q.len()].copy_from_slice(q);
    both[start..][..p.len()].copy_from_slice(p);
    while k > 0 {
        for i in 0..last + 1 {
            let (x, y, at) = (both[2 * i], both[2 * i + 1], start + 2 * i + k as usize % 2);
            (even[last + i], odd[last + i + 1], weights[last - i]) = (x, y, [x, m.value - y]);
            (even[last + start + i], odd[last + start + i]) = (both[at], both[at - 1]);
        }
        simd!(correlate)(&mut both[..2 * q.len() + SLACK], &weights[..=last], [&even, &odd], 1, m);
        k /= 2;
    }
    both[start]
}

/// 1 - c1 x - ... - cd x^d.
pub(crate) fn denominator<T: Ring>(m: Modulus, coefficients: &[T]) -> Vec<u32> {
    [1].into_iter().chain(coefficients.iter().map(|c| m.neg(c.residue() as u32))).collect()
}

/// Term `k` of the recurrence, in O(d log d log k).
///
/// Panics with fewer terms than coefficients, above order 2^22, or with a modulus above 2^31.
pub fn nth_term_bostan_mori<T: Ring>(terms: &[T], coefficients: &[T], mut k: u64) -> T {
    let (m, order, terms) = (Modulus::of::<T>(), coefficients.len(), first_terms(terms, coefficients.len()));
    let small = SMALL[is_friendly(m, 256) as usize];
    if k < order as u64 {
        return terms[k as usize].clone();
    }
    if order <= small {
        let [mut p, mut q, mut reversed] = [[1; SMALL[0] + 1]; 3];
        for i in 0..order {
            (reversed[order - 1 - i], q[i + 1]) = (terms[i].residue() as u32, m.neg(coefficients[i].residue() as u32));
            p[i] = m.dot(&q[..=i], &reversed[order - 1 - i..]);
        }
        return T::raw(coefficient_small(m, &p[..order], &q[..=order], k));
    }
    let mut q = denominator(m, coefficients);
    let mut p = product(m, &to_words(terms), &q, 0..order);
    while q.len() > small + 1 {
        let ntt = graeffe_ntt(m, q.len() - 1);
        let (mut top, mut bottom) = (ntt.transform(&p), ntt.transform(&q));
        loop {
            ntt.halve(Some(&mut top), &mut bottom, k % 2 == 1);
            k /= 2;
            // Nothing past x^k matters, so the transforms shrink with k.
            if k < ntt.size as u64 / 4 {
                break;
            }
            ntt.double(&mut top, false);
            ntt.double(&mut bottom, true);
        }
        p = ntt.restore_half(&mut top, k as usize + 1, false);
        q = ntt.restore_half(&mut bottom, k as usize + 1, true);
        q.resize(k as usize + 2, 0);
    }
    T::raw(coefficient_small(m, &p, &q, k))
}

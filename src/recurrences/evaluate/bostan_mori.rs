//! The k-th term by Bostan and Mori's method, in O(d log d log k).
//!
//! P(x)/Q(x) = P(x)Q(-x) / Q(x)Q(-x), whose denominator is even. So only the numerator's terms
//! with the parity of k matter, and k halves.

use super::power::first_terms;
use super::tiny::{SMALL, coefficient_small};
use crate::numbers::Ring;
use crate::numbers::modulus::{Modulus, to_words};
use crate::polynomials::ntt::{Ntt, SHORTEST};
use crate::polynomials::product::product;
use crate::polynomials::simd::kernels;

/// Transforms long enough for `q(x) q(-x)` at order `order`.
pub(crate) fn graeffe_ntt(m: Modulus, order: usize) -> Ntt {
    Ntt::new(m, 2 * order.next_power_of_two().max(SHORTEST))
}

/// The denominator 1 - c1 x - ... - cd x^d.
pub(crate) fn denominator<T: Ring>(m: Modulus, coefficients: &[T]) -> Vec<u32> {
    [1 % m.value]
        .into_iter()
        .chain(coefficients.iter().map(|c| m.neg(c.residue() as u32)))
        .collect()
}

fn is_small(m: Modulus, order: usize) -> bool {
    order <= SMALL[Ntt::is_friendly(m, 256) as usize]
}

/// Term `k` of the recurrence by Bostan-Mori, for a modulus up to 2^31, in O(d log d log k).
///
/// Panics with fewer terms than coefficients, or above order 2^22.
pub fn nth_term_bostan_mori<T: Ring>(terms: &[T], coefficients: &[T], mut k: u64) -> T {
    let (m, order) = (Modulus::of::<T>(), coefficients.len());
    let terms = first_terms(terms, coefficients);
    if is_small(m, order) {
        let [mut p, mut q, mut reversed] = [[1 % m.value; SMALL[0] + 1]; 3];
        for i in 0..order {
            reversed[order - 1 - i] = terms[i].residue() as u32;
            q[i + 1] = m.neg(coefficients[i].residue() as u32);
            p[i] = m.dot(&q[..=i], &reversed[order - 1 - i..]);
        }
        return T::raw(coefficient_small(m, &p[..order], &q[..=order], k));
    }
    if k < order as u64 {
        return terms[k as usize].clone();
    }
    let mut q = denominator(m, coefficients);
    let mut p = product(m, &to_words(terms), &q, 0..order);
    while !is_small(m, p.len()) {
        let ntt = graeffe_ntt(m, p.len());
        let (mut top, mut bottom) = (ntt.transform(&p), ntt.transform(&q));
        loop {
            for (i, prime, roots) in ntt.primes() {
                kernels().graeffe(top.part_mut(i), bottom.part_mut(i), k % 2 == 1, roots, prime);
            }
            k /= 2;
            // Nothing past x^k matters, so the polynomials shrink once k is below the order.
            if k < ntt.size as u64 / 4 {
                break;
            }
            ntt.double(&mut top, false);
            ntt.double(&mut bottom, true);
        }
        p = ntt.restore_half(&mut top, k as usize + 1, false);
        q = ntt.restore_half(&mut bottom, k as usize + 1, true);
        q.push(0);
    }
    T::raw(coefficient_small(m, &p, &q, k))
}

//! Bostan-Mori with schoolbook products.

use crate::modint::{Ring, zero};
use crate::mulmod::schoolbook::product_coefficient;

/// The coefficient of x^k in p / q, in O(d^2 log k) time.
pub fn bostan_mori_quadratic<T: Ring>(p: &[T], q: &[T], mut k: u64) -> T {
    // p(x) / q(x) = p(x) q(-x) / (q(x) q(-x)). That denominator is even, so only the
    // numerator's terms with the parity of k matter, and every exponent can be halved.
    let (mut p, mut q) = (p.to_vec(), q.to_vec());
    let (mut mirrored, mut old) = (q.clone(), vec![]);
    while k > 0 {
        for (i, (to, c)) in mirrored.iter_mut().zip(&q).enumerate() {
            *to = if i % 2 == 1 { -c.clone() } else { c.clone() };
        }
        for (a, parity) in [(&mut p, k as usize % 2), (&mut q, 0)] {
            std::mem::swap(a, &mut old);
            a.resize((old.len() + mirrored.len()) / 2, zero());
            for (i, c) in a.iter_mut().enumerate() {
                *c = product_coefficient(&old, &mirrored, 2 * i + parity);
            }
        }
        k /= 2;
    }
    let scale = q.first().and_then(T::inverse).expect("q[0] must have an inverse");
    p.first().map_or(zero(), |c| c.clone() * scale)
}

pub(crate) fn first_terms<T>(terms: &[T], order: usize) -> &[T] {
    terms.get(..order).expect("too few terms")
}

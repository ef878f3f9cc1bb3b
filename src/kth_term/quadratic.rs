//! Bostan-Mori with schoolbook products.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::{Ring, zero};
use crate::mulmod::linear::dot_reversed;
use crate::mulmod::schoolbook::product_coefficient;

/// The coefficient of x^k in p / q, in O(d^2 log k) time.
pub(crate) fn bostan_mori_quadratic<T: Ring>(p: &[T], q: &[T], mut k: u64) -> T {
    // p(x) / q(x) = p(x) q(-x) / (q(x) q(-x)). That denominator is even, so only the
    // numerator's terms with the parity of k matter, and every exponent can be halved.
    let mut p = p.to_vec();
    let mut q = q.to_vec();
    let mut mirrored = q.clone();
    let mut old = vec![];
    while k > 0 {
        // Nothing past x^k matters.
        if k < q.len() as u64 {
            q.truncate(k as usize + 1);
            mirrored.truncate(q.len());
        }
        for (i, (to, c)) in mirrored.iter_mut().zip(&q).enumerate() {
            *to = if i % 2 == 1 { -c.clone() } else { c.clone() };
        }
        std::mem::swap(&mut p, &mut old);
        p.resize(((old.len() + q.len()) as u64).min(k.saturating_add(2)) as usize / 2, zero());
        for (i, c) in p.iter_mut().enumerate() {
            *c = product_coefficient(&old, &mirrored, 2 * i + k as usize % 2);
        }
        // q(x) q(-x) is symmetric: all products but the middle one come in equal pairs. So coefficient i
        // reads q only from i on, against the entries before i doubled.
        for i in 0..q.len() {
            q[i] = dot_reversed(&q[i..], &mirrored[..=i]);
            mirrored[i] = mirrored[i].clone() + mirrored[i].clone();
        }
        k /= 2;
    }
    let scale = q.first().and_then(T::inverse).expect("q[0] must have an inverse");
    p.first().map_or(zero(), |c| c.clone() * scale)
}

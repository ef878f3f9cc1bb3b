//! Consecutive terms: 1/Q(x) = Q(-x) / V(x^2), so 1/Q near k follows from 1/V near k/2.

use super::bostan_mori::denominator;
use super::power::first_terms;
use crate::numbers::Ring;
use crate::numbers::modulus::{Modulus, from_words, to_words};
use crate::polynomials::halving::graeffe_ntt;
use crate::polynomials::ntt::{Ntt, Spectrum};
use crate::polynomials::product::product;
use crate::polynomials::series::{extender, reciprocal};
use crate::polynomials::simd::kernels::spread;
use crate::polynomials::simd::simd;
use std::cell::Cell;

/// The words of transformed denominators to hold at once, or five transforms if that is more.
/// Past it, computing some twice is quicker than touching fresh memory.
pub(crate) const HELD: usize = 6 << 20;

/// Takes `q` down some Graeffe steps, and shows each level's transform to `visit`.
fn descend(ntt: &Ntt, q: &[u32], levels: u32, mut visit: impl FnMut(&Spectrum)) -> Vec<u32> {
    let mut current = ntt.transform(q);
    for level in 0..levels {
        if level > 0 {
            ntt.double(&mut current, true);
        }
        visit(&current);
        ntt.halve(None, &mut current, false);
    }
    ntt.restore_half(&mut current, q.len(), true)
}

/// The `order` coefficients of `1 / q` that end at `k`. `below` gives the same, `levels` steps down.
fn climb(ntt: &Ntt, q: &[u32], k: u64, levels: u32, below: &dyn Fn(&[u32]) -> Vec<u32>) -> Vec<u32> {
    // library only
    if levels as usize * ntt.primes.len() > (HELD / ntt.size).max(5) {
        let half = levels / 2;
        let lower = Cell::new(climb(ntt, &descend(ntt, q, half, |_| ()), k >> half, levels - half, below));
        return climb(ntt, q, k, half, &|_| lower.take());
    }
    let mut kept = vec![];
    let (mut window, mut small) = (below(&descend(ntt, q, levels, |q| kept.push(ntt.copy(q)))), ntt.blank());
    while let Some(mut q) = kept.pop() {
        ntt.fill(&mut small, &window, ntt.size / 2);
        for (i, prime) in ntt.primes.iter().enumerate() {
            simd!(spread)(q.part_mut(i), small.part(i), prime.p);
        }
        let (order, start) = (window.len(), window.len() - 1 + (k >> kept.len()) as usize % 2);
        window.clear();
        ntt.restore(&mut q, ntt.size, start..start + order, &mut window);
    }
    window
}

/// Terms `k` to `k + count - 1`, in O(d log d log k + count log d).
pub fn consecutive_terms_fast<T: Ring>(terms: &[T], coefficients: &[T], k: u64, count: usize) -> Vec<T> {
    let (m, order) = (Modulus::of::<T>(), coefficients.len());
    let (q, mut known) = (denominator(m, coefficients), to_words(first_terms(terms, coefficients.len())));
    let levels = (0..63).find(|&level| k >> level <= order as u64).unwrap_or(63);
    let start = (k >> levels) as usize;
    if order == 0 || levels == 0 {
        extender(m, &q, start + count)(&mut known, start + count);
        return from_words(&known[start..][..count]);
    }
    let deepest = |q: &[u32]| [vec![0; order], reciprocal(m, q, start + 1)].concat().split_off(start + 1);
    let mut window = climb(&graeffe_ntt(m, order), &q, k, levels, &deepest);
    let end = order - 1 + count.min(order);
    extender(m, &q, count.min(order))(&mut window, end);
    known = product(m, &product(m, &known, &q, 0..order), &window, order - 1..end);
    extender(m, &q, count - known.len())(&mut known, count);
    from_words(&known)
}

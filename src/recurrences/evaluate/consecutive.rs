//! Consecutive terms, in O(d log d log k + count log d).
//!
//! 1/Q(x) = Q(-x) / V(x^2) with V(x^2) = Q(x)Q(-x). So the d coefficients of 1/Q that end at k
//! follow from the d coefficients of 1/V that end at k/2.

use super::bostan_mori::{denominator, graeffe_ntt};
use super::power::first_terms;
use crate::numbers::Ring;
use crate::numbers::modulus::{Modulus, from_words, to_words};
use crate::polynomials::ntt::{Ntt, Spectrum};
use crate::polynomials::product::{padded, product};
use crate::polynomials::series::{Extender, reciprocal};
use crate::polynomials::simd::kernels;

/// The words of transformed denominators to hold at once. Past that, some are computed twice.
pub(crate) const HELD: usize = 12 << 20;

/// Takes `q` down `levels` Graeffe steps, and keeps each level's transform if `keep` is set.
fn descend(ntt: &Ntt, q: &[u32], levels: u32, keep: bool) -> (Vec<u32>, Vec<Spectrum>) {
    let (mut current, mut kept) = (ntt.transform(q), vec![]);
    for level in 1..=levels {
        kept.extend(keep.then(|| ntt.blank()));
        for (i, p, roots) in ntt.primes() {
            if let Some(copy) = kept.last_mut() {
                copy.part_mut(i).copy_from_slice(current.part(i));
            }
            kernels().graeffe(&mut [], current.part_mut(i), false, roots, p);
        }
        if level < levels {
            ntt.double(&mut current, true);
        }
    }
    (padded(&ntt.restore_half(&mut current, q.len(), true), 0, q.len()), kept)
}

/// The `d` coefficients of `1 / q` that end at `k`. `below` gives the same, `levels` steps down.
fn climb(
    ntt: &Ntt,
    q: &[u32],
    k: u64,
    levels: u32,
    below: &dyn Fn(&[u32]) -> Vec<u32>,
) -> Vec<u32> {
    if levels > 1 && levels as usize * ntt.size * ntt.primes().count() > HELD {
        let half = levels / 2;
        let lower = climb(ntt, &descend(ntt, q, half, false).0, k >> half, levels - half, below);
        return climb(ntt, q, k, half, &|_| lower.clone());
    }
    let (deepest, kept) = descend(ntt, q, levels, true);
    let (order, mut window, mut small) = (q.len() - 1, below(&deepest), ntt.blank());
    for (level, mut spectrum) in kept.into_iter().enumerate().rev() {
        ntt.fill(&mut small, &window, ntt.size / 2);
        for (i, p, _) in ntt.primes() {
            kernels().spread(spectrum.part_mut(i), small.part(i), p);
        }
        let start = order - 1 + (k >> level) as usize % 2;
        window.clear();
        ntt.restore(&mut spectrum, ntt.size, start..start + order, &mut window);
    }
    window
}

/// Terms `k` to `k + count - 1`, for a modulus up to 2^31, in O(d log d log k + count log d).
pub(crate) fn consecutive_terms_fast<T: Ring>(
    terms: &[T],
    coefficients: &[T],
    k: u64,
    count: usize,
) -> Vec<T> {
    let (m, order) = (Modulus::of::<T>(), coefficients.len());
    let (q, mut known) = (denominator(m, coefficients), to_words(first_terms(terms, coefficients)));
    let extender = Extender::new(m, &q, count.max(order));
    let levels = (0..64).find(|&level| k >> level <= 2 * order as u64).unwrap_or(64);
    let mut skip = if order == 0 { 0 } else { k as usize };
    if order > 0 && levels > 0 {
        let last = (k >> levels) as usize;
        let start = last as isize + 1 - order as isize;
        let deepest = |q: &[u32]| padded(&reciprocal(m, q, last + 1), start, order);
        let mut window = climb(&graeffe_ntt(m, order), &q, k, levels, &deepest);
        let end = order - 1 + count.min(order);
        extender.extend(&mut window, end);
        known = product(m, &product(m, &known, &q, 0..order), &window, order - 1..end);
        skip = 0;
    }
    extender.extend(&mut known, skip + count);
    from_words(&known[skip..skip + count])
}

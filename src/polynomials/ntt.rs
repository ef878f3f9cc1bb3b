//! Transforms under any modulus: its own if it has the roots, or else those of three primes.

use super::simd::butterflies::{Roots, transform};
use super::simd::kernels::{PRIMES, SLACK, join, scale};
use super::simd::simd;
use crate::numbers::modulus::Modulus;
use std::cell::RefCell;
use std::ops::Range;
use std::sync::Arc;

pub(crate) const SHORTEST: usize = 2 * SLACK;
pub(crate) const LONGEST: usize = 1 << 23;

/// A modulus with its roots of unity and their inverses.
pub(crate) struct Prime {
    pub(crate) p: Modulus,
    pub(crate) roots: Roots,
    pub(crate) back: Roots,
}

impl Prime {
    fn new(p: Modulus, size: u32) -> Option<Self> {
        // Any root whose half-way power is -1 will do, even if p is composite.
        let root = (2..99).map(|x| p.pow(x, p.value / size)).find(|&x| p.pow(x, size / 2) == p.value - 1)?;
        let table = |root| {
            let [mut roots, mut quotients] = [0; 2].map(|_| vec![1; size as usize / 2]);
            for level in 0..size.trailing_zeros() - 1 {
                let (known, next) = roots.split_at_mut(1 << level);
                simd!(scale)(next, known, p.pow(root, (size / 4) >> level), p);
            }
            // root 2^32 = quotient p + rest, so modulo 2^32 the quotient is -rest / p.
            simd!(scale)(&mut quotients, &roots, p.places[1][0], p);
            quotients.iter_mut().for_each(|rest| *rest = rest.wrapping_mul(p.montgomery));
            [roots, quotients]
        };
        Some(Self { p, roots: table(root), back: table(p.pow(root, size - 1)) })
    }

    /// Each thread keeps the tables of its last four moduli.
    fn cached(p: u32, size: usize) -> Option<Arc<Self>> {
        thread_local!(static CACHE: RefCell<Vec<Arc<Prime>>> = RefCell::default());
        CACHE.with(|cache| {
            let mut cache = cache.borrow_mut();
            cache.retain(|old| old.p.value != p || 2 * old.roots[0].len() >= size);
            if cache.iter().all(|old| old.p.value != p) {
                cache.insert(0, Arc::new(Self::new(Modulus::new(p), size as u32)?));
                cache.truncate(4);
            }
            cache.iter().find(|old| old.p.value == p).cloned()
        })
    }
}

/// Transformed values: one part for each prime, starting on a cache line.
pub(crate) struct Spectrum(Vec<u32>, usize);

impl Spectrum {
    fn start(&self, i: usize) -> usize {
        (self.0.as_ptr() as usize / 4).wrapping_neg() % SLACK + i * self.1
    }

    pub(crate) fn part(&self, i: usize) -> &[u32] {
        &self.0[self.start(i)..]
    }

    pub(crate) fn part_mut(&mut self, i: usize) -> &mut [u32] {
        let start = self.start(i);
        &mut self.0[start..start + self.1]
    }
}

/// Transforms of one size, a power of two, for polynomials modulo `m`.
pub(crate) struct Ntt {
    pub(crate) m: Modulus,
    pub(crate) size: usize,
    pub(crate) primes: Vec<Arc<Prime>>,
}

/// Whether `m` may have the roots for this size, and room for lazy reduction.
pub(crate) fn is_friendly(m: Modulus, size: usize) -> bool {
    (2..1 << 30).contains(&m.value) && m.value as usize % size == 1
}

impl Ntt {
    pub(crate) fn new(m: Modulus, size: usize) -> Self {
        assert!(size <= LONGEST, "the order must be at most 2^22");
        let primes = match is_friendly(m, size).then(|| Prime::cached(m.value, size)) {
            Some(Some(own)) => vec![own],
            _ => PRIMES.iter().filter_map(|&p| Prime::cached(p, size)).collect(),
        };
        Self { m, size, primes }
    }

    pub(crate) fn blank(&self) -> Spectrum {
        Spectrum(vec![0; self.size * self.primes.len() + 2 * SLACK], self.size)
    }

    pub(crate) fn transform(&self, a: &[u32]) -> Spectrum {
        let mut spectrum = self.blank();
        self.fill(&mut spectrum, a, self.size);
        spectrum
    }

    /// Writes a transform of size `len` to the front of each part.
    pub(crate) fn fill(&self, spectrum: &mut Spectrum, a: &[u32], len: usize) {
        // With no upper half, the first level is a copy.
        let block = if len > SHORTEST && 2 * a.len() <= len { len / 2 } else { len };
        for (i, Prime { p, roots, .. }) in self.primes.iter().map(Arc::as_ref).enumerate() {
            for (j, values) in spectrum.part_mut(i)[..len].chunks_mut(block).enumerate() {
                simd!(scale)(values, a, p.places[1][0], *p);
                values[a.len()..].fill(0);
                simd!(transform, false)(values, j, roots, p.value);
            }
        }
    }

    /// Appends coefficients `range` of a transform of size `len`, which this spoils.
    pub(crate) fn restore(&self, spectrum: &mut Spectrum, len: usize, range: Range<usize>, out: &mut Vec<u32>) {
        let mut scales = [0; 3];
        for (i, Prime { p, back, .. }) in self.primes.iter().map(Arc::as_ref).enumerate() {
            simd!(transform, true)(&mut spectrum.part_mut(i)[..len], 0, back, p.value);
            let unit = (p.value as u64 * p.montgomery as u64 + 1) >> 32;
            scales[i] = p.mul(unit as u32, p.value - p.value / len as u32); // 1 / (2^32 len)
        }
        let (old, part) = (out.len(), |i| &spectrum.part(i)[range.start..]);
        out.resize(old + range.len() + SLACK - 1, 0);
        if self.primes.len() == 1 {
            simd!(scale)(&mut out[old..], &part(0)[..range.len()], scales[0], self.m);
        } else {
            // The inverse of P/p_i modulo each p_i.
            let scales = [0, 1, 2].map(|i| self.primes[i].p.mul(scales[i], [41593599, 635786105, 220201354][i]));
            simd!(join)(&mut out[old..], [0, 1, 2].map(part), scales, self.m);
        }
        out.truncate(old + range.len());
    }
}

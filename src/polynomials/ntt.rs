//! Transforms under any modulus up to 2^31: its own where it has the roots, else three primes'.

use super::simd::{PRIMES, Roots, SLACK, kernels};
use crate::numbers::modulus::Modulus;
use std::cell::RefCell;
use std::ops::Range;
use std::sync::Arc;

/// The shortest and the longest transform.
pub(crate) const SHORTEST: usize = 2 * SLACK;
pub(crate) const LONGEST: usize = 1 << 23;

/// What transforms modulo `p` need: the roots of unity and their inverses.
struct Tables {
    p: Modulus,
    roots: [Roots; 2],
}

impl Tables {
    fn new(p: Modulus, size: usize) -> Option<Self> {
        let (size, minus_one) = (size as u32, p.value - 1);
        // A root whose half-way power is -1 makes a transform, under a composite modulus too.
        let mut candidates = (2..99).map(|base| p.pow(base, minus_one / size));
        let root = candidates.find(|&root| p.pow(root, size / 2) == minus_one)?;
        let table = |mut root| {
            let mut factors = vec![1; size as usize / 2];
            let mut squares = vec![];
            while root != minus_one {
                squares.push(root);
                root = p.mul(root, root);
            }
            for (level, &root) in squares.iter().rev().enumerate() {
                let (known, next) = factors.split_at_mut(1 << level);
                kernels().scale(next, known, root, p);
            }
            // factor * 2^32 = quotient * p + rest, so modulo 2^32 the quotient is -rest / p.
            let mut quotients = vec![0; factors.len()];
            kernels().scale(&mut quotients, &factors, p.places[1][0], p);
            quotients.iter_mut().for_each(|rest| *rest = rest.wrapping_mul(p.montgomery));
            [factors, quotients]
        };
        Some(Self { p, roots: [table(root), table(p.pow(root, size - 1))] })
    }

    /// Each thread keeps the tables of its last four moduli.
    fn cached(p: u32, size: usize) -> Option<Arc<Self>> {
        thread_local!(static CACHE: RefCell<Vec<Arc<Tables>>> = RefCell::default());
        CACHE.with(|cache| {
            let mut cache = cache.borrow_mut();
            let serves = |t: &&Arc<Self>| t.p.value == p && 2 * t.roots[0][0].len() >= size;
            cache.iter().find(serves).cloned().or_else(|| {
                cache.retain(|tables| tables.p.value != p);
                cache.truncate(3);
                cache.insert(0, Arc::new(Self::new(Modulus::new(p), size)?));
                Some(cache[0].clone())
            })
        })
    }

    /// 1/n for a power of two that divides p - 1.
    fn reciprocal(&self, n: usize) -> u32 {
        self.p.value - (self.p.value - 1) / n as u32
    }
}

/// Transformed values, one part for each prime, starting on a cache line.
pub(crate) struct Spectrum {
    words: Vec<u32>,
    size: usize,
}

impl Spectrum {
    fn start(&self, prime: usize) -> usize {
        (self.words.as_ptr() as usize / 4).wrapping_neg() % SLACK + prime * self.size
    }

    pub(crate) fn part(&self, prime: usize) -> &[u32] {
        &self.words[self.start(prime)..][..self.size]
    }

    pub(crate) fn part_mut(&mut self, prime: usize) -> &mut [u32] {
        let start = self.start(prime);
        &mut self.words[start..][..self.size]
    }
}

/// Transforms of one size, a power of two, for polynomials modulo `m`.
pub(crate) struct Ntt {
    m: Modulus,
    pub(crate) size: usize,
    primes: Vec<Arc<Tables>>,
}

impl Ntt {
    /// Whether `m` may have the roots for transforms of `size`, and room for lazy reduction.
    pub(crate) fn is_friendly(m: Modulus, size: usize) -> bool {
        (2..1 << 30).contains(&m.value) && m.value as usize % size == 1
    }

    pub(crate) fn new(m: Modulus, size: usize) -> Self {
        assert!(size <= LONGEST, "the order must be at most 2^22");
        let own = Self::is_friendly(m, size).then(|| Tables::cached(m.value, size)).flatten();
        let others = || PRIMES.iter().filter_map(|&p| Tables::cached(p, size)).collect();
        Self { m, size, primes: own.map_or_else(others, |own| vec![own]) }
    }

    /// Each prime with its part number and its inverse roots.
    pub(crate) fn primes(&self) -> impl Iterator<Item = (usize, Modulus, &Roots)> {
        self.primes.iter().enumerate().map(|(i, tables)| (i, tables.p, &tables.roots[1]))
    }

    pub(crate) fn blank(&self) -> Spectrum {
        Spectrum { words: vec![0; self.size * self.primes.len() + 2 * SLACK], size: self.size }
    }

    pub(crate) fn transform(&self, polynomial: &[u32]) -> Spectrum {
        let mut spectrum = self.blank();
        self.fill(&mut spectrum, polynomial, self.size);
        spectrum
    }

    /// Writes a transform of size `len` to the front of each part.
    pub(crate) fn fill(&self, spectrum: &mut Spectrum, polynomial: &[u32], len: usize) {
        // With no upper half, the first level is a copy.
        let block = if len > SHORTEST && 2 * polynomial.len() <= len { len / 2 } else { len };
        for (i, Tables { p, roots }) in self.primes.iter().map(Arc::as_ref).enumerate() {
            for (j, values) in spectrum.part_mut(i)[..len].chunks_mut(block).enumerate() {
                kernels().scale(values, polynomial, p.places[1][0], *p);
                values[polynomial.len()..].fill(0);
                kernels().forward(values, j, &roots[0], p.value);
            }
        }
    }

    /// Appends coefficients `range` of a transform of size `len` to `out`. Spoils the spectrum.
    pub(crate) fn restore(
        &self,
        spectrum: &mut Spectrum,
        len: usize,
        range: Range<usize>,
        out: &mut Vec<u32>,
    ) {
        let mut scales = [0; 3];
        for (i, p, roots) in self.primes() {
            kernels().backward(&mut spectrum.part_mut(i)[..len], roots, p.value);
            let unit = (p.value as u64 * p.montgomery as u64 + 1) >> 32; // 1 / 2^32
            scales[i] = p.mul(unit as u32, self.primes[i].reciprocal(len));
        }
        let (old, count) = (out.len(), range.len());
        out.resize(old + (count + SLACK - 1) / SLACK * SLACK, 0);
        let part = |i| &spectrum.words[spectrum.start(i) + range.start..];
        if let [_, second, third] = &self.primes[..] {
            // Garner's digits are x, y = (r1 - x) / p0 and z = ((r2 - x) / p0 - y) / p1.
            // These are 2^32 / p0 modulo p1, then 2^32 / (p0 p1) and 2^32 / p1 modulo p2.
            let ([a, b, c], p1, p2) = ([598387414, 880801921, 256], second.p, third.p);
            let weights = [
                scales[0],
                p1.neg(a),
                p1.mul(a, scales[1]),
                p2.neg(b),
                p2.neg(c),
                p2.mul(b, scales[2]),
            ];
            kernels().garner(&mut out[old..], [part(0), part(1), part(2)], &weights, self.m);
        } else {
            kernels().scale(&mut out[old..], &part(0)[..count], scales[0], self.m);
        }
        out.truncate(old + count);
    }

    /// From a half-size transform to the full one. `monic` promises a constant term of 1, which
    /// tells it apart from a top coefficient that has wrapped around onto it.
    pub(crate) fn double(&self, spectrum: &mut Spectrum, monic: bool) {
        let half = self.size / 2;
        if let [own] = &self.primes[..] {
            let (p, (low, high)) = (own.p, spectrum.part_mut(0).split_at_mut(half));
            kernels().scale(high, low, own.reciprocal(half), p);
            kernels().backward(high, &own.roots[1], p.value);
            if monic {
                high[0] = 2 * (p.places[1][0] + p.value) - high[0];
            }
            return kernels().forward(high, 1, &own.roots[0], p.value);
        }
        let polynomial = self.restore_half(spectrum, half + 1, monic);
        self.fill(spectrum, &polynomial, self.size);
    }

    /// The first `count` coefficients from a half-size transform, with `monic` as in `double`.
    pub(crate) fn restore_half(
        &self,
        spectrum: &mut Spectrum,
        count: usize,
        monic: bool,
    ) -> Vec<u32> {
        let (half, mut out) = (self.size / 2, Vec::with_capacity(count + SLACK));
        self.restore(spectrum, half, 0..count.min(half), &mut out);
        if monic {
            let top = self.m.reduce(out[0] as u64 + self.m.value as u64 - 1);
            out[0] = 1 % self.m.value;
            out.extend((count > half && top != 0).then_some(top));
        }
        out
    }
}

//! Transforms of 1, 3, 5 or 7 times a power of two values: modulo m itself if it has the roots, or
//! else modulo as many primes as the sums need.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::buffer::{Buffer, buffer};
use super::crt::read_words;
use super::prime::{PRIMES, Prime};
use super::wide_crt::{Crt, split};
use crate::modint::{Ring, modulus_of};
use crate::mulmod::simd::kernels;
use crate::mulmod::simd::vector::MOST_LANES;
use std::ops::Range;
use std::sync::Arc;

pub(crate) const LONGEST: usize = 1 << 23;

/// Whether a prime `m` serves transforms of `span` values by itself. Lazy reduction needs 4m to fit a word.
pub(crate) fn has_roots(m: u128, span: usize) -> bool {
    m < 1 << 30 && m as usize % span == 1
}

/// About the primes that a transform takes under this modulus, and so its relative cost.
pub(crate) fn primes_taken<T: Ring>() -> usize {
    if has_roots(modulus_of::<T>(), 256) { 1 } else { 3 }
}

/// Transformed values: one part for each prime.
#[derive(Clone)]
pub(crate) struct Spectrum {
    words: Buffer,
    /// Where the first part starts: on a cache line.
    start: usize,
    stride: usize,
    /// What each part must still be multiplied by. Carrying this along saves a pass over the values.
    pub(super) scales: [u32; PRIMES.len()],
    /// A window of a sequence, not a polynomial. Its product with a polynomial of degree d is the same
    /// window of the whole product, right in all but its first d places.
    pub(super) is_window: bool,
}

impl Spectrum {
    pub(super) fn part(&self, i: usize) -> &[u32] {
        &self.words[self.start + i * self.stride..][..self.stride]
    }

    pub(crate) fn part_mut(&mut self, i: usize) -> &mut [u32] {
        &mut self.words[self.start + i * self.stride..][..self.stride]
    }
}

/// Transforms of one size under one modulus: `count` blocks of `block` values.
#[derive(Clone)]
pub(crate) struct Ntt {
    pub(super) count: usize,
    pub(super) block: usize,
    pub(super) primes: Vec<Arc<Prime>>,
    /// None if the modulus is its own prime.
    pub(super) crt: Option<Crt>,
}

impl Ntt {
    /// The least size from `len` up.
    pub(crate) fn new<T: Ring>(len: usize) -> Self {
        assert!(len <= LONGEST, "the order must be below 2^22");
        let m = modulus_of::<T>();
        let span = len.next_power_of_two().max(64);
        // Mixing several short blocks costs more than they save.
        let unit = if span <= 512 { span } else { span / 8 };
        let units = (len.max(1) - 1) / unit + 1;
        let count = units >> units.trailing_zeros();
        let block = unit << units.trailing_zeros();
        if let Some(own) = has_roots(m, span).then(|| Prime::cached(m as u32, units * unit)).flatten() {
            return Self { count, block, primes: vec![own], crt: None };
        }
        // A coefficient of a sum of two products is below 2 span m^2, and must be within P/8 of zero.
        let bound = 16.0 * span as f64 * (m as f64).powi(2);
        let needed = (1..).find(|&n| PRIMES[..n].iter().map(|&p| p as f64).product::<f64>() > bound).unwrap();
        let primes = PRIMES[..needed].iter().filter_map(|&p| Prime::cached(p, units * unit)).collect();
        Self { count, block, primes, crt: Some(Crt::new(m, needed)) }
    }

    pub(crate) fn size(&self) -> usize {
        self.count * self.block
    }

    pub(super) fn blank(&self, size: usize) -> Spectrum {
        let words = buffer(size * self.primes.len() + MOST_LANES);
        let start = (words.as_ptr() as usize / 4).wrapping_neg() % MOST_LANES;
        Spectrum { words, start, stride: size, scales: [1; PRIMES.len()], is_window: false }
    }

    pub(crate) fn polynomial<T: Ring>(&self, coefficients: &[T]) -> Spectrum {
        let mut spectrum = self.blank(self.size());
        self.fill(&mut spectrum, coefficients, 0, false);
        spectrum
    }

    /// The `size` terms before term `end`, with zeros where the sequence has none.
    pub(crate) fn window<T: Ring>(&self, terms: &[T], end: usize) -> Spectrum {
        let start = end.saturating_sub(self.size());
        let mut spectrum = self.blank(self.size());
        self.fill(&mut spectrum, clip(terms, start..end), self.size() - (end - start), true);
        spectrum
    }

    /// Transforms `skip` zeros, then the values, then more zeros.
    pub(super) fn fill<T: Ring>(&self, spectrum: &mut Spectrum, values: &[T], skip: usize, is_window: bool) {
        let (count, block, end) = (self.count, self.block, skip + values.len());
        spectrum.scales = [1; PRIMES.len()];
        spectrum.is_window = is_window;
        // The first blocks form a transform of their own, which a polynomial that fits enters without mixing.
        let first = (count + 1).next_power_of_two() / 2 * block;
        let direct = if count == 1 || !is_window && end <= first { first } else { 0 };
        // With no upper half, its first level is a copy.
        let size = if 2 * end <= direct { direct / 2 } else { direct };
        let padded = if direct > 0 { size } else { count.min(end / block + 1) * block };
        for (i, prime) in self.primes.iter().enumerate() {
            let words = spectrum.part_mut(i);
            words[..skip].fill(0);
            words[end..padded].fill(0);
            split(&self.crt, values, prime, &mut words[skip..end]);
            if count > 1 {
                let nodes = &prime.nodes[count / 2];
                let weight =
                    |t: usize, j: usize| if is_window { nodes.lagrange[t][count - 1 - j] } else { nodes.powers[t][j] };
                prime.mix(words, block, direct..end, 1, weight);
            }
            words.copy_within(..direct - size, size);
            (kernels().forward)(&mut words[..direct], size, 0, &prime.roots);
            (kernels().forward)(&mut words[direct..], block, direct, &prime.roots);
        }
    }

    /// Values `range`. The spectrum is left holding residues, from `range.start` on.
    pub(crate) fn restore<T: Ring>(&self, spectrum: &mut Spectrum, range: Range<usize>) -> Vec<T> {
        let (count, block, is_window) = (self.count, self.block, spectrum.is_window);
        for (i, prime) in self.primes.iter().enumerate() {
            let crt_scale = if self.crt.is_some() { prime.crt_scales[self.primes.len()] } else { 1 };
            let scale = prime.p.mul(prime.p.mul(spectrum.scales[i], crt_scale), prime.one_over(block));
            let words = &mut spectrum.part_mut(i)[..count * block];
            (kernels().backward)(words, block, 0, &prime.inverses);
            let nodes = &prime.nodes[count / 2];
            let weight =
                |j: usize, t: usize| if is_window { nodes.powers[t][count - 1 - j] } else { nodes.lagrange[t][j] };
            prime.mix(words, block, range.start..count * block, scale, weight);
        }
        match &self.crt {
            Some(crt) => crt.join(&mut spectrum.words[spectrum.start..], spectrum.stride, range),
            None => read_words(&spectrum.part(0)[range]),
        }
    }

    /// The sum of the products of one or two pairs, each a polynomial or a window, then a polynomial.
    /// Two pairs must have the same scales.
    pub(crate) fn products(&self, pairs: &[[&Spectrum; 2]]) -> Spectrum {
        let [a, b] = pairs[0];
        let mut sum = Spectrum { is_window: a.is_window, ..self.blank(self.size()) };
        for (i, prime) in self.primes.iter().enumerate() {
            let parts = [pairs[0], pairs[pairs.len() - 1]].map(|[a, b]| [a.part(i), b.part(i)]);
            (kernels().sum_products)(sum.part_mut(i), &parts[..pairs.len()], prime.p);
            sum.scales[i] = prime.product_scale(a.scales[i], b.scales[i]);
        }
        sum
    }
}

/// The part of `range` that the values have.
pub(crate) fn clip<T>(values: &[T], range: Range<usize>) -> &[T] {
    &values[range.start.min(values.len())..range.end.min(values.len())]
}

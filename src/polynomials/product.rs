//! Products of polynomials.

use super::ntt::{LONGEST, Ntt, SHORTEST, Spectrum};
use super::simd::kernels::{SLACK, products};
use super::simd::simd;
use crate::numbers::modulus::Modulus;
use std::ops::Range;

/// Polynomials transformed once, to multiply many others.
pub(crate) struct Factors {
    ntt: Ntt,
    len: usize,
    spectra: Vec<Spectrum>,
    /// The coefficients past `len`, when they outgrow the longest transform: library only
    rest: Option<Box<Factors>>, // library only
}

impl Factors {
    /// `span` sizes the transform: the other operand's length, or the outputs wanted if fewer.
    pub(crate) fn new(m: Modulus, factors: &[impl AsRef<[u32]>], span: usize) -> Self {
        let len = longest(factors);
        // library only
        if len > LONGEST / 2 {
            let cut =
                |range: Range<usize>| Vec::from_iter(factors.iter().map(|f| clip(f.as_ref(), range.clone()).to_vec()));
            let rest = Some(Box::new(Self::new(m, &cut(LONGEST / 2..len), span)));
            return Self { rest, ..Self::new(m, &cut(0..LONGEST / 2), span) };
        }
        let size = (len + span.clamp(1, 3 * len + 512) - 1).next_power_of_two();
        let ntt = Ntt::new(m, size.clamp(SHORTEST, LONGEST));
        Self {
            spectra: factors.iter().map(|f| ntt.transform(f.as_ref())).collect(),
            ntt,
            len,
            rest: None, // library only
        }
    }

    /// Coefficients `range` of the first factor times `input`.
    pub(crate) fn times(&self, input: &[u32], range: Range<usize>) -> Vec<u32> {
        self.sums(&[[0, 0]], &[input], range).remove(0)
    }

    /// For each of `picks`, coefficients `range` of the sum of `factor[pick[j]] * inputs[j]`.
    pub(crate) fn sums(
        &self,
        picks: &[[usize; 2]],
        inputs: &[impl AsRef<[u32]>],
        range: Range<usize>,
    ) -> Vec<Vec<u32>> {
        let Self { ntt, len, spectra, .. } = self;
        let mut outs = Vec::from_iter(picks.iter().map(|_| Vec::with_capacity(range.len() + SLACK)));
        let (mut sum, mut windows) = (ntt.blank(), Vec::from_iter(inputs.iter().map(|_| ntt.blank())));
        let (mut low, end) = (range.start, range.end.min(longest(inputs) + len - 1));
        while low < end {
            // If a cyclic product wraps, it spoils its first `len - 1` outputs.
            let (start, room) = ((low + 1).saturating_sub(*len), ntt.size + 1 - len);
            let high = end.min(if longest(inputs) <= room || low + 1 >= *len { start + ntt.size } else { room });
            for (window, input) in windows.iter_mut().zip(inputs) {
                ntt.fill(window, clip(input.as_ref(), start..high), ntt.size);
            }
            for (pick, out) in picks.iter().zip(&mut outs) {
                for (i, prime) in ntt.primes.iter().enumerate() {
                    let pair =
                        |j: usize| windows.get(j).map_or([&[][..]; 2], |w| [w.part(i), spectra[pick[j]].part(i)]);
                    simd!(products)(sum.part_mut(i), pair(0), pair(1), prime.p);
                }
                ntt.restore(&mut sum, ntt.size, low - start..high - start, out);
            }
            low = high;
        }
        outs.iter_mut().for_each(|out| out.resize(range.len(), 0));
        // library only
        if let Some(rest) = &self.rest {
            let shifted = range.start.saturating_sub(*len)..range.end.saturating_sub(*len);
            for (out, more) in outs.iter_mut().zip(rest.sums(picks, inputs, shifted)) {
                out.iter_mut().rev().zip(more.iter().rev()).for_each(|(x, y)| *x = ntt.m.reduce((*x + y) as u64));
            }
        }
        outs
    }
}

pub(crate) fn longest(polynomials: &[impl AsRef<[u32]>]) -> usize {
    polynomials.iter().fold(1, |len, a| len.max(a.as_ref().len()))
}

fn clip(a: &[u32], range: Range<usize>) -> &[u32] {
    &a[range.start.min(a.len())..range.end.min(a.len())]
}

/// Coefficients `range` of `a * b`. It is quicker with the shorter one first.
pub(crate) fn product(m: Modulus, a: &[u32], b: &[u32], range: Range<usize>) -> Vec<u32> {
    Factors::new(m, &[clip(a, 0..range.end)], b.len().min(range.len())).times(b, range)
}

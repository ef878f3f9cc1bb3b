//! Products of polynomials, by the schoolbook method or the NTT.

use super::ntt::{LONGEST, Ntt, SHORTEST, Spectrum};
use super::simd::{SLACK, kernels};
use crate::numbers::modulus::Modulus;
use std::ops::Range;

/// The longest factor for the schoolbook method: against three primes, and against one.
pub(crate) const SCHOOLBOOK: [usize; 2] = [96, 32];

/// Polynomials made ready to multiply many others.
pub(crate) struct Factors {
    m: Modulus,
    len: usize,
    /// Short factors are kept reversed, and long ones transformed.
    reversed: Vec<Vec<u32>>,
    transformed: Option<(Ntt, Vec<Spectrum>)>,
    /// The coefficients past `len`, when they outgrow the longest transform.
    rest: Option<Box<Factors>>,
}

impl Factors {
    /// `span` sizes the transform: the other operand's length, or the outputs wanted if fewer.
    pub(crate) fn new(m: Modulus, factors: &[&[u32]], span: usize) -> Self {
        let longest = factors.iter().fold(1, |len, f| len.max(f.len()));
        let len = longest.min(LONGEST / 2);
        let (heads, tails): (Vec<_>, Vec<_>) =
            factors.iter().map(|f| f.split_at(len.min(f.len()))).unzip();
        let rest = (longest > len).then(|| Box::new(Self::new(m, &tails, span)));
        let size = (len + span.clamp(1, 3 * len) - 1).next_power_of_two().clamp(SHORTEST, LONGEST);
        let (mut reversed, mut transformed) = (vec![], None);
        if len <= SCHOOLBOOK[Ntt::is_friendly(m, size) as usize] {
            reversed.extend(heads.iter().map(|f| f.iter().rev().copied().collect()));
        } else {
            let ntt = Ntt::new(m, size);
            let spectra = heads.iter().map(|f| ntt.transform(f)).collect();
            transformed = Some((ntt, spectra));
        }
        Self { m, len, reversed, transformed, rest }
    }

    /// Coefficients `range` of the first factor times `input`.
    pub(crate) fn times(&self, input: &[u32], range: Range<usize>) -> Vec<u32> {
        self.sums(&[&[0]], &[input], range).remove(0)
    }

    /// For each row of `picks`, coefficients `range` of the sum of `factor[row[j]] * inputs[j]`.
    pub(crate) fn sums(
        &self,
        picks: &[&[usize]],
        inputs: &[&[u32]],
        range: Range<usize>,
    ) -> Vec<Vec<u32>> {
        let mut outs: Vec<_> =
            picks.iter().map(|_| Vec::with_capacity(range.len() + SLACK)).collect();
        let longest = inputs.iter().fold(0, |len, input| len.max(input.len()));
        let (mut low, end) = (range.start, range.end.min(longest + self.len - 1));
        if let Some((ntt, spectra)) = &self.transformed {
            let mut sum = ntt.blank();
            let mut windows: Vec<_> = inputs.iter().map(|_| ntt.blank()).collect();
            while low < end {
                // A cyclic product spoils its first `len - 1` outputs only if it wraps around.
                let (start, room) = ((low + 1).saturating_sub(self.len), ntt.size + 1 - self.len);
                let clean = longest <= start + room || low + 1 >= self.len;
                let high = end.min(if clean { start + ntt.size } else { room });
                for (window, input) in windows.iter_mut().zip(inputs) {
                    ntt.fill(window, clip(input, start..high), ntt.size);
                }
                for (row, out) in picks.iter().zip(&mut outs) {
                    for (i, p, _) in ntt.primes() {
                        let pair = |j: usize| (spectra[row[j]].part(i), windows[j].part(i));
                        let pairs = [pair(0), pair(row.len() - 1)];
                        kernels().products(sum.part_mut(i), &pairs[..row.len()], p);
                    }
                    ntt.restore(&mut sum, ntt.size, low - start..high - start, out);
                }
                low = high;
            }
        } else if low < end {
            let (start, width) =
                (low as isize + 1 - self.len as isize, end - low + self.len + SLACK);
            let windows: Vec<_> = inputs.iter().map(|input| padded(input, start, width)).collect();
            for (row, out) in picks.iter().zip(&mut outs) {
                let factors = row.iter().map(|&i| &self.reversed[i][..]).zip(&windows);
                let pairs: Vec<_> =
                    factors.map(|(f, window)| (f, &window[self.len - f.len()..])).collect();
                out.resize(end - low + SLACK, 0);
                kernels().correlate(out, end - low, &pairs, 1, self.m);
                out.truncate(end - low);
            }
        }
        outs.iter_mut().for_each(|out| out.resize(range.len(), 0));
        if let Some(rest) = &self.rest {
            let shifted = range.start.saturating_sub(self.len)..range.end.saturating_sub(self.len);
            for (out, more) in outs.iter_mut().zip(rest.sums(picks, inputs, shifted)) {
                for (x, y) in out.iter_mut().rev().zip(more.into_iter().rev()) {
                    *x = self.m.reduce((*x + y) as u64);
                }
            }
        }
        outs
    }
}

/// The part of `values` that lies in `range`.
pub(crate) fn clip(values: &[u32], range: Range<usize>) -> &[u32] {
    &values[range.start.min(values.len())..range.end.min(values.len())]
}

/// `len` coefficients from `start` on, with zeros where the polynomial has none.
pub(crate) fn padded(values: &[u32], start: isize, len: usize) -> Vec<u32> {
    let mut out = vec![0; len];
    let zeros = (-start).clamp(0, len as isize) as usize;
    let inside = clip(values, start.max(0) as usize..(start + len as isize).max(0) as usize);
    out[zeros..][..inside.len()].copy_from_slice(inside);
    out
}

/// Coefficients `range` of `a * b`.
pub(crate) fn product(m: Modulus, a: &[u32], b: &[u32], range: Range<usize>) -> Vec<u32> {
    let (a, b) = (clip(a, 0..range.end), clip(b, 0..range.end));
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    Factors::new(m, &[short], long.len().min(range.len())).times(long, range)
}

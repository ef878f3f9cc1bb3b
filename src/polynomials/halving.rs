//! Graeffe steps on polynomials that stay transformed.

use super::ntt::{Ntt, SHORTEST, Spectrum};
use super::simd::butterflies::transform;
use super::simd::kernels::{graeffe, scale};
use super::simd::simd;
use crate::numbers::modulus::Modulus;

/// Transforms long enough for q(x) q(-x).
pub(crate) fn graeffe_ntt(m: Modulus, degree: usize) -> Ntt {
    Ntt::new(m, 2 * degree.next_power_of_two().max(SHORTEST))
}

impl Ntt {
    pub(crate) fn copy(&self, spectrum: &Spectrum) -> Spectrum {
        let mut copy = self.blank();
        (0..self.primes.len()).for_each(|i| copy.part_mut(i).copy_from_slice(&spectrum.part(i)[..self.size]));
        copy
    }

    /// Leaves half-size transforms: of the even or odd part of a(x) q(-x), and of q(x) q(-x).
    pub(crate) fn halve(&self, mut a: Option<&mut Spectrum>, q: &mut Spectrum, odd: bool) {
        for (i, prime) in self.primes.iter().enumerate() {
            simd!(graeffe)(a.as_mut().map_or(&mut [], |a| a.part_mut(i)), q.part_mut(i), odd, &prime.back, prime.p);
        }
    }

    /// `count` coefficients from a half-size transform.
    ///
    /// The top one may have wrapped around onto the constant term, if that is known to be 1.
    pub(crate) fn restore_half(&self, spectrum: &mut Spectrum, count: usize, starts_with_1: bool) -> Vec<u32> {
        let mut out = Vec::with_capacity(count + SHORTEST);
        self.restore(spectrum, self.size / 2, 0..count.min(self.size / 2), &mut out);
        if starts_with_1 {
            out.push(self.m.reduce(out[0] as u64 + self.m.value as u64 - 1));
            out[0] = 1;
        }
        out.truncate(count.min(out.len() - (out[out.len() - 1] == 0) as usize));
        out
    }

    /// From a half-size transform to the full one, whose first half it is.
    pub(crate) fn double(&self, spectrum: &mut Spectrum, starts_with_1: bool) {
        let half = self.size / 2;
        if let [own] = &self.primes[..] {
            let (p, (low, high)) = (own.p, spectrum.part_mut(0).split_at_mut(half));
            simd!(scale)(high, low, p.value - p.value / half as u32, p);
            simd!(transform, true)(high, 0, &own.back, p.value);
            high[0] = if starts_with_1 { 2 * (p.places[1][0] + p.value) - high[0] } else { high[0] };
            return simd!(transform, false)(high, 1, &own.roots, p.value);
        }
        let coefficients = self.restore_half(spectrum, half + 1, starts_with_1);
        self.fill(spectrum, &coefficients, self.size);
    }
}

//! Transforms that are kept from one product, to be the first half of longer ones. A paste keeps none.

use super::crt::write_words;
use super::transform::{Ntt, Spectrum};
use crate::modint::Ring;
use crate::mulmod::simd::kernels;
use std::collections::VecDeque;

/// The transforms of some polynomials, in the order in which they will be asked for.
#[derive(Default)]
pub(crate) struct Halves(VecDeque<Spectrum>);

/// Under several primes a product's integers are not yet reduced, so its transform is not the result's.
fn can_grow(ntt: &Ntt) -> bool {
    ntt.crt.is_none() && ntt.count == 1
}

impl Halves {
    pub(crate) fn keep(&mut self, ntt: &Ntt, spectrum: &Spectrum) {
        if can_grow(ntt) {
            let mut copy = ntt.blank();
            let p = ntt.primes[0].p;
            copy.part_mut(0).copy_from_slice(spectrum.part(0));
            (kernels().scale_values)(copy.part_mut(0), p.shoup(spectrum.scales[0]), p.value);
            self.0.push_back(copy);
        }
    }

    /// The transform of the next polynomial, which has these coefficients.
    pub(crate) fn transform<T: Ring>(&mut self, ntt: &Ntt, coefficients: &[T]) -> Spectrum {
        let half_size = ntt.block / 2;
        let Some(half) = self.0.pop_front().filter(|half| can_grow(ntt) && half.part(0).len() == half_size) else {
            return ntt.polynomial(coefficients);
        };
        let mut spectrum = ntt.blank();
        let (known, further) = spectrum.part_mut(0).split_at_mut(half_size);
        known.copy_from_slice(half.part(0));
        write_words(coefficients, further);
        further[coefficients.len()..].fill(0);
        (kernels().forward)(further, half_size, half_size, &ntt.primes[0].roots);
        spectrum
    }
}

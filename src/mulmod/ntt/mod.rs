//! The number-theoretic transform, under any modulus up to 2^64.

mod ascent;
mod buffer;
mod crt;
mod further;
pub(crate) mod halving;
mod prime;
pub(crate) mod reuse;
pub(crate) mod transform;
mod wide_crt;

pub(super) use buffer::release_large_buffers;

use super::simd::in_place::multiply_values;
use crate::modint::Ring;
use transform::{Ntt, Spectrum};

impl Ntt {
    /// The words that one transform takes.
    pub(crate) fn words(&self) -> usize {
        self.size() * self.primes.len()
    }

    /// The transform of `a * b`. That of `b` is made for one prime at a time, so that it takes little fresh memory.
    pub(crate) fn product<T: Ring>(&self, a: &[T], b: &[T]) -> Spectrum {
        let mut product = self.polynomial(a);
        for (i, prime) in self.primes.iter().enumerate() {
            let other = Ntt { primes: vec![prime.clone()], ..self.clone() }.polynomial(b);
            multiply_values(product.part_mut(i), Some(other.part(0)), prime.p);
            product.scales[i] = prime.product_scale(1, 1);
        }
        product
    }

    /// `a` times a polynomial, or else its square, in the memory of `a`.
    pub(crate) fn times(&self, mut a: Spectrum, b: Option<&Spectrum>) -> Spectrum {
        for (i, prime) in self.primes.iter().enumerate() {
            multiply_values(a.part_mut(i), b.map(|b| b.part(i)), prime.p);
            a.scales[i] = prime.product_scale(a.scales[i], b.unwrap_or(&a).scales[i]);
        }
        a
    }
}

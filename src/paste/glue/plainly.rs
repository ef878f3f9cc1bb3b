//! What `ntt/reuse.rs` and `evaluate/held.rs` offer, with no transform reused and no bound on memory.

use reciprocal_window as bounded_window;

#[derive(Default)]
struct Halves;

impl Halves {
    fn keep(&self, _: &Ntt, _: &Spectrum) {}
    fn transform<T: Ring>(&self, ntt: &Ntt, a: &[T]) -> Spectrum { ntt.polynomial(a) }
}

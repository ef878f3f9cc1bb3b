//! What `evaluate/window.rs` and `ntt/reuse.rs` offer, with no bound on memory and no transform reused.

fn reciprocal_window<T: Ring>(halving: &Halving, q: &[T], bits: &[bool], deepest: impl Fn(&[T]) -> Vec<T>) -> Vec<T> {
    let mut levels = vec![];
    let last = halving.steps(q, bits.len(), |level| levels.push(level.clone()));
    levels.into_iter().zip(bits).rfold(deepest(&last), |window, (level, &odd)| halving.undo(level, &window, odd))
}

#[derive(Default)]
struct Halves;

impl Halves {
    fn keep(&self, _: &Ntt, _: &Spectrum) {}
    fn transform<T: Ring>(&self, ntt: &Ntt, a: &[T]) -> Spectrum { ntt.polynomial(a) }
}

//! Products with no transform kept for later, and none longer than a transform.

use self::product as product_in_pieces;

#[derive(Default)]
struct Halves;

impl Halves {
    fn keep(&self, _: &Ntt, _: &mut Spectrum) {}

    fn transform<T: Ring>(&self, ntt: &Ntt, a: &[T]) -> Spectrum {
        ntt.polynomial(a)
    }
}

//! The methods that run on the NTT.

use self::{extend_by_blocks as extend_series, product as multiply, product_cost as multiply_cost};

pub fn guess_modulo_prime<T: Ring>(terms: &[T]) -> Vec<T> {
    assert!(is_field::<T>(), "the modulus must be prime; reeds_sloane takes any");
    shortest_recurrence(terms.to_vec(), Modulus::new(T::modulus()))
}

fn coefficient_of<T: Ring>(p: &[T], q: &[T], k: u64) -> T {
    halve_down(p.to_vec(), q.to_vec(), k)
}

fn far_terms<T: Ring>(first: &[T], c: &[T], k: u64, count: usize) -> Vec<T> {
    let method = if first.len() <= POWERED * primes_taken::<T>() { terms_by_power } else { terms_by_halving };
    method(first, c, k, count)
}

/// The mulmod by the series inverse, at the orders where it beats schoolbook products.
struct LongModulus(SeriesModulus);

impl LongModulus {
    fn new<T: Ring>(c: &[T]) -> Option<Self> {
        (product_cost::<T>(c.len()) < (c.len() as f64).powi(2)).then(|| Self(SeriesModulus::new(c)))
    }

    fn mulmod<T: Ring>(&self, a: &[T], b: &[T]) -> Vec<T> {
        self.0.mulmod(a, b)
    }
}

//! The quadratic methods.

pub use self::berlekamp_massey_quadratic as guess_modulo_prime;
use self::bostan_mori_quadratic as coefficient_of;
use self::{extend_by_steps as extend_series, product_naive as multiply, terms_by_power as far_terms};

fn multiply_cost<T>(len: usize) -> f64 {
    (len as f64).powi(2)
}

/// No mulmod here beats schoolbook products at a high order.
enum LongModulus {}

impl LongModulus {
    fn new<T>(_: &[T]) -> Option<Self> {
        None
    }

    fn mulmod<T>(&self, _: &[T], _: &[T]) -> Vec<T> {
        match *self {}
    }
}

//! The quadratic methods.

pub use self::{berlekamp_massey_quadratic as guess_modulo_prime, bostan_mori_quadratic as bostan_mori};
use self::{extend_by_steps as extend_series, product_naive as multiply, terms_by_power as far_terms};

fn multiply_cost<T>(len: usize) -> f64 {
    (len as f64).powi(2)
}

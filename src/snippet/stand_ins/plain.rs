//! The quadratic methods.

pub use self::{berlekamp_massey_quadratic as guess_modulo_prime, bostan_mori_quadratic as bostan_mori};
use self::product_naive as multiply;

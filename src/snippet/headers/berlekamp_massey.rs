// Finds a(i) = c1 a(i-1) + ... + cd a(i-d) from first terms.
//   try_guess_nth(&terms, k) -> Result: term k, if confirmed
//   guess_nth(&terms, k), guess_nth_mod(&integers, k, m): unchecked
//   berlekamp_massey(&terms): c1 to cd
//   nth_term(&terms, &c, k): term k
//   bostan_mori(&p, &q, k): [x^k] p/q
//   convolve(&a, &b): a b
//   mulmod_naive(&a, &b, &c): a b mod x^d - c1 x^(d-1) - ...
// Example:
//   use berlekamp_massey::*;
//   assert_eq!(try_guess_nth(&[1, 2, 4, 8].map(ModInt998244353::new), 9), Ok(512.into()));
// O(d^2 log k). Needs 2d + 2 terms and a prime below 2^31.
pub use super::{berlekamp_massey_quadratic as berlekamp_massey, bostan_mori_quadratic as bostan_mori, mulmod_naive};
use super::product_naive as multiply;

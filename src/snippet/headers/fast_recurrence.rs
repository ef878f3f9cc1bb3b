// Finds and follows a(i) = c1 a(i-1) + ... + cd a(i-d) by the NTT.
//   try_guess_nth(&terms, k) -> Result<T, GuessError>: term k, if the terms confirm the guess
//   guess_nth(&terms, k) -> T: the same, from 2d + 1 terms
//   try_guess_nth_mod(&integers, k, m), guess_nth_mod: those two on plain integers, modulo m
//   berlekamp_massey(&terms) -> Vec<T>: c1 to cd
//   nth_term(&terms, &c, k) -> T: term k; any terms past d must obey c
//   consecutive_terms(&terms, &c, k, count) -> Vec<T>: terms k, k + 1, ...
//   bostan_mori(&p, &q, k) -> T: [x^k] p/q
//   convolve(&a, &b) -> Vec<T>: a b
//   PolyModulus::new(&c).mulmod(&a, &b) -> Vec<T>: a b mod x^d - c1 x^(d-1) - ... - cd
// Example:
//   use fast_recurrence::{ModInt998244353 as Mint, *};
//   let terms = [0, 1, 1, 2, 3, 5].map(Mint::new);
//   assert_eq!(consecutive_terms(&terms, &berlekamp_massey(&terms), 7, 2), [13, 21].map(Mint::new));
// A guess takes O(n log^2 d) and a prime, and term k O(d log d log k). The modulus is at most 2^31, and d below 2^22.
// Confirming needs 2d + 2 terms, or more for a sparse rule or a prime below 1000.
pub use super::{bostan_mori, consecutive_terms, convolve, nth_term};
pub use super::{guess_modulo_prime as berlekamp_massey, Error as GuessError, PolyModulus};

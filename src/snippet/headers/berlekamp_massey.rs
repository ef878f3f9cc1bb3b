// Finds a(i) = c1 a(i-1) + ... + cd a(i-d) from its first terms, and jumps to any term.
//   try_guess_nth(&terms, k) -> Result<T, GuessError>  term k, if the terms confirm the guess
//   guess_nth(&terms, k) -> T                          the same, from 2d + 1 terms
//   try_guess_nth_mod(&integers, k, m), guess_nth_mod  those two on plain integers, modulo m
//   berlekamp_massey(&terms) -> Vec<T>                 c1 to cd
//   nth_term(&terms, &c, k) -> T                       term k; any terms past d must obey c
//   bostan_mori(&p, &q, k) -> T                        [x^k] p/q
//   convolve(&a, &b) -> Vec<T>                         a b
//   mulmod_naive(&a, &b, &c) -> Vec<T>                 a b mod x^d - c1 x^(d-1) - ... - cd
// Example:
//   use berlekamp_massey::{ModInt998244353 as Mint, *};
//   assert_eq!(try_guess_nth(&[1, 2, 4, 8].map(Mint::new), 9), Ok(Mint::new(512)));
// A guess takes O(n d), and a prime below 2^31. Term k takes O(d^2 log k).
// To be confirmed, a guess needs at least 2d + 2 terms: more for a sparse rule, or a prime below 1000.
pub use super::{bostan_mori, convolve, guess_modulo_prime as berlekamp_massey, mulmod_naive, nth_term, Error as GuessError};

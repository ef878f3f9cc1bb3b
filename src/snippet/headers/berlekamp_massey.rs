// Finds a(i) = c1 a(i-1) + ... + cd a(i-d) from its first terms, and jumps to any term.
//   try_guess_nth(&terms, k) -> Result<T, GuessError>  term k, if the terms confirm the guess
//   guess_nth(&terms, k) -> T                          the same, for a DP with s states and 2s + 1 terms
//   nth_term(&terms, &c, k) -> T                       term k of a known rule
//
//   try_guess_nth_mod(&integers, k, m), guess_nth_mod  the first two on plain integers, modulo m
//   berlekamp_massey(&terms) -> Vec<T>                 c1 to cd
//   consecutive_terms(&terms, &c, k, count) -> Vec<T>  terms k, k + 1, ...
//   nth_term_decimal(&terms, &c, digits) -> T          the term at an index of any length
//   prefix_sums(&terms, &c) -> (Vec<T>, Vec<T>)        the terms and c of a(0) + ... + a(n)
//   bostan_mori(&p, &q, k), series(&p, &q, count)      [x^k] p/q, and its first coefficients
//   convolve(&a, &b) -> Vec<T>                         a b
//   mulmod(&a, &b, &c), mulmod_naive                   a b mod x^d - c1 x^(d-1) - ... - cd
//   power_of_x(k, &c), powmod(&a, k, &c)               x^k and a^k mod the same
// Example:
//   use berlekamp_massey::{ModInt998244353 as Mint, *};
//   assert_eq!(try_guess_nth(&[1, 2, 4, 8].map(Mint::new), 9), Ok(Mint::new(512)));
// A guess takes O(n d) and a prime, and term k O(d^2 log k). The modulus is at most 2^31.
pub use super::{bostan_mori, consecutive_terms, convolve, nth_term, nth_term_decimal, prefix_sums, series};
pub use super::{mulmod, mulmod_naive, power_of_x, powmod, Error as GuessError};
pub use super::guess_modulo_prime as berlekamp_massey;

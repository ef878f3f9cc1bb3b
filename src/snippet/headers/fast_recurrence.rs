// Finds and follows a(i) = c1 a(i-1) + ... + cd a(i-d) by the NTT.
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
//   PolyModulus::new(&c).mulmod(&a, &b)                mulmod, prepared for many products
// Example:
//   use fast_recurrence::{ModInt998244353 as Mint, *};
//   let terms = [0, 1, 1, 2, 3, 5].map(Mint::new);
//   assert_eq!(consecutive_terms(&terms, &berlekamp_massey(&terms), 7, 2), [13, 21].map(Mint::new));
// A guess takes O(n log^2 d) and a prime, and term k O(d log d log k). The modulus is at most 2^31, and d below 2^22.
pub use super::{bostan_mori, consecutive_terms, convolve, nth_term, nth_term_decimal, prefix_sums, series};
pub use super::{mulmod, mulmod_naive, power_of_x, powmod, Error as GuessError};
pub use super::{guess_modulo_prime as berlekamp_massey, PolyModulus};

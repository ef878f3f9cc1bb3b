// Finds and follows a(i) = c1 a(i-1) + ... + cd a(i-d) under any modulus, prime or not.
//   try_guess_nth(&terms, k) -> Result<T, GuessError>  term k, if the terms confirm the guess
//   guess_nth(&terms, k) -> T                          the same, for a DP with s states and 2s + 1 terms
//   nth_term(&terms, &c, k) -> T                       term k of a known rule
//
//   try_guess_nth_mod(&integers, k, m), guess_nth_mod  the first two on plain integers, modulo m
//   reeds_sloane(&terms), berlekamp_massey             c1 to cd
//   consecutive_terms(&terms, &c, k, count) -> Vec<T>  terms k, k + 1, ...
//   nth_term_decimal(&terms, &c, digits) -> T          the term at an index of any length
//   prefix_sums(&terms, &c) -> (Vec<T>, Vec<T>)        the terms and c of a(0) + ... + a(n)
//   bostan_mori(&p, &q, k), series(&p, &q, count)      [x^k] p/q, and its first coefficients
//   convolve(&a, &b) -> Vec<T>                         a b
//   mulmod(&a, &b, &c), mulmod_naive                   a b mod x^d - c1 x^(d-1) - ... - cd
//   power_of_x(k, &c), powmod(&a, k, &c)               x^k and a^k mod the same
//   with_polynomial(&terms, &c, &f)                    the terms and c of the rule with + f0 + f1 i + ...
// Example:
//   use reeds_sloane::*;
//   ModInt::set_modulus(1000);
//   assert_eq!(guess_nth(&[0, 1, 1, 2, 3].map(ModInt::new), 20).val(), 765);
//   let (hanoi, c) = with_polynomial(&[ModInt::new(0)], &[ModInt::new(2)], &[ModInt::new(1)]);
//   assert_eq!(nth_term(&hanoi, &c, 9).val(), 511);
// A guess takes O(n d) for each prime factor, and term k O(d^2 log k). The modulus is at most 2^31.
// with_polynomial raises the order by the length of f. A small prime factor makes try_guess_nth want up to 2d + 20 terms.
pub use super::{bostan_mori, consecutive_terms, convolve, nth_term, nth_term_decimal, prefix_sums, series};
pub use super::{mulmod, mulmod_naive, power_of_x, powmod, Error as GuessError};
pub use super::with_polynomial;

pub fn berlekamp_massey<T: Ring>(terms: &[T]) -> Vec<T> {
    reeds_sloane(terms)
}

// Finds and follows a(i) = c1 a(i-1) + ... + cd a(i-d) under any modulus, prime or not.
//   try_guess_nth(&terms, k) -> Result<T, GuessError>    term k, if the terms confirm the guess
//   guess_nth(&terms, k) -> T                            the same, from 2d + 1 terms
//   try_guess_nth_mod(&integers, k, m), guess_nth_mod    those two on plain integers, modulo m
//   reeds_sloane(&terms) -> Vec<T>                       c1 to cd; berlekamp_massey is the same
//   nth_term(&terms, &c, k) -> T                         term k
//   nth_term_decimal(&terms, &c, digits) -> T            the term at an index of any length
//   prefix_sums(&terms, &c) -> (Vec<T>, Vec<T>)          the terms and c of a(0) + ... + a(n)
//   with_polynomial(&terms, &c, &f) -> (Vec<T>, Vec<T>)  those of the recurrence with + f0 + f1 i + ...
//   bostan_mori(&p, &q, k) -> T                          [x^k] p/q
//   convolve(&a, &b) -> Vec<T>                           a b
//   mulmod_naive(&a, &b, &c) -> Vec<T>                   a b mod x^d - c1 x^(d-1) - ...
// Example:
//   use reeds_sloane::*;
//   ModInt::set_modulus(1000);
//   let terms = [0, 1, 1, 2, 3, 5].map(ModInt::new);
//   let c = reeds_sloane(&terms);
//   assert_eq!(nth_term_decimal(&terms, &c, "100000000000000000000").val(), 875);
//   let (sums, c) = prefix_sums(&terms, &c);
//   assert_eq!(nth_term(&sums, &c, 10).val(), 143);
//   let (hanoi, c) = with_polynomial(&[ModInt::new(0)], &[ModInt::new(2)], &[ModInt::new(1)]);
//   assert_eq!(nth_term(&hanoi, &c, 9).val(), 511);
// A guess takes O(d^2) for each prime factor, and term k takes O(d^2 log k). The modulus is at most 2^31.
// with_polynomial raises the order by the length of f, and takes O(that order^2).
// A guess needs 2d terms. To be confirmed it needs s >= 2 more, with p^s >= 10^6 for each prime factor p.
pub use super::{bostan_mori, convolve, mulmod_naive, nth_term, nth_term_decimal, prefix_sums, with_polynomial};
pub use super::Error as GuessError;

pub fn berlekamp_massey<T: Ring>(terms: &[T]) -> Vec<T> {
    reeds_sloane(terms)
}

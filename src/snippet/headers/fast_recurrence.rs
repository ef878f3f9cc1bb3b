// Finds and follows a(i) = c1 a(i-1) + ... + cd a(i-d) by the NTT, on AVX2 if the CPU has it.
//   try_guess_nth(&terms, k) -> Result: term k, if the terms confirm the guess
//   guess_nth(&terms, k), guess_nth_mod(&integers, k, m): the same, unchecked
//   berlekamp_massey(&terms): c1 to cd
//   nth_term(&terms, &c, k): term k
//   consecutive_terms(&terms, &c, k, count): terms k, k + 1, ...
//   bostan_mori(&p, &q, k): [x^k] p/q
//   convolve(&a, &b): a b
// Example:
//   use fast_recurrence::{ModInt998244353 as Mint, *};
//   let terms = [0, 1, 1, 2, 3, 5].map(Mint::new);
//   assert_eq!(consecutive_terms(&terms, &berlekamp_massey(&terms), 7, 2), [13, 21].map(Mint::new));
// A guess takes O(n log^2 n), and needs 2d + 2 terms and a prime. Term k takes O(d log d log k).
// The modulus is at most 2^31, and the order below 2^22.
pub use super::{bostan_mori_fast as bostan_mori, consecutive_terms_fast as consecutive_terms};
use super::product as multiply;

pub fn berlekamp_massey<T: Ring>(terms: &[T]) -> Vec<T> {
    assert!(is_prime(modulus_of::<T>()), "the modulus must be prime");
    in_one_run(terms, super::Modulus::new(T::modulus()))
}

// Guesses a recurrence from n terms in O(n log^2 n), and term k in O(d log d log k).
// Any modulus up to 2^31 and order up to 2^22; guessing needs a prime. Uses AVX2 if present.
//   use fast_recurrence::{ModInt998244353 as Mint, *};
//   let terms = [0, 1, 1, 2, 3, 5].map(Mint::new);
//   let c = berlekamp_massey(&terms);
//   assert_eq!(nth_term(&terms, &c, 10).val(), 55);
//   assert_eq!(consecutive_terms(&terms, &c, 7, 2), [13, 21].map(Mint::new));
//   assert_eq!(guess_nth_mod(&[1, 3, 9, 27], 5, 10007), 243);
// brief
#[allow(unused)]
mod fast_recurrence {
// part modint

// part products

// paste polynomials/simd/kernels.rs

// paste polynomials/halving.rs

// paste polynomials/series.rs

// paste recurrences/guess/subquadratic.rs: * berlekamp_massey_fast=berlekamp_massey

// paste recurrences/evaluate/power.rs: first_terms

// paste recurrences/evaluate/bostan_mori.rs: * nth_term_bostan_mori=nth_term

// paste recurrences/evaluate/consecutive.rs: * -HELD consecutive_terms_fast=consecutive_terms

// part guess_nth
}

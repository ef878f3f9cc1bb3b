// Guesses P0(n) a(n) + ... + Pr(n) a(n-r) = 0, up to order 8 and degree 6, and finds term k in
// O(sqrt(k) log k). It needs (r + 1)(degree + 2) + 2 terms, and a prime modulus below 2^31.
//   use p_recursive::{ModInt998244353 as Mint, *};
//   let catalan = [1, 1, 2, 5, 14, 42, 132, 429];
//   assert_eq!(guess_nth_mod(&catalan, 15, 998244353), 9694845);
//   let recurrence = PolynomialRecurrence::guess(&catalan.map(Mint::new)).unwrap();
//   assert_eq!(recurrence.range(8, 2), Ok([1430, 4862].map(Mint::new).to_vec()));
// brief
#[allow(unused)]
mod p_recursive {
// part modint

#[derive(Debug, PartialEq)]
pub enum Error { TooFewTerms { order: usize }, Contradiction { index: usize }, NoRecurrence, NotPrime, Vanishes { index: u64 } }

// part products

// paste polynomials/simd/kernels.rs: SLACK PRIMES scale products join

// paste polynomials/samples.rs

// paste numbers/linear.rs

// paste numbers/elimination.rs: * -solve

// paste polynomials/horner.rs

trait Field: Ring {
    fn inverse(&self) -> Option<Self> { (*self != zero()).then(|| inverse(self)) }
}
impl<T: Ring> Field for T {}
fn values_from<T: Ring>(p: &[T], x: T, n: usize) -> Vec<T> { (0..n as u64).map(|i| value_at(p, &(x + i.into()))).collect() }
fn is_field<T: Ring>() -> bool { is_prime(T::modulus()) }

// paste recurrences/polynomial/mod.rs: weighted_sum inverses PolynomialRecurrence

// paste recurrences/polynomial/guess.rs

// paste recurrences/polynomial/jump.rs

// Panics if no recurrence is confirmed, or P0 vanishes.
pub fn guess_nth<T: Ring>(terms: &[T], k: u64) -> T { PolynomialRecurrence::guess(terms).and_then(|found| found.nth(k)).unwrap() }

// part guess_nth_mod
}

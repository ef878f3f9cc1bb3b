// A^k v, the minimal polynomial, the determinant and A x = b, for a matrix known by its step.
// Each takes a few steps for each of the n rows, and O(n^2) more; the power adds O(n^2 log k).
// The modulus must be a prime below 2^31, and much larger than n^2 for a determinant above n = 2000.
//   use black_box::{ModInt998244353 as Mint, *};
//   let fibonacci = BlackBox::new(2, |v: &[Mint]| vec![v[1], v[0] + v[1]]);
//   assert_eq!(fibonacci.power(&[0, 1].map(Mint::new), 10), [55, 89].map(Mint::new));
//   assert_eq!(BlackBox::sparse(1, &[(0, 0, Mint::new(7))]).determinant(), Ok(Mint::new(7)));
// brief
#[allow(unused)]
mod black_box {
// part modint

use std::hash::{BuildHasher, Hasher};

#[derive(Debug, PartialEq)]
pub enum Error { NoSolution, Inconclusive }

fn random_seed() -> u64 { std::collections::hash_map::RandomState::new().build_hasher().finish() }

fn generator(seed: u64) -> impl FnMut() -> u64 {
    let mut hasher = std::collections::hash_map::DefaultHasher::new();
    move || { hasher.write_u64(seed); hasher.finish() }
}

// paste numbers/linear.rs

// paste numbers/elimination.rs

// paste recurrences/guess/quadratic.rs: massey_step berlekamp_massey_quadratic=berlekamp_massey

// paste polynomials/naive.rs: mulmod_naive

fn multiply<T: Ring>(a: &[T], b: &[T], all: std::ops::Range<usize>) -> Vec<T> { mulmod_naive(a, b, &vec![zero(); all.end]) }

// paste recurrences/evaluate/power.rs: power_of_x

// paste applications/black_box.rs: * -random_seed -generator -power_of_x -lazy_step
}

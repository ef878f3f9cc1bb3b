//! Plain arithmetic on `u64` residues that shares no code with the library.
#![allow(dead_code)]

use proptest::test_runner::{Config, RngSeed};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

/// An unoptimised build takes the first value, to stay quick, and `cargo test --release` the second.
pub const fn quick_or<T: Copy>(quick: T, wide: T) -> T {
    if cfg!(debug_assertions) { quick } else { wide }
}

pub fn seeded(cases: u32) -> Config {
    let cases = quick_or(cases.div_ceil(20), cases);
    Config { cases, rng_seed: RngSeed::Fixed(2026), failure_persistence: None, ..Config::default() }
}

pub fn random(count: usize, m: u128, seed: u64) -> Vec<u64> {
    let mut rng = StdRng::seed_from_u64(seed);
    (0..count).map(|_| rng.random_range(0..m) as u64).collect()
}

pub fn dot<'a>(a: &[u64], b: impl IntoIterator<Item = &'a u64>, m: u128) -> u64 {
    (a.iter().zip(b).map(|(&x, &y)| x as u128 * y as u128 % m).sum::<u128>() % m) as u64
}

pub fn pow(base: u64, exponent: u128, m: u128) -> u64 {
    (0..128).rev().fold(1 % m, |x, bit| x * x % m * if exponent >> bit & 1 == 1 { base as u128 } else { 1 } % m) as u64
}

pub fn coefficient(a: &[u64], b: &[u64], i: usize, m: u128) -> u64 {
    let (low, high) = ((i + 1).saturating_sub(b.len()), a.len().min(i + 1));
    if low >= high { 0 } else { dot(&a[low..high], b[..=i - low].iter().rev(), m) }
}

pub fn stepped(first: &[u64], coefficients: &[u64], count: usize, m: u128) -> Vec<u64> {
    let mut terms = first.to_vec();
    while terms.len() < count {
        terms.push(dot(coefficients, terms.iter().rev(), m));
    }
    terms
}

pub fn fits(terms: &[u64], coefficients: &[u64], m: u128) -> bool {
    (coefficients.len()..terms.len()).all(|i| dot(coefficients, terms[..i].iter().rev(), m) == terms[i])
}

/// Row-reduces modulo a prime, and returns the rank and the determinant.
pub fn gauss(mut rows: Vec<Vec<u64>>, p: u128) -> (usize, u64) {
    let (mut rank, mut determinant) = (0, 1);
    for column in 0..rows.first().map_or(0, Vec::len) {
        let Some(at) = (rank..rows.len()).find(|&i| rows[i][column] != 0) else {
            determinant = 0;
            continue;
        };
        rows.swap(rank, at);
        let pivot = rows[rank].clone();
        determinant = determinant * pivot[column] as u128 % p * if at == rank { 1 } else { p - 1 } % p;
        let inverse = pow(pivot[column], p - 2, p) as u128;
        for row in &mut rows[rank + 1..] {
            let factor = p - row[column] as u128 * inverse % p;
            for (x, &y) in row.iter_mut().zip(&pivot) {
                *x = ((*x as u128 + factor * y as u128) % p) as u64;
            }
        }
        rank += 1;
    }
    (rank, determinant as u64)
}

/// The least order whose equations are consistent, modulo a prime.
pub fn least_order(terms: &[u64], p: u128) -> usize {
    let rank = |order: usize, width: usize| gauss(terms.windows(order + 1).map(|w| w[..width].to_vec()).collect(), p).0;
    (0..).find(|&order| rank(order, order) == rank(order, order + 1)).unwrap()
}

/// Every sequence of this length modulo `m`.
pub fn every_sequence(len: usize, m: u64) -> impl Iterator<Item = Vec<u64>> {
    (0..m.pow(len as u32)).map(move |code| (0..len).map(|i| code / m.pow(i as u32) % m).collect())
}

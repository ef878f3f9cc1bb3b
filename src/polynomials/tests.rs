//! The vectorised products against the oracle, on every back end and around every threshold.

use super::ntt::LONGEST;
use super::product::product;
use super::quotient::{Quotient, TABLED};
use super::series::reciprocal;
use super::simd::on_every_backend;
use crate::numbers::modulus::Modulus;
use crate::oracle::{coefficient, random, seeded};
use proptest::prelude::*;

/// NTT primes long and short, one too large for lazy reduction, a composite that has the roots and
/// one that only looks so, other primes, even moduli, and both ends of the range.
const MODULI: [u32; 14] = [
    998244353,
    7340033,
    65537,
    257,
    2013265921,
    12289 * 40961,
    4097,
    1000000007,
    10007,
    20092010,
    1,
    2,
    (1 << 31) - 1,
    1 << 31,
];

fn words(values: &[u64]) -> Vec<u32> {
    values.iter().map(|&x| x as u32).collect()
}

fn check_product(m: u32, a: &[u64], b: &[u64], range: std::ops::Range<usize>, stride: usize) {
    let wanted: Vec<_> = range.clone().step_by(stride).map(|i| coefficient(a, b, i, m.into()) as u32).collect();
    on_every_backend(|| {
        let got = product(Modulus::new(m), &words(a), &words(b), range.clone());
        assert_eq!(got.len(), range.len());
        assert!(got.iter().step_by(stride).eq(&wanted), "{} by {} mod {m}, {range:?}", a.len(), b.len());
    });
}

#[test]
fn products_at_every_threshold() {
    for m in MODULI {
        for len in [0, 1, 2, 15, 16, 17, 32, 33, 128, 129] {
            for other in [len, 1000] {
                check_product(m, &random(len, m.into(), 1), &random(other, m.into(), 2), 0..len + other + 3, 1);
                let top = u64::from(m - 1);
                check_product(m, &vec![top; len], &vec![top; other], 0..len + other, 1);
            }
        }
    }
}

#[test]
fn products_of_every_transform_size() {
    for m in [998244353, 65537, 1 << 31] {
        for len in (6..=16).map(|log| 1 << log) {
            check_product(m, &random(len, m.into(), 3), &random(len, m.into(), 4), 0..2 * len, len / 16 + 1);
        }
    }
}

#[test]
fn a_product_past_the_longest_transform_is_split() {
    let (m, len) = (1 << 31, LONGEST / 2 + 200);
    // The largest residues, so that the sums are the largest that three primes must hold.
    let top = vec![m - 1; len];
    let got = product(Modulus::new(m), &top, &top, 0..2 * len - 1);
    assert!(got.iter().enumerate().all(|(i, &x)| x as usize == (i + 1).min(2 * len - 1 - i)));
}

#[test]
fn remainders_at_every_threshold() {
    for m in MODULI {
        for d in (0..=6).chain([16, 17, TABLED, TABLED + 1, 300]) {
            let big = u128::from(m);
            let tops = [(); 3].map(|_| vec![u64::from(m - 1); d]);
            for [a, b, c] in [[1, 2, 3].map(|seed| random(d, big, seed)), tops] {
                let mut wanted: Vec<_> = (0..2 * d).map(|i| coefficient(&a, &b, i, big)).collect();
                for i in (d..2 * d).rev() {
                    (0..d).for_each(|j| wanted[i - 1 - j] = (wanted[i - 1 - j] + wanted[i] * c[j]) % u64::from(m));
                }
                on_every_backend(|| {
                    let mut got = words(&a);
                    Quotient::new(Modulus::new(m), &words(&c)).multiply(&mut got, &words(&b));
                    assert_eq!(got, words(&wanted[..d]), "order {d} mod {m}");
                });
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_window_of_a_product(m in prop::sample::select(&MODULI[..]), a in 0..300usize, b in 0..1500usize, start in 0..1600usize, len in 0..1600usize, seed: u64) {
        check_product(m, &random(a, m.into(), seed), &random(b, m.into(), !seed), start..start + len, 1);
    }

    #[test]
    fn reciprocals(m in 2..=1u32 << 31, len in 1..400usize, count in 0..400usize, seed: u64) {
        let mut q = random(len, m.into(), seed);
        q[0] = 1;
        on_every_backend(|| {
            let inverse: Vec<u64> = reciprocal(Modulus::new(m), &words(&q), count).into_iter().map(u64::from).collect();
            assert_eq!(inverse.len(), count.max(1));
            assert!((0..count).all(|i| coefficient(&q, &inverse, i, m.into()) == u64::from(i == 0)));
        });
    }
}

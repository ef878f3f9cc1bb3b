//! Black-box linear algebra against dense matrices, in tiny fields too.

use crate::common::oracle::{dot, every_sequence, gauss, random, seeded};
use crate::common::residues::{values, wide};
use linrec::{BlackBox, Error, ModInt64};
use proptest::prelude::*;

fn apply(rows: &[Vec<u64>], v: &[u64], m: u128) -> Vec<u64> {
    rows.iter().map(|row| dot(row, v, m)).collect()
}

fn entries(rows: &[Vec<u64>]) -> Vec<(usize, usize, ModInt64)> {
    (0..rows.len().pow(2)).map(|i| (i / rows.len(), i % rows.len())).map(|(i, j)| (i, j, rows[i][j].into())).collect()
}

fn check(rows: &[Vec<u64>], p: u128, seed: u64) {
    ModInt64::set_modulus(p);
    let (n, entries) = (rows.len(), entries(rows));
    let (matrix, b) = (BlackBox::sparse(n, &entries).with_seed(seed), random(n, p, seed));
    let (rank, determinant) = gauss(rows.to_vec(), p);
    assert_eq!(matrix.determinant().unwrap().val(), determinant, "{rows:?}");

    let augmented = Vec::from_iter(rows.iter().zip(&b).map(|(row, &x)| [&row[..], &[x]].concat()));
    let wanted = if gauss(augmented, p).0 == rank { Ok(b.clone()) } else { Err(Error::NoSolution) };
    assert_eq!(matrix.solve(&wide(&b)).map(|x| apply(rows, &values(&x), p)), wanted, "{rows:?}");

    // The powers of the matrix, flattened: the minimal polynomial is their first dependence.
    let identity = Vec::from_iter((0..n * n).map(|i| u64::from(i % (n + 1) == 0)));
    let step = |power: &Vec<u64>| Some(power.chunks(n.max(1)).flat_map(|column| apply(rows, column, p)).collect());
    let powers = Vec::from_iter(std::iter::successors(Some(identity), step).take(n + 1));
    let f = values(&matrix.minimal_polynomial().unwrap());
    assert!((0..n * n).all(|cell| dot(&f, powers.iter().map(|power| &power[cell]), p) == 0));
    assert_eq!((f.len() - 1, f[f.len() - 1]), (gauss(powers, p).0, 1), "{rows:?}");
}

#[test]
fn every_tiny_matrix() {
    check(&[], 5, 0);
    for (p, n) in [(2, 1), (2, 2), (2, 3), (3, 2), (5, 2)] {
        for (cells, seed) in every_sequence(n * n, p).zip(0..) {
            check(&Vec::from_iter(cells.chunks(n).map(<[u64]>::to_vec)), p.into(), seed);
        }
    }
}

/// Mostly zeros and ones, so that singular matrices and repeated eigenvalues are common.
fn matrix(n: usize, m: u128, density: u64, seed: u64) -> Vec<Vec<u64>> {
    let cells = random(n * n, m, seed).into_iter().zip(random(n * n, 16, !seed));
    let cells = Vec::from_iter(cells.map(|(x, roll)| if roll < density { x } else { u64::from(roll == 15 && m > 1) }));
    cells.chunks(n).map(<[u64]>::to_vec).collect()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn fields(p in prop::sample::select(&[2, 3, 13, 998244353, (1 << 61) - 1][..]), n in 1..14usize, density in 0..12u64, seed: u64) {
        check(&matrix(n, p, density, seed), p, seed);
    }

    #[test]
    fn powers_under_any_modulus(
        m in prop::sample::select(&[1, 2, 12, 1024, 998244353, 1 << 31, 1 << 64][..]),
        n in 1..14usize, density in 0..12u64, k in 0..200u64, seed: u64,
    ) {
        ModInt64::set_modulus(m);
        let (rows, v) = (matrix(n, m, density, seed), random(n, m, seed));
        let entries = entries(&rows);
        let matrix = BlackBox::sparse(n, &entries).with_seed(seed);
        let got = matrix.power(&wide(&v), k);
        if k % 8 == 0 {
            let powers = matrix.powers(&wide(&v));
            prop_assert_eq!(&powers.nth(k), &got);
            for far in [4095, 4096, seed, u64::MAX] {
                prop_assert_eq!(powers.nth(far), matrix.power(&wide(&v), far));
            }
        }
        prop_assert_eq!(values(&got), (0..k).fold(v, |v, _| apply(&rows, &v, m)));
    }
}

#[test]
#[ignore = "wide sweep"]
fn what_cannot_be_answered_is_an_error() {
    ModInt64::set_modulus(2);
    assert_eq!(BlackBox::new(2001, <[ModInt64]>::to_vec).determinant(), Err(Error::Inconclusive));
}

#[test]
fn a_determinant_needs_a_prime() {
    ModInt64::set_modulus(6);
    assert_eq!(BlackBox::new(2, <[ModInt64]>::to_vec).determinant(), Err(Error::NotPrime));
}

#[test]
#[should_panic(expected = "linear")]
fn an_added_constant_is_refused() {
    ModInt64::set_modulus(7);
    BlackBox::new(1, |v: &[ModInt64]| vec![v[0] + 1.into()]);
}

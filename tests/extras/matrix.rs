//! Dense matrices against plain products and Gaussian elimination.

use crate::common::oracle::{dot, every_sequence, gauss, pow, quick_or, random, seeded};
use crate::common::residues::{values, wide};
use linrec::{Matrix, ModInt64, nth_term};
use proptest::prelude::*;

type Rows = Vec<Vec<u64>>;

fn matrix(rows: &Rows) -> Matrix<ModInt64> {
    Matrix::new(&Vec::from_iter(rows.iter().map(|row| wide(row))))
}

fn rows_of(entries: &[u64], height: usize) -> Rows {
    let width = entries.len().checked_div(height).unwrap_or(0);
    (0..height).map(|i| entries[i * width..][..width].to_vec()).collect()
}

fn product(a: &Rows, b: &Rows, m: u128) -> Rows {
    let row = |row: &Vec<u64>| (0..b[0].len()).map(|j| dot(row, b.iter().map(|other| &other[j]), m)).collect();
    a.iter().map(row).collect()
}

fn power(a: &Rows, k: u64, m: u128) -> Rows {
    if k == 0 {
        return (0..a.len()).map(|i| (0..a.len()).map(|j| u64::from(i == j && m > 1)).collect()).collect();
    }
    let even_part = power(&product(a, a, m), k / 2, m);
    if k % 2 == 1 { product(&even_part, a, m) } else { even_part }
}

/// The polynomial is monic, has the degree, and gives det(x I - A) at some points.
fn check_polynomial(a: &Rows, p: u128) {
    let polynomial = values(&matrix(a).characteristic_polynomial());
    assert_eq!((polynomial.len(), polynomial.last()), (a.len() + 1, Some(&1)));
    for x in 0..(a.len() as u128 + 1).min(p).min(6) as u64 {
        let entry = |i: usize, j: usize| ((p + u128::from(x) * u128::from(i == j) - u128::from(a[i][j])) % p) as u64;
        let shifted = (0..a.len()).map(|i| (0..a.len()).map(|j| entry(i, j)).collect()).collect();
        let powers = Vec::from_iter((0..=a.len()).map(|e| pow(x, e as u128, p)));
        assert_eq!(dot(&polynomial, &powers, p), gauss(shifted, p).1, "{a:?} mod {p}");
    }
    assert_eq!(matrix(a).determinant().val(), gauss(a.clone(), p).1, "{a:?} mod {p}");
}

/// These include the empty, the singular and the nilpotent matrices, and every pattern of repeated roots.
#[test]
fn every_tiny_matrix() {
    for (m, largest) in [(2, quick_or(3, 4)), (3, quick_or(2, 3)), (4, quick_or(2, 3))] {
        ModInt64::set_modulus(m.into());
        for size in 0..=largest {
            for a in every_sequence(size * size, m)
                .step_by(if m == 4 { 7 } else { 1 })
                .map(|entries| rows_of(&entries, size))
            {
                for k in [0, 1, 2, 1023] {
                    assert_eq!(matrix(&a).pow(k), matrix(&power(&a, k, m.into())), "{a:?}^{k} mod {m}");
                }
                if m != 4 {
                    check_polynomial(&a, m.into());
                }
            }
        }
    }
}

#[test]
#[should_panic(expected = "must be prime")]
fn a_composite_modulus_gives_no_wrong_polynomial() {
    ModInt64::set_modulus(6);
    matrix(&rows_of(&[1, 1, 1, 2, 1, 1, 3, 1, 1], 3)).characteristic_polynomial();
}

fn moduli() -> impl Strategy<Value = u128> {
    prop::sample::select(vec![1, 2, 720720, 998244353, (1 << 31) - 1, 1 << 31, (1 << 64) - 59, 1 << 64])
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn products_of_any_shapes(m in moduli(), height in 1..20usize, inner in 1..35usize, width in 1..20usize, seed: u64) {
        ModInt64::set_modulus(m);
        let (a, b) = (rows_of(&random(height * inner, m, seed), height), rows_of(&random(inner * width, m, !seed), inner));
        let wanted = product(&a, &b, m);
        prop_assert_eq!(matrix(&a) * matrix(&b), matrix(&wanted));
        let column = Vec::from_iter(b.iter().map(|row| row[0]));
        prop_assert!(values(&matrix(&a).apply(&wide(&column))).into_iter().eq(wanted.iter().map(|row| row[0])));
    }

    /// With few entries, a matrix is singular, has repeated roots, and falls into blocks.
    #[test]
    fn powers_and_polynomials(m in moduli(), size in 1..quick_or(8, 20usize), rarity in 1..9u64, k: u64, bits in 0..64, seed: u64) {
        ModInt64::set_modulus(m);
        let entries = Vec::from_iter(random(size * size, m, seed).into_iter().map(|x| if x / 7 % rarity == 0 { x } else { 0 }));
        let (a, k) = (rows_of(&entries, size), k >> bits);
        let wanted = power(&a, k, m);
        prop_assert_eq!(matrix(&a).pow(k), matrix(&wanted));
        if m % 2 == 1 && m > 1 {
            check_polynomial(&a, m);
            let first = Vec::from_iter((0..size).map(|i| power(&a, i as u64, m)[0][size - 1]));
            prop_assert_eq!(nth_term(&wide(&first), &matrix(&a).recurrence(), k).val(), wanted[0][size - 1]);
        }
    }
}

//! Toeplitz and Hankel systems against elimination.

use crate::common::oracle::{dot, every_sequence, gauss, random};
use crate::common::residues::{values, wide};
use linrec::toeplitz::{Inverse, solve, solve_hankel};
use linrec::{Error, ModInt64};

/// Both matrices of these values are singular if elimination says so, and otherwise solve each side.
fn check(entries: &[u64], right_sides: &[Vec<u64>], p: u128) {
    let size = entries.len().div_ceil(2);
    let matrix = |index: &dyn Fn(usize, usize) -> usize| {
        Vec::from_iter((0..size).map(|i| Vec::from_iter((0..size).map(|j| entries[index(i, j)]))))
    };
    let hankel = (matrix(&|i, j| i + j), Inverse::hankel(&wide(entries)));
    let toeplitz = (matrix(&|i, j| size - 1 + i - j), Inverse::toeplitz(&wide(entries)));
    for (rows, inverse) in [hankel, toeplitz] {
        if gauss(rows.clone(), p).0 < size {
            assert_eq!(inverse.err(), Some(Error::Singular), "{entries:?}");
            continue;
        }
        for right_side in right_sides {
            let solution = values(&inverse.as_ref().unwrap().apply(&wide(right_side)));
            assert_eq!(&Vec::from_iter(rows.iter().map(|row| dot(row, &solution, p))), right_side, "{entries:?}");
        }
    }
}

fn check_every_matrix(p: u64, largest: usize) {
    ModInt64::set_modulus(p.into());
    for size in 0..=largest {
        let units = Vec::from_iter((0..size).map(|i| Vec::from_iter((0..size).map(|j| u64::from(i == j)))));
        for entries in every_sequence((2 * size).saturating_sub(1), p) {
            check(&entries, &units, p.into());
        }
    }
}

#[test]
fn every_tiny_matrix_modulo_2_and_3() {
    check_every_matrix(2, 5);
    check_every_matrix(3, 3);
}

#[test]
#[ignore = "wide sweep"]
fn every_small_matrix_modulo_2_and_3() {
    check_every_matrix(2, 8);
    check_every_matrix(3, 5);
}

#[test]
fn larger_matrices_with_vanishing_minors() {
    for p in [2, 998244353, 1000000007, u128::from(u64::MAX - 58)] {
        ModInt64::set_modulus(p);
        for (size, zeros) in [(7, 0..0), (30, 0..29), (30, 0..30), (30, 10..40), (70, 1..40)] {
            let mut entries = random(2 * size - 1, p, 1);
            entries[zeros].fill(0);
            check(&entries, &[random(size, p, 2)], p);
        }
    }
}

#[test]
fn one_system_at_a_time() {
    ModInt64::set_modulus(7);
    assert_eq!(solve(&wide(&[1, 0, 2]), &wide(&[5, 6])), Ok(wide(&[3, 5])));
    assert_eq!(solve_hankel(&wide(&[1, 0, 2]), &wide(&[5, 6])), Ok(wide(&[5, 3])));
    assert_eq!(solve(&wide(&[]), &[]), Ok(vec![]));
    ModInt64::set_modulus(6);
    assert_eq!(solve(&wide(&[1]), &wide(&[1])), Err(Error::NotPrime));
}

#[test]
#[cfg(feature = "exact")]
fn the_hilbert_matrix() {
    use linrec::exact::Rational;
    let entries = Vec::from_iter((1..=5).map(|i| format!("1/{i}").parse::<Rational>().unwrap()));
    assert_eq!(solve_hankel(&entries, &[1, 0, 0].map(Rational::from)).unwrap(), [9, -36, 30].map(Rational::from));
}

#[test]
#[should_panic(expected = "2n - 1 values")]
fn an_even_number_of_values() {
    ModInt64::set_modulus(7);
    let _ = Inverse::toeplitz(&wide(&[1, 2]));
}

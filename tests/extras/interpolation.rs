//! Interpolation against Horner's rule and plain sums.

use crate::common::oracle::{every_sequence, pow, random};
use crate::common::residues::{values, wide};
use linrec::interpolation::{exponential_sum, polynomial_sum, polynomial_term, power_table};
use linrec::{Error, ModInt64, Recurrence, Ring};

fn horner(polynomial: &[u64], x: u64, m: u128) -> u64 {
    polynomial.iter().fold(0, |sum, &c| (sum * u128::from(x) + u128::from(c)) % m) as u64
}

fn first_values(polynomial: &[u64], m: u128) -> Vec<ModInt64> {
    wide(&Vec::from_iter((0..polynomial.len() as u64).map(|x| horner(polynomial, x, m))))
}

#[test]
fn every_polynomial_and_ratio_modulo_5() {
    ModInt64::set_modulus(5);
    for polynomial in (0..=crate::common::oracle::quick_or(3, 5)).flat_map(|len| every_sequence(len, 5)) {
        let given = first_values(&polynomial, 5);
        for k in (0..12).chain([u64::MAX]) {
            assert_eq!(polynomial_term(&given, k).unwrap().val(), horner(&polynomial, k, 5));
        }
        for r in 0..5 {
            let mut sum = 0;
            for n in 0..12 {
                let is_too_small = r == 1 && given.len() == 5;
                let wanted = if is_too_small { Err(Error::SmallModulus { degree: 5 }) } else { Ok(sum) };
                assert_eq!(exponential_sum(&given, r.into(), n).map(ModInt64::val), wanted);
                sum = (sum + r.pow(n as u32) * horner(&polynomial, n, 5)) % 5;
            }
        }
    }
}

#[test]
fn far_terms_and_sums_match_the_recurrence() {
    for m in [101 * 103, 998244353, u128::from(u64::MAX - 58)] {
        ModInt64::set_modulus(m);
        let polynomial = random(30, m, 1);
        let given = first_values(&polynomial, m);
        for k in [29, 30, m as u64 - 1, m as u64, m as u64 + 7, u64::MAX - 1] {
            assert_eq!(polynomial_term(&given, k).unwrap().val(), horner(&polynomial, k, m));
            for r in [0, 1, 2, 101, m as u64 - 1] {
                let term = |i: u64| ModInt64::from(r).pow(i) * horner(&polynomial, i, m).into();
                let sums = (0..70).map(|n| (0..n).fold(ModInt64::from(0), |sum, i| sum + term(i)));
                let wanted = Recurrence::guess(&Vec::from_iter(sums)).recurrence.nth(k);
                assert_eq!(exponential_sum(&given, r.into(), k), Ok(wanted), "{m} {k} {r}");
            }
        }
    }
}

#[test]
fn a_small_prime_factor_is_an_error() {
    ModInt64::set_modulus(7 * 1009);
    let ones = wide(&[1; 8]);
    assert_eq!(polynomial_term(&ones[..7], 100), Ok(ones[0]));
    assert_eq!(polynomial_term(&ones, 100), Err(Error::SmallModulus { degree: 7 }));
    assert_eq!(polynomial_sum(&ones[..7], 100), Err(Error::SmallModulus { degree: 7 }));
    assert_eq!(exponential_sum(&ones, 2.into(), 100), Err(Error::SmallModulus { degree: 7 }));
}

#[test]
fn tables_of_powers() {
    for m in [1, 12, 1000000007] {
        ModInt64::set_modulus(m);
        for (count, exponent) in [(0, 3), (1, 0), (2, 1), (50, 0), (300, u64::MAX)] {
            let wanted = Vec::from_iter((0..count as u64).map(|i| pow(i, exponent.into(), m)));
            assert_eq!(values(&power_table(count, exponent)), wanted);
        }
    }
}

#[test]
#[should_panic(expected = "share no factor with a composite modulus")]
fn a_ratio_with_no_inverse_is_named() {
    ModInt64::set_modulus(35);
    _ = exponential_sum(&wide(&[1, 2]), ModInt64::new(6), 100);
}

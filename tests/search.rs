//! Confirmation, and the search among every kind of rule.
#![cfg(feature = "exact")]

use ac_library::ModInt998244353 as Mint;
use linrec::Recurrence;
use linrec::exact::{self, Rational};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

fn rationals(terms: &[i64]) -> Vec<Rational> {
    terms.iter().map(|&term| Rational::from(term)).collect()
}

/// The verdict, on which the modular, the plain rational and the lifted guess must agree.
fn is_confirmed(terms: &[i64]) -> bool {
    let residues = Vec::from_iter(terms.iter().map(|&term| Mint::new(term)));
    let confirmed = Recurrence::guess(&residues).confirmed;
    assert_eq!(Recurrence::guess(&rationals(terms)).confirmed, confirmed, "{terms:?}");
    assert_eq!(exact::guess(&rationals(terms)).is_ok_and(|guess| guess.confirmed), confirmed, "{terms:?}");
    confirmed
}

#[test]
fn noise_on_a_stride_is_never_confirmed() {
    let mut rng = StdRng::seed_from_u64(1);
    for stride in [2, 3, 4, 7, 9] {
        for filler in [0, 1, -5] {
            let term = |i| if i % stride == stride - 1 { rng.random_range(10_000..100_000) } else { filler };
            let terms = Vec::from_iter((0..6 * stride).map(term));
            for count in stride..=terms.len() {
                assert!(!is_confirmed(&terms[..count]), "{:?}", &terms[..count]);
            }
        }
    }
    assert!(!is_confirmed(&[0, 0, 1, 0, 0, 3, 0, 0, 12, 0, 0, 55, 0, 0]));
}

#[test]
fn true_rules_with_gaps_are_confirmed() {
    assert!(is_confirmed(&[0, 0, 1, 0, 0, 3, 0, 0, 9, 0, 0, 27]));
    assert!(is_confirmed(&[3, 1, 4, 1, 5, 3, 1, 4, 1, 5, 3, 1]));
    assert!(is_confirmed(&[1, 3, 3, 1, 0, 0, 0, 0, 0, 0]));
    assert!(is_confirmed(&[3, 1, 4, 1, 5, 21, 7, 28, 7, 35, 147, 49]));
}

#[test]
fn pulling_terms_goes_on_past_a_long_stride() {
    let values = [1, 3, 10, 33, 109, 360, 1189, 3927];
    let terms = (0..240).map(|i| Mint::new(if i % 30 == 29 { values[i / 30] } else { 0 }));
    let recurrence = Recurrence::guess_until_confirmed(terms, 240).unwrap();
    assert_eq!(recurrence.nth(239), Mint::new(3927));
}

//! Periods against stepping, and against the definition where they are too long for that.

use crate::common::oracle::{dot, every_sequence, random};
use crate::common::residues::wide;
use linrec::period::{Period, find};
use linrec::{Error, ModInt64, Recurrence};
use std::collections::HashMap;

fn period_of(first: &[u64], coefficients: &[u64], m: u128) -> Result<Period, Error> {
    ModInt64::set_modulus(m);
    find(&Recurrence::new(&wide(first), &wide(coefficients)).unwrap())
}

/// The preperiod and period, from the first state that comes twice.
fn by_stepping(first: &[u64], coefficients: &[u64], m: u128) -> (usize, Option<u128>) {
    let mut terms = first.to_vec();
    let mut seen = HashMap::new();
    loop {
        let n = seen.len();
        if let Some(earlier) = seen.insert(terms[n..].to_vec(), n) {
            return (earlier, Some((n - earlier) as u128));
        }
        terms.push(dot(coefficients, terms.iter().rev(), m));
    }
}

fn check_against_stepping(both: &[u64], m: u64) {
    let (first, coefficients) = both.split_at(both.len() / 2);
    let period = period_of(first, coefficients, m.into()).unwrap();
    assert_eq!((period.preperiod(), period.length()), by_stepping(first, coefficients, m.into()), "{both:?} mod {m}");
}

fn check_every_recurrence(moduli_and_orders: &[(u64, usize)]) {
    for &(m, highest) in moduli_and_orders {
        for both in (0..=highest).flat_map(|order| every_sequence(2 * order, m)) {
            check_against_stepping(&both, m);
        }
    }
}

#[test]
fn every_tiny_recurrence() {
    check_every_recurrence(&[(1, 2), (2, 4), (3, 3), (4, 2), (5, 2), (6, 2), (8, 1), (9, 1), (12, 1), (16, 1)]);
}

#[test]
#[ignore = "wide sweep"]
fn every_small_recurrence() {
    check_every_recurrence(&[(2, 8), (3, 5), (4, 4), (6, 3), (8, 3), (9, 2), (12, 2), (16, 2), (64, 1)]);
}

#[test]
fn random_recurrences_under_composite_moduli() {
    for (m, order) in [(4, 7), (9, 4), (12, 4), (27, 3), (100, 2), (1024, 3)] {
        for seed in 0..10 {
            check_against_stepping(&random(2 * order, m.into(), seed), m);
        }
    }
}

#[test]
fn known_periods() {
    for (m, wanted) in [(10, 60), (10u128.pow(9), 1500000000), (1000000007, 2000000016), (1 << 64, 3 << 63)] {
        assert_eq!(period_of(&[0, 1], &[1, 1], m).unwrap().length(), Some(wanted));
    }
    let doubling = period_of(&[1], &[2], 1000).unwrap();
    assert_eq!((doubling.preperiod(), doubling.to_string()), (3, "100".into()));
    assert_eq!(period_of(&[1], &[2], 1 << 64).unwrap().preperiod(), 64);
    // x^127 + x + 1 is primitive modulo 2.
    let coefficients = [vec![0; 125], vec![1, 1]].concat();
    assert_eq!(period_of(&[1; 127], &coefficients, 2).unwrap().length(), Some((1 << 127) - 1));
}

/// The period brings the first terms back, and its quotient by any of its primes does not.
#[test]
#[cfg(feature = "exact")]
#[ignore = "wide sweep"]
fn long_periods_are_least() {
    use linrec::exact::UBig;
    let mut longest = 0;
    for (m, order) in [(1000000007, 5), (1000000007, 6), (998244353, 6), (u128::from(u64::MAX - 58), 4)] {
        for seed in 0..6 {
            let (first, coefficients) = (random(order, m, seed), random(order, m, !seed));
            let period = period_of(&first, &coefficients, m).unwrap();
            let length: UBig = period.prime_powers().map(|(p, e)| UBig::from(p).pow(e as usize)).product();
            assert_eq!(period.to_string(), length.to_string());
            assert_eq!(period.length(), u128::try_from(&length).ok());
            let recurrence = Recurrence::new(&wide(&first), &wide(&coefficients)).unwrap();
            assert_eq!(recurrence.shifted(&length).unwrap(), recurrence);
            for (p, _) in period.prime_powers() {
                assert_ne!(recurrence.shifted(&length / p).unwrap(), recurrence);
            }
            longest = longest.max(length.to_string().len());
        }
    }
    assert!(longest > 70);
}

#[test]
#[ignore = "wide sweep"]
fn high_orders_have_short_periods_or_none_in_reach() {
    let p = 1000000007;
    assert_eq!(period_of(&random(40, p, 1), &random(40, p, 2), p), Err(Error::HardToFactor));
    for order in [23, 1001] {
        let repeat = [vec![0; order - 1], vec![1]].concat();
        assert_eq!(period_of(&random(order, p, 1), &repeat, p).unwrap().length(), Some(order as u128));
    }
    // The roots of unity of order 23 have degree 22 modulo p.
    let floors = wide(&Vec::from_iter((0..60).map(|n| n / 23)));
    assert_eq!(find(&Recurrence::guess(&floors).recurrence).unwrap().length(), Some(23 * p));
}

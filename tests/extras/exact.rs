//! Exact arithmetic, against plain computation with fractions.

use crate::common::oracle::{quick_or, random, seeded};
use linrec::exact::{self, IBig, Rational};
use linrec::{Error, PolynomialRecurrence, Recurrence, Ring, berlekamp_massey_quadratic};
use proptest::prelude::*;

fn numbers(text: &str) -> Vec<Rational> {
    text.split_whitespace().map(|word| word.parse().unwrap()).collect()
}

fn guessed(text: &str) -> Recurrence<Rational> {
    exact::guess(&numbers(text)).unwrap().checked().unwrap()
}

fn fractions(len: std::ops::Range<usize>) -> impl Strategy<Value = Vec<Rational>> {
    prop::collection::vec((-4..5i32, 1..4u32).prop_map(|(a, b)| format!("{a}/{b}").parse().unwrap()), len)
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn any_short_input_matches_the_plain_method(terms in fractions(0..14)) {
        let found = exact::guess(&terms).unwrap().recurrence;
        prop_assert_eq!(found.coefficients(), berlekamp_massey_quadratic(&terms));
    }

    #[test]
    fn jumps_match_stepping(first in fractions(6..7), coefficients in fractions(0..7), k in 0..300usize) {
        let recurrence = Recurrence::new(&first[..coefficients.len()], &coefficients).unwrap();
        prop_assert_eq!(exact::range(&recurrence, k, 3).unwrap(), Vec::from_iter(recurrence.iter().skip(k).take(3)));
    }

    #[test]
    fn ranges_of_any_length_match_stepping(
        first in fractions(5..6),
        coefficients in fractions(0..6),
        k in 0..90usize,
        count in 0..12usize,
    ) {
        let recurrence = Recurrence::new(&first[..coefficients.len()], &coefficients).unwrap();
        let wanted = Vec::from_iter(recurrence.iter().skip(k).take(count));
        prop_assert_eq!(exact::range(&recurrence, k, count).unwrap(), wanted);
    }

    #[test]
    fn polynomial_ranges_match_stepping(
        first in fractions(10..11),
        polynomials in prop::collection::vec(fractions(1..4), 2..12),
        k in 0..30u64,
        count in 1..4usize,
    ) {
        let recurrence = PolynomialRecurrence::new(&first[..polynomials.len() - 1], &polynomials).unwrap();
        prop_assert_eq!(exact::polynomial_range(&recurrence, k, count), recurrence.range(k, count));
    }

    #[test]
    fn closed_forms_give_the_terms(roots in fractions(1..7), weights in fractions(6..7)) {
        let part = |n: u64, i: usize| weights[i].clone() * Rational::from(n).pow(i as u64 % 3) * roots[i].clone().pow(n);
        let term = |n: u64| (0..roots.len()).fold(Rational::from(0), |sum, i| sum + part(n, i));
        let recurrence = exact::guess(&Vec::from_iter((0..30).map(term))).unwrap().recurrence;
        let at_50 = |(root, p): (Rational, Vec<Rational>)| p.into_iter().rev().fold(Rational::from(0), |sum, c| sum * 50.into() + c) * root.pow(50);
        let parts = exact::closed_form(&recurrence).unwrap();
        prop_assert_eq!(parts.into_iter().map(at_50).fold(Rational::from(0), |sum, x| sum + x), term(50));
    }
}

#[test]
fn no_closed_form_without_rational_roots() {
    for terms in ["0 1 1 2 3 5", "1 0 -1 0 1 0 -1 0", &"1 0 0 ".repeat(5), "1 0 2 0 4 0 8 0"] {
        assert_eq!(exact::closed_form(&guessed(terms)), None, "{terms}");
    }
}

#[test]
fn multiples_of_well_known_primes_do_not_mislead() {
    let ratio = Rational::from(IBig::from(998244353u64 * 1000000007) * ((1u64 << 61) - 1) * 1073741789u32);
    let mut terms = Vec::from_iter((0..6).map(|n| ratio.clone().pow(n)));
    assert_eq!(exact::guess(&terms).unwrap().recurrence.coefficients(), std::slice::from_ref(&ratio));
    terms.reverse();
    assert_eq!(exact::guess(&terms).unwrap().recurrence.coefficients(), [ratio.inverse().unwrap()]);
}

#[test]
fn high_orders_and_useless_fits() {
    let list = |count, seed| Vec::from_iter(random(count, 1 << 40, seed).into_iter().map(|x| Rational::from(x + 1)));
    let recurrence = Recurrence::new(&list(60, 1), &list(60, 2)).unwrap();
    assert_eq!(exact::guess(&Vec::from_iter(recurrence.iter().take(122))).unwrap().checked(), Ok(recurrence));
    for count in [100, 3000] {
        assert_eq!(exact::guess(&list(count, 3)), Err(Error::Unconfirmed { order: count / 2, spare: 0 }));
    }
}

#[test]
fn slow_growth_is_in_reach_and_fast_growth_is_refused() {
    let k = 10u64.pow(18);
    assert_eq!(exact::range(&guessed("0 1 4 9 16 25 36 49"), k, 1), Ok(numbers("1e36")));
    assert_eq!(exact::range(&guessed("0 0 1/2 1/2 1 1 3/2 3/2"), format!("1{:0100}", 0), 1), Ok(numbers("25e98")));
    // An index past 10^308 is more than a float holds.
    for digits in [308, 309, 999] {
        let k = format!("1{}", "0".repeat(digits));
        assert_eq!(exact::range(&guessed("0 1 2 3 4 5 6 7"), &k, 1), Ok(numbers(&k)));
        assert_eq!(exact::range(&guessed("0 1 1 2 3 5"), &k, 1), Err(Error::TooLarge));
    }
    let hidden_root = Recurrence::new(&numbers("1 1"), &numbers("3 -2")).unwrap();
    assert_eq!(exact::range(&hidden_root, k, 1), Ok(numbers("1")));
    for (terms, k, count) in
        [("0 1 1 2 3 5", k, 1), ("1 1/2 1/4 1/8", k, 1), ("1 2 4 8", 240_000_000, 1), ("1 2 4 8", 0, 2_000_000)]
    {
        assert_eq!(exact::range(&guessed(terms), k, count), Err(Error::TooLarge), "{terms}");
    }
    assert!(exact::range(&guessed("1 2 4 8"), 4_000_000, 1) == Ok(vec![Rational::from(IBig::ONE << 4_000_000)]));
}

#[test]
fn long_jumps_at_high_orders_match_stepping() {
    let list = |count, seed| Vec::from_iter(random(count, 7, seed).into_iter().map(|x| Rational::from(x as i64 - 3)));
    let halving = Vec::from_iter((1..=20).map(|lag| "1/2".parse::<Rational>().unwrap().pow(lag)));
    for (coefficients, k) in [(list(40, 1), 1001), (list(70, 2), 700), (halving, 300)] {
        let recurrence = Recurrence::new(&list(coefficients.len(), 3), &coefficients).unwrap();
        let wanted = Vec::from_iter(recurrence.iter().skip(k).take(2));
        assert_eq!(exact::range(&recurrence, k, 1).unwrap(), wanted[..1]);
        assert_eq!(exact::range(&recurrence, k, 2).unwrap(), wanted);
    }
    assert_eq!(exact::range(&guessed("0 0 0"), 10u64.pow(18), 2), Ok(numbers("0 0")));
    assert_eq!(exact::range(&guessed("5 7 0 0 0 0 0 0"), 10u64.pow(18), 2), Ok(numbers("0 0")));
}

#[test]
fn costly_work_is_refused() {
    let thirds = Recurrence::new(&numbers("1 2"), &numbers("1/3 1/3")).unwrap();
    assert_eq!(exact::range(&thirds, 1_000_000, 20), Err(Error::TooLarge));
    assert_eq!(exact::range(&thirds, 0, 100_000), Err(Error::TooLarge));
    assert_eq!(exact::range(&guessed("1 1 1 1"), 0, usize::MAX), Err(Error::TooLarge));
    let reciprocals = Vec::from_iter((2..3002).map(|j| Rational::from(j).inverse().unwrap()));
    let many_denominators = Recurrence::new(&vec![1.into(); 3000], &reciprocals).unwrap();
    assert_eq!(exact::range(&many_denominators, 5000, 1), Err(Error::TooLarge));
    assert_eq!(exact::range(&many_denominators, 2999, 1), Ok(numbers("1")));
}

#[test]
fn polynomial_recurrences() {
    let catalan = exact::guess_polynomial(&numbers("1 1 2 5 14 42 132 429 1430"), 8, 6).unwrap();
    assert_eq!(exact::polynomial_range(&catalan, 20, 2), Ok(numbers("6564120420 24466267020")));
    assert_eq!(exact::polynomial_range(&catalan, 1 << 40, 1), Err(Error::OutOfReach { index: 1 << 40 }));
    let add = |sum: &mut Rational, n: u32| Some(std::mem::replace(sum, sum.clone() + Rational::from(n).inverse()?));
    let harmonic = Vec::from_iter((1..200).scan(Rational::from(0), add));
    let found = exact::guess_polynomial(&harmonic[..14], 8, 6).unwrap();
    assert_eq!(exact::polynomial_range(&found, 150, 49).unwrap(), harmonic[150..]);
    // The coefficients are far larger than any one prime.
    let big = Rational::from(IBig::from(10).pow(60) + 7);
    let terms = Vec::from_iter(
        (0..12).scan(Rational::from(1), |x, n| Some(std::mem::replace(x, x.clone() * (big.clone() + n.into())))),
    );
    assert_eq!(exact::guess_polynomial(&terms[..10], 8, 6).unwrap().range(10, 2).unwrap(), terms[10..]);
}

#[test]
fn apparent_roots_are_stepped_over() {
    let factorial = |n: i64| Rational::from((1..=n).map(IBig::from).product::<IBig>());
    for roots in [&[50][..], &[40, 70], &[60, 61]] {
        let term = |n: i64| roots.iter().fold(factorial(n), |x, root| x * Rational::from(n - root));
        let terms = Vec::from_iter((0..100).map(term));
        let found = exact::guess_polynomial(&terms[..20], 1, 6).unwrap();
        assert_eq!(exact::polynomial_range(&found, 0, 100).unwrap(), terms);
        assert_eq!(exact::polynomial_range(&found, 97, 3).unwrap(), terms[97..]);
    }
    // (n - 50) a(n) = a(n-1) has a true singularity.
    let singular = PolynomialRecurrence::new(&numbers("1"), &[numbers("-50 1"), numbers("-1")]).unwrap();
    assert_eq!(exact::polynomial_range(&singular, 60, 1), Err(Error::Vanishes { index: 50 }));
    assert_eq!(exact::polynomial_range(&singular, 0, 60), Err(Error::Vanishes { index: 50 }));
}

#[test]
fn zeros_have_a_rule_with_polynomial_coefficients() {
    assert_eq!(exact::guess_polynomial(&[0; 9].map(Rational::from), 2, 2).unwrap().nth(20), Ok(0.into()));
}

/// Each term is the sum of the 3000 before it. A jump would square numbers of 10^8 bits.
#[test]
fn a_long_run_is_stepped_by_its_running_sum() {
    let (order, k) = (quick_or(300, 3000), quick_or(4000, 40_000));
    let ones = vec![Rational::from(1); order];
    let mut terms = vec![IBig::ONE; order];
    terms.push(order.into());
    while terms.len() <= k {
        terms.push(2 * &terms[terms.len() - 1] - &terms[terms.len() - 1 - order]);
    }
    let recurrence = Recurrence::new(&ones, &ones).unwrap();
    assert_eq!(exact::range(&recurrence, k, 1).unwrap(), [terms[k].clone().into()]);
    assert_eq!(exact::range(&recurrence, 100_000_000, 1), Err(Error::TooLarge));
}

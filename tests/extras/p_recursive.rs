//! Recurrences with polynomial coefficients.

use crate::common::oracle::{dot, pow, quick_or, random, seeded};
use crate::common::residues::{values, wide};
use ac_library::ModInt998244353 as Mint;
use linrec::{Error, ModInt64, PolynomialRecurrence, Ring};
use proptest::prelude::*;

/// Steps modulo a prime, and stops early where P0 vanishes.
fn stepped(first: &[u64], polynomials: &[Vec<u64>], count: usize, p: u128) -> Vec<u64> {
    let mut terms = first.to_vec();
    while terms.len() < count {
        let value = |q: &Vec<u64>| q.iter().rev().fold(0, |sum, &c| (sum * terms.len() as u128 + c as u128) % p) as u64;
        let values = Vec::from_iter(polynomials.iter().map(value));
        if values[0] == 0 {
            break;
        }
        let sum = dot(&values[1..], terms.iter().rev(), p) as u128;
        terms.push(((p - sum) * pow(values[0], p - 2, p) as u128 % p) as u64);
    }
    terms
}

fn sample(order: usize, degree: usize, count: usize, p: u128, seed: u64) -> (PolynomialRecurrence<ModInt64>, Vec<u64>) {
    ModInt64::set_modulus(p);
    let polynomials = Vec::from_iter((0..=order).map(|j| random(degree + 1, p, seed ^ (j as u64 + 1))));
    let terms = stepped(&random(order, p, seed), &polynomials, count, p);
    let polynomials = Vec::from_iter(polynomials.iter().map(|q| wide(q)));
    (PolynomialRecurrence::new(&wide(&terms[..order]), &polynomials).unwrap(), terms)
}

proptest! {
    #![proptest_config(seeded(120))]

    /// Small primes bring whole periods and vanishing leading polynomials.
    #[test]
    fn evaluation_matches_stepping(
        p in prop::sample::select(&[2, 3, 7, 101, 1009, 10007, 998244353, (1 << 31) - 1, (1 << 61) - 1][..]),
        order in 1..5usize, degree in 0..4usize, k in prop_oneof![0..100usize, 0..12_000usize], seed: u64,
    ) {
        let (recurrence, terms) = sample(order, degree, k + 3, p, seed);
        let wanted = terms.get(k..k + 3).map(wide).ok_or(Error::Vanishes { index: terms.len() as u64 });
        prop_assert_eq!(recurrence.range(k as u64, 3), wanted);
        let last = terms.len() - 1;
        if let Ok(sums) = recurrence.prefix_sums() {
            prop_assert_eq!(sums.nth(last as u64).unwrap().val(), dot(&terms, &vec![1; last + 1], p));
        }
    }

    #[test]
    fn prepared_terms_match_stepping(
        p in prop::sample::select(&[2, 7, 101, 10007, 998244353, (1 << 61) - 1][..]),
        order in 1..4usize, degree in 0..3usize, last in prop_oneof![0..30usize, 0..6000usize],
        queries in prop::sample::select(&[0, 1, 100, 1 << 30][..]), seed: u64,
    ) {
        let (recurrence, terms) = sample(order, degree, last + 50, p, seed);
        match recurrence.prepared(last as u64, queries) {
            Ok(table) => for k in (0..last + 50).step_by(last / 40 + 1).chain([last]) {
                let wanted = terms.get(k).map(|&term| ModInt64::new(term));
                prop_assert_eq!(table.nth(k as u64), wanted.ok_or(Error::Vanishes { index: terms.len() as u64 }));
            },
            Err(error) => prop_assert!(terms.len() <= last && error == Error::Vanishes { index: terms.len() as u64 }, "{}", error),
        }
    }

    /// Modulo a small prime, a root comes again in every period.
    #[test]
    fn known_terms_lead_past_true_roots(
        p in prop::sample::select(&[2, 7, 13, 19][..]), order in 1..4usize, degree in 1..4usize,
        k in 0..80usize, count in 0..60usize, seed: u64,
    ) {
        let (recurrence, mut terms) = sample(order, degree, k + count, p, seed);
        let polynomials = Vec::from_iter(recurrence.polynomials().iter().map(|q| values(q)));
        while terms.len() < k + count {
            terms.push(terms.len() as u64 / 3 % p as u64);
            terms = stepped(&terms, &polynomials, k + count, p);
        }
        let got = recurrence.range_with(k as u64, count, |n| ModInt64::new(n / 3));
        prop_assert_eq!(got, Ok(wide(&terms[k..k + count])));
    }

    #[test]
    fn guessing_needs_four_equations_to_spare(order in 1..=8usize, degree in 1..=6usize, seed: u64) {
        let (needed, terms) = ((order + 1) * (degree + 2) + 2, sample(order, degree, 200, 1000000007, seed).1);
        prop_assert_eq!(PolynomialRecurrence::guess(&wide(&terms[..needed - 1])), Err(Error::NoRecurrence));
        let found = PolynomialRecurrence::guess(&wide(&terms[..needed])).unwrap();
        prop_assert_eq!((found.spare(), found.range(0, 200).unwrap()), (4, wide(&terms)));
    }

    /// P0 gets a root, at which the term is drawn freely. The start may be irregular too.
    #[test]
    fn a_confirmed_rule_is_confirmed_by_every_longer_prefix(
        order in 1..=quick_or(3, 12usize), degree in 1..=quick_or(3, 8usize), irregular in 0..3usize,
        late in 0..60usize, seed: u64,
    ) {
        let p = 998244353;
        ModInt64::set_modulus(p);
        let needed = (order + 1) * (degree + 2) + 2 + 2 * irregular;
        let root = order + irregular + late * needed / 30;
        let mut polynomials = Vec::from_iter((0..=order).map(|j| random(degree + 1, p, seed ^ (j as u64 + 1))));
        polynomials[0][0] = 0;
        let powers = Vec::from_iter((0..=degree).map(|e| pow(root as u64, e as u128, p)));
        polynomials[0][0] = (p as u64 - dot(&polynomials[0], &powers, p)) % p as u64;
        // The equation at the root must hold without P0. What it leaves is linear in the last of the first terms.
        let mut first = random(order + irregular, p, seed);
        let mut left_over = |last: u64| {
            first[order + irregular - 1] = last;
            let values = Vec::from_iter(polynomials[1..].iter().map(|q| dot(q, &powers, p)));
            let terms = stepped(&first, &polynomials, root, p);
            (ModInt64::from(dot(&values, terms.iter().rev(), p)), terms)
        };
        let (at_zero, at_one) = (left_over(0).0, left_over(1).0);
        let last = at_zero * (at_zero - at_one).inverse().unwrap();
        prop_assume!(last.val() != 0);
        let before = left_over(last.val()).1;
        let terms = wide(&stepped(&[&before[..], &[seed % 1000]].concat(), &polynomials, 620, p));

        let lengths = (needed - 3..needed + 3 * order + 6).chain(root..root + order + 3).chain([2 * root, 504, 505]);
        let mut was_confirmed = false;
        for len in std::collections::BTreeSet::from_iter(lengths) {
            let found = PolynomialRecurrence::guess(&terms[..len]);
            prop_assert!(found.is_ok() || !was_confirmed && len < needed + order + 2, "lost at {} terms", len);
            was_confirmed = found.is_ok();
            if let (Ok(found), true) = (found, len > root) {
                prop_assert_eq!(found.range(0, 620), Ok(terms.clone()));
            }
        }
    }
}

#[test]
fn wide_rules_need_no_limits_and_no_more_terms() {
    for &(order, degree) in quick_or(&[(9, 1), (1, 20), (9, 7)][..], &[(9, 1), (1, 20), (30, 1), (20, 20), (30, 20)]) {
        let needed = (order + 1) * (degree + 2) + 2;
        let terms = wide(&sample(order, degree, quick_or(200, 5300), 998244353, 1).1);
        assert_eq!(PolynomialRecurrence::guess(&terms[..needed - 1]), Err(Error::NoRecurrence));
        // The last of these lengths is long enough for only its tail to be solved.
        for len in [needed, terms.len() - 1] {
            let found = PolynomialRecurrence::guess(&terms[..len]).unwrap();
            assert_eq!((found.spare(), found.range(0, terms.len())), (len - needed + 4, Ok(terms.clone())));
        }
    }
}

/// A higher order is tried in its place wherever the terms allow, and must not hide it.
#[test]
fn a_wide_rule_is_found_after_an_irregular_start() {
    ModInt64::set_modulus(998244353);
    let polynomials = Vec::from_iter((0..=9).map(|j| random(3, 998244353, j)));
    for irregular in (1..quick_or(5, 200)).step_by(3) {
        let needed = 42 + 2 * irregular;
        let terms = wide(&stepped(&random(9 + irregular, 998244353, 10), &polynomials, needed + 8, 998244353));
        for len in needed..needed + 8 {
            assert_eq!(PolynomialRecurrence::guess(&terms[..len]).unwrap().range(0, needed + 8), Ok(terms.clone()));
        }
    }
}

#[test]
fn a_root_does_not_excuse_a_wrong_term() {
    let motzkin = |n: usize| (0..=n / 2).map(|k| binomial(n, 2 * k) * catalan(k)).sum();
    for sequence in [catalan, motzkin] {
        let truth = Vec::from_iter((0..44).map(sequence));
        for wrong in (24..44).rev().step_by(quick_or(6, 1)) {
            for also in [0, 1, 3] {
                let mut terms = truth.clone();
                terms[wrong] += 1;
                terms[wrong - also] += 1;
                assert_eq!(PolynomialRecurrence::guess(&terms), Err(Error::NoRecurrence), "{wrong}, {also}");
            }
        }
    }
}

fn binomial(n: usize, k: usize) -> Mint {
    (0..k).map(|i| Mint::new(n as i64 - i as i64)).product::<Mint>() / (1..=k).map(Mint::new).product::<Mint>()
}

fn catalan(n: usize) -> Mint {
    binomial(2 * n, n) / (n + 1)
}

#[test]
fn more_terms_never_spoil_a_guess() {
    let sequences: [fn(usize) -> Mint; 6] = [
        catalan,
        |n| (0..=n / 2).map(|k| binomial(n, 2 * k) * catalan(k)).sum(),
        |n| (0..=n).map(|k| (binomial(n, k) * binomial(n + k, k)).pow(2)).sum(),
        |n| n.checked_sub(9).map_or(Mint::new(0), catalan),
        |n| if n % 2 == 0 { catalan(n / 2) } else { Mint::new(0) },
        |n| if n < 3 { Mint::new(77 * n + 5) } else { catalan(n) },
    ];
    for (i, sequence) in sequences.into_iter().enumerate() {
        let terms = Vec::from_iter((0..70).map(sequence));
        let start = terms.iter().position(|term| term.val() != 0).unwrap() + 1;
        let guesses = (start..60).map(|len| PolynomialRecurrence::guess(&terms[..len]));
        let guesses = Vec::from_iter(guesses.skip_while(Result::is_err));
        assert!(guesses.len() > 35, "sequence {i} needs too many terms");
        for found in guesses.into_iter().map(Result::unwrap) {
            assert_eq!(found.range(0, 70).unwrap(), terms, "sequence {i}");
            assert!(PolynomialRecurrence::new(&terms, found.polynomials()).is_ok());
        }
    }
}

#[test]
fn long_inputs_with_gaps_or_an_irregular_start() {
    for &len in quick_or(&[505][..], &[504, 505, 510, 1200]) {
        let spaced = Vec::from_iter((0..=len).map(|n| if n % 2 == 0 { catalan(n / 2) } else { Mint::new(0) }));
        let irregular = Vec::from_iter((0..=len).map(|n| catalan(n) + u32::from(n < 9)));
        for terms in [spaced, irregular] {
            assert_eq!(PolynomialRecurrence::guess(&terms[..len]).unwrap().nth(len as u64), Ok(terms[len]));
        }
    }
}

#[test]
fn degenerate_fits_are_not_confirmed() {
    let sequences: [fn(usize) -> Mint; 5] = [
        |n| Mint::new((n + 1).ilog2()),
        |n| Mint::new(n.isqrt()),
        |n| Mint::new(((n + 1) as f64 * 1.618_033_988_749_895) as u64),
        |n| Mint::new(2).pow(n as u64) + u32::from(n == 12),
        |n| if n % 2 == 0 { Mint::new(n).pow(n as u64) } else { Mint::new(0) },
    ];
    for (i, sequence) in sequences.into_iter().enumerate() {
        let terms = Vec::from_iter((0..100).map(sequence));
        assert!(
            (0..100).step_by(quick_or(33, 1)).all(|len| PolynomialRecurrence::guess(&terms[..len]).is_err()),
            "sequence {i}"
        );
    }
    let mut long = Vec::from_iter((0..quick_or(700, 2000)).map(catalan));
    assert!(PolynomialRecurrence::guess(&long).is_ok());
    long[quick_or(450, 1200)] += 1;
    assert_eq!(PolynomialRecurrence::guess(&long), Err(Error::NoRecurrence));
}

#[test]
fn limits_and_errors() {
    for (order, degree) in [(1, 21), (31, 1)] {
        let terms = wide(&sample(order, degree, 101, 998244353, 1).1);
        let needed = &terms[..(order + 1) * (degree + 2) + 2];
        assert_eq!(PolynomialRecurrence::guess(needed), Err(Error::NoRecurrence));
        assert_eq!(PolynomialRecurrence::guess_up_to(needed, order, degree).unwrap().nth(100), Ok(terms[100]));
    }
    let far = sample(200, 1, 200, 998244353, 1).0.nth(900_000_000);
    assert_eq!(far, Err(Error::OutOfReach { index: 900_000_000 }));
    ModInt64::set_modulus(1000);
    assert_eq!(PolynomialRecurrence::guess(&wide(&[1, 2, 3])), Err(Error::NotPrime));
    let polynomials = [wide(&[1]), wide(&[0, 999])];
    assert_eq!(PolynomialRecurrence::new(&wide(&[1, 1, 3]), &polynomials), Err(Error::Contradiction { index: 2 }));
    let factorial = PolynomialRecurrence::new(&wide(&[1]), &polynomials).unwrap();
    assert_eq!(
        (factorial.nth(7), factorial.nth(1 << 40)),
        (Ok(ModInt64::new(40)), Err(Error::OutOfReach { index: 1 << 40 }))
    );
}

#[test]
#[ignore = "wide sweep"]
fn wilsons_theorem_holds_at_the_top_of_the_range() {
    ModInt64::set_modulus((1 << 31) - 1);
    let factorial = PolynomialRecurrence::new(&wide(&[1]), &[wide(&[1]), vec![0.into(), ModInt64::new(-1)]]).unwrap();
    assert_eq!(factorial.nth(ModInt64::modulus() as u64 - 1), Ok(ModInt64::new(-1)));
}

#[test]
fn apparent_roots_are_stepped_over_under_small_primes() {
    for p in [10007, 10009, 65537] {
        ModInt64::set_modulus(p);
        for constant in [1, -2, -3] {
            let term = |n: i64| (1..=n).fold(ModInt64::new(n * n + constant), |x, i| x * ModInt64::new(i));
            let found = PolynomialRecurrence::guess(&Vec::from_iter((0..25).map(term))).unwrap();
            assert_eq!(found.nth(p as u64 - 7), Ok(term(p as i64 - 7)), "n^2 + {constant} mod {p}");
        }
    }
}

#[test]
fn apparent_roots_are_stepped_over() {
    // Modulo this prime, n^2 + 1 and n^2 - 2 both have roots.
    let p = 1_000_033;
    ModInt64::set_modulus(p.into());
    let factors: [fn(i128) -> i128; 4] =
        [|n| n * n + 1, |n| n - 500, |n| (n - 500) * (n - 500) * (n * n - 2), |n| (n - 500) * (n - 501) * (n - 503)];
    for factor in factors.into_iter().take(quick_or(1, 4)) {
        let weights: [fn(u64) -> ModInt64; 2] =
            [|n| ModInt64::new(3).pow(n), |n| (1..=n.min(1_000_033)).fold(1.into(), |x, i| x * ModInt64::new(i))];
        for weight in weights {
            let term = |n: u64| ModInt64::new(factor((n % p) as i128)) * weight(n);
            let found = PolynomialRecurrence::guess(&Vec::from_iter((0..40).map(term))).unwrap();
            assert_eq!(found.range(495, 15), Ok((495..510).map(term).collect()));
            for k in [p - 1, 10u64.pow(18)] {
                assert_eq!(found.nth(k), Ok(term(k)), "term {k}");
            }
        }
    }
    let catalan = PolynomialRecurrence::guess(&wide(&[1, 1, 2, 5, 14, 42, 132, 429])).unwrap();
    assert_eq!(catalan.nth(p + 5), Err(Error::Vanishes { index: p - 1 }));
}

/// Modulo these primes, the rule with the fewest unknowns has roots that the sequence does not need.
#[test]
#[ignore = "wide sweep"]
fn the_roots_of_a_wide_rule_are_stepped_over() {
    for p in [100003, 100019, 100043] {
        ModInt64::set_modulus(p.into());
        let term = |n: u64| {
            let next = |c: &mut ModInt64, k: u64| {
                *c *= ModInt64::from(n + 1 - k) * ModInt64::from(k).inverse().unwrap();
                Some(c.pow(9))
            };
            (1..=n).scan(ModInt64::from(1), next).fold(ModInt64::from(1), |sum, x| sum + x)
        };
        let found = PolynomialRecurrence::guess(&Vec::from_iter((0..300).map(term))).unwrap();
        assert_eq!(found.nth(p - 100), Ok(term(p - 100)));
    }
}

#[test]
fn sequences_that_are_or_become_zero() {
    for start in [0, 1, 6, quick_or(20, 30)] {
        let terms = Vec::from_iter((0..36).map(|n| if n < start { binomial(start - 1, n) } else { Mint::new(0) }));
        let found = PolynomialRecurrence::guess(&terms).unwrap();
        assert_eq!((found.range(0, 36), found.nth(10u64.pow(18))), (Ok(terms), Ok(Mint::new(0))));
    }
    assert_eq!(PolynomialRecurrence::guess_up_to(&[Mint::new(0); 50], 20, 20).unwrap().nth(1000), Ok(Mint::new(0)));
    let powers_of_two = Vec::from_iter((0..60u32).map(|n| Mint::new(u32::from(n.is_power_of_two()))));
    assert_eq!(PolynomialRecurrence::guess(&powers_of_two), Err(Error::NoRecurrence));
    // These zeros are multiples of the modulus, and do not last.
    ModInt64::set_modulus(101);
    let mut catalan = vec![ModInt64::new(1)];
    (1..70).for_each(|n| catalan.push(catalan[n - 1] * ModInt64::new(4 * n - 2) * ModInt64::new(n + 1).pow(99)));
    assert_eq!(PolynomialRecurrence::guess(&catalan).unwrap().nth(150), Err(Error::Vanishes { index: 100 }));
}

#[test]
#[ignore = "wide sweep"]
fn a_wide_prime_takes_the_square_root_method() {
    let p = (1u64 << 32) + 15;
    ModInt64::set_modulus(p.into());
    let factorial = PolynomialRecurrence::guess(&wide(&[1, 1, 2, 6, 24, 120, 720, 5040])).unwrap();
    assert_eq!(factorial.nth(p - 1), Ok(ModInt64::new(-1)));
}

/// Modulo p, the Catalan numbers' rule leaves term p - 1 open. It is -1, and Lucas's theorem gives those after it.
#[test]
fn the_catalan_numbers_go_on_from_a_known_term() {
    let p = quick_or(100003, 998244353);
    ModInt64::set_modulus(p.into());
    let catalan = PolynomialRecurrence::guess(&wide(&[1, 1, 2, 5, 14, 42, 132, 429])).unwrap();
    let mut asked = vec![];
    let known = |n: u64| {
        asked.push(n);
        ModInt64::new(-1)
    };
    assert_eq!(catalan.range_with(p - 2, 6, known), Ok(wide(&[0, p - 1, 2, 2, 4, 10])));
    assert_eq!(asked, [p - 1]);
}

/// (n - 1) a(n) = n a(n-1) has a root at n = 1, whose equation tests the rule like any other.
#[test]
fn counting_from_zero_takes_no_more_terms_than_other_rules() {
    let found = PolynomialRecurrence::guess(&Vec::from_iter((0..8).map(Mint::new))).unwrap();
    assert_eq!(found.nth(1000), Ok(Mint::new(1000)));
}

//! The vectorised methods against plain ones, on every back end and around every threshold.

use crate::berlekamp_massey::leaf::LEAF;
use crate::kth_term::WIDE_QUADRATIC;
use crate::kth_term::bostan_mori::{SHORT_AGAINST_ONE, SHORT_DENOMINATOR};
use crate::kth_term::consecutive::POWERED;
use crate::kth_term::low_order::{VECTORISED, VECTORISED_AGAINST_ONE};
use crate::kth_term::unrolled::UNROLLED;
use crate::kth_term::window::HELD;
use crate::mulmod::power_table::TABLE_VALUES;
use crate::mulmod::simd::on_every_backend;
use crate::mulmod::tabled::TABLED;
use crate::oracle::{coefficient, every_sequence, fits, pow, quick_or, random, seeded, stepped};
use crate::residues::{values, wide};
use crate::*;
use proptest::prelude::*;

const MODULI: [u128; 13] = [
    998244353,
    1 << 31,
    1 << 64,
    7340033,
    257,
    2013265921,
    1000000007,
    20092010,
    1,
    2,
    (1 << 31) - 1,
    (1 << 31) + 1,
    (1 << 64) - 59,
];
const PRIMES: [u128; 10] =
    [2, 998244353, (1 << 64) - 59, 3, 257, 10007, 1000000007, (1 << 31) - 1, (1 << 31) + 11, (1 << 61) - 1];

fn check_near_terms(first: &[u64], coefficients: &[u64], m: u128) {
    ModInt64::set_modulus(m);
    let (d, a, c) = (first.len(), wide(first), wide(coefficients));
    let wanted = stepped(first, coefficients, 5 * d + quick_or(300, 4200), m);
    on_every_backend(|| {
        for k in [0, 1, d.saturating_sub(1), d, d + 1, 2 * d, 2 * d + 1, 255, 256, 4095, 4096, usize::MAX]
            .map(|k| k.min(wanted.len() - 1))
        {
            let got = [nth_term(&a, &c, k as u64), nth_term_fiduccia(&a, &c, k as u64)];
            assert_eq!(values(&got), [wanted[k]; 2], "order {d}, term {k} mod {m}");
            for count in
                [0, 2, d + 1, if k == 2 * d + 1 { wanted.len() } else { 3 }].map(|count| count.min(wanted.len() - k))
            {
                let got = values(&consecutive_terms(&a, &c, k as u64, count));
                assert!(got == wanted[k..k + count], "order {d}, {count} terms from {k} mod {m}");
            }
        }
    });
}

fn orders() -> impl Iterator<Item = usize> {
    let thresholds = [
        SHORT_AGAINST_ONE - 1,
        SHORT_DENOMINATOR - 1,
        POWERED,
        3 * POWERED,
        VECTORISED_AGAINST_ONE,
        31,
        WIDE_QUADRATIC,
        95,
        VECTORISED,
        TABLED,
        255,
        319,
        447,
    ];
    (0..=UNROLLED + 1).chain(thresholds.into_iter().flat_map(|d| [d, d + 1]))
}

#[test]
fn every_method_agrees_with_stepping() {
    for (m, d) in [(998244353, 95), (1 << 31, UNROLLED), (1 << 64, 1)] {
        check_near_terms(&random(d, m, 1), &random(d, m, 2), m);
    }
}

#[test]
#[ignore = "wide sweep"]
fn every_method_agrees_with_stepping_at_every_threshold() {
    for m in MODULI {
        for d in orders() {
            check_near_terms(&random(d, m, 1), &random(d, m, 2), m);
        }
    }
}

#[test]
#[ignore = "wide sweep"]
fn extreme_coefficients_agree_with_stepping() {
    // 1239850262 is the last modulus at which order 12 is unrolled.
    for m in [998244353, 1239850262, 1239850263, (1 << 31) - 1, 1 << 31, (1 << 64) - 1] {
        for d in orders() {
            let top = m as u64 - 1;
            let alternating: Vec<_> = (0..d).map(|i| if i % 2 == 0 { top } else { 1 }).collect();
            let trailing_zeros: Vec<_> = (0..d).map(|i| if i < d / 2 { 3 } else { 0 }).collect();
            for coefficients in [vec![1; d], alternating, trailing_zeros] {
                check_near_terms(&vec![top; d], &coefficients, m);
            }
        }
    }
}

/// With few lags the terms come by steps, and with more by transforms.
#[test]
fn sparse_rules_agree_with_stepping() {
    for (m, d, lags) in [(998244353, 300, 2), (998244353, 300, quick_or(3, 60)), (1 << 31, 40, 1), (1 << 64, 70, 3)] {
        let mut coefficients = vec![0; d];
        for (place, value) in random(lags, d as u128, 3).into_iter().zip(random(lags, m, 4)) {
            coefficients[place as usize] = value;
        }
        check_near_terms(&random(d, m, 1), &coefficients, m);
    }
}

/// The numerator is longer than a block, and the denominator shorter or longer.
#[test]
fn a_long_series_times_its_denominator_is_its_numerator() {
    for (m, bottom) in [(998244353, 200), (998244353, 2500), (1 << 64, quick_or(1, 600))] {
        ModInt64::set_modulus(m);
        let (p, q) = (random(4200, m, 1), [vec![1], random(bottom, m, 2)].concat());
        let terms = values(&series(&wide(&p), &wide(&q), 7000));
        for i in (0..7000).step_by(quick_or(97, 1)) {
            assert_eq!(coefficient(&q, &terms, i, m), p.get(i).copied().unwrap_or(0), "{i} mod {m}");
        }
    }
}

#[test]
fn every_tiny_recurrence_agrees_with_stepping() {
    for (m, highest) in [(2, quick_or(3, 5)), (3, quick_or(2, 3)), (4, 2)] {
        ModInt64::set_modulus(m.into());
        for both in (0..=highest).flat_map(|d| every_sequence(2 * d, m)) {
            let (a, c) = both.split_at(both.len() / 2);
            let wanted = stepped(a, c, 20, m.into());
            on_every_backend(|| assert!((0..20).all(|k| nth_term(&wide(a), &wide(c), k).val() == wanted[k as usize])));
        }
    }
}

/// The sum of `d` geometric sequences, whose terms at any index are plain powers.
fn check_far_terms(d: usize, m: u128, k: u64, with_evaluator: bool) {
    ModInt64::set_modulus(m);
    let roots = random(d.min(40), m, 5);
    let term = |k: u128| (roots.iter().map(|&root| pow(root, k, m) as u128).sum::<u128>() % m) as u64;
    // Any multiple of the denominator serves, so a random cofactor raises the order.
    let mut q = [vec![1], random(d - roots.len(), m, 6)].concat();
    for &root in &roots {
        q = (0..=q.len()).map(|i| coefficient(&q, &[1, (m - root as u128) as u64], i, m)).collect();
    }
    let mut powers = vec![1; roots.len()];
    let mut next = || {
        let sum = powers.iter().sum::<u128>();
        powers.iter_mut().zip(&roots).for_each(|(power, &root)| *power = *power * root as u128 % m);
        ModInt64::new(sum)
    };
    let (a, c): (Vec<_>, Vec<_>) = wide(&q[1..]).into_iter().map(|q| (next(), -q)).unzip();
    let wanted = [0, 1, 2].map(|i| term(k as u128 + i));
    on_every_backend(|| {
        assert_eq!(nth_term(&a, &c, k).val(), wanted[0], "order {d} mod {m}");
        assert_eq!(values(&consecutive_terms(&a, &c, k, 3)), wanted, "order {d} mod {m}");
        assert_eq!(nth_term_fiduccia(&a, &c, k).val(), wanted[0], "order {d} mod {m}");
        let recurrence = Recurrence::new(&a, &c).unwrap();
        let past = u128::from(k) * 1000 + 7;
        assert_eq!(recurrence.nth_big(past).unwrap().val(), term(past), "order {d} mod {m}");
        assert_eq!(values(&recurrence.shifted(past).unwrap().range(0, 2)), [term(past), term(past + 1)]);
        if with_evaluator {
            let evaluator = Evaluator::new(&a, &c);
            // The first indices only count, until the tables are used.
            for k in [0; 255].into_iter().chain([0, 1, 255, 256, 1 << 56, k]) {
                assert_eq!(evaluator.nth(k).val(), term(k.into()), "order {d}, term {k} mod {m}");
            }
        }
    });
}

#[test]
fn an_evaluator_is_right_as_its_tables_widen() {
    for (m, d) in [(1000000007, 2), (1 << 31, 3), (998244353, 4), (998244353, 0), (7, 9), (1 << 64, 1)] {
        ModInt64::set_modulus(m);
        let [a, c] = [1, 2].map(|seed| wide(&random(d, m, seed)));
        let evaluator = Evaluator::new(&a, &c);
        for (i, k) in random(quick_or(300, 70_000), 1 << 64, 3).into_iter().enumerate() {
            let k = k >> (i % 64);
            let term = evaluator.nth(k);
            assert!(i % quick_or(15, 7) > 0 || term == nth_term_naive(&a, &c, k), "order {d}, query {i} mod {m}");
        }
    }
}

#[test]
fn far_terms_are_the_notebooks() {
    let p = 998244353;
    ModInt64::set_modulus(p);
    for d in quick_or([2, 29, 130, 1100], [113, 1000, 3300, 4097]) {
        let [first, c] = [1, 2].map(|seed| random(d, p, seed));
        let wanted = notebook::ntt::nth_term(&first, &c, u64::MAX);
        on_every_backend(|| assert_eq!(nth_term(&wide(&first), &wide(&c), u64::MAX).val(), wanted));
    }
}

/// A guess and its far terms, at an order that takes the transforms, with no `ModInt64` in between.
fn check_high_order<M: ac_library::modint::ModIntBase>() {
    let (p, d) = (M::modulus().into(), quick_or(300, 3000));
    let of = |values: &[u64]| Vec::from_iter(values.iter().map(|&x| M::new(x)));
    let c = random(d, p, 2);
    let terms = stepped(&random(d, p, 1), &c, 5 * d, p);
    let (given, c, terms) = (of(&terms[..2 * d + 2]), of(&c), of(&terms));
    assert!(berlekamp_massey(&given) == c, "mod {p}");
    assert_eq!(try_guess_nth(&given, 5 * d as u64 - 1), Ok(terms[5 * d - 1]), "mod {p}");
    assert!(consecutive_terms(&given, &c, 3 * d as u64, 2 * d) == terms[3 * d..], "mod {p}");
}

/// The run-time modulus is one of this test's own, since ac-library shares each among all threads.
#[test]
fn high_orders_on_ac_librarys_types() {
    use ac_library::modint::{Barrett, DynamicModInt, Id};

    #[derive(Clone, Copy, PartialEq, Eq)]
    struct Own;
    impl Id for Own {
        fn companion_barrett() -> &'static Barrett {
            static BARRETT: Barrett = Barrett::new((1 << 31) - 1);
            &BARRETT
        }
    }
    check_high_order::<ac_library::ModInt998244353>();
    check_high_order::<ac_library::ModInt1000000007>();
    check_high_order::<DynamicModInt<Own>>();
}

#[test]
fn far_terms_match_plain_powers() {
    for (m, d) in [(998244353, 2), (998244353, 95), (1 << 31, UNROLLED + 1), (1 << 64, WIDE_QUADRATIC + 1)] {
        check_far_terms(d, m, quick_or(1 << 56, u64::MAX), d == 2);
    }
}

#[test]
#[ignore = "wide sweep"]
fn far_terms_match_plain_powers_at_every_threshold() {
    for m in MODULI {
        orders().for_each(|d| check_far_terms(d, m, u64::MAX, d <= 17 || d / 2 == TABLED / 2 && m < 1 << 10));
    }
    for d in [TABLED, TABLED + 1, TABLE_VALUES / 2048, TABLE_VALUES / 2048 + 1] {
        check_far_terms(d, 998244353, 0x0100_00ff_0000_1234, true);
    }
}

#[test]
#[ignore = "wide sweep"]
fn long_transforms_and_recomputed_levels() {
    // 65537 has no transform this long, and 45 levels on two primes are more than is held.
    let d = 40_000;
    assert!(45 * 2 * 2 * d > HELD);
    check_far_terms(d, 65537, 10u64.pow(18), false);
    check_far_terms(d, 998244353, 10u64.pow(18), false);
    check_far_terms(d / 2, 1 << 64, 10u64.pow(18), false);
}

fn check_guess(terms: &[u64], p: u128) {
    ModInt64::set_modulus(p);
    let plain = values(&berlekamp_massey_quadratic(&wide(terms)));
    match u32::try_from(p) {
        Ok(p) => assert!(plain == notebook::quadratic::berlekamp_massey(terms, p.into())),
        Err(_) => assert!(fits(terms, &plain, p)),
    }
    on_every_backend(|| {
        assert!(values(&berlekamp_massey_fast(&wide(terms))) == plain, "{} terms mod {p}", terms.len())
    });
}

#[test]
fn every_tiny_guess_is_the_notebooks() {
    for (p, longest) in quick_or([(2, 8), (3, 5), (5, 3)], [(2, 12), (3, 8), (5, 6)]) {
        for terms in (0..=longest).flat_map(|len| every_sequence(len, p)) {
            check_guess(&terms, p.into());
            assert_eq!(values(&berlekamp_massey(&wide(&terms))), notebook::quadratic::berlekamp_massey(&terms, p));
        }
    }
}

#[test]
fn guesses_at_the_first_thresholds() {
    check_guess_thresholds(&PRIMES[..3], &[2]);
}

#[test]
#[ignore = "wide sweep"]
fn guesses_at_every_threshold() {
    check_guess_thresholds(&PRIMES, &[1, 2, 3, 4, 8, 16, 29]);
}

fn check_guess_thresholds(primes: &[u128], leaves: &[usize]) {
    for &p in primes {
        for n in leaves.iter().flat_map(|i| [i * LEAF - 1, i * LEAF, i * LEAF + 1]) {
            check_guess(&random(n, p, 7), p);
            for d in [0, 3, n / 3] {
                let mut terms = stepped(&random(d, p, 8), &random(d, p, 9), n, p);
                check_guess(&terms, p);
                terms[n - 1] = (terms[n - 1] + 1) % p as u64;
                check_guess(&terms, p);
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    /// Stretches that obey the recurrence so far give runs of zero discrepancies.
    #[test]
    fn guesses_with_runs_of_zero_discrepancies(
        p in prop::sample::select(&PRIMES[..]),
        stretches in prop::collection::vec((0..150usize, 0..500usize), 1..7),
        seed: u64,
    ) {
        ModInt64::set_modulus(p);
        let mut terms = vec![];
        for (i, (obedient, wild)) in stretches.into_iter().map(|(wild, obedient)| (obedient, wild % (1 + seed as usize % 150))).enumerate() {
            let coefficients = values(&berlekamp_massey_quadratic(&wide(&terms)));
            terms = stepped(&terms, &coefficients, terms.len() + obedient, p);
            terms.extend(random(wild + 1, p, seed ^ i as u64));
        }
        check_guess(&terms, p);
    }

    #[test]
    fn any_coefficient_of_any_fraction(m in prop::sample::select(&MODULI[..]), top in 0..400usize, bottom in 1..120usize, k in 0..900usize, seed: u64) {
        ModInt64::set_modulus(m);
        // The series is drawn first, with q times it for the numerator; past that, q's recurrence goes on.
        let q = [vec![(m - 1) as u64], random(bottom - 1, m, seed)].concat();
        let series = [vec![0; bottom], random(top, m, !seed)].concat();
        let p = Vec::from_iter((0..top).map(|i| coefficient(&series[bottom..], &q, i, m)));
        let wanted = &stepped(&series, &q[1..], bottom + k + 1, m)[bottom..];
        // A power of x that both have changes nothing.
        let [p, q] = [p, q].map(|a| wide(&[vec![0; k % 3], a].concat()));
        on_every_backend(|| {
            assert_eq!(bostan_mori(&p, &q, k as u64).val(), wanted[k]);
            assert_eq!(values(&crate::series(&p, &q, k)), wanted[..k]);
        });
    }

    #[test]
    fn methods_agree_at_any_index(m in prop_oneof![1..=1u128 << 31, 1..=1u128 << 64], d in 0..140usize, k: u64, seed: u64) {
        ModInt64::set_modulus(m);
        let (a, c) = (wide(&random(d, m, seed)), wide(&random(d, m, !seed)));
        let wanted = nth_term_naive(&a, &c, k);
        on_every_backend(|| {
            let got = [nth_term(&a, &c, k), nth_term_fiduccia(&a, &c, k), consecutive_terms(&a, &c, k, 2)[0]];
            assert_eq!(got, [wanted; 3]);
        });
    }
}

#[test]
#[ignore = "wide sweep"]
fn the_highest_order_is_in_reach() {
    // a(n) = 3 a(n - d), from 0, 1, 2, ...
    ModInt64::set_modulus(998244353);
    let d = crate::kth_term::HIGHEST;
    let first = Vec::from_iter((0..d).map(ModInt64::new));
    let coefficients = wide(&[vec![0; d - 1], vec![3]].concat());
    assert_eq!(nth_term(&first, &coefficients, 2 * d as u64 + 5).val(), 45);
    assert_eq!(values(&consecutive_terms(&first, &coefficients, 2 * d as u64 - 1, 3)), [3 * (d as u64 - 1), 0, 9]);
}

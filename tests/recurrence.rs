//! Constant recurrences through the public interface.

use crate::common::oracle::{fits, random, seeded, stepped};
use crate::common::residues::{values, wide};
use ac_library::modint::ModIntBase;
use ac_library::{ModInt, ModInt998244353 as Mint, ModInt1000000007};
use linrec::*;
use proptest::prelude::*;

fn known_values<M: ModIntBase>() {
    let of = |values: &[i64]| Vec::from_iter(values.iter().map(|&x| M::new(x)));
    for (terms, coefficients) in [
        (&[1, 2, 4, 8, 13, 20, 28, 215, 757, 2186][..], &[2, 0, -61, 119][..]),
        (&[0, 2, 3, 4, 5, 6, 7, 8], &[2, -1, 0]),
        (&[1, 8, 10, 26, 46], &[1, 2]),
        (&[1, 3, 5, 11, 25, 59, 141, 339], &[3, -1, -1]),
        (&[], &[]),
        (&[0, 0, 0], &[]),
        (&[5, 0, 0], &[0]),
    ] {
        for method in [berlekamp_massey, berlekamp_massey_quadratic, berlekamp_massey_fast, reeds_sloane] {
            assert_eq!(method(&of(terms)), of(coefficients));
        }
    }
    assert_eq!(berlekamp_massey(&of(&[0, 0, 0, 0, 1, 0, 0, 2])).len(), 5);
    let (first, coefficients) = (of(&[1, 2, 4, 8, 13]), of(&[1, 2, 5, -3, -1]));
    assert_eq!(consecutive_terms(&first, &coefficients, 5, 5), of(&[42, 94, 215, 566, 1327]));
    for method in [nth_term, nth_term_naive, nth_term_fiduccia, nth_term_bostan_mori] {
        assert_eq!(method(&first, &coefficients, 9), M::new(1327));
        assert_eq!(method(&of(&[1, 2, 4, 8]), &of(&[2]), u64::MAX), M::new(2).pow(u64::MAX));
        assert_eq!([0, u64::MAX].map(|k| method(&[], &[], k)), [M::new(0); 2]);
        assert_eq!([0, 1, 9].map(|k| method(&of(&[7, 1]), &of(&[2, 0]), k))[..], of(&[7, 1, 256]));
    }
}

#[test]
fn known_values_on_static_and_dynamic_modints() {
    known_values::<Mint>();
    known_values::<ModInt1000000007>();
    ModInt::set_modulus(10007);
    known_values::<ModInt>();
}

#[test]
#[should_panic(expected = "give more terms")]
fn a_guess_with_no_spare_term_is_refused() {
    guess_nth(&[1, 1, 2, 5, 14, 42].map(Mint::new), 10);
}

#[test]
#[should_panic(expected = "too few terms")]
fn too_few_terms_are_refused() {
    nth_term(&[Mint::new(1)], &[Mint::new(1); 2], 5);
}

#[test]
fn a_term_that_breaks_the_recurrence_is_named() {
    type Call = fn(&[Mint], &[Mint]);
    let calls: [Call; 6] = [
        |terms, c| _ = nth_term(terms, c, 0),
        |terms, c| _ = nth_term_naive(terms, c, 10),
        |terms, c| _ = nth_term_fiduccia(terms, c, 10),
        |terms, c| _ = nth_term_bostan_mori(terms, c, 10),
        |terms, c| _ = consecutive_terms(terms, c, 10, 2),
        |terms, c| _ = Evaluator::new(terms, c),
    ];
    for (order, broken) in [(0, 0), (2, 2), (2, 65), (200, 263)] {
        let [first, c] = [1, 2].map(|seed| random(order, 998244353, seed));
        let mut terms = Vec::from_iter(stepped(&first, &c, 300, 998244353).into_iter().map(Mint::new));
        terms[broken] += 1;
        let c = Vec::from_iter(c.into_iter().map(Mint::new));
        for call in calls {
            let message = std::panic::catch_unwind(|| call(&terms, &c)).unwrap_err().downcast::<String>().unwrap();
            assert_eq!(*message, format!("term {broken} breaks the recurrence"));
        }
    }
}

#[test]
fn given_terms_are_checked() {
    let [terms, c] = [&[0, 1, 1, 9][..], &[1, 1]].map(|list| Vec::from_iter(list.iter().map(|&x| Mint::new(x))));
    assert_eq!(Recurrence::new(&terms, &c), Err(Error::Contradiction { index: 3 }));
    assert_eq!(Recurrence::new(&terms[..1], &c), Err(Error::TooFewTerms { order: 2 }));
    assert_eq!(Recurrence::with_polynomial(&terms, &c, &[]), Err(Error::Contradiction { index: 3 }));
    assert_eq!(Recurrence::from_generating_function(&c, &terms), Err(Error::NotInvertible));
    let stuck = Recurrence::new(&c, &[1, 0].map(Mint::new)).unwrap();
    assert_eq!((stuck.nth_big(-1), stuck.nth_big("1e9")), (Err(Error::NotInvertible), Err(Error::BadNumber)));
}

#[test]
fn pulling_terms_stops_once_it_is_safe() {
    let mut pulled = 0;
    let late = (0u64..).inspect(|_| pulled += 1).map(|n| Mint::new(n.saturating_sub(30)));
    assert_eq!(Recurrence::guess_until_confirmed(late, 1000).unwrap().nth(1000).val(), 970);
    assert_eq!(pulled, 2 * 32 + 20);
    let terms = stepped(&random(400, 998244353, 1), &random(400, 998244353, 2), 2000, 998244353);
    let mut source = terms.iter().map(|&term| Mint::new(term));
    assert_eq!(Recurrence::guess_until_confirmed(&mut source, 2000).unwrap().nth(1999), terms[1999].into());
    assert_eq!(2000 - source.count(), 1125);
    let noise = random(1000, 998244353, 1).into_iter().map(Mint::new);
    assert_eq!(Recurrence::guess_until_confirmed(noise, 40), Err(Error::Unconfirmed { order: 20, spare: 0 }));
}

fn moduli() -> impl Strategy<Value = u128> {
    let chosen = [1, 2, 1024, 998244353, 1 << 31, (1 << 31) + 11, 1 << 32, 10u128.pow(18), (1 << 64) - 59, 1 << 64];
    prop_oneof![prop::sample::select(chosen.to_vec()), 1..1000u128, 1..=1u128 << 64]
}

/// A recurrence, and its first terms by the oracle.
fn sample(order: usize, m: u128, seed: u64) -> (Recurrence<ModInt64>, Vec<u64>) {
    ModInt64::set_modulus(m);
    let (first, coefficients) = (random(order, m, seed), random(order, m, !seed));
    (Recurrence::new(&wide(&first), &wide(&coefficients)).unwrap(), stepped(&first, &coefficients, 300, m))
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_modulus_guesses_and_jumps(m in moduli(), order in 0..12usize, k in 0..250usize, seed: u64) {
        let (recurrence, terms) = sample(order, m, seed);
        prop_assert_eq!(guess_nth(&wide(&terms[..=2 * order]), k as u64).val(), terms[k]);
        prop_assert_eq!(values(&recurrence.range(k as u64, 50)), &terms[k..k + 50]);
        prop_assert!(recurrence.iter().take(300).eq(wide(&terms)));
        let mut guesser = Guesser::new();
        for n in 1..30 {
            guesser.push(ModInt64::new(terms[n - 1]));
            prop_assert!(fits(&terms[..n], &values(&guesser.coefficients()), m));
            prop_assert_eq!(guesser.order(), berlekamp_massey(&wide(&terms[..n])).len());
        }
    }

    #[test]
    fn huge_and_negative_indices(m in moduli(), order in 0..8usize, high: u64, low: u64, seed: u64) {
        let (recurrence, _) = sample(order, m, seed);
        let k = u128::from(high) * 1000 + u128::from(low);
        let in_hops = (0..10).fold(recurrence.shifted(low).unwrap(), |at, _| at.shifted(u128::from(high) * 100).unwrap());
        prop_assert_eq!(recurrence.nth_big(k), Ok(in_hops.nth(0)));
        prop_assert_eq!(recurrence.nth_big(u128::from(u64::MAX) + 1), Ok(recurrence.range(u64::MAX, 2)[1]));
        let is_reversible = recurrence.coefficients().last().is_none_or(|c| c.inverse().is_some());
        let back = in_hops.shifted(format!("-{k}")).ok();
        if is_reversible {
            prop_assert_eq!(back, Some(recurrence));
        } else if let Some(back) = back {
            // Under a composite modulus a periodic sequence steps back along its cycle.
            prop_assert_eq!(back.shifted(k), Ok(in_hops));
        }
    }

    #[test]
    fn building(m in moduli(), orders in (0..6usize, 0..5usize), step in 0..7usize, start in 0..40usize, seed: u64) {
        let ((a, x), (b, y)) = (sample(orders.0, m, seed), sample(orders.1, m, seed / 2));
        let (x, y, far) = (wide(&x), wide(&y), 299);
        prop_assert_eq!(a.plus(&b).nth(299), x[far] + y[far]);
        prop_assert_eq!(a.times(&b).nth(299), x[far] * y[far]);
        prop_assert_eq!(a.subsequence(step as u64, start as u64).nth(37), x[37 * step + start]);
        prop_assert_eq!(a.sum(start as u64..=299), x[start..].iter().fold(ModInt64::new(0), |sum, &x| sum + x));

        let (p, q) = a.generating_function();
        prop_assert!(a.characteristic_polynomial().iter().rev().eq(&q));
        // Modulo 1 every coefficient is zero, so all of p / q cancels.
        let reduced = if m == 1 { Recurrence::new(&[], &[]).unwrap() } else { a.clone() };
        prop_assert_eq!(Recurrence::from_generating_function(&p, &q).unwrap(), reduced);
        let delayed = [vec![ModInt64::new(0); start], p].concat();
        prop_assert_eq!(Recurrence::from_generating_function(&delayed, &q).unwrap().nth(299), x[far - start]);

        let (f, mut forced) = (&y[..step], a.first_terms().to_vec());
        while forced.len() < 60 {
            let n = ModInt64::new(forced.len());
            let added = f.iter().rev().fold(ModInt64::new(0), |sum, &c| sum * n + c);
            forced.push(a.coefficients().iter().zip(forced.iter().rev()).fold(added, |sum, (&c, &x)| sum + c * x));
        }
        prop_assert_eq!(Recurrence::with_polynomial(a.first_terms(), a.coefficients(), f).unwrap().range(0, 60), forced);
    }
}

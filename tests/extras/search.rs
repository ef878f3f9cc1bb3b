//! Confirmation, and the search among every kind of rule.

use crate::common::oracle::quick_or;
use ac_library::ModInt998244353 as Mint;
use linrec::exact::{self, IBig, Rational};
use linrec::search::{Damage, Finding, Options, Rule, Term, Verdict, search};
use linrec::{Error, ModInt64, Recurrence};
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
    assert!(is_confirmed(&[3, 1, 4, 1, 5].repeat(4)));
    assert!(is_confirmed(&[&[1, 3, 3, 1][..], &[0; 12]].concat()));
    assert!(is_confirmed(&[3, 1, 4, 1, 5, 21, 7, 28, 7, 35, 147, 49]));
}

/// Each has the fewest terms that confirm it.
#[test]
fn small_values_and_repeats_tell_little() {
    let period = |length: i64, count: usize| Vec::from_iter((1..=length).map(|n| n * n * n % 7).cycle().take(count));
    let short = [&[0, 1, 1, 2, 3, 5][..], &[1, 2, 4, 8], &[1, 0, 1, 0, 1, 0, 1, 0], &[0, 0, 1, 1, 2, 4, 7, 13]];
    for terms in short.into_iter().map(<[_]>::to_vec).chain([period(5, 20), [1, 0, 0].repeat(5)[..14].to_vec()]) {
        assert!(is_confirmed(&terms) && !is_confirmed(&terms[..terms.len() - 1]), "{terms:?}");
    }
}

#[test]
fn zeros_after_an_endless_rule_are_not_confirmed() {
    let fibonacci = stepped(&[0, 1], &[1, 1], 20, unreduced);
    let doubling = Vec::from_iter((0..32).map(|n| 2i32.wrapping_pow(n).into()));
    let factorials = Vec::from_iter((0..34).map(|n| (1..=n).fold(1, i32::wrapping_mul).into()));
    for (start, is_constant) in [(fibonacci, true), (doubling, true), (factorials, false)] {
        let terms = Vec::from_iter(start.iter().map(|&term| Mint::new(term)).chain([Mint::new(0); 200]));
        let error = Error::Unfilled { index: start.len() };
        assert_eq!(linrec::PolynomialRecurrence::guess(&terms), Err(error.clone()));
        assert!(!is_constant || linrec::try_guess_nth(&terms, 999) == Err(error));
    }
    let binomials = Vec::from_iter((0..99).map(|k| Mint::new(if k <= 20 { binomial(20, k) } else { 0 })));
    assert_eq!(linrec::PolynomialRecurrence::guess(&binomials).unwrap().nth(999), Ok(Mint::new(0)));
    assert_eq!(linrec::try_guess_nth(&binomials, 999), Ok(Mint::new(0)));
}

#[test]
fn pulling_terms_goes_on_past_a_long_stride() {
    let values = [1, 3, 10, 33, 109, 360, 1189, 3927];
    let terms = (0..240).map(|i| Mint::new(if i % 30 == 29 { values[i / 30] } else { 0 }));
    let recurrence = Recurrence::guess_until_confirmed(terms, 240).unwrap();
    assert_eq!(recurrence.nth(239), Mint::new(3927));
}

fn found(terms: &[impl Copy + Into<IBig>]) -> Finding<Rational> {
    let terms = Vec::from_iter(terms.iter().map(|&term| Rational::from(term)));
    search(&terms, &Options::default()).unwrap()
}

/// The verdict on the first `known` terms, whose best candidate must give all the others.
fn continued<T: Term>(terms: &[T], known: usize) -> Verdict {
    let finding = search(&terms[..known], &Options::default()).unwrap();
    assert_eq!(finding.rule.expect("a candidate").first_terms(terms.len()).unwrap(), terms, "from {known} terms");
    finding.verdict
}

fn exact_and_modular(terms: &[i128], known: usize) -> [Verdict; 2] {
    let exact = Vec::from_iter(terms.iter().map(|&term| Rational::from(term)));
    [continued(&exact, known), continued(&Vec::from_iter(terms.iter().map(|&term| Mint::new(term))), known)]
}

fn binomial(n: i128, k: i128) -> i128 {
    (0..k).fold(1, |product, i| product * (n - i) / (i + 1))
}

/// Steps a constant recurrence, and passes each new term through `reduce`.
fn stepped(first: &[i128], coefficients: &[i128], count: usize, reduce: impl Fn(IBig) -> i128) -> Vec<i128> {
    let mut terms = first.to_vec();
    while terms.len() < count {
        terms.push(reduce(coefficients.iter().zip(terms.iter().rev()).map(|(&c, &a)| IBig::from(c) * a).sum()));
    }
    terms
}

fn unreduced(value: IBig) -> i128 {
    value.try_into().unwrap()
}

fn modulo(modulus: i128) -> impl Fn(IBig) -> i128 {
    move |value| (value % modulus).rem_euclid(modulus)
}

#[test]
#[ignore = "wide sweep"]
fn a_polynomial_is_confirmed_by_five_more_terms_than_its_degree() {
    let mut rng = StdRng::seed_from_u64(2);
    for degree in [3, 4, 9, 19] {
        let weights = Vec::from_iter((0..degree).map(|_| rng.random_range(-20..=20)).chain([3]));
        let value = |n| weights.iter().zip(0..).map(|(weight, k)| weight * binomial(n, k)).sum();
        let terms = Vec::from_iter((0..30).map(value));
        assert_eq!(exact_and_modular(&terms, degree + 5), [Verdict::Confirmed; 2]);
        assert_eq!(exact_and_modular(&terms, degree + 4), [Verdict::Likely; 2]);
    }
    assert_eq!(exact_and_modular(&[1, 4, 9, 16, 25, 36, 49], 5), [Verdict::Likely; 2]);
}

#[test]
fn a_polynomial_of_high_degree_is_found_and_nothing_else_passes_for_one() {
    for degree in [1500, 1501] {
        let mut terms = Vec::from_iter((0..degree + 5).map(|n| Mint::new(n).pow(degree)));
        let finding = search(&terms, &Options::default()).unwrap();
        assert_eq!(finding.verdict, Verdict::Confirmed);
        assert_eq!(finding.rule, Some(Rule::Polynomial(terms[..=degree as usize].to_vec())));
        terms[700] += 1;
        assert_eq!(search(&terms, &Options::default()).unwrap().verdict, Verdict::NotFound);
    }
}

#[test]
fn a_known_degree_needs_no_spare_terms_under_any_modulus() {
    let mut options = Options::default();
    options.degree = Some(5);
    let values = Vec::from_iter((0..40).map(|n| binomial(n, 5) + 7 * n));
    for modulus in [2, 5, 6, 7, 1 << 64, 998244353] {
        ModInt64::set_modulus(modulus);
        let mut terms = Vec::from_iter(values.iter().map(|&value| ModInt64::new(value)));
        for known in [6, 9] {
            assert_eq!(search(&terms[..known], &options).unwrap().rule.unwrap().first_terms(40).unwrap(), terms);
        }
        assert_eq!(search(&terms[..5], &options).unwrap_err(), Error::TooFewTerms { order: 6 });
        terms[8] += ModInt64::new(1);
        assert_eq!(search(&terms, &options).unwrap_err(), Error::Contradiction { index: 8 });
    }
}

#[test]
fn small_coefficients_are_found_from_too_few_equations() {
    let apery = |n| (0..=n).map(|k| (binomial(n, k) * binomial(n + k, k)).pow(2)).sum();
    assert_eq!(exact_and_modular(&Vec::from_iter((0..14).map(apery)), 8), [Verdict::Likely; 2]);
    let central = Vec::from_iter((0..14).map(|n| binomial(2 * n, n)));
    assert_eq!(exact_and_modular(&central, 7), [Verdict::Likely; 2]);
    let sixth_order = stepped(&[3, 14, 159, 2653, 58979, 323846], &[21, -8, 13, 0, 5, -17], 16, unreduced);
    assert_eq!(exact_and_modular(&sixth_order, 10), [Verdict::Likely; 2]);
}

#[test]
fn a_quasi_polynomial_is_found_from_fewer_terms_than_its_order() {
    let mut ways = vec![0; 40];
    ways[0] = 1;
    for coin in [1, 1, 2, 3, 4, 5] {
        for total in coin..ways.len() {
            ways[total] += ways[total - coin];
        }
    }
    assert!(!exact_and_modular(&ways, 14).contains(&Verdict::Confirmed));
}

#[test]
fn the_plainest_rule_continues_a_very_short_input() {
    for terms in [&[1, 2, 4, 8, 16][..], &[1, 3, 9, 27, 81], &[1, 2, 3, 4, 5], &[1, 1, 2, 3, 5, 8, 13]] {
        assert_eq!(exact_and_modular(terms, terms.len() - 2), [Verdict::NotFound; 2]);
    }
}

#[test]
fn noise_and_famous_irregular_sequences_have_no_rule() {
    let mut rng = StdRng::seed_from_u64(3);
    let mut inputs =
        Vec::from_iter([10, 1000, i64::MAX].map(|top| Vec::from_iter((0..9).map(|_| rng.random_range(0..top)))));
    inputs.push(vec![2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37]);
    inputs.push(vec![1, 1, 2, 5, 15, 52, 203, 877, 4140, 21147]);
    inputs.push(vec![0, 0, 1, 0, 0, 3, 0, 0, 12, 0, 0, 55, 0, 0]);
    inputs.push(vec![1, 1, 1, 59965, 1, 1, 1, 99978, 1, 1, 1, 38390, 1, 1]);
    for terms in inputs {
        let finding = found(&terms);
        assert_eq!((finding.verdict, finding.modulus, finding.damage), (Verdict::NotFound, None, None), "{terms:?}");
    }
}

#[test]
fn twice_the_order_in_residues_still_gives_the_shortest_fit() {
    let terms = stepped(&[5, 7, 11], &[314159265, 358979323, 846264338], 12, modulo(998244353));
    let terms = Vec::from_iter(terms.into_iter().map(Mint::new));
    assert_eq!(continued(&terms, 6), Verdict::NotFound);
    assert_eq!(continued(&terms, 7), Verdict::Likely);
}

fn names_suspects<T: Term>(truth: &[T], wrong: &[usize]) {
    let mut terms = truth.to_vec();
    for &index in wrong {
        terms[index] += T::from(3);
    }
    let suspects = search(&terms, &Options::default()).unwrap().suspects().to_vec();
    let named = Vec::from_iter(suspects.into_iter().map(|suspect| (suspect.index, suspect.expected)));
    assert_eq!(named, Vec::from_iter(wrong.iter().map(|&index| (index, truth[index].clone()))));
}

#[test]
fn wrong_terms_are_named_with_the_values_that_would_fit() {
    let exact = |terms: &[i128]| Vec::from_iter(terms.iter().map(|&term| Rational::from(term)));
    let pell = exact(&stepped(&[1, 2], &[2, 1], 14, unreduced));
    for wrong in [&[1][..], &[7], &[13], &[1, 11], &[6, 7]] {
        names_suspects(&pell, wrong);
    }
    names_suspects(&exact(&Vec::from_iter((0..13).map(|n| binomial(2 * n, n) / (n + 1)))), &[6]);
    names_suspects(&exact(&Vec::from_iter((0..15).map(|n: i128| n.pow(6)))), &[8]);
    let long = stepped(&[5, 7, 11], &[314159265, 358979323, 846264338], 3000, modulo(998244353));
    let long = Vec::from_iter(long.into_iter().map(Mint::new));
    for wrong in [&[100][..], &[2000], &[10, 2999]] {
        names_suspects(&long, wrong);
    }
    // On both sides of the length from which fewer places are tried.
    for count in [383, 384] {
        let factorials = Vec::from_iter((0..count).map(|n| (1..=n).map(Mint::new).product::<Mint>()));
        for wrong in [&[2, 193][..], &[193, 289], &[382]] {
            names_suspects(&factorials, wrong);
        }
    }
}

#[test]
fn overflow_is_traced_to_its_first_term() {
    type Wrap = fn(i128) -> i128;
    let wraps: [(u32, Wrap); 4] =
        [(32, |x| x as i32 as _), (32, |x| x as u32 as _), (64, |x| x as i64 as _), (64, |x| x as u64 as _)];
    let growing = stepped(&[1, 3], &[7, 5], 30, unreduced);
    let factorials = Vec::from_iter((0..30).map(|n| (1..=n).product()));
    let steep = stepped(&[1, 2, 3], &[901, 17, 5], 13, unreduced);
    for truth in [growing, factorials, steep] {
        for (bits, wrap) in wraps.into_iter().step_by(quick_or(3, 1)) {
            let index = truth.iter().position(|&term| wrap(term) != term).unwrap();
            let terms = Vec::from_iter(truth.iter().take(index + 4).map(|&term| wrap(term)));
            let finding = found(&terms);
            assert_eq!(finding.damage, Some(Damage::Overflow { index, bits }), "{terms:?}");
            let wanted = Vec::from_iter(truth.iter().map(|&term| Rational::from(term)));
            assert_eq!(finding.rule.unwrap().first_terms(truth.len()).unwrap(), wanted);
        }
    }
    let cubes = found(&Vec::from_iter((0..2000i32).map(|n| n.wrapping_pow(3))));
    assert_eq!((cubes.verdict, cubes.damage), (Verdict::Likely, Some(Damage::Overflow { index: 1291, bits: 32 })));
}

/// These fit in 32 bits, but have not wrapped round 2^32. Their last bits are zero, and so test little.
#[test]
fn a_fit_that_absorbs_a_wrapped_term_is_no_overflow() {
    for (first, count) in [(1, 14), (5, 17), (6, 13)] {
        let terms = Vec::from_iter((0..count).map(|n| first * 6i128.pow(n) % (1 << 31)));
        assert!(!matches!(found(&terms).damage, Some(Damage::Overflow { .. })), "{terms:?}");
    }
}

#[test]
fn any_modulus_is_recovered() {
    let mut rng = StdRng::seed_from_u64(4);
    let cases =
        [(97, 2, 12), (19260817, 3, 4), (1004535809, 30, 6), ((1 << 64) - 59, 1, 4), (1 << 64, 2, 24), (123456, 3, 24)];
    for (modulus, order, spare) in cases {
        let mut random = || Vec::from_iter((0..order).map(|_| rng.random_range(0..modulus)));
        let terms = stepped(&random(), &random(), 2 * order + spare, modulo(modulus));
        let finding = found(&terms);
        assert_eq!(
            (finding.modulus, finding.verdict == Verdict::Confirmed),
            (Some(modulus as u128), modulus < 1 << 64)
        );
        let next = finding.rule.unwrap().first_terms(terms.len()).unwrap().pop().unwrap();
        assert_eq!(modulo(modulus)(next.numerator().clone()), terms[terms.len() - 1]);
    }
    // C++ leaves a negative remainder.
    let signed = stepped(&[5, -8], &[-123456, 654321], 14, |value| value % 999983i128);
    assert_eq!(found(&signed).modulus, Some(999983));
    let too_few = found(&stepped(&[1], &[1103515245], 10, modulo(1 << 31)));
    assert_eq!((too_few.modulus, too_few.verdict), (Some(1 << 31), Verdict::Likely));
}

#[test]
fn residues_that_also_fit_exactly_are_taken_for_residues() {
    // Only a usual prime is taken. Any other modulus is named beside the exact rule.
    for (modulus, wanted) in
        [(998244353, (Some(998244353), None)), (1004535809, (None, Some(Damage::Reduced { modulus: 1004535809 })))]
    {
        let halves = stepped(&[1], &[(modulus + 1) / 2], 8, modulo(modulus));
        let negated_powers = stepped(&[modulus - 1], &[2], 12, modulo(modulus));
        for finding in [found(&halves), found(&negated_powers)] {
            assert_eq!((finding.modulus, finding.damage), wanted);
        }
    }
    let halving = found(&[128, 1024, 768, -2624, 3296, -624, -5320, 10564, -8178, -6239]);
    assert_eq!((halving.verdict, halving.modulus), (Verdict::Confirmed, None));
    let one_short = found(&[1, 7, 2, 12, 33, 80, 205]);
    assert_eq!((one_short.modulus, one_short.damage), (None, None));
    assert_eq!(found(&stepped(&[1], &[3], 100, modulo(89))).modulus, None, "a whole period is an exact rule");
    assert_eq!(found(&[100, 99, 97, 93, 85, 69, 37]).modulus, None);
}

#[test]
#[ignore = "wide sweep"]
fn a_sequence_steps_back_under_a_composite_modulus_exactly_if_it_is_periodic() {
    for modulus in [4, 6, 10] {
        ModInt64::set_modulus(modulus.into());
        for code in 0..u32::pow(modulus, 4) {
            let [a, b, c, d] = [0, 1, 2, 3].map(|digit| ModInt64::new(code / modulus.pow(digit)));
            let recurrence = Recurrence::new(&[a, b], &[c, d]).unwrap();
            let terms = Vec::from_iter(recurrence.iter().take(102));
            let period = (1..=100).find(|&n| terms[n..n + 2] == [a, b]);
            assert_eq!(recurrence.nth_big(-1).ok(), period.map(|period| terms[period - 1]));
        }
    }
}

#[test]
fn a_much_simpler_modular_rule_puts_an_exact_one_in_doubt() {
    for (first, factor, modulus, count) in [(3, 2, 97, 16), (2, 3, 100, 10), (9, 3, 717, 12), (8, 2, 1000, 16)] {
        let terms = stepped(&[first], &[factor], count, modulo(modulus));
        let finding = found(&terms);
        assert_eq!(finding.modulus, Some(modulus as u128));
    }
    // However long a counter runs after it has wrapped once, it will wrap again.
    let counter = found(&Vec::from_iter((995..1200).map(|n| n % 1000)));
    assert_ne!(counter.verdict, Verdict::Confirmed);
}

#[test]
fn small_exact_dps_are_not_taken_for_residues() {
    let mut rng = StdRng::seed_from_u64(5);
    for _ in 0..quick_or(100, 20_000) {
        let order = rng.random_range(3..=10);
        let [least, top] = [rng.random_range(-1..=0), [1, 3, 9][rng.random_range(0..3)]];
        let sparse = |_| if rng.random_bool(0.5) { 0 } else { rng.random_range(least..=2) };
        let coefficients = Vec::from_iter((1..order).map(sparse).chain([1]));
        let first = Vec::from_iter((0..order).map(|_| rng.random_range(0..=top)));
        let terms = stepped(&first, &coefficients, 2 * order + 2, unreduced);
        if Recurrence::guess(&Vec::from_iter(terms.iter().map(|&term| Mint::new(term)))).confirmed {
            let finding = found(&terms);
            assert_eq!((finding.verdict, finding.modulus), (Verdict::Confirmed, None), "{terms:?}");
        }
    }
}

/// The permutations with no cycle longer than 9, which have order 9 and degree 8.
#[test]
fn a_wide_rule_is_found_exactly_and_behind_a_forgotten_modulus() {
    let mut counts = vec![IBig::ONE];
    for n in 1..104 {
        let closing = |length: usize| (n + 1 - length..n).map(IBig::from).product::<IBig>() * &counts[n - length];
        counts.push((1..=n.min(9)).map(closing).sum());
    }
    let exact = Vec::from_iter(counts.iter().cloned().map(Rational::from));
    assert_eq!(continued(&exact, 102), Verdict::Confirmed);
    assert_eq!(found(&Vec::from_iter(counts.iter().map(|count| count % 1000000007u64))).modulus, Some(1000000007));

    let mut options = Options::default();
    options.max_order = 2;
    let cap = search(&exact, &options).unwrap().cap;
    assert_eq!((cap.order, cap.degree), (Some(2), Some(20)));
}

#[test]
fn a_wide_exact_rule_gets_no_modulus_though_its_terms_fill_one() {
    let mut terms = vec![3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8];
    for n in 12..45 {
        terms.push(terms[n - 1] + n as i128 * terms[n - 12]);
    }
    let scale = 998244352 / terms[44];
    let finding = found(&Vec::from_iter(terms.iter().map(|term| term * scale)));
    assert!(scale > 0 && finding.modulus.is_none() && finding.verdict == Verdict::Confirmed);
}

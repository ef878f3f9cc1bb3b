//! Counts wrong verdicts on seeded sequences whose continuation is known, cut close to each threshold.
//!
//! `cargo test --release calibration -- --nocapture` prints the counts: confirmed, wrong, likely, wrong.

use super::linrec;
use crate::common::judge::joined;
use linrec::exact::IBig;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

/// The terms by which a verdict is judged.
const AHEAD: usize = 8;

const P: i128 = 998244353;

/// The moduli by which integers overflow. To confirm a rule under one is wrong, whatever it predicts.
const WORDS: [i128; 2] = [1 << 32, 1 << 64];

/// The sequences of each kind, and the lengths at which each is cut.
const SAMPLES: usize = 40;
const CUTS: usize = 5;

/// Terms, and how many of them the threshold of their rule asks for.
struct Sample {
    terms: Vec<IBig>,
    enough: usize,
    options: String,
    /// A prediction may be of the terms before they wrapped round this.
    wraps_at: Option<i128>,
}

fn sample(terms: impl Iterator<Item = IBig>, enough: usize) -> Sample {
    Sample { terms: terms.take(enough + 2 + AHEAD).collect(), enough, options: String::new(), wraps_at: None }
}

fn numbers(rng: &mut StdRng, count: usize, range: std::ops::RangeInclusive<i128>) -> Vec<IBig> {
    (0..count).map(|_| rng.random_range(range.clone()).into()).collect()
}

fn stepped(mut terms: Vec<IBig>, coefficients: Vec<IBig>) -> impl Iterator<Item = IBig> {
    (0..).map(move |n| {
        terms.push(coefficients.iter().zip(terms.iter().rev()).map(|(c, term)| c * term).sum());
        terms[n].clone()
    })
}

fn small_dp(rng: &mut StdRng, order: usize, least: i128) -> impl Iterator<Item = IBig> + use<> {
    let coefficients = [numbers(rng, order - 1, least..=2), vec![1.into()]].concat();
    stepped(numbers(rng, order, 1..=9), coefficients)
}

fn dp(rng: &mut StdRng) -> Sample {
    let order = rng.random_range(3..=10);
    let least = rng.random_range(-2..=0);
    sample(small_dp(rng, order, least), 2 * order + 2)
}

fn polynomial(rng: &mut StdRng) -> Sample {
    let degree = rng.random_range(2..=8);
    let coefficients = numbers(rng, degree + 1, 1..=9);
    sample((0..).map(move |n| coefficients.iter().fold(IBig::ZERO, |sum, c| sum * n + c)), degree + 5)
}

fn known_degree(rng: &mut StdRng) -> Sample {
    let sample = polynomial(rng);
    Sample { options: format!("--degree {}", sample.enough - 5), enough: sample.enough - 2, ..sample }
}

fn ways_to_pay(coins: &[usize], scale: i32) -> impl Iterator<Item = IBig> + use<> {
    let mut ways = vec![IBig::ZERO; 250];
    ways[0] = scale.into();
    for &coin in coins {
        (coin..250).for_each(|n| ways[n] = &ways[n] + &ways[n - coin]);
    }
    ways.into_iter()
}

fn quasi_polynomial(rng: &mut StdRng) -> Sample {
    let coins = [(); 3].map(|_| rng.random_range(1..=6));
    sample(ways_to_pay(&coins, rng.random_range(1..=9)), 2 * coins.iter().sum::<usize>() + 2)
}

/// Real coins, cut anywhere after the largest has shown. Until a large coin can be used twice, the counts follow a
/// shorter rule exactly, and no verdict can tell.
fn real_coins(rng: &mut StdRng) -> Sample {
    let coins = Vec::from_iter([1, 2, 5, 10, 20, 25].into_iter().filter(|&coin| coin == 1 || rng.random_bool(0.6)));
    let largest = coins[coins.len() - 1];
    sample(ways_to_pay(&coins, 1), rng.random_range(largest + 3..2 * coins.iter().sum::<usize>() + 20))
}

fn polynomial_coefficients(rng: &mut StdRng) -> Sample {
    let (mut terms, c) = (numbers(rng, 2, 1..=9), numbers(rng, 4, 1..=4));
    for n in 2..30 {
        terms.push((&c[0] * n + &c[1]) * &terms[n - 1] + (&c[2] * n + &c[3]) * &terms[n - 2]);
    }
    sample(terms.into_iter(), 11)
}

/// A rule past the usual shapes, under a modulus.
fn wide_rule(rng: &mut StdRng) -> Sample {
    let order = rng.random_range(10..=16);
    let degree = rng.random_range(8..=12);
    let enough = (order + 1) * (degree + 2) + 2;
    let polynomials = Vec::from_iter((0..order).map(|_| numbers(rng, degree + 1, 1..=9)));
    let mut terms = numbers(rng, order, 1..=9);
    for n in order..enough + 2 + AHEAD {
        let value = |p: &Vec<IBig>| p.iter().fold(IBig::ZERO, |sum, c| sum * n + c);
        let sum: IBig = polynomials.iter().zip(terms.iter().rev()).map(|(p, term)| value(p) * term).sum();
        terms.push(IBig::from(sum % P));
    }
    Sample { options: format!("--mod {P}"), ..sample(terms.into_iter(), enough) }
}

/// Doubling or tripling under a small modulus that the command is not told. Its carries may fit an exact rule.
fn small_modulus(rng: &mut StdRng) -> Sample {
    let modulus = rng.random_range(20..1000);
    let terms = Vec::from_iter(stepped(numbers(rng, 1, 1..=9), numbers(rng, 1, 2..=3)).take(50));
    let first_reduced = terms.iter().position(|term| *term >= modulus.into()).unwrap();
    sample(terms.into_iter().map(|term| IBig::from(term % modulus)), first_reduced + rng.random_range(8..=16))
}

/// Residues under a modulus that the command is not told. Four spare terms can confirm it.
fn generator(rng: &mut StdRng) -> Sample {
    let modulus = rng.random_range(1000..1 << 40);
    let order = rng.random_range(1..=4);
    let [first, coefficients] = [(); 2].map(|_| numbers(rng, order, 0..=modulus - 1));
    sample(stepped(first, coefficients).map(|term| IBig::from(term % modulus)), 2 * order + 4)
}

/// A DP that has passed the modulus `since` terms ago. Such terms continue as residues, or as the true ones.
fn wrapped(rng: &mut StdRng, modulus: i128, since: usize) -> Sample {
    let order = rng.random_range(1..=2);
    let terms = Vec::from_iter(stepped(numbers(rng, order, 1..=9), numbers(rng, order, 2..=7)).take(180));
    let first_reduced = terms.iter().position(|term| *term >= modulus.into()).unwrap();
    let residues = terms.into_iter().map(|term| IBig::from(term % modulus));
    Sample { wraps_at: Some(modulus), ..sample(residues, first_reduced + since) }
}

fn just_wrapped(rng: &mut StdRng) -> Sample {
    let modulus = [1 << 31, 1 << 63, 10i128.pow(9), 10i128.pow(18)][rng.random_range(0..4)];
    wrapped(rng, modulus, 4)
}

fn overflowed(rng: &mut StdRng) -> Sample {
    let modulus = WORDS[rng.random_range(0..2)];
    let since = rng.random_range(3..100);
    wrapped(rng, modulus, since)
}

/// A DP with one term misprinted. The terms to come are right.
fn misprinted(rng: &mut StdRng) -> Sample {
    let order = rng.random_range(2..=4);
    let mut sample = sample(small_dp(rng, order, 0), 3 * order + 5);
    sample.terms[rng.random_range(order..2 * order + 2)] += rng.random_range(1..=9);
    sample
}

fn noise(rng: &mut StdRng, largest: i128) -> Sample {
    let count = rng.random_range(6..=24);
    sample(numbers(rng, 40, 0..=largest).into_iter(), count)
}

/// Enough terms for wide rules to be tried: residues of a large or a tiny prime, on a stride or not.
fn long_noise(rng: &mut StdRng) -> Sample {
    let count = rng.random_range(103..=250);
    let modulus = [P, 2, 7][rng.random_range(0..3)];
    let stride = rng.random_range(1..=3);
    let terms = (0..).map(|n| IBig::from(if n % stride == 0 { rng.random_range(0..modulus) } else { 0 }));
    Sample { options: format!("--mod {modulus}"), ..sample(terms, count) }
}

#[derive(Default)]
struct Tally {
    given: usize,
    wrong: usize,
}

/// Cuts each sample from two terms below its threshold to two above. Returns the confirmed and the likely verdicts.
fn tally(make: fn(&mut StdRng) -> Sample) -> [Tally; 2] {
    let mut rng = StdRng::seed_from_u64(17);
    let mut tallies: [Tally; 2] = Default::default();
    for Sample { terms, enough, options, wraps_at } in (0..SAMPLES).map(|_| make(&mut rng)) {
        for known in (enough - 2..).take(CUTS) {
            let (status, out, err) =
                linrec(&format!("nth {known} --count {AHEAD} --unconfirmed {options}"), &joined(&terms[..known]));
            let tally = match status {
                0 => &mut tallies[0],
                1 if ["is likely", "overflow", "looks wrong"].iter().any(|claim| err.contains(claim)) => {
                    &mut tallies[1]
                }
                _ => continue,
            };
            // A confirmed value must be right as it is printed.
            let modulus = wraps_at.filter(|_| status == 1).map(IBig::from);
            let shown = |text: &str| text.parse::<IBig>().ok().map(|x| modulus.as_ref().map_or(x.clone(), |m| x % m));
            tally.given += 1;
            let is_right = out.lines().map(shown).eq(terms[known..][..AHEAD].iter().cloned().map(Some));
            let hides_overflow = status == 0 && wraps_at.is_some_and(|modulus| WORDS.contains(&modulus));
            tally.wrong += usize::from(!is_right || hides_overflow);
        }
    }
    tallies
}

/// Of a hundred cuts, at most so many may be wrongly confirmed, and so many wrongly likely.
fn check(name: &str, make: fn(&mut StdRng) -> Sample, most: [usize; 2]) -> usize {
    let [confirmed, likely] = tally(make);
    println!("| {name} | {} | {} | {} | {} |", confirmed.given, confirmed.wrong, likely.given, likely.wrong);
    for (tally, most) in [&confirmed, &likely].into_iter().zip(most) {
        let allowed = most * SAMPLES * CUTS / 100;
        assert!(tally.wrong <= allowed, "{name}: {} of {} are wrong, not {allowed}", tally.wrong, tally.given);
    }
    confirmed.given + likely.given
}

#[test]
#[cfg_attr(debug_assertions, ignore = "wide sweep")]
fn exact_rules() {
    assert!(check("Small DPs", dp, [0, 1]) > 0);
    assert!(check("Polynomials", polynomial, [0, 1]) > 0);
    assert!(check("Polynomials with `--degree`", known_degree, [0, 0]) > 0);
    assert!(check("Three small coins", quasi_polynomial, [0, 1]) > 0);
    check("Real coins, cut anywhere", real_coins, [4, 2]);
    assert!(check("Polynomial coefficients", polynomial_coefficients, [0, 1]) > 0);
}

#[test]
#[cfg_attr(debug_assertions, ignore = "wide sweep")]
fn damaged_terms() {
    assert!(check("Generators, modulus not given", generator, [0, 3]) > 0);
    assert!(check("Just wrapped, modulus not given", just_wrapped, [0, 3]) > 0);
    assert!(check("Overflows", overflowed, [0, 1]) > 0);
    assert!(check("One misprint", misprinted, [0, 1]) > 0);
}

#[test]
#[cfg_attr(debug_assertions, ignore = "wide sweep")]
fn no_rule() {
    check("Noise up to 10^6", |rng| noise(rng, 1_000_000), [0, 0]);
    check("Random digits", |rng| noise(rng, 9), [1, 1]);
    check("Random bits", |rng| noise(rng, 1), [4, 5]);
}

#[test]
#[cfg_attr(debug_assertions, ignore = "wide sweep")]
fn wide_rules() {
    assert!(check("Order 10 to 16, degree 8 to 12", wide_rule, [0, 0]) > 0);
}

#[test]
#[cfg_attr(debug_assertions, ignore = "wide sweep")]
fn no_wide_rule() {
    check("Noise, 100 to 250 terms", long_noise, [0, 0]);
}

#[test]
#[cfg_attr(debug_assertions, ignore = "wide sweep")]
fn residues_of_a_small_modulus() {
    assert!(check("Powers, small modulus not given", small_modulus, [0, 1]) > 0);
}

//! Long exact terms and moduli past 2^64, against plain big-number arithmetic.

use super::{CATALAN, answer, json_of, linrec};
use crate::common::judge::joined;
use linrec::exact::IBig;

/// F(n) and F(n + 1) modulo `m`, by doubling.
fn fibonacci(n: u64, m: &IBig) -> (IBig, IBig) {
    if n == 0 {
        return (0.into(), 1.into());
    }
    let (a, b) = fibonacci(n / 2, m);
    let (even, odd) = (&a * (&b * 2 + m - &a) % m, (&a * &a + &b * &b) % m);
    if n.is_multiple_of(2) { (even, odd) } else { (odd.clone(), (even + odd) % m) }
}

#[test]
fn long_terms_have_the_right_digits() {
    let k = crate::common::oracle::quick_or(200_000, 5_000_000);
    let prime = (IBig::ONE << 127) - 1;
    let printed = answer(&format!("nth {k} --count 3 --coeffs 1,1 0 1"));
    let residues = Vec::from_iter(printed.lines().map(|line| line.parse::<IBig>().unwrap() % &prime));
    assert_eq!(residues, [0, 1, 2].map(|i| fibonacci(k + i, &prime).0));
}

#[test]
fn a_given_or_exact_rule_runs_under_any_big_modulus() {
    let k = 10u64.pow(18);
    for m in [IBig::from(10).pow(20), (IBig::ONE << 64) + 1, (IBig::ONE << 521) - 1, IBig::from(10).pow(300)] {
        let (this, next) = fibonacci(k, &m);
        for rule in ["--coeffs 1,1 0 1", "0 1 1 2 3 5"] {
            assert_eq!(answer(&format!("nth {k} --count 2 --mod {m} {rule}")), format!("{this}\n{next}\n"));
            assert_eq!(answer(&format!("nth {} --sum --mod {m} {rule}", k - 2)), format!("{}\n", &this - 1));
            assert_eq!(answer(&format!("nth -2 --mod {m} {rule}")), format!("{}\n", &m - 1));
        }
        let factorial = (1..=200).map(IBig::from).product::<IBig>() % &m;
        assert_eq!(answer(&format!("nth 200 --mod {m} 1 1 2 6 24 120 720 5040 40320")), format!("{factorial}\n"));
        assert_eq!(
            answer(&format!("nth 10^30 --degree 2 --mod {m} 0 1 4")),
            format!("{}\n", IBig::from(10).pow(60) % &m)
        );
    }
}

#[test]
fn a_big_prime_takes_guesses() {
    let p: IBig = (IBig::ONE << 127) - 1;
    let mut terms = vec![IBig::from(3).pow(70), IBig::from(5).pow(50)];
    while terms.len() < 7 {
        terms.push(
            (IBig::from(11).pow(30) * &terms[terms.len() - 1] + IBig::from(7).pow(40) * &terms[terms.len() - 2]) % &p,
        );
    }
    for (known, status) in [(5, 1), (6, 0)] {
        let (got, out, _) = linrec(&format!("nth 6 --unconfirmed --mod {p}"), &joined(&terms[..known]));
        assert_eq!((got, out), (status, format!("{}\n", terms[6])));
    }
    assert_eq!(json_of(&format!("guess --mod {p} {}", joined(&terms[..5])))["likely"]["order"], 2);
    assert_eq!(answer(&format!("nth 15 --mod {p} {CATALAN}")), "9694845\n");
}

#[test]
fn what_a_big_modulus_cannot_do_is_named() {
    for (arguments, cause) in [
        ("guess --period --mod 10^20 1 2 4 8", "--period"),
        ("guess --emit cpp --mod 10^20 1 2 4 8", "--emit"),
        ("nth -1 --mod 10^20 --coeffs 2 1", "inverse"),
        ("nth 1e18 --mod 10^20 1 1 2 6 24 120 720 5040 40320", "limit"),
        ("nth 10^99999 --mod 10^10000 --coeffs 1,1,1 0 0 1", "limit"),
    ] {
        let (status, out, err) = linrec(arguments, "");
        assert!(status == 2 && out.is_empty() && err.contains(cause), "{arguments}: {err}");
    }
}

#[test]
fn exact_terms_continue_under_a_composite_modulus() {
    assert_eq!(answer("nth 40 --mod 123456789 1 1 2 4 8 16"), format!("{}\n", (1u64 << 39) % 123456789));
    assert_eq!(answer("nth 10 --mod 10 1 2 4 8 16"), "4\n");
    assert_eq!(linrec("nth 10 --mod 10 1 2 4 8", "").0, 1, "four digits may well be residues");
    assert!(answer("guess --period --mod 10 --coeffs 1,1 0 1").contains("period       60"));
}

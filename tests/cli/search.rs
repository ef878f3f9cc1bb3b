//! Likely rules, bad terms, known degrees, stepped indices and periods, as the command shows them.

use super::{CATALAN, answer, json_of, linrec};
use crate::common::judge::joined;
use crate::common::oracle::{quick_or, random};
use serde_json::{Value, json};

/// An index column that starts at 5 and goes up by 3.
fn stepped(terms: &str) -> String {
    terms.split(' ').zip((5..).step_by(3)).map(|(term, n)| format!("{n} {term}\n")).collect()
}

#[test]
fn a_likely_rule_leads_the_report_and_leaves_the_old_fields_alone() {
    let terms = "1 2 6 20 70 252 924";
    let (status, out, err) = linrec(&format!("guess {terms}"), "");
    assert!(status == 1 && err.contains("likely"));
    assert!(out.starts_with("n*a(n) = (4*n-2)*a(n-1)\n") && out.contains("a(7) = 3432"), "{out}");
    let guess = json_of(&format!("guess {terms}"));
    assert_eq!((&guess["kind"], &guess["order"], &guess["confirmed"]), (&json!("constant"), &json!(4), &json!(false)));
    assert_eq!(guess["likely"], json!({"kind": "polynomial", "order": 1, "polynomials": [["0", "1"], ["2", "-4"]]}));
    let (status, out, err) = linrec(&format!("nth 10 {terms}"), "");
    assert!(status == 1 && out.is_empty() && err.contains("The likely value is 184756,"), "{err}");
}

#[test]
fn no_fit_of_fractions_is_shown() {
    let (status, out, _) = linrec("guess 31 415 926 535 897 932", "");
    assert!(status == 1 && out.starts_with("no recurrence found\n") && !out.contains('/'), "{out}");
    let (status, _, err) = linrec("guess 0 0 1 0 0 3 0 0", "");
    assert!(status == 1 && err.contains("too small or alike to test it; give more terms, up to 6"), "{err}");
}

#[test]
fn polynomials_run_both_ways() {
    let fifth_powers = joined((0..10u64).map(|n| n.pow(5)));
    for (arguments, wanted) in [
        (format!("-3 --count 2 {fifth_powers}"), "-243 -32"),
        (format!("-3 --mod 1009 {fifth_powers}"), "766"),
        (format!("10^30 {fifth_powers}"), &format!("1{}", "0".repeat(150))),
        (format!("10 --sum {fifth_powers}"), "220825"),
        ("1000 --degree 2 4 9 20".into(), "3002004"),
        ("10^30 --degree 1 --mod 1e9+7 --offset 1 1 2".into(), "999657007"),
        ("2^64 --degree 1 --mod 2^64-59 --sum 0 1".into(), "1770"),
        ("7 --degree 3 --mod 2 0 0 0 1".into(), "1"),
        ("0 --count 20 --degree 1 0 1".into(), &joined(0..20)),
    ] {
        assert_eq!(joined(answer(&format!("nth {arguments}")).lines()), wanted, "{arguments}");
    }
    assert!(answer("guess --degree 3 4 9 20 37").starts_with("a(n) = 3*n^2 + 2*n + 4\n"));
    for (arguments, cause) in
        [("nth 9 --degree 1 1 2 4", "a(2) = 4 contradicts"), ("guess --degree 3 1 2 4", "4 terms")]
    {
        let (status, out, err) = linrec(arguments, "");
        assert!(status == 2 && out.is_empty() && err.contains(cause), "{err}");
    }
}

#[test]
fn bad_terms_are_named_by_their_indices() {
    let guess = json_of("guess --offset 1 1 1 2 3 5 8 13 21 35 55 89 144 233");
    assert_eq!(guess["suspects"], json!([{"index": 9, "given": "35", "expected": "34"}]));
    let powers = joined((0..21).map(|n| 3i32.wrapping_pow(n)));
    let (status, out, err) = linrec("nth 20 --unconfirmed", &powers);
    assert_eq!((status, out.as_str()), (1, "3486784401\n"));
    assert!(err.contains("overflow 32-bit integers from a(20) on"), "{err}");
}

#[test]
fn a_generator_is_shown_with_its_increment() {
    let terms = std::iter::successors(Some(12345u64), |x| Some((48271 * x + 777) % 73939133));
    let (status, out, _) = linrec("guess", &joined(terms.take(12)));
    assert!(status == 0 && out.contains("a(n) = 48271*a(n-1) + 777\n") && !out.contains("closed form"), "{out}");
}

#[test]
fn a_likely_modulus_gives_the_candidate() {
    let terms =
        Vec::from_iter(std::iter::successors(Some(4242u64), |x| Some((22695477 * x + 12345) % 86028121)).take(7));
    let (status, out, err) = linrec("nth 6 --unconfirmed", &joined(&terms[..6]));
    assert!(status == 1 && out.trim() == terms[6].to_string() && err.contains("86028121, which is likely"), "{err}");
    let guess = json_of(&format!("guess {}", joined(&terms[..6])));
    assert_eq!(
        (&guess["modulus"], &guess["confirmed"], &guess["likely"]["order"]),
        (&json!("86028121"), &json!(false), &json!(2))
    );
}

#[test]
#[ignore = "wide sweep"]
fn the_last_terms_of_a_long_input_choose_its_modulus() {
    let pairs = std::iter::successors(Some((0u64, 1)), |&(a, b)| Some((b, (a + b) % 998244353)));
    let mut terms = Vec::from_iter(pairs.map(|pair| pair.0).take(40_001));
    // The first term is not among those, and still counts: the sum is F(10^18 + 2) - 1 + 5.
    terms[0] = 5;
    assert_eq!(linrec("nth 1e18 --sum", &joined(&terms)).1, "356021909\n");
}

#[test]
fn indices_may_go_up_in_steps() {
    let pell = stepped("1 2 5 12 29 70 169");
    let catalan = stepped(CATALAN);
    for (arguments, input, wanted) in [
        ("nth 35 --count 2", &pell, "5741\n13860\n"),
        ("nth -1", &pell, "1\n"),
        ("nth 11 --sum", &pell, "8\n"),
        ("nth 26 --coeffs 2,1", &pell, "408\n"),
        ("nth 35", &catalan, "16796\n"),
        ("guess", &pell, "a(n) = 2*a(n-3) + a(n-6)\n  holds        for n >= 11\n"),
        ("guess", &catalan, "(n-2)*a(n) = (4*n-26)*a(n-3)\n"),
        ("guess --mod 998244353", &catalan, "(n-2)*a(n) = (4*n-26)*a(n-3)\n"),
    ] {
        let (status, out, _) = linrec(arguments, input);
        assert!(status == 0 && out.starts_with(wanted), "{arguments}: {out}");
    }
    for arguments in ["nth 36", "nth 4 --coeffs 2,1", "guess --emit python"] {
        let (status, out, err) = linrec(arguments, &pell);
        assert!(status == 2 && out.is_empty() && err.contains("step"), "{arguments}");
    }
    let guess: Value = serde_json::from_str(&linrec("guess --json", &stepped("1 2 4 8 17 32 64 128 256")).1).unwrap();
    assert_eq!((&guess["step"], &guess["suspects"][0]["index"]), (&json!(3), &json!(17)));
}

#[test]
fn a_composite_modulus_steps_back() {
    let lucas = std::iter::successors(Some((2, 1)), |&(a, b)| Some((b, (a + b) % 10))).map(|pair| pair.0);
    assert_eq!(answer(&format!("nth -2 --count 3 --mod 10 {}", joined(lucas.take(30)))), "3\n9\n2\n");
    assert_eq!(answer(&format!("nth -1 --mod 10 {}", "5 ".repeat(30))), "5\n");
}

#[test]
fn a_period_past_the_limit_is_refused() {
    let (status, out, err) = linrec("guess --period --degree 262144 --mod 2^64", &"1 ".repeat(262_145));
    assert!(status == 2 && out.is_empty() && err.contains("limit of order 262144"), "{err}");
}

#[test]
fn periods_and_formulas_are_reported() {
    let guess = json_of(&format!("guess --period --mod 1000 {}", joined((0..40).map(|n| (1u64 << n) % 1000))));
    assert_eq!((&guess["preperiod"], &guess["period"]), (&json!(3), &json!("100")));
    assert_eq!(json_of("guess 0 1 3 7 15 31")["closed_form"], json!(["2^n - 1"]));
    assert!(answer("guess 0 0 1 1 2 4 7 13 24 44").contains("growth       a(n) ~ 0.1828 * 1.8393^n"));
    for arguments in ["guess --period 1 2 4 8".to_string(), format!("guess --period --mod 1e9+7 {CATALAN}")] {
        let (status, out, err) = linrec(&arguments, "");
        assert!(status == 2 && out.is_empty() && err.contains("--period needs"), "{arguments}");
    }
}

/// a(n) = a(n-1) + n a(n-order), modulo 998244353.
fn lagged(order: usize, count: usize) -> String {
    let mut terms = random(order, 998244353, 1);
    for n in order..count {
        terms.push((terms[n - 1] + n as u64 * terms[n - order]) % 998244353);
    }
    joined(terms)
}

#[test]
fn a_limit_that_stops_the_search_is_named() {
    for (limits, order, count, advice) in [
        ("", 12, 110, None),
        ("--max-order 11 --max-degree 2", 12, 110, Some("order 11 and degree 2; raise --max-order or --max-degree")),
        ("--max-order 11 --max-degree 60", 12, 110, Some("order 11; raise --max-order to go on")),
        ("", 31, 110, Some("order 30 and degree 20")),
        ("--max-order 31", 31, 110, None),
        ("", 9, 5001, Some("order 8 and degree 6")),
        ("--max-order 9 --max-degree 1", 9, 5001, None),
    ] {
        let (status, _, err) = linrec(&format!("guess --json --mod 998244353 {limits}"), &lagged(order, count));
        assert_eq!(status, i32::from(advice.is_some()), "{limits}: {err}");
        assert!(err.contains(advice.unwrap_or("")), "{limits}: {err}");
    }
    assert!(!linrec("guess 31 415 926 535", "").2.contains("--max"), "so few terms reach no limit");
}

#[test]
fn residues_that_fit_exactly_by_chance_are_continued_as_residues() {
    let (status, out, err) = linrec("nth 16 --count 4 3 6 12 24 48 96 95 93 89 81 65 33 66 35 70 43", "");
    assert_eq!((status, out.as_str()), (0, "86\n75\n53\n9\n"));
    assert!(err.contains("a short rule modulo 97"), "{err}");
}

/// Each ends in values that some exact rule, or some rule modulo 2^32 or 2^64, would confirm.
#[test]
fn a_broken_brute_force_is_named_however_long_its_output() {
    type Step = fn(i64, i64, i64) -> i64;
    type Wrap = fn(i64) -> i128;
    let steps: [Step; 5] = [
        |_, a, b| a.wrapping_add(b),
        |_, _, b| b.wrapping_mul(2),
        |_, _, b| b.wrapping_mul(2).wrapping_add(1),
        |n, _, b| b.wrapping_mul(n),
        |_, a, b| b.wrapping_mul(6).wrapping_sub(a.wrapping_mul(8)),
    ];
    let wraps: [Wrap; 4] = [|x| (x as i32).into(), |x| (x as u32).into(), |x| x.into(), |x| (x as u64).into()];
    let moduli = ["", "--mod 1e9+7", "--mod 10^9", "--mod 2^61-1", "--mod 2^127-1"];
    let cases = steps.into_iter().flat_map(|step| wraps.map(|wrap| (step, wrap)));
    for ((step, wrap), modulus) in cases.flat_map(|case| moduli.map(|modulus| (case, modulus))).step_by(quick_or(13, 1))
    {
        let mut terms = vec![1, 3];
        (2..quick_or(150, 400)).for_each(|n| terms.push(step(n as i64, terms[n - 2], terms[n - 1])));
        let text = joined(terms.into_iter().map(wrap));
        let (status, out, err) = linrec(&format!("nth 500 {modulus}"), &text);
        assert!(status == 1 && out.is_empty() && err.contains("overflow"), "{modulus} {text}: {err}");
    }
    let powers = joined((0..50).map(|n| 3i32.wrapping_pow(n)));
    assert_eq!(linrec("nth 100 --mod 2^32", &powers).1, format!("{}\n", 3u32.wrapping_pow(100)));
}

#[test]
fn an_array_that_is_filled_in_part_is_named() {
    let residues = joined((0..30).scan(1u64, |x, _| Some(std::mem::replace(x, *x * 12345 % 998244353))));
    for (start, index) in [("1 2 5 12 29 70 169", 7), (CATALAN, 10), (&residues, 30)] {
        for (zeros, modulus) in [(3, ""), (200, ""), (200, "--mod 998244353")] {
            let (status, out, err) = linrec(&format!("nth 500 {modulus}"), &format!("{start} {}", "0 ".repeat(zeros)));
            assert!(
                status == 1 && out.is_empty() && err.contains(&format!("zero from a({index}) on")),
                "{start}: {err}"
            );
        }
    }
    assert_eq!(answer(&format!("nth 500 1 8 28 56 70 56 28 8 1 {}", "0 ".repeat(40))), "0\n");
}

#[test]
fn a_polynomial_may_follow_an_irregular_start() {
    let terms = |count: u64| format!("1 9 50 {}", joined((3..count).map(|n| 13 * n * n + 4 * n + 2)));
    assert_eq!(answer(&format!("nth 1000 {}", terms(11))), "13004002\n");
    let [enough, too_few] = [11, 10].map(|count| json_of(&format!("guess {}", terms(count))));
    assert_eq!([&enough["spare"], &enough["degree"], &too_few["confirmed"]], [&json!(5), &json!(2), &json!(false)]);
    assert_eq!(json_of("guess 1 8 27 64 125 216 343 512")["spare"], 4);
    // The ways to pay with coins 1, 4 and 5 run in a line for a while, as they did before.
    assert_eq!(json_of("guess 1 1 1 1 2 3 3 3 4 5 6 6 7 8 9 10 11 12 13 14")["confirmed"], false);
}

#[test]
fn terms_that_jump_to_one_value_are_named_and_those_that_settle_are_not() {
    for (c1, c2, count) in [(1, 1, 12), (2, 1, 15), (2, -1, 20), (3, 5, 18)] {
        let pairs = std::iter::successors(Some((2i64, 7)), |&(a, b)| Some((b, c1 * b + c2 * a)));
        let start = Vec::from_iter(pairs.take(count).map(|(a, _)| a));
        for (value, modulus) in [(-1, ""), (-1, "--mod 998244353"), (0x3f3f3f3f, ""), (i64::MAX, ""), (i64::MIN, "")] {
            let terms = joined([&start[..], &[value; 100]].concat());
            let (status, out, err) = linrec(&format!("nth 500 {modulus}"), &terms);
            assert!(status == 1 && out.is_empty() && err.contains(&format!("from a({count}) on")), "{terms}: {err}");
        }
        let last = start[count - 1];
        assert_eq!(linrec("nth 500", &joined([&start[..], &[last; 100]].concat())).1, format!("{last}\n"));
    }
    for start in ["0 0 0 0 0 0 0 0 0 0", "1 1 1 1 1 1 1 1 1 1", "3 1 4"] {
        assert_eq!(linrec("nth 500", &format!("{start} {}", "9 ".repeat(100))).1, "9\n");
    }
}

//! Large work is answered, or refused at once with its cause.

use super::{answer, linrec};
use crate::common::judge::joined;
use linrec::exact::IBig;

const P: u64 = 998244353;

fn noise(count: usize) -> Vec<u64> {
    Vec::from_iter(std::iter::successors(Some(3), |x| Some((x * x + 7) % P)).take(count))
}

/// `count` terms of a(n) = a(n-1) + n a(n-order).
fn lagged(order: usize, count: usize) -> Vec<u64> {
    let mut terms = noise(order);
    for n in order..count {
        terms.push((terms[n - 1] + n as u64 * terms[n - order]) % P);
    }
    terms
}

fn assert_refused(arguments: &str, input: &str, cause: &str) {
    let (status, out, err) = linrec(arguments, input);
    assert!(status == 2 && out.is_empty() && err.contains(cause), "{status} {err}");
}

#[test]
#[ignore = "wide sweep"]
fn costly_work_is_refused_with_a_way_out() {
    let ones = "1 ".repeat(5000);
    let coefficients = ones.trim().replace(' ', ",");
    for k in ["10^100000", "-10^100000", "10^100000 --sum"] {
        assert_refused(&format!("nth {k} --mod 2^61-1 --coeffs {coefficients}"), &ones, "digits of K");
    }
    assert_refused("nth 1e18 --mod 998244353 --max-order 60 --max-degree 1", &joined(lagged(60, 200)), "memory");
    assert_refused("nth 1e18 --mod 2^61-1", "1 1 2 6 24 120 720 5040 40320", "smaller K");
    let wild = joined((1..12_000u64).map(|n| n.wrapping_pow(n as u32 | 1).rotate_left(n as u32)));
    assert_refused("guess --mod 2^64", &wild, "limit");
    let large = joined((0..200).map(|n| format!("{}e{}", n * n % 97 + 1, n * n / 6)));
    assert_refused("guess --trace --max-order 0", &large, "--mod");
    assert_eq!(linrec("guess --trace --max-order 0", &joined(noise(200).iter().map(|x| x % 3))).0, 1);
}

#[test]
fn a_high_order_polynomial_recurrence_is_stepped() {
    let terms = lagged(30, 3002);
    let arguments = "nth 3000 --count 2 --mod 998244353 --max-order 30 --max-degree 1";
    assert_eq!(joined(linrec(arguments, &joined(&terms[..120])).1.lines()), joined(&terms[3000..]));
}

#[test]
#[ignore = "wide sweep"]
fn given_terms_need_no_rule() {
    let terms = noise(120);
    let (status, out, _) = linrec("nth 118 --count 2", &joined(&terms));
    assert_eq!((status, joined(out.lines())), (1, joined(&terms[118..])));
    assert_eq!(linrec("nth 119 --sum", &joined(&terms)).1.trim(), terms.iter().sum::<u64>().to_string());
}

#[test]
fn many_exact_terms_are_checked_modulo_primes() {
    // Terms of period 2000, whose sum over a period is zero.
    let mut terms = Vec::from_iter((0..16_000).map(|n| if n % 2000 == 0 { 1999 } else { -1 }));
    let arguments = format!("nth 14000 --coeffs {}", vec!["-1"; 1999].join(","));
    assert_eq!(linrec(&arguments, &joined(&terms)).1, "1999\n");
    terms[15_000] = 4;
    assert_refused(&arguments, &joined(&terms), "a(15000) = 4");
}

#[test]
#[ignore = "wide sweep"]
fn a_long_range_runs_on_across_its_blocks() {
    let count = (1 << 21) + 5;
    let out = answer(&format!("nth 1e18 --count {count} --mod 7 --coeffs 2,-1 0 1"));
    // The term is n, and 10^18 is 1 modulo 7.
    assert!(out.bytes().step_by(2).eq((1..=count).map(|n| b'0' + (n % 7) as u8)));
}

#[test]
fn exact_polynomials_reach_any_index() {
    // Degree 31 is the first that is interpolated for many values, and 33 values are one more than fix it.
    for (degree, count) in [(3, 16), (3, 17), (30, 40), (31, 32), (31, 33), (31, 40), (201, 1)] {
        for k in [IBig::from(255), IBig::from(256), IBig::from(10).pow(30), -IBig::from(10).pow(30)] {
            let powers = joined((0..count).map(|i| (&k + IBig::from(i)).pow(degree)));
            assert_eq!(joined(answer(&format!("nth {k} --count {count} n^{degree}")).lines()), powers);
            if k > IBig::ZERO {
                let sums = answer(&format!("nth {k} --count {count} --sum a(n)=n^{degree}-(n-1)^{degree}"));
                let first = IBig::from(-1).pow(degree);
                assert_eq!(joined(sums.lines().map(|sum| sum.parse::<IBig>().unwrap() + &first)), powers);
            }
        }
    }
}

#[test]
fn a_root_of_the_leading_factor_stops_only_if_it_is_true() {
    let apparent = "-15 -14 -26 -72 -264 -1200 -6480 -40320 -282240 -2177280 -18144000";
    assert_eq!(answer(&format!("nth 15 --count 3 {apparent}")), "0\n20922789888000\n711374856192000\n");
    let singular = joined((0..12).map(|n| format!("1/{}", 50 - n)));
    assert_refused("nth 0 --count 60", &singular, "vanishes at index n = 50");
    assert_refused("nth 70 --offset 5", &singular, "vanishes at index n = 55");
}

//! Evaluating and guessing constant recurrences.

use crate::{race, random, time};
use ac_library::{ModInt998244353 as Mint, ModInt1000000007, convolution};
use linrec::{Evaluator, ModInt64, Recurrence, Ring, berlekamp_massey, consecutive_terms, nth_term};
use std::hint::black_box;

const K: u64 = 10u64.pow(18);

/// Bostan-Mori as a contestant writes it on ac-library.
fn plain_bostan_mori(terms: &[Mint], coefficients: &[Mint], mut k: u64) -> Mint {
    let mut q: Vec<Mint> = [Mint::new(1)].into_iter().chain(coefficients.iter().map(|c| -c)).collect();
    let mut p = convolution(terms, &q)[..terms.len()].to_vec();
    while k > 0 {
        let mirrored: Vec<Mint> = q.iter().enumerate().map(|(i, &x)| if i % 2 == 0 { x } else { -x }).collect();
        p = convolution(&p, &mirrored).into_iter().skip(k as usize % 2).step_by(2).collect();
        q = convolution(&q, &mirrored).into_iter().step_by(2).collect();
        k /= 2;
    }
    p[0]
}

fn sizes<T: Ring>(modulus: &str) {
    for order in [2, 5, 12, 13, 28, 29, 64, 112, 113, 1000, 10_000, 65_000, 65_537, 100_000] {
        let (a, c) = (random::<T>(order, 1), random(order, 2));
        time(&format!("nth/{modulus}/{order}"), || nth_term(&a, &c, black_box(K)));
    }
    let (a, c) = (random::<T>(100_000, 1), random(100_000, 2));
    time(&format!("range/{modulus}/100000"), || consecutive_terms(&a, &c, K, 500_000));
    for count in [20, 200, 1000, 10_000, 200_000] {
        let terms = random::<T>(count, 3);
        time(&format!("guess/{modulus}/{count}"), || berlekamp_massey(&terms));
    }
    let long = consecutive_terms(&a[..10], &c[..10], 0, 1_000_000);
    time(&format!("guess/{modulus}/1000000 of order 10"), || berlekamp_massey(&long));
}

/// Each order that just outgrows a transform, against the order that is 1% smaller.
fn size_steps() {
    for order in [128, 1024, 65_536, 81_920, 98_304, 114_688] {
        let (a, c) = (random::<Mint>(order, 1), random(order, 2));
        let jump = |order: usize| _ = black_box(nth_term(&a, &c[..order], K));
        race(
            &format!("step/{}", order * 99 / 100),
            || jump(order * 99 / 100),
            &format!("order {order}"),
            || jump(order),
        );
    }
}

pub fn run() {
    for order in [2, 10, 100, 1000] {
        let (a, c) = (random(order, 1), random(order, 2));
        let direct = || nth_term(&a, &c, black_box(K));
        race(&format!("per-call/{order}"), direct, "ac-library", || plain_bostan_mori(&a, &c, black_box(K)));
        let (evaluator, k) = (Evaluator::new(&a, &c), 987_654_321_987_654_321);
        race(
            &format!("prepared/{order}"),
            || evaluator.nth(black_box(k)),
            "nth_term",
            || nth_term(&a, &c, black_box(k)),
        );
    }
    sizes::<Mint>("998244353");
    sizes::<ModInt1000000007>("1e9+7");
    ModInt64::set_modulus(10u128.pow(18) + 3);
    sizes::<ModInt64>("1e18+3");
    size_steps();
    let recurrence = Recurrence::<ModInt1000000007>::new(&random(2, 1), &random(2, 2)).expect("two terms suffice");
    let digits = "1234567890".repeat(100_000);
    time("huge-index/order 2, 10^6 digits", || recurrence.nth_big(&digits));
    let recurrence = Recurrence::<Mint>::new(&random(10_000, 1), &random(10_000, 2)).expect("the terms suffice");
    time("huge-index/order 10^4, 180 digits", || recurrence.nth_big(&digits[..180]));
}

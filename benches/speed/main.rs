//! `cargo bench [-- PREFIX...]`. Rivals run in turn, so that a noisy machine slows both alike.

mod evaluate;
#[path = "../../tests/common/judge.rs"]
mod judge;
mod others;
mod problems;
mod table;

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use std::hint::black_box;
use std::time::Instant;

fn random<T: From<u64>>(count: usize, seed: u64) -> Vec<T> {
    let mut rng = StdRng::seed_from_u64(seed);
    (0..count).map(|_| T::from(rng.random::<u64>())).collect()
}

/// Seconds a call, over at least 20 ms.
fn sample<R>(work: &mut impl FnMut() -> R) -> f64 {
    let (start, mut calls) = (Instant::now(), 0);
    while start.elapsed().as_millis() < 20 {
        let batch = calls / 2 + 1;
        (0..batch).for_each(|_| drop(black_box(work())));
        calls += batch;
    }
    start.elapsed().as_secs_f64() / f64::from(calls)
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn wanted(name: &str) -> bool {
    let prefixes: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    prefixes.is_empty() || prefixes.iter().any(|prefix| name.starts_with(prefix))
}

fn shown(seconds: f64) -> String {
    if seconds < 1e-3 { format!("{:9.2} us", seconds * 1e6) } else { format!("{:9.2} ms", seconds * 1e3) }
}

/// Prints the median time of `work`.
fn time<R>(name: &str, mut work: impl FnMut() -> R) {
    if wanted(name) {
        println!("{name:44}{}", shown(median((0..7).map(|_| sample(&mut work)).collect())));
    }
}

/// Prints the median time of `ours`, and its median speed-up over `theirs`, which must agree.
fn race<R: PartialEq>(name: &str, mut ours: impl FnMut() -> R, rival: &str, mut theirs: impl FnMut() -> R) {
    if wanted(name) {
        assert!(ours() == theirs(), "{name}: the answers differ");
        let (times, ratios) =
            (0..11).map(|_| (sample(&mut ours), sample(&mut theirs))).map(|(a, b)| (a, b / a)).unzip();
        println!("{name:44}{} {:7.1}x {rival}", shown(median(times)), median(ratios));
    }
}

fn main() {
    table::run();
    evaluate::run();
    others::run();
    problems::run();
}

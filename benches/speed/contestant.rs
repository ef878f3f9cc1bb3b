// Times one feature as a submission calls it. `table.rs` puts the imports of a paste or of the library above this.
//
// It reads the feature, the modulus, the order, the index, a count, the coefficients and the terms.
// It prints the seconds for one call, and the last value.

use std::hint::black_box;
use std::time::Instant;

fn time<T: Ring + std::fmt::Display>(words: &[&str], guess: fn(&[T]) -> Vec<T>) {
    let (feature, digits) = (words[0], words[3]);
    let order: usize = words[2].parse().unwrap();
    let count: usize = words[4].parse().unwrap();
    let k: u64 = digits.parse().unwrap_or(0);
    let values: Vec<T> = words[5..].iter().map(|word| T::from(word.parse::<u64>().unwrap())).collect();
    let (c, terms) = values.split_at(order);
    let first = &terms[..order];
    let work = || match feature {
        "guess" => nth_term(terms, &guess(black_box(terms)), k),
        "term" => nth_term(first, c, black_box(k)),
        "terms" => consecutive_terms(first, c, black_box(k), count).pop().unwrap(),
        "digits" => nth_term_decimal(first, c, black_box(digits)),
        "sum" => {
            let (sums, rule) = prefix_sums(first, c);
            nth_term(&sums, &rule, black_box(k))
        }
        "queries" => {
            let evaluator = Evaluator::new(first, c);
            let indices = (0..count as u64).rev().map(|i| k ^ (i.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 5));
            indices.fold(T::from(0), |_, index| black_box(evaluator.nth(index)))
        }
        _ => unreachable!(),
    };
    let start = Instant::now();
    let answer = work();
    let mut calls = 1;
    while start.elapsed().as_millis() < 20 {
        (0..calls).for_each(|_| drop(black_box(work())));
        calls *= 2;
    }
    println!("{} {answer}", start.elapsed().as_secs_f64() / f64::from(calls));
}

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let words: Vec<&str> = input.split_whitespace().collect();
    match words[1].parse().unwrap() {
        998244353 => time::<ModInt998244353>(&words, berlekamp_massey),
        1000000007 => time::<ModInt1000000007>(&words, berlekamp_massey),
        composite => {
            ModInt::set_modulus(composite);
            time::<ModInt>(&words, guess_under_composite)
        }
    }
}

include!("../../snippets/fast_recurrence.rs");

use fast_recurrence::{ModInt998244353 as Mint, berlekamp_massey};
use std::fmt::Write;

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = input.split_ascii_whitespace().map(|word| word.parse::<u64>().unwrap());
    let mut next = || numbers.next().unwrap();
    let terms: Vec<Mint> = (0..next()).map(|_| Mint::new(next())).collect();
    let coefficients = berlekamp_massey(&terms);
    let mut line = String::new();
    coefficients.iter().for_each(|c| write!(line, "{c} ").unwrap());
    println!("{}\n{}", coefficients.len(), line.trim_end());
}

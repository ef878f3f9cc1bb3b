include!("../../snippets/fast_recurrence.rs");

use fast_recurrence::{ModInt998244353 as Mint, berlekamp_massey, nth_term};

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = input.split_ascii_whitespace().map(|word| word.parse::<u64>().unwrap());
    let mut next = || numbers.next().unwrap();
    let (count, k) = (next(), next());
    let terms: Vec<Mint> = (0..count).map(|_| Mint::new(next())).collect();
    let coefficients = berlekamp_massey(&terms);
    println!("{}", Vec::from_iter(coefficients.iter().map(Mint::to_string)).join(" "));
    println!("{}", nth_term(&terms, &coefficients, k));
}

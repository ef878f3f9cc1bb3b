include!("../../snippets/fast_recurrence.rs");

use fast_recurrence::{ModInt998244353 as Mint, nth_term};

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = input.split_ascii_whitespace().map(|word| word.parse::<u64>().unwrap());
    let mut next = || numbers.next().unwrap();
    let (order, k) = (next(), next());
    let [terms, coefficients] = [(); 2].map(|_| Vec::from_iter((0..order).map(|_| Mint::new(next()))));
    println!("{}", nth_term(&terms, &coefficients, k));
}

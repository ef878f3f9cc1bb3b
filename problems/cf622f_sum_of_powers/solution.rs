include!("../../snippets/interpolation.rs");

use interpolation::{ModInt1000000007 as Mint, polynomial_sum, power_table};

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = input.split_ascii_whitespace().map(|word| word.parse::<u64>().unwrap());
    let n = numbers.next().unwrap();
    let k = numbers.next().unwrap();
    // The values of f(i) = (i + 1)^k start at entry 1 of the table.
    let powers: Vec<Mint> = power_table(k as usize + 2, k);
    println!("{}", polynomial_sum(&powers[1..], n).unwrap());
}

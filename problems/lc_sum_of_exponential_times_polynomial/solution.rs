include!("../../snippets/interpolation.rs");

use interpolation::{ModInt998244353 as Mint, exponential_sum, power_table};

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = input.split_ascii_whitespace().map(|word| word.parse::<u64>().unwrap());
    let r = Mint::new(numbers.next().unwrap());
    let d = numbers.next().unwrap();
    let n = numbers.next().unwrap();
    let powers: Vec<Mint> = power_table(d as usize + 1, d);
    println!("{}", exponential_sum(&powers, r, n).unwrap());
}

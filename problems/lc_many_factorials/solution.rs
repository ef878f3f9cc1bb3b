include!("../../snippets/p_recursive.rs");

use p_recursive::{ModInt998244353 as Mint, PolynomialRecurrence};

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let numbers = input.split_ascii_whitespace().map(|word| word.parse::<u64>().unwrap());
    let indices: Vec<u64> = numbers.skip(1).collect();
    // 1 a(n) + (0 - n) a(n-1) = 0.
    let polynomials = [vec![Mint::new(1)], vec![Mint::new(0), Mint::new(-1)]];
    let factorial = PolynomialRecurrence::new(&[Mint::new(1)], &polynomials).unwrap();
    let table = factorial.prepared(*indices.iter().max().unwrap(), indices.len()).unwrap();
    let answers: Vec<String> = indices.iter().map(|&n| table.nth(n).unwrap().to_string()).collect();
    println!("{}", answers.join("\n"));
}

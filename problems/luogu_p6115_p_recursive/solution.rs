include!("../../snippets/p_recursive.rs");

use p_recursive::{ModInt998244353 as Mint, PolynomialRecurrence};

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = input.split_ascii_whitespace().map(|word| word.parse::<u64>().unwrap());
    let mut next = || numbers.next().unwrap();
    let (n, order, degree) = (next(), next(), next());
    let mut list = |len: u64| Vec::from_iter((0..len).map(|_| Mint::new(next())));
    let terms = list(order);
    let polynomials: Vec<Vec<Mint>> = (0..=order).map(|_| list(degree + 1)).collect();
    println!("{}", PolynomialRecurrence::new(&terms, &polynomials).unwrap().nth(n).unwrap());
}

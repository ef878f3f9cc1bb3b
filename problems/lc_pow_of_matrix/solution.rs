include!("../../snippets/matrix.rs");

use matrix::{Matrix, ModInt998244353 as Mint};

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = input.split_ascii_whitespace().map(|word| word.parse::<u64>().unwrap());
    let mut next = || numbers.next().unwrap();
    let (size, exponent) = (next() as usize, next());
    let power = Matrix::from_fn(size, size, |_, _| Mint::new(next())).pow(exponent);
    for row in power.rows() {
        let words: Vec<String> = row.iter().map(Mint::to_string).collect();
        println!("{}", words.join(" "));
    }
}

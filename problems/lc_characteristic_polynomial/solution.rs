include!("../../snippets/matrix.rs");

use matrix::{Matrix, ModInt998244353 as Mint};

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = input.split_ascii_whitespace().map(|word| word.parse::<u64>().unwrap());
    let mut next = || numbers.next().unwrap();
    let size = next() as usize;
    let matrix = Matrix::from_fn(size, size, |_, _| Mint::new(next()));
    let words: Vec<String> = matrix.characteristic_polynomial().iter().map(Mint::to_string).collect();
    println!("{}", words.join(" "));
}

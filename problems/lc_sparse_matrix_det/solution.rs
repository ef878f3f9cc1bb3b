include!("../../snippets/black_box.rs");

use black_box::{BlackBox, ModInt998244353 as Mint};

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = input.split_ascii_whitespace().map(|word| word.parse::<u64>().unwrap());
    let mut next = || numbers.next().unwrap();
    let size = next() as usize;
    let entries = Vec::from_iter((0..next()).map(|_| (next() as usize, next() as usize, Mint::new(next()))));
    println!("{}", BlackBox::sparse(size, &entries).determinant().unwrap());
}

include!("../../snippets/reeds_sloane.rs");

use reeds_sloane::{ModInt, nth_term_decimal};

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let tokens: Vec<&str> = input.split_ascii_whitespace().collect();
    ModInt::set_modulus(tokens[5].parse().unwrap());
    let [x0, x1, a, b] = [0, 1, 2, 3].map(|i| ModInt::new(tokens[i].parse::<u64>().unwrap()));
    println!("{}", nth_term_decimal(&[x0, x1], &[a, b], tokens[4]));
}

include!("../../snippets/reeds_sloane.rs");

use reeds_sloane::{ModInt, berlekamp_massey, nth_term};

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = input.split_ascii_whitespace().map(|word| word.parse::<u64>().unwrap());
    let mut next = || numbers.next().unwrap();
    for _ in 0..next() {
        let order = next();
        ModInt::set_modulus(next() as u32);
        let terms: Vec<ModInt> = (0..2 * order).map(|_| ModInt::new(next())).collect();
        // The statement bounds the order, so 2d terms suffice. `guess_nth` would ask for a spare one.
        println!("{}", nth_term(&terms, &berlekamp_massey(&terms), 2 * order));
    }
}

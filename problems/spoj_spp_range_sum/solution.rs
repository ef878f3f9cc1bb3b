include!("../../snippets/reeds_sloane.rs");

use reeds_sloane::{ModInt, nth_term, prefix_sums};

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = input.split_ascii_whitespace().map(|word| word.parse::<u64>().unwrap());
    let mut next = || numbers.next().unwrap();
    for _ in 0..next() {
        let order = next();
        let lists = [(); 2].map(|_| Vec::from_iter((0..order).map(|_| next())));
        let (first, last) = (next(), next());
        ModInt::set_modulus(next() as u32);
        let [terms, coefficients] = lists.map(|list| Vec::from_iter(list.into_iter().map(ModInt::new)));
        let (sums, coefficients) = prefix_sums(&terms, &coefficients);
        let sum_of = |count: u64| if count == 0 { ModInt::new(0) } else { nth_term(&sums, &coefficients, count - 1) };
        println!("{}", sum_of(last) - sum_of(first - 1));
    }
}

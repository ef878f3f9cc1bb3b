include!("../../snippets/reeds_sloane.rs");

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = input.split_ascii_whitespace().map(|word| word.parse::<u64>().unwrap());
    let mut next = || numbers.next().unwrap();
    for _ in 0..next() {
        let (order, modulus) = (next(), next());
        let terms: Vec<u64> = (0..2 * order).map(|_| next()).collect();
        println!("{}", reeds_sloane::guess_nth_mod(&terms, 2 * order, modulus));
    }
}

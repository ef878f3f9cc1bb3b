include!("../../snippets/berlekamp_massey.rs");

use berlekamp_massey::{ModInt1000000007 as Mint, guess_nth};

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = input.split_ascii_whitespace().map(|word| word.parse::<u64>().unwrap());
    let mut next = || numbers.next().unwrap();
    let mut answers = String::new();
    for _ in 0..next() {
        let n = next();
        let [mut term, mut following, x, y] = [(); 4].map(|_| Mint::new(next()));
        let mut sums = vec![term * term];
        for i in 0..8 {
            (term, following) = (following, x * following + y * term);
            sums.push(sums[i] + term * term);
        }
        answers += &format!("{}\n", guess_nth(&sums, n - 1));
    }
    print!("{answers}");
}

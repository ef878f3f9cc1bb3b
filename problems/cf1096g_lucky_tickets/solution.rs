include!("../../snippets/p_recursive.rs");

use p_recursive::{ModInt998244353 as Mint, guess_nth};

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let numbers: Vec<usize> = input.split_whitespace().map(|word| word.parse().unwrap()).collect();
    let (n, digits) = (numbers[0], &numbers[2..]);
    if digits.len() == 1 {
        return println!("1");
    }

    // The halves of the current length, by their digit sum.
    let mut halves = vec![Mint::new(1)];
    let mut tickets = vec![];
    for _ in 0..400 {
        tickets.push(halves.iter().map(|&ways| ways * ways).sum::<Mint>());
        let mut longer = vec![Mint::new(0); halves.len() + 9];
        for (sum, &ways) in halves.iter().enumerate() {
            for digit in digits {
                longer[sum + digit] += ways;
            }
        }
        halves = longer;
    }
    println!("{}", guess_nth(&tickets, n as u64 / 2));
}

// linrec snippet fast_recurrence --compact

use fast_recurrence::{ModInt998244353 as Mint, berlekamp_massey, guess_nth};

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = input.split_ascii_whitespace().map(|word| word.parse::<u64>().unwrap());
    let mut next = || numbers.next().unwrap();

    // ways[n][parity]: the cuttings of 1..=n whose last block has that parity.
    let mut ways = vec![[Mint::new(1); 2]];
    for n in 1..=40 {
        let mut row = [Mint::new(0); 2];
        for cut in 0..n {
            let parity = (cut + 1..=n).sum::<usize>() % 2;
            row[parity] += ways[cut][1 - parity];
        }
        ways.push(row);
    }
    let mut f: Vec<Mint> = ways[1..].iter().map(|row| row[0] + row[1]).collect();
    let rule = berlekamp_massey(&f);
    while f.len() < 6030 {
        f.push(rule.iter().zip(f.iter().rev()).map(|(c, term)| c * term).sum());
    }

    for _ in 0..next() {
        let (n, k) = (next(), next() as usize);
        let mut terms = f[..2 * k + 30].to_vec();
        for _ in 0..k {
            (1..terms.len()).for_each(|i| terms[i] = terms[i] + terms[i - 1]);
        }
        println!("{}", guess_nth(&terms, n - 1));
    }
}

include!("../../snippets/berlekamp_massey.rs");

use berlekamp_massey::{Mod, guess_nth};

type Mint = Mod<10007>;

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut tokens = input.split_ascii_whitespace();
    let s = tokens.next().unwrap().as_bytes();
    let (n, total) = (s.len(), s.len() as u64 + tokens.next().unwrap().parse::<u64>().unwrap());

    // ways[l][r]: the outer pairs of letters so far that leave s[l..r] unmatched. Done is [0][0].
    let mut ways = vec![vec![Mint::new(0); n + 1]; n + 1];
    ways[0][n] = Mint::new(1);
    let mut terms = vec![];
    for _ in 0..640 {
        let one_left: Mint = (0..n).map(|l| ways[l][l + 1]).sum();
        terms.push(if total % 2 == 0 { ways[0][0] } else { ways[0][0] * 26 + one_left });
        let mut next = vec![vec![Mint::new(0); n + 1]; n + 1];
        let mut add = |l: usize, r: usize, count: Mint| if l < r { next[l][r] += count } else { next[0][0] += count };
        add(0, 0, ways[0][0] * 26);
        for l in 0..n {
            for r in l + 1..=n {
                if s[l] == s[r - 1] {
                    add(l + 1, r - 1, ways[l][r]);
                    add(l, r, ways[l][r] * 25);
                } else {
                    add(l + 1, r, ways[l][r]);
                    add(l, r - 1, ways[l][r]);
                    add(l, r, ways[l][r] * 24);
                }
            }
        }
        ways = next;
    }
    println!("{}", guess_nth(&terms, total / 2));
}

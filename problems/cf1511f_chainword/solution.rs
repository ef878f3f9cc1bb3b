include!("../../snippets/berlekamp_massey.rs");

use berlekamp_massey::{ModInt998244353 as Mint, guess_nth};
use std::collections::HashMap;

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut tokens = input.split_ascii_whitespace().skip(1);
    let length: u64 = tokens.next().unwrap().parse().unwrap();
    let words: Vec<&str> = tokens.collect();

    // From each proper prefix of a word: a letter, and the prefix that it may lead to.
    let mut moves: HashMap<&str, Vec<(u8, &str)>> = HashMap::new();
    for word in words {
        for (i, letter) in word.bytes().enumerate() {
            let step = (letter, if i + 1 < word.len() { &word[..=i] } else { "" });
            let known = moves.entry(&word[..i]).or_default();
            if !known.contains(&step) {
                known.push(step);
            }
        }
    }

    let (mut ways, mut terms) = (HashMap::from([(("", ""), Mint::new(1))]), vec![]);
    for _ in 0..340 {
        terms.push(ways.get(&("", "")).copied().unwrap_or_default());
        let mut next = HashMap::new();
        for ((top, bottom), count) in ways {
            for &(letter, new_top) in &moves[top] {
                for &(_, new_bottom) in moves[bottom].iter().filter(|step| step.0 == letter) {
                    *next.entry((new_top, new_bottom)).or_default() += count;
                }
            }
        }
        ways = next;
    }
    println!("{}", guess_nth(&terms, length));
}

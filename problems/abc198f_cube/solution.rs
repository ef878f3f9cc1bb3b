include!("../../snippets/ac_library/berlekamp_massey.rs");

use ac_library::ModInt998244353 as Mint;

/// The 24 rotations: how many there are of each kind, and its cycles of faces.
const ROTATIONS: [(u32, &[usize]); 5] =
    [(1, &[1; 6]), (6, &[1, 1, 4]), (3, &[1, 1, 2, 2]), (8, &[3, 3]), (6, &[2, 2, 2])];
const TERMS: usize = 60;

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let sum: u64 = input.trim().parse().unwrap();

    // Every face starts at 1, so term i is for S = i + 6.
    let mut terms = [Mint::new(0); TERMS];
    for (count, cycles) in ROTATIONS {
        let mut ways = [Mint::new(0); TERMS];
        ways[0] = Mint::new(count) / 24;
        for &cycle in cycles {
            (cycle..TERMS).for_each(|i| ways[i] = ways[i] + ways[i - cycle]);
        }
        (0..TERMS).for_each(|i| terms[i] += ways[i]);
    }
    println!("{}", berlekamp_massey::guess_nth(&terms, sum - 6));
}

include!("../../snippets/reeds_sloane.rs");

const ROWS: usize = 4;

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = input.split_ascii_whitespace().map(|word| word.parse::<u64>().unwrap());
    let mut next = || numbers.next().unwrap();

    // Bit i says whether the next cell of row i is covered already.
    let (mut ways, mut terms) = (vec![0u64; 1 << ROWS], vec![]);
    ways[0] = 1;
    for _ in 0..12 {
        terms.push(ways[0]);
        for row in 0..ROWS {
            let mut next = vec![0; 1 << ROWS];
            for (mask, count) in ways.into_iter().enumerate() {
                next[mask ^ 1 << row] += count;
                if row + 1 < ROWS && mask >> row & 3 == 0 {
                    next[mask | 2 << row] += count;
                }
            }
            ways = next;
        }
    }
    while let (columns @ 1.., modulus) = (next(), next()) {
        println!("{}", reeds_sloane::guess_nth_mod(&terms, columns, modulus));
    }
}

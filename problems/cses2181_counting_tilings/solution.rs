include!("../../snippets/notebook.rs");

const MODULUS: u64 = 1_000_000_007;

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = input.split_ascii_whitespace().map(|word| word.parse::<u64>().unwrap());
    let mut next = || numbers.next().unwrap();
    let (rows, columns) = (next(), next());

    // Bit i says whether the next cell of row i is covered already.
    let (mut ways, mut terms) = (vec![0u64; 1 << rows], vec![]);
    ways[0] = 1;
    for _ in 0..80 {
        terms.push(ways[0]);
        for row in 0..rows {
            let mut next = vec![0; 1 << rows];
            for (mask, count) in ways.into_iter().enumerate() {
                next[mask ^ 1 << row] += count;
                if row + 1 < rows && mask >> row & 3 == 0 {
                    next[mask | 2 << row] += count;
                }
            }
            ways = next.into_iter().map(|count| count % MODULUS).collect();
        }
    }
    println!("{}", notebook::guess_nth(&terms, columns, MODULUS));
}

use ac_library::ModInt998244353 as Mint;
use proconio::input;

fn main() {
    input! { height: usize, width: u64 }
    let states = 1 << height;
    // A set bit marks a row whose next cell is taken already.
    let mut ways = vec![Mint::new(0); states];
    ways[0] = Mint::new(1);
    let mut floors = vec![];
    for _ in 0..=2 * states {
        floors.push(ways[0]);
        for row in 0..height {
            let (cell, below) = (1 << row, 2 << row);
            let mut next = vec![Mint::new(0); states];
            for (taken, &count) in ways.iter().enumerate() {
                // The cell is taken, or else a mat reaches from it into the next column.
                next[taken ^ cell] += count;
                if taken & cell == 0 {
                    next[taken] += count;
                    if row + 1 < height && taken & below == 0 {
                        next[taken | below] += count;
                    }
                }
            }
            ways = next;
        }
    }
    println!("{}", linrec::guess_nth(&floors, width));
}

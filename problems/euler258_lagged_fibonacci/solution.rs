include!("../../snippets/fast_recurrence.rs");

use fast_recurrence::{Mod, nth_term};

type Mint = Mod<20092010>;

fn main() {
    let coefficients: Vec<Mint> = (1..=2000).map(|lag| Mint::new(lag >= 1999)).collect();
    println!("{}", nth_term(&[Mint::new(1); 2000], &coefficients, 10u64.pow(18)));
}

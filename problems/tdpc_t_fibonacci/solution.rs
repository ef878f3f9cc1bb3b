// linrec snippet berlekamp_massey --ac-library

use ac_library::ModInt1000000007 as Mint;
use proconio::{fastout, input};

#[fastout]
fn main() {
    input! { order: usize, position: u64 }
    let ones = vec![Mint::new(1); order];
    println!("{}", berlekamp_massey::nth_term(&ones, &ones, position - 1));
}

// linrec snippet reeds_sloane --ac-library

use ac_library::ModInt;
use proconio::input;
use reeds_sloane::{nth_term, prefix_sums};

fn main() {
    input! { ratio: u64, count: u64, modulus: u32 }
    ModInt::set_modulus(modulus);
    let (sums, coefficients) = prefix_sums(&[ModInt::new(1)], &[ModInt::new(ratio)]);
    println!("{}", nth_term(&sums, &coefficients, count - 1));
}

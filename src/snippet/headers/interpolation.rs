// Terms and sums of a polynomial f of degree d, from the values f(0), ..., f(d).
//   polynomial_term(&values, k) -> Result<T, Error>     f(k)
//   polynomial_sum(&values, n) -> Result<T, Error>      f(0) + ... + f(n-1)
//   exponential_sum(&values, r, n) -> Result<T, Error>  the sum of r^i f(i) over i < n
//   power_table(count, exponent) -> Vec<T>              i^exponent for each i < count
// Example:
//   use interpolation::{ModInt1000000007 as Mint, *};
//   let cubes: Vec<Mint> = power_table(4, 3);
//   assert_eq!(polynomial_sum(&cubes, 101), Ok(Mint::new(5050 * 5050)));
// Each takes O(d). The modulus is at most 2^31, and its prime factors must be above d + 1.
// exponential_sum panics if a composite modulus shares a factor with a 1 - r that is not zero.
#[derive(Debug, PartialEq)]
pub enum Error {
    SmallModulus { degree: usize },
}

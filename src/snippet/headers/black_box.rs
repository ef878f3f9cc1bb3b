// Linear algebra on an n by n matrix A that is known by its step from v to A v.
//   BlackBox::new(n, |v| ...) -> BlackBox<T>              from a linear step
//   BlackBox::sparse(n, &entries) -> BlackBox<T>          from (row, column, value) entries
//   matrix.power(&v, k) -> Vec<T>                         A^k v
//   matrix.powers(&v).nth(k) -> Vec<T>                    the same, prepared once for many k
//   matrix.determinant() -> Result<T, Error>              the determinant
//   matrix.solve(&b) -> Result<Vec<T>, Error>             an x with A x = b
//   matrix.minimal_polynomial() -> Result<Vec<T>, Error>  constant first
//   matrix.with_seed(seed) -> BlackBox<T>                 fixes the random choices
// Example:
//   use black_box::{ModInt998244353 as Mint, *};
//   let fibonacci = BlackBox::new(2, |v: &[Mint]| vec![v[1], v[0] + v[1]]);
//   assert_eq!(fibonacci.power(&[0, 1].map(Mint::new), 10), [55, 89].map(Mint::new));
//   assert_eq!(BlackBox::sparse(1, &[(0, 0, Mint::new(7))]).determinant(), Ok(Mint::new(7)));
// Each takes 2n or 3n steps and O(n^2) more; a power adds O(n^2 log k).
// The modulus is a prime below 2^31, and much larger than n^2 for a determinant above n = 2000.
pub use super::Powers;
use super::guess_modulo_prime as berlekamp_massey;

#[derive(Debug, PartialEq)]
pub enum Error {
    NoSolution,
    Inconclusive,
}

fn require_field<T: Ring>() -> Result<(), Error> {
    assert!(is_field::<T>(), "the modulus must be prime");
    Ok(())
}

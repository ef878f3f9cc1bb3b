//! Schoolbook polynomial arithmetic over any ring.

use crate::numbers::linear::add_scaled;
use crate::numbers::{Ring, zero};

/// `a * b` modulo the characteristic polynomial.
///
/// That is x^d - c1 x^(d-1) - ... - cd, for the recurrence's coefficients `c`. The result has `d`
/// coefficients, constant first. Takes O(d^2) time.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// let (x, fibonacci) = ([0, 1].map(Mint::new), [1, 1].map(Mint::new));
/// assert_eq!(linrec::mulmod_naive(&x, &x, &fibonacci), [1, 1].map(Mint::new));
/// ```
pub fn mulmod_naive<T: Ring>(a: &[T], b: &[T], c: &[T]) -> Vec<T> {
    let mut rest = vec![zero(); c.len().max(a.len() + b.len())];
    a.iter().enumerate().for_each(|(i, x)| add_scaled(&mut rest[i..], b, x));
    while rest.len() > c.len() {
        let top = rest.pop().unwrap();
        add_scaled(rest.iter_mut().rev(), c, &top);
    }
    rest
}

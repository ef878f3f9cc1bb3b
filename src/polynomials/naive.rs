//! Schoolbook polynomial arithmetic over any ring. Coefficients run constant first.

use crate::numbers::Ring;
use crate::numbers::linear::add_scaled;

pub(crate) fn multiply_naive<T: Ring>(a: &[T], b: &[T]) -> Vec<T> {
    let mut product = vec![T::from(0); (a.len() + b.len()).saturating_sub(1)];
    a.iter().enumerate().for_each(|(i, x)| add_scaled(&mut product[i..], b, x));
    product
}

/// `a * b` modulo x^d - c1 x^(d-1) - ... - cd.
///
/// The result has `d` coefficients, constant first. Takes O(d^2) time.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// let (x, fibonacci) = ([0, 1].map(Mint::new), [1, 1].map(Mint::new));
/// assert_eq!(linrec::mulmod_naive(&x, &x, &fibonacci), [1, 1].map(Mint::new));
/// ```
pub fn mulmod_naive<T: Ring>(a: &[T], b: &[T], coefficients: &[T]) -> Vec<T> {
    T::modulus(); // Refuses a modint that miscomputes; library only.
    let mut rest = multiply_naive(a, b);
    while rest.len() > coefficients.len() {
        let top = rest.pop().unwrap();
        add_scaled(rest.iter_mut().rev(), coefficients, &top);
    }
    rest.resize(coefficients.len(), T::from(0));
    rest
}

pub(crate) fn value_at<T: Ring>(polynomial: &[T], x: &T) -> T {
    polynomial.iter().rev().cloned().reduce(|sum, c| sum * x.clone() + c).unwrap_or(T::from(0))
}

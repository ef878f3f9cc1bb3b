//! Schoolbook division of polynomials over a field. Coefficients run constant first.

use crate::modint::{Ring, inverse, zero};
use crate::mulmod::linear::add_scaled;
use crate::mulmod::schoolbook::trimmed;

/// The quotient, and the remainder without leading zeros. The divisor's last entry is not zero.
pub(crate) fn divide<T: Ring>(dividend: &[T], divisor: &[T]) -> (Vec<T>, Vec<T>) {
    let (leading, lower) = divisor.split_last().expect("the divisor is not zero");
    let scale = inverse(leading);
    let mut remainder = dividend.to_vec();
    let mut quotient = vec![zero(); dividend.len().saturating_sub(lower.len())];
    for i in (0..quotient.len()).rev() {
        quotient[i] = remainder[i + lower.len()].clone() * scale.clone();
        add_scaled(&mut remainder[i..], lower, &-quotient[i].clone());
    }
    remainder.truncate(lower.len());
    (quotient, trimmed(remainder))
}

/// Divides by `factor`, which is not constant, as often as it goes. Returns how often that was.
pub(crate) fn divide_out<T: Ring>(polynomial: &mut Vec<T>, factor: &[T]) -> usize {
    let mut multiplicity = 0;
    loop {
        let (quotient, remainder) = divide(polynomial, factor);
        if !remainder.is_empty() {
            return multiplicity;
        }
        *polynomial = quotient;
        multiplicity += 1;
    }
}

/// A greatest common divisor, up to a constant factor.
pub(crate) fn polynomial_gcd<T: Ring>(a: &[T], b: &[T]) -> Vec<T> {
    let mut a = trimmed(a.to_vec());
    let mut b = trimmed(b.to_vec());
    while !b.is_empty() {
        let (_, remainder) = divide(&a, &b);
        a = std::mem::replace(&mut b, remainder);
    }
    a
}

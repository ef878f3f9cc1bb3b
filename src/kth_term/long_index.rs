//! Indices past 2^64, given in decimal.

use super::bostan_mori::halve_fraction;
use super::consecutive::terms_from_bits;
use super::decimal::{self, is_digits};
use super::first_terms::first_terms;
use super::near::advance;
use super::{HIGHEST, consecutive_terms, into_fraction};
use crate::modint::{Ring, has_residues};
use crate::mulmod::PolyModulus;
use crate::mulmod::compact::on_compact;
use crate::mulmod::schoolbook::denominator;
use crate::mulmod::tabled::TABLED;

/// The bits of a decimal number that is not zero, lowest first, in O(n^2) word operations.
fn bits_of(digits: &str) -> Vec<bool> {
    let mut limbs: Vec<u64> = vec![];
    for chunk in digits.as_bytes().chunks(19) {
        let base = 10u128.pow(chunk.len() as u32);
        let mut carry = chunk.iter().fold(0, |value, digit| 10 * value + u64::from(digit - b'0'));
        for limb in &mut limbs {
            let sum = u128::from(*limb) * base + u128::from(carry);
            *limb = sum as u64;
            carry = (sum >> 64) as u64;
        }
        if carry > 0 {
            limbs.push(carry);
        }
    }
    let len = 64 * limbs.len() - limbs[limbs.len() - 1].leading_zeros() as usize;
    (0..len).map(|i| limbs[i / 64] >> (i % 64) & 1 == 1).collect()
}

/// Whether halving the index beats powers of x, which need no conversion to binary.
fn is_worth_halving<T: Ring>(order: usize) -> bool {
    has_residues::<T>() && order > TABLED / 2 && order < HIGHEST
}

/// [`nth_term`](crate::nth_term) at an index of any length, given by its decimal digits.
///
/// # Panics
/// As `nth_term` does, or unless `digits` has only digits.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// let (terms, coefficients) = ([0, 1].map(Mint::new), [1, 1].map(Mint::new));
/// assert_eq!(linrec::nth_term_decimal(&terms, &coefficients, "1000000000000000000").val(), 23849548);
/// ```
pub fn nth_term_decimal<T: Ring>(terms: &[T], coefficients: &[T], digits: &str) -> T {
    let first = first_terms(terms, coefficients);
    if digits.parse::<u64>().is_ok() || !is_digits(digits) || !is_worth_halving::<T>(first.len()) {
        return decimal::nth_term_decimal(first, coefficients, digits);
    }
    let bits = bits_of(digits);
    let numerator = on_compact!(T, |first, coefficients| {
        let (mut p, mut q) = into_fraction(first, coefficients);
        halve_fraction(&mut p, &mut q, &bits);
        p
    });
    numerator[0].clone()
}

/// The `order` terms from a decimal index on.
pub(crate) fn terms_from<T: Ring>(first: &[T], coefficients: &[T], digits: &str) -> Vec<T> {
    if let Ok(k) = digits.parse() {
        return consecutive_terms(first, coefficients, k, first.len());
    }
    if !is_worth_halving::<T>(first.len()) {
        return advance(first, coefficients, &PolyModulus::new(coefficients).decimal_power(digits));
    }
    let bits = bits_of(digits);
    on_compact!(T, |first, coefficients| terms_from_bits(&first, &denominator(&coefficients), &bits, 0, first.len()))
}

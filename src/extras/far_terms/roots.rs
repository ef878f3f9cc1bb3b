//! A rule whose plain steps reach as far as a jump that passes the apparent roots of P0.

use crate::extras::algebra::division::{divide, polynomial_gcd};
use crate::extras::rule::{STAND_IN_PRIME, Term};
use crate::modint::{has_residues, inverse, is_field, modulus_of};
use crate::mulmod::schoolbook::trimmed;
use crate::{Error, ModInt64, PolynomialRecurrence, powmod};

/// No loop of single steps goes further: under a modulus, and in exact numbers.
const MODULAR_HORIZON: u64 = 1 << 31;
const EXACT_HORIZON: u64 = 1 << 24;

/// The factor of `f` at whose roots (x + shift)^k equals x^degree, for a degree of 0 or 1.
fn common_factor(f: &[ModInt64], shift: u64, k: u64, degree: usize) -> Vec<ModInt64> {
    let (leading, lower) = f.split_last().expect("the polynomial is not zero");
    let rule = Vec::from_iter(lower.iter().rev().map(|&c| -c * inverse(leading)));
    let mut difference = powmod(&[ModInt64::new(shift), ModInt64::new(1)], k, &rule);
    difference.resize(difference.len().max(2), ModInt64::new(0));
    difference[degree] -= ModInt64::new(1);
    polynomial_gcd(f, &difference)
}

/// The roots of a polynomial under the prime modulus, by Cantor and Zassenhaus.
fn roots(polynomial: &[ModInt64]) -> Vec<u64> {
    let p = modulus_of::<ModInt64>() as u64;
    let mut found = vec![];
    let mut unsplit = vec![(common_factor(polynomial, 0, p, 1), 0)];
    while let Some((f, shift)) = unsplit.pop() {
        match f[..] {
            [] | [_] => {}
            [constant, leading] => found.push((-constant * inverse(&leading)).val()),
            _ => {
                // About half the roots become squares when they are shifted.
                let squares = common_factor(&f, shift, p / 2, 0);
                unsplit.push((divide(&f, &squares).0, shift + 1));
                unsplit.push((squares, shift + 1));
            }
        }
    }
    found
}

/// Fails at the first root of P0 between the given terms and `end`.
fn check_roots<T: Term>(recurrence: &PolynomialRecurrence<T>, end: u64) -> Result<(), Error> {
    let p = if has_residues::<T>() { T::modulus() } else { STAND_IN_PRIME };
    let roots = ModInt64::under(p, || {
        let leading = trimmed(recurrence.polynomials[0].iter().map(T::image).collect::<Option<_>>()?);
        (!leading.is_empty()).then(|| roots(&leading))
    });
    let start = recurrence.terms.len() as u128;
    let next_index = |root: u64| start + (u128::from(root) + p - start % p) % p;
    match roots.ok_or(Error::NotInvertible)?.into_iter().map(next_index).min() {
        Some(index) if index < end.into() => Err(Error::Vanishes { index: index as u64 }),
        _ => Ok(()),
    }
}

/// The same sequence by a rule that has no apparent root after its given terms, and before its first true one.
pub(crate) fn without_apparent_roots<T: Term>(recurrence: &PolynomialRecurrence<T>) -> PolynomialRecurrence<T> {
    let mut end = if has_residues::<T>() { MODULAR_HORIZON } else { EXACT_HORIZON };
    while is_field::<T>() && recurrence.polynomials[0].len() > 1 {
        match recurrence.around_apparent_roots(|other| check_roots(other, end).map(|()| other.clone())) {
            Ok(smooth) => return smooth,
            Err(Error::Vanishes { index }) => end = index,
            Err(_) => break,
        }
    }
    recurrence.clone()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::extras::algebra::polynomial::value_at;

    #[test]
    fn every_root_is_found_in_tiny_fields() {
        for p in [2u64, 3, 5, 7] {
            ModInt64::set_modulus(p.into());
            for code in 1..p.pow(4) {
                let polynomial = trimmed(Vec::from_iter((0..4).map(|i| ModInt64::new(code / p.pow(i)))));
                let is_root = |&x: &u64| value_at(&polynomial, &ModInt64::new(x)).val() == 0;
                let mut found = roots(&polynomial);
                found.sort();
                assert_eq!(found, Vec::from_iter((0..p).filter(is_root)), "{polynomial:?} modulo {p}");
            }
        }
    }
}

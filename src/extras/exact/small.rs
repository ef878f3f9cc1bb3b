//! The small numbers that residues most likely stand for.

use super::rational::Rational;
use crate::modint::{Ring, remainders};

/// The integer nearest zero that has this residue.
pub(crate) fn signed<T: Ring>(x: &T) -> i128 {
    let value = i128::from(x.residue());
    let modulus = T::modulus() as i128;
    if 2 * value > modulus { value - modulus } else { value }
}

/// The fraction a/b with the least |a| b, if that is below `limit`.
fn fraction<T: Ring>(x: &T, limit: u128) -> Option<(i128, u64)> {
    let size = |&(a, b): &(u64, i128)| u128::from(a).saturating_mul(b.unsigned_abs());
    let usable = remainders(x.residue(), T::modulus())
        .filter(|&(a, b)| a != 0 && T::from(b.unsigned_abs() as u64).inverse().is_some());
    let (a, b) = usable.min_by_key(size).filter(|pair| size(pair) < limit)?;
    Some((i128::from(a) * b.signum(), b.unsigned_abs() as u64))
}

/// A fraction that is too small to be chance, unless an integer is shorter. That is negative only if
/// it is plainly near the modulus.
pub(crate) fn small_value<T: Ring>(x: &T) -> Rational {
    let fraction = fraction(x, T::modulus().isqrt()).map(|(a, b)| Rational::fraction(a, b));
    let is_near = signed(x).unsigned_abs() <= (T::modulus() / 100).max(1000);
    let integer = if is_near { Rational::from(signed(x)) } else { Rational::from(x.residue()) };
    fraction.filter(|fraction| fraction.to_string().len() <= integer.to_string().len()).unwrap_or(integer)
}

/// The multiple of the vector in coprime integers.
#[cfg(feature = "command")]
pub(crate) fn integer_multiple(vector: &[Rational]) -> Vec<Rational> {
    use dashu_int::ops::{Gcd, UnsignedAbs};
    let (_, integers) = super::rational::over_common_denominator(vector);
    let sizes = integers.iter().filter(|n| !n.is_zero()).map(|n| n.unsigned_abs());
    let shared = sizes.reduce(|shared, size| shared.gcd(size)).unwrap_or(1u8.into());
    integers.into_iter().map(|n| Rational::fraction(n, shared.clone())).collect()
}

/// A multiple of some residues in small integers if they have one, and otherwise the residues themselves.
#[cfg(feature = "command")]
pub(crate) fn small_multiple<T: Ring>(vector: &[T]) -> Vec<Rational> {
    let size = |v: &[T]| v.iter().map(|x| signed(x).abs()).max();
    let mut best = vector.to_vec();
    // Clearing the plainest denominator first makes the others plainer.
    let mut current = best.clone();
    for _ in 0..vector.len() {
        let fractions = current.iter().filter_map(|x| fraction(x, T::modulus())).filter(|&(_, b)| b > 1);
        let Some((_, b)) = fractions.min_by_key(|&(a, b)| a.unsigned_abs() * u128::from(b)) else { break };
        current = current.into_iter().map(|x| x * T::from(b)).collect();
        if size(&current) < size(&best) {
            best.clone_from(&current);
        }
    }
    best.iter().map(|x| signed(x).into()).collect()
}

//! From terms to a recurrence. `berlekamp_massey` chooses the method.
//!
//! `quadratic` is the algorithm itself, and `online` feeds it a term at a time. `runs`, `subquadratic` and `leaf` make
//! it fast modulo a prime, and `reeds_sloane` takes any modulus. `confirm` says whether to trust the result, by
//! what `telling` makes of the spare terms.

pub(crate) mod confirm;
pub(crate) mod leaf;
pub(crate) mod online;
pub(crate) mod quadratic;
pub(crate) mod reeds_sloane;
mod rows;
mod runs;
mod subquadratic;
pub(crate) mod telling;
mod wide_rows;

use crate::modint::compact::ModInt32;
use crate::modint::word_modulus::Modulus;
use crate::modint::{ModInt64, Ring, fits_word, has_residues, is_field};
use crate::mulmod::compact::{in_type, on_compact};
use quadratic::berlekamp_massey_quadratic;
use reeds_sloane::{join_prime_powers, modulo_prime_power};
use runs::shortest_recurrence;
use wide_rows::Montgomery;

/// The coefficients c1..cd of a shortest recurrence a(i) = c1 a(i-1) + ... + cd a(i-d) that fits
/// every term, by the fastest method for the modulus.
///
/// Trailing zeros mark an irregular start. The result fits even when the terms are too few to
/// determine it: [`Recurrence::guess`](crate::Recurrence::guess) tells the two cases apart.
///
/// Takes O(n log^2 n) time modulo a product of distinct primes, and otherwise O(n d).
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// let terms = [0, 1, 1, 3, 5, 11, 21].map(Mint::new);
/// assert_eq!(linrec::berlekamp_massey(&terms), [1, 2].map(Mint::new));
/// ```
pub fn berlekamp_massey<T: Ring>(terms: &[T]) -> Vec<T> {
    if !has_residues::<T>() {
        return berlekamp_massey_quadratic(terms);
    }
    if is_field::<T>() {
        return berlekamp_massey_fast(terms);
    }
    join_prime_powers(|p, e| {
        if e > 1 {
            return on_compact!(T, |terms| modulo_prime_power(&terms, p, e));
        }
        let coefficients = ModInt64::under(p.into(), || {
            berlekamp_massey_fast(&Vec::from_iter(terms.iter().map(|term| ModInt64::from(term.residue()))))
        });
        coefficients.into_iter().map(|c| T::from(c.val())).collect()
    })
}

/// The shortest c with a(i) = c1 a(i-1) + ... + cd a(i-d), in O(n log^2 n).
///
/// A low order costs close to linear time.
///
/// # Panics
/// Unless the modulus is prime.
pub fn berlekamp_massey_fast<T: Ring>(terms: &[T]) -> Vec<T> {
    assert!(has_residues::<T>() && is_field::<T>(), "the modulus must be prime; reeds_sloane takes any");
    if fits_word::<T>() {
        in_type::<T, ModInt32, 1>([terms], |[terms]| shortest_recurrence(terms, Modulus::new(T::modulus() as u32)))
    } else {
        in_type::<T, ModInt64, 1>([terms], |[terms]| shortest_recurrence(terms, Montgomery::new(T::modulus() as u64)))
    }
}

/// The fewest spare terms that confirm a guess.
#[cfg(feature = "exact")]
pub(crate) fn spare_needed<T: Ring>() -> isize {
    (2..).find(|&spare| telling::has_enough_spare::<T>(spare)).expect("powers of a prime grow")
}

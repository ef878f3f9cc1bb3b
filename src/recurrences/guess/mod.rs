//! From terms to a recurrence, one file a method.

pub(crate) mod approximate;
pub(crate) mod online;
pub(crate) mod quadratic;
pub(crate) mod reeds_sloane;
pub(crate) mod subquadratic;

use crate::numbers::modulus::{Modulus, from_words};
use crate::numbers::{Ring, fits_word, is_field, prime_powers};
use quadratic::berlekamp_massey_quadratic;
use reeds_sloane::{join_prime_powers, modulo_prime_power};
use subquadratic::{berlekamp_massey_fast, shortest_recurrence};

/// The coefficients c1..cd of a shortest recurrence a(i) = c1 a(i-1) + ... + cd a(i-d) that fits
/// every term, by the fastest method for the modulus.
///
/// Trailing zeros mark an irregular start. The result fits even when the terms are too few to
/// determine it: [`Recurrence::guess`](crate::Recurrence::guess) tells the two cases apart.
///
/// Takes O(n log^2 n) time modulo a product of distinct primes below 2^31, and otherwise O(n d).
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// let terms = [0, 1, 1, 3, 5, 11, 21].map(Mint::new);
/// assert_eq!(linrec::berlekamp_massey(&terms), [1, 2].map(Mint::new));
/// ```
pub fn berlekamp_massey<T: Ring>(terms: &[T]) -> Vec<T> {
    if is_field::<T>() {
        let method = if fits_word::<T>() { berlekamp_massey_fast } else { berlekamp_massey_quadratic };
        return method(terms);
    }
    join_prime_powers(|p, e| {
        if is_quadratic(p, e) {
            return modulo_prime_power(terms, p, e);
        }
        let words: Vec<u32> = terms.iter().map(|x| (x.residue() % p) as u32).collect();
        from_words(&shortest_recurrence(Modulus::new(p as u32), &words))
    })
}

/// Whether guessing modulo p^e takes the quadratic method.
pub(crate) fn is_quadratic(p: u64, e: u32) -> bool {
    e > 1 || p >= 1 << 31
}

/// The terms that tested a recurrence rather than shaped it.
pub(crate) fn spare(terms: usize, order: usize) -> isize {
    terms as isize - 2 * order as isize
}

/// The spare terms that confirm a guess: two, or enough that p^spare reaches 10^6 for the least
/// prime factor p of the modulus.
pub(crate) fn spare_needed<T: Ring>() -> isize {
    let least = prime_powers(T::modulus()).first().map_or(u64::MAX, |&(p, _)| p);
    (2..).find(|&spare| least.saturating_pow(spare as u32) >= 1_000_000).expect("powers of a prime grow")
}

//! How many residues a guess can afford.

use crate::Ring;
use crate::modint::prime_powers;

/// The terms that a quadratic method takes whatever their order. They shrink with the square root of its passes.
const QUADRATIC_TERMS: usize = 80_000;
/// The same for the fast method. They are shared among the primes of the modulus, and one above 2^31 counts several times.
const FAST_TERMS: usize = 25_000_000;
const WIDE_PRIME_SHARES: usize = 10;

/// A prime power p^e with e > 1 has only the quadratic method, which passes over the terms e times.
pub(crate) fn quadratic_passes<T: Ring>() -> u32 {
    prime_powers(T::modulus()).iter().map(|&(_, e)| e).filter(|&e| e > 1).sum()
}

/// The most residues that are guessed from whatever their order. Exact terms have no such limit.
pub(crate) fn guessable_terms<T: Ring>() -> usize {
    let shares: usize =
        prime_powers(T::modulus()).iter().map(|&(p, _)| if p >> 31 == 0 { 1 } else { WIDE_PRIME_SHARES }).sum();
    let fast = FAST_TERMS.checked_div(shares).unwrap_or(usize::MAX);
    QUADRATIC_TERMS.checked_div(quadratic_passes::<T>().isqrt() as usize).unwrap_or(fast)
}

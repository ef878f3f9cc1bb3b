//! Linear feedback shift registers: recurrences over GF(2), on packed bits.

mod period;
mod register;
mod subquadratic;
#[cfg(test)]
mod tests;

use crate::polynomials::binary::{bit, pack};
pub use register::Lfsr;
use register::shortest_quadratic;
use subquadratic::Massey;

/// The most bits for the quadratic method.
const QUADRATIC: usize = 1000;

impl Lfsr {
    /// A shortest register that yields these bits, in O(n^1.6) time. It is the only one if they
    /// number at least twice its length.
    pub fn shortest(bits: &[bool]) -> Self {
        if bits.len() > QUADRATIC {
            return Self::shortest_packed(&pack(bits.iter().copied()), bits.len());
        }
        let (connection, length) = shortest_quadratic(bits);
        Self { connection, seed: bits[..length].to_vec() }
    }

    /// The same for the first `count` bits of `words`, each read from its lowest bit up.
    ///
    /// Panics if the words hold fewer bits.
    pub fn shortest_packed(words: &[u64], count: usize) -> Self {
        assert!(count.div_ceil(64) <= words.len(), "the words hold fewer bits than the count");
        let (connection, state) = Massey::run(words, count);
        Self { connection, seed: (0..state.length).map(|i| bit(words, i)).collect() }
    }
}

/// The linear complexity of each prefix of `bits`, from the first bit to all of them.
///
/// ```
/// assert_eq!(linrec::complexity_profile(&[true, false, true, false, true, true]), [1, 1, 2, 2, 2, 4]);
/// ```
pub fn complexity_profile(bits: &[bool]) -> Vec<usize> {
    let (jumps, mut length) = (Massey::run(&pack(bits.iter().copied()), bits.len()).1.jumps, 0);
    let step = |n: usize| {
        length = if bit(&jumps, n) { n + 1 - length } else { length };
        length
    };
    (0..bits.len()).map(step).collect()
}

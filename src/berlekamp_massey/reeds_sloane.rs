//! The shortest recurrence under any modulus: Reeds and Sloane's method for each prime power,
//! joined by the Chinese remainder theorem.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::{Ring, has_residues, modulus_of, prime_powers, zero};
use crate::mulmod::linear::{add_scaled, dot_reversed, scaled};

/// The inverse modulo p^e: by Fermat modulo p, and then Newton's steps, which double the digits.
fn unit_inverse<T: Ring>(unit: &T, p: u64, e: u32) -> T {
    let newton = |x: T, _| x.clone() * (T::from(2) - x * unit.clone());
    (0..e.next_power_of_two().trailing_zeros()).fold(unit.clone().pow(p - 2), newton)
}

/// Takes the factors p out of numbers, without dividing.
struct PrimePower {
    p: u64,
    e: usize,
    /// The inverse of an odd p modulo 2^64. Multiplying by it divides the multiples of p, and so
    /// takes them, and no other number, to at most `largest_quotient`.
    inverse: u64,
    largest_quotient: u64,
}

impl PrimePower {
    fn new(p: u64, e: u32) -> Self {
        let inverse = (0..6).fold(1u64, |x, _| x.wrapping_mul(2u64.wrapping_sub(x.wrapping_mul(p))));
        Self { p, e: e as usize, inverse, largest_quotient: u64::MAX / p }
    }

    /// (v, unit) with x = p^v unit, unless x is a multiple of p^e.
    fn split(&self, mut x: u64) -> Option<(usize, u64)> {
        if self.p == 2 {
            let v = x.trailing_zeros() as usize;
            return (v < self.e).then(|| (v, x >> v));
        }
        for v in 0..self.e {
            let quotient = x.wrapping_mul(self.inverse);
            if quotient > self.largest_quotient {
                return Some((v, x));
            }
            x = quotient;
        }
        None
    }
}

/// A connection that once missed a term by p^v times a unit.
struct Failure<T> {
    v: usize,
    connection: Vec<T>,
    /// The terms then read, less the order. The longer the lead, the less order its use adds.
    lead: usize,
    unit_inverse: T,
}

impl<T> Failure<T> {
    /// Whether another failure is the better backup: by its lead, or else by its factors p.
    fn yields_to(&self, lead: usize, v: usize) -> bool {
        (lead, v) > (self.lead, self.v)
    }
}

/// A shortest recurrence modulo p^e, which must divide the modulus.
pub(crate) fn modulo_prime_power<T: Ring>(terms: &[T], p: u64, e: u32) -> Vec<T> {
    let prime_power = PrimePower::new(p, e);
    let powers: Vec<T> = (0..e).map(|j| T::from(p.pow(j))).collect();
    // connections[j] is a shortest one with constant term p^j.
    let mut connections: Vec<Vec<T>> = powers.iter().map(|power| vec![power.clone()]).collect();
    let first_failure =
        |v: usize| Failure { v, connection: vec![powers[v].clone()], lead: 0, unit_inverse: T::from(1) };
    let mut failures: Vec<Failure<T>> = (0..powers.len()).map(first_failure).collect();
    // Any failure with at most v factors p can cancel v of them. backups[v] picks the one with the longest lead.
    let mut backups: Vec<usize> = (0..powers.len()).collect();
    // The failures of the current term, and vectors whose memory can be used again.
    let mut fresh = vec![];
    let mut unused = vec![];
    for n in 1..=terms.len() {
        for connection in &mut connections {
            let discrepancy = dot_reversed(connection, &terms[..n]);
            if let Some((v, unit)) = prime_power.split(discrepancy.residue()) {
                let unit = T::from(unit);
                let backup = &failures[backups[v]];
                let lead = n + 1 - connection.len();
                if backup.yields_to(lead, v) {
                    let mut copy: Vec<T> = unused.pop().unwrap_or_default();
                    copy.clone_from(connection);
                    fresh.push((v, copy, unit.clone()));
                }
                let len = n + 1 - backup.lead;
                connection.resize(len.max(connection.len()), zero());
                let scale = -unit * backup.unit_inverse.clone() * powers[v - backup.v].clone();
                add_scaled(&mut connection[len - backup.connection.len()..], &backup.connection, &scale);
            }
        }
        for (v, mut connection, unit) in fresh.drain(..) {
            let lead = n + 1 - connection.len();
            if failures[backups[v]].yields_to(lead, v) {
                // The later backups are no worse than this one was, so the first to stay ends the run.
                for backup in backups[v..].iter_mut().take_while(|backup| failures[**backup].yields_to(lead, v)) {
                    *backup = v;
                }
                let failure = Failure { v, connection, lead, unit_inverse: unit_inverse(&unit, p, e) };
                connection = std::mem::replace(&mut failures[v], failure).connection;
            }
            unused.push(connection);
        }
    }
    scaled(&connections[0][1..], -T::from(1))
}

/// Joins the recurrences that `part(p, e)` finds modulo each prime power.
pub(crate) fn join_prime_powers<T: Ring>(part: impl Fn(u64, u32) -> Vec<T>) -> Vec<T> {
    let powers = prime_powers(modulus_of::<T>());
    let mut joined = vec![];
    for &(p, e) in &powers {
        let coefficients = part(p, e);
        joined.resize(coefficients.len().max(joined.len()), zero());
        let others = powers.iter().filter(|&&(q, _)| q != p).map(|&(q, f)| q.pow(f));
        let cofactor = T::from(others.product::<u64>());
        // This scale is 1 modulo p^e, and 0 modulo the others.
        add_scaled(&mut joined, &coefficients, &(unit_inverse(&cofactor, p, e) * cofactor));
    }
    joined
}

/// The shortest c with a(i) = c1 a(i-1) + ... + cd a(i-d), under any modulus.
///
/// Takes O(n d) time for each prime factor of the modulus, repeats included.
///
/// ```
/// use ac_library::ModInt;
///
/// ModInt::set_modulus(9);
/// assert_eq!(linrec::reeds_sloane(&[6, 3, 1, 5, 6].map(ModInt::new)).len(), 3);
/// ```
pub fn reeds_sloane<T: Ring>(terms: &[T]) -> Vec<T> {
    assert!(has_residues::<T>(), "the terms must be integers with a modulus");
    join_prime_powers(|p, e| modulo_prime_power(terms, p, e))
}

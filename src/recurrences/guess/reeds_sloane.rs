//! The shortest recurrence under any modulus: Reeds and Sloane's method for each prime power,
//! joined by the Chinese remainder theorem.

use crate::numbers::linear::{add_scaled, dot, scaled};
use crate::numbers::{Ring, prime_powers};

/// The number of units modulo p^e.
fn totient(p: u64, e: u32) -> u64 {
    p.pow(e - 1) * (p - 1)
}

/// A shortest recurrence modulo p^e, which must divide the modulus.
pub(crate) fn modulo_prime_power<T: Ring>(terms: &[T], p: u64, e: u32) -> Vec<T> {
    // connections[j] is a shortest one with constant term p^j.
    let mut connections: Vec<_> = (0..e).map(|j| vec![T::from(p.pow(j))]).collect();
    // backups[v] failed with discrepancy p^v. Its lead is the terms then read, less its order.
    let mut backups: Vec<_> = connections.iter().map(|c| (0, c.clone())).collect();
    for n in 1..=terms.len() {
        let mut failed = vec![];
        for connection in &mut connections {
            let mut unit = dot(connection, terms[..n].iter().rev()).residue();
            let mut v = 0;
            while v < e as usize && unit % p == 0 {
                (unit, v) = (unit / p, v + 1);
            }
            if v == e as usize {
                continue;
            }
            let (unit, lead) = (T::from(unit), n + 1 - connection.len());
            if lead > backups[v].0 {
                failed.push((v, lead, scaled(connection, unit.clone().pow(totient(p, e) - 1))));
            }
            // Any backup with no more factors p can cancel it. The longest lead adds least.
            let best = (0..=v).max_by_key(|&u| backups[u].0).unwrap();
            let (len, backup) = (n + 1 - backups[best].0, &backups[best].1);
            connection.resize(len.max(connection.len()), T::from(0));
            let scale = -unit * T::from(p.pow((v - best) as u32));
            add_scaled(&mut connection[len - backup.len()..], backup, &scale);
        }
        for (v, lead, backup) in failed {
            if lead > backups[v].0 {
                backups[v] = (lead, backup);
            }
        }
    }
    scaled(&connections[0][1..], -T::from(1))
}

/// Joins the recurrences that `part(p, e)` finds modulo each prime power.
pub(crate) fn join_prime_powers<T: Ring>(part: impl Fn(u64, u32) -> Vec<T>) -> Vec<T> {
    let (powers, mut joined) = (prime_powers(T::modulus()), vec![]);
    for &(p, e) in &powers {
        let others = powers.iter().filter(|other| other.0 != p).map(|&(q, f)| q.pow(f));
        let coefficients = part(p, e);
        joined.resize(coefficients.len().max(joined.len()), T::from(0));
        // By Euler's theorem this power is 1 modulo p^e, and 0 modulo the others.
        add_scaled(&mut joined, &coefficients, &T::from(others.product::<u64>()).pow(totient(p, e)));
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
    assert!(T::modulus() > 0, "the terms must be integers with a modulus"); // library only
    join_prime_powers(|p, e| modulo_prime_power(terms, p, e))
}

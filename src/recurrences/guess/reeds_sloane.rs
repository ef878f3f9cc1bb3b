//! The shortest recurrence under any modulus: Reeds and Sloane's method for each prime power,
//! joined by the Chinese remainder theorem.

use crate::numbers::lazy::{add_scaled, dot};
use crate::numbers::linear::scaled;
use crate::numbers::{Ring, prime_powers};

/// The inverse modulo p^e: by Fermat modulo p, and then Newton's steps, which double the digits.
fn unit_inverse<T: Ring>(unit: &T, p: u64, e: u32) -> T {
    let newton = |x: T, _| x.clone() * (T::from(2) + -x * unit.clone());
    (0..e.next_power_of_two().trailing_zeros()).fold(unit.clone().pow(p - 2), newton)
}

/// A shortest recurrence modulo p^e, which must divide the modulus.
pub(crate) fn modulo_prime_power<T: Ring>(terms: &[T], p: u64, e: u32) -> Vec<T> {
    let powers = Vec::from_iter((0..e).map(|j| p.pow(j)));
    // connections[j] is a shortest one with constant term p^j.
    let mut connections: Vec<_> = powers.iter().map(|&power| vec![T::from(power)]).collect();
    // backups[v] failed with discrepancy p^v times a unit. It has its lead, which is the terms then
    // read less its order, and that unit's inverse.
    let mut backups: Vec<_> = connections.iter().map(|c| (0, c.clone(), T::from(1))).collect();
    for n in 1..=terms.len() {
        let mut failed = vec![];
        for connection in &mut connections {
            let discrepancy = dot(connection, terms[..n].iter().rev()).residue();
            let v = match p {
                2 => discrepancy.trailing_zeros().min(e - 1) as usize,
                _ => powers.partition_point(|power| discrepancy % power == 0) - 1,
            };
            let unit = discrepancy / powers[v];
            if unit % p == 0 {
                continue;
            }
            let (unit, lead) = (T::from(unit), n + 1 - connection.len());
            if lead > backups[v].0 {
                failed.push((v, lead, connection.clone(), unit.clone()));
            }
            // Any backup with no more factors p can cancel it. The longest lead adds least.
            let best = (0..=v).max_by_key(|&u| backups[u].0).unwrap();
            let (lead, backup, inverse) = &backups[best];
            connection.resize(connection.len().max(n + 1 - lead), T::from(0));
            let scale = -unit * inverse.clone() * T::from(powers[v - best]);
            add_scaled(&mut connection[n + 1 - lead - backup.len()..], backup, &scale);
        }
        for (v, lead, backup, unit) in failed {
            if lead > backups[v].0 {
                backups[v] = (lead, backup, unit_inverse(&unit, p, e));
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
        // This scale is 1 modulo p^e, and 0 modulo the others.
        let cofactor = T::from(others.product::<u64>());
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
    assert!(T::modulus() > 0, "the terms must be integers with a modulus"); // library only
    join_prime_powers(|p, e| modulo_prime_power(terms, p, e))
}

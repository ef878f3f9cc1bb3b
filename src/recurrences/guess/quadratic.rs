//! Berlekamp-Massey as Massey gave it: one term at a time, over any field.

use crate::numbers::linear::{add_scaled, dot, scaled};
use crate::numbers::{Ring, inverse, zero};

/// Cancels the last term's discrepancy with `backup`, whose own was 1.
///
/// The connection is 1 - c1 x - ... - cd x^d, and the backup is the one from before the order last
/// grew. Both start as 1. Shifted to fail at this term, the backup disturbs no earlier one.
pub(crate) fn massey_step<T: Ring>(terms: &[T], connection: &mut Vec<T>, backup: &mut Vec<T>) -> T {
    let discrepancy = dot(connection, terms.iter().rev());
    if discrepancy != zero() {
        let (old, len) = (connection.clone(), terms.len() + 2 - connection.len());
        connection.resize(len.max(old.len()), zero());
        add_scaled(&mut connection[len - backup.len()..], backup, &-discrepancy.clone());
        if len > old.len() {
            *backup = scaled(&old, inverse(&discrepancy));
        }
    }
    discrepancy
}

/// The shortest c with a(i) = c1 a(i-1) + ... + cd a(i-d).
///
/// Takes O(n d) time over any field. Panics if it must divide by a value with no inverse, which
/// needs a composite modulus.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// let terms = [1, 8, 10, 26, 46].map(Mint::new);
/// assert_eq!(linrec::berlekamp_massey_quadratic(&terms), [1, 2].map(Mint::new));
/// ```
pub fn berlekamp_massey_quadratic<T: Ring>(terms: &[T]) -> Vec<T> {
    let [connection, backup] = &mut [0; 2].map(|_| vec![T::from(1)]);
    for n in 1..=terms.len() {
        massey_step(&terms[..n], connection, backup);
    }
    scaled(&connection[1..], -T::from(1))
}

//! Berlekamp-Massey as Massey gave it: one term at a time, over any field.

use crate::numbers::linear::{add_scaled, dot, scaled};
use crate::numbers::{Ring, inverse};

/// Fits `connection`, 1 - c1 x - ..., to the last term. `backup` is an older one with discrepancy 1.
///
/// Both start as 1. The backup is the connection from before the order last grew. Shifted to fail
/// at this term, it cancels the discrepancy and disturbs no earlier one. Returns the discrepancy.
pub(crate) fn massey_step<T: Ring>(terms: &[T], connection: &mut Vec<T>, backup: &mut Vec<T>) -> T {
    let discrepancy = dot(connection, terms.iter().rev());
    if discrepancy != T::from(0) {
        let len = terms.len() + 2 - connection.len();
        let grows = len > connection.len();
        let next = grows.then(|| scaled(connection, inverse(&discrepancy)));
        connection.resize(len.max(connection.len()), T::from(0));
        add_scaled(&mut connection[len - backup.len()..], backup, &-discrepancy.clone());
        if let Some(next) = next {
            *backup = next;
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
    let (mut connection, mut backup) = (vec![T::from(1)], vec![T::from(1)]);
    for n in 1..=terms.len() {
        massey_step(&terms[..n], &mut connection, &mut backup);
    }
    scaled(&connection[1..], -T::from(1))
}

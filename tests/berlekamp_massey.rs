//! From terms to a recurrence, through the public interface.

use crate::common::oracle::{every_sequence, fits, quick_or};
use crate::common::residues::{values, wide};
use linrec::*;

#[test]
#[should_panic(expected = "must be prime")]
fn berlekamp_massey_proper_names_a_composite_modulus() {
    ModInt64::set_modulus(10);
    berlekamp_massey_quadratic(&wide(&[2, 1, 3]));
}

#[test]
fn composite_guesses_are_shortest() {
    for (m, len) in [(4, 7), (6, 5), (8, 5), (9, 5), (12, 4), (16, 4)] {
        let len = len - quick_or(2, 0);
        ModInt64::set_modulus(m.into());
        for terms in every_sequence(len, m) {
            let [chosen, plain] = [berlekamp_massey, reeds_sloane].map(|method| values(&method(&wide(&terms))));
            assert!(fits(&terms, &chosen, m.into()) && fits(&terms, &plain, m.into()) && chosen.len() == plain.len());
            // A shorter recurrence, padded with zeros, would be one of these.
            let shorter = plain.len().checked_sub(1).map(|order| every_sequence(order, m));
            assert!(!shorter.into_iter().flatten().any(|c| fits(&terms, &c, m.into())), "{terms:?} mod {m}");
        }
    }
}

#[test]
fn confirmation_depends_on_the_least_prime_factor() {
    for (m, needed) in [(998244353, 2), (1009, 2), (997, 3), (7 * 1009, 8), (1 << 64, 20)] {
        ModInt64::set_modulus(m);
        let guess = |spare: usize| Recurrence::guess(&wide(&vec![1; 2 + spare]));
        assert_eq!(guess(needed).checked().unwrap().order(), 1);
        assert_eq!(guess(needed - 1).checked(), Err(Error::Unconfirmed { order: 1, spare: needed as isize - 1 }));
    }
}

//! The notebook against Gaussian elimination and plain stepping, on everything that a tiny field has.

use super::{ntt, ntt_ac_library, quadratic, quadratic_ac_library};
use crate::oracle::{coefficient, every_sequence, fits, least_order, pow, quick_or, random, stepped};
use ac_library::modint::{ModInt, ModInt998244353, ModIntBase};

const P: u64 = 998244353;

fn of<M: ModIntBase>(values: &[u64]) -> Vec<M> {
    values.iter().map(|&x| M::new(x)).collect()
}

/// One test does it all, since ac-library's run-time modulus is shared by every thread.
#[test]
fn every_tiny_sequence_and_recurrence() {
    for (p, longest) in quick_or([(2, 8), (3, 5), (5, 4)], [(2, 12), (3, 8), (5, 6)]) {
        ModInt::set_modulus(p as u32);
        for terms in (0..=longest).flat_map(|len| every_sequence(len, p)) {
            let c = quadratic::berlekamp_massey(&terms, p);
            assert!(fits(&terms, &c, p.into()) && c.len() == least_order(&terms, p.into()), "{terms:?} mod {p}");
            assert_eq!(quadratic_ac_library::berlekamp_massey::<ModInt>(&of(&terms)), of(&c));

            let (first, c) = terms.split_at(terms.len().div_ceil(2));
            let wanted = stepped(&first[..c.len()], c, 40, p.into());
            let first = &wanted[..first.len()];
            for k in [0, c.len(), 39] {
                assert_eq!(quadratic::nth_term(first, c, k as u64, p), wanted[k], "{first:?} {c:?} mod {p}");
                assert_eq!(quadratic_ac_library::nth_term::<ModInt>(&of(first), &of(c), k as u64), wanted[k].into());
            }
        }
    }
}

#[test]
fn the_largest_modulus_takes_unreduced_values() {
    let m = 4294967291;
    let terms = stepped(&random(9, m.into(), 1), &random(9, m.into(), 2), 100, m.into());
    let unreduced = Vec::from_iter(terms[..19].iter().map(|term| term + (m << 31)));
    assert_eq!(quadratic::guess_nth(&unreduced, 99, m), terms[99]);
    assert_eq!(quadratic::pow_mod(u64::MAX, u64::MAX, m), pow(u64::MAX % m, u64::MAX.into(), m.into()));
}

#[test]
fn a_product_takes_unreduced_values() {
    let m = 4294967291;
    let (large, reduced) = ([u64::MAX; 9], [u64::MAX % m; 9]);
    assert_eq!(quadratic::mulmod(&large, &large, &large, m), quadratic::mulmod(&reduced, &reduced, &reduced, m));
}

/// Coefficient i of x^k is term k of the sequence that starts with a lone 1 at i.
#[test]
fn powers_of_x_agree_with_stepping() {
    for d in 0..5 {
        let c = random(d, P.into(), 1);
        let from_unit = |i| stepped(&Vec::from_iter((0..d).map(|j| u64::from(i == j))), &c, 20, P.into());
        for k in 0..20 {
            let wanted = Vec::from_iter((0..d).map(|i| from_unit(i)[k]));
            assert_eq!(quadratic::power_of_x(k as u64, &c, P), wanted);
            assert_eq!(quadratic_ac_library::power_of_x::<ModInt998244353>(k as u64, &of(&c)), of(&wanted));
        }
    }
    assert_eq!(quadratic::power_of_x(0, &[1, 1], 1), [0, 0]);
}

#[test]
fn an_untested_or_composite_guess_is_refused() {
    let message = |call: fn() -> u64| *std::panic::catch_unwind(call).unwrap_err().downcast::<&str>().unwrap();
    assert!(message(|| quadratic::guess_nth(&[1, 1, 2, 4, 7], 9, P)).contains("more terms"));
    assert!(message(|| quadratic::guess_nth(&[0, 2, 2, 4, 6, 10], 9, 1000)).contains("reeds_sloane"));
    assert!(message(|| quadratic::nth_term(&[1], &[2], 9, 1 << 32)).contains("2^32"));
    let untested = || quadratic_ac_library::guess_nth::<ModInt998244353>(&of(&[1, 2]), 9).val().into();
    assert!(message(untested).contains("more terms"));
}

#[test]
fn a_term_that_breaks_the_recurrence_is_named() {
    const FROM_ONE: &[u64] = &[0, 1, 2, 3, 5];
    let calls: [fn(); 4] = [
        || _ = quadratic::nth_term(FROM_ONE, &[1, 1], 10, P),
        || _ = ntt::nth_term(FROM_ONE, &[1, 1], 10),
        || _ = quadratic_ac_library::nth_term::<ModInt998244353>(&of(FROM_ONE), &of(&[1, 1]), 10),
        || _ = ntt_ac_library::nth_term(&of(FROM_ONE), &of(&[1, 1]), 10),
    ];
    for call in calls {
        assert!(std::panic::catch_unwind(call).unwrap_err().downcast::<String>().unwrap().contains("term 2 breaks"));
    }
}

#[test]
fn the_transform_agrees_with_schoolbook_products() {
    for d in (0..=9).chain([31, 32, 33, 70]) {
        let [a, b, c] = [1, 2, 3].map(|seed| random(d, P.into(), seed));
        let product = Vec::from_iter((1..2 * d).map(|i| coefficient(&a, &b, i - 1, P.into())));
        assert_eq!(ntt::convolve(&a, &b), product);
        let remainder = quadratic::mulmod(&a, &b, &c, P);
        assert_eq!(ntt::PolyModulus::new(&c).mulmod(&a, &b), remainder);
        assert_eq!(ntt_ac_library::PolyModulus::new(&of(&c)).mulmod(&of(&a), &of(&b)), of(&remainder));
        for k in [0, 1, d as u64, quick_or(1 << 20, u64::MAX)] {
            let wanted = quadratic::nth_term(&a, &c, k, P);
            assert_eq!(ntt::nth_term(&a, &c, k), wanted, "order {d}, term {k}");
            assert_eq!(ntt_ac_library::nth_term(&of(&a), &of(&c), k), wanted.into());
        }
    }
}

//! The modints that the library accepts.

use ac_library::modint::{Barrett, DynamicModInt, Id};
use linrec::*;

#[test]
fn plain_integers_leave_the_callers_modulus_alone() {
    ModInt64::set_modulus(7);
    assert_eq!(guess_nth_mod(&[0usize, 1, 1, 2, 3, 5], 10u64.pow(18), 998244353), 23849548);
    assert_eq!(guess_nth_mod(&[1i64, -2, 4, -8], 5, 1000), 968);
    assert_eq!(guess_nth_mod(&[u64::MAX; 4], 9, u64::MAX - 58), 58);
    assert_eq!(ModInt64::modulus(), 7);
}

#[test]
#[should_panic(expected = "above 2^31")]
fn a_modint_that_miscomputes_is_refused() {
    #[derive(Clone, Copy, PartialEq, Eq)]
    enum TooWide {}
    impl Id for TooWide {
        fn companion_barrett() -> &'static Barrett {
            static BARRETT: Barrett = Barrett::new(4294967291);
            &BARRETT
        }
    }
    let one = [DynamicModInt::<TooWide>::new(1)];
    nth_term_naive(&one, &one, 5);
}

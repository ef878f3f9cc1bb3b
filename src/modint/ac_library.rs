//! ac-library's modints as a `Ring`. A bundle holds this file only if its solution names that crate.

use super::Ring;
use super::euclid::inverse_word;
use ::ac_library::modint::ModIntBase;

impl<M: ModIntBase> Ring for M {
    fn inverse(&self) -> Option<Self> {
        inverse_word(self.val(), <Self as Ring>::modulus() as u32).map(<Self as Ring>::raw)
    }

    #[inline]
    fn modulus() -> u128 {
        let modulus = <M as ModIntBase>::modulus();
        assert!(modulus <= 1 << 31, "ac-library miscomputes with a modulus above 2^31: use linrec::ModInt64");
        modulus.into()
    }

    #[inline]
    fn residue(&self) -> u64 {
        self.val().into()
    }

    #[inline]
    fn raw(residue: u32) -> Self {
        <M as ModIntBase>::raw(residue)
    }
}

//! The values that terms can take, behind the one trait in `ring`.
//!
//! ac-library's modints implement it, as do `modint64` and the four-byte `compact`.
//! The other files are arithmetic on plain residues.

mod ac_library;
pub(crate) mod compact;
mod euclid;
mod factors;
mod modint64;
mod primality;
mod ring;
pub(crate) mod wide_modulus;
pub(crate) mod word_modulus;

pub(crate) use factors::{gcd, prime_powers};
pub use modint64::ModInt64;
pub(crate) use primality::is_prime;
pub use ring::Ring;
pub(crate) use ring::{has_residues, inverse, modulus_of, zero};
#[cfg(feature = "exact")]
pub(crate) use wide_modulus::remainders;

/// The kinds of ring, by the methods that suit them.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    /// A modulus up to 2^31, whose residues fit the lanes of the vector kernels.
    Word,
    /// A modulus up to 2^64.
    Wide,
    /// A larger modulus, which has only the schoolbook methods.
    Big,
    /// Fractions, or any other field, with the same methods.
    Exact,
}

#[inline]
pub(crate) fn kind<T: Ring>() -> Kind {
    match T::modulus() {
        0 if T::HAS_BIG_MODULUS => Kind::Big,
        0 => Kind::Exact,
        modulus if modulus <= 1 << 31 => Kind::Word,
        _ => Kind::Wide,
    }
}

#[inline]
pub(crate) fn fits_word<T: Ring>() -> bool {
    kind::<T>() == Kind::Word
}

/// Whether the values are numbers that no modulus has reduced.
#[cfg(feature = "exact")]
pub(crate) fn is_exact<T: Ring>() -> bool {
    kind::<T>() == Kind::Exact
}

/// Whether every non-zero value has an inverse.
pub(crate) fn is_field<T: Ring>() -> bool {
    if has_residues::<T>() { primality::is_prime_modulus(T::modulus()) } else { T::has_all_inverses() }
}

//! The values that terms can take, behind one trait.

pub(crate) mod compact;
mod euclid;
mod factors;
pub(crate) mod linear;
mod modint64;
mod primality;
mod ring;
mod shoup;
mod vectors;
pub(crate) mod wide_modulus;
pub(crate) mod word_modulus;

pub(crate) use factors::{gcd, prime_powers};
pub use modint64::ModInt64;
pub(crate) use primality::is_prime;
pub use ring::Ring;
pub(crate) use ring::{inverse, modulus_of, zero};
#[cfg(feature = "exact")]
pub(crate) use wide_modulus::remainders;

use crate::Error;
use std::cell::Cell;

/// Whether the residues fit the lanes of the vector kernels.
pub(crate) fn fits_word<T: Ring>() -> bool {
    (1..=1 << 31).contains(&modulus_of::<T>())
}

pub(crate) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether every non-zero value has an inverse. Each thread remembers the last prime that it met.
pub(crate) fn is_field<T: Ring>() -> bool {
    thread_local!(static KNOWN_PRIME: Cell<u128> = const { Cell::new(2) });
    let modulus = T::modulus();
    if modulus == 0 || modulus == KNOWN_PRIME.get() {
        return true;
    }
    if is_prime(modulus) {
        KNOWN_PRIME.set(modulus);
        return true;
    }
    false
}

pub(crate) fn require_field<T: Ring>() -> Result<(), Error> {
    if is_field::<T>() { Ok(()) } else { Err(Error::NotPrime) }
}

//! The test for a prime modulus. A paste panics instead.

use crate::Error;
use crate::modint::{Ring, is_field};

pub(super) fn require_field<T: Ring>() -> Result<(), Error> {
    if is_field::<T>() { Ok(()) } else { Err(Error::NotPrime) }
}

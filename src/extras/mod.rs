//! What is built on the core. A reader can skip any of these, and each says at its top what it is for.
//!
//! `algebra`, `factoring` and `rule` only serve the others.

pub(crate) mod algebra;
#[cfg(feature = "exact")]
pub(crate) mod big_modulus;
pub(crate) mod black_box;
#[cfg(feature = "exact")]
pub(crate) mod closed_form;
pub mod codes;
pub(crate) mod combine;
#[cfg(feature = "command")]
pub(crate) mod definition;
#[cfg(feature = "exact")]
pub(crate) mod exact;
pub(crate) mod factoring;
#[cfg(feature = "command")]
pub(crate) mod far_terms;
pub(crate) mod floating;
pub mod interpolation;
pub(crate) mod lfsr;
pub(crate) mod matrix;
pub(crate) mod p_recursive;
pub mod period;
#[cfg(feature = "exact")]
pub(crate) mod rule;
#[cfg(feature = "exact")]
pub mod search;
pub mod toeplitz;

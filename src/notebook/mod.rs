//! The design in its plainest form, as a team's printed notebook would have it. Start here.
//!
//! Each file stands alone and is pasted whole. The library runs none of them: they are a second
//! implementation on purpose, which its tests use as the oracle for the fast paths.

pub(crate) mod ntt;
mod ntt_ac_library;
pub(crate) mod quadratic;
mod quadratic_ac_library;
mod tests;

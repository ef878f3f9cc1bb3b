//! Makes the pastes from the files of `src/`.
//!
//! - `catalog` lists the snippets and the files that they draw on, and `paste` joins those.
//! - `headers/` has what a snippet says about itself, and the names that it exports.
//! - `stand_ins/` has plain versions of the files that only the library can use.
//! - `copy` drops what a paste has no use for, `prune` the items that it cannot reach, and `room` what does not fit.
//!
//! Headers and stand-ins make sense only inside a paste, so the tests compile and lint them there.

mod catalog;
mod copy;
mod paste;
mod prune;
mod room;

pub(crate) use catalog::{AC_LIBRARY, SNIPPETS, STD, Snippet};
pub(crate) use paste::paste;

//! Makes the pastes and the bundles from the files of `src/`.
//!
//! - `catalog` lists the snippets and the files that they draw on, and `paste` joins those.
//! - `headers/` has what a snippet says about itself, and the names that it exports.
//! - `stand_ins/` has plain versions of the files that only the library can use.
//! - `bundle` puts a paste, or the `library` as one module, below a solution.
//! - `copy` drops what a paste has no use for, `prune` the items that it cannot reach, and `room` what does not fit.
//!
//! Headers and stand-ins make sense only inside a paste, so the tests compile and lint them there.

mod bundle;
mod catalog;
mod copy;
mod library;
mod paste;
mod prune;
mod room;

pub(crate) use bundle::{bundle, read_source};
pub(crate) use catalog::{AC_LIBRARY, SNIPPETS, STD, Snippet, named, unknown_name};
pub(crate) use paste::paste;
pub(crate) use room::is_tight;

//! The committed snippets as modules, so that `cargo clippy --test linted` lints every pasted line.

#![allow(clippy::clone_on_copy, clippy::assign_op_pattern, reason = "the same lines serve the library's big numbers")]
#![allow(
    clippy::type_complexity,
    clippy::undocumented_unsafe_blocks,
    reason = "a paste drops `expect`, and may drop comments"
)]
#![allow(clippy::extra_unused_type_parameters, reason = "a stand-in has the signature of what it stands for")]

macro_rules! modules {
    ($folder:literal) => {
        modules!($folder: notebook notebook_ntt berlekamp_massey fast_recurrence reeds_sloane);
        modules!($folder: evaluator matrix black_box p_recursive interpolation lfsr);
    };
    ($folder:literal: $($name:ident)*) => {
        $(include!(concat!("../../", $folder, "/", stringify!($name), ".rs"));)*
    };
}

#[clippy::msrv = "1.63"]
mod plain {
    modules!("snippets");
}

#[clippy::msrv = "1.63"]
mod on_ac_library {
    modules!("snippets/ac_library");
}

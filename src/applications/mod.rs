//! What recurrences are good for besides sequences: matrices, shift registers and codes.

pub(crate) mod black_box;
pub mod codes;
pub(crate) mod lfsr;
pub mod toeplitz;

//! Each extra against plain computation.

mod black_box;
mod codes;
#[cfg(feature = "exact")]
mod exact;
mod floating;
mod interpolation;
mod matrix;
mod p_recursive;
mod period;
#[cfg(feature = "exact")]
mod search;
mod toeplitz;

//! New recurrences from old ones: sums, products, prefix sums and added polynomials.

mod operations;
pub(crate) mod sums;

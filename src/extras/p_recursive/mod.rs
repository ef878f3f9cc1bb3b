//! Recurrences whose coefficients are polynomials in the index.

mod apparent;
mod differences;
pub(crate) mod guess;
mod jump;
pub(crate) mod reach;
mod recurrence;
mod samples;
mod sums;

pub use recurrence::PolynomialRecurrence;

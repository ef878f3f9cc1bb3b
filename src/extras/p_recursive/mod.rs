//! Recurrences whose coefficients are polynomials in the index.

mod apparent;
mod differences;
pub(crate) mod guess;
mod jump;
mod reach;
mod recurrence;
mod samples;
#[cfg(feature = "command")]
mod stepping;
mod sums;

pub use recurrence::PolynomialRecurrence;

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

pub use recurrence::PolynomialRecurrence;

//! Recurrences whose coefficients are polynomials in the index.
//!
//! `guess` finds one among those that `solve` offers, `recurrence` steps it, and `reach` chooses between steps and the square-root `jump`.
//! `checkpoints` serves many indices. `apparent` and `true_roots` get past the roots of P0.

mod apparent;
mod checkpoints;
mod differences;
pub(crate) mod guess;
mod jump;
pub(crate) mod reach;
mod recurrence;
mod samples;
pub(crate) mod solve;
mod sums;
mod true_roots;

pub use checkpoints::Checkpoints;
pub use recurrence::PolynomialRecurrence;

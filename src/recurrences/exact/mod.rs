//! Exact answers over the rationals. Needs the `exact` feature, which is on by default.
//!
//! The rest of the crate accepts [`Rational`] too, but computes with the fractions as they come.
//! These functions work modulo primes where they can, and refuse a result that is too large.
//!
//! ```
//! use linrec::exact::{self, Rational};
//!
//! let fibonacci = exact::guess(&[0, 1, 1, 2, 3, 5].map(Rational::from))?.checked()?;
//! assert_eq!(exact::range(&fibonacci, 100, 1)?[0].to_string(), "354224848179261915075");
//! # Ok::<(), linrec::Error>(())
//! ```

pub(crate) mod check;
mod closed_form;
pub(crate) mod cost;
mod evaluate;
#[cfg(feature = "command")]
pub(crate) mod formula;
mod guess;
mod jump;
mod lift;
mod polynomial;
pub(crate) mod small;
mod window;

pub use crate::numbers::rational::Rational;
pub use closed_form::closed_form;
pub use dashu_int::{IBig, UBig};
#[cfg(feature = "command")]
pub(crate) use evaluate::for_each_in_range;
pub use evaluate::range;
pub use guess::{guess, guess_polynomial};
#[cfg(feature = "command")]
pub(crate) use polynomial::gather_polynomial_range;
pub use polynomial::polynomial_range;

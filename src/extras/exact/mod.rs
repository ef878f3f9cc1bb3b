//! Exact numbers: guessing modulo primes, and far terms within limits on their size.

pub(crate) mod check;
pub(crate) mod cost;
mod evaluate;
mod guess;
mod jump;
mod lift;
mod polynomial;
pub(crate) mod rational;
pub(crate) mod small;
mod window;

pub use dashu_int::{IBig, UBig};
#[cfg(feature = "command")]
pub(crate) use evaluate::for_each_in_range;
pub use evaluate::range;
pub use guess::{guess, guess_polynomial};
#[cfg(feature = "command")]
pub(crate) use polynomial::gather_polynomial_range;
pub use polynomial::polynomial_range;
pub use rational::Rational;

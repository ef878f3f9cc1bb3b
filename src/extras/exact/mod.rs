//! Exact numbers. `guess` works modulo primes and lifts the result; `evaluate` chooses between a `jump` and
//! stepping a `window`, within the limits that `cost` sets; `long` multiplies and prints.

pub(crate) mod check;
pub(crate) mod cost;
pub(crate) mod evaluate;
mod guess;
mod jump;
mod lift;
mod long;
mod polynomial;
pub(crate) mod rational;
pub(crate) mod small;
mod window;

pub use dashu_int::{IBig, UBig};
pub use evaluate::range;
#[cfg(feature = "command")]
pub(crate) use evaluate::{STEPPED_ORDERS, terms};
pub(crate) use guess::solved_polynomial;
pub use guess::{guess, guess_polynomial};
pub use polynomial::polynomial_range;
#[cfg(feature = "command")]
pub(crate) use polynomial::polynomial_terms;
pub use rational::Rational;

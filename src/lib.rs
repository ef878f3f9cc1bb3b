//! Linear recurrences for competitive programming: first terms in, term 10^18 out.
//!
//! ```
//! use ac_library::ModInt998244353 as Mint;
//!
//! let terms = [0, 1, 1, 3, 5, 11, 21].map(Mint::new);
//! let c = linrec::berlekamp_massey(&terms);
//! assert_eq!(c, [1, 2].map(Mint::new));
//! let k = 10u64.pow(18);
//! assert_eq!(linrec::nth_term(&terms, &c, k), linrec::guess_nth(&terms, k));
//! ```
//!
//! A recurrence of order d is a(i) = c1 a(i-1) + ... + cd a(i-d) for every i >= d. Coefficients
//! run c1 first, and polynomials constant first. [`berlekamp_massey`], [`nth_term`] and
//! [`try_guess_nth`] pick the fastest method, and [`Recurrence`] carries the richer operations.
//!
//! A broken precondition panics with a message that names it. What depends on the data returns an
//! [`Error`].

// Here rather than in Cargo.toml, where it would stop the examples from being compiled together.
#![deny(unsafe_code)]

mod berlekamp_massey;
#[cfg(feature = "command")]
mod cli;
mod error;
mod extras;
mod kth_term;
mod modint;
mod mulmod;
#[cfg(test)]
mod notebook;
#[cfg(feature = "command")]
mod read;
mod recurrence;
#[cfg(feature = "command")]
mod snippet;

pub use berlekamp_massey::online::Guesser;
pub use berlekamp_massey::quadratic::berlekamp_massey_quadratic;
pub use berlekamp_massey::reeds_sloane::reeds_sloane;
pub use berlekamp_massey::{berlekamp_massey, berlekamp_massey_fast};
#[cfg(feature = "command")]
#[doc(hidden)]
pub use cli::run_command;
pub use error::Error;
pub use extras::black_box::{BlackBox, Powers};
pub use extras::combine::sums::prefix_sums;
pub use extras::floating::guess_f64;
pub use extras::lfsr::{Lfsr, complexity_profile};
pub use extras::matrix::Matrix;
pub use extras::p_recursive::{Checkpoints, PolynomialRecurrence};
#[cfg(feature = "exact")]
pub use extras::search;
pub use extras::{codes, toeplitz};
pub use extras::{interpolation, period};
pub use kth_term::evaluator::Evaluator;
pub use kth_term::fiduccia::{nth_term_fiduccia, nth_term_naive};
pub use kth_term::fraction::series;
pub use kth_term::long_index::nth_term_decimal;
pub use kth_term::{bostan_mori, consecutive_terms, nth_term, nth_term_bostan_mori};
pub use modint::{ModInt64, Ring};
pub use mulmod::PolyModulus;
pub use mulmod::convolve::convolve;
pub use mulmod::naive::mulmod_naive;
pub use mulmod::poly_modulus::mulmod;
pub use mulmod::powers::{power_of_x, powmod};
pub use recurrence::value::{Guess, Recurrence};
pub use recurrence::{guess_nth, guess_nth_mod, try_guess_nth, try_guess_nth_mod};

/// Exact answers over the rationals. Needs the `exact` feature, which is on by default.
///
/// The rest of the crate accepts [`Rational`](exact::Rational) too, but computes with the fractions as they
/// come. These functions work modulo primes where they can, and refuse a result that is too large.
///
/// ```
/// use linrec::exact::{self, Rational};
///
/// let fibonacci = exact::guess(&[0, 1, 1, 2, 3, 5].map(Rational::from))?.checked()?;
/// assert_eq!(exact::range(&fibonacci, 100, 1)?[0].to_string(), "354224848179261915075");
/// # Ok::<(), linrec::Error>(())
/// ```
#[cfg(feature = "exact")]
pub mod exact {
    pub use crate::extras::big_modulus::BigModInt;
    pub use crate::extras::closed_form::rational_roots::closed_form;
    pub use crate::extras::exact::{IBig, Rational, UBig, guess, guess_polynomial, polynomial_range, range};
}

#[cfg(doctest)]
#[doc = include_str!("../docs/library.md")]
struct Manual;

#[cfg(test)]
#[path = "../tests/common/oracle.rs"]
mod oracle;
#[cfg(test)]
#[path = "../tests/common/residues.rs"]
mod residues;

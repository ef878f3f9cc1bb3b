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

mod applications;
#[cfg(feature = "command")]
mod command;
mod error;
mod numbers;
#[cfg(feature = "command")]
mod paste;
mod polynomials;
mod recurrences;

pub use applications::black_box::{BlackBox, Powers};
pub use applications::lfsr::{Lfsr, complexity_profile};
pub use applications::{codes, toeplitz};
#[cfg(feature = "command")]
#[doc(hidden)]
pub use command::run_command;
pub use error::Error;
pub use numbers::{ModInt64, Ring};
pub use polynomials::mulmod::mulmod_naive;
pub use polynomials::{PolyModulus, convolve};
pub use recurrences::evaluate::power::{nth_term_fiduccia, nth_term_naive};
pub use recurrences::evaluate::prepared::Evaluator;
pub use recurrences::evaluate::{bostan_mori, consecutive_terms, nth_term, nth_term_bostan_mori};
pub use recurrences::guess::approximate::guess_f64;
pub use recurrences::guess::online::Guesser;
pub use recurrences::guess::quadratic::berlekamp_massey_quadratic;
pub use recurrences::guess::reeds_sloane::reeds_sloane;
pub use recurrences::guess::{berlekamp_massey, berlekamp_massey_fast};
pub use recurrences::polynomial::PolynomialRecurrence;
pub use recurrences::recurrence::{Guess, Recurrence};
#[cfg(feature = "exact")]
pub use recurrences::{exact, search};
pub use recurrences::{guess_nth, guess_nth_mod, interpolation, period, try_guess_nth};

/// The manual's Rust examples, which `cargo test` runs.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;
    #[doc = include_str!("../docs/library.md")]
    struct Library;
    #[doc = include_str!("../docs/registers-and-codes.md")]
    struct Codes;
    #[cfg(feature = "exact")]
    #[doc = include_str!("../docs/formulas.md")]
    struct Formulas;
}

#[cfg(test)]
#[path = "../tests/common/oracle.rs"]
mod oracle;
#[cfg(test)]
#[path = "../tests/common/residues.rs"]
mod residues;

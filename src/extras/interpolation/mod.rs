//! Terms and sums of a polynomial that is given by its first values, in linear time.
//!
//! A polynomial of degree d obeys a recurrence of order d + 1, but its d + 1 values lead to any
//! other far sooner than a guess does.
//!
//! ```
//! use ac_library::ModInt1000000007 as Mint;
//! use linrec::interpolation::{exponential_sum, polynomial_sum, polynomial_term, power_table};
//!
//! let cubes: Vec<Mint> = power_table(4, 3); // 0, 1, 8, 27
//! assert_eq!(polynomial_term(&cubes, 100)?.val(), 1_000_000);
//! assert_eq!(polynomial_sum(&cubes, 101)?.val(), 5050 * 5050);
//! assert_eq!(exponential_sum(&cubes, Mint::new(2), 5)?.val(), 2 + 4 * 8 + 8 * 27 + 16 * 64);
//! # Ok::<(), linrec::Error>(())
//! ```

pub(crate) mod lagrange;

pub use lagrange::{exponential_sum, polynomial_sum, polynomial_term, power_table};

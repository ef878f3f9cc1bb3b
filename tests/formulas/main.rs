//! Interpolation, periods, Toeplitz systems and emitted exact code, against plain computation.

#[path = "../common/judge.rs"]
mod judge;
#[path = "../common/oracle.rs"]
mod oracle;
#[path = "../common/residues.rs"]
mod residues;

#[cfg(feature = "command")]
mod emitted;
mod interpolation;
mod period;
mod toeplitz;

use linrec::ModInt64;

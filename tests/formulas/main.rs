//! Interpolation, periods, Toeplitz systems and closed forms, against plain computation.

#[path = "../common/oracle.rs"]
mod oracle;
#[path = "../common/residues.rs"]
mod residues;

mod interpolation;
mod period;
mod toeplitz;

use linrec::ModInt64;

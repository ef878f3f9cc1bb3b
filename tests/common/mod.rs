//! What the tests share.

#[cfg(feature = "command")]
pub mod judge;
pub mod oracle;
pub mod residues;

use linrec::ModInt64;

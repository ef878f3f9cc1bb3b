//! What the tests share.

pub mod judge;
pub mod oracle;
pub mod residues;

use linrec::ModInt64;

//! Reed-Solomon and binary BCH codes, decoded by Berlekamp-Massey.
//!
//! Words run highest power first: data, then parity. Past its capacity a decoder either returns
//! [`CodeError::TooManyErrors`] and leaves the word untouched, or finds another true codeword within
//! its radius. That second case cannot be told from success.

mod bch;
mod galois;
mod reed_solomon;

pub use bch::Bch;
pub use galois::{Galois, GaloisField};
pub use reed_solomon::ReedSolomon;
use std::fmt;

/// Why a code cannot be built, or a word cannot be encoded or decoded.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CodeError {
    /// This field polynomial is not primitive, or its degree is not from 1 to 16.
    NotPrimitive(u32),
    /// The code would have no parity, or no room for data.
    BadParity,
    /// This root step shares a factor with 2^m - 1.
    BadRootStep(usize),
    /// The data or word has the first length, which is outside the range.
    BadLength(usize, std::ops::RangeInclusive<usize>),
    /// The symbol at this position is outside the field.
    BadSymbol(usize),
    /// This erased position is repeated, or outside the word.
    BadErasure(usize),
    /// No codeword is within the decoding radius.
    TooManyErrors,
}

impl fmt::Display for CodeError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::NotPrimitive(bits) => write!(f, "{bits:#x} is not a primitive polynomial of degree 1 to 16"),
            Self::BadParity => f.write_str("a code needs some parity, and room in the field for some data"),
            Self::BadRootStep(step) => write!(f, "the root step {step} shares a factor with the number of units"),
            Self::BadLength(len, range) => write!(f, "the length is {len}, and must be in {range:?}"),
            Self::BadSymbol(at) => write!(f, "the symbol at position {at} is outside the field"),
            Self::BadErasure(at) => write!(f, "the erasure at position {at} is repeated or outside the word"),
            Self::TooManyErrors => f.write_str("there are too many errors to correct"),
        }
    }
}

impl std::error::Error for CodeError {}

fn check_length(len: usize, range: std::ops::RangeInclusive<usize>) -> Result<(), CodeError> {
    if range.contains(&len) { Ok(()) } else { Err(CodeError::BadLength(len, range)) }
}

/// The product of 1 + r x over the roots. Read backwards, that is the product of x + r.
fn with_roots<'a>(roots: impl Iterator<Item = Galois<'a>>) -> Vec<Galois<'a>> {
    let mut product = vec![Galois::from(1)];
    for root in roots {
        product.push(Galois::from(0));
        for i in (1..product.len()).rev() {
            product[i] = product[i] + root * product[i - 1];
        }
    }
    product
}

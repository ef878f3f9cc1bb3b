//! Reed-Solomon and binary BCH codes, decoded by Berlekamp-Massey.
//!
//! Words run highest power first: data, then parity. Past its capacity a decoder either returns
//! [`CodeError::TooManyErrors`] and leaves the word untouched, or finds another true codeword within
//! its radius. That second case cannot be told from success, so keep a checksum where it matters.
//!
//! This is "HELLO WORLD" as a version 1-M QR code, from Thonky's QR tutorial: 16 data bytes and 10 of parity.
//! A smudge hides four bytes, and three more are misread without our knowing.
//!
//! ```
//! use linrec::codes::ReedSolomon;
//!
//! let qr = ReedSolomon::new(0x11d, 10, 0).unwrap();
//! let sent = qr.encode(&[32, 91, 11, 120, 209, 114, 220, 77, 67, 64, 236, 17, 236, 17, 236, 17]).unwrap();
//! assert_eq!(sent[16..], [196, 35, 39, 119, 235, 215, 231, 226, 93, 23]);
//!
//! let mut scanned = sent.clone();
//! scanned[4..8].fill(0);
//! [0, 13, 22].iter().for_each(|&i| scanned[i] ^= 0x55);
//! assert_eq!(qr.decode(&mut scanned, &[4, 5, 6, 7]), Ok(7));
//! assert_eq!(scanned, sent);
//! ```
//!
//! | Standard | Code |
//! |---|---|
//! | QR | `ReedSolomon::new(0x11d, parity, 0)` |
//! | Data Matrix | `ReedSolomon::new(0x12d, parity, 1)` |
//! | Aztec | `ReedSolomon::new(field, parity, 1)`, with field `0x13`, `0x43`, `0x12d`, `0x409` or `0x1069` |
//! | Compact disc, (32,28) and (28,24) | `ReedSolomon::new(0x11d, 4, 0)`, with the changes below |
//! | CCSDS (255,223), conventional basis | `ReedSolomon::with_root_step(0x187, 32, 112, 11)` |
//! | QR format word, BCH(15,5) | `Bch::new(0x13, 3)`, with the mask below |
//! | POCSAG, BCH(31,21) | `Bch::new(0x25, 2)` |
//!
//! A QR symbol stores its format word XORed with 0x5412. Apply that mask after encoding, and before decoding.
//!
//! A compact disc stores all eight parity bytes of a frame inverted, so XOR them with 0xff before decoding. The
//! (32,28) code has its parity at the end, as `encode` puts it. The (28,24) code has its parity in the middle,
//! at positions 12 to 15: `decode` takes such a word as it is, and to encode one, decode it with those four
//! positions erased. The interleaving between the two codes is left to you. Annex C of ECMA-130 gives these facts.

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

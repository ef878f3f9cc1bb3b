//! What can go wrong because of the data. A broken precondition panics instead.

use std::fmt::{self, Debug, Display};

/// Why there is no answer. Printed or unwrapped, it says so in words.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// A recurrence needs as many first terms as its order.
    TooFewTerms {
        /// The order of the recurrence.
        order: usize,
    },
    /// A given term does not follow from the ones before it.
    Contradiction {
        /// The position of that term.
        index: usize,
    },
    /// Too few terms tested the shortest constant recurrence.
    Unconfirmed {
        /// The order of the shortest fit.
        order: usize,
        /// The number of terms, less twice the order.
        spare: isize,
    },
    /// The terms follow a rule that never ends, and then are all zero, as after an overflow or in an array that was
    /// only filled in part.
    Unfilled {
        /// The position of the first of those zeros.
        index: usize,
    },
    /// The search found no recurrence that the terms confirm.
    NoRecurrence,
    /// The work needs the inverse of a value that has none.
    NotInvertible,
    /// The method needs a field, and the modulus is not prime.
    NotPrime,
    /// Text does not spell the kind of number that is needed.
    BadNumber,
    /// The leading polynomial has no inverse at this index, so the term there is undetermined.
    Vanishes {
        /// The index of that term.
        index: u64,
    },
    /// No method reaches this term in reasonable time.
    OutOfReach {
        /// The index of that term.
        index: u64,
    },
    /// An exact result would pass a size limit.
    TooLarge,
    /// The linear system has no solution.
    NoSolution,
    /// The randomised method failed, and the matrix is too large for elimination.
    Inconclusive,
    /// The matrix has no inverse.
    Singular,
    /// Interpolation divides by every number up to the degree, and one of them has no inverse.
    SmallModulus {
        /// The degree of the polynomial.
        degree: usize,
    },
    /// The terms are too many for a guess under this modulus.
    TooManyTerms {
        /// The most terms that are taken whatever their order.
        limit: usize,
        /// The highest order that is found among more terms than that.
        order: usize,
    },
    /// The work needs the prime factors of a number that is too large to factor.
    HardToFactor,
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::TooFewTerms { order } => write!(f, "order {order} needs at least {order} terms"),
            Self::Contradiction { index } => write!(f, "term {index} contradicts the recurrence"),
            Self::Unconfirmed { order, spare } => {
                let reason = if *spare < 2 {
                    "no two terms are left to test it"
                } else {
                    "its spare terms tell too little, being small, repeats, or residues of a small prime"
                };
                write!(f, "the shortest fit, of order {order}, is not confirmed: {reason}; give more terms")
            }
            Self::Unfilled { index } => write!(f, "a rule gives way to zeros at term {index}: check the brute force"),
            Self::NoRecurrence => f.write_str("the terms confirm no recurrence"),
            Self::NotInvertible => f.write_str("a value that must be divided by has no inverse"),
            Self::NotPrime => f.write_str("the modulus must be prime"),
            Self::BadNumber => f.write_str("the text is not a number of the kind needed"),
            Self::Vanishes { index } => {
                write!(f, "the leading polynomial has no inverse at index {index}")
            }
            Self::OutOfReach { index } => write!(f, "index {index} is out of reach"),
            Self::TooLarge => f.write_str("the exact result is past the size limit"),
            Self::NoSolution => f.write_str("the system has no solution"),
            Self::Inconclusive => f.write_str(
                "the matrix is singular or the field too small for the randomised method, \
                 and it is too large for elimination",
            ),
            Self::Singular => f.write_str("the matrix is singular"),
            Self::SmallModulus { degree } => {
                write!(f, "degree {degree} needs a modulus whose prime factors are all above it")
            }
            Self::TooManyTerms { limit, order } => {
                write!(f, "this modulus has a limit of {limit} terms unless the order is at most {order}")
            }
            Self::HardToFactor => f.write_str("a number that must be factored is out of reach"),
        }
    }
}

impl Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

//! The error of a checked guess.

#[derive(Clone, PartialEq, Eq)]
pub enum Error {
    Unconfirmed { order: usize, spare: isize },
    Unfilled { index: usize },
}

impl std::fmt::Display for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Unconfirmed { order, .. } => write!(f, "order {} is not confirmed: give more terms", order),
            Self::Unfilled { index } => write!(f, "a rule gives way to zeros at term {}: check the brute force", index),
        }
    }
}

impl std::fmt::Debug for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        std::fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

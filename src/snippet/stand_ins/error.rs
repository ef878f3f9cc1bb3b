//! The error of a checked guess.

/// Why a checked guess has no answer.
#[derive(Clone, PartialEq, Eq)]
pub enum Error {
    Unconfirmed { order: usize, spare: isize },
}

impl std::fmt::Display for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let Self::Unconfirmed { order, spare } = *self;
        explain_doubt(f, order, spare)
    }
}

impl std::fmt::Debug for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        std::fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

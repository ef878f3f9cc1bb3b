//! What `error.rs` offers to a guess.

#[derive(Clone, PartialEq, Eq)]
pub enum Error {
    Unconfirmed { order: usize, spare: isize },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self::Unconfirmed { order, spare } = *self;
        explain_doubt(f, order, spare)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

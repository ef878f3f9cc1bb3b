//! Text to a list, a definition or bits, with spans and notes. It prints nothing.

pub(crate) mod definition;

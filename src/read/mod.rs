//! Text to a list, a definition or bits, with spans and notes. It prints nothing.

pub(crate) mod bits;
pub(crate) mod definition;
pub(crate) mod list;
pub(crate) mod refusal;
pub(crate) mod report;
pub(crate) mod text;

/// Why a text is refused.
pub(crate) type Refusal = String;

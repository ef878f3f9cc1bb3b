//! Linear algebra on a matrix that is known only by its product with a vector.

mod field;
mod powers;
mod sparse;
mod wiedemann;

pub use powers::Powers;
pub use wiedemann::BlackBox;

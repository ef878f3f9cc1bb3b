//! Dense matrices: products, powers and the characteristic polynomial.

pub(crate) mod dense;
mod hessenberg;

pub use dense::Matrix;

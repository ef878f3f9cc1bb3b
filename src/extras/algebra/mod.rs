//! Elimination, and polynomials as values, which several extras share.

pub(crate) mod cyclotomic;
pub(crate) mod division;
pub(crate) mod elimination;
pub(crate) mod polynomial;

//! Prime factors of numbers up to 2^128.

pub(crate) mod elliptic;
mod montgomery;

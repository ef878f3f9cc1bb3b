//! Formulas for a(n), from the roots of the characteristic polynomial, which `hensel` finds.
//!
//! `rational_roots` is the library's form. `formula` adds square roots and roots of unity, and `growth` serves
//! where there is no formula; the command prints those.

#![cfg_attr(not(feature = "command"), allow(dead_code, reason = "only the command prints formulas"))]

mod dominant;
pub(crate) mod exponential;
pub(crate) mod formula;
pub(crate) mod grid;
pub(crate) mod growth;
mod hensel;
pub(crate) mod rational_roots;
mod regular;
mod roots;
pub(crate) mod surd;

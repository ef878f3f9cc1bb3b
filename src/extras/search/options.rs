//! How far a search looks, and where that stopped it.

use crate::extras::p_recursive::guess::{SPARE, USUAL, WIDE};
use crate::extras::p_recursive::solve::Shape;

/// What the caller knows, and how far to look.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The highest order to try with polynomial coefficients, by default 30. 0 tries none.
    pub max_order: usize,
    /// The highest degree to try for those coefficients, by default 20.
    pub max_degree: usize,
    /// The terms are known to be the values of a polynomial of at most this degree.
    pub degree: Option<usize>,
    /// Whether to look for a likely rule and for wrong terms, which takes most of the time of a search that fails.
    pub(crate) seeks_likely: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self { max_order: WIDE.0, max_degree: WIDE.1, degree: None, seeks_likely: true }
    }
}

impl Options {
    /// The same within the usual shapes, which are tried first and take no time to speak of.
    pub(crate) fn usual(&self) -> Self {
        Self { max_order: self.max_order.min(USUAL.0), max_degree: self.max_degree.min(USUAL.1), ..self.clone() }
    }

    /// The limits that keep a search from some shape that `count` terms could confirm.
    pub(super) fn cap(&self, count: usize) -> Cap {
        let is_within_reach = |(order, degree): Shape| (order + 1) * (degree + 2) + SPARE <= count + 2;
        let binding = |limit: usize, next: fn(usize) -> Shape| {
            (limit < count && is_within_reach(next(limit + 1))).then_some(limit)
        };
        Cap {
            order: binding(self.max_order, |order| (order, 1)),
            degree: binding(self.max_degree, |degree| (1, degree)).filter(|_| self.max_order > 0),
        }
    }
}

/// Where the search for polynomial coefficients stopped, though the terms would have allowed more.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cap {
    /// The highest order that was tried. [`Options::max_order`] raises it.
    pub order: Option<usize>,
    /// The highest degree that was tried. [`Options::max_degree`] raises it.
    pub degree: Option<usize>,
}

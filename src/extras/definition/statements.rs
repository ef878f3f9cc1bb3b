//! What a definition states: rules with their ranges, first values, or a generating function.

use super::fault::Span;
use super::tree::{Expression, Name};
use crate::extras::exact::UBig;

/// The values that an equation's variable takes. An end that is not stated is open.
#[derive(Clone, Copy, Default)]
pub(crate) struct Range {
    pub(crate) from: Option<i64>,
    pub(crate) to: Option<i64>,
}

/// An equation with a variable index, which defines the sequence that it names first.
pub(crate) struct Equation {
    pub(crate) name: Name,
    pub(crate) variable: Name,
    pub(crate) left: Expression,
    pub(crate) right: Expression,
    pub(crate) range: Range,
    pub(crate) span: Span,
}

/// The values of a sequence at the indices `from` to `to`, or one value for them all.
pub(crate) struct Values {
    pub(crate) name: Name,
    pub(crate) from: i64,
    pub(crate) to: i64,
    pub(crate) values: Vec<Expression>,
    pub(crate) span: Span,
}

#[derive(Default)]
pub(crate) struct Statements {
    pub(crate) equations: Vec<Equation>,
    pub(crate) values: Vec<Values>,
    pub(crate) series: Option<Expression>,
    /// The sequence that a solver is asked for.
    pub(crate) wanted: Option<Name>,
    /// A modulus that only the text gives. It reduces what the rules give, and not the first values.
    pub(crate) own_modulus: Option<UBig>,
    /// The place that a fault of the whole is shown at.
    pub(crate) span: Span,
}

impl Statements {
    /// Whether a bare list gives the first values: there is one rule, and it names none.
    pub(crate) fn takes_list(&self) -> bool {
        self.values.is_empty() && self.equations.len() == 1
    }
}

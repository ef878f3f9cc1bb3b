//! What stands between two partings: an equation, a range, or a word that says something of those.

use crate::extras::definition::{Expression, Name, Span};
use std::fmt::{self, Display};

#[derive(Clone, Debug)]
pub(super) struct Clause {
    pub(super) kind: ClauseKind,
    pub(super) parts: Vec<Expression>,
    pub(super) span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum ClauseKind {
    /// Parts that are all equal, or a lone one.
    Chain,
    /// Parts that rise, each from the one before it by at least its gap: `0 <= n < 3` has the gaps 0 and 1.
    Range {
        gaps: Vec<i64>,
    },
    /// `a(0..2) = 0, 2, 11`. Its parts are the first index, the last, and the values.
    Values(Name),
    /// `(mod 7)` or `a[i] %= 7`. Its parts are the remainder, and any term that it reduces.
    Modulus,
    /// The header of a loop. Its parts are the counter, its first value, and the names in its upper bound.
    Loop {
        /// Whether its language gives `%` the sign of what is reduced, as all but Python do.
        keeps_signs: bool,
    },
    /// A bare list, which is left to the reader of lists. Its parts are any label, and any doubt on where it starts.
    List,
    /// `else` or `otherwise`.
    Otherwise,
    /// The end of a sentence or a line.
    Stop,
    /// Words that announce a generating function, or a solver's arguments.
    Series,
    Solver,
}

impl Clause {
    pub(super) fn walk(&self) -> impl Iterator<Item = &Expression> {
        self.parts.iter().flat_map(Expression::walk)
    }

    /// The sides of a chain. Other clauses have none.
    pub(super) fn sides(&self) -> &[Expression] {
        if self.kind == ClauseKind::Chain { &self.parts } else { &[] }
    }

    pub(super) fn is_loop(&self) -> bool {
        matches!(self.kind, ClauseKind::Loop { .. })
    }

    /// Whether it gives a term whose index moves.
    pub(super) fn is_rule(&self) -> bool {
        matches!(self.sides(), [left, _] if left.has_general_term())
    }

    /// The sides that get the value of the last one.
    pub(super) fn named(&self) -> &[Expression] {
        self.sides().split_last().map_or(&[], |(_, named)| named)
    }
}

impl Display for Clause {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let parts = Vec::from_iter(self.parts.iter().map(Expression::to_string));
        match &self.kind {
            ClauseKind::Range { gaps } => {
                parts[0].fmt(f)?;
                let signs = gaps.iter().map(|&gap| if gap == 0 { "<=" } else { "<" });
                signs.zip(&parts[1..]).try_for_each(|(sign, part)| write!(f, " {sign} {part}"))
            }
            ClauseKind::Values(name) => write!(f, "{name}({}..{}) = {}", parts[0], parts[1], parts[2..].join(", ")),
            ClauseKind::Modulus => parts[0].trim_start().fmt(f),
            _ => parts.join(" = ").fmt(f),
        }
    }
}

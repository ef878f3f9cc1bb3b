//! Whether a loop's `%` gives residues. In C, Java and Rust, it gives a negative value a negative remainder.

use super::clause::{Clause, ClauseKind};
use crate::extras::definition::{Expression, Fault, Node, Work, whole};
use crate::extras::exact::UBig;

/// The least and the greatest value of an expression. A program's own values fit 64 bits, so these may saturate.
#[derive(Clone, Copy)]
struct Bounds {
    low: i128,
    high: i128,
}

impl Bounds {
    const ANY: Self = Self { low: -i128::MAX, high: i128::MAX };

    fn only(value: i128) -> Self {
        Self { low: value, high: value }
    }

    fn or(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    fn plus(self, other: Self) -> Self {
        Self { low: self.low.saturating_add(other.low), high: self.high.saturating_add(other.high) }
    }

    fn times(self, other: Self) -> Self {
        let by = |end: i128| Self::only(self.low.saturating_mul(end)).or(Self::only(self.high.saturating_mul(end)));
        by(other.low).or(by(other.high))
    }
}

struct Scope {
    modulus: i128,
    counter: Bounds,
    terms: Bounds,
}

impl Scope {
    fn bounds(&self, expression: &Expression) -> Bounds {
        let parts = expression.parts.iter();
        match &expression.node {
            Node::Number(value) => i128::try_from(value.numerator()).map_or(Bounds::ANY, Bounds::only),
            Node::Symbol(_) => self.counter,
            Node::Term(_) => self.terms,
            Node::Sum => parts.fold(Bounds::only(0), |sum, part| sum.plus(self.bounds(part))),
            Node::Negated => self.bounds(&expression.parts[0]).times(Bounds::only(-1)),
            Node::Product => parts.fold(Bounds::only(1), |product, part| match part.node {
                Node::Remainder => self.remainder(product),
                _ => product.times(self.bounds(part)),
            }),
            _ => Bounds::ANY,
        }
    }

    fn remainder(&self, value: Bounds) -> Bounds {
        let largest = self.modulus - 1;
        Bounds { low: value.low.clamp(-largest, 0), high: value.high.clamp(0, largest) }
    }
}

/// Refuses a rule in such a loop if its value may be negative. `clauses` hold the loop's header.
pub(super) fn check(clauses: &[Clause], modulus: &UBig, work: &mut Work) -> Result<(), Fault> {
    let Some(header) = clauses.iter().find(|clause| clause.kind == ClauseKind::Loop { keeps_signs: true }) else {
        return Ok(());
    };
    let modulus = i128::try_from(modulus).unwrap_or(i128::MAX);
    let counter = Bounds { low: whole(&header.parts[1], work)?.into(), high: i64::MAX.into() };
    let mut scope = Scope { modulus, counter, terms: Bounds { low: 0, high: modulus - 1 } };
    for clause in clauses {
        let Some(right) = clause.sides().last() else { continue };
        let value = scope.bounds(right);
        if clause.is_rule() && value.low < 0 {
            return Err(right.span.fault(format!(
                "may be negative in C, Java or Rust, and is then no residue; add --mod {modulus} for the residue"
            )));
        }
        scope.terms = scope.terms.or(value);
    }
    Ok(())
}

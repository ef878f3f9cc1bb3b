//! A modulus in the text. It sets the ring, and every remainder that only reduces by it is dropped.

use super::clause::{Clause, ClauseKind};
use crate::extras::definition::{Expression, Fault, Node, Statements, Work, exact};
use crate::extras::exact::UBig;
use dashu_int::ops::BitTest;

/// A modulus is at most 2 to this power, about 12,000 digits. Testing a prime of that size takes seconds.
pub(crate) const MODULUS_BITS: usize = 40_000;

/// The most ranges and sentence ends between a rule and its modulus.
const NEAR: usize = 8;

/// Puts each `(mod 7)` or `a[i] %= 7` round the right side of the rule that it follows.
///
/// A modulus that follows no rule stays, and holds for all.
pub(super) fn attached(clauses: Vec<Clause>) -> Result<Vec<Clause>, Fault> {
    let mut out: Vec<Clause> = vec![];
    for clause in clauses {
        let mut before = out.iter_mut().rev().take(NEAR);
        let rule = match (&clause.kind, &clause.parts[..]) {
            (ClauseKind::Modulus, [_, term]) => {
                let last = before.find(|other| other.kind == ClauseKind::Chain);
                let rule = last.filter(|rule| rule.parts[0].to_string() == term.to_string());
                Some(
                    rule.ok_or_else(|| clause.span.fault("reduces no term that is set just before it; move it there"))?,
                )
            }
            (ClauseKind::Modulus, _) => {
                before.find(|other| !matches!(other.kind, ClauseKind::Range { .. })).filter(|rule| rule.is_rule())
            }
            _ => None,
        };
        match rule.and_then(|rule| rule.parts.last_mut()) {
            Some(right) => {
                if right.node != Node::Product {
                    *right = right.clone().inside(Node::Product);
                }
                right.parts.push(clause.parts[0].clone());
            }
            None => out.push(clause),
        }
    }
    Ok(out)
}

/// Whether a remainder is the last thing that an expression takes. It is in `-a % 7`, and not in `-(a % 7)`.
fn is_reduced(expression: &Expression) -> bool {
    match (&expression.node, &expression.parts[..]) {
        (Node::Negated, [inner]) => {
            let is_bracketed = inner.parts.last().is_some_and(|last| last.span.end < inner.span.end);
            !is_bracketed && is_reduced(inner)
        }
        (Node::Product, [.., last]) => last.node == Node::Remainder,
        _ => false,
    }
}

/// Drops the remainders of summands, factors and bases. In an index, an exponent or a divisor they stay, to be refused.
fn drop_reductions(expression: &mut Expression) {
    let reduced = match expression.node {
        Node::Product => {
            expression.parts.retain(|factor| factor.node != Node::Remainder);
            &mut expression.parts[..]
        }
        Node::Sum | Node::Negated => &mut expression.parts[..],
        Node::Run(_) => &mut expression.parts[2..],
        Node::Power => &mut expression.parts[..1],
        _ => &mut [],
    };
    reduced.iter_mut().for_each(drop_reductions);
}

fn value(remainder: &Expression, work: &mut Work) -> Result<UBig, Fault> {
    let value = exact(&remainder.parts[0], work)?;
    let modulus = UBig::try_from(value.numerator().clone()).ok().filter(|_| value.is_integer() && !value.is_zero());
    let cause = || format!("is no modulus, which is a whole number from 1 to the limit of 2^{MODULUS_BITS}");
    modulus.filter(|modulus| (modulus - 1u8).bit_len() <= MODULUS_BITS).ok_or_else(|| remainder.span.fault(cause()))
}

/// The one modulus of the text and of `--mod`, if there is any.
pub(super) fn settled(
    clauses: &[Clause],
    statements: &mut Statements,
    option: Option<&UBig>,
    work: &mut Work,
) -> Result<Option<UBig>, Fault> {
    let remainders = Vec::from_iter(clauses.iter().flat_map(Clause::walk).filter(|part| part.node == Node::Remainder));
    let Statements { equations, values, series, .. } = statements;
    let mut modulus = option.cloned();
    for remainder in &remainders {
        let own = value(remainder, work)?;
        if *modulus.get_or_insert_with(|| own.clone()) != own {
            let other = if option.is_some() { "--mod" } else { "the text's first modulus" };
            return Err(remainder.span.fault(format!("disagrees with {other}; only one modulus can reduce a rule")));
        }
    }
    let holds_for_all = option.is_some() || clauses.iter().any(|clause| clause.kind == ClauseKind::Modulus);
    let rules = equations.iter().filter(|equation| equation.range.to.is_none()).map(|equation| &equation.right);
    if let Some(remainder) = remainders.first().filter(|_| !holds_for_all && !rules.chain(&*series).all(is_reduced)) {
        let cause = "does not reduce the whole right side of every rule; write each as `a(n) = (...) % M`";
        return Err(remainder.span.fault(cause));
    }
    let sides = equations.iter_mut().flat_map(|equation| [&mut equation.left, &mut equation.right]);
    sides.chain(values.iter_mut().flat_map(|named| &mut named.values)).chain(series).for_each(drop_reductions);
    statements.own_modulus = modulus.clone().filter(|_| option.is_none());
    Ok(modulus)
}

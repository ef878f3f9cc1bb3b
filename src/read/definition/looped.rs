//! A loop, as the range of the rules in it.

use super::clause::{Clause, ClauseKind};
use crate::extras::definition::{Expression, Fault, Line, Name, Work, whole};
use crate::read::page::code::refusal;
use std::collections::HashMap;

/// How far a term's index is ahead of the counter, if it moves with it.
fn shift(index: &Expression, counter: &Name, work: &mut Work) -> Result<Option<i64>, Fault> {
    Ok(Line::of(index, counter, None, work)?.filter(|line| line.slope == 1).map(|line| line.intercept))
}

/// The rule that sets a sequence, and how far the term that it sets is ahead of the counter.
struct Target<'a> {
    rule: &'a Clause,
    shift: i64,
}

type Targets<'a> = HashMap<&'a Name, Target<'a>>;

fn targets<'a>(clauses: &'a [Clause], counter: &Name, work: &mut Work) -> Result<Targets<'a>, Fault> {
    let mut targets = HashMap::new();
    for rule in clauses.iter().filter(|clause| clause.is_rule()) {
        let no_target =
            || rule.parts[0].span.fault(format!("is not set by the loop; write a term such as `w[{counter}]`"));
        let (name, index) = rule.parts[0].as_term().ok_or_else(no_target)?;
        targets.insert(name, Target { rule, shift: shift(index, counter, work)?.ok_or_else(no_target)? });
    }
    Ok(targets)
}

/// The target of a term's sequence, and the term's index.
fn target_of<'a>(term: &'a Expression, targets: &'a Targets) -> Option<(&'a Target<'a>, &'a Expression)> {
    term.as_term().and_then(|(name, index)| Some((targets.get(name)?, index)))
}

/// Refuses a term that the program reads before it has set it. As equations, the rules would mean something else.
fn check_order(targets: &Targets, rule: &Clause, counter: &Name, work: &mut Work) -> Result<(), Fault> {
    for term in rule.parts[1].walk() {
        let Some((target, index)) = target_of(term, targets) else { continue };
        // The two rules of `a[i], b[i] = ...` overlap, and neither is done before the other.
        let is_set = target.rule.span.end <= rule.span.start;
        let latest = if is_set { target.shift } else { target.shift - 1 };
        if shift(index, counter, work)?.is_some_and(|read| read > latest) {
            return Err(refusal(term.span, "is read before the loop sets it"));
        }
    }
    Ok(())
}

/// Refuses a first value that the loop sets again. As equations, the two would both hold.
fn check_first_values(targets: &Targets, values: &Clause, start: i64, work: &mut Work) -> Result<(), Fault> {
    for term in values.named() {
        if let Some((target, index)) = target_of(term, targets)
            && whole(index, work)? >= start + target.shift
        {
            return Err(term.span.fault("is set again by the loop; remove this value, or start the loop after it"));
        }
    }
    Ok(())
}

/// The clauses with the loop's range after each rule.
pub(super) fn as_ranges(clauses: Vec<Clause>, work: &mut Work) -> Result<Vec<Clause>, Fault> {
    let Some(header) = clauses.iter().find(|clause| clause.is_loop()) else { return Ok(clauses) };
    let (counter, start) = (&header.parts[0], &header.parts[1]);
    let name =
        counter.as_symbol().ok_or_else(|| counter.span.fault("is the counter, and a constant too; rename one"))?;
    let (targets, first) = (targets(&clauses, name, work)?, whole(start, work)?);
    let parts = vec![start.clone(), counter.clone()];
    let range = Clause { kind: ClauseKind::Range { gaps: vec![0] }, parts, span: header.span };
    let mut out = vec![];
    for clause in &clauses {
        out.push(clause.clone());
        if clause.is_rule() {
            check_order(&targets, clause, name, work)?;
            work.visit(range.walk().count())?;
            out.push(range.clone());
        } else {
            check_first_values(&targets, clause, first, work)?;
        }
    }
    Ok(out)
}

//! A loop, as the range of the rules in it.

use super::clause::{Clause, ClauseKind};
use crate::extras::definition::{Expression, Fault, Line, Name, Work};
use std::collections::HashMap;

/// How far a term's index is ahead of the counter, if it moves with it.
fn shift(index: &Expression, counter: &Name, work: &mut Work) -> Result<Option<i64>, Fault> {
    Ok(Line::of(index, counter, None, work)?.filter(|line| line.slope == 1).map(|line| line.intercept))
}

/// Refuses a term that the program reads before it has set it. As equations, the rules would mean something else.
fn check_order(rules: &[&Clause], counter: &Name, work: &mut Work) -> Result<(), Fault> {
    // The last index of each sequence that is set, as the loop's body starts.
    let mut latest: HashMap<&Name, i64> = HashMap::new();
    let mut targets = vec![];
    for rule in rules {
        let no_target =
            || rule.parts[0].span.fault(format!("is not set by the loop; write a term such as `w[{counter}]`"));
        let (name, index) = rule.parts[0].as_term().ok_or_else(no_target)?;
        let shift = shift(index, counter, work)?.ok_or_else(no_target)?;
        latest.insert(name, shift - 1);
        targets.push((name, shift));
    }
    for (rule, (target, set)) in rules.iter().zip(targets) {
        for term in rule.parts[1].walk() {
            if let Some((name, index)) = term.as_term()
                && let Some(read) = shift(index, counter, work)?
                && latest.get(name).is_some_and(|&latest| read > latest)
            {
                return Err(term
                    .span
                    .fault("is read before the loop sets it; run the program, and pipe its first terms in"));
            }
        }
        latest.insert(target, set);
    }
    Ok(())
}

/// The clauses with the loop's range after each rule, and without the loop.
pub(super) fn as_ranges(clauses: Vec<Clause>, work: &mut Work) -> Result<Vec<Clause>, Fault> {
    let Some(header) = clauses.iter().find(|clause| clause.kind == ClauseKind::Loop) else { return Ok(clauses) };
    let (counter, start) = (&header.parts[0], &header.parts[1]);
    let name =
        counter.as_symbol().ok_or_else(|| counter.span.fault("is the counter, and a constant too; rename one"))?;
    check_order(&Vec::from_iter(clauses.iter().filter(|clause| clause.is_rule())), name, work)?;
    let parts = vec![start.clone(), counter.clone()];
    let range = Clause { kind: ClauseKind::Range { gaps: vec![0] }, parts, span: header.span };
    let mut out = vec![];
    for clause in clauses.into_iter().filter(|clause| clause.kind != ClauseKind::Loop) {
        let is_rule = clause.is_rule();
        out.push(clause);
        if is_rule {
            work.visit(range.walk().count())?;
            out.push(range.clone());
        }
    }
    Ok(out)
}

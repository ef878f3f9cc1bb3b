//! A loop, as the range of the rules in it.

use super::clause::{Clause, ClauseKind};
use crate::extras::definition::{Expression, Fault, Line, Name, Work, whole};
use crate::read::page::code::refusal;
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
                return Err(refusal(term.span, "is read before the loop sets it"));
            }
        }
        latest.insert(target, set);
    }
    Ok(())
}

/// Refuses a first value that the loop sets again. As equations, the two would both hold.
fn check_first_values(clauses: &[Clause], header: &Clause, counter: &Name, work: &mut Work) -> Result<(), Fault> {
    let start = whole(&header.parts[1], work)?;
    let mut first_set: HashMap<&Name, i64> = HashMap::new();
    for (name, index) in clauses.iter().filter(|clause| clause.is_rule()).filter_map(|rule| rule.parts[0].as_term()) {
        first_set.extend(shift(index, counter, work)?.map(|shift| (name, start + shift)));
    }
    for term in clauses.iter().filter(|clause| !clause.is_rule()).flat_map(Clause::named) {
        if let Some((name, index)) = term.as_term()
            && let Some(&first) = first_set.get(name)
            && whole(index, work)? >= first
        {
            return Err(term.span.fault("is set again by the loop; remove this value, or start the loop after it"));
        }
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
    check_first_values(&clauses, header, name, work)?;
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

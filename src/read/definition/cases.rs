//! The case beside `else` or `otherwise`, written out with its left side and its range.

use super::clause::{Clause, ClauseKind};
use crate::extras::definition::{Expression, Fault};

/// The most nodes of a left side that `else` may repeat.
const COPIED: usize = 20;

/// The values below a range that has no upper end.
fn below(range: &Clause, variable: &str) -> Option<Clause> {
    let (ClauseKind::Range { gaps }, [start, subject]) = (&range.kind, &range.parts[..]) else { return None };
    let kind = ClauseKind::Range { gaps: vec![1 - gaps[0]] };
    let parts = vec![subject.clone(), start.clone()];
    subject.as_symbol().filter(|name| ***name == *variable).map(|_| Clause { kind, parts, span: range.span })
}

/// A lone value takes the left side of the last rule. If that rule's range has no end, the case holds below it.
pub(super) fn written_out(clauses: Vec<Clause>) -> Result<Vec<Clause>, Fault> {
    let is_marker = Vec::from_iter(clauses.iter().map(|clause| clause.kind == ClauseKind::Otherwise));
    let is_short_term = |side: &&Expression| side.as_term().is_some() && side.walk().nth(COPIED).is_none();
    let mut out = vec![];
    let mut left_side: Option<Expression> = None;
    let mut last_range = None;
    for (at, mut clause) in clauses.into_iter().enumerate().filter(|&(at, _)| !is_marker[at]) {
        let is_other_case = is_marker[at.saturating_sub(1)..is_marker.len().min(at + 2)].contains(&true);
        match clause.sides() {
            [_] if is_other_case => {
                let cause = "is a value beside `else` or `otherwise`; put a rule `a(n) = ...` before it";
                clause.parts.insert(0, left_side.clone().ok_or_else(|| clause.span.fault(cause))?);
            }
            [left, _] if clause.is_rule() => left_side = Some(left).filter(is_short_term).cloned(),
            [] if matches!(clause.kind, ClauseKind::Range { .. }) => last_range = Some(out.len()),
            _ => {}
        }
        let variable = clause.sides().first().and_then(|left| Some(left.general_terms().next()?.1.clone()));
        out.push(clause);
        if let Some(variable) = variable.filter(|_| is_other_case) {
            out.extend(last_range.take().and_then(|at| below(&out[at], &variable)));
        }
    }
    Ok(out)
}

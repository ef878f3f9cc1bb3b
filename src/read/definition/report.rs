//! A report of `guess` that is pasted back in. It means the same sequence, or is refused.

use super::clause::{Clause, ClauseKind};
use super::stated::Definition;
use super::{grammar, names, tokens};
use crate::Recurrence;
use crate::extras::definition::{Defined, Expression, Fault, Node, Reach, Span};
use crate::extras::exact::{Rational, UBig};
use crate::extras::rule::{Rule, Term};

/// The most bytes in a report.
const BYTES: usize = 4_000_000;

const NOT_WHOLE: &str = "this report is not whole; paste all of it, or give its terms";

/// What a report says beyond the definition that is made of it.
pub(crate) struct Report {
    order: usize,
    /// Whether it has a generating function, which holds the first terms. Otherwise it has only the next ones.
    has_series: bool,
    /// Whether its rule was a definition, whose ranges it does not keep.
    was_defined: bool,
}

/// What follows a label on its line.
fn labelled<'a>(text: &'a str, label: &str) -> Option<&'a str> {
    text.lines().find_map(|line| line.trim().strip_prefix(label)?.strip_prefix("  ")).map(str::trim)
}

pub(in crate::read) fn is_report(text: &str) -> bool {
    text.len() <= BYTES && labelled(text, "holds").is_some() && labelled(text, "next").is_some()
}

/// The report's rule, which is its one line that is not indented. A note, or the command above it, says nothing.
fn headline(text: &str) -> Result<&str, Fault> {
    let is_said = |line: &&str| !line.trim().is_empty() && !line.starts_with("note:") && !line.contains("linrec ");
    let mut lines = text.lines().filter(is_said);
    let rule = lines.next().filter(|line| labelled(line, "holds").is_none()).ok_or_else(|| Fault::new(NOT_WHOLE))?;
    match lines.find(|line| !line.starts_with([' ', '\t']) && !line.contains("  ")) {
        Some(other) => Err(Span::within(text, other).fault("is no part of the report; remove it")),
        None => Ok(rule),
    }
}

fn clauses_of(text: &str, part: &str) -> Result<Vec<Clause>, Fault> {
    grammar::clauses(&names::classified(&tokens::of(text, &[Span::within(text, part)])))
}

/// The rule's range and its first values, from `5, 8, 13 (from n = 5)`.
fn resumed(text: &str, next: &str) -> Option<[Clause; 2]> {
    let span = Span::within(text, next);
    let number = |value: Rational| Expression::leaf(Node::Number(value), span);
    let (values, first) = next.strip_suffix(')')?.split_once(" (from n = ")?;
    let values: Vec<Rational> = values.split(", ").map(|value| value.parse().ok()).collect::<Option<_>>()?;
    let first = Rational::from(first.parse::<i64>().ok()?);
    let last = first.clone() + (values.len() - 1).into();
    let range = vec![number(first.clone()), Expression::leaf(Node::Symbol("n".into()), span)];
    let named = [first, last].into_iter().chain(values).map(number).collect();
    Some([
        Clause { kind: ClauseKind::Range { gaps: vec![0] }, parts: range, span },
        Clause { kind: ClauseKind::Values("a".into()), parts: named, span },
    ])
}

/// The definition in a report: its generating function if it has one, or else its rule with the next terms.
pub(in crate::read) fn read(text: &str, modulus: Option<&UBig>) -> Result<(Definition, Report), Fault> {
    if text.contains("NOT confirmed") {
        return Err(Fault::new(
            "this report's rule is not confirmed; give its terms, or the rule with its first values",
        ));
    }
    let number = |label: &str| labelled(text, label)?.split(',').next()?.parse::<usize>().ok();
    let order = number("order").or(number("degree").and_then(|degree| degree.checked_add(1)));
    let order = order.ok_or_else(|| Fault::new(NOT_WHOLE))?;
    let read_as = labelled(text, "read as");
    let series = labelled(text, "generating").or(read_as.and_then(|understood| understood.strip_prefix("the series ")));
    let rule = headline(text)?;
    let mut clauses = clauses_of(text, series.unwrap_or(rule))?;
    if series.is_some() {
        clauses.push(Clause { kind: ClauseKind::Series, parts: vec![], span: Span::within(text, rule) });
    } else {
        let next = labelled(text, "next").and_then(|next| resumed(text, next));
        clauses.extend(next.ok_or_else(|| Fault::new(NOT_WHOLE))?);
    }
    if let Some((_, reduction)) = labelled(text, "holds").and_then(|holds| holds.split_once(", ")) {
        clauses.extend(clauses_of(text, reduction)?);
    }
    let report = Report { order, has_series: series.is_some(), was_defined: read_as.is_some() };
    Ok((Definition::of(text, clauses, modulus)?, report))
}

impl Report {
    /// The report's own sequence, from that of its definition.
    pub(crate) fn restored<T: Term>(&self, defined: Defined<T>) -> Result<Defined<T>, Fault> {
        match defined.rule {
            // A series fills the indices below the offset with zeros.
            Rule::Constant(ref recurrence) if self.has_series => {
                let (first, coefficients) = (recurrence.first_terms(), recurrence.coefficients());
                let spare = &first[..first.len().saturating_sub(self.order)];
                let zeros = spare.iter().take_while(|term| **term == T::from(0)).count();
                let rule =
                    Rule::Constant(Recurrence::of(&first[zeros..], coefficients[..first.len() - zeros].to_vec()));
                let reach = Reach { goes_back: !self.was_defined, ..defined.reach };
                Ok(Defined { rule, offset: defined.offset + zeros as i64, reach, ..defined })
            }
            ref rule if rule.order() > self.order => {
                Err(Fault::new("this report's indices go up in steps; give its terms with their indices"))
            }
            _ => Ok(Defined { reach: Reach { goes_back: false, has_sums: false, ..defined.reach }, ..defined }),
        }
    }
}

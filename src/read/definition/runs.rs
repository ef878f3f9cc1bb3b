//! Dots between terms: `a(n-1) + ... + a(n-6)` becomes a sum, and `a(1) = ... = a(6) = 1` a range of values.

use super::clause::{Clause, ClauseKind};
use crate::extras::definition::{Expression, Fault, Line, Name, Node, Work};

const UNCLEAR: &str = "has no one reading; dots need a term on each side, of one sequence and one coefficient, and in \
                       steps of 1";

/// A multiple of one term.
struct End {
    /// Its text without the index, and without the shift in that.
    shape: String,
    variable: Option<Name>,
    shift: i64,
}

/// The one term of a summand, if that is all that it has besides numbers and factors.
fn only_term(summand: &mut Expression) -> Option<&mut Expression> {
    let count = summand.walk().filter_map(Expression::as_term).count();
    match summand.node {
        Node::Term(_) if count == 1 => Some(summand),
        Node::Negated | Node::Product if count == 1 => summand.parts.iter_mut().find_map(only_term),
        _ => None,
    }
}

impl End {
    fn of(summand: &Expression, work: &mut Work) -> Result<Option<Self>, Fault> {
        work.visit(summand.walk().count())?;
        let mut shape = summand.clone();
        let Some(term) = only_term(&mut shape) else { return Ok(None) };
        let index = std::mem::replace(&mut term.parts[0], Expression::leaf(Node::Dots, summand.span));
        let variable = index.first_symbol().cloned();
        let line = Line::of(&index, variable.as_deref().unwrap_or_default(), None, work)?;
        let line = line.filter(|line| line.slope == i64::from(variable.is_some()));
        Ok(line.map(|line| Self { shape: shape.to_string(), variable, shift: line.intercept }))
    }

    fn is_like(&self, other: &Self) -> bool {
        self.shape == other.shape && self.variable == other.variable
    }
}

fn is_dots(part: &Expression) -> bool {
    part.node == Node::Dots || part.node == Node::Negated && part.parts[0].node == Node::Dots
}

/// The terms on the two sides of the dots at `at`, if those stand for all between them, and like terms beyond agree.
fn ends(parts: &[Expression], at: usize, work: &mut Work) -> Result<[End; 2], Fault> {
    let unclear = || parts[at].span.fault(UNCLEAR);
    let mut end = |distance: isize| match at.checked_add_signed(distance).and_then(|at| parts.get(at)) {
        Some(part) => End::of(part, work),
        None => Ok(None),
    };
    let (before, first, last, after) = (end(-2)?, end(-1)?.ok_or_else(unclear)?, end(1)?.ok_or_else(unclear)?, end(2)?);
    if first.variable != last.variable {
        return Err(parts[at]
            .span
            .fault("makes a sum whose length moves with the index; give the sum a rule of its own"));
    }
    let step = (last.shift - first.shift).signum();
    let leads =
        |a: &End, b: &End| !a.is_like(b) || b.shift - a.shift == step || step == 0 && a.shift.abs_diff(b.shift) == 1;
    let has_sign = (parts[at].node == Node::Negated) == (parts[at - 1].node == Node::Negated);
    let is_even = before.is_none_or(|before| leads(&before, &first)) && after.is_none_or(|after| leads(&last, &after));
    if first.is_like(&last) && has_sign && is_even { Ok([first, last]) } else { Err(unclear()) }
}

/// The first and the last shift, in rising order.
fn bounds([first, last]: &[End; 2], dots: &Expression) -> [Expression; 2] {
    [first.shift.min(last.shift), first.shift.max(last.shift)]
        .map(|shift| Expression::leaf(Node::Number(shift.into()), dots.span))
}

fn write_out_sums(expression: &mut Expression, work: &mut Work) -> Result<(), Fault> {
    let Expression { node, parts, .. } = expression;
    while let Some(at) = parts.iter().position(is_dots).filter(|_| *node == Node::Sum) {
        work.step(parts.len())?;
        let ends = ends(parts, at, work)?;
        let span = parts[at - 1].span.through(parts[at + 1].span);
        let counter: Name = "j".into();
        let variable = ends[0].variable.clone().map(Node::Symbol);
        let index =
            variable.into_iter().chain([Node::Counter(counter.clone())]).map(|node| Expression::leaf(node, span));
        let mut summand = parts[at - 1].clone();
        only_term(&mut summand).expect("an end has a term").parts[0] =
            Expression { node: Node::Sum, parts: index.collect(), span };
        let [from, to] = bounds(&ends, &parts[at]);
        parts.splice(at - 1..=at + 1, [Expression { node: Node::Run(counter), parts: vec![from, to, summand], span }]);
    }
    parts.iter_mut().try_for_each(|part| write_out_sums(part, work))
}

/// The clauses, with what each of their dots stands for.
pub(super) fn written_out(clauses: Vec<Clause>, work: &mut Work) -> Result<Vec<Clause>, Fault> {
    let mut out = vec![];
    for mut clause in clauses {
        clause.parts.iter_mut().try_for_each(|part| write_out_sums(part, work))?;
        if let Some(at) = clause.named().iter().position(is_dots) {
            let ends = ends(clause.named(), at, work)?;
            let (Node::Term(name), None) = (&clause.parts[at - 1].node, &ends[0].variable) else {
                return Err(clause.parts[at].span.fault(UNCLEAR));
            };
            let parts = bounds(&ends, &clause.parts[at]).into_iter().chain(clause.parts.last().cloned()).collect();
            out.push(Clause { kind: ClauseKind::Values(name.clone()), parts, span: clause.span });
            clause.parts.drain(at - 1..=at + 1);
            if clause.parts.len() == 1 {
                continue;
            }
        }
        out.push(clause);
    }
    Ok(out)
}

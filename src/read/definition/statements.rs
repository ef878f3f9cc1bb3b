//! What each clause is for: a rule, its range, first values, or a generating function.

use super::clause::{Clause, ClauseKind};
use crate::extras::definition::{
    Equation, Expression, FREE, Fault, Node, Range, Span, Statements, Values, Work, whole,
};
use crate::read::page::INDICES;
use crate::read::tokens::{is_function, is_letter};

/// The most rules.
const RULES: usize = 1000;

/// What the words around the clauses say.
#[derive(Clone, Copy)]
struct Setting {
    is_series: bool,
    is_in_solver: bool,
    /// Whether one clause is all that there is, apart from a range or a list.
    is_alone: bool,
}

/// Whether an expression is a generating function. With a name, it is one only if its variable divides.
fn is_series(expression: &Expression, has_name: bool, setting: Setting) -> bool {
    let varies = |part: &Expression| part.first_symbol().is_some();
    let divides = |part: &Expression| match part.node {
        Node::Reciprocal => varies(part),
        Node::Power => varies(&part.parts[0]) && part.parts[1].node == Node::Negated,
        _ => false,
    };
    let is_rational = !expression.walk().any(|part| part.node == Node::Power && varies(&part.parts[1]));
    let is_of_series = expression.first_symbol().is_some_and(|name| is_letter(name) && !INDICES.contains(&&**name));
    let has_shape = is_of_series && is_rational && (!has_name || expression.walk().any(divides));
    !expression.has_general_term() && (setting.is_series || has_shape)
}

/// Refuses the first part of a clause that has no meaning.
pub(super) fn check_meaning(clause: &Clause) -> Result<(), Fault> {
    clause.walk().try_for_each(|part| match &part.node {
        Node::Unread(cause) => Err(part.span.fault(*cause)),
        Node::Symbol(name) | Node::Term(name) if is_function(name) => {
            Err(part.span.fault("has no place in a linear rule or a rational generating function"))
        }
        _ => Ok(()),
    })
}

/// Whether a clause limits a variable: by comparing it, or as `n = 0` does.
fn is_range(clause: &Clause) -> bool {
    match clause.sides() {
        [left, right] => left.as_symbol().is_some() && right.first_symbol().is_none(),
        _ => matches!(clause.kind, ClauseKind::Range { .. }),
    }
}

fn range(clause: &Clause, equation: &Equation, work: &mut Work) -> Result<Range, Fault> {
    let variable = &equation.variable;
    let Some(at) = clause.parts.iter().position(|part| part.as_symbol() == Some(variable)) else {
        return Err(clause.span.fault(format!("is no range of {variable}; write one as `for {variable} >= 2`")));
    };
    let ClauseKind::Range { gaps } = &clause.kind else {
        if equation.right.has_general_term() {
            return Err(clause.span.fault("limits a rule to one index; remove it, and ask for that term with `nth K`"));
        }
        let only = Some(whole(&clause.parts[1], work)?);
        return Ok(Range { from: only, to: only });
    };
    let mut range = Range::default();
    for (place, bound) in clause.parts.iter().enumerate().filter(|&(place, _)| place != at) {
        match place.abs_diff(at) {
            1 if place < at => range.from = Some(whole(bound, work)? + gaps[place]),
            1 => range.to = Some(whole(bound, work)? - gaps[at]),
            _ => return Err(bound.span.fault("is a second bound on one side; remove one")),
        }
    }
    Ok(range)
}

impl Statements {
    pub(super) fn of(clauses: &[Clause], span: Span, work: &mut Work) -> Result<Self, Fault> {
        let has = |kind: ClauseKind| clauses.iter().any(|clause| clause.kind == kind);
        let is_mention = |clause: &Clause| matches!(clause.sides(), [lone] if lone.as_symbol().is_some());
        let is_said = |clause: &&Clause| !clause.sides().is_empty() && !is_range(clause) && !is_mention(clause);
        let count = clauses.iter().filter(is_said).count();
        let setting =
            Setting { is_series: has(ClauseKind::Series), is_in_solver: has(ClauseKind::Solver), is_alone: count == 1 };

        let mut statements = Self { span, ..Self::default() };
        let mut mentions = vec![];
        // A range belongs to the equation just before it in its sentence, or else to the next, or else to the last.
        let mut ranges: Vec<Option<&Clause>> = vec![];
        let mut waiting: Option<&Clause> = None;
        let mut follows_equation = false;
        for clause in clauses {
            match (&clause.kind, clause.sides()) {
                _ if is_range(clause) => match ranges.last_mut() {
                    Some(last @ None) if follows_equation => *last = Some(clause),
                    _ if waiting.is_some() => {
                        return Err(clause.span.fault("is a second range for one rule; remove one"));
                    }
                    _ => waiting = Some(clause),
                },
                (_, [lone]) if is_mention(clause) && count > 0 => mentions.push(lone),
                (_, [lone])
                    if setting.is_in_solver && lone.as_term().is_some_and(|(_, at)| at.as_symbol().is_some()) =>
                {
                    mentions.push(lone);
                }
                (ClauseKind::Chain, _) => statements.add_chain(clause, setting, work)?,
                (ClauseKind::Values(name), _) => {
                    let (from, to) = (whole(&clause.parts[0], work)?, whole(&clause.parts[1], work)?);
                    let values = clause.parts[2..].to_vec();
                    statements.values.push(Values { name: name.clone(), from, to, values, span: clause.span });
                }
                _ => {}
            }
            follows_equation = statements.equations.len() > ranges.len();
            if follows_equation {
                ranges.push(waiting.take());
            }
        }
        if let Some(clause) = waiting {
            let last = ranges.iter_mut().rfind(|range| range.is_none());
            *last.ok_or_else(|| clause.span.fault("has no rule to apply to; remove it"))? = Some(clause);
        }
        for (equation, clause) in statements.equations.iter_mut().zip(ranges) {
            equation.range = clause.map_or(Ok(Range::default()), |clause| range(clause, equation, work))?;
        }
        mentions.into_iter().try_for_each(|mention| statements.add_mention(mention, setting))?;
        statements.checked()
    }

    /// A lone name may repeat the variable, or choose a solver's sequence.
    fn add_mention(&mut self, mention: &Expression, setting: Setting) -> Result<(), Fault> {
        let (Node::Symbol(name) | Node::Term(name)) = &mention.node else { unreachable!("a mention is a name") };
        let is_of_series = self.series.as_ref().and_then(Expression::first_symbol) == Some(name);
        if self.equations.iter().any(|equation| equation.name == *name) {
            self.wanted.get_or_insert(name.clone());
        } else if !(is_of_series || setting.is_in_solver && self.equations.iter().any(|rule| rule.variable == *name)) {
            return Err(mention.span.fault(FREE));
        }
        Ok(())
    }

    fn add_chain(&mut self, clause: &Clause, setting: Setting, work: &mut Work) -> Result<(), Fault> {
        let span = clause.span;
        let (last, others) = clause.parts.split_last().expect("a chain has a side");
        let word = last.walk().find(|part| part.as_symbol().is_some_and(|name| !is_letter(name)));
        let (left, right) = match others {
            [] if last.has_general_term() && setting.is_in_solver => {
                (last.clone(), Expression::leaf(Node::Number(0.into()), span))
            }
            [] if word.is_some() => return Err(word.map_or(span, |word| word.span).fault(FREE)),
            [] if !setting.is_alone => {
                return Err(span.fault("is a formula that nothing uses; join it to a rule, or remove it"));
            }
            [] if is_series(last, false, setting) => return self.add_series(last),
            [] => {
                let variable = last.first_symbol().filter(|_| !last.has_general_term());
                let variable =
                    variable.ok_or_else(|| span.fault("is not an equation; write a rule as `a(n) = ...`"))?;
                (Expression::leaf(Node::Symbol(variable.clone()), span).inside(Node::Term("a".into())), last.clone())
            }
            [left]
                if left.as_symbol().is_some_and(|name| Some(name) != last.first_symbol())
                    && is_series(last, true, setting) =>
            {
                return self.add_series(last);
            }
            [left]
                if left.as_term().is_some_and(|(_, at)| at.as_symbol().is_some()) && is_series(last, true, setting) =>
            {
                return self.add_series(last);
            }
            [left] if left.has_general_term() || last.has_general_term() => (left.clone(), last.clone()),
            _ => return others.iter().try_for_each(|side| self.add_value(side, last, work)),
        };
        let (name, variable) = left.general_terms().chain(right.general_terms()).next().expect("a side has a term");
        let (name, variable) = (name.clone(), variable.clone());
        self.equations.push(Equation { name, variable, left, right, range: Range::default(), span });
        Ok(())
    }

    fn add_value(&mut self, side: &Expression, value: &Expression, work: &mut Work) -> Result<(), Fault> {
        let Some((name, index)) = side.as_term().filter(|_| !side.has_general_term()) else {
            let cause = "is not a term with a number for its index; put each index in brackets, as in `a(0)` or `a(n-1)`, \
                         and a comma between two equations";
            return Err(side.span.fault(cause));
        };
        let at = whole(index, work)?;
        work.visit(value.walk().count()).map_err(|fault| fault.at(value.span))?;
        self.values.push(Values { name: name.clone(), from: at, to: at, values: vec![value.clone()], span: side.span });
        Ok(())
    }

    fn add_series(&mut self, series: &Expression) -> Result<(), Fault> {
        let second = || series.span.fault("is a second generating function; remove one");
        self.series.replace(series.clone()).map_or(Ok(()), |_| Err(second()))
    }

    fn checked(self) -> Result<Self, Fault> {
        for Equation { variable, left, right, .. } in &self.equations {
            let is_free = |part: &&Expression| part.as_symbol().is_some_and(|name| name != variable);
            left.walk().chain(right.walk()).find(is_free).map_or(Ok(()), |free| Err(free.span.fault(FREE)))?;
        }
        match (&self.series, self.equations.get(RULES)) {
            (Some(series), _) if !self.equations.is_empty() || !self.values.is_empty() => {
                Err(series.span.fault("is a generating function; give it alone, with no rule and no first values"))
            }
            (None, _) if self.equations.is_empty() => Err(Fault::new("has no rule; write one as `a(n) = ...`")),
            (_, Some(equation)) => Err(equation.span.fault(format!("is past the limit of {RULES} rules"))),
            _ => Ok(self),
        }
    }
}

//! Which lines make a definition, and which are left to the reader of lists.

use super::clause::{Clause, ClauseKind};
use super::grammar::Line;
use super::names::is_letter;
use super::statements::{INDICES, check_meaning};
use crate::extras::definition::{Expression, Fault, Name, Node, Span};
use std::collections::{HashMap, HashSet};

/// The fewest terms that make a list under a title. Fewer may be the first values of whatever stands above them.
const LISTED: usize = 4;

/// Whether it is a letter or a term, or is made of those and of numbers. A word makes prose, as in `10-element`.
fn is_algebraic(expression: &Expression) -> bool {
    match &expression.node {
        Node::Number(_) => false,
        Node::Symbol(name) => is_letter(name),
        Node::Term(_) => expression.parts[0].as_symbol().is_none_or(|index| is_letter(index)),
        _ => {
            let is_word = |part: &Expression| part.as_symbol().is_some_and(|name| !is_letter(name));
            expression.parts.iter().any(is_algebraic)
                && (expression.node == Node::Sum || !expression.parts.iter().any(is_word))
        }
    }
}

/// Whether it calculates with a variable outside of an index. Letters side by side may be prose, as in `2 x n`.
fn calculates(expression: &Expression) -> bool {
    let is_operation = match expression.node {
        Node::Term(_) => return false,
        Node::Sum | Node::Power | Node::Run(_) => true,
        Node::Product => expression.parts.iter().any(|part| part.node == Node::Reciprocal || part.has_general_term()),
        _ => false,
    };
    is_operation && is_algebraic(expression) || expression.parts.iter().any(calculates)
}

/// A formula calculates, or has one variable on both sides of an equation, or is announced.
fn is_formula(clause: &Clause) -> bool {
    let shares_variable = |left: &Expression, right: &Expression| {
        let variables: HashSet<&Name> = left.symbols().collect();
        right.symbols().any(|name| variables.contains(name))
    };
    match clause.sides() {
        [left, right] if shares_variable(left, right) => true,
        _ => clause.parts.iter().any(calculates) || clause.kind == ClauseKind::Series,
    }
}

/// Every name in a clause, in order.
fn names(clause: &Clause) -> impl Iterator<Item = &Name> {
    clause.walk().filter_map(|part| match &part.node {
        Node::Symbol(name) | Node::Term(name) => Some(name),
        _ => None,
    })
}

/// Whether the formulas are all the same but for their numbers. They then label the terms, as in `2*n+1 = 7`.
fn are_labels(formulas: &[&Clause]) -> bool {
    formulas.len() >= LISTED && formulas.iter().all(|formula| names(formula).eq(names(formulas[0])))
}

/// The one clause with a variable, such as `a(n) = 1` or `5n`, in a text that has no list and no other words.
fn sole_rule(lines: &[Line]) -> Option<&Clause> {
    let is_rule = |clause: &&Clause| match clause.sides() {
        [lone] => lone.as_symbol().is_none() && lone.symbols().all(|name| INDICES.contains(&&**name)),
        [left, _] => left.has_general_term(),
        _ => false,
    };
    let clauses = || lines.iter().flat_map(|line| &line.clauses);
    let is_other = |clause: &Clause| clause.kind == ClauseKind::List || clause.sides().len() == 1 && !is_rule(&clause);
    let mut rules = clauses().filter(is_rule).filter(|rule| rule.walk().any(|part| part.as_symbol().is_some()));
    let is_clean = lines.iter().all(|line| line.fault.is_none()) && !clauses().any(is_other);
    rules.next().filter(|_| is_clean && rules.next().is_none())
}

/// What the formulas may be instead of a definition: a title, or a remark on a list.
pub(crate) struct Title {
    /// The lines with formulas, without the lists on them.
    pub(crate) spans: Vec<Span>,
    /// The fewest terms that are more than any first values that the formulas could need.
    pub(crate) least: usize,
}

/// What is left to the reader of lists.
pub(crate) struct Rest {
    pub(crate) spans: Vec<Span>,
    /// Whether it has a part of the last line.
    pub(super) ends_text: bool,
    /// Whether the grammar has seen a list in it.
    pub(crate) has_list: bool,
    /// Words that may belong to the rule. Only a list that tests the rule shows that they do not.
    pub(crate) doubt: Option<Fault>,
    /// Whether it is one line, on which words can only label the list.
    pub(crate) is_one_line: bool,
}

impl Rest {
    /// The lines that have a doubt, and the lists on the others.
    fn of(lines: &[Line], doubts: &[Option<Fault>]) -> Option<Self> {
        let is_left = |at: usize| doubts[at].is_some() || lists(&lines[at]).next().is_some();
        let left = Vec::from_iter((0..lines.len()).filter(|&at| is_left(at)));
        let mut spans = vec![];
        for &at in &left {
            let line = &lines[at];
            let is_one_list = line.clauses.len() == 1 && lists(line).any(|list| list.start == line.span.start);
            if doubts[at].is_some() || is_one_list {
                // A whole line comes with the marks and comments before it.
                spans.push(Span { start: at.checked_sub(1).map_or(0, |above| lines[above].span.end), ..line.span });
            } else {
                spans.extend(lists(line));
            }
        }
        Some(Self {
            spans,
            ends_text: *left.last()? == lines.len() - 1,
            has_list: lines.iter().flat_map(lists).next().is_some(),
            doubt: doubts.iter().flatten().next().cloned(),
            is_one_line: left.len() == 1,
        })
    }
}

pub(super) struct Parts {
    pub(super) clauses: Result<Vec<Clause>, Fault>,
    pub(super) rest: Option<Rest>,
    pub(super) title: Title,
}

fn lists(line: &Line) -> impl Iterator<Item = Span> {
    line.clauses.iter().filter(|clause| clause.kind == ClauseKind::List).map(|list| list.span)
}

/// The parts of a line that are no list.
fn without_lists(line: &Line) -> Vec<Span> {
    let mut spans = vec![line.span];
    for list in lists(line) {
        spans.last_mut().expect("a span is there").end = list.start;
        spans.push(Span { start: list.end, end: line.span.end });
    }
    spans
}

/// The size of a number that is written out, or 0.
fn size(number: &Expression) -> usize {
    if let Node::Number(size) = &number.node { size.to_f64() as usize } else { 0 }
}

/// A bound on the first values that the formulas need: their reach back and ahead, or their count of variables.
fn most_needed(formula_lines: &[&Line], lines: &[Line]) -> usize {
    let formulas = || formula_lines.iter().flat_map(|line| &line.clauses);
    let indices = || formulas().flat_map(Clause::walk).filter_map(Expression::as_term).map(|(_, index)| index);
    let ahead = indices().filter(|index| index.node == Node::Sum).flat_map(|index| &index.parts);
    let mut back = vec![];
    for index in indices() {
        // In `sqrt(1 - 55x)` the 55 is no lag.
        let variable = index.first_symbol();
        let is_lag =
            |part: &&Expression| part.node == Node::Negated && !part.symbols().any(|name| Some(name) == variable);
        back.extend(index.parts.iter().chain([index]).filter(is_lag).flat_map(Expression::walk));
    }
    let runs = formulas().flat_map(Clause::walk).filter(|part| matches!(part.node, Node::Run(_)));
    back.extend(runs.flat_map(|run| run.parts[1].walk()));
    let named: HashSet<&Name> = back.iter().filter_map(|part| part.as_symbol()).collect();
    for clause in lines.iter().flat_map(|line| &line.clauses) {
        match (&clause.kind, &clause.parts[..]) {
            (ClauseKind::Range { .. }, [start, ..]) | (ClauseKind::Loop, [_, start, ..]) => back.push(start),
            (_, [constant, value]) if constant.as_symbol().is_some_and(|name| named.contains(name)) => back.push(value),
            _ => {}
        }
    }
    let reach = back.into_iter().map(size).max().unwrap_or(0).saturating_add(ahead.map(size).max().unwrap_or(0));

    let mut uses: HashMap<&Name, usize> = HashMap::new();
    formulas().flat_map(names).for_each(|name| *uses.entry(name).or_default() += 1);
    reach.max(uses.values().filter(|&&count| count > 1).count())
}

/// The names that a definition speaks of.
struct Subjects<'a> {
    /// Those in its formulas, and in the value of any constant or term.
    used: HashSet<&'a Name>,
    variables: HashSet<&'a Name>,
}

impl<'a> Subjects<'a> {
    fn of(formula_lines: &[&'a Line], lines: &'a [Line]) -> Self {
        let formulas = || formula_lines.iter().flat_map(|line| &line.clauses);
        let values = lines.iter().flat_map(|line| &line.clauses).flat_map(|clause| match clause.sides() {
            [] => &clause.parts,
            [_, values @ ..] => values,
        });
        let terms = formulas().flat_map(|clause| &clause.parts).flat_map(Expression::general_terms);
        Self {
            used: formulas().flat_map(names).chain(values.flat_map(Expression::symbols)).collect(),
            variables: terms.map(|(_, variable)| variable).collect(),
        }
    }

    /// Why a line with no formula is not simply a part of the definition.
    fn doubt(&self, line: &'a Line) -> Option<Fault> {
        let stray =
            |clause: &Clause| clause.span.fault("is no part of the definition; remove it, or put `#` before it");
        let unread = || line.clauses.iter().try_for_each(check_meaning).err();
        line.fault.clone().or_else(unread).or_else(|| self.foreign(line).map(stray))
    }

    /// The first clause of a line that says nothing about them, if it has one.
    fn foreign(&self, line: &'a Line) -> Option<&'a Clause> {
        let takes_values =
            line.clauses.iter().any(|clause| matches!(clause.kind, ClauseKind::Otherwise | ClauseKind::Solver));
        let is_variable = |side: &Expression| side.as_symbol().is_some_and(|name| self.variables.contains(name));
        line.clauses.iter().find(|clause| match (&clause.kind, clause.sides()) {
            (ClauseKind::Values(name), _) => !self.used.contains(name),
            (_, [_]) => !takes_values,
            // `n = 10` is a setting of the program that printed a list.
            (_, [left, _]) if is_variable(left) => line.clauses.len() == 1,
            (_, [_, _, ..]) => names(clause).next().is_none_or(|name| !self.used.contains(name)),
            _ => false,
        })
    }
}

/// Parts a text that holds a formula. A line with none joins the definition if it speaks of the same names.
pub(super) fn parts(lines: Vec<Line>) -> Option<Parts> {
    let mut formulas = Vec::from_iter(lines.iter().flat_map(|line| &line.clauses).filter(|clause| is_formula(clause)));
    if formulas.is_empty() || are_labels(&formulas) {
        formulas = vec![sole_rule(&lines)?];
    }
    let starts: HashSet<usize> = formulas.iter().map(|formula| formula.span.start).collect();
    let has_formula = |line: &&Line| line.clauses.iter().any(|clause| starts.contains(&clause.span.start));
    let formula_lines = Vec::from_iter(lines.iter().filter(has_formula));
    let subjects = Subjects::of(&formula_lines, &lines);
    let fault = formula_lines.iter().find_map(|line| line.fault.clone());
    let title = Title {
        spans: formula_lines.iter().flat_map(|line| without_lists(line)).collect(),
        least: LISTED.max(most_needed(&formula_lines, &lines).saturating_add(1)),
    };
    let doubts = Vec::from_iter(lines.iter().map(|line| if has_formula(&line) { None } else { subjects.doubt(line) }));
    let rest = Rest::of(&lines, &doubts);

    let mut clauses = vec![];
    for (line, _) in lines.into_iter().zip(doubts).filter(|(_, doubt)| doubt.is_none()) {
        clauses.extend(line.clauses);
        clauses.push(Clause { kind: ClauseKind::Stop, parts: vec![], span: line.span });
    }
    Some(Parts { clauses: fault.map_or(Ok(clauses), Err), rest, title })
}

//! The values that a text names, one by one or on a range of indices.

use super::fault::{Fault, Span};
use super::form::{Line, Place, Scope};
use super::statements::{Equation, Statements, Values};
use super::tree::Name;
use super::work::{DEGREE, Work};
use crate::extras::rule::Term;
use std::collections::BTreeMap;

pub(super) struct FirstValues<T> {
    pub(super) known: BTreeMap<Place, T>,
}

fn check_width(from: i64, to: i64, span: Span) -> Result<(), Fault> {
    if to - from > DEGREE as i64 { Err(span.fault(format!("is past the limit of {DEGREE} indices"))) } else { Ok(()) }
}

/// How far the index on an equation's left side is ahead of its variable.
fn shift(equation: &Equation, work: &mut Work) -> Result<i64, Fault> {
    let line = equation.left.as_term().map(|(_, index)| Line::of(index, &equation.variable, None, work));
    match line.transpose()?.flatten() {
        Some(Line { slope: 1, intercept }) => Ok(intercept),
        _ => Err(equation.left.span.fault("has a range with an end; put one term such as `a(n)` on the left")),
    }
}

impl<T: Term> FirstValues<T> {
    /// A range with no lower end starts at `offset`, until a rule reads further back.
    pub(super) fn of(statements: &Statements, offset: i64, work: &mut Work) -> Result<Self, Fault> {
        let mut named = Self { known: BTreeMap::new() };
        for Values { name, from, to, values, span } in &statements.values {
            check_width(*from, *to, *span)?;
            // Maple gives one value to a whole range.
            if from > to || values.len() != 1 && values.len() as i64 != to - from + 1 {
                return Err(span.fault("has more or fewer values than indices; give one for each, or one for all"));
            }
            let scope = Scope { variable: "", at: None, known: &named.known };
            let values: Vec<T> = values.iter().map(|value| scope.value(value, work)).collect::<Result<_, _>>()?;
            for (at, value) in (*from..=*to).zip(values.iter().cycle()) {
                named.add(name, at, value.clone(), *span, work)?;
            }
        }
        for equation in &statements.equations {
            if let Some(to) = equation.range.to {
                named.add_range(equation, equation.range.from.unwrap_or(offset.min(to)), to, work)?;
            }
        }
        Ok(named)
    }

    /// The values of one sequence, by rising index.
    pub(super) fn of_sequence(&self, name: &Name) -> impl DoubleEndedIterator<Item = (i64, &T)> {
        let place = |at: i64| Place { name: name.clone(), at };
        self.known.range(place(i64::MIN)..=place(i64::MAX)).map(|(place, value)| (place.at, value))
    }

    /// Follows a range with no lower end down to an index. Returns whether that adds a value other than 0.
    pub(super) fn reach(&mut self, equation: &Equation, index: i64, work: &mut Work) -> Result<bool, Fault> {
        let Some((first, _)) = self.of_sequence(&equation.name).next() else { return Ok(false) };
        let shift = shift(equation, work)?;
        self.add_range(equation, index - shift, first - 1 - shift, work)?;
        Ok(self.of_sequence(&equation.name).take_while(|&(at, _)| at < first).any(|(_, value)| *value != T::from(0)))
    }

    fn add_range(&mut self, equation: &Equation, from: i64, to: i64, work: &mut Work) -> Result<(), Fault> {
        let Equation { name, variable, right, span, .. } = equation;
        check_width(from, to, *span)?;
        let shift = shift(equation, work)?;
        let is_constant = right.first_symbol().is_none();
        let mut last = None;
        for at in from..=to {
            let scope = Scope { variable, at: Some(at), known: &self.known };
            let value = last.take().filter(|_| is_constant).map_or_else(|| scope.value(right, work), Ok)?;
            self.add(name, at + shift, last.insert(value).clone(), *span, work)?;
        }
        Ok(())
    }

    fn add(&mut self, name: &Name, at: i64, value: T, span: Span, work: &mut Work) -> Result<(), Fault> {
        work.keep(&value).map_err(|fault| fault.at(span))?;
        match self.known.insert(Place { name: name.clone(), at }, value.clone()) {
            Some(other) if other != value => Err(span.fault(format!("gives {name}({at}) a second value; remove one"))),
            _ => Ok(()),
        }
    }
}

//! What each clause is for: a rule, first values, or a generating function.

use super::fault::{Fault, quoted};
use super::tokens::is_letter;
use super::tree::{Clause, Expression, Range};
use crate::extras::exact::Rational;

/// The letters that are taken for an index, as any word is. Any other is the variable of a series.
const INDICES: [&str; 5] = ["n", "k", "i", "j", "m"];

/// The most rules.
const RULES: usize = 1000;

/// An equation with a variable index, which defines the sequence that it names first.
pub(super) struct Equation {
    pub(super) name: String,
    pub(super) variable: String,
    pub(super) left: Expression,
    pub(super) right: Expression,
    pub(super) range: Option<Range>,
}

/// `name(index) = value`.
pub(super) struct FirstValue {
    pub(super) name: String,
    pub(super) index: Expression,
    pub(super) value: Expression,
}

#[derive(Default)]
pub(super) struct Statements {
    pub(super) equations: Vec<Equation>,
    pub(super) values: Vec<FirstValue>,
    pub(super) list: Vec<Rational>,
    pub(super) series: Option<Expression>,
    /// The sequence that a solver is asked for.
    pub(super) wanted: Option<String>,
}

/// What the words around the clauses say.
#[derive(Clone, Copy)]
pub(super) struct Setting {
    pub(super) is_series: bool,
    pub(super) is_in_solver: bool,
}

fn is_series_variable(name: &str) -> bool {
    is_letter(name) && !INDICES.contains(&name)
}

/// Whether the variable divides, and is in no exponent.
fn looks_rational(expression: &Expression) -> bool {
    let divides = |part: &Expression| match part {
        Expression::Reciprocal(inner) => inner.first_symbol().is_some(),
        Expression::Power { base, exponent } => {
            matches!(**exponent, Expression::Negated(_)) && base.first_symbol().is_some()
        }
        _ => false,
    };
    expression.any(&mut |part| divides(part))
}

fn has_varying_exponent(expression: &Expression) -> bool {
    expression.any(&mut |part| matches!(part, Expression::Power { exponent, .. } if exponent.first_symbol().is_some()))
}

impl Statements {
    pub(super) fn of(clauses: &[Clause], setting: Setting) -> Result<Self, Fault> {
        let mut statements = Self::default();
        let mut mentions = vec![];
        let is_one_of_several = clauses.iter().filter(|clause| **clause != Clause::Stop).count() > 1;
        // A range belongs to the equation just before it in its sentence, or else to the next, or else to the last.
        let mut waiting: Option<&Range> = None;
        let mut follows_equation = false;
        for clause in clauses {
            let count = statements.equations.len();
            match clause {
                Clause::Chain(sides) => match &sides[..] {
                    [Expression::Symbol(name)] if is_one_of_several => mentions.push(name),
                    [Expression::Term { name, index }]
                        if setting.is_in_solver && matches!(**index, Expression::Symbol(_)) =>
                    {
                        mentions.push(name)
                    }
                    [Expression::Number(value)] => statements.list.push(value.clone()),
                    _ => statements
                        .add_chain(sides, setting)
                        .map_err(|cause| format!("{} {cause}", quoted(&clause.to_string())))?,
                },
                Clause::Range(range) => match statements.equations.last_mut() {
                    Some(last) if follows_equation && last.range.is_none() => last.range = Some(range.clone()),
                    _ if waiting.is_some() => {
                        return Err(format!("{} is a second range for one rule", quoted(&clause.to_string())));
                    }
                    _ => waiting = Some(range),
                },
                Clause::Values { name, from, to, values } => {
                    // Maple gives one value to a whole range.
                    let count = to - from + 1;
                    if count != values.len() as i64 && !(values.len() == 1 && (1..=RULES as i64).contains(&count)) {
                        return Err(format!("{} has more or fewer values than indices", quoted(&clause.to_string())));
                    }
                    statements.values.extend(values.iter().cycle().zip(*from..=*to).map(|(value, index)| FirstValue {
                        name: name.clone(),
                        index: Expression::Number(index.into()),
                        value: Expression::Number(value.clone()),
                    }));
                }
                Clause::Listed(value) => statements.list.push(value.clone()),
                Clause::Otherwise | Clause::Stop => {}
            }
            follows_equation = statements.equations.len() > count;
            if follows_equation {
                statements.equations[count].range = waiting.take().cloned();
            }
        }
        if let Some(range) = waiting {
            let last = statements.equations.iter_mut().rfind(|equation| equation.range.is_none());
            last.ok_or("a range has no rule to apply to")?.range = Some(range.clone());
        }
        mentions.into_iter().try_for_each(|name| statements.add_mention(name))?;
        statements.checked()
    }

    /// A lone name may repeat the variable, or choose a sequence.
    fn add_mention(&mut self, name: &str) -> Result<(), Fault> {
        let mut variables = self
            .equations
            .iter()
            .map(|equation| equation.variable.as_str())
            .chain(self.series.iter().filter_map(Expression::first_symbol));
        if self.equations.iter().any(|equation| equation.name == name) {
            self.wanted.get_or_insert(name.into());
        } else if !variables.any(|variable| variable == name) {
            return Err(format!("{} is a free symbol or an unknown word", quoted(name)));
        }
        Ok(())
    }

    /// Fails with the end of a sentence about the chain.
    fn add_chain(&mut self, sides: &[Expression], setting: Setting) -> Result<(), &'static str> {
        let (last, others) = sides.split_last().expect("a chain has a side");
        let variable = last.first_symbol().filter(|_| last.first_term().is_none());
        if others.is_empty()
            && variable.is_some()
            && last.any(&mut |part| matches!(part, Expression::Symbol(name) if !is_letter(name)))
        {
            return Err("has a word that means nothing in a definition");
        }
        let is_series = |has_name: bool| {
            let is_of_series = variable.is_some_and(is_series_variable) && !has_varying_exponent(last);
            last.first_term().is_none() && (setting.is_series || is_of_series && (!has_name || looks_rational(last)))
        };
        let (left, right) = match others {
            [] if is_series(false) => return self.add_series(last),
            [Expression::Symbol(name)] if variable != Some(name) && is_series(true) => return self.add_series(last),
            [Expression::Symbol(_)] if last.first_term().is_none() => {
                return Err("has no index on its left; write each term as `a(n)` or `a(n-1)`");
            }
            [Expression::Term { index, .. }] if matches!(**index, Expression::Symbol(_)) && is_series(true) => {
                return self.add_series(last);
            }
            [] if last.first_term().is_some() && setting.is_in_solver => (last.clone(), Expression::Number(0.into())),
            [] => {
                let variable = variable.ok_or("is not an equation")?;
                (Expression::Term { name: "a".into(), index: Expression::Symbol(variable.into()).into() }, last.clone())
            }
            [left] if left.first_term().or(last.first_term()).is_some() => (left.clone(), last.clone()),
            _ => {
                for side in others {
                    let Expression::Term { name, index } = side else {
                        return Err("is neither a rule nor a first value; part them with commas");
                    };
                    self.values.push(FirstValue { name: name.clone(), index: (**index).clone(), value: last.clone() });
                }
                return Ok(());
            }
        };
        let (name, variable) = left.first_term().or(right.first_term()).expect("a side has a term");
        let (name, variable) = (name.into(), variable.into());
        self.equations.push(Equation { name, variable, left, right, range: None });
        Ok(())
    }

    fn add_series(&mut self, series: &Expression) -> Result<(), &'static str> {
        self.series.replace(series.clone()).map_or(Ok(()), |_| Err("is a second generating function"))
    }

    fn checked(self) -> Result<Self, Fault> {
        if self.series.is_some() && !(self.equations.is_empty() && self.values.is_empty()) {
            return Err("a generating function stands alone, with no rule and no first values".into());
        }
        if self.equations.len() > RULES {
            return Err(format!("the rules are past the limit of {RULES}"));
        }
        if self.series.is_none() && self.equations.is_empty() {
            return Err("the text has no rule, and no generating function".into());
        }
        for Equation { variable, range, .. } in &self.equations {
            if let Some(range) = range.as_ref().filter(|range| range.variable != *variable) {
                return Err(format!("{} is a free symbol; put its value in its place", quoted(&range.variable)));
            }
        }
        Ok(self)
    }
}

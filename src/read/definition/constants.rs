//! Named constants, such as `A = 3` or `c_1 = 2`. Each gives way to its value, wherever it stands.

use super::clause::Clause;
use crate::extras::definition::{Expression, Fault, Name, Node, Span, Work, exact};
use crate::extras::exact::{Rational, UBig};
use std::collections::{HashMap, HashSet};

/// The most constants.
const CONSTANTS: usize = 1000;

struct Constant {
    value: Rational,
    span: Span,
    is_used: bool,
}

pub(super) struct Constants {
    /// The names that are no constants: the variables of the rules, and the sequences that move with them.
    moving: HashSet<Name>,
    known: HashMap<String, Constant>,
}

/// The variables stand in an index on the left. One with a value is a constant, as in `a(K) = 1`, unless all have one.
fn moving_names(clauses: &[Clause]) -> HashSet<Name> {
    let left_sides = || clauses.iter().flat_map(Clause::named);
    let assigned: HashSet<&Name> = left_sides().filter_map(Expression::as_symbol).collect();
    let indices = left_sides().flat_map(Expression::walk).filter_map(Expression::as_term);
    let (valued, free): (Vec<&Name>, Vec<&Name>) =
        indices.flat_map(|(_, index)| index.symbols()).partition(|name| assigned.contains(name));
    let variables = if free.is_empty() { valued } else { free };
    let sequences = clauses.iter().flat_map(|clause| &clause.parts).flat_map(Expression::general_terms);
    variables.into_iter().chain(sequences.map(|(name, _)| name)).cloned().collect()
}

impl Constants {
    /// Takes the constants out of the clauses, in any order that lets each be computed.
    pub(super) fn taken_from(
        clauses: &mut Vec<Clause>,
        modulus: Option<&UBig>,
        work: &mut Work,
    ) -> Result<Self, Fault> {
        let mut constants = Self { moving: moving_names(clauses), known: HashMap::new() };
        if let Some(name) = constants.modulus_with_no_value(clauses) {
            let modulus = modulus.ok_or_else(|| name.span.fault("has no value; give it one, or add --mod"))?;
            constants
                .known
                .insert(name.to_string(), Constant { value: modulus.clone().into(), span: name.span, is_used: true });
        }
        loop {
            let count = clauses.len();
            let mut others = vec![];
            for mut clause in std::mem::take(clauses) {
                if !constants.take(&mut clause, work).map_err(|fault| fault.at(clause.span))? {
                    others.push(clause);
                }
            }
            *clauses = others;
            if clauses.len() == count {
                return Ok(constants);
            }
        }
    }

    /// The `MOD` of `% MOD`, if the text does not say what it is. It then stands for `--mod`.
    fn modulus_with_no_value<'a>(&self, clauses: &'a [Clause]) -> Option<&'a Expression> {
        let assigned: HashSet<&Name> =
            clauses.iter().flat_map(Clause::named).filter_map(Expression::as_symbol).collect();
        let remainders = clauses.iter().flat_map(Clause::walk).filter(|part| part.node == Node::Remainder);
        let is_free = |name: &Name| !assigned.contains(name) && !self.moving.contains(name);
        remainders.map(|remainder| &remainder.parts[0]).find(|modulus| modulus.as_symbol().is_some_and(is_free))
    }

    /// The name under which an expression could be a constant.
    fn key(&self, expression: &Expression) -> Option<String> {
        let name = match &expression.node {
            Node::Symbol(name) => name,
            Node::Term(name) if matches!(expression.parts[0].node, Node::Number(_)) => name,
            _ => return None,
        };
        (!self.moving.contains(name)).then(|| expression.to_string())
    }

    /// Records the constants that a clause defines, and says whether it does. Otherwise it gets the known values.
    fn take(&mut self, clause: &mut Clause, work: &mut Work) -> Result<bool, Fault> {
        let keys: Vec<String> =
            clause.named().iter().map(|side| self.key(side)).collect::<Option<_>>().unwrap_or_default();
        for part in &mut clause.parts[keys.len()..] {
            self.substitute(part, work)?;
        }
        let is_name = |part: &Expression| matches!(part.node, Node::Symbol(_) | Node::Term(_));
        let Some(last) = clause.parts.last().filter(|last| !keys.is_empty() && !last.walk().any(is_name)) else {
            return Ok(false);
        };
        let value = exact(last, work)?;
        for key in keys {
            if self.known.insert(key, Constant { value: value.clone(), span: clause.span, is_used: false }).is_some() {
                return Err(Fault::new("gives a constant a second value; remove one"));
            }
        }
        if self.known.len() > CONSTANTS {
            Err(Fault::new(format!("is past the limit of {CONSTANTS} constants")))
        } else {
            Ok(true)
        }
    }

    fn substitute(&mut self, expression: &mut Expression, work: &mut Work) -> Result<(), Fault> {
        if self.known.is_empty() {
            return Ok(());
        }
        work.visit(1)?;
        expression.parts.iter_mut().try_for_each(|part| self.substitute(part, work))?;
        if let Some(constant) = self.key(expression).and_then(|key| self.known.get_mut(&key)) {
            work.keep(&constant.value)?;
            constant.is_used = true;
            *expression = Expression::leaf(Node::Number(constant.value.clone()), expression.span);
        }
        Ok(())
    }

    pub(super) fn check_all_are_used(&self) -> Result<(), Fault> {
        let unused = self.known.values().filter(|constant| !constant.is_used).map(|constant| constant.span);
        unused
            .min_by_key(|span| span.start)
            .map_or(Ok(()), |span| Err(span.fault("is a value that nothing uses; remove it")))
    }
}

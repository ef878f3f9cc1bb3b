//! Rules with their first values, and their terms one by one.

use super::fault::Fault;
use super::first_values::FirstValues;
use super::form::{Power, converted};
use super::sequence::Sequence;
use super::statements::{Equation, Statements};
use super::tree::Name;
use super::work::{Size, Work};
use crate::extras::algebra::polynomial::value_at;
use crate::extras::exact::Rational;
use crate::extras::rule::Term;
use crate::modint::{has_residues, zero};
use std::collections::BTreeMap;

pub(super) struct System<T> {
    pub(super) sequences: Vec<Sequence<T>>,
    /// Whether a range with no lower end gives values, and whether a rule reads one that is not 0 before the offset.
    pub(super) has_open_range: bool,
    pub(super) has_early_values: bool,
}

/// What a rule gives at an index.
enum Step<T> {
    Value(T),
    /// It reads this term, which is not there.
    Lacks {
        sequence: usize,
        index: i64,
    },
    DividesByZero,
}

impl<T: Term> System<T> {
    /// A bare list starts at `offset`, as does a sequence that has no first values and needs none.
    pub(super) fn new(statements: &Statements, list: &[Rational], offset: i64, work: &mut Work) -> Result<Self, Fault> {
        let mut named = FirstValues::<T>::of(statements, offset, work)?;
        let (rules, bounded): (Vec<&Equation>, Vec<&Equation>) =
            statements.equations.iter().partition(|equation| equation.range.to.is_none());
        let mut places: BTreeMap<&Name, usize> = BTreeMap::new();
        for (place, rule) in rules.iter().enumerate() {
            if places.insert(&rule.name, place).is_some() {
                return Err(rule
                    .span
                    .fault(format!("is a second rule for `{}`; give one a range with an end", rule.name)));
            }
        }
        let valued = statements.values.iter().map(|values| (&values.name, values.span));
        let mut valued = valued.chain(bounded.iter().map(|equation| (&equation.name, equation.span)));
        if let Some((name, span)) = valued.find(|(name, _)| !places.contains_key(name)) {
            return Err(span.fault(format!("is a value of `{name}`, which has no rule that goes on for ever; add one")));
        }
        let sequences = rules.iter().map(|rule| Sequence::new(rule, &places, &named.known, work));
        let mut system =
            Self { sequences: sequences.collect::<Result<_, _>>()?, has_open_range: false, has_early_values: false };
        for open in bounded.iter().filter(|equation| equation.range.from.is_none()) {
            system.has_open_range = true;
            if let Some(index) = system.lowest_read(places[&open.name], &named, work)? {
                system.has_early_values |= named.reach(open, index, work)?;
            }
        }
        system.take_values(&named, if statements.takes_list() { list } else { &[] }, offset, work)?;
        (0..system.sequences.len()).try_for_each(|which| system.check_given(which, work))?;
        Ok(system)
    }

    /// The lowest index of a sequence that any rule reads, where the rule's range or its named values say where it starts.
    fn lowest_read(&self, which: usize, named: &FirstValues<T>, work: &mut Work) -> Result<Option<i64>, Fault> {
        let mut lowest = vec![];
        for reader in &self.sequences {
            work.step(reader.reads.len())?;
            let after_named = named.of_sequence(&reader.name).next_back().map(|(last, _)| last + 1);
            let start = after_named.into_iter().chain(reader.stated).min();
            let lag = reader.reads.iter().filter(|read| read.sequence == which).map(|read| read.lag).max();
            lowest.extend(start.zip(lag).map(|(start, lag)| start - lag));
        }
        Ok(lowest.into_iter().min())
    }

    /// Gives each sequence its first index and its first values.
    fn take_values(
        &mut self,
        named: &FirstValues<T>,
        list: &[Rational],
        offset: i64,
        work: &mut Work,
    ) -> Result<(), Fault> {
        let earliest = named.known.keys().map(|place| place.at).min().unwrap_or(offset);
        for sequence in &mut self.sequences {
            let by_range = sequence.stated.filter(|_| list.is_empty()).map(|stated| stated - sequence.order as i64);
            sequence.first =
                named.of_sequence(&sequence.name).next().map(|(at, _)| at).or(by_range).unwrap_or(earliest);
            for (at, value) in named.of_sequence(&sequence.name) {
                if at != sequence.next_index() {
                    return Err(sequence.missing(sequence.next_index()));
                }
                sequence.terms.push(value.clone());
            }
            let needed =
                (sequence.order as i64).max(sequence.stated.map_or(0, |stated| stated - sequence.first)) as usize;
            for value in list.iter().take(needed) {
                sequence.terms.push(converted(value)?);
            }
            sequence.given = sequence.terms.len();
            if sequence.given < needed {
                return Err(sequence.missing(sequence.next_index()));
            }
        }
        // A sequence with no first values and no range starts as soon as the terms that it reads do.
        let is_free = |sequence: &Sequence<T>| sequence.given == 0 && sequence.stated.is_none();
        let free = Vec::from_iter((0..self.sequences.len()).filter(|&which| is_free(&self.sequences[which])));
        for &which in free.iter().cycle().take(free.len() * free.len()) {
            let reads = &self.sequences[which].reads;
            work.step(reads.len())?;
            let starts = reads.iter().map(|read| self.sequences[read.sequence].first + read.lag);
            self.sequences[which].first = starts.fold(earliest, i64::max);
        }
        Ok(())
    }

    /// Refuses a given value that breaks the rule inside its stated range. Drops the last values if the rule gives them.
    fn check_given(&mut self, which: usize, work: &mut Work) -> Result<(), Fault> {
        let Sequence { order, first, given, stated, .. } = self.sequences[which];
        let is_alone = self.sequences.len() == 1;
        let mut irregular = order;
        for (position, index) in (0..given).zip(first..).skip(order) {
            let is_stated = stated.is_some_and(|stated| index >= stated);
            if !is_stated && !is_alone {
                continue;
            }
            let step = self.by_rule(which, index, work)?;
            let Sequence { name, span, terms, .. } = &self.sequences[which];
            match step {
                Step::Value(value) if value == terms[position] => {}
                Step::Value(_) if is_stated => {
                    let cause =
                        format!("is stated for {name}({index}), whose given value contradicts it; correct one of them");
                    return Err(span.fault(cause));
                }
                _ => irregular = position + 1,
            }
        }
        // Other rules may still need the values as they are.
        if is_alone {
            self.sequences[which].terms.truncate(irregular);
        }
        Ok(())
    }

    /// What a rule gives at an index from the terms that are there.
    fn step(&self, which: usize, index: i64, work: &mut Work) -> Result<Step<T>, Fault> {
        let Sequence { leading, reads, powers, top, .. } = &self.sequences[which];
        let n = index - top;
        let x = if n < 0 { -T::from(n.unsigned_abs()) } else { T::from(n.unsigned_abs()) };
        let summand = |polynomial: &[T], factor: &T, work: &mut Work| {
            let value = value_at(polynomial, &x);
            work.spend::<T>(polynomial.len(), 0, Size::of([&value]), Size::of([&x]))?;
            work.times(&value, factor)
        };
        // An exact number is copied and measured besides.
        work.step((reads.len() + 1) * if has_residues::<T>() { 2 } else { 25 })?;
        let mut sum = zero::<T>();
        for read in reads {
            match self.sequences[read.sequence].term(index - read.lag) {
                Some(term) => sum += summand(&read.polynomial, term, work)?,
                None => return Ok(Step::Lacks { sequence: read.sequence, index: index - read.lag }),
            }
        }
        for Power { base, polynomial } in powers {
            sum += summand(polynomial, &work.power(base, n)?, work)?;
        }
        let leading = summand(leading, &T::from(1), work)?;
        work.spend::<T>(1, 1, Size::of([&sum]), Size::of([&leading]))?;
        Ok(work.inverse(&leading)?.map_or(Step::DividesByZero, |scale| Step::Value(-sum * scale)))
    }

    /// What a rule gives at an index, once the other sequences have come as far as it reads them.
    fn by_rule(&mut self, wanted: usize, index: i64, work: &mut Work) -> Result<Step<T>, Fault> {
        // Each of these waits for the next term of the one after it.
        let mut waiting: Vec<usize> = vec![];
        loop {
            let (which, at) =
                waiting.last().map_or((wanted, index), |&which| (which, self.sequences[which].next_index()));
            let span = self.sequences[which].span;
            match self.step(which, at, work).map_err(|fault| fault.at(span))? {
                Step::Value(term) if !waiting.is_empty() => {
                    self.sequences[which].terms.push(term);
                    waiting.pop();
                }
                // No chain is longer than the system, unless it runs in a circle.
                Step::Lacks { .. } if waiting.len() > self.sequences.len() => {
                    return Err(
                        span.fault("depends on itself through another rule; solve the rules for their last terms")
                    );
                }
                Step::Lacks { sequence, index } if index >= self.sequences[sequence].first => waiting.push(sequence),
                Step::DividesByZero if !waiting.is_empty() => return Err(self.undefined(which)),
                last => return Ok(last),
            }
        }
    }

    fn undefined(&self, which: usize) -> Fault {
        let sequence = &self.sequences[which];
        let term = format!("{}({})", sequence.name, sequence.next_index());
        sequence.span.fault(format!("divides by zero at {term}, or by a value with no inverse; give that value"))
    }

    /// Steps a sequence until it has `count` terms.
    pub(super) fn extend(&mut self, which: usize, count: usize, work: &mut Work) -> Result<(), Fault> {
        while self.sequences[which].terms.len() < count {
            match self.by_rule(which, self.sequences[which].next_index(), work)? {
                Step::Value(term) => self.sequences[which].terms.push(term),
                Step::Lacks { sequence, index } => return Err(self.sequences[sequence].missing(index)),
                Step::DividesByZero => return Err(self.undefined(which)),
            }
        }
        Ok(())
    }

    /// The sequence and all that it reads, directly or not.
    pub(super) fn reached(&self, which: usize) -> Vec<&Sequence<T>> {
        let mut is_reached = vec![false; self.sequences.len()];
        let mut waiting = vec![which];
        while let Some(next) = waiting.pop() {
            if !std::mem::replace(&mut is_reached[next], true) {
                waiting.extend(self.sequences[next].reads.iter().map(|read| read.sequence));
            }
        }
        self.sequences
            .iter()
            .zip(is_reached)
            .filter_map(|(sequence, is_reached)| is_reached.then_some(sequence))
            .collect()
    }
}

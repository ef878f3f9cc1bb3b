//! From a system, or a generating function, to one of the recurrence types.

use super::fault::Fault;
use super::form::{Form, Power, Scope, add_into};
use super::sequence::Sequence;
use super::system::System;
use super::tree::Expression;
use super::work::{DEGREE, Size, Work, raised};
use crate::Recurrence;
use crate::extras::algebra::polynomial::translated;
use crate::extras::rule::guessable::guessable_terms;
use crate::extras::rule::{Rule, Term, from_integer};
use crate::modint::{has_residues, zero};
use crate::mulmod::linear::scaled;
use crate::mulmod::schoolbook::significant;
use std::collections::BTreeMap;

/// A rule, with the index of its first term.
pub(crate) struct Defined<T> {
    pub(crate) rule: Rule<T>,
    pub(crate) offset: i64,
    pub(crate) reach: Reach,
    pub(crate) notes: Vec<String>,
}

/// What a rule may be asked, beyond its terms from the first on, and still obey all of its text.
#[derive(Clone, Copy)]
pub(crate) struct Reach {
    pub(crate) goes_back: bool,
    /// Whether its first term is where a sum starts.
    pub(crate) has_sums: bool,
    /// Whether a root of P0 that seems to cancel does so in exact numbers too.
    pub(crate) passes_roots: bool,
    /// The last index whose given value is not its own residue, under a modulus that only reduces the rules.
    pub(crate) last_unreduced: Option<i64>,
}

/// The denominator of the powers' generating function. As a recurrence, it makes them vanish.
fn annihilator<T: Term>(powers: &[Power<T>], work: &mut Work) -> Result<Vec<T>, Fault> {
    powers.iter().try_fold(vec![T::from(1)], |all, Power { base, polynomial }| {
        let factor = vec![T::from(1), -base.clone()];
        let own = raised(vec![T::from(1)], &factor, significant(polynomial) as u64, |a, b| work.product(a, b))?;
        work.product(&all, &own)
    })
}

/// One sequence that reads only itself. Its equations at consecutive indices combine to cancel the powers.
fn of_one<T: Term>(system: &mut System<T>, which: usize, work: &mut Work) -> Result<Rule<T>, Fault> {
    let weights = annihilator(&system.sequences[which].powers, work)?;
    let given = system.sequences[which].terms.len();
    let start = given + weights.len() - 1;
    work.check_repeated(start - given, |work| system.extend(which, start.min(given + 1), work))?;
    system.extend(which, start, work)?;
    let Sequence { leading, reads, top, order, first, terms, .. } = &system.sequences[which];
    let mut polynomials = vec![vec![]; order + weights.len()];
    let weight_size = Size::of(&weights);
    for (lag, polynomial) in reads.iter().map(|read| (read.lag as usize, &read.polynomial)).chain([(0, leading)]) {
        work.spend::<T>(
            weights.len() * (20 + polynomial.len().pow(2)),
            polynomial.len(),
            Size::of(polynomial),
            weight_size,
        )?;
        for (back, weight) in weights.iter().enumerate() {
            // The rule's variable is the position plus first - top, and `back` equations earlier it is that much less.
            let shifted = translated(polynomial, &from_integer(&(first - top - back as i64).into()));
            add_into(&mut polynomials[lag + back], &shifted, weight);
        }
    }
    Rule::from_polynomials(terms, &polynomials, start)
        .ok_or_else(|| Fault::new("has a factor with no inverse on its last term"))
}

/// The numbers that fix the future of a sequence: its given values, and the coefficients of its powers.
fn state_len<T: Term>(sequence: &Sequence<T>) -> usize {
    sequence.given + sequence.powers.iter().map(|power| significant(&power.polynomial)).sum::<usize>()
}

/// One of several coupled sequences. Twice a bound on its order is enough terms to prove a guess.
fn of_coupled<T: Term>(system: &mut System<T>, which: usize, work: &mut Work) -> Result<Rule<T>, Fault> {
    let mut bound = 0;
    for sequence in system.reached(which) {
        let mut polynomials = sequence.reads.iter().map(|read| &read.polynomial).chain([&sequence.leading]);
        if polynomials.any(|polynomial| significant(polynomial) > 1) {
            return Err(sequence.span.fault("has a coefficient that varies; coupled rules need constant ones"));
        }
        // Each rule adds its span to the degree of the system's determinant, and at most that to the irregular start.
        let lags = || sequence.reads.iter().map(|read| read.lag);
        let span = lags().fold(0, i64::max).abs_diff(lags().fold(0, i64::min));
        let late = (sequence.first - system.sequences[which].first).max(0) as u64;
        bound = (2 * span + state_len(sequence) as u64 + late).saturating_add(bound);
    }
    // A third as many again confirm the guess, which an exact one needs.
    let count = bound.saturating_mul(3).saturating_add(2);
    let limit = guessable_terms::<T>().min(DEGREE);
    if count > limit as u64 {
        return Err(Fault::new(format!(
            "is coupled to rules whose lags and first values are past the limit of {}",
            limit / 6
        )));
    }
    system.extend(which, count as usize, work)?;
    let terms = &system.sequences[which].terms;
    // An exact guess takes a prime for every few bits of a coefficient, and reduces each term under it.
    work.spend::<T>(terms.len() * 20, 0, Size::of(terms), Size::of(terms))?;
    let guess = T::guess_constant(terms).map_err(|error| Fault::new(format!("has no recurrence in reach: {error}")))?;
    Ok(Rule::Constant(guess.recurrence))
}

pub(super) fn of_system<T: Term>(mut system: System<T>, which: usize, work: &mut Work) -> Result<Defined<T>, Fault> {
    let is_alone = system.reached(which).len() == 1;
    let rule = if is_alone { of_one(&mut system, which, work) } else { of_coupled(&mut system, which, work) };
    let rule = rule.map_err(|fault| fault.at(system.sequences[which].span))?;

    // The recurrence runs back as the text does if no range stops it, if each power does, and if it has lost no state.
    let reached = system.reached(which);
    let runs_back = |sequence: &&Sequence<T>| {
        sequence.stated.is_none() && sequence.powers.iter().all(|power| power.base.inverse().is_some())
    };
    let has_whole_state = is_alone || rule.order() == reached.iter().map(|sequence| state_len(sequence)).sum::<usize>();
    let goes_back = !system.has_open_range && reached.iter().all(runs_back) && has_whole_state;

    let is_unused = |sequence: &&Sequence<T>| reached.iter().all(|other| other.name != sequence.name);
    let unused = system.sequences.iter().find(is_unused).map(|sequence| &sequence.name);
    Ok(Defined {
        rule,
        offset: system.sequences[which].first,
        reach: Reach { goes_back, has_sums: !system.has_early_values, passes_roots: false, last_unreduced: None },
        notes: Vec::from_iter(
            unused.map(|name| format!("the answer does not use the rule for `{name}`; --of {name} does")),
        ),
    })
}

/// The terms of p/q. Exact numbers have no transform, so the division skips the zeros instead.
fn divided<T: Term>(p: &[T], q: &[T], scale: T, work: &mut Work) -> Result<Recurrence<T>, Fault> {
    let mut coefficients = scaled(&q[1..], -scale.clone());
    let lags = Vec::from_iter((1..q.len()).filter(|&lag| q[lag] != zero()));
    let size = Size::of(&coefficients);
    let mut first = scaled(p, scale);
    coefficients.resize(p.len().max(q.len() - 1), zero());
    first.resize(coefficients.len(), zero());
    for n in 1..first.len() {
        let lags = &lags[..lags.partition_point(|&lag| lag <= n)];
        work.spend::<T>(lags.len(), 1, size, Size::of(&first[n - 1..n]))?;
        first[n] =
            lags.iter().fold(first[n].clone(), |sum, lag| sum + coefficients[lag - 1].clone() * first[n - lag].clone());
    }
    Ok(Recurrence { first, coefficients })
}

pub(super) fn of_series<T: Term>(series: &Expression, work: &mut Work) -> Result<Defined<T>, Fault> {
    let variable = series.first_symbol().map_or("", |name| name);
    let form: Form<T> = Scope { variable, at: None, known: &BTreeMap::new() }.form(series, work)?;
    let p = form
        .numerator()
        .ok_or_else(|| Fault::new("is no quotient of polynomials, as a generating function must be"))?;
    let q = &form.denominator[..significant(&form.denominator)];
    // A power of x in the denominator cancels, or puts the first terms before index 0. A residue may be 0 by chance.
    let lowest = |p: &[T]| p.iter().position(|c| *c != zero()).unwrap_or(p.len());
    let pole = if has_residues::<T>() { 0 } else { lowest(q) };
    let cancelled = pole.min(lowest(p));
    let (p, q) = (&p[cancelled..], &q[pole..]);
    let scale = work.divisor(q.first().unwrap_or(&zero()))?;
    let recurrence = match has_residues::<T>() {
        true => {
            Recurrence::from_generating_function(p, q).map_err(|error| Fault::new(format!("has no series: {error}")))?
        }
        false => divided(p, q, scale, work)?,
    };
    // Before its first term a series has zeros, whatever its recurrence says.
    let reach = Reach { goes_back: false, has_sums: true, passes_roots: false, last_unreduced: None };
    Ok(Defined { rule: Rule::Constant(recurrence), offset: cancelled as i64 - pole as i64, reach, notes: vec![] })
}

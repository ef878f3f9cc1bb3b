// Finds and follows P0(n) a(n) + ... + Pr(n) a(n-r) = 0, where each P runs constant first.
//   try_guess_nth(&terms, k) -> Result: term k, if a guess is confirmed; guess_nth unwraps it
//   try_guess_nth_mod(&integers, k, m), guess_nth_mod: those two on plain integers, modulo m
//   PolynomialRecurrence::guess(&terms) -> Result: searches up to order 30 and degree 20
//   PolynomialRecurrence::guess_up_to(&terms, order, degree) -> Result: searches further
//   PolynomialRecurrence::new(&terms, &polynomials) -> Result: a known one
//   found.nth(k), found.range(k, count) -> Result: terms, or the index at which P0 vanishes
//   found.range_with(k, count, |n| ...) -> Result: the same, with your own term n where P0 vanishes
//   found.prepared(last, queries)?.nth(k) -> Result: many terms, with indices up to last
//   found.polynomials(), found.spare(): P0 to Pr, and the equations that tested them
// Example:
//   assert_eq!(p_recursive::guess_nth_mod(&[1, 1, 2, 5, 14, 42, 132, 429], 15, 998244353), 9694845);
// Takes O(r^2 sqrt(dk) (r + log k)) at degree d. A guess needs (r + 1)(d + 2) + 2 terms, and a prime below 2^31.
// For constant coefficients, paste berlekamp_massey instead.
// To fit the judges, this paste has no comments. linrec's src/ has them.
#[allow(unused)]
use linrec_p_recursive::{p_recursive};
#[rustfmt::skip]
#[allow(unused)]
mod linrec_p_recursive {
use std::{convert::TryInto, iter::FromIterator};
pub mod p_recursive {
use super::*;
pub use ac_library::modint::{ModIntBase as Ring, *};
#[derive(Debug, PartialEq)]
pub enum Error {
	TooFewTerms { order: usize },
	Contradiction { index: usize },
	NoRecurrence,
	Unfilled { index: usize },
	NotPrime,
	Vanishes { index: u64 },
}

impl std::fmt::Display for Error {
	fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
		match self {
			Self::NoRecurrence => f.write_str(
				"the terms confirm no recurrence; give more terms, or use guess_up_to past order 30 or degree 20",
			),
			Self::Unfilled { index } => write!(f, "a rule gives way to zeros at term {}: check the brute force", index),
			other => write!(f, "{:?}", other),
		}
	}
}

impl std::error::Error for Error {}

pub fn try_guess_nth<T: Ring>(terms: &[T], k: u64) -> Result<T, Error> {
	PolynomialRecurrence::guess(terms)?.nth(k)
}

pub fn guess_nth<T: Ring>(terms: &[T], k: u64) -> T {
	try_guess_nth(terms, k).unwrap_or_else(|error| panic!("{}", error))
}

impl<T: Ring> PolynomialRecurrence<T> {
	fn check_jump(&self, _: u64) -> Result<(), Error> {
		assert!(is_field::<T>(), "the modulus must be prime");
		Ok(())
	}

	fn terms_before(&self, k: u64) -> Result<Vec<T>, Error> {
		self.check_jump(k)?;
		let next = self.terms.len() as u64;
		jump(self.active(), self.last_terms(), next, k - next)
	}
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PolynomialRecurrence<T> {
	polynomials: Vec<Vec<T>>,
	terms: Vec<T>,
	spare: usize,
}

fn holds_at<T: Ring>(polynomials: &[Vec<T>], terms: &[T], n: usize, sum: &mut Vec<T>) -> bool {
	sum.clear();
	for (p, term) in polynomials.iter().zip(terms[..=n].iter().rev()) {
		sum.resize(sum.len().max(p.len()), zero());
		add_scaled(&mut *sum, p, term);
	}
	value_at(sum, &T::from(n as u64)) == zero()
}

fn inverses<T: Ring>(values: &[T]) -> Option<Vec<T>> {
	if values.iter().all(|x| *x == values[0]) {
		return values.first().map_or(Some(vec![]), |x| Some(vec![x.inverse()?; values.len()]));
	}
	let mut products = vec![T::from(1)];
	for (i, x) in values.iter().enumerate() {
		products.push(products[i].clone() * x.clone());
	}
	let mut rest = products.pop()?.inverse()?;
	for (before, x) in products.iter_mut().zip(values).rev() {
		*before = before.clone() * rest.clone();
		rest = rest * x.clone();
	}
	Some(products)
}

impl<T: Ring> PolynomialRecurrence<T> {
	pub fn new(terms: &[T], polynomials: &[Vec<T>]) -> Result<Self, Error> {
		assert!(polynomials.len() > 1, "a recurrence needs two polynomials or more");
		let order = polynomials.len() - 1;
		if terms.len() < order {
			return Err(Error::TooFewTerms { order });
		}
		let mut sum = vec![];
		match (order..terms.len()).find(|&n| !holds_at(polynomials, terms, n, &mut sum)) {
			Some(index) => Err(Error::Contradiction { index }),
			None => Ok(Self { polynomials: polynomials.to_vec(), terms: terms.to_vec(), spare: 0 }),
		}
	}

	pub fn polynomials(&self) -> &[Vec<T>] {
		&self.polynomials
	}

	pub fn spare(&self) -> usize {
		self.spare
	}

	fn active(&self) -> &[Vec<T>] {
		let last = self.polynomials.iter().rposition(|p| p.iter().any(|c| *c != zero()));
		&self.polynomials[..=last.unwrap_or(0).max(1)]
	}

	fn extend(&self, terms: &mut Vec<T>, next: u64, count: usize) -> Result<(), Error> {
		let batch = if has_residues::<T>() { 2048 } else { 1 };
		terms.reserve(count);
		for done in (0..count).step_by(batch) {
			let start = T::from(next) + T::from(done as u64);
			let values: Vec<Vec<T>> =
				self.active().iter().map(|p| values_from(p, &start, batch.min(count - done))).collect();
			let scales = inverses(&values[0]).ok_or_else(|| {
				let at = values[0].iter().position(|x| x.inverse().is_none()).unwrap_or(0);
				Error::Vanishes { index: next.saturating_add((done + at) as u64) }
			})?;
			for (i, scale) in scales.into_iter().enumerate() {
				let summand = |lag: usize| values[lag][i].clone() * scale.clone() * terms[terms.len() - lag].clone();
				terms.push((1..values.len()).rev().fold(zero(), |sum, lag| sum - summand(lag)));
			}
		}
		Ok(())
	}

	fn last_terms(&self) -> Vec<T> {
		self.terms[self.terms.len() + 1 - self.active().len()..].to_vec()
	}

	pub fn range(&self, k: u64, count: usize) -> Result<Vec<T>, Error> {
		self.around_apparent_roots(|recurrence| recurrence.range_after(k, count, Self::terms_before))
	}

	fn range_after(
		&self,
		k: u64,
		count: usize,
		terms_before: fn(&Self, u64) -> Result<Vec<T>, Error>,
	) -> Result<Vec<T>, Error> {
		let next = k.max(self.terms.len() as u64);
		let given = (next - k) as usize;
		let mut terms = if given > 0 { self.terms.clone() } else { terms_before(self, k)? };
		let start = terms.len() - given;
		self.extend(&mut terms, next, count.saturating_sub(given))?;
		terms.truncate(start + count);
		terms.drain(..start);
		Ok(terms)
	}

	pub fn nth(&self, k: u64) -> Result<T, Error> {
		Ok(self.range(k, 1)?.remove(0))
	}
}

const USUAL: Shape = (8, 6);
const WIDE: Shape = (30, 20);

const SPARE: usize = 4;

fn tail_start(len: usize, limits: Shape) -> usize {
	len.saturating_sub(unknowns(limits).saturating_mul(8))
}

fn solutions<T: Ring>(tail: &[T], start: usize, limits: Shape) -> impl Iterator<Item = Solution<T>> + '_ {
	let top = move |order: usize| limits.1.min(((tail.len() + 1) / (order + 1)).saturating_sub(2));
	let solve = move |order: usize| solve_order(tail, start, (order, top(order)), &|_| true);
	let orders = 1..=limits.0.min(tail.len() / 3);
	let mut higher = tail.len();
	let mut telling = orders.clone().rev().filter(|&order| {
		if (2 * higher + 1 - order) * (top(order) + 1) + higher > tail.len() {
			higher = order;
		}
		higher == order
	});
	let mut shapes = vec![];
	if unknowns(limits) <= unknowns(USUAL) || telling.any(|order| !solve(order).is_empty()) {
		shapes.extend(orders.flat_map(|order| (1..=top(order)).map(move |degree| (order, degree))));
	}
	shapes.sort_by_key(|&shape| unknowns(shape));
	let mut solved = vec![];
	let found = shapes.into_iter().filter_map(move |shape| {
		if shape.1 == 1 {
			solved.extend(solve(shape.0));
		}
		Some(solved.swap_remove(solved.iter().position(|solution| solution.shape == shape)?))
	});
	found.filter(move |solution| start == 0 || solution.tests > tail.len() / 4).take(if start > 0 {
		1
	} else {
		usize::MAX
	})
}

fn foresees_roots<T: Ring>(tail: &[T], start: usize, solution: &Solution<T>) -> bool {
	let (order, degree) = solution.shape;
	let leading = &solution.entries[..solution.entries.len().min(degree + 1)];
	let is_clear = |n: usize| (order.max(n - order)..=n).all(|m| value_at(leading, &T::from(m as u64)) != zero());
	let again = solve_order(tail, start, solution.shape, &is_clear);
	again.iter().any(|other| other.shape == solution.shape && other.entries == solution.entries)
}

fn confirm<T: Ring>(
	terms: &[T],
	entries: &[T],
	degree: usize,
	foresees_roots: impl FnOnce() -> bool,
) -> Option<PolynomialRecurrence<T>> {
	let mut polynomials: Vec<Vec<T>> = entries.chunks(degree + 1).map(|p| p[..significant(p)].to_vec()).collect();
	let order = polynomials.len() - 1;
	let mut holds = terms.len();
	let mut regular = terms.len();
	let mut equations = 0;
	let mut regular_equations = 0;
	let mut sum = vec![];
	while holds > order && holds_at(&polynomials, terms, holds - 1, &mut sum) {
		holds -= 1;
		equations += (significant(&sum) > 0) as usize;
		if regular == holds + 1 && value_at(&polynomials[0], &T::from(holds as u64)) != zero() {
			regular = holds;
			regular_equations = equations;
		}
	}
	let width = polynomials.iter().map(Vec::len).max()?;
	let fitted = polynomials.iter().filter(|p| !p.is_empty()).count() * width - 1;
	let spare_from = |first: usize, equations: usize| {
		let skipped = terms[..first - order].iter().filter(|&term| *term != zero()).count();
		let spare = equations.checked_sub(fitted + skipped)?;
		let by_chance = has_residues::<T>() && modulus_of::<T>().saturating_pow(spare.min(64) as u32) < 1_000_000_000;
		(order > 0 && spare >= SPARE && !by_chance && tell_enough(terms, spare, fitted)).then_some(spare)
	};
	let across_roots = || spare_from(holds, equations).filter(|_| foresees_roots());
	let spare = spare_from(regular, regular_equations).or_else(across_roots)?;
	polynomials.resize(holds + 1, vec![]);
	Some(PolynomialRecurrence { polynomials, terms: terms.to_vec(), spare })
}

fn is_cut_short<T: Ring>(terms: &[T], end: usize) -> bool {
	let mut starts = (0..64 - (end as u64).leading_zeros()).map(|halvings| &terms[..end >> halvings]);
	let rule_of = |start: &[T]| {
		let skipped = tail_start(start.len(), USUAL);
		let of_order = |order: usize| solve_order(&start[skipped..], skipped, (order, USUAL.1), &|_| true);
		let rule = (1..=USUAL.0).flat_map(of_order).find(|found| found.tests >= SPARE)?;
		Some(Vec::from_iter(rule.entries.chunks(rule.shape.1 + 1).map(<[T]>::to_vec)))
	};
	let breaks =
		|rule: &Vec<Vec<T>>| (end..terms.len()).take(rule.len()).any(|n| !holds_at(rule, terms, n, &mut vec![]));
	starts.find_map(rule_of).iter().any(breaks)
}

impl<T: Ring> PolynomialRecurrence<T> {
	pub fn guess(terms: &[T]) -> Result<Self, Error> {
		match Self::vanishing(terms) {
			Err(Error::NoRecurrence) => Self::solved(terms, USUAL).or_else(|_| Self::solved(terms, WIDE)),
			result => result,
		}
	}

	pub fn guess_up_to(terms: &[T], order: usize, degree: usize) -> Result<Self, Error> {
		Self::solved(terms, (order, degree)).or_else(|error| match Self::vanishing(terms) {
			Err(Error::NoRecurrence) => Err(error),
			result => result,
		})
	}

	fn vanishing(terms: &[T]) -> Result<Self, Error> {
		let (start, zeros) = terms.split_at(significant(terms));
		let gap = start.split(|term| *term != zero()).skip(1).map(|run| run.len()).max().unwrap_or(0);
		let by_chance = (1..100 * start.len() as u128).contains(&modulus_of::<T>());
		if zeros.len() < SPARE || zeros.len() <= 2 * gap || by_chance {
			return Err(Error::NoRecurrence);
		}
		if is_field::<T>() && is_cut_short(terms, start.len()) {
			return Err(Error::Unfilled { index: start.len() });
		}
		Ok(Self::ending_in_zeros(terms))
	}

	fn ending_in_zeros(terms: &[T]) -> Self {
		let end = significant(terms);
		let mut polynomials = vec![vec![]; end.max(1) + 1];
		polynomials[0].push(T::from(1));
		Self { polynomials, terms: terms.to_vec(), spare: terms.len() - end }
	}

	fn solved(terms: &[T], limits: Shape) -> Result<Self, Error> {
		if !is_field::<T>() {
			return Err(Error::NotPrime);
		}
		let start = tail_start(terms.len(), limits);
		let tail = &terms[start..];
		let confirmed =
			|found: Solution<T>| confirm(terms, &found.entries, found.shape.1, || foresees_roots(tail, start, &found));
		solutions(tail, start, limits).find_map(confirmed).ok_or(Error::NoRecurrence)
	}
}

type Shape = (usize, usize);

fn unknowns((order, degree): Shape) -> usize {
	order.saturating_add(1).saturating_mul(degree.saturating_add(1))
}

struct Solution<T> {
	shape: Shape,
	entries: Vec<T>,
	tests: usize,
}

fn shortest<T: Ring>(vectors: &[Vec<T>], order: usize, seen: usize) -> Option<Solution<T>> {
	let degree = (vectors.first()?.len() - 1) / (order + 1);
	let shape = (order, degree);
	let tests = (seen + vectors.len()).checked_sub(unknowns(shape)).filter(|&tests| tests > 0)?;
	let places = Vec::from_iter((0..=order).flat_map(|lag| (lag..unknowns(shape)).step_by(order + 1)));
	let mut vectors = vectors.to_vec();
	for &place in places.iter().rev() {
		if vectors.len() > 1 {
			eliminate(&mut vectors, &[vec![zero(); place], vec![T::from(1)]].concat());
		}
	}
	vectors[0].resize(places.len(), zero());
	let mut entries = Vec::from_iter(places.iter().map(|&place| vectors[0][place].clone()));
	entries.truncate(significant(&entries));
	Some(Solution { shape, entries: scaled(&entries, inverse(entries.last()?)), tests })
}

fn solve_order<T: Ring>(
	tail: &[T],
	start: usize,
	(order, degree): Shape,
	is_kept: &dyn Fn(usize) -> bool,
) -> Vec<Solution<T>> {
	let size = order + 1;
	let lowest = |basis: &[Vec<T>]| basis.partition_point(|x| (x.len() - 1) / size == (basis[0].len() - 1) / size);
	let mut basis = unit_basis::<T>(size);
	let mut solutions = vec![];
	let mut seen = 0;
	for i in (order..tail.len()).rev().filter(|i| is_kept(start + i)) {
		let n = T::from((start + i) as u64);
		let mut row = Vec::from_iter(tail[i - order..=i].iter().rev().cloned());
		for place in size..basis[basis.len() - 1].len() {
			row.push(row[place - size].clone() * n.clone());
		}
		if let Some(failing) = basis.iter().position(|x| dot(x, &row) != zero()) {
			if failing == 0 && lowest(&basis) == 1 {
				solutions.extend(shortest(&basis[..1], order, seen));
			}
			let mut raised = [&vec![zero(); size][..], &basis[failing]].concat();
			add_scaled(&mut raised, &basis[failing], &-n);
			eliminate(&mut basis, &row);
			if raised.len() <= unknowns((order, degree)) {
				basis.insert(basis.partition_point(|x| x.len() < raised.len()), raised);
			} else if basis.is_empty() {
				break;
			}
		}
		seen += 1;
	}
	solutions.extend(shortest(&basis[..lowest(&basis)], order, seen));
	solutions
}

fn step_at<T: Ring>(polynomials: &[Vec<T>], n: u64) -> Vec<T> {
	let order = polynomials.len() - 1;
	let value = |p: &Vec<T>| value_at(p, &T::from(n));
	let mut step = vec![zero(); order * (order - 1)];
	for row in 0..order - 1 {
		step[row * order + row + 1] = value(&polynomials[0]);
	}
	step.extend(polynomials[1..].iter().rev().map(|p| -value(p)));
	step.push(value(&polynomials[0]));
	step
}

fn transposed<T: Ring>(rows: &[Vec<T>]) -> Vec<Vec<T>> {
	(0..rows[0].len()).map(|j| rows.iter().map(|row| row[j].clone()).collect()).collect()
}

fn pair_samples<T: Ring>(samples: &[Vec<T>], order: usize) -> Vec<Vec<T>> {
	let cells = order * order;
	let mut out = vec![vec![]; cells + 1];
	let (mut rows, mut columns) = (vec![], vec![]);
	for j in (0..samples[0].len()).step_by(2) {
		rows.clear();
		rows.extend(samples[..cells].iter().map(|entry| entry[j + 1].clone()));
		columns.clear();
		columns.extend(
			(0..order).flat_map(|column| samples[column..cells].iter().step_by(order)).map(|entry| entry[j].clone()),
		);
		let products = rows.chunks(order).flat_map(|row| columns.chunks(order).map(move |column| dot(row, column)));
		for (entry, product) in out.iter_mut().zip(products) {
			entry.push(product);
		}
		out[cells].push(samples[cells][j].clone() * samples[cells][j + 1].clone());
	}
	out
}

fn strides<T: Ring>(polynomials: &[Vec<T>], start: u64, steps: u64, longest: u64) -> (u64, Vec<Vec<T>>) {
	let width = polynomials.iter().fold(2, |len, p| len.max(p.len()));
	let mut samples = transposed(&Vec::from_iter((0..width as u64).map(|j| step_at(polynomials, start + j))));
	let mut stride = 1;
	while steps / stride > 8 * samples[0].len() as u64 && 2 * stride <= longest {
		let count = 4 * samples[0].len() - 2;
		extend_samples(&mut samples, count);
		samples = pair_samples(&samples, polynomials.len() - 1);
		stride *= 2;
	}
	extend_samples(&mut samples, (steps / stride) as usize);
	(stride, samples)
}

fn take_steps<T: Ring>(polynomials: &[Vec<T>], states: &mut [Vec<T>], start: u64, steps: u64) -> Result<(), Error> {
	let order = polynomials.len() - 1;
	let cells = order * order;
	let (stride, samples) = strides(polynomials, start, steps, steps);
	let strides = (steps / stride) as usize;
	let mut denominator = T::from(1);
	let (mut step, mut old) = (vec![], vec![]);
	let mut done = 0;
	while done < steps {
		let j = (done / stride) as usize;
		if j < strides && samples[cells][j] != zero() {
			step.clear();
			step.extend(samples.iter().map(|entry| entry[j].clone()));
			done += stride;
		} else {
			step = step_at(polynomials, start + done);
			done += 1;
		}
		denominator = denominator * step[cells].clone();
		if denominator == zero() {
			return Err(Error::Vanishes { index: start + done - 1 });
		}
		for state in states.iter_mut() {
			std::mem::swap(state, &mut old);
			state.clear();
			state.extend(step[..cells].chunks(order).map(|row| dot(row, &old)));
		}
	}
	for state in states {
		*state = scaled(state, inverse(&denominator));
	}
	Ok(())
}

fn jump<T: Ring>(
	polynomials: &[Vec<T>],
	mut state: Vec<T>,
	start: u64,
	steps: u64,
) -> Result<Vec<T>, Error> {
	if state.len() > 8 {
		jump(&polynomials[..2], vec![zero()], start, steps)?;
	}
	let p = modulus_of::<T>() as u64;
	let mut periods = steps / p;
	if periods > 0 {
		let unit = |i: usize| (0..state.len()).map(|j| T::from((i == j) as u64)).collect();
		let mut columns: Vec<Vec<T>> = (0..state.len()).map(unit).collect();
		take_steps(polynomials, &mut columns, start, p)?;
		while periods > 0 {
			let rows = transposed(&columns);
			let apply = |v: &Vec<T>| rows.iter().map(|row| dot(row, v)).collect();
			if periods % 2 == 1 {
				state = apply(&state);
			}
			columns = columns.iter().map(apply).collect();
			periods /= 2;
		}
	}
	take_steps(polynomials, std::slice::from_mut(&mut state), start, steps % p)?;
	Ok(state)
}

const SAMPLES: f64 = 8e6;

pub struct Checkpoints<T> {
	recurrence: PolynomialRecurrence<T>,
	stride: u64,
	states: Vec<T>,
}

impl<T: Ring> PolynomialRecurrence<T> {
	pub fn prepared(&self, last: u64, queries: usize) -> Result<Checkpoints<T>, Error> {
		self.around_apparent_roots(|recurrence| Checkpoints::new(recurrence, last, queries))
	}
}

impl<T: Ring> Checkpoints<T> {
	fn new(recurrence: &PolynomialRecurrence<T>, last: u64, queries: usize) -> Result<Self, Error> {
		let start = recurrence.terms.len() as u64;
		let steps = last.saturating_add(1).saturating_sub(start).min(modulus_of::<T>() as u64);
		recurrence.check_jump(start + steps)?;
		let order = recurrence.active().len() - 1;
		let cells = order * order;
		let balanced = (32.0 * order as f64 * steps as f64 / queries as f64).sqrt();
		let longest = balanced.max(2.0 * steps as f64 * (cells + 1) as f64 / SAMPLES);
		let (stride, samples) = strides(recurrence.active(), start, steps, longest as u64);
		let denominators = &samples[cells][..(steps / stride) as usize];
		let regular = denominators.iter().take_while(|x| **x != zero()).count();
		let mut states = recurrence.last_terms();
		for (j, scale) in inverses(&denominators[..regular]).ok_or(Error::NotPrime)?.into_iter().enumerate() {
			for row in samples[..cells].chunks(order) {
				states.push(dot(&states[j * order..], row.iter().map(|entry| &entry[j])) * scale.clone());
			}
		}
		let done = regular as u64 * stride;
		let left = stride.min(steps - done) as usize;
		recurrence.extend(&mut states[regular * order..].to_vec(), start + done, left)?;
		Ok(Self { recurrence: recurrence.clone(), stride, states })
	}

	pub fn nth(&self, k: u64) -> Result<T, Error> {
		let order = self.recurrence.active().len() - 1;
		let walked = k.checked_sub(self.recurrence.terms.len() as u64).and_then(|distance| {
			let mut terms = self.states.chunks(order).nth((distance / self.stride) as usize)?.to_vec();
			let steps = distance % self.stride;
			self.recurrence.extend(&mut terms, k - steps, steps as usize + 1).ok()?;
			terms.pop()
		});
		walked.map_or_else(|| self.recurrence.nth(k), Ok)
	}
}

fn without_root<T: Ring>(known: &[Vec<Vec<T>>], root: &T) -> Option<Vec<Vec<T>>> {
	let mut sum = known.last()?.clone();
	let odds = modulus_of::<T>().saturating_pow(known[0].iter().rposition(|p| !p.is_empty())? as u32);
	let lags = if has_residues::<T>() { (odds / 10_000 * 2).min(12) as usize } else { 12 };
	for lag in 1..=lags {
		if sum.iter().all(|p| value_at(p, root) == zero()) {
			let divided = |p: &Vec<T>| translated(translated(p, root).get(1..).unwrap_or(&[]), &-root.clone());
			return Some(sum.iter().map(divided).collect());
		}
		let shift = -T::from(lag as u64);
		let leading = |equation: &Vec<Vec<T>>| value_at(&equation[0], &(root.clone() + shift.clone()));
		let earlier = known.iter().find(|&equation| leading(equation) != zero())?;
		let scale = -value_at(&sum[lag], root) * leading(earlier).inverse()?;
		sum.resize(sum.len().max(lag + earlier.len()), vec![]);
		for (total, p) in sum[lag..].iter_mut().zip(earlier) {
			total.resize(total.len().max(p.len()), zero());
			add_scaled(total, &translated(p, &shift), &scale);
		}
	}
	None
}

impl<T: Ring> PolynomialRecurrence<T> {
	fn of_lower_order(&self) -> Option<Self> {
		if self.spare == 0 || !has_residues::<T>() {
			return None;
		}
		let width = self.active().iter().map(Vec::len).max()?;
		let limits = (self.active().len() - 2, (2 * width).max(12));
		let mut terms = self.terms.clone();
		self.extend(&mut terms, self.terms.len() as u64, unknowns(limits) + 50).ok()?;
		Self::solved(&terms, limits).ok()
	}

	fn around_apparent_roots<R>(&self, work: impl Fn(&Self) -> Result<R, Error>) -> Result<R, Error> {
		let mut known = vec![self.polynomials.clone()];
		let mut result = work(self);
		while let Err(Error::Vanishes { index }) = result {
			let polynomials = match without_root(&known, &T::from(index)) {
				Some(next) if is_field::<T>() && !next[0].is_empty() && next.len() as u64 <= index + 1 => next,
				_ => return self.of_lower_order().map_or(result, |lower| lower.around_apparent_roots(work)),
			};
			let mut terms = self.terms.clone();
			self.extend(&mut terms, self.terms.len() as u64, (polynomials.len() - 1).saturating_sub(self.terms.len()))?;
			known.push(polynomials.clone());
			result = work(&Self { polynomials, terms, spare: self.spare });
		}
		result
	}
}

impl<T: Ring> PolynomialRecurrence<T> {
	pub fn range_with(&self, k: u64, count: usize, mut known: impl FnMut(u64) -> T) -> Result<Vec<T>, Error> {
		let order = self.active().len() - 1;
		let mut terms = vec![];
		let mut rest = self.clone();
		let mut start = 0;
		loop {
			let next = k + terms.len() as u64 - start;
			let root = match rest.range(next, count - terms.len()) {
				Ok(last) => return Ok([terms, last].concat()),
				Err(Error::Vanishes { index }) => index,
				Err(other) => return Err(other),
			};
			if next < root {
				terms.extend(rest.range(next, (root - next) as usize)?);
			}
			let skipped = root - order as u64;
			rest.terms = rest.range(skipped, order)?;
			rest.terms.push(known(start + root));
			rest.polynomials = rest.active().iter().map(|p| translated(p, &T::from(skipped))).collect();
			start += skipped;
		}
	}
}

pub fn guess_nth_mod<I: Copy + Into<ThreadInt>>(terms: &[I], k: u64, m: u64) -> u64 {
	with_residues(terms, m, |terms| guess_nth(terms, k).residue())
}

pub fn try_guess_nth_mod<I: Copy + Into<ThreadInt>>(terms: &[I], k: u64, m: u64) -> Result<u64, Error> {
	with_residues(terms, m, |terms| Ok(try_guess_nth(terms, k)?.residue()))
}
}

fn extend_samples<T: Ring>(samples: &mut [Vec<T>], count: usize) {
	let n = samples[0].len();
	if count <= n {
		return;
	}
	let mut factorials = vec![T::from(1); count];
	for i in 1..count {
		factorials[i] = factorials[i - 1].clone() * T::from(i as u64);
	}
	let mut inverses = vec![inverse(&factorials[count - 1]); count];
	for i in (1..count).rev() {
		inverses[i - 1] = inverses[i].clone() * T::from(i as u64);
	}
	let ratio = |top: usize, bottom: usize| factorials[top].clone() * inverses[bottom].clone();
	let weight = |i: usize| {
		let size = inverses[i].clone() * inverses[n - 1 - i].clone();
		if (n - i) % 2 == 1 { size } else { -size }
	};
	let weights: Vec<T> = (0..n).map(weight).collect();
	let falling: Vec<T> = (n..count).map(|t| ratio(t, t - n)).collect();
	let ntt = Ntt::new::<T>(count - 1);
	let reciprocals = ntt.window(&Vec::from_iter((1..count).map(|t| ratio(t - 1, t))), count - 1);
	for values in samples {
		if values.iter().all(|x| *x == values[0]) {
			values.resize(count, values[0].clone());
			continue;
		}
		let weighted: Vec<T> = values.iter().zip(&weights).map(|(x, w)| x.clone() * w.clone()).collect();
		let mut product = ntt.products(&[[&reciprocals, &ntt.polynomial(&weighted)]]);
		let sums: Vec<T> = ntt.restore(&mut product, ntt.size() - (count - n)..ntt.size());
		values.extend(sums.into_iter().zip(&falling).map(|(x, y)| x * y.clone()));
	}
}

fn values_from<T: Ring>(p: &[T], x: &T, count: usize) -> Vec<T> {
	let mut differences: Vec<T> = (0..p.len()).map(|i| value_at(p, &(x.clone() + T::from(i as u64)))).collect();
	for level in 1..p.len() {
		for i in (level..p.len()).rev() {
			differences[i] = differences[i].clone() - differences[i - 1].clone();
		}
	}
	let mut values = vec![differences.pop().unwrap_or(zero()); count];
	for mut sum in differences.into_iter().rev() {
		for value in &mut values {
			sum += std::mem::replace(value, sum.clone());
		}
	}
	values
}

use std::array::from_fn;

use std::ops::Range;

fn significant<T: Ring>(values: &[T]) -> usize {
	values.iter().rposition(|x| *x != zero()).map_or(0, |last| last + 1)
}

const ODDS: u128 = 1_000_000;
const LARGE: u64 = 1000;

const ODDS_PER_UNKNOWN: f64 = 4.75;

const RECENT: usize = 16;

fn odds<T: Ring>(value: &T) -> f64 {
	let m = modulus_of::<T>();
	if m == 0 {
		return (0..LARGE).take_while(|&size| *value != T::from(size) && *value != -T::from(size)).count() as f64 + 1.0;
	}
	let size = u128::from(value.residue()).min(m - u128::from(value.residue()));
	(if 100 * size > m { m } else { size + 1 }) as f64
}

fn repeats_needed<T: Ring>(unknowns: usize) -> usize {
	let longest = if (1..LARGE.into()).contains(&modulus_of::<T>()) { 20 } else { unknowns.max(20) };
	match unknowns {
		0 | 1 => 2,
		3 => 8,
		_ => longest.min(2 * unknowns),
	}
}

fn tell_enough<T: Ring>(terms: &[T], spare: usize, unknowns: usize) -> bool {
	let needed = (ODDS_PER_UNKNOWN.ln() * unknowns.max(1) as f64).min((ODDS as f64).ln());
	let least = 1.0 / repeats_needed::<T>(unknowns) as f64;
	let mut evidence = 0.0;
	(terms.len() - spare..terms.len()).rev().any(|n| {
		let is_repeat = terms[..n].iter().rev().take(RECENT.min(unknowns + 1)).any(|term| *term == terms[n]);
		evidence += if is_repeat { least } else { least.max(odds(&terms[n]).min(LARGE as f64).ln() / needed) };
		evidence > 1.0 - 1e-9
	})
}

fn unit_basis<T: Ring>(size: usize) -> Vec<Vec<T>> {
	(0..size).map(|i| (0..=i).map(|j| T::from((i == j) as u64)).collect()).collect()
}

fn eliminate<T: Ring>(basis: &mut Vec<Vec<T>>, row: &[T]) -> T {
	for i in 0..basis.len() {
		let value = dot_rows(&basis[i], row);
		if value != zero() {
			let pivot = scaled(&basis.remove(i), -inverse(&value));
			for x in &mut basis[i..] {
				let excess = dot_rows(x, row);
				add_scaled(x, &pivot, &excess);
			}
			return if i % 2 == 0 { value } else { -value };
		}
	}
	zero()
}

fn solve<T: Ring>(size: usize, equations: impl Iterator<Item = (Vec<T>, T)>) -> Option<Vec<T>> {
	let mut basis = unit_basis(size + 1);
	for (mut row, value) in equations {
		row.push(-value);
		eliminate(&mut basis, &row);
	}
	let longest = basis.pop()?;
	(longest.len() > size).then(|| longest[..size].to_vec())
}

fn value_at<T: Ring>(polynomial: &[T], x: &T) -> T {
	polynomial.iter().rev().fold(zero(), |sum, c| sum * x.clone() + c.clone())
}

fn translated<T: Ring>(p: &[T], by: &T) -> Vec<T> {
	p.iter().rev().fold(vec![], |sum, c| {
		let mut next = [std::slice::from_ref(c), &sum].concat();
		add_scaled(&mut next, &sum, by);
		next
	})
}

use std::sync::Arc;

const LONGEST: usize = 1 << 23;

fn has_roots(m: u128, span: usize) -> bool {
	m < 1 << 30 && m as usize % span == 1
}

#[derive(Clone)]
struct Spectrum {
	words: Buffer,
	start: usize,
	stride: usize,
	scales: [u32; PRIMES.len()],
	is_window: bool,
}

impl Spectrum {
	fn part(&self, i: usize) -> &[u32] {
		&self.words[self.start + i * self.stride..][..self.stride]
	}

	fn part_mut(&mut self, i: usize) -> &mut [u32] {
		&mut self.words[self.start + i * self.stride..][..self.stride]
	}
}

#[derive(Clone)]
struct Ntt {
	count: usize,
	block: usize,
	primes: Vec<Arc<Prime>>,
	crt: Option<Crt>,
}

impl Ntt {
	fn new<T: Ring>(len: usize) -> Self {
		assert!(len <= LONGEST, "the order must be below 2^22");
		let m = modulus_of::<T>();
		let span = len.next_power_of_two().max(64);
		let unit = if span <= 512 { span } else { span / 8 };
		let units = (len.max(1) - 1) / unit + 1;
		let count = units >> units.trailing_zeros();
		let block = unit << units.trailing_zeros();
		if let Some(own) = has_roots(m, span).then(|| Prime::cached(m as u32, units * unit)).flatten() {
			return Self { count, block, primes: vec![own], crt: None };
		}
		let bound = 16.0 * span as f64 * (m as f64).powi(2);
		let needed = (1..).find(|&n| PRIMES[..n].iter().map(|&p| p as f64).product::<f64>() > bound).unwrap();
		let primes = PRIMES[..needed].iter().filter_map(|&p| Prime::cached(p, units * unit)).collect();
		Self { count, block, primes, crt: Some(Crt::new(m, needed)) }
	}

	fn size(&self) -> usize {
		self.count * self.block
	}

	fn blank(&self, size: usize) -> Spectrum {
		let words = buffer(size * self.primes.len() + MOST_LANES);
		let start = (words.as_ptr() as usize / 4).wrapping_neg() % MOST_LANES;
		Spectrum { words, start, stride: size, scales: [1; PRIMES.len()], is_window: false }
	}

	fn polynomial<T: Ring>(&self, coefficients: &[T]) -> Spectrum {
		let mut spectrum = self.blank(self.size());
		self.fill(&mut spectrum, coefficients, 0, false);
		spectrum
	}

	fn window<T: Ring>(&self, terms: &[T], end: usize) -> Spectrum {
		let start = end.saturating_sub(self.size());
		let mut spectrum = self.blank(self.size());
		self.fill(&mut spectrum, clip(terms, start..end), self.size() - (end - start), true);
		spectrum
	}

	fn fill<T: Ring>(&self, spectrum: &mut Spectrum, values: &[T], skip: usize, is_window: bool) {
		let (count, block, end) = (self.count, self.block, skip + values.len());
		spectrum.scales = [1; PRIMES.len()];
		spectrum.is_window = is_window;
		let first = (count + 1).next_power_of_two() / 2 * block;
		let direct = if count == 1 || !is_window && end <= first { first } else { 0 };
		let size = if 2 * end <= direct { direct / 2 } else { direct };
		let padded = if direct > 0 { size } else { count.min(end / block + 1) * block };
		for (i, prime) in self.primes.iter().enumerate() {
			let words = spectrum.part_mut(i);
			words[..skip].fill(0);
			words[end..padded].fill(0);
			split(&self.crt, values, prime, &mut words[skip..end]);
			if count > 1 {
				let nodes = &prime.nodes[count / 2];
				let weight =
					|t: usize, j: usize| if is_window { nodes.lagrange[t][count - 1 - j] } else { nodes.powers[t][j] };
				prime.mix(words, block, direct..end, 1, weight);
			}
			words.copy_within(..direct - size, size);
			(kernels().forward)(&mut words[..direct], size, 0, &prime.roots);
			(kernels().forward)(&mut words[direct..], block, direct, &prime.roots);
		}
	}

	fn restore<T: Ring>(&self, spectrum: &mut Spectrum, range: Range<usize>) -> Vec<T> {
		let (count, block, is_window) = (self.count, self.block, spectrum.is_window);
		for (i, prime) in self.primes.iter().enumerate() {
			let crt_scale = if self.crt.is_some() { prime.crt_scales[self.primes.len()] } else { 1 };
			let scale = prime.p.mul(prime.p.mul(spectrum.scales[i], crt_scale), prime.one_over(block));
			let words = &mut spectrum.part_mut(i)[..count * block];
			(kernels().backward)(words, block, 0, &prime.inverses);
			let nodes = &prime.nodes[count / 2];
			let weight =
				|j: usize, t: usize| if is_window { nodes.powers[t][count - 1 - j] } else { nodes.lagrange[t][j] };
			prime.mix(words, block, range.start..count * block, scale, weight);
		}
		match &self.crt {
			Some(crt) => crt.join(&mut spectrum.words[spectrum.start..], spectrum.stride, range),
			None => read_words(&spectrum.part(0)[range]),
		}
	}

	fn products(&self, pairs: &[[&Spectrum; 2]]) -> Spectrum {
		let [a, b] = pairs[0];
		let mut sum = Spectrum { is_window: a.is_window, ..self.blank(self.size()) };
		for (i, prime) in self.primes.iter().enumerate() {
			let parts = [pairs[0], pairs[pairs.len() - 1]].map(|[a, b]| [a.part(i), b.part(i)]);
			(kernels().sum_products)(sum.part_mut(i), &parts[..pairs.len()], prime.p);
			sum.scales[i] = prime.product_scale(a.scales[i], b.scales[i]);
		}
		sum
	}
}

fn clip<T>(values: &[T], range: Range<usize>) -> &[T] {
	&values[range.start.min(values.len())..range.end.min(values.len())]
}

use std::cell::RefCell;

const PRIMES: [u32; 6] = [998244353, 897581057, 880803841, 754974721, 645922817, 595591169];

const KEPT: usize = 1 << 20;

type Weights = [[u32; 7]; 7];

#[derive(Default)]
struct Nodes {
	powers: Weights,
	lagrange: Weights,
	further: Weights,
}

impl Nodes {
	fn new(p: Modulus, roots: &[u32], count: usize) -> Self {
		let z = |t: usize| p.mul(roots[t], roots[t]);
		let value = |f: &[u32], x: u32| f.iter().rev().fold(0, |sum, &c| p.reduce(sum as u64 * x as u64 + c as u64));
		let mut nodes = Self::default();
		for t in 0..count {
			let mut f = vec![1];
			for other in (0..count).filter(|&other| other != t) {
				f.insert(0, 0);
				for j in 1..f.len() {
					f[j - 1] = p.reduce(f[j - 1] as u64 + f[j] as u64 * (p.value - z(other)) as u64);
				}
			}
			let scale = p.inverse(value(&f, z(t)));
			for j in 0..count {
				nodes.powers[t][j] = p.pow(z(t), j as u32);
				nodes.lagrange[t][j] = p.mul(f[j], scale);
				nodes.further[t][j] = p.mul(value(&f, z(count + j)), scale);
			}
		}
		nodes
	}
}

fn root_table(p: Modulus, non_square: u32, count: usize) -> Roots {
	let scale = |values: &mut [u32], factor: u32| (kernels().scale_values)(values, p.shoup(factor), p.value);
	let mut values = vec![1; count];
	let mut known = 1;
	while known < count {
		let len = known.min(count - known);
		values.copy_within(..len, known);
		scale(&mut values[known..][..len.max(MOST_LANES)], p.pow(non_square, p.value / 4 / known as u32));
		known += len;
	}
	let mut rests = values.clone();
	scale(&mut rests, p.lift(1));
	let quotients = rests.into_iter().map(|rest| rest.wrapping_mul(p.montgomery)).collect();
	Roots { p: p.value, values, quotients }
}

struct Prime {
	p: Modulus,
	roots: Roots,
	inverses: Roots,
	nodes: [Nodes; 4],
	crt_scales: Vec<u32>,
}

impl Prime {
	fn new(p: Modulus, size: usize) -> Self {
		let non_square = (2..).find(|&x| p.pow(x, p.value / 2) != 1).unwrap();
		let roots = root_table(p, non_square, size / 2);
		let others = |n: usize| PRIMES[..n].iter().filter(|&&q| q != p.value).fold(1, |product, &q| p.mul(product, q));
		Self {
			p,
			nodes: [1, 3, 5, 7].map(|count| Nodes::new(p, &roots.values, count)),
			roots,
			inverses: root_table(p, p.inverse(non_square), size / 2),
			crt_scales: (0..=PRIMES.len()).map(|n| p.inverse(others(n))).collect(),
		}
	}

	fn cached(p: u32, size: usize) -> Option<Arc<Self>> {
		thread_local!(static CACHE: RefCell<Vec<Arc<Prime>>> = RefCell::default());
		CACHE.with(|cache| {
			let mut cache = cache.borrow_mut();
			let old = cache.iter().find(|old| old.p.value == p && 2 * old.roots.values.len() >= size);
			if old.is_some() || !is_prime(p.into()) {
				return old.cloned();
			}
			let least = 1 << (p - 1).trailing_zeros().min(12);
			let prime = Arc::new(Self::new(Modulus::new(p), size.max(least)));
			if size <= KEPT {
				cache.retain(|old| old.p.value != p);
				cache.truncate(PRIMES.len());
				cache.insert(0, prime.clone());
			}
			Some(prime)
		})
	}

	fn one_over(&self, size: usize) -> u32 {
		self.p.value - (self.p.value >> size.trailing_zeros())
	}

	fn product_scale(&self, a: u32, b: u32) -> u32 {
		self.p.lift(self.p.mul(a, b))
	}

	fn mix(
		&self,
		values: &mut [u32],
		size: usize,
		used: Range<usize>,
		scale: u32,
		weight: impl Fn(usize, usize) -> u32,
	) {
		let (p, count) = (self.p, values.len() / size);
		if count == 1 {
			return (kernels().scale_values)(
				&mut values[used.start / MOST_LANES * MOST_LANES..],
				p.shoup(p.mul(weight(0, 0), scale)),
				p.value,
			);
		}
		let scale = p.lift(scale);
		let weights: Weights = from_fn(|i| from_fn(|j| if i.max(j) < count { p.mul(weight(i, j), scale) } else { 0 }));
		(kernels().mix_blocks)(
			values,
			size,
			used.end.saturating_sub(1) / size + 1,
			&weights[used.start / size..count],
			p,
		);
	}
}


fn read_words<T: Ring>(words: &[u32]) -> Vec<T> {
	words.iter().map(|&word| T::raw(word)).collect()
}

impl WordCrt {
	fn new(m: u128, count: usize) -> Self {
		let m = Modulus::new(m as u32);
		let primes = &PRIMES[..count];
		let times_others = |start: u32, p: u32| primes.iter().filter(|&&q| q != p).fold(start, |x, &q| m.mul(x, q));
		let share = |&p: &u32| (m.shoup(times_others(m.reduce(1), p)), ((1 << 61) / p as u64) as u32);
		let minus_product = m.shoup(times_others(m.value - 1, 0));
		Self { m: m.value, shares: primes.iter().map(share).collect(), minus_product }
	}

	fn join<T: Ring>(&self, words: &mut [u32], stride: usize, range: Range<usize>) -> Vec<T> {
		let start = range.start / MOST_LANES * MOST_LANES;
		(kernels().join_shares)(&mut words[start..], range.end - start, stride, self);
		read_words(&words[range])
	}
}

type Crt = WordCrt;
type Buffer = Vec<u32>;

fn buffer(len: usize) -> Buffer {
	vec![0; len]
}

fn split<T: Ring>(_: &Option<Crt>, values: &[T], _: &Prime, words: &mut [u32]) {
	for (word, value) in words.iter_mut().zip(values) {
		*word = value.val();
	}
}

fn kernels() -> Kernels {
	#[cfg(target_arch = "x86_64")]
	if is_x86_feature_detected!("avx2") {
		return Kernels::on::<Avx2>();
	}
	Kernels::on::<u32>()
}

struct Kernels {
	forward: fn(&mut [u32], usize, usize, &Roots),
	backward: fn(&mut [u32], usize, usize, &Roots),
	sum_products: fn(&mut [u32], &[[&[u32]; 2]], Modulus),
	halve_denominator: fn(&mut [u32], Modulus),
	halve_numerator: fn(&mut [u32], &[u32], bool, &Roots, Modulus),
	times_stretched: fn(&mut [u32], &[u32], Modulus),
	scale_values: fn(&mut [u32], Shoup, u32),
	mix_blocks: fn(&mut [u32], usize, usize, &[[u32; 7]], Modulus),
	join_shares: fn(&mut [u32], usize, usize, &WordCrt),
	combine_rows: fn(&mut [u32], u32, &[u32], u32, Modulus),
}

impl Kernels {
	fn on<V: Vector>() -> Self {
		Self {
			forward: forward::<V>,
			backward: backward::<V>,
			sum_products: sum_products::<V>,
			halve_denominator: halve_denominator::<V>,
			halve_numerator: halve_numerator::<V>,
			times_stretched: times_stretched::<V>,
			scale_values: scale_values::<V>,
			mix_blocks: mix_blocks::<V>,
			join_shares: join_shares::<V>,
			combine_rows: combine_rows::<V>,
		}
	}
}

const CACHED: usize = 4096;

struct Roots {
	p: u32,
	values: Vec<u32>,
	quotients: Vec<u32>,
}

#[inline(always)]
fn level<V: Vector, const BACK: bool>(values: &mut [u32], half: usize, position: usize, roots: &Roots) {
	let width = half.max(V::LANES);
	let count = width / half;
	let (p, first) = (roots.p, position / (2 * half));
	let roots = roots.values[first..].chunks_exact(count).zip(roots.quotients[first..].chunks_exact(count));
	for (blocks, (value, quotient)) in values.chunks_exact_mut(2 * width).zip(roots) {
		let root = Shoup { value: V::cycle(value), quotient: V::cycle(quotient) };
		let is_one = value == [1];
		let (low, high) = blocks.split_at_mut(width);
		for (low, high) in low.chunks_exact_mut(V::LANES).zip(high.chunks_exact_mut(V::LANES)) {
			let (mut x, mut y) = (V::cycle(low), V::cycle(high));
			if BACK {
				[x, y] = [x.add(y), x.add(splat(2 * p)).sub(y)];
			} else if count > 1 {
				[x, y] = x.zip(y);
			}
			y = if is_one { shrink(y, 2 * p) } else { times(y, root, p) };
			x = shrink(x, 2 * p);
			if !BACK {
				[x, y] = [x.add(y), x.add(splat(2 * p)).sub(y)];
				if half == 1 {
					[x, y] = [shrink(x, 2 * p), shrink(y, 2 * p)];
				}
			} else if count > 1 {
				[x, y] = x.unzip(y);
			}
			x.store(low);
			y.store(high);
		}
	}
}

fn any_level<V: Vector, const BACK: bool>(values: &mut [u32], log: u32, position: usize, roots: &Roots) {
	V::run(#[inline(always)] move || match log {
		0 => level::<V, BACK>(values, 1, position, roots),
		1 => level::<V, BACK>(values, 2, position, roots),
		2 => level::<V, BACK>(values, 4, position, roots),
		3 => level::<V, BACK>(values, 8, position, roots),
		4 => level::<V, BACK>(values, 16, position, roots),
		_ => level::<V, BACK>(values, MOST_LANES.max(1 << log), position, roots),
	})
}

fn forward<V: Vector>(values: &mut [u32], size: usize, position: usize, roots: &Roots) {
	let part_len = size.max(CACHED);
	for (part, position) in values.chunks_mut(part_len).zip((position..).step_by(part_len)) {
		if size > CACHED {
			any_level::<V, false>(part, size.trailing_zeros() - 1, position, roots);
			forward::<V>(part, size / 2, position, roots);
		} else {
			(0..size.trailing_zeros()).rev().for_each(|log| any_level::<V, false>(part, log, position, roots));
		}
	}
}

fn backward<V: Vector>(values: &mut [u32], size: usize, position: usize, roots: &Roots) {
	let part_len = size.max(CACHED);
	for (part, position) in values.chunks_mut(part_len).zip((position..).step_by(part_len)) {
		if size > CACHED {
			backward::<V>(part, size / 2, position, roots);
			any_level::<V, true>(part, size.trailing_zeros() - 1, position, roots);
		} else {
			(0..size.trailing_zeros()).for_each(|log| any_level::<V, true>(part, log, position, roots));
		}
	}
}

fn sum_products<V: Vector>(out: &mut [u32], pairs: &[[&[u32]; 2]], p: Modulus) {
	let ([a, b], second) = (pairs[0], pairs.get(1).copied());
	V::run(#[inline(always)] move || {
		for (i, out) in out.chunks_exact_mut(V::LANES).enumerate() {
			let sum: V = match second {
				Some([c, d]) => shrink(two_products(get(a, i), get(b, i), get(c, i), get(d, i), p), 2 * p.value),
				None => montgomery(get::<V>(a, i).mul_wide(get(b, i)), p),
			};
			sum.store(out);
		}
	})
}

#[inline(always)]
fn store_pair<V: Vector>(values: &mut [u32], i: usize, first: V, second: V) {
	let [plus, minus] = first.unzip(second);
	plus.store(&mut values[2 * i * V::LANES..]);
	minus.store(&mut values[(2 * i + 1) * V::LANES..]);
}

fn halve_denominator<V: Vector>(q: &mut [u32], p: Modulus) {
	V::run(#[inline(always)] move || {
		for i in 0..q.len() / V::LANES / 4 {
			let first = get::<V>(q, 4 * i).mul_wide(get(q, 4 * i + 1));
			let second = get::<V>(q, 4 * i + 2).mul_wide(get(q, 4 * i + 3));
			store_pair::<V>(q, i, montgomery(first, p), montgomery(second, p));
		}
	})
}

#[inline(always)]
fn twice_part<V: Vector>(a: &[u32], q: &[u32], i: usize, odd: bool, inverses: &Roots, p: Modulus) -> V {
	let weight = if odd { splat::<V>(2 * p.value).sub(get(q, 2 * i)) } else { get(q, 2 * i) };
	let sum = two_products(get(a, 2 * i), get(q, 2 * i + 1), get(a, 2 * i + 1), weight, p);
	let root = Shoup { value: get(&inverses.values, i), quotient: get(&inverses.quotients, i) };
	if odd { times(sum, root, p.value) } else { shrink(sum, 2 * p.value) }
}

fn halve_numerator<V: Vector>(a: &mut [u32], q: &[u32], odd: bool, inverses: &Roots, p: Modulus) {
	V::run(#[inline(always)] move || {
		for i in 0..a.len() / V::LANES / 4 {
			let first = twice_part(a, q, 2 * i, odd, inverses, p);
			store_pair::<V>(a, i, first, twice_part(a, q, 2 * i + 1, odd, inverses, p));
		}
	})
}

fn times_stretched<V: Vector>(q: &mut [u32], w: &[u32], p: Modulus) {
	V::run(#[inline(always)] move || {
		for (q, w) in q.chunks_exact_mut(4 * V::LANES).zip(w.chunks_exact(2 * V::LANES)) {
			for (q, w) in q.chunks_exact_mut(2 * V::LANES).zip(get::<V>(w, 0).zip(get(w, 1))) {
				let (plus, minus) = (get(q, 0), get(q, 1));
				montgomery::<V>(w.mul_wide(minus), p).store(q);
				montgomery::<V>(w.mul_wide(plus), p).store(&mut q[V::LANES..]);
			}
		}
	})
}

fn scale_values<V: Vector>(values: &mut [u32], factor: Shoup, p: u32) {
	V::run(#[inline(always)] move || {
		for x in values.chunks_exact_mut(V::LANES) {
			times_constant(V::cycle(x), factor, p).store(x);
		}
	})
}

fn mix_blocks<V: Vector>(values: &mut [u32], size: usize, inputs: usize, weights: &[[u32; 7]], p: Modulus) {
	V::run(#[inline(always)] move || {
		let column = &mut [splat::<V>(0); 7][..inputs];
		for at in (0..size).step_by(V::LANES) {
			for (j, x) in column.iter_mut().enumerate() {
				*x = shrink(shrink(get(&values[j * size + at..], 0), 2 * p.value), p.value);
			}
			for (block, row) in values.rchunks_mut(size).zip(weights.iter().rev()) {
				let mut sum = column[0].mul_wide(splat(row[0]));
				for j in 1..inputs {
					sum = V::add_wide(sum, column[j].mul_wide(splat(row[j])));
				}
				shrink(shrink(montgomery::<V>(sum, p), 2 * p.value), p.value).store(&mut block[at..]);
			}
		}
	})
}

#[derive(Clone)]
struct WordCrt {
	m: u32,
	shares: Vec<(Shoup, u32)>,
	minus_product: Shoup,
}

fn join_shares<V: Vector>(values: &mut [u32], len: usize, stride: usize, crt: &WordCrt) {
	let WordCrt { m, ref shares, minus_product } = *crt;
	V::run(#[inline(always)] move || {
		for at in (0..len).step_by(V::LANES) {
			let mut multiple = splat::<V>(1 << 28);
			let mut sum = splat::<V>(0);
			for (i, &(cofactor, fraction)) in shares.iter().enumerate() {
				let y: V = get(&values[i * stride + at..], 0);
				multiple = multiple.add(V::high(y.mul_wide(splat(fraction))));
				sum = shrink(sum.add(times_constant(y, cofactor, m)), m);
			}
			let multiple = V::high(multiple.mul_wide(splat(8)));
			shrink(sum.add(times_constant(multiple, minus_product, m)), m).store(&mut values[at..]);
		}
	})
}

fn combine_rows<V: Vector>(row: &mut [u32], a: u32, other: &[u32], b: u32, p: Modulus) {
	V::run(#[inline(always)] move || {
		for (x, y) in row.chunks_exact_mut(V::LANES).zip(other.chunks_exact(V::LANES)) {
			shrink(two_products(V::cycle(x), splat(a), V::cycle(y), splat(b), p), p.value).store(x);
		}
	})
}

#[inline(always)]
fn splat<V: Vector>(x: u32) -> V {
	V::cycle(&[x])
}

#[inline(always)]
fn get<V: Vector>(values: &[u32], i: usize) -> V {
	V::cycle(&values[i * V::LANES..][..V::LANES])
}

#[inline(always)]
fn shrink<V: Vector>(x: V, bound: u32) -> V {
	x.least(x.sub(splat(bound)))
}

#[inline(always)]
fn times<V: Vector>(x: V, y: Shoup<V>, m: u32) -> V {
	let quotient = V::high(x.mul_wide(y.quotient));
	x.mul(y.value).sub(quotient.mul(splat(m)))
}

#[inline(always)]
fn times_constant<V: Vector>(x: V, y: Shoup, m: u32) -> V {
	shrink(times(x, Shoup { value: splat(y.value), quotient: splat(y.quotient) }, m), m)
}

#[inline(always)]
fn montgomery<V: Vector>(x: V::Wide, p: Modulus) -> V {
	let multiple = V::mul_low(x, splat(p.montgomery));
	V::high(V::add_wide(x, V::mul_low(multiple, splat(p.value))))
}

#[inline(always)]
fn two_products<V: Vector>(a: V, b: V, c: V, d: V, p: Modulus) -> V {
	montgomery(V::add_wide(a.mul_wide(b), c.mul_wide(d)), p)
}

const MOST_LANES: usize = 16;

trait Vector: Copy {
	const LANES: usize;
	type Wide: Copy;
	fn run(kernel: impl FnOnce());
	fn cycle(values: &[u32]) -> Self;
	fn store(self, to: &mut [u32]);
	fn add(self, y: Self) -> Self;
	fn sub(self, y: Self) -> Self;
	fn mul(self, y: Self) -> Self;
	fn least(self, y: Self) -> Self;
	fn zip(self, y: Self) -> [Self; 2];
	fn unzip(self, y: Self) -> [Self; 2];
	fn mul_wide(self, y: Self) -> Self::Wide;
	fn add_wide(x: Self::Wide, y: Self::Wide) -> Self::Wide;
	fn mul_low(x: Self::Wide, y: Self) -> Self::Wide;
	fn high(x: Self::Wide) -> Self;
}

impl Vector for u32 {
	const LANES: usize = 1;
	type Wide = u64;
	fn run(kernel: impl FnOnce()) { kernel() }
	fn cycle(values: &[u32]) -> u32 { values[0] }
	fn store(self, to: &mut [u32]) { to[0] = self }
	fn add(self, y: u32) -> u32 { self.wrapping_add(y) }
	fn sub(self, y: u32) -> u32 { self.wrapping_sub(y) }
	fn mul(self, y: u32) -> u32 { self.wrapping_mul(y) }
	fn least(self, y: u32) -> u32 { self.min(y) }
	fn zip(self, y: u32) -> [u32; 2] { [self, y] }
	fn unzip(self, y: u32) -> [u32; 2] { [self, y] }
	fn mul_wide(self, y: u32) -> u64 { self as u64 * y as u64 }
	fn add_wide(x: u64, y: u64) -> u64 { x + y }
	fn mul_low(x: u64, y: u32) -> u64 { (x as u32).mul_wide(y) }
	fn high(x: u64) -> u32 { (x >> 32) as u32 }
}

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy)]
#[repr(C)]
struct Avx2(__m256i, __m256i);

#[cfg(target_arch = "x86_64")]
impl Vector for Avx2 {
	const LANES: usize = 16;
	type Wide = [Self; 2];
	fn run(kernel: impl FnOnce()) {
		#[target_feature(enable = "avx2")]
		unsafe fn enabled(kernel: impl FnOnce()) {
			kernel()
		}
		unsafe { enabled(kernel) }
	}
	#[inline(always)]
	fn cycle(values: &[u32]) -> Self {
		let at = values.as_ptr();
		unsafe {
			let both = match values.len() {
				1 => _mm256_set1_epi32(values[0] as i32),
				2 => _mm256_set1_epi64x(at.cast::<i64>().read_unaligned()),
				4 => _mm256_broadcastsi128_si256(_mm_loadu_si128(at.cast())),
				8 => _mm256_loadu_si256(at.cast()),
				_ => return values[..16].as_ptr().cast::<Self>().read_unaligned(),
			};
			Self(both, both)
		}
	}
	#[inline(always)]
	fn store(self, to: &mut [u32]) {
		unsafe { to[..16].as_mut_ptr().cast::<Self>().write_unaligned(self) }
	}
	#[inline(always)]
	fn add(self, y: Self) -> Self {
		self.each(y, _mm256_add_epi32)
	}
	#[inline(always)]
	fn sub(self, y: Self) -> Self {
		self.each(y, _mm256_sub_epi32)
	}
	#[inline(always)]
	fn mul(self, y: Self) -> Self {
		self.each(y, _mm256_mullo_epi32)
	}
	#[inline(always)]
	fn least(self, y: Self) -> Self {
		self.each(y, _mm256_min_epu32)
	}
	#[inline(always)]
	fn zip(self, y: Self) -> [Self; 2] {
		[Self::zip_registers(self.0, y.0), Self::zip_registers(self.1, y.1)]
	}
	#[inline(always)]
	fn unzip(self, y: Self) -> [Self; 2] {
		let (first, second) = (self.evens_and_odds(), y.evens_and_odds());
		[Self(first.0, second.0), Self(first.1, second.1)]
	}
	#[inline(always)]
	fn mul_wide(self, y: Self) -> [Self; 2] {
		[self.each(y, _mm256_mul_epu32), self.shuffle::<0xf5>().each(y.shuffle::<0xf5>(), _mm256_mul_epu32)]
	}
	#[inline(always)]
	fn add_wide(x: [Self; 2], y: [Self; 2]) -> [Self; 2] {
		[x[0].each(y[0], _mm256_add_epi64), x[1].each(y[1], _mm256_add_epi64)]
	}
	#[inline(always)]
	fn mul_low([even, odd]: [Self; 2], y: Self) -> [Self; 2] {
		[even.each(y, _mm256_mul_epu32), odd.each(y, _mm256_mul_epu32)]
	}
	#[inline(always)]
	fn high([even, odd]: [Self; 2]) -> Self {
		let even = even.shuffle::<0xf5>();
		unsafe { Self(_mm256_blend_epi32(even.0, odd.0, 0xaa), _mm256_blend_epi32(even.1, odd.1, 0xaa)) }
	}
}

#[cfg(target_arch = "x86_64")]
impl Avx2 {
	#[inline(always)]
	fn each(self, y: Self, instruction: unsafe fn(__m256i, __m256i) -> __m256i) -> Self {
		unsafe { Self(instruction(self.0, y.0), instruction(self.1, y.1)) }
	}
	#[inline(always)]
	fn shuffle<const ORDER: i32>(self) -> Self {
		unsafe { Self(_mm256_shuffle_epi32(self.0, ORDER), _mm256_shuffle_epi32(self.1, ORDER)) }
	}
	#[inline(always)]
	fn zip_registers(x: __m256i, y: __m256i) -> Self {
		unsafe { Self(_mm256_unpacklo_epi32(x, y), _mm256_unpackhi_epi32(x, y)).swap_middle_quarters() }
	}
	#[inline(always)]
	fn evens_and_odds(self) -> Self {
		let Self(x, y) = self.swap_middle_quarters().shuffle::<0xd8>();
		unsafe { Self(_mm256_unpacklo_epi64(x, y), _mm256_unpackhi_epi64(x, y)) }
	}
	#[inline(always)]
	fn swap_middle_quarters(self) -> Self {
		unsafe {
			Self(_mm256_permute2x128_si256(self.0, self.1, 0x20), _mm256_permute2x128_si256(self.0, self.1, 0x31))
		}
	}
}

const VECTORISED_DOT: usize = 16;

fn dot<'a, T: Ring + 'a>(a: &[T], b: impl IntoIterator<Item = &'a T>) -> T {
	let mut sum = 0;
	for (x, y) in a.iter().zip(b) {
		sum += (x.residue() * y.residue()) as u128;
	}
	reduced(sum)
}

#[inline(always)]
fn dot_rows<T: Ring>(a: &[T], b: &[T]) -> T {
	if a.len().min(b.len()) < VECTORISED_DOT { dot(a, b) } else { long_dot::<T, false>(a, b) }
}

#[inline(never)]
fn long_dot<T: Ring, const REVERSED: bool>(a: &[T], b: &[T]) -> T {
	let len = a.len().min(b.len());
	let last = if REVERSED { b.len() - len } else { len - 1 };
	let mut wrapped = if len % 2 == 1 { a[len - 1].residue() * b[last].residue() } else { 0 };
	let mut high = wrapped >> 32;
	let mut add = |x: &[T], first: &T, second: &T| {
		let both = x[0].residue() * first.residue() + x[1].residue() * second.residue();
		wrapped = wrapped.wrapping_add(both);
		high += both >> 32;
	};
	if REVERSED {
		a.chunks_exact(2).zip(b.rchunks_exact(2)).for_each(|(x, y)| add(x, &y[1], &y[0]));
	} else {
		a.chunks_exact(2).zip(b.chunks_exact(2)).for_each(|(x, y)| add(x, &y[0], &y[1]));
	}
	reduced(((high as u128) << 32) + wrapped.wrapping_sub(high << 32) as u128)
}

fn reduced<T: Ring>(sum: u128) -> T {
	let low = T::from(sum as u64);
	if sum >> 64 == 0 {
		return low;
	}
	low + T::from((sum >> 64) as u64) * T::from((modulus_of::<T>() as u64).wrapping_neg())
}

fn scaled<T: Ring>(a: &[T], scale: T) -> Vec<T> {
	a.iter().map(|x| x.clone() * scale.clone()).collect()
}

const VECTORISED_SUM: usize = 8;

fn add_scaled<'a, T: Ring + 'a>(a: impl IntoIterator<Item = &'a mut T>, b: &[T], scale: &T) {
	if b.len() < VECTORISED_SUM {
		return a.into_iter().zip(b).for_each(|(x, y)| *x += y.clone() * scale.clone());
	}
	let m = modulus_of::<T>() as u32;
	let scale = scale.residue() as u32;
	let ratio = (scale as f64 * 2f64.powi(32) / m as f64 - 0.5) as u32;
	vectorised(#[inline(always)] move || {
		let wrapped = |x: u32| x.min(x.wrapping_sub(m));
		for (x, y) in a.into_iter().zip(b) {
			let y = y.residue() as u32;
			let quotient = ((y as u64 * ratio as u64) >> 32) as u32;
			let product = y.wrapping_mul(scale).wrapping_sub(quotient.wrapping_mul(m));
			*x = T::raw(wrapped(x.residue() as u32 + wrapped(product)));
		}
	})
}

fn vectorised(kernel: impl FnOnce()) {
	#[cfg(target_arch = "x86_64")]
	if is_x86_feature_detected!("avx2") {
		#[target_feature(enable = "avx2")]
		unsafe fn enabled(kernel: impl FnOnce()) {
			kernel()
		}
		return unsafe { enabled(kernel) };
	}
	kernel()
}

#[derive(Clone, Copy)]
struct Modulus {
	value: u32,
	barrett: u64,
	montgomery: u32,
}

#[derive(Clone, Copy)]
struct Shoup<W = u32> {
	value: W,
	quotient: W,
}

impl Modulus {
	fn new(value: u32) -> Self {
		let newton = |x: u32, _| x.wrapping_mul(x.wrapping_mul(value).wrapping_add(2));
		let montgomery = if value == 2 { 1 << 31 } else { (0..5).fold(1, newton) };
		Self { value, barrett: u64::MAX / value as u64, montgomery }
	}

	fn reduce(self, x: u64) -> u32 {
		let quotient = ((x as u128 * self.barrett as u128) >> 64) as u64;
		let rest = (x - quotient * self.value as u64) as u32;
		rest.min(rest.wrapping_sub(self.value))
	}

	fn mul(self, x: u32, y: u32) -> u32 {
		self.reduce(x as u64 * y as u64)
	}

	fn pow(self, x: u32, exponent: u32) -> u32 {
		if exponent == 0 {
			return 1;
		}
		let even_part = self.pow(self.mul(x, x), exponent / 2);
		if exponent % 2 == 1 { self.mul(even_part, x) } else { even_part }
	}

	fn inverse(self, x: u32) -> u32 {
		self.pow(x, self.value - 2)
	}

	fn lift(self, x: u32) -> u32 {
		self.reduce((x as u64) << 32)
	}

	fn shoup(self, value: u32) -> Shoup {
		Shoup { value, quotient: (((value as u64) << 32) / self.value as u64) as u32 }
	}
}

fn is_prime_modulus(m: u128) -> bool {
	thread_local!(static KNOWN: std::cell::Cell<u128> = const { std::cell::Cell::new(2) });
	let is_so = m == KNOWN.with(|known| known.get()) || is_prime(m);
	if is_so {
		KNOWN.with(|known| known.set(m));
	}
	is_so
}

fn is_prime(n: u128) -> bool {
	n > 1 && [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37].iter().all(|&base| base == n || passes_fermat(n, base))
}

fn passes_fermat(n: u128, base: u128) -> bool {
	let mut power = 1;
	for bit in (0..128 - n.leading_zeros()).rev() {
		let square = power * power % n;
		if square == 1 && power != 1 && power != n - 1 {
			return false;
		}
		power = if (n - 1) >> bit & 1 == 1 { square * base % n } else { square };
	}
	power == 1
}

fn modulus_of<T: Ring>() -> u128 {
	assert!(T::modulus() <= 1 << 31, "the modulus must be at most 2^31");
	T::modulus().into()
}

fn has_residues<T: Ring>() -> bool {
	modulus_of::<T>() > 0
}

fn is_field<T: Ring>() -> bool {
	is_prime_modulus(modulus_of::<T>())
}

fn zero<T: Ring>() -> T {
	modulus_of::<T>();
	T::raw(0)
}

fn inverse<T: Ring>(x: &T) -> T {
	x.inverse().expect("the modulus must be prime")
}

trait Residue: Ring {
	fn residue(&self) -> u64 {
		self.val().into()
	}

	fn inverse(&self) -> Option<Self> {
		inverse_word(self.val(), Self::modulus()).map(Self::raw)
	}
}

impl<T: Ring> Residue for T {}

fn inverse_word(value: u32, m: u32) -> Option<u32> {
	let (mut a, mut x) = (m, 0);
	let (mut b, mut y) = (value, 1);
	while b > 0 {
		(x, y) = (y, x - (a / b) as i64 * y);
		(a, b) = (b, a % b);
	}
	(a == 1).then_some(if x < 0 { x + m as i64 } else { x } as u32)
}

use ac_library::modint::{Barrett, DynamicModInt, Id, ModIntBase as Ring};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct PerThread;

impl Id for PerThread {
	fn companion_barrett() -> &'static Barrett {
		thread_local!(static OWN: &'static Barrett = Box::leak(Box::default()));
		OWN.with(|own| *own)
	}
}

type ThreadInt = DynamicModInt<PerThread>;

fn with_residues<I: Copy + Into<ThreadInt>, R>(terms: &[I], m: u64, work: impl FnOnce(&[ThreadInt]) -> R) -> R {
	ThreadInt::set_modulus(m.try_into().unwrap_or(u32::MAX));
	work(&Vec::from_iter(terms.iter().map(|&term| term.into())))
}
}

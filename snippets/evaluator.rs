// Many terms of one recurrence a(i) = c1 a(i-1) + ... + cd a(i-d).
//   Evaluator::new(&terms, &c) -> Evaluator<T>  takes d terms or more
//   evaluator.nth(k) -> T                       term k
// Example:
//   use evaluator::{Evaluator, ModInt1000000007 as Mint};
//   let fibonacci = Evaluator::new(&[0, 1].map(Mint::new), &[1, 1].map(Mint::new));
//   assert_eq!(fibonacci.nth(10u64.pow(18)).val(), 209783453);
// Its tables grow as they are used: a term takes about 12 d^2 steps after 256 terms, and 6 d^2 after 4096.
// The modulus is at most 2^31. Above order 100, paste fast_recurrence with it.
#[allow(unused)]
use linrec_evaluator::{evaluator};
#[rustfmt::skip]
#[allow(unused)]
mod linrec_evaluator {
use std::{convert::TryInto, iter::FromIterator};
pub mod evaluator {
use super::*;
pub use super::{Mod, ModInt, ModInt1000000007, ModInt998244353, Ring};
pub use super::Evaluator;
}

// The quadratic methods.
use self::bostan_mori_quadratic as coefficient_of;
use self::{extend_by_steps as extend_series, product_naive as multiply};

fn multiply_cost<T>(len: usize) -> f64 {
	(len as f64).powi(2)
}

// No mulmod here beats schoolbook products at a high order.
enum LongModulus {}

impl LongModulus {
	fn new<T>(_: &[T]) -> Option<Self> {
		None
	}

	fn mulmod<T>(&self, _: &[T], _: &[T]) -> Vec<T> {
		match *self {}
	}
}

// A^k v for one vector and many k.

use std::sync::Mutex;

// Many terms of one recurrence, from tables of powers of x.


// One recurrence, for many indices under any modulus.
pub struct Evaluator<T>(Mutex<Tables<T>>);

struct Tables<T> {
	// The first terms, as far as the lowest digit of an index needs them.
	terms: Vec<T>,
	powers: PowerTable<T>,
}

impl<T: Ring> Evaluator<T> {
	// Takes d terms or more.
	pub fn new(terms: &[T], coefficients: &[T]) -> Self {
		let terms = first_terms(terms, coefficients).to_vec();
		Self(Mutex::new(Tables { terms, powers: PowerTable::new(coefficients) }))
	}

	// Term `k`.
	pub fn nth(&self, k: u64) -> T {
		let tables = &mut *self.0.lock().unwrap();
		tables.powers.count_query();
		let coefficients = &tables.powers.modulus.coefficients;
		match tables.powers.modulus.short_order() {
			// The narrowest digits save nothing against Bostan-Mori.
			_ if tables.powers.width == WIDENING => nth_term(&tables.terms, coefficients, k),
			Some(2) => tables.term::<[T; 2]>(k),
			Some(3) => tables.term::<[T; 3]>(k),
			Some(4) => tables.term::<[T; 4]>(k),
			_ => tables.term::<Vec<T>>(k),
		}
	}
}

impl<T: Ring> Tables<T> {
	// If x^rest has the remainder r, then a(low + rest) = r0 a(low) + r1 a(low + 1) + ...
	fn term<R: Remainder<T>>(&mut self, k: u64) -> T {
		let (digits, coefficients) = (1 << self.powers.width, &self.powers.modulus.coefficients);
		let order = coefficients.len();
		if self.terms.len() < digits + order {
			self.terms = near_terms(&self.terms[..order], coefficients, 0, digits + order);
		}
		let low = k as usize & (digits - 1);
		let window = R::of(&self.terms[low..low + order]);
		dot_rows(self.powers.power::<R>(k - low as u64).as_ref(), window.as_ref())
	}
}

// From a recurrence to its terms.

// Term `k` of a(i) = c1 a(i-1) + ... + cd a(i-d).
pub fn nth_term<T: Ring>(terms: &[T], c: &[T], k: u64) -> T {
	let first = first_terms(terms, c);
	if is_near(c, k) {
		return near_terms(first, c, k as usize, 1)[0];
	}
	nth_term_unrolled(first, c, k).unwrap_or_else(|| {
		let (p, q) = generating_function(first, c);
		coefficient_of(&p, &q, k)
	})
}

// The terms that start a recurrence.

// How many of the further terms are checked.
const CHECKED_TERMS: usize = 64;

// The first d terms. Further ones must obey the rule, which a DP array that starts at index 1 does not.
fn first_terms<'a, T: Ring>(terms: &'a [T], coefficients: &[T]) -> &'a [T] {
	let order = coefficients.len();
	assert!(terms.len() >= order, "too few terms");
	for i in (order..terms.len()).take(CHECKED_TERMS) {
		assert!(terms[i] == dot(coefficients, terms[..i].iter().rev()), "term {} breaks the recurrence", i);
	}
	&terms[..order]
}

// Terms that the first ones lead to directly, or by way of a power of x.

// The most terms to hold on the way to one.
const NEAR: u64 = 1 << 24;

// Whether term `k` is among the first few, or single steps reach it sooner than a jump does.
fn is_near<T: Ring>(coefficients: &[T], k: u64) -> bool {
	let order = coefficients.len();
	let halvings = 66 - (k / (order as u64 + 1)).leading_zeros();
	let jump = f64::from(halvings) * multiply_cost::<T>(order) / 2.0;
	k <= order as u64 || k < NEAR && stepping_cost(coefficients, k as usize - order) <= jump
}

// Terms `k` to `k + count - 1`, by way of all that come before.
fn near_terms<T: Ring>(first: &[T], coefficients: &[T], k: usize, count: usize) -> Vec<T> {
	if let Some(given) = first.get(k..k + count) {
		return given.to_vec();
	}
	let mut terms = first.to_vec();
	extend_series(&[], &denominator(coefficients), &mut terms, k + count);
	terms.drain(..k);
	terms
}

// A sequence as its generating function, and back.

// p and q with p / q = a(0) + a(1) x + ..., from as many first terms as coefficients.
fn generating_function<T: Ring>(first: &[T], coefficients: &[T]) -> (Vec<T>, Vec<T>) {
	// The terms' series times q has nothing from x^d on.
	let q = denominator(coefficients);
	(multiply(first, &q, 0..first.len()), q)
}

// Bostan-Mori with schoolbook products.

// The coefficient of x^k in p / q, in O(d^2 log k) time.
fn bostan_mori_quadratic<T: Ring>(p: &[T], q: &[T], mut k: u64) -> T {
	// p(x) / q(x) = p(x) q(-x) / (q(x) q(-x)). That denominator is even, so only the
	// numerator's terms with the parity of k matter, and every exponent can be halved.
	let mut p = p.to_vec();
	let mut q = q.to_vec();
	let mut mirrored = q.clone();
	let mut old = vec![];
	while k > 0 {
		// Nothing past x^k matters.
		if k < q.len() as u64 {
			q.truncate(k as usize + 1);
			mirrored.truncate(q.len());
		}
		for (i, (to, c)) in mirrored.iter_mut().zip(&q).enumerate() {
			*to = if i % 2 == 1 { -c.clone() } else { c.clone() };
		}
		std::mem::swap(&mut p, &mut old);
		p.resize(((old.len() + q.len()) as u64).min(k.saturating_add(2)) as usize / 2, zero());
		for (i, c) in p.iter_mut().enumerate() {
			*c = product_coefficient(&old, &mirrored, 2 * i + k as usize % 2);
		}
		// q(x) q(-x) is symmetric: all products but the middle one come in equal pairs. So coefficient i
		// reads q only from i on, against the entries before i doubled.
		for i in 0..q.len() {
			q[i] = dot_reversed(&q[i..], &mirrored[..=i]);
			mirrored[i] = mirrored[i].clone() + mirrored[i].clone();
		}
		k /= 2;
	}
	let scale = q.first().and_then(T::inverse).expect("q[0] must have an inverse");
	p.first().map_or(zero(), |c| c.clone() * scale)
}

// Bostan-Mori in registers, at an order that the compiler knows.

use std::array::from_fn;

// The highest order for straight-line code.
const UNROLLED: usize = 12;

// Coefficient `at` of a product, from the first `count` coefficients of `mirrored`, which starts with 1.
#[inline(always)]
fn unreduced<const N: usize>(a: &[u64; N], mirrored: &[u64; N], at: usize, count: usize) -> u64 {
	let mut sum = if at < N { a[at] } else { 0 };
	for j in 1..N {
		if j < count && j <= at && at - j < N {
			sum += mirrored[j] * a[at - j];
		}
	}
	sum
}

// Coefficient `k` of p / q, where q starts with 1 and has `N` coefficients, and p has fewer.
fn unrolled<const N: usize>(m: Modulus, p: &[u64], q: &[u64], mut k: u64) -> u32 {
	let (mut p, mut q): ([u64; N], [u64; N]) = (from_fn(|j| p[j]), from_fn(|j| q[j]));
	while k > 0 {
		let mirrored = from_fn(|j| if j % 2 == 1 { u64::from(m.value) - q[j] } else { q[j] });
		// If k is even, p is multiplied by x, so that the odd part is always the one wanted. A mask spares a branch.
		let odd = (k % 2).wrapping_neg();
		let shifted = from_fn(|j| (p[j] & odd) | (p[(j + N - 1) % N] & !odd));
		let old_q = q;
		for i in 1..N {
			p[i - 1] = m.reduce(unreduced(&shifted, &mirrored, 2 * i - 1, N)).into();
		}
		// q(x) q(-x) is symmetric, so half of its products are enough.
		for i in 1..N {
			q[i] = m.reduce(2 * unreduced(&old_q, &mirrored, 2 * i, i) + mirrored[i] * old_q[i]).into();
		}
		k /= 2;
	}
	p[0] as u32
}

// Term `k` from the first d, unless the order or the modulus is too large for this method.
fn nth_term_unrolled<T: Ring>(first: &[T], coefficients: &[T], k: u64) -> Option<T> {
	let order = first.len();
	if order == 0 || order > UNROLLED || !sums_fit::<T>(order) {
		return None;
	}
	let mut p = [0; UNROLLED + 1];
	let mut q = [1; UNROLLED + 1];
	for i in 0..order {
		let predicted = if i == 0 { T::raw(0) } else { product_coefficient(first, coefficients, i - 1) };
		p[i] = (first[i].clone() - predicted).residue();
		q[i + 1] = (-coefficients[i].clone()).residue();
	}
	let methods = [
		unrolled::<2>,
		unrolled::<3>,
		unrolled::<4>,
		unrolled::<5>,
		unrolled::<6>,
		unrolled::<7>,
		unrolled::<8>,
		unrolled::<9>,
		unrolled::<10>,
		unrolled::<11>,
		unrolled::<12>,
		unrolled::<13>,
	];
	Some(T::raw(methods[order - 1](Modulus::new(modulus_of::<T>() as u32), &p, &q, k)))
}

// Many powers of x modulo one characteristic polynomial, from one product for each digit of the exponent.
// The table gains a place when an exponent needs it, and its digits widen as the queries go on. So few queries cost little.

// The bits by which the digits widen, and the most that they have. Wider tables would outgrow the cache.
const WIDENING: u32 = 4;
const WIDEST: u32 = 12;

// The most values in a table that has widened.
const TABLE_VALUES: usize = 1 << 23;

struct PowerTable<T> {
	modulus: PolyModulus<T>,
	// The bits in a digit.
	width: u32,
	queries: u64,
	// For each place, the remainders of x to 1, 2, ... times that place's value, end to end.
	places: Vec<Vec<T>>,
}

impl<T: Ring> PowerTable<T> {
	fn new(coefficients: &[T]) -> Self {
		Self { modulus: PolyModulus::new(coefficients), width: WIDENING, queries: 0, places: vec![] }
	}

	// Widens the digits once there have been as many queries as a wider place has entries.
	fn count_query(&mut self) {
		let wider = self.width + WIDENING;
		self.queries += 1;
		if self.queries == 1 << wider && wider <= WIDEST {
			let values = self.modulus.coefficients.len() * (64 / wider as usize) * (1 << wider);
			if values <= TABLE_VALUES {
				self.width = wider;
				self.places.clear();
			}
		}
	}

	#[cold]
	fn add_place<R: Remainder<T>>(&mut self) {
		let order = R::order(&self.modulus);
		let mut powers = match self.places.last() {
			Some(lower) => self.modulus.mulmod(&lower[..order], &lower[lower.len() - order..]),
			None => self.modulus.power(1),
		};
		let base = R::of(&powers);
		for _ in 2..1 << self.width {
			let next = base.times(&powers[powers.len() - order..], &self.modulus);
			powers.extend_from_slice(next.as_ref());
		}
		self.places.push(powers);
	}

	// The remainder of x^k.
	fn power<R: Remainder<T>>(&mut self, mut k: u64) -> R {
		let (order, width) = (R::order(&self.modulus), self.width);
		while (self.places.len() as u32) * width < 64 - k.leading_zeros() {
			self.add_place::<R>();
		}
		let mut factors = self.places.iter().filter_map(|powers| {
			let digit = (k & ((1 << width) - 1)) as usize;
			k >>= width;
			(digit > 0).then(|| &powers[(digit - 1) * order..digit * order])
		});
		match factors.next() {
			Some(first) => factors.fold(R::of(first), |power, factor| power.times(factor, &self.modulus)),
			None => R::of(&self.modulus.power(0)),
		}
	}
}

// Powers modulo a characteristic polynomial.

impl<T: Ring> PolyModulus<T> {
	// The remainder of x^k.
	fn power(&self, k: u64) -> Vec<T> {
		if k == 0 || k < self.coefficients.len() as u64 {
			return (0..self.coefficients.len()).map(|i| T::from((i as u64 == k) as u64)).collect();
		}
		let half = self.power(k / 2);
		let mut power = self.mulmod(&half, &half);
		if k % 2 == 1 {
			// Times x, only the top coefficient passes degree d - 1.
			power.insert(0, zero());
			let top = power.pop().unwrap();
			add_scaled(power.iter_mut().rev(), &self.coefficients, &top);
		}
		power
	}
}

// Products modulo a characteristic polynomial, by the fastest method.

// The highest order at which preparing the polynomial costs more than it saves on one product.
const UNPREPARED: usize = 256;

// A characteristic polynomial x^d - c1 x^(d-1) - ... - cd, prepared for many products.
pub struct PolyModulus<T> {
	coefficients: Vec<T>,
	// With neither of these, it takes schoolbook products.
	short: Option<PowerRows>,
	long: Option<LongModulus>,
}

impl<T: Ring> PolyModulus<T> {
	// Takes the recurrence's coefficients, c1 first.
	pub fn new(coefficients: &[T]) -> Self {
		let order = coefficients.len();
		let is_short = (1..=SHORT).contains(&order) && sums_fit::<T>(2 * order);
		let short = is_short.then(|| PowerRows::new(coefficients));
		let long = if is_short { None } else { LongModulus::new(coefficients) };
		Self { coefficients: coefficients.to_vec(), short, long }
	}

	// The order, if an array of that length can be a `Remainder`.
	fn short_order(&self) -> Option<usize> {
		self.short.as_ref().map(|_| self.coefficients.len())
	}

	// The d coefficients of the remainder of a polynomial.
	fn remainder(&self, a: &[T]) -> Vec<T> {
		let order = self.coefficients.len();
		if a.len() <= order {
			return [a, &vec![zero(); order - a.len()]].concat();
		}
		if self.long.is_none() || order <= UNPREPARED {
			return mulmod_naive(a, &[T::from(1)], &self.coefficients);
		}
		// Horner's rule in x^d, whose remainder has the coefficients in reverse.
		let shift: Vec<T> = self.coefficients.iter().rev().cloned().collect();
		let mut blocks = a.chunks(order).rev();
		let top = self.remainder(blocks.next().unwrap_or(&[]));
		blocks.fold(top, |sum, block| {
			self.mulmod(&sum, &shift).into_iter().zip(block).map(|(x, y)| x + y.clone()).collect()
		})
	}

	// The remainder of `a * b`: `d` coefficients, constant first.
	pub fn mulmod(&self, a: &[T], b: &[T]) -> Vec<T> {
		let order = self.coefficients.len();
		if a.len() != order || b.len() != order {
			return self.mulmod(&self.remainder(a), &self.remainder(b));
		}
		if let Some(long) = &self.long {
			return long.mulmod(a, b);
		}
		match (&self.short, order) {
			(Some(rows), 1) => rows.multiply::<T, 1>(a, b).into(),
			(Some(rows), 2) => rows.multiply::<T, 2>(a, b).into(),
			(Some(rows), 3) => rows.multiply::<T, 3>(a, b).into(),
			(Some(rows), 4) => rows.multiply::<T, 4>(a, b).into(),
			(Some(rows), 5) => rows.multiply::<T, 5>(a, b).into(),
			(Some(rows), 6) => rows.multiply::<T, 6>(a, b).into(),
			(Some(rows), 7) => rows.multiply::<T, 7>(a, b).into(),
			(Some(rows), 8) => rows.multiply::<T, 8>(a, b).into(),
			_ => mulmod_naive(a, b, &self.coefficients),
		}
	}
}

// The d coefficients of a remainder. A loop that is compiled for an array keeps them in registers.
trait Remainder<T>: AsRef<[T]> {
	fn order(modulus: &PolyModulus<T>) -> usize;
	fn of(coefficients: &[T]) -> Self;
	fn times(&self, other: &[T], modulus: &PolyModulus<T>) -> Self;
}

impl<T: Ring> Remainder<T> for Vec<T> {
	fn order(modulus: &PolyModulus<T>) -> usize {
		modulus.coefficients.len()
	}

	fn of(coefficients: &[T]) -> Self {
		coefficients.to_vec()
	}

	fn times(&self, other: &[T], modulus: &PolyModulus<T>) -> Self {
		modulus.mulmod(self, other)
	}
}

impl<T: Ring, const D: usize> Remainder<T> for [T; D] {
	fn order(_: &PolyModulus<T>) -> usize {
		D
	}

	#[inline(always)]
	fn of(coefficients: &[T]) -> Self {
		std::array::from_fn(|i| coefficients[i].clone())
	}

	#[inline(always)]
	fn times(&self, other: &[T], modulus: &PolyModulus<T>) -> Self {
		modulus.short.as_ref().expect("the order is short").multiply(self, other)
	}
}

// Schoolbook products modulo a characteristic polynomial.

// `a * b` modulo the characteristic polynomial.
pub fn mulmod_naive<T: Ring>(a: &[T], b: &[T], c: &[T]) -> Vec<T> {
	let order = c.len();
	let mut out = vec![zero(); order.max((a.len() + b.len()).saturating_sub(1))];
	// From the top down, each x^(i+j) at or above x^d hands cj times its coefficient to x^i.
	for i in (0..out.len()).rev() {
		let first = order.max(i + 1);
		out[i] = product_coefficient(a, b, i) + dot_rows(&c[first - i - 1..], &out[first..]);
	}
	out.truncate(order);
	out
}

// Products modulo a short characteristic polynomial, whose order the compiler knows.

// The highest order for straight-line code.
const SHORT: usize = 8;

// Whether this many products of residues add up within 64 bits, under a modulus up to 2^31.
fn sums_fit<T: Ring>(count: usize) -> bool {
	let m = modulus_of::<T>();
	(1..=1 << 31).contains(&m) && m * (m - 1) * count as u128 <= u64::MAX.into()
}

// The remainders of x^d to x^(2d-2), end to end. They reduce a product in one pass.
struct PowerRows {
	m: Modulus,
	rows: Vec<u32>,
}

impl PowerRows {
	fn new<T: Ring>(coefficients: &[T]) -> Self {
		let m = Modulus::new(modulus_of::<T>() as u32);
		let order = coefficients.len();
		let mut rows: Vec<u32> = coefficients.iter().rev().map(|c| c.residue() as u32).collect();
		for row in 1..order.saturating_sub(1) {
			// The row above times x, with its top coefficient handed down by the first row.
			let above = (row - 1) * order;
			let top = u64::from(rows[above + order - 1]);
			for j in 0..order {
				let shifted = if j > 0 { rows[above + j - 1] } else { 0 };
				rows.push(m.reduce(top * u64::from(rows[j]) + u64::from(shifted)));
			}
		}
		if order == 2 {
			rows.extend([0, 1].map(|j| m.reduce(u64::from(rows[j]) << 31)));
		}
		Self { m, rows }
	}

	// The remainder of `a * b`, for two remainders at order `D`. The sums of 2 D products must fit.
	#[inline(always)]
	fn multiply<T: Ring, const D: usize>(&self, a: &[T], b: &[T]) -> [T; D] {
		let count = if D == 2 { 2 } else { D - 1 };
		let (a, b, rows) = (&a[..D], &b[..D], &self.rows[..D * count]);
		let mut product = [0; 2 * SHORT];
		for i in 0..D {
			for j in 0..D {
				product[i + j] += a[i].residue() * b[j].residue();
			}
		}
		for row in 0..count {
			// A lone top coefficient is split in two, which is over sooner than a reduction.
			let top =
				if D == 2 { product[2] >> (31 * row) & 0x7fff_ffff } else { self.m.reduce(product[D + row]).into() };
			for j in 0..D {
				product[j] += top * u64::from(rows[row * D + j]);
			}
		}
		std::array::from_fn(|j| T::raw(self.m.reduce(product[j])))
	}
}

// A power series p / q, one coefficient at a time.

// The places at which a polynomial is not zero, but for its constant term.
fn lags<T: Ring>(q: &[T]) -> Vec<usize> {
	(1..q.len()).filter(|&lag| q[lag] != zero()).collect()
}

// About the products that `count` steps cost, given the denominator or the coefficients of a recurrence.
fn stepping_cost<T: Ring>(q: &[T], count: usize) -> f64 {
	count as f64 * (q.iter().filter(|c| **c != zero()).count() + 16) as f64
}

// Continues the coefficients of p / q until there are `len`. q[0] is 1.
fn extend_by_steps<T: Ring>(p: &[T], q: &[T], terms: &mut Vec<T>, len: usize) {
	let lags = lags(q);
	let weights: Vec<T> = lags.iter().map(|&lag| -q[lag].clone()).collect();
	let is_sparse = 2 * lags.len() < q.len();
	terms.reserve_exact(len.saturating_sub(terms.len()));
	for n in terms.len()..len {
		let carried = match is_sparse {
			true => dot(&weights, lags.iter().take_while(|&&lag| lag <= n).map(|lag| &terms[n - lag])),
			false => -dot_reversed(&q[1..], terms),
		};
		terms.push(if n < p.len() { p[n].clone() + carried } else { carried });
	}
}

// Schoolbook products over any ring.

// Coefficient `i` of `a * b`.
fn product_coefficient<T: Ring>(a: &[T], b: &[T], i: usize) -> T {
	let end = b.len().min(i + 1);
	dot_reversed(a.get(i + 1 - end..).unwrap_or(&[]), &b[..end])
}

// Coefficients `range` of `a * b`.
fn product_naive<T: Ring>(a: &[T], b: &[T], range: std::ops::Range<usize>) -> Vec<T> {
	range.map(|i| product_coefficient(a, b, i)).collect()
}

// 1 - c1 x - ... - cd x^d.
fn denominator<T: Ring>(coefficients: &[T]) -> Vec<T> {
	std::iter::once(T::from(1)).chain(coefficients.iter().map(|c| -c.clone())).collect()
}

// Vectors, with no division for each entry.

// The fewest products that repay the start of a vectorised loop.
const VECTORISED_DOT: usize = 16;

// The sum of the products, reduced once. The modulus must be at most 2^31.
fn dot<'a, T: Ring + 'a>(a: &[T], b: impl IntoIterator<Item = &'a T>) -> T {
	let mut sum = 0;
	for (x, y) in a.iter().zip(b) {
		sum += (x.residue() * y.residue()) as u128;
	}
	reduced(sum)
}

// `dot` for two slices.
#[inline(always)]
fn dot_rows<T: Ring>(a: &[T], b: &[T]) -> T {
	if a.len().min(b.len()) < VECTORISED_DOT { dot(a, b) } else { long_dot::<T, false>(a, b) }
}

// `dot` with `b` read from its end, as in a coefficient of a product.
#[inline(always)]
fn dot_reversed<T: Ring>(a: &[T], b: &[T]) -> T {
	if a.len().min(b.len()) < VECTORISED_DOT { dot(a, b.iter().rev()) } else { long_dot::<T, true>(a, b) }
}

#[inline(never)]
fn long_dot<T: Ring, const REVERSED: bool>(a: &[T], b: &[T]) -> T {
	let len = a.len().min(b.len());
	let last = if REVERSED { b.len() - len } else { len - 1 };
	// Two products fit 64 bits. The compiler vectorises their wrapping sum, and that of their
	// high halves, which tells how often the first has wrapped.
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
	// 2^64 has the residue of 2^64 - m.
	low + T::from((sum >> 64) as u64) * T::from((modulus_of::<T>() as u64).wrapping_neg())
}

// A multiple of a vector under a modulus up to 2^31, in a loop that the compiler vectorises.

// The fewest entries that repay preparing the factor.
const VECTORISED_SUM: usize = 8;

// Adds `scale` times `b` to `a`.
fn add_scaled<'a, T: Ring + 'a>(a: impl IntoIterator<Item = &'a mut T>, b: &[T], scale: &T) {
	if b.len() < VECTORISED_SUM {
		return a.into_iter().zip(b).for_each(|(x, y)| *x += y.clone() * scale.clone());
	}
	let m = modulus_of::<T>() as u32;
	let scale = scale.residue() as u32;
	// Shoup's product: with a ratio just under 2^32 scale / m, each quotient is short by one at most.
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

// Judges compile for the oldest CPU, so a loop must ask for wider vectors itself.

// Runs a plain loop, compiled for AVX2 if the CPU has it.
fn vectorised(kernel: impl FnOnce()) {
	#[cfg(target_arch = "x86_64")]
	if is_x86_feature_detected!("avx2") {
		#[target_feature(enable = "avx2")]
		unsafe fn enabled(kernel: impl FnOnce()) {
			kernel()
		}
		// SAFETY: the CPU has AVX2.
		return unsafe { enabled(kernel) };
	}
	kernel()
}

// Arithmetic on plain residues, for the vector kernels.

// A modulus from 1 to 2^31, with the constants that replace division by it.
#[derive(Clone, Copy)]
struct Modulus {
	value: u32,
	barrett: u64,
	// -1/value mod 2^32. For 2 it is 2^31, with which the reduction still yields the parity.
	montgomery: u32,
}

impl Modulus {
	fn new(value: u32) -> Self {
		// Each of Newton's steps doubles the correct bits.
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

	// The inverse modulo a prime.
	fn inverse(self, x: u32) -> u32 {
		self.pow(x, self.value - 2)
	}
}

// What the methods above ask of a modint.

fn modulus_of<T: Ring>() -> u128 {
	assert!(T::modulus() <= 1 << 31, "the modulus must be at most 2^31");
	T::modulus().into()
}

// Zero, once the modulus has been found usable.
fn zero<T: Ring>() -> T {
	modulus_of::<T>();
	T::raw(0)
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

// Inverses by Euclid's algorithm.

// The inverse of `value` modulo `m`, if it has one.
fn inverse_word(value: u32, m: u32) -> Option<u32> {
	// Modulo m, a = x value and b = y value throughout.
	let (mut a, mut x) = (m, 0);
	let (mut b, mut y) = (value, 1);
	while b > 0 {
		(x, y) = (y, x - (a / b) as i64 * y);
		(a, b) = (b, a % b);
	}
	(a == 1).then_some(if x < 0 { x + m as i64 } else { x } as u32)
}

// Modints, with the names and the operators of ac-library's.

use std::cell::Cell;
use std::fmt;
use std::ops::*;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

// Integers modulo M <= 2^31. ModInt::set_modulus chooses one at run time.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Mod<const M: u32>(u32);
pub type ModInt = Mod<0>;
pub type ModInt998244353 = Mod<998244353>;
pub type ModInt1000000007 = Mod<1000000007>;

// A run-time modulus, and 2^64 over it. A thread that has set none takes the last that any thread set.
thread_local!(static OWN: Cell<Option<(u64, u64)>> = const { Cell::new(None) });
static LAST: AtomicU64 = AtomicU64::new(998244353);
static LAST_RATIO: AtomicU64 = AtomicU64::new(u64::MAX / 998244353);

fn with_ratio(m: u64) -> (u64, u64) {
	assert!(0 < m && m <= 1 << 31, "the modulus must be from 1 to 2^31");
	(m, u64::MAX / m)
}

impl ModInt {
	pub fn set_modulus(m: u32) {
		let (m, ratio) = with_ratio(m.into());
		OWN.with(|own| own.set(Some((m, ratio))));
		LAST.store(m, Relaxed);
		LAST_RATIO.store(ratio, Relaxed);
	}
}

impl<const M: u32> Mod<M> {
	fn divisor() -> (u64, u64) {
		if M > 0 {
			return with_ratio(M.into());
		}
		OWN.with(Cell::get).unwrap_or_else(|| (LAST.load(Relaxed), LAST_RATIO.load(Relaxed)))
	}

	// By Barrett's method, where the compiler does not know the modulus.
	fn reduce(x: u64) -> Self {
		let (m, ratio) = Self::divisor();
		if M > 0 {
			return Self((x % m) as u32);
		}
		let quotient = ((x as u128 * ratio as u128) >> 64) as u64;
		Self::wrap((x - quotient * m) as u32)
	}

	// Takes a value below twice the modulus.
	fn wrap(x: u32) -> Self {
		Self(x.min(x.wrapping_sub(Self::modulus())))
	}

	pub fn modulus() -> u32 {
		Self::divisor().0 as u32
	}

	pub fn new(x: impl Into<Self>) -> Self {
		x.into()
	}

	pub fn raw(x: u32) -> Self {
		Self(x)
	}

	pub fn val(self) -> u32 {
		self.0
	}

	pub fn pow(self, n: u64) -> Self {
		let even_part = if n > 1 { (self * self).pow(n / 2) } else { 1.into() };
		if n % 2 == 1 {
			even_part * self
		} else {
			even_part
		}
	}

	pub fn inv(self) -> Self {
		Residue::inverse(&self).expect("division by zero, or by a value with no inverse")
	}
}

impl<const M: u32, I: Copy + TryInto<i128> + TryInto<u128>> From<I> for Mod<M> {
	fn from(x: I) -> Self {
		match TryInto::<u128>::try_into(x) {
			Ok(x) => Self::reduce(if x >> 64 == 0 { x } else { x % Self::modulus() as u128 } as u64),
			Err(_) => -Self::new(x.try_into().map_or(0, i128::unsigned_abs)),
		}
	}
}

impl<const M: u32> From<&Self> for Mod<M> {
	fn from(x: &Self) -> Self {
		*x
	}
}

impl<const M: u32> std::str::FromStr for Mod<M> {
	type Err = std::num::ParseIntError;
	fn from_str(text: &str) -> Result<Self, Self::Err> {
		text.parse::<i128>().map(Self::new)
	}
}

impl<const M: u32> fmt::Display for Mod<M> {
	fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
		self.0.fmt(f)
	}
}

impl<const M: u32> fmt::Debug for Mod<M> {
	fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
		self.0.fmt(f)
	}
}

// The right side of an operator may be a modint, a reference to one, or a plain integer.
impl<const M: u32, R: Into<Self>> AddAssign<R> for Mod<M> {
	fn add_assign(&mut self, x: R) {
		*self = Self::wrap(self.0 + x.into().0)
	}
}

impl<const M: u32, R: Into<Self>> SubAssign<R> for Mod<M> {
	fn sub_assign(&mut self, x: R) {
		*self += -x.into()
	}
}

impl<const M: u32, R: Into<Self>> MulAssign<R> for Mod<M> {
	fn mul_assign(&mut self, x: R) {
		*self = Self::reduce(self.0 as u64 * x.into().0 as u64)
	}
}

impl<const M: u32, R: Into<Self>> DivAssign<R> for Mod<M> {
	fn div_assign(&mut self, x: R) {
		self.mul_assign(x.into().inv())
	}
}

impl<const M: u32, R: Into<Self>> Add<R> for Mod<M> {
	type Output = Self;
	fn add(mut self, x: R) -> Self { self += x; self }
}
impl<const M: u32, R: Into<Self>> Sub<R> for Mod<M> {
	type Output = Self;
	fn sub(mut self, x: R) -> Self { self -= x; self }
}
impl<const M: u32, R: Into<Self>> Mul<R> for Mod<M> {
	type Output = Self;
	fn mul(mut self, x: R) -> Self { self *= x; self }
}
impl<const M: u32, R: Into<Self>> Div<R> for Mod<M> {
	type Output = Self;
	fn div(mut self, x: R) -> Self { self /= x; self }
}
impl<const M: u32> Neg for Mod<M> {
	type Output = Self;
	fn neg(self) -> Self { Self::wrap(Self::modulus() - self.0) }
}
impl<const M: u32, R: Into<Mod<M>>> Add<R> for &Mod<M> {
	type Output = Mod<M>;
	fn add(self, x: R) -> Mod<M> { *self + x }
}
impl<const M: u32, R: Into<Mod<M>>> Sub<R> for &Mod<M> {
	type Output = Mod<M>;
	fn sub(self, x: R) -> Mod<M> { *self - x }
}
impl<const M: u32, R: Into<Mod<M>>> Mul<R> for &Mod<M> {
	type Output = Mod<M>;
	fn mul(self, x: R) -> Mod<M> { *self * x }
}
impl<const M: u32, R: Into<Mod<M>>> Div<R> for &Mod<M> {
	type Output = Mod<M>;
	fn div(self, x: R) -> Mod<M> { *self / x }
}
impl<const M: u32> Neg for &Mod<M> {
	type Output = Mod<M>;
	fn neg(self) -> Mod<M> { -*self }
}
impl<const M: u32, R: Into<Self>> std::iter::Sum<R> for Mod<M> {
	fn sum<I: Iterator<Item = R>>(all: I) -> Self { all.fold(Self(0), Add::add) }
}
impl<const M: u32, R: Into<Self>> std::iter::Product<R> for Mod<M> {
	fn product<I: Iterator<Item = R>>(all: I) -> Self { all.fold(1.into(), Mul::mul) }
}

// What the methods are generic over. Implement it to bring a modint of your own.
pub trait Ring:
	Copy
	+ Eq
	+ fmt::Debug
	+ From<u64>
	+ AddAssign
	+ Add<Output = Self>
	+ Sub<Output = Self>
	+ Mul<Output = Self>
	+ Neg<Output = Self>
{
	fn modulus() -> u32;
	fn val(self) -> u32;
	fn pow(self, n: u64) -> Self;
	fn raw(x: u32) -> Self;
}

impl<const M: u32> Ring for Mod<M> {
	fn modulus() -> u32 {
		Self::modulus()
	}
	fn val(self) -> u32 {
		self.0
	}
	fn pow(self, n: u64) -> Self {
		self.pow(n)
	}
	fn raw(x: u32) -> Self {
		Self(x)
	}
}
}

// Many terms of one recurrence a(i) = c1 a(i-1) + ... + cd a(i-d).
//   Evaluator::new(&terms, &c) -> Evaluator<T>  prepares tables of powers
//   evaluator.nth(k) -> T                       term k
// Example:
//   use evaluator::{Evaluator, ModInt1000000007 as Mint};
//   let fibonacci = Evaluator::new(&[0, 1].map(Mint::new), &[1, 1].map(Mint::new));
//   assert_eq!(fibonacci.nth(10u64.pow(18)).val(), 209783453);
// Preparing takes about 3600 d^2 steps and a term 12 d^2, so it pays from about 80 terms on.
// It needs d terms, and any modulus up to 2^31.
#[allow(unused)]
use linrec_evaluator::{evaluator};
#[rustfmt::skip]
#[allow(unused)]
mod linrec_evaluator {
use std::{convert::TryInto, iter::FromIterator};
pub mod evaluator {
use super::*;
pub use ac_library::modint::{ModIntBase as Ring, *};
pub use super::Evaluator;
}

// The quadratic methods.

pub use self::{bostan_mori_quadratic as bostan_mori};
use self::{extend_by_steps as extend_series, product_naive as multiply};

fn multiply_cost<T>(len: usize) -> f64 {
	(len as f64).powi(2)
}

// Many terms of one recurrence, from tables of powers of x.

// The highest order whose powers are worth their memory.
const PREPARED: usize = 2048;

// One recurrence, prepared for many indices under any modulus.
pub struct Evaluator<T> {
	// With a table, the first `255 + order` terms.
	terms: Vec<T>,
	coefficients: Vec<T>,
	table: Option<PowerTable<T>>,
}

impl<T: Ring> Evaluator<T> {
	// Takes d terms or more.
	pub fn new(terms: &[T], coefficients: &[T]) -> Self {
		let mut terms = first_terms(terms, coefficients).to_vec();
		let table = (coefficients.len() <= PREPARED).then(|| PowerTable::new(coefficients, 8));
		if table.is_some() {
			for _ in 0..255 {
				terms.push(dot(coefficients, terms.iter().rev()));
			}
		}
		Self { terms, coefficients: coefficients.to_vec(), table }
	}

	// Term `k`.
	pub fn nth(&self, k: u64) -> T {
		match &self.table {
			Some(table) => {
				// If x^rest has the remainder r, then a(low + rest) = r0 a(low) + r1 a(low + 1) + ...
				let (low, remainder) = table.split(k);
				dot(&remainder, &self.terms[low..])
			}
			None => nth_term(&self.terms, &self.coefficients, k),
		}
	}
}

// From a recurrence to its terms.

// Term `k` of a(i) = c1 a(i-1) + ... + cd a(i-d).
pub fn nth_term<T: Ring>(terms: &[T], coefficients: &[T], k: u64) -> T {
	let first = first_terms(terms, coefficients);
	if is_near(coefficients, k) {
		return near_terms(first, coefficients, k as usize, 1)[0];
	}
	let (p, q) = generating_function(first, coefficients);
	bostan_mori(&p, &q, k)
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

// A sequence as its generating function.

// p and q with p / q = a(0) + a(1) x + ..., from as many first terms as coefficients.
fn generating_function<T: Ring>(first: &[T], coefficients: &[T]) -> (Vec<T>, Vec<T>) {
	// The terms' series times q has nothing from x^d on.
	let q = denominator(coefficients);
	(multiply(first, &q, 0..first.len()), q)
}

// Bostan-Mori with schoolbook products.

// The coefficient of x^k in p / q, in O(d^2 log k) time.
pub fn bostan_mori_quadratic<T: Ring>(p: &[T], q: &[T], mut k: u64) -> T {
	// p(x) / q(x) = p(x) q(-x) / (q(x) q(-x)). That denominator is even, so only the
	// numerator's terms with the parity of k matter, and every exponent can be halved.
	let mut p = p.to_vec();
	let mut q = q.to_vec();
	let mut mirrored = q.clone();
	let mut old = vec![];
	while k > 0 {
		for (i, (to, c)) in mirrored.iter_mut().zip(&q).enumerate() {
			*to = if i % 2 == 1 { -c.clone() } else { c.clone() };
		}
		std::mem::swap(&mut p, &mut old);
		p.resize((old.len() + q.len()) / 2, zero());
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

// Any power of x modulo a characteristic polynomial, from one product for each digit of the exponent.

struct PowerTable<T> {
	modulus: PolyModulus<T>,
	// The bits in a digit.
	width: u32,
	// For each place but the lowest, the remainders of x to each digit times that place's value, end to end.
	places: Vec<Vec<T>>,
}

impl<T: Ring> PowerTable<T> {
	fn new(coefficients: &[T], width: u32) -> Self {
		assert!(has_residues::<T>(), "the terms must be integers with a modulus");
		let modulus = PolyModulus::new(coefficients);
		let mut base = modulus.power(1 << width);
		let mut places = vec![];
		for lowest_bit in (width..64).step_by(width as usize) {
			let mut place = modulus.one();
			let mut power = base.clone();
			for _ in 1..1u64 << width.min(64 - lowest_bit) {
				let start = place.len();
				place.extend_from_slice(&power);
				modulus.mulmod_into(&place[start..], &base, &mut power);
			}
			base = power;
			places.push(place);
		}
		Self { modulus, width, places }
	}

	// The lowest digit of `k`, and the remainder of x to the rest of it.
	fn split(&self, k: u64) -> (usize, Vec<T>) {
		let order = self.modulus.coefficients.len();
		let digit = |place: usize| (k >> (place as u32 * self.width)) as usize & ((1 << self.width) - 1);
		let factor = |place: usize| &self.places[place - 1][digit(place) * order..][..order];
		let mut power = factor(1).to_vec();
		let mut product = Vec::with_capacity(2 * order);
		for place in (2..=self.places.len()).filter(|&place| digit(place) > 0) {
			self.modulus.mulmod_into(&power, factor(place), &mut product);
			std::mem::swap(&mut power, &mut product);
		}
		(digit(0), power)
	}
}

// Powers of x modulo a characteristic polynomial.

impl<T: Ring> PolyModulus<T> {
	// The remainder of 1.
	fn one(&self) -> Vec<T> {
		(0..self.coefficients.len()).map(|i| T::from((i == 0) as u64)).collect()
	}

	// Multiplies a remainder by x.
	fn shift(&self, a: &mut Vec<T>) {
		a.insert(0, zero());
		let top = a.pop().unwrap();
		add_scaled(a.iter_mut().rev(), &self.coefficients, &top);
	}

	// The remainder of x^k.
	fn power(&self, k: u64) -> Vec<T> {
		let mut power = self.one();
		let mut square = vec![];
		for bit in (0..64 - k.leading_zeros()).rev() {
			self.mulmod_into(&power, &power, &mut square);
			std::mem::swap(&mut power, &mut square);
			if k >> bit & 1 == 1 {
				self.shift(&mut power);
			}
		}
		power
	}
}

// A characteristic polynomial, with schoolbook products.

struct PolyModulus<T> {
	coefficients: Vec<T>,
}

impl<T: Ring> PolyModulus<T> {
	fn new(coefficients: &[T]) -> Self {
		Self { coefficients: coefficients.to_vec() }
	}

	fn mulmod_into(&self, a: &[T], b: &[T], out: &mut Vec<T>) {
		mulmod_naive_into(a, b, &self.coefficients, out)
	}
}

// Schoolbook products modulo a characteristic polynomial.

// Sets `out` to `a * b` modulo x^d - c1 x^(d-1) - ... - cd.
fn mulmod_naive_into<T: Ring>(a: &[T], b: &[T], c: &[T], out: &mut Vec<T>) {
	let order = c.len();
	let len = order.max((a.len() + b.len()).saturating_sub(1));
	out.clear();
	out.resize(len, zero());
	// From the top down, each x^(i+j) at or above x^d hands cj times its coefficient to x^i.
	for i in (0..len).rev() {
		let first = order.max(i + 1);
		out[i] = product_coefficient(a, b, i) + dot_rows(&c[first - i - 1..], &out[first..]);
	}
	out.truncate(order);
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

// What the methods above ask of a modint.

fn modulus_of<T: Ring>() -> u128 {
	assert!(T::modulus() <= 1 << 31, "the modulus must be at most 2^31");
	T::modulus().into()
}

fn has_residues<T: Ring>() -> bool {
	modulus_of::<T>() > 0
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

// The judge's modints, and one whose modulus belongs to its thread.

use ac_library::modint::{Barrett, DynamicModInt, Id, ModIntBase as Ring};
}

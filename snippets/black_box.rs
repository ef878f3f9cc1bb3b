// A^k v, the minimal polynomial, the determinant and A x = b, for a matrix known by its step.
// Each takes a few steps for each of the n rows, and O(n^2) more; the power adds O(n^2 log k).
// The modulus must be a prime below 2^31, and much larger than n^2 for a determinant above n = 2000.
//   use black_box::{ModInt998244353 as Mint, *};
//   let fibonacci = BlackBox::new(2, |v: &[Mint]| vec![v[1], v[0] + v[1]]);
//   assert_eq!(fibonacci.power(&[0, 1].map(Mint::new), 10), [55, 89].map(Mint::new));
//   assert_eq!(BlackBox::sparse(1, &[(0, 0, Mint::new(7))]).determinant(), Ok(Mint::new(7)));
#[allow(unused)]
mod black_box {
use std::{cell::Cell, fmt, ops::*};

// Integers modulo M <= 2^31. ModInt::set_modulus chooses one at run time.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Mod<const M: u32>(u32);
pub type ModInt = Mod<0>;
pub type ModInt998244353 = Mod<998244353>;
pub type ModInt1000000007 = Mod<1000000007>;
thread_local!(static CHOSEN: Cell<u32> = const { Cell::new(998244353) });

impl<const M: u32> Mod<M> {
	pub fn set_modulus(m: u32) { assert_eq!(M, 0); CHOSEN.with(|c| c.set(m)) }
	pub fn modulus() -> u32 { if M > 0 { M } else { CHOSEN.with(Cell::get) } }
	pub fn new(x: impl TryInto<i128>) -> Self {
		let (x, m) = (x.try_into().ok().unwrap(), Self::modulus() as i128);
		assert!(0 < m && m <= 1 << 31, "the modulus must be 1 to 2^31");
		Self(if 0 <= x && x < m { x } else { x.rem_euclid(m) } as u32)
	}
	pub fn raw(x: u32) -> Self { Self(x) }
	pub fn val(self) -> u32 { self.0 }
	pub fn pow(self, n: u64) -> Self {
		if n == 0 { 1.into() } else { (self * self).pow(n / 2) * [Self(1), self][n as usize % 2] }
	}
	pub fn inv(self) -> Self { inverse(&self) }
	fn wrap(x: u32) -> Self { Self(x.min(x.wrapping_sub(Self::modulus()))) }
}
impl<const M: u32, I: TryInto<i128>> From<I> for Mod<M> { fn from(x: I) -> Self { Self::new(x) } }
impl<const M: u32> Neg for Mod<M> { type Output = Self; fn neg(self) -> Self { Self(0) - self } }
impl<const M: u32, R: Into<Self>> Add<R> for Mod<M> {
	type Output = Self;
	fn add(self, x: R) -> Self { Self::wrap(self.0 + x.into().0) }
}
impl<const M: u32, R: Into<Self>> Sub<R> for Mod<M> {
	type Output = Self;
	fn sub(self, x: R) -> Self { Self::wrap(self.0 + (Self::modulus() - x.into().0)) }
}
impl<const M: u32, R: Into<Self>> Mul<R> for Mod<M> {
	type Output = Self;
	fn mul(self, x: R) -> Self { Self((self.0 as u64 * x.into().0 as u64 % Self::modulus() as u64) as u32) }
}
impl<const M: u32, R: Into<Self>> Div<R> for Mod<M> { type Output = Self; fn div(self, x: R) -> Self { self * x.into().inv() } }
impl<const M: u32, R: Into<Self>> AddAssign<R> for Mod<M> { fn add_assign(&mut self, x: R) { *self = *self + x } }
impl<const M: u32, R: Into<Self>> SubAssign<R> for Mod<M> { fn sub_assign(&mut self, x: R) { *self = *self - x } }
impl<const M: u32, R: Into<Self>> MulAssign<R> for Mod<M> { fn mul_assign(&mut self, x: R) { *self = *self * x } }
impl<const M: u32> std::iter::Sum for Mod<M> { fn sum<I: Iterator<Item = Self>>(i: I) -> Self { i.fold(Self(0), Add::add) } }
impl<const M: u32> fmt::Display for Mod<M> { fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { self.0.fmt(f) } }
impl<const M: u32> fmt::Debug for Mod<M> { fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { self.0.fmt(f) } }

pub trait Ring: Copy + Eq + From<u64> + AddAssign + Add<Output = Self> + Mul<Output = Self> + Neg<Output = Self> {
	fn modulus() -> u32;
	fn val(self) -> u32;
	fn pow(self, n: u64) -> Self;
	fn raw(x: u32) -> Self;
}
impl<const M: u32> Ring for Mod<M> {
	fn modulus() -> u32 { Self::modulus() }
	fn val(self) -> u32 { self.0 }
	fn pow(self, n: u64) -> Self { self.pow(n) }
	fn raw(x: u32) -> Self { Self(x) }
}
fn zero<T: Ring>() -> T { T::raw(0) }

fn inverse<T: Ring>(&x: &T) -> T {
	let y = x.pow(T::modulus() as u64 - 2);
	assert!((x * y).val() == 1, "the modulus must be prime");
	y
}

use std::hash::{BuildHasher, Hasher};

#[derive(Debug, PartialEq)]
pub enum Error { NoSolution, Inconclusive }

fn random_seed() -> u64 { std::collections::hash_map::RandomState::new().build_hasher().finish() }

fn generator(seed: u64) -> impl FnMut() -> u64 {
	let mut hasher = std::collections::hash_map::DefaultHasher::new();
	move || { hasher.write_u64(seed); hasher.finish() }
}

// Vectors over any ring.
fn dot<'a, T: Ring + 'a>(a: &[T], b: impl IntoIterator<Item = &'a T>) -> T {
	a.iter().zip(b).fold(zero(), |sum, (x, y)| sum + *x * *y)
}

fn add_scaled<'a, T: Ring + 'a>(a: impl IntoIterator<Item = &'a mut T>, b: &[T], scale: &T) {
	a.into_iter().zip(b).for_each(|(x, y)| *x += *y * *scale);
}

fn scaled<T: Ring>(a: &[T], scale: T) -> Vec<T> { a.iter().map(|x| *x * scale).collect() }

// Gaussian elimination over a field, a row at a time.
fn unit_basis<T: Ring>(size: usize) -> Vec<Vec<T>> {
	(0..size).map(|i| (0..=i).map(|j| T::from((i == j) as u64)).collect()).collect()
}

fn eliminate<T: Ring>(basis: &mut Vec<Vec<T>>, row: &[T]) -> T {
	let mut values = basis.iter().map(|x| dot(x, row)).enumerate();
	values.find(|(_, value)| *value != T::from(0)).map_or(T::from(0), |(i, value)| {
		let pivot = scaled(&basis.remove(i), -inverse(&value));
		for x in &mut basis[i..] {
			let excess = dot(x, row);
			add_scaled(x, &pivot, &excess);
		}
		if i % 2 == 0 { value } else { -value }
	})
}

fn solve<T: Ring>(size: usize, equations: impl Iterator<Item = (Vec<T>, T)>) -> Option<Vec<T>> {
	let mut basis = unit_basis(size + 1);
	for (mut row, value) in equations {
		row.push(-value);
		eliminate(&mut basis, &row);
	}
	basis.pop().filter(|x| x.len() > size).map(|x| x[..size].to_vec())
}

// Berlekamp-Massey as Massey gave it: one term at a time, over any field.
fn massey_step<T: Ring>(terms: &[T], connection: &mut Vec<T>, backup: &mut Vec<T>) -> T {
	let discrepancy = dot(connection, terms.iter().rev());
	if discrepancy != zero() {
		let (old, len) = (connection.clone(), terms.len() + 2 - connection.len());
		connection.resize(len.max(old.len()), zero());
		add_scaled(&mut connection[len - backup.len()..], backup, &-discrepancy);
		if len > old.len() { *backup = scaled(&old, inverse(&discrepancy)); }
	}
	discrepancy
}

// The shortest c with a(i) = c1 a(i-1) + ... + cd a(i-d).
pub fn berlekamp_massey<T: Ring>(terms: &[T]) -> Vec<T> {
	let [connection, backup] = &mut [0; 2].map(|_| vec![T::from(1)]);
	for n in 1..=terms.len() { massey_step(&terms[..n], connection, backup); }
	scaled(&connection[1..], -T::from(1))
}

// a * b modulo the characteristic polynomial.
pub fn mulmod_naive<T: Ring>(a: &[T], b: &[T], c: &[T]) -> Vec<T> {
	let mut rest = vec![zero(); c.len().max(a.len() + b.len())];
	a.iter().enumerate().for_each(|(i, x)| add_scaled(&mut rest[i..], b, x));
	while rest.len() > c.len() {
		let top = rest.pop().unwrap();
		add_scaled(rest.iter_mut().rev(), c, &top);
	}
	rest
}

fn multiply<T: Ring>(a: &[T], b: &[T], all: std::ops::Range<usize>) -> Vec<T> { mulmod_naive(a, b, &vec![zero(); all.end]) }

fn power_of_x<T: Ring>(c: &[T], k: u64) -> Vec<T> {
	if k == 0 { return vec![T::from(1)]; }
	let half = power_of_x(c, k / 2);
	mulmod_naive(&half, &[&vec![zero(); k as usize % 2], &half[..]].concat(), c)
}

// Wiedemann's method: the terms u . A^i v obey the matrix's minimal polynomial.
const DENSE: usize = 2000;

type Step<'a, T> = Box<dyn Fn(&[T]) -> Vec<T> + 'a>;

pub struct BlackBox<'a, T> { size: usize, step: Step<'a, T>, seed: u64 }

fn is_zero<T: Ring>(v: &[T]) -> bool { v.iter().all(|x| *x == zero()) }

fn grown<T: Ring>(f: &[T], step: impl Fn(&[T]) -> Vec<T>, u: &[T], v: Vec<T>) -> Vec<T> {
	let vectors = std::iter::successors(Some(v), |v| Some(step(v)));
	let coefficients = berlekamp_massey(&Vec::from_iter(vectors.take(2 * u.len()).map(|v| dot(u, &v))));
	let g = Vec::from_iter(coefficients.into_iter().rev().map(T::neg).chain([T::from(1)]));
	multiply(f, &g, 0..f.len() + g.len() - 1)
}

impl<'a, T: Ring + 'a> BlackBox<'a, T> {
	pub fn new(size: usize, step: impl Fn(&[T]) -> Vec<T> + 'a) -> Self {
		assert!(step(&vec![zero(); size]) == vec![zero(); size], "the step must be linear and keep the size");
		Self { size, step: Box::new(step), seed: random_seed() }
	}

	pub fn sparse(size: usize, entries: &'a [(usize, usize, T)]) -> Self {
		assert!(entries.iter().all(|entry| entry.0.max(entry.1) < size), "an entry is outside the matrix");
		Self::new(size, move |v| {
			let mut out = vec![zero(); size];
			entries.iter().for_each(|(row, column, x)| out[*row] += x.clone() * v[*column].clone());
			out
		})
	}

	pub fn with_seed(self, seed: u64) -> Self {
		Self { seed, ..self }
	}

	fn random_vectors(&self) -> impl FnMut() -> Vec<T> {
		let (mut random, size) = (generator(self.seed), self.size);
		move || (0..size).map(|_| T::from(random())).collect()
	}

	fn evaluate<const N: usize>(&self, polynomials: [&[T]; N], v: &[T]) -> [Vec<T>; N] {
		let (mut sums, mut v) = ([0; N].map(|_| vec![zero(); self.size]), v.to_vec());
		for i in 0..polynomials[0].len() {
			for (sum, f) in sums.iter_mut().zip(polynomials) { f.get(i).into_iter().for_each(|c| add_scaled(&mut *sum, &v, c)); }
			v = (self.step)(&v);
		}
		sums
	}

	fn annihilate(&self, v: &[T], wanted: impl Fn(&[T]) -> Vec<T>) -> (Vec<T>, Vec<T>) {
		assert_eq!(v.len(), self.size, "the vector must have the matrix's size");
		let (mut f, mut rest, mut random) = (vec![T::from(1)], v.to_vec(), self.random_vectors());
		// An unlucky projection misses a factor. That leaves a rest, in which the next one finds it.
		for _ in 0..100 {
			f = grown(&f, &self.step, &random(), rest);
			let [left, answer] = self.evaluate([&f, &wanted(&f)], v);
			if is_zero(&left) { return (f, answer); }
			rest = left;
		}
		panic!("the step must be linear")
	}

	pub fn power(&self, v: &[T], k: u64) -> Vec<T> {
		let coefficients = |f: &[T]| Vec::from_iter(f.iter().rev().skip(1).cloned().map(T::neg));
		self.annihilate(v, |f| power_of_x(&coefficients(f), k)).1
	}

	pub fn minimal_polynomial(&self) -> Result<Vec<T>, Error> {
		let (mut f, mut random, mut odds) = (vec![T::from(1)], self.random_vectors(), 1.0);
		while f.len() <= self.size && odds < 1e24 {
			let [rest] = self.evaluate([&f], &random());
			odds *= T::modulus().max(2) as f64;
			if !is_zero(&rest) { (f, odds) = (grown(&f, &self.step, &random(), rest), 1.0); }
		}
		Ok(f)
	}

	fn columns(&self) -> Result<Vec<Vec<T>>, Error> {
		let column = |i| (self.step)(&Vec::from_iter((0..self.size).map(|j| T::from((i == j) as u64))));
		(self.size <= DENSE).then(|| (0..self.size).map(column).collect()).ok_or(Error::Inconclusive)
	}

	pub fn determinant(&self) -> Result<T, Error> {
		let mut random = self.random_vectors();
		for _ in 0..5 {
			// Scaling the columns at random makes the minimal polynomial the characteristic one.
			let scales = Vec::from_iter(random().into_iter().map(|x| if x == zero() { T::from(1) } else { x }));
			let step =
				|v: &[T]| (self.step)(&Vec::from_iter(v.iter().zip(&scales).map(|(x, y)| *x * *y)));
			let f = grown(&[T::from(1)], step, &random(), random());
			if f[0] == zero() || f.len() > self.size {
				return Ok(f[0].clone() * inverse(&scales.into_iter().map(T::neg).fold(T::from(1), T::mul)));
			}
		}
		let (columns, mut basis) = (self.columns()?, unit_basis(self.size));
		Ok(columns.iter().map(|column| eliminate(&mut basis, column)).fold(T::from(1), T::mul))
	}

	pub fn solve(&self, b: &[T]) -> Result<Vec<T>, Error> {
		let (f, x) = self.annihilate(b, |f| f[1..].to_vec());
		if f[0] != zero() { return Ok(scaled(&x, -inverse(&f[0]))); }
		let columns = self.columns()?;
		let equation = |i: usize| (columns.iter().map(|column| column[i].clone()).collect(), b[i].clone());
		solve(self.size, (0..self.size).map(equation)).ok_or(Error::NoSolution)
	}
}
}

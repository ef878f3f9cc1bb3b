// Dense matrices, whose entries are a[row][column].
//   Matrix::new(&rows) -> Matrix<T>          from rows; also zeros(h, w), identity(n), from_fn(h, w, |i, j| ...)
//   &a * &b, a.apply(&v) -> Vec<T>           A B, and A v
//   a.pow(k) -> Matrix<T>                    A^k
//   a.recurrence() -> Vec<T>                 the c1 to cn that each entry of A^k v obeys
//   a.characteristic_polynomial() -> Vec<T>  det(x I - A), constant first
//   a.determinant() -> T                     det A
//   a.rows()                                 each row in turn
// Example:
//   use matrix::{Matrix, ModInt998244353 as Mint};
//   let fibonacci = Matrix::new(&[[0, 1], [1, 1]].map(|row| row.map(Mint::new)));
//   assert_eq!(fibonacci.pow(10)[0][1].val(), 55);
//   assert_eq!(fibonacci.recurrence(), [1, 1].map(Mint::new));
// Each takes O(n^3). A power takes about 2 sqrt(n) products, or up to 2 log k under a composite modulus.
// The modulus is at most 2^31, and prime for a recurrence, a characteristic polynomial or a determinant.
#[allow(unused)]
use linrec_matrix::{matrix};
#[rustfmt::skip]
#[allow(unused)]
mod linrec_matrix {
use std::{convert::TryInto, iter::FromIterator};
pub mod matrix {
use super::*;
pub use super::{Mod, ModInt, ModInt1000000007, ModInt998244353, Ring};
pub use super::Matrix;
}

// The quadratic methods.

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

// A matrix with all its entries, its products and its powers.

// The fewest rows in a right factor that repay turning its columns into rows.
const TRANSPOSED: usize = 16;

// A dense matrix, whose entries are `matrix[row][column]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix<T> {
	height: usize,
	width: usize,
	// The rows, end to end.
	entries: Vec<T>,
}

impl<T: Ring> Matrix<T> {
	// Takes the rows.
	pub fn new(rows: &[impl AsRef<[T]>]) -> Self {
		let width = rows.first().map_or(0, |row| row.as_ref().len());
		assert!(rows.iter().all(|row| row.as_ref().len() == width), "the rows must have one length");
		Self::from_fn(rows.len(), width, |i, j| rows[i].as_ref()[j].clone())
	}

	// Asks for the entries by row and column, a row at a time.
	pub fn from_fn(height: usize, width: usize, mut entry: impl FnMut(usize, usize) -> T) -> Self {
		let mut entries = Vec::with_capacity(height * width);
		for i in 0..height {
			entries.extend((0..width).map(|j| entry(i, j)));
		}
		Self { height, width, entries }
	}

	// All zeros.
	pub fn zeros(height: usize, width: usize) -> Self {
		Self::from_fn(height, width, |_, _| zero())
	}

	// Ones on the diagonal, and zeros elsewhere.
	pub fn identity(size: usize) -> Self {
		Self::from_fn(size, size, |i, j| T::from((i == j) as u64))
	}

	// The rows, from the top.
	pub fn rows(&self) -> impl Iterator<Item = &[T]> {
		(0..self.height).map(move |i| &self[i])
	}

	fn size(&self) -> usize {
		assert!(self.height == self.width, "the matrix must be square");
		self.height
	}

	// A v.
	pub fn apply(&self, v: &[T]) -> Vec<T> {
		assert!(v.len() == self.width, "the vector must be as long as a row");
		self.rows().map(|row| dot_rows(row, v)).collect()
	}

	// A^k.
	pub fn pow(&self, k: u64) -> Self {
		let stride = (self.size() as f64).sqrt().ceil() as usize;
		let squarings = 64 - k.leading_zeros();
		let is_worth_reducing = (squarings + k.count_ones()) as usize > 2 * stride + 5 && stride > 0;
		let polynomial = is_worth_reducing.then(|| characteristic(self.rows().map(<[T]>::to_vec).collect()));
		if let Some(polynomial) = polynomial.flatten() {
			return self.evaluate(&power_of_x(k, &coefficients_of(&polynomial)), stride);
		}
		if k <= 1 {
			return if k == 0 { Self::identity(self.height) } else { self.clone() };
		}
		let mut power = self.clone();
		for bit in (0..squarings - 1).rev() {
			power = &power * &power;
			if k >> bit & 1 == 1 {
				power = &power * self;
			}
		}
		power
	}

	// f(A), by Horner's rule in A^stride. Each step adds a sum of the lower powers, which needs no product.
	fn evaluate(&self, f: &[T], stride: usize) -> Self {
		let mut powers = vec![Self::identity(self.height), self.clone()];
		while powers.len() <= stride {
			powers.push(&powers[powers.len() - 1] * self);
		}
		let mut value = Self::zeros(self.height, self.height);
		for (done, piece) in f.chunks(stride).rev().enumerate() {
			if done > 0 {
				value = &value * &powers[stride];
			}
			for (c, power) in piece.iter().zip(&powers) {
				add_scaled(&mut value.entries, &power.entries, c);
			}
		}
		value
	}

	// det(x I - A), constant first, in O(n^3) time.
	pub fn characteristic_polynomial(&self) -> Vec<T> {
		self.size();
		characteristic(self.rows().map(<[T]>::to_vec).collect()).expect("the modulus must be prime")
	}

	// The c1 to cn that each entry of A^k obeys, and so each entry of A^k v.
	pub fn recurrence(&self) -> Vec<T> {
		coefficients_of(&self.characteristic_polynomial())
	}

	// The determinant, in O(n^3) time.
	pub fn determinant(&self) -> T {
		let mut basis = unit_basis(self.size());
		self.rows().fold(T::from(1), |product, row| product * eliminate(&mut basis, row))
	}
}

// The recurrence whose characteristic polynomial is `f`.
fn coefficients_of<T: Ring>(f: &[T]) -> Vec<T> {
	scaled(&f[..f.len() - 1], -T::from(1)).into_iter().rev().collect()
}

impl<T: Ring> std::ops::Mul for &Matrix<T> {
	type Output = Matrix<T>;

	fn mul(self, other: Self) -> Matrix<T> {
		assert!(self.width == other.height, "a row of the left factor must be as long as a column of the right one");
		if other.height < TRANSPOSED {
			return Matrix::from_fn(self.height, other.width, |i, j| dot(&self[i], other.rows().map(|row| &row[j])));
		}
		let columns = Matrix::from_fn(other.width, other.height, |j, i| other[i][j].clone());
		Matrix::from_fn(self.height, other.width, |i, j| dot_rows(&self[i], &columns[j]))
	}
}

impl<T: Ring> std::ops::Mul for Matrix<T> {
	type Output = Self;

	fn mul(self, other: Self) -> Self {
		&self * &other
	}
}

impl<T> std::ops::Index<usize> for Matrix<T> {
	type Output = [T];

	fn index(&self, row: usize) -> &[T] {
		&self.entries[row * self.width..][..self.width]
	}
}

impl<T> std::ops::IndexMut<usize> for Matrix<T> {
	fn index_mut(&mut self, row: usize) -> &mut [T] {
		&mut self.entries[row * self.width..][..self.width]
	}
}

// The characteristic polynomial, from a similar matrix that has only zeros below its subdiagonal.

// Clears a column below the subdiagonal, unless only values with no inverse are there to divide by.
fn clear_column<T: Ring>(rows: &mut [Vec<T>], column: usize) -> Option<()> {
	let below = column + 1;
	if rows[below + 1..].iter().all(|row| row[column] == zero()) {
		return Some(());
	}
	let (pivot, inverse) = (below..rows.len()).find_map(|i| Some((i, rows[i][column].inverse()?)))?;
	// Each operation on the rows is undone on the columns, which keeps the matrix similar.
	rows.swap(below, pivot);
	rows.iter_mut().for_each(|row| row.swap(below, pivot));
	let (upper, lower) = rows.split_at_mut(below + 1);
	let factors: Vec<T> = lower.iter().map(|row| row[column].clone() * inverse.clone()).collect();
	for (row, factor) in lower.iter_mut().zip(&factors) {
		add_scaled(&mut row[column..], &upper[below][column..], &-factor.clone());
	}
	for row in rows {
		let added = dot_rows(&row[below + 1..], &factors);
		row[below] += added;
	}
	Some(())
}

// det(x I - A), constant first. It always exists under a prime.
fn characteristic<T: Ring>(mut rows: Vec<Vec<T>>) -> Option<Vec<T>> {
	for column in 0..rows.len().saturating_sub(2) {
		clear_column(&mut rows, column)?;
	}
	// minors[n] is the polynomial of the first n rows and columns. The next one is expanded along its last column.
	let mut minors = vec![vec![T::from(1)]];
	for n in 0..rows.len() {
		let mut next = [&[zero()], &minors[n][..]].concat();
		let mut subdiagonal = -T::from(1);
		for i in (0..=n).rev() {
			add_scaled(&mut next, &minors[i], &(subdiagonal.clone() * rows[i][n].clone()));
			if i > 0 {
				subdiagonal = subdiagonal * rows[i][i - 1].clone();
			}
		}
		minors.push(next);
	}
	minors.pop()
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

// x^k modulo x^d - c1 x^(d-1) - ... - cd.
pub fn power_of_x<T: Ring>(k: u64, c: &[T]) -> Vec<T> {
	PolyModulus::new(c).power(k)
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

// Schoolbook products over any ring.

// Coefficient `i` of `a * b`.
fn product_coefficient<T: Ring>(a: &[T], b: &[T], i: usize) -> T {
	let end = b.len().min(i + 1);
	dot_reversed(a.get(i + 1 - end..).unwrap_or(&[]), &b[..end])
}

// Gaussian elimination over a field, a row at a time.

// The unit vectors. Vector `i` has length `i + 1`: the rest is zeros.
fn unit_basis<T: Ring>(size: usize) -> Vec<Vec<T>> {
	(0..size).map(|i| (0..=i).map(|j| T::from((i == j) as u64)).collect()).collect()
}

// Narrows `basis` to the solutions of `row . x = 0`; each vector keeps its length and its last 1.
// Returns that row's factor of the determinant: zero if it adds nothing.
fn eliminate<T: Ring>(basis: &mut Vec<Vec<T>>, row: &[T]) -> T {
	for i in 0..basis.len() {
		let value = dot_rows(&basis[i], row);
		if value != zero() {
			// The shortest vector that fails the row is spent on mending the longer ones.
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

fn scaled<T: Ring>(a: &[T], scale: T) -> Vec<T> {
	a.iter().map(|x| x.clone() * scale.clone()).collect()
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

// Terms and sums of a polynomial f of degree d, from the values f(0), ..., f(d).
//   polynomial_term(&values, k) -> Result<T, Error>     f(k)
//   polynomial_sum(&values, n) -> Result<T, Error>      f(0) + ... + f(n-1)
//   exponential_sum(&values, r, n) -> Result<T, Error>  the sum of r^i f(i) over i < n
//   power_table(count, exponent) -> Vec<T>              i^exponent for each i < count
// Example:
//   use interpolation::{ModInt1000000007 as Mint, *};
//   let cubes: Vec<Mint> = power_table(4, 3);
//   assert_eq!(polynomial_sum(&cubes, 101), Ok(Mint::new(5050 * 5050)));
// Each takes O(d). The modulus is at most 2^31, and its prime factors must be above d + 1.
// exponential_sum panics if a composite modulus shares a factor with a 1 - r that is not zero.
#[allow(unused)]
use linrec_interpolation::{interpolation};
#[rustfmt::skip]
#[allow(unused)]
mod linrec_interpolation {
use std::{convert::TryInto, iter::FromIterator};
pub mod interpolation {
use super::*;
pub use super::{Mod, ModInt, ModInt1000000007, ModInt998244353, Ring};
#[derive(Debug, PartialEq)]
pub enum Error {
	SmallModulus { degree: usize },
}

// Lagrange's formula on the points 0, 1, ..., d, in O(d) time and O(1) memory.

// f(k) for the polynomial f of degree at most d whose values f(0) to f(d) are given.
pub fn polynomial_term<T: Ring>(values: &[T], k: u64) -> Result<T, Error> {
	value_at(values, T::from(k))
}

// f(0) + ... + f(n-1) for the polynomial f whose values f(0) to f(d) are given.
pub fn polynomial_sum<T: Ring>(values: &[T], n: u64) -> Result<T, Error> {
	sum_below(values, T::from(n))
}

// The sum of r^i f(i) over 0 <= i < n, where f(0) to f(d) are given and 0^0 is 1.
pub fn exponential_sum<T: Ring>(values: &[T], r: T, n: u64) -> Result<T, Error> {
	if r == T::from(1) || values.is_empty() {
		return polynomial_sum(values, n);
	}
	// The sum of n terms is limit + r^n g(n), for a polynomial g of the same degree as f.
	let degree = values.len() - 1;
	let limit = exponential_series(values, r.clone())?;
	let mut sums = exponential_prefix_sums(values, r.clone());
	if n <= degree as u64 {
		return Ok(sums.nth(n as usize).expect("there is a sum for each prefix"));
	}
	let scaled_g = extrapolate(sums.map(|sum| sum - limit.clone()), degree, r.clone(), T::from(n))?;
	Ok(limit + r.pow(n - degree as u64) * scaled_g)
}

// i^exponent for 0 <= i < count, where 0^0 is 1. Takes one power for each prime below `count`.
pub fn power_table<T: Ring>(count: usize, exponent: u64) -> Vec<T> {
	let mut powers = vec![T::from(1); count];
	if count > 0 {
		powers[0] = zero::<T>().pow(exponent);
	}
	// A linear sieve, which reaches each composite once, from its least prime factor.
	let mut is_composite = vec![false; count];
	let mut primes = vec![];
	for i in 2..count {
		if !is_composite[i] {
			primes.push(i);
			powers[i] = T::from(i as u64).pow(exponent);
		}
		for &p in primes.iter().take_while(|&&p| p * i < count) {
			is_composite[p * i] = true;
			powers[p * i] = powers[p].clone() * powers[i].clone();
			if i % p == 0 {
				break;
			}
		}
	}
	powers
}

// `polynomial_term` at any value of the ring.
fn value_at<T: Ring>(values: &[T], k: T) -> Result<T, Error> {
	if values.is_empty() {
		return Ok(zero());
	}
	extrapolate(values.iter().cloned(), values.len() - 1, T::from(1), k)
}

// `polynomial_sum` at any value of the ring.
fn sum_below<T: Ring>(values: &[T], n: T) -> Result<T, Error> {
	extrapolate(exponential_prefix_sums(values, T::from(1)), values.len(), T::from(1), n)
}

// The sums of r^i f(i) over every prefix, from the empty one to the whole.
fn exponential_prefix_sums<T: Ring>(values: &[T], r: T) -> impl Iterator<Item = T> + '_ {
	let mut sum = zero::<T>();
	let mut power = T::from(1);
	let nonempty = values.iter().map(move |value| {
		sum += power.clone() * value.clone();
		power = power.clone() * r.clone();
		sum.clone()
	});
	std::iter::once(zero()).chain(nonempty)
}

// r^d g(k), from the terms r^i g(i) for 0 <= i <= d, where g has degree at most d.
fn extrapolate<T: Ring>(terms: impl Iterator<Item = T>, degree: usize, r: T, k: T) -> Result<T, Error> {
	// Lagrange gives g(i) the weight (-1)^(d-i) / (i! (d-i)!) times every k - j with j != i. That is
	//     (product of (k - j)(d - j) over j < i) * (product of -j (k - j) over j > i) / d!^2.
	// `before` holds the first product, and Horner's rule brings in the second, with r^(d-i).
	// Nothing is divided by k - j, so k may equal j, or differ from it by the modulus.
	let d = T::from(degree as u64);
	let mut sum = zero::<T>();
	let mut before = T::from(1);
	let mut factorial = T::from(1);
	for (i, term) in terms.take(degree + 1).enumerate() {
		let j = T::from(i as u64);
		let distance = k.clone() - j.clone();
		sum = term * before.clone() - sum * (r.clone() * j.clone() * distance.clone());
		before = before * (distance * (d.clone() - j.clone()));
		if i > 0 {
			factorial = factorial * j;
		}
	}
	let scale = factorial.inverse().ok_or(Error::SmallModulus { degree })?;
	Ok(sum * scale.clone() * scale)
}

// The sum of r^i f(i) over all i >= 0, as a rational function of r.
fn exponential_series<T: Ring>(values: &[T], r: T) -> Result<T, Error> {
	// The prefix sums S(n) are limit + r^n g(n). With E the shift of n, (E - r)^(d+1) removes r^n g(n):
	//     (1 - r)^(d+1) limit = S(d+1) - r * (sum of C(d+1, i) (-r)^(d-i) S(i) over i <= d).
	// C(d+1, i) is (d+1) d ... (d+2-i), which `falling` holds, times (i+1) ... d / d!.
	let degree = values.len() - 1;
	let mut sums = exponential_prefix_sums(values, r.clone());
	let mut total = zero::<T>();
	let mut falling = T::from(1);
	let mut factorial = T::from(1);
	for (i, sum) in sums.by_ref().take(degree + 1).enumerate() {
		let j = T::from(i as u64);
		total = sum * falling.clone() - total * (r.clone() * j.clone());
		falling = falling * T::from((degree + 1 - i) as u64);
		if i > 0 {
			factorial = factorial * j;
		}
	}
	let whole = sums.next().expect("there is a sum for each prefix");
	let scale = factorial.inverse().ok_or(Error::SmallModulus { degree })?;
	let ratio =
		(T::from(1) - r.clone()).inverse().expect("1 - r must be zero, or share no factor with a composite modulus");
	Ok((whole - r * total * scale) * ratio.pow(degree as u64 + 1))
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

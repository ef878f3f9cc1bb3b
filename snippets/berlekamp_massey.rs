// Term k of an order d recurrence, from 2d+ terms mod a prime < 2^31. O(d^2 log k).
//   assert_eq!(berlekamp_massey::guess_nth_mod(&[1, 2, 4, 8], 9, 997), 512);
#[allow(unused)]
mod berlekamp_massey {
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

fn dot<'a, T: Ring + 'a>(a: &[T], b: impl IntoIterator<Item = &'a T>) -> T {
	a.iter().zip(b).fold(zero(), |sum, (x, y)| sum + *x * *y)
}

fn add_scaled<'a, T: Ring + 'a>(a: impl IntoIterator<Item = &'a mut T>, b: &[T], scale: &T) {
	a.into_iter().zip(b).for_each(|(x, y)| *x += *y * *scale);
}

fn scaled<T: Ring>(a: &[T], scale: T) -> Vec<T> { a.iter().map(|x| *x * scale).collect() }

// Cancels the last term's discrepancy with backup, whose own was 1.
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

fn power_of_x<T: Ring>(c: &[T], k: u64) -> Vec<T> {
	if k == 0 { return vec![T::from(1)]; }
	let half = power_of_x(c, k / 2);
	mulmod_naive(&half, &[&vec![zero(); k as usize % 2], &half[..]].concat(), c)
}

// Term k, from the remainder of x^k.
pub fn nth_term<T: Ring>(terms: &[T], coefficients: &[T], k: u64) -> T {
	dot(&power_of_x(coefficients, k), first_terms(terms, coefficients.len()))
}

fn first_terms<T>(terms: &[T], order: usize) -> &[T] { terms.get(..order).expect("too few terms") }

pub fn guess_nth<T: Ring>(terms: &[T], k: u64) -> T { nth_term(terms, &berlekamp_massey(terms), k) }

pub fn guess_nth_mod<I: Copy + Into<ModInt>>(terms: &[I], k: u64, m: u64) -> u64 {
	let old = ModInt::modulus();
	ModInt::set_modulus(m.try_into().unwrap_or(!0));
	let term = guess_nth(&Vec::from_iter(terms.iter().map(|&x| x.into())), k);
	ModInt::set_modulus(old);
	term.val() as u64
}
}

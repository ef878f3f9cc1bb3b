// Term k of an order d recurrence, from 2d+ terms mod a prime < 2^31. O(d^2 log k).
//   assert_eq!(berlekamp_massey::guess_nth_mod(&[1, 2, 4, 8], 9, 997), 512);
#[allow(unused)]
mod berlekamp_massey {
pub use ac_library::modint::{ModIntBase as Ring, *};

fn zero<T: Ring>() -> T {
	assert!(T::modulus() <= 1 << 31, "modulus above 2^31");
	T::raw(0)
}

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

// Guesses a recurrence of order d from 2d+ terms under any modulus up to 2^31, prime or not.
// Guessing takes O(d^2) for each prime factor, and term k takes O(d^2 log k).
//   use reeds_sloane::*;
//   ModInt::set_modulus(1000);
//   let terms = [0, 1, 1, 2, 3, 5].map(ModInt::new);
//   let c = berlekamp_massey(&terms);
//   assert_eq!(nth_term_decimal(&terms, &c, "100000000000000000000").val(), 875);
//   let (sums, c) = prefix_sums(&terms, &c);
//   assert_eq!(nth_term(&sums, &c, 10).val(), 143);
//   assert_eq!(guess_nth_mod(&[1, 2, 4, 8], 10, 1000), 24);
#[allow(unused)]
mod reeds_sloane {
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
	let products = a.iter().zip(b).map(|(x, y)| x.val() as u64 * y.val() as u64);
	let (high, low) = products.fold((0, 0), |(high, low), x| (high + (x >> 32), low + x as u32 as u64));
	let m = T::modulus() as u64;
	zero::<T>() + T::raw(((((high % m) << 32) + low) % m) as u32)
}

fn add_scaled<'a, T: Ring + 'a>(a: impl IntoIterator<Item = &'a mut T>, b: &[T], scale: &T) {
	// Shoup's multiplication: the quotient is off by one at most.
	let (m, scale) = (T::modulus(), scale.val());
	let (ratio, shrink) = (((scale as u64) << 32) / m as u64, |x: u32| x.min(x.wrapping_sub(m)));
	for (x, y) in a.into_iter().zip(b) {
		let y = y.val();
		let product = y.wrapping_mul(scale).wrapping_sub((((y as u64 * ratio) >> 32) as u32).wrapping_mul(m));
		*x = T::raw(shrink(x.val() + shrink(product)));
	}
}

fn scaled<T: Ring>(a: &[T], scale: T) -> Vec<T> { a.iter().map(|x| *x * scale).collect() }

// The primes of n with their exponents, by trial division.
fn prime_powers(mut n: u32) -> Vec<(u64, u32)> {
	let (mut powers, mut p) = (vec![], 2);
	while n > 1 {
		p = if p * p > n { n } else { p };
		let mut e = 0;
		while n % p == 0 { (n, e) = (n / p, e + 1); }
		powers.extend((e > 0).then_some((p as u64, e)));
		p += 1 + p % 2;
	}
	powers
}

// The inverse modulo p^e: by Fermat modulo p, and then Newton's steps, which double the digits.
fn unit_inverse<T: Ring>(unit: &T, p: u64, e: u32) -> T {
	let newton = |x: T, _| x.clone() * (T::from(2) + -x * unit.clone());
	(0..e.next_power_of_two().trailing_zeros()).fold(unit.clone().pow(p - 2), newton)
}

// A shortest recurrence modulo p^e, which must divide the modulus.
fn modulo_prime_power<T: Ring>(terms: &[T], p: u64, e: u32) -> Vec<T> {
	let powers = Vec::from_iter((0..e).map(|j| p.pow(j)));
	// connections[j] is a shortest one with constant term p^j.
	let mut connections: Vec<_> = powers.iter().map(|&power| vec![T::from(power)]).collect();
	// backups[v] failed with discrepancy p^v times a unit. It has its lead, which is the terms then
	// read less its order, and that unit's inverse.
	let mut backups: Vec<_> = connections.iter().map(|c| (0, c.clone(), T::from(1))).collect();
	for n in 1..=terms.len() {
		let mut failed = vec![];
		for connection in &mut connections {
			let discrepancy = dot(connection, terms[..n].iter().rev()).val() as u64;
			let v = match p {
				2 => discrepancy.trailing_zeros().min(e - 1) as usize,
				_ => powers.partition_point(|power| discrepancy % power == 0) - 1,
			};
			let unit = discrepancy / powers[v];
			if unit % p == 0 { continue; }
			let (unit, lead) = (T::from(unit), n + 1 - connection.len());
			if lead > backups[v].0 { failed.push((v, lead, connection.clone(), unit.clone())); }
			// Any backup with no more factors p can cancel it. The longest lead adds least.
			let best = (0..=v).max_by_key(|&u| backups[u].0).unwrap();
			let (lead, backup, inverse) = &backups[best];
			connection.resize(connection.len().max(n + 1 - lead), T::from(0));
			let scale = -unit * inverse.clone() * T::from(powers[v - best]);
			add_scaled(&mut connection[n + 1 - lead - backup.len()..], backup, &scale);
		}
		for (v, lead, backup, unit) in failed {
			if lead > backups[v].0 { backups[v] = (lead, backup, unit_inverse(&unit, p, e)); }
		}
	}
	scaled(&connections[0][1..], -T::from(1))
}

// Joins the recurrences that part(p, e) finds modulo each prime power.
fn join_prime_powers<T: Ring>(part: impl Fn(u64, u32) -> Vec<T>) -> Vec<T> {
	let (powers, mut joined) = (prime_powers(T::modulus()), vec![]);
	for &(p, e) in &powers {
		let others = powers.iter().filter(|other| other.0 != p).map(|&(q, f)| q.pow(f));
		let coefficients = part(p, e);
		joined.resize(coefficients.len().max(joined.len()), T::from(0));
		// This scale is 1 modulo p^e, and 0 modulo the others.
		let cofactor = T::from(others.product::<u64>());
		add_scaled(&mut joined, &coefficients, &(unit_inverse(&cofactor, p, e) * cofactor));
	}
	joined
}

// The shortest c with a(i) = c1 a(i-1) + ... + cd a(i-d), under any modulus.
pub fn reeds_sloane<T: Ring>(terms: &[T]) -> Vec<T> { join_prime_powers(|p, e| modulo_prime_power(terms, p, e)) }

pub use reeds_sloane as berlekamp_massey;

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

// x to a decimal power, where multiply(a, b) sets a to a * b.
fn decimal_power<T: Clone>(
	one: Vec<T>,
	x: &[T],
	digits: &str,
	multiply: impl Fn(&mut Vec<T>, &[T]),
) -> Vec<T> {
	assert!(is_digits(digits), "the index must be decimal digits");
	let mut small = vec![one; 10];
	for digit in 1..10 {
		small[digit] = small[digit - 1].clone();
		multiply(&mut small[digit], x);
	}
	let (mut power, mut base, mut copy) = (small[0].clone(), vec![], vec![]);
	for digit in digits.bytes() {
		base.clone_from(&power);
		// The exponent runs 2, 4, 5 and 10 times its own value, then takes the digit.
		for other in [None, Some(&base), Some(&small[(digit - b'0') as usize])] {
			copy.clone_from(&power);
			multiply(&mut power, &copy);
			other.into_iter().for_each(|other| multiply(&mut power, other));
		}
	}
	power
}

fn is_digits(text: &str) -> bool { !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit()) }

// Term k, for an index of any length.
pub fn nth_term_decimal<T: Ring>(terms: &[T], coefficients: &[T], k: &str) -> T {
	let multiply = |a: &mut Vec<T>, b: &[T]| *a = mulmod_naive(a, b, coefficients);
	let power = decimal_power(vec![T::from(1)], &[zero(), T::from(1)], k, multiply);
	dot(&power, first_terms(terms, coefficients.len()))
}

// The coefficients once the denominator is multiplied by 1 - x.
fn with_root_one<T: Ring>(coefficients: &[T]) -> Vec<T> {
	let mut longer = [&[T::from(1)], &scaled(coefficients, -T::from(1))[..]].concat();
	add_scaled(&mut longer, coefficients, &T::from(1));
	longer
}

// The first terms and the coefficients of s(n) = a(0) + ... + a(n).
pub fn prefix_sums<T: Ring>(terms: &[T], coefficients: &[T]) -> (Vec<T>, Vec<T>) {
	let mut sums = first_terms(terms, coefficients.len()).to_vec();
	sums.push(dot(coefficients, sums.iter().rev()));
	accumulate(&mut sums);
	(sums, with_root_one(coefficients))
}

fn accumulate<T: Ring>(terms: &mut [T]) {
	for i in 1..terms.len() { terms[i] = terms[i].clone() + terms[i - 1].clone(); }
}

pub fn guess_nth<T: Ring>(terms: &[T], k: u64) -> T { nth_term(terms, &berlekamp_massey(terms), k) }

pub fn guess_nth_mod<I: Copy + Into<ModInt>>(terms: &[I], k: u64, m: u64) -> u64 {
	let old = ModInt::modulus();
	ModInt::set_modulus(m.try_into().unwrap_or(!0));
	let term = guess_nth(&Vec::from_iter(terms.iter().map(|&x| x.into())), k);
	ModInt::set_modulus(old);
	term.val() as u64
}
}

// Finds a(i) = c1 a(i-1) + ... + cd a(i-d) from its first terms, and jumps to any term.
//   berlekamp_massey(&terms) -> Vec<M>  c1 to cd, in O(n d)
//   mulmod(&a, &b, &c) -> Vec<M>        a b mod x^d - c1 x^(d-1) - ... - cd, in O(d^2)
//   power_of_x(k, &c) -> Vec<M>         x^k mod the same, in O(d^2 log k)
//   nth_term(&terms, &c, k) -> M        term k, in O(d^2 log k)
//   guess_nth(&terms, k) -> M           both steps; it needs 2d + 1 terms
// Example:
//   let terms = [0, 1, 1, 2, 3, 5].map(ac_library::ModInt1000000007::new);
//   assert_eq!(notebook::guess_nth(&terms, 10u64.pow(18)).val(), 209783453);
// M is any modint with a modulus up to 2^31, which is prime for a guess. Polynomials run constant first.
#[rustfmt::skip]
#[allow(unused)]
mod notebook {
use ac_library::modint::ModIntBase;

// The shortest recurrence that fits every term. Trailing zeros mark an irregular start.
pub fn berlekamp_massey<M: ModIntBase>(terms: &[M]) -> Vec<M> {
	assert!(M::modulus() <= 1 << 31, "the modulus must be at most 2^31");
	// 1 - c1 x - ... - cd x^d, for the terms so far.
	let mut connection = vec![M::new(1)];
	// The connection from before the order last grew, `age` terms ago, scaled so that it then missed by 1.
	let mut backup = vec![M::new(1)];
	let mut age = 0;
	for n in 0..terms.len() {
		age += 1;
		let mut discrepancy = M::new(0);
		for (lag, &c) in connection.iter().enumerate() {
			discrepancy += c * terms[n - lag];
		}
		if discrepancy == M::new(0) {
			continue;
		}
		// x^age times the backup fits every earlier term and misses this one by 1,
		// so a multiple of it cancels the discrepancy and disturbs nothing else.
		let before = connection.clone();
		connection.resize(before.len().max(age + backup.len()), M::new(0));
		for (i, &b) in backup.iter().enumerate() {
			connection[age + i] -= discrepancy * b;
		}
		if connection.len() > before.len() {
			let inverse = discrepancy.pow(u64::from(M::modulus() - 2));
			assert!(inverse * discrepancy == M::new(1), "the modulus must be prime; reeds_sloane takes any");
			backup = before.iter().map(|&c| c * inverse).collect();
			age = 0;
		}
	}
	connection[1..].iter().map(|&c| -c).collect()
}

// The d coefficients of a b modulo x^d - c1 x^(d-1) - ... - cd.
pub fn mulmod<M: ModIntBase>(a: &[M], b: &[M], c: &[M]) -> Vec<M> {
	assert!(M::modulus() <= 1 << 31, "the modulus must be at most 2^31");
	let mut product = vec![M::new(0); c.len().max(a.len() + b.len())];
	for i in 0..a.len() {
		for j in 0..b.len() {
			product[i + j] += a[i] * b[j];
		}
	}
	// From the top down, x^i becomes c1 x^(i-1) + ... + cd x^(i-d).
	for i in (c.len()..product.len()).rev() {
		let top = product[i];
		for lag in 1..=c.len() {
			product[i - lag] += top * c[lag - 1];
		}
	}
	product.truncate(c.len());
	product
}

// The d coefficients of x^k modulo x^d - c1 x^(d-1) - ... - cd.
pub fn power_of_x<M: ModIntBase>(k: u64, c: &[M]) -> Vec<M> {
	if k == 0 {
		return mulmod(&[M::new(1)], &[M::new(1)], c);
	}
	let half = power_of_x(k / 2, c);
	let square = mulmod(&half, &half, c);
	if k % 2 == 1 { mulmod(&[M::new(0), M::new(1)], &square, c) } else { square }
}

fn dot<'a, M: ModIntBase + 'a>(a: &[M], b: impl IntoIterator<Item = &'a M>) -> M {
	a.iter().zip(b).fold(M::new(0), |sum, (&x, &y)| sum + x * y)
}

// Term k, from d terms or more. If x^k leaves the remainder r, it is r0 a(0) + r1 a(1) + ...
pub fn nth_term<M: ModIntBase>(terms: &[M], c: &[M], k: u64) -> M {
	assert!(terms.len() >= c.len(), "too few terms");
	for n in (c.len()..terms.len()).take(64) {
		let predicted = dot(c, terms[..n].iter().rev());
		assert!(terms[n] == predicted, "term {} breaks the recurrence", n);
	}
	dot(&power_of_x(k, c), terms)
}

// Term k of the shortest recurrence. Any 2d terms fit some order d, so one more must test it.
pub fn guess_nth<M: ModIntBase>(terms: &[M], k: u64) -> M {
	let c = berlekamp_massey(terms);
	assert!(terms.len() > 2 * c.len(), "no spare term tests the guess: give more terms");
	nth_term(&terms[..c.len()], &c, k)
}
}

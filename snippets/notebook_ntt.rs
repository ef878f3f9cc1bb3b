// Jumps to any term of a(i) = c1 a(i-1) + ... + cd a(i-d) modulo 998244353, by the NTT.
//   convolve(&a, &b) -> Vec<u64>                     a b, in O(n log n)
//   PolyModulus::new(&c).mulmod(&a, &b) -> Vec<u64>  a b mod x^d - c1 x^(d-1) - ... - cd, in O(d log d)
//   nth_term(&terms, &c, k) -> u64                   term k, in O(d log d log k)
// Example:
//   assert_eq!(notebook_ntt::nth_term(&[0, 1], &[1, 1], 10u64.pow(18)), 23849548);
// Polynomials run constant first. A product has at most 2^23 coefficients.
#[rustfmt::skip]
#[allow(unused)]
mod notebook_ntt {
// 119 * 2^23 + 1. The powers of 3 are all its units.
const P: u64 = 998244353;

fn add_mod(x: u64, y: u64) -> u64 {
	if x + y >= P { x + y - P } else { x + y }
}

fn pow_mod(mut base: u64, mut exponent: u64) -> u64 {
	let mut power = 1;
	while exponent > 0 {
		if exponent % 2 == 1 {
			power = power * base % P;
		}
		base = base * base % P;
		exponent /= 2;
	}
	power
}

// From n coefficients to the values at 1, w, w^2, ..., where w^n = 1 and n is a power of two.
fn ntt(a: &mut [u64]) {
	let n = a.len();
	// Splitting into even and odd powers, again and again, reverses the bits of each position.
	for i in 1..n {
		let j = i.reverse_bits() >> (usize::BITS - n.trailing_zeros());
		if i < j {
			a.swap(i, j);
		}
	}
	let mut half = 1;
	while half < n {
		let root = pow_mod(3, (P - 1) / (2 * half as u64));
		let mut powers = vec![1; half];
		for i in 1..half {
			powers[i] = powers[i - 1] * root % P;
		}
		// f(x) = even(x^2) + x odd(x^2), and f(-x) is their difference.
		for block in a.chunks_mut(2 * half) {
			let (even, odd) = block.split_at_mut(half);
			for i in 0..half {
				let turned = odd[i] * powers[i] % P;
				odd[i] = add_mod(even[i], P - turned);
				even[i] = add_mod(even[i], turned);
			}
		}
		half *= 2;
	}
}

pub fn convolve(a: &[u64], b: &[u64]) -> Vec<u64> {
	if a.is_empty() || b.is_empty() {
		return vec![];
	}
	let len = a.len() + b.len() - 1;
	assert!(len <= 1 << 23, "a product must have at most 2^23 coefficients");
	let size = len.next_power_of_two();
	let [a, b] = [a, b].map(|coefficients| {
		let mut values: Vec<u64> = coefficients.iter().map(|x| x % P).collect();
		values.resize(size, 0);
		ntt(&mut values);
		values
	});
	// Transforming again gives `size` times the coefficients, with all but the first in reverse.
	let scale = pow_mod(size as u64, P - 2);
	let mut product: Vec<u64> = a.iter().zip(&b).map(|(x, y)| x * y % P * scale % P).collect();
	ntt(&mut product);
	product[1..].reverse();
	product.truncate(len);
	product
}

// The first `len` coefficients of a b.
fn low_product(a: &[u64], b: &[u64], len: usize) -> Vec<u64> {
	let mut product = convolve(&a[..len.min(a.len())], &b[..len.min(b.len())]);
	product.resize(len, 0);
	product
}

// The characteristic polynomial x^d - c1 x^(d-1) - ... - cd, prepared for division.
pub struct PolyModulus {
	// cd to c1: the remainder of x^d.
	lower: Vec<u64>,
	// At least d coefficients of 1 / (1 - c1 x - ... - cd x^d).
	inverse: Vec<u64>,
}

impl PolyModulus {
	pub fn new(c: &[u64]) -> Self {
		let mut minus_q = vec![P - 1];
		minus_q.extend(c);
		// Newton's step: if g is 1/q to n places, then g (2 - q g) is to 2n.
		let mut inverse = vec![1];
		while inverse.len() < c.len() {
			let mut correction = low_product(&minus_q, &inverse, 2 * inverse.len());
			correction[0] += 2;
			inverse = low_product(&inverse, &correction, correction.len());
		}
		Self { lower: c.iter().rev().map(|x| x % P).collect(), inverse }
	}

	// The d coefficients of the remainder of a b. The product may have up to 2d.
	pub fn mulmod(&self, a: &[u64], b: &[u64]) -> Vec<u64> {
		let d = self.lower.len();
		let mut product = convolve(a, b);
		assert!(product.len() <= 2 * d || d == 0, "the factors must be remainders");
		product.resize(2 * d, 0);
		// Read from the highest power down, a quotient is a product with the inverse series.
		let mut high = product.split_off(d);
		high.reverse();
		let mut quotient = low_product(&high, &self.inverse, d);
		quotient.reverse();
		let handed_down = low_product(&quotient, &self.lower, d);
		product.iter().zip(handed_down).map(|(x, y)| (x + y) % P).collect()
	}
}

fn dot<'a>(a: &[u64], b: impl IntoIterator<Item = &'a u64>) -> u64 {
	a.iter().zip(b).fold(0, |sum, (x, y)| (sum + (x % P) * (y % P)) % P)
}

// Term k, from d terms or more. If x^k leaves the remainder r, it is r0 a(0) + r1 a(1) + ...
pub fn nth_term(terms: &[u64], c: &[u64], k: u64) -> u64 {
	assert!(terms.len() >= c.len(), "too few terms");
	for n in (c.len()..terms.len()).take(64) {
		let predicted = dot(c, terms[..n].iter().rev());
		assert!(terms[n] % P == predicted, "term {} breaks the recurrence", n);
	}
	let modulus = PolyModulus::new(c);
	let mut power = vec![1];
	for bit in (0..64 - k.leading_zeros()).rev() {
		power = modulus.mulmod(&power, &power);
		if k >> bit & 1 == 1 {
			// Times x, only the top coefficient passes degree d - 1, so this takes O(d).
			power.insert(0, 0);
			let top = power.remove(c.len());
			for (r, lower) in power.iter_mut().zip(&modulus.lower) {
				*r = (*r + top * lower) % P;
			}
		}
	}
	dot(&power, &terms[..c.len()])
}
}

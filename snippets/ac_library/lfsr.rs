// The shortest shift register that yields some bits: s(n) is the XOR of s(n - t) over its taps t.
//   Lfsr::shortest(&bits) -> Lfsr    finds it
//   Lfsr::new(&taps, &seed) -> Lfsr  a known one
//   register.length() -> usize       its length L
//   register.taps() -> Vec<usize>    its taps, in increasing order
//   register.seed() -> &[bool]       its first L bits
//   register.iter()                  every bit in turn
//   register.nth(k) -> bool          bit k
// Example:
//   let register = lfsr::Lfsr::shortest(&[1, 0, 1, 0, 1, 1, 1, 1].map(|bit| bit == 1));
//   assert_eq!((register.length(), register.taps()), (4, vec![3, 4]));
//   assert!(register.nth(15 * 10u64.pow(17)));
// Finding it takes O(n L / 64), and bit k O(L^2 log k / 64). It is the only one if n >= 2 L.
#[allow(unused)]
use linrec_lfsr::{lfsr};
#[rustfmt::skip]
#[allow(unused)]
mod linrec_lfsr {
use std::{convert::TryInto, iter::FromIterator};
pub mod lfsr {
use super::*;
impl Lfsr {
	pub fn shortest(bits: &[bool]) -> Self {
		shortest_quadratic(bits)
	}
}

fn multiply_bits(a: &[u64], b: &[u64]) -> Vec<u64> {
	let mut product = vec![0; a.len() + b.len()];
	for i in (0..64 * a.len()).filter(|&i| bit(a, i)) {
		add_shifted(&mut product, b, i);
	}
	product
}

// A shift register, and the word-parallel quadratic way to find the shortest one.

// The bits with s(n) = the XOR of s(n - t) over the taps t, for every n >= length.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lfsr {
	// 1 plus x^t for each tap, packed.
	connection: Vec<u64>,
	seed: Vec<bool>,
}

// A shortest register for these bits, by Berlekamp-Massey on 64 of them at a time, in O(n^2 / 64).
fn shortest_quadratic(bits: &[bool]) -> Lfsr {
	// Reversed, the bits s(n), s(n-1), ... line up with the connection's powers 0, 1, ...
	let reversed = pack(bits.iter().rev().copied());
	let mut connection = vec![1];
	let mut length = 0;
	// The connection before the length last grew. It failed `shift` bits ago.
	let mut backup = vec![1];
	let mut shift = 1;
	for n in 0..bits.len() {
		let fails = dot_bits(&connection, &reversed, bits.len() - 1 - n);
		// Times x^shift, the backup fails at bit n alone, so adding it mends the connection.
		if fails && 2 * length <= n {
			let failed = connection.clone();
			length = n + 1 - length;
			connection.resize(length / 64 + 1, 0);
			add_shifted(&mut connection, &backup, shift);
			backup = failed;
			shift = 0;
		} else if fails {
			add_shifted(&mut connection, &backup, shift);
		}
		shift += 1;
	}
	Lfsr { connection, seed: bits[..length].to_vec() }
}

impl Lfsr {
	// The seed is the first bits, and sets the length. Each tap must be from 1 to that length.
	pub fn new(taps: &[usize], seed: &[bool]) -> Self {
		let mut connection = vec![0; seed.len() / 64 + 1];
		connection[0] = 1;
		for &tap in taps {
			assert!(tap <= seed.len() && !bit(&connection, tap), "taps must be distinct, from 1 to the length");
			connection[tap / 64] |= 1 << (tap % 64);
		}
		Self { connection, seed: seed.to_vec() }
	}

	// The number of stages. For a shortest register, this is the linear complexity.
	pub fn length(&self) -> usize {
		self.seed.len()
	}

	// The exponents of the connection polynomial, other than 0, in increasing order.
	pub fn taps(&self) -> Vec<usize> {
		let mut taps = vec![];
		for (i, &word) in self.connection.iter().enumerate() {
			let mut rest = if i == 0 { word ^ 1 } else { word };
			while rest != 0 {
				taps.push(64 * i + rest.trailing_zeros() as usize);
				rest &= rest - 1;
			}
		}
		taps
	}

	// The first `length` bits.
	pub fn seed(&self) -> &[bool] {
		&self.seed
	}

	// Every bit from s(0) on, in O(length / 64) each.
	pub fn iter(&self) -> impl Iterator<Item = bool> + '_ {
		// Bit t of the window is s(n - t). Bit 0 is clear until s(n) is known.
		let mut window = pack(std::iter::once(false).chain(self.seed.iter().rev().copied()));
		let step = move || {
			let next = dot_bits(&self.connection, &window, 0);
			window[0] |= u64::from(next);
			let mut carry = 0;
			for word in &mut window {
				let top = *word >> 63;
				*word = (*word << 1) | carry;
				carry = top;
			}
			next
		};
		self.seed.iter().copied().chain(std::iter::repeat_with(step))
	}

	// The P in s(0) + s(1) x + ... = P / Q, where Q is the connection. Its degree is below the length.
	fn numerator(&self) -> Vec<u64> {
		let product = multiply_bits(&self.connection, &pack(self.seed.iter().copied()));
		pack((0..self.length()).map(|i| bit(&product, i)))
	}

	// Bit `k`, with one polynomial product for each bit of `k`.
	pub fn nth(&self, mut k: u64) -> bool {
		// Bostan-Mori. Over GF(2), P / Q = P Q / Q(x^2), so only the powers of P Q with the parity
		// of k matter. Halving them and k leaves the same denominator.
		let mut numerator = self.numerator();
		while k > 0 {
			let product = multiply_bits(&self.connection, &numerator);
			let parity = (k % 2) as usize;
			numerator = pack((0..self.length()).map(|i| bit(&product, 2 * i + parity)));
			k /= 2;
		}
		bit(&numerator, 0)
	}
}

// Polynomials over GF(2), 64 coefficients to a word, lowest bit first. Bits past the end are 0.

// The coefficient of x^i.
fn bit(a: &[u64], i: usize) -> bool {
	let word = a.get(i / 64).copied().unwrap_or(0);
	(word >> (i % 64)) & 1 == 1
}

// The 64 bits from bit `i` on.
fn word_at(a: &[u64], i: usize) -> u64 {
	let low = a.get(i / 64).copied().unwrap_or(0);
	let high = a.get(i / 64 + 1).copied().unwrap_or(0);
	let both = (u128::from(high) << 64) | u128::from(low);
	(both >> (i % 64)) as u64
}

fn pack(bits: impl Iterator<Item = bool>) -> Vec<u64> {
	let mut words = Vec::with_capacity(bits.size_hint().0 / 64 + 1);
	let mut word = 0;
	let mut filled = 0;
	for bit in bits {
		word |= u64::from(bit) << filled;
		filled += 1;
		if filled == 64 {
			words.push(word);
			word = 0;
			filled = 0;
		}
	}
	if filled > 0 {
		words.push(word);
	}
	words
}

// The sum of a_j b_(j + offset).
fn dot_bits(a: &[u64], b: &[u64], offset: usize) -> bool {
	let mut sum = 0;
	for (i, word) in a.iter().enumerate() {
		sum ^= word & word_at(b, offset + 64 * i);
	}
	sum.count_ones() % 2 == 1
}

// Adds `b` times x^shift to `a`, as far as `a` reaches.
fn add_shifted(a: &mut [u64], b: &[u64], shift: usize) {
	// A shifted word straddles two words of `a`. One more word of zeros lets the last carry out.
	let mut carry = 0;
	for (sum, &word) in a.iter_mut().skip(shift / 64).zip(b.iter().chain(&[0])) {
		let shifted = u128::from(word) << (shift % 64);
		*sum ^= shifted as u64 ^ carry;
		carry = (shifted >> 64) as u64;
	}
}
}
}

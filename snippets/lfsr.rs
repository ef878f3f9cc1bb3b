// The shortest shift register that yields n bits, in O(n L / 64), and its bit k, in O(L^2 log k / 64).
// The register is the only one of its length L if n >= 2 L.
//   let register = lfsr::Lfsr::shortest(&[1, 0, 1, 0, 1, 1, 1, 1].map(|bit| bit == 1));
//   assert_eq!((register.length(), register.taps()), (4, vec![3, 4]));
//   assert!(register.nth(15 * 10u64.pow(17)));
#[allow(unused)]
mod lfsr {
fn bit(a: &[u64], i: usize) -> bool { a.get(i / 64).unwrap_or(&0) >> (i % 64) & 1 == 1 }

// The 64 bits from bit i on.
fn word_at(a: &[u64], i: usize) -> u64 {
	let word = |at: usize| *a.get(at).unwrap_or(&0) as u128;
	((word(i / 64 + 1) << 64 | word(i / 64)) >> (i % 64)) as u64
}

fn pack(bits: impl Iterator<Item = bool>) -> Vec<u64> {
	let mut words = vec![];
	for (i, bit) in bits.enumerate() {
		words.resize(i / 64 + 1, 0);
		words[i / 64] |= (bit as u64) << (i % 64);
	}
	words
}

// The sum of a_j b_(j + offset).
fn dot_bits(a: &[u64], b: &[u64], offset: usize) -> bool {
	a.iter().enumerate().fold(0, |sum, (i, x)| sum ^ x & word_at(b, offset + 64 * i)).count_ones() % 2 == 1
}

// Adds b times x^shift to a, as far as a reaches.
fn add_shifted(a: &mut [u64], b: &[u64], shift: usize) {
	let mut carry = 0;
	for (x, &y) in a.iter_mut().skip(shift / 64).zip(b.iter().chain(&[0])) {
		let wide = (y as u128) << (shift % 64);
		(*x, carry) = (*x ^ wide as u64 ^ carry, (wide >> 64) as u64);
	}
}

fn multiply_bits(a: &[u64], b: &[u64]) -> Vec<u64> {
	let mut product = vec![0; a.len() + b.len()];
	(0..64 * a.len()).filter(|&i| bit(a, i)).for_each(|i| add_shifted(&mut product, b, i));
	product
}

// The bits with s(n) = the XOR of s(n - t) over the taps t, for every n >= length.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lfsr {
	// 1 plus x^t for each tap, packed.
	connection: Vec<u64>,
	seed: Vec<bool>,
}

// Berlekamp-Massey on 64 bits at a time: the connection polynomial and the length.
fn shortest_quadratic(bits: &[bool]) -> (Vec<u64>, usize) {
	let reversed = pack(bits.iter().rev().copied());
	let (mut connection, mut backup, mut length, mut shift) = (vec![1], vec![1], 0, 1);
	for n in 0..bits.len() {
		if dot_bits(&connection, &reversed, bits.len() - 1 - n) {
			let old = (2 * length <= n).then(|| connection.clone());
			length = length.max(n + 1 - length);
			connection.resize(length / 64 + 1, 0);
			add_shifted(&mut connection, &backup, shift);
			if let Some(old) = old { (backup, shift) = (old, 0); }
		}
		shift += 1;
	}
	(connection, length)
}

impl Lfsr {
	// The seed is the first bits, and sets the length. Each tap must be from 1 to that length.
	pub fn new(taps: &[usize], seed: &[bool]) -> Self {
		let mut connection = vec![0; seed.len() / 64 + 1];
		for &tap in [0].iter().chain(taps) {
			assert!(tap <= seed.len() && !bit(&connection, tap), "taps must be distinct, from 1 to the length");
			add_shifted(&mut connection, &[1], tap);
		}
		Self { connection, seed: seed.to_vec() }
	}

	// The number of stages. For a shortest register, this is the linear complexity.
	pub fn length(&self) -> usize { self.seed.len() }

	// The exponents of the connection polynomial, other than 0, in increasing order.
	pub fn taps(&self) -> Vec<usize> { (1..self.length() + 1).filter(|&tap| bit(&self.connection, tap)).collect() }

	// The first length bits.
	pub fn seed(&self) -> &[bool] { &self.seed }

	// Every bit from s(0) on, in O(length / 64) each.
	pub fn iter(&self) -> impl Iterator<Item = bool> + '_ {
		// Newest first, with room for the bit to come.
		let mut window = pack([false].iter().chain(self.seed.iter().rev()).copied());
		self.seed.iter().copied().chain(std::iter::repeat_with(move || {
			let next = dot_bits(&self.connection, &window, 0);
			window[0] |= next as u64;
			window.iter_mut().fold(0, |carry, word| std::mem::replace(word, *word << 1 | carry) >> 63);
			next
		}))
	}

	// Bit k, with one polynomial product for each bit of k.
	pub fn nth(&self, mut k: u64) -> bool {
		// Bostan-Mori. Here Q(x)Q(-x) = Q(x^2), so the denominator never changes.
		let part = |a: &[u64], start: usize, step: usize| pack((0..self.length()).map(|i| bit(a, start + step * i)));
		let mut numerator = part(&multiply_bits(&self.connection, &pack(self.seed.iter().copied())), 0, 1);
		while k > 0 {
			numerator = part(&multiply_bits(&self.connection, &numerator), k as usize % 2, 2);
			k /= 2;
		}
		bit(&numerator, 0)
	}
}

impl Lfsr {
	pub fn shortest(bits: &[bool]) -> Self {
		let (connection, length) = shortest_quadratic(bits);
		Self { connection, seed: bits[..length].to_vec() }
	}
}
}

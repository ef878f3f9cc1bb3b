//! A shift register, and the word-parallel quadratic way to find the shortest one.

use crate::polynomials::binary::{add_shifted, bit, dot_bits, pack};
use crate::polynomials::karatsuba::multiply_bits;

/// The bits with s(n) = the XOR of s(n - t) over the taps t, for every n >= length.
///
/// ```
/// let bits = [1, 0, 1, 0, 1, 1, 1, 1].map(|bit| bit == 1);
/// let register = linrec::Lfsr::shortest(&bits);
/// assert_eq!((register.length(), register.taps()), (4, vec![3, 4]));
/// assert_eq!(register.nth(15 * 10u64.pow(17)), bits[0]);
/// assert_eq!(register.period(), Some(15));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lfsr {
    /// 1 plus x^t for each tap, packed.
    pub(super) connection: Vec<u64>,
    pub(super) seed: Vec<bool>,
}

/// Berlekamp-Massey on 64 bits at a time: the connection polynomial and the length.
pub(super) fn shortest_quadratic(bits: &[bool]) -> (Vec<u64>, usize) {
    let reversed = pack(bits.iter().rev().copied());
    let (mut connection, mut backup, mut length, mut shift) = (vec![1], vec![1], 0, 1);
    for n in 0..bits.len() {
        if dot_bits(&connection, &reversed, bits.len() - 1 - n) {
            let old = (2 * length <= n).then(|| connection.clone());
            length = length.max(n + 1 - length);
            connection.resize(length / 64 + 1, 0);
            add_shifted(&mut connection, &backup, shift);
            if let Some(old) = old {
                (backup, shift) = (old, 0);
            }
        }
        shift += 1;
    }
    (connection, length)
}

impl Lfsr {
    /// The seed is the first bits, and sets the length. Each tap must be from 1 to that length.
    ///
    /// Panics if a tap is out of that range, or repeated.
    pub fn new(taps: &[usize], seed: &[bool]) -> Self {
        let mut connection = vec![0; seed.len() / 64 + 1];
        for &tap in [0].iter().chain(taps) {
            assert!(tap <= seed.len() && !bit(&connection, tap), "taps must be distinct, from 1 to the length");
            add_shifted(&mut connection, &[1], tap);
        }
        Self { connection, seed: seed.to_vec() }
    }

    /// The number of stages. For a shortest register, this is the linear complexity.
    pub fn length(&self) -> usize {
        self.seed.len()
    }

    /// The exponents of the connection polynomial, other than 0, in increasing order.
    pub fn taps(&self) -> Vec<usize> {
        (1..self.length() + 1).filter(|&tap| bit(&self.connection, tap)).collect()
    }

    /// The first `length` bits.
    pub fn seed(&self) -> &[bool] {
        &self.seed
    }

    /// Every bit from s(0) on, in O(length / 64) each.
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

    /// Bit `k`, with one polynomial product for each bit of `k`.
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

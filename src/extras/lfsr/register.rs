//! A shift register, and the word-parallel quadratic way to find the shortest one.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::binary::{add_shifted, bit, dot_bits, pack};
use super::karatsuba::multiply_bits;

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

/// A shortest register for these bits, by Berlekamp-Massey on 64 of them at a time, in O(n^2 / 64).
pub(super) fn shortest_quadratic(bits: &[bool]) -> Lfsr {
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
    /// The seed is the first bits, and sets the length. Each tap must be from 1 to that length.
    ///
    /// # Panics
    /// If a tap is out of that range, or repeated.
    pub fn new(taps: &[usize], seed: &[bool]) -> Self {
        let mut connection = vec![0; seed.len() / 64 + 1];
        connection[0] = 1;
        for &tap in taps {
            assert!(tap <= seed.len() && !bit(&connection, tap), "taps must be distinct, from 1 to the length");
            connection[tap / 64] |= 1 << (tap % 64);
        }
        Self { connection, seed: seed.to_vec() }
    }

    /// The number of stages. For a shortest register, this is the linear complexity.
    pub fn length(&self) -> usize {
        self.seed.len()
    }

    /// The exponents of the connection polynomial, other than 0, in increasing order.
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

    /// The first `length` bits.
    pub fn seed(&self) -> &[bool] {
        &self.seed
    }

    /// Every bit from s(0) on, in O(length / 64) each.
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

    /// The P in s(0) + s(1) x + ... = P / Q, where Q is the connection. Its degree is below the length.
    pub(super) fn numerator(&self) -> Vec<u64> {
        let product = multiply_bits(&self.connection, &pack(self.seed.iter().copied()));
        pack((0..self.length()).map(|i| bit(&product, i)))
    }

    /// Bit `k`, with one polynomial product for each bit of `k`.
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

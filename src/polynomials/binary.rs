//! Polynomials over GF(2), 64 coefficients to a word, lowest bit first.

pub(crate) fn bit(a: &[u64], i: usize) -> bool {
    a.get(i / 64).unwrap_or(&0) >> (i % 64) & 1 == 1
}

/// The 64 bits from bit `i` on.
#[inline]
pub(crate) fn word_at(a: &[u64], i: usize) -> u64 {
    let word = |at: usize| *a.get(at).unwrap_or(&0) as u128;
    ((word(i / 64 + 1) << 64 | word(i / 64)) >> (i % 64)) as u64
}

pub(crate) fn pack(bits: impl Iterator<Item = bool>) -> Vec<u64> {
    let mut words = vec![];
    for (i, bit) in bits.enumerate() {
        words.resize(i / 64 + 1, 0);
        words[i / 64] |= (bit as u64) << (i % 64);
    }
    words
}

/// The sum of a_j b_(j + offset).
pub(crate) fn dot_bits(a: &[u64], b: &[u64], offset: usize) -> bool {
    a.iter().enumerate().fold(0, |sum, (i, x)| sum ^ x & word_at(b, offset + 64 * i)).count_ones() % 2 == 1
}

/// Adds `b` times x^shift to `a`, as far as `a` reaches.
pub(crate) fn add_shifted(a: &mut [u64], b: &[u64], shift: usize) {
    let mut carry = 0;
    for (x, &y) in a.iter_mut().skip(shift / 64).zip(b.iter().chain(&[0])) {
        let wide = (y as u128) << (shift % 64);
        (*x, carry) = (*x ^ wide as u64 ^ carry, (wide >> 64) as u64);
    }
}

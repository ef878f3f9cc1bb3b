//! Polynomials over GF(2), 64 coefficients to a word, lowest bit first. Bits past the end are 0.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

/// The coefficient of x^i.
pub(crate) fn bit(a: &[u64], i: usize) -> bool {
    let word = a.get(i / 64).copied().unwrap_or(0);
    (word >> (i % 64)) & 1 == 1
}

/// The 64 bits from bit `i` on.
#[inline]
pub(crate) fn word_at(a: &[u64], i: usize) -> u64 {
    let low = a.get(i / 64).copied().unwrap_or(0);
    let high = a.get(i / 64 + 1).copied().unwrap_or(0);
    let both = (u128::from(high) << 64) | u128::from(low);
    (both >> (i % 64)) as u64
}

pub(crate) fn pack(bits: impl Iterator<Item = bool>) -> Vec<u64> {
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

/// The sum of a_j b_(j + offset).
pub(crate) fn dot_bits(a: &[u64], b: &[u64], offset: usize) -> bool {
    let mut sum = 0;
    for (i, word) in a.iter().enumerate() {
        sum ^= word & word_at(b, offset + 64 * i);
    }
    sum.count_ones() % 2 == 1
}

/// Adds `b` times x^shift to `a`, as far as `a` reaches.
pub(crate) fn add_shifted(a: &mut [u64], b: &[u64], shift: usize) {
    // A shifted word straddles two words of `a`. One more word of zeros lets the last carry out.
    let mut carry = 0;
    for (sum, &word) in a.iter_mut().skip(shift / 64).zip(b.iter().chain(&[0])) {
        let shifted = u128::from(word) << (shift % 64);
        *sum ^= shifted as u64 ^ carry;
        carry = (shifted >> 64) as u64;
    }
}

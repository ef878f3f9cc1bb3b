//! The portable schoolbook product over GF(2).

use super::kernel::Schoolbook;

pub(super) const COMB: Schoolbook = Schoolbook { set_words: portable, max_words: PORTABLE_WORDS, vector_words: 1 };

const PORTABLE_WORDS: usize = 15;

/// The comb method: each four-bit digit of `short` picks a multiple of `long` from a table.
fn portable(out: &mut [u64], short: &[u64], long: &[u64], start: usize) {
    const ROW: usize = PORTABLE_WORDS + 1;
    // The multiples of `long` by every polynomial of four bits.
    let mut multiples = [[0; 2 * ROW]; 16];
    multiples[1][..long.len()].copy_from_slice(long);
    for even in (2..16).step_by(2) {
        let (half, once) = (multiples[even / 2], multiples[1]);
        let mut carry = 0;
        for i in 0..=long.len() {
            multiples[even][i] = half[i] << 1 | carry;
            multiples[even + 1][i] = multiples[even][i] ^ once[i];
            carry = half[i] >> 63;
        }
    }
    // Sum k collects the multiples for digit k of every word, and is shifted once at the end.
    // Its word for `out[j]` is at j + 1, so that every word has one below it.
    let mut sums = [[0; 2 * ROW]; 16];
    for (i, word) in short.iter().enumerate() {
        let (to, from) = ((i + 1).saturating_sub(start), start.saturating_sub(i + 1));
        for (k, sum) in sums.iter_mut().enumerate() {
            let multiple = &multiples[(word >> (4 * k)) as usize % 16];
            for (sum, term) in sum[to..][..ROW].iter_mut().zip(&multiple[from..][..ROW]) {
                *sum ^= term;
            }
        }
    }
    out.copy_from_slice(&sums[0][1..=out.len()]);
    for (k, sum) in sums.iter().enumerate().skip(1) {
        for (out, (below, word)) in out.iter_mut().zip(sum.iter().zip(&sum[1..])) {
            *out ^= word << (4 * k) | below >> (64 - 4 * k);
        }
    }
}

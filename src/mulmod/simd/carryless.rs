//! Schoolbook products over GF(2), on the CPU's carry-less multiplication where it has one.

#[cfg(target_arch = "x86_64")]
use super::Backend;

/// A way to multiply short polynomials.
pub(crate) struct Schoolbook {
    /// Sets `out`, which is as long as both factors together, to their product.
    pub(crate) set_product: fn(out: &mut [u64], short: &[u64], long: &[u64]),
    /// The most words in a factor. Above that, a step of Karatsuba's is faster.
    pub(crate) max_words: usize,
    /// Factors are best cut at multiples of this many words.
    pub(crate) vector_words: usize,
}

impl Schoolbook {
    /// The fastest that the back end in use allows.
    pub(crate) fn chosen() -> Self {
        match super::backend() {
            #[cfg(target_arch = "x86_64")]
            Backend::Avx512 if is_x86_feature_detected!("vpclmulqdq") => Self {
                // SAFETY: this back end has AVX-512, and the guard found the other feature.
                set_product: |out, short, long| unsafe { x86::wide(out, short, long) },
                max_words: x86::WIDE_WORDS,
                vector_words: 8,
            },
            #[cfg(target_arch = "x86_64")]
            Backend::Avx2 | Backend::Avx512 if is_x86_feature_detected!("pclmulqdq") => Self {
                // SAFETY: both back ends have AVX2, and the guard found the other feature.
                set_product: |out, short, long| unsafe { x86::narrow(out, short, long) },
                max_words: x86::NARROW_WORDS,
                vector_words: 2,
            },
            _ => Self { set_product: portable, max_words: PORTABLE_WORDS, vector_words: 1 },
        }
    }
}

const PORTABLE_WORDS: usize = 15;

/// The comb method: each four-bit digit of `short` picks a multiple of `long` from a table.
fn portable(out: &mut [u64], short: &[u64], long: &[u64]) {
    // The multiples of `long` by every polynomial of four bits.
    let mut multiples = [[0; PORTABLE_WORDS + 1]; 16];
    multiples[1][..long.len()].copy_from_slice(long);
    for even in (2..16).step_by(2) {
        let half = multiples[even / 2];
        let carry_into = |i: usize| if i > 0 { half[i - 1] >> 63 } else { 0 };
        multiples[even] = std::array::from_fn(|i| half[i] << 1 | carry_into(i));
        multiples[even + 1] = std::array::from_fn(|i| multiples[even][i] ^ multiples[1][i]);
    }
    // Sum k collects the multiples for digit k of every word, and is shifted once at the end.
    // Its word j is at j + 1, so that every word has one below it.
    let mut sums = [[0; 2 * PORTABLE_WORDS + 1]; 16];
    for (i, word) in short.iter().enumerate() {
        for (k, sum) in sums.iter_mut().enumerate() {
            let multiple = &multiples[(word >> (4 * k)) as usize % 16];
            for (sum, term) in sum[i + 1..][..PORTABLE_WORDS + 1].iter_mut().zip(multiple) {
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

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;

    pub(super) const NARROW_WORDS: usize = 24;
    pub(super) const WIDE_WORDS: usize = 40;

    /// A pair of words, and their sum.
    #[derive(Clone, Copy)]
    struct Pair {
        words: __m128i,
        sum: __m128i,
    }

    /// The factor's pairs, written to the start of `buffer`.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn load_pairs<'a>(buffer: &'a mut [Pair], factor: &[u64]) -> &'a [Pair] {
        for (pair, words) in buffer.iter_mut().zip(factor.chunks(2)) {
            let low = words[0] as i64;
            let high = words.get(1).map_or(0, |&word| word as i64);
            *pair = Pair { words: _mm_set_epi64x(high, low), sum: _mm_cvtsi64_si128(low ^ high) };
        }
        &buffer[..factor.len().div_ceil(2)]
    }

    /// A column of pairs of words at a time. Two pairs take three multiplications, by Karatsuba's rule.
    #[target_feature(enable = "avx2,pclmulqdq")]
    pub(super) fn narrow(out: &mut [u64], short: &[u64], long: &[u64]) {
        let zero = _mm_setzero_si128();
        let mut a = [Pair { words: zero, sum: zero }; NARROW_WORDS / 2];
        let mut b = a;
        let a = load_pairs(&mut a, short);
        let b = load_pairs(&mut b, long);
        let mut carry = zero;
        for (column, out) in out.chunks_mut(2).enumerate() {
            let (mut low, mut cross, mut high) = (zero, zero, zero);
            let b_end = b.len().min(column + 1);
            for (x, y) in a[column + 1 - b_end..].iter().zip(b[..b_end].iter().rev()) {
                low = _mm_xor_si128(low, _mm_clmulepi64_si128(x.words, y.words, 0x00));
                high = _mm_xor_si128(high, _mm_clmulepi64_si128(x.words, y.words, 0x11));
                cross = _mm_xor_si128(cross, _mm_clmulepi64_si128(x.sum, y.sum, 0x00));
            }
            // The column's sum has four words. Two are done, and two carry into the next column.
            let middle = _mm_xor_si128(cross, _mm_xor_si128(low, high));
            let done = _mm_xor_si128(_mm_xor_si128(low, carry), _mm_slli_si128(middle, 8));
            carry = _mm_xor_si128(high, _mm_srli_si128(middle, 8));
            match out {
                // SAFETY: the slice holds the two words.
                [_, _] => unsafe { _mm_storeu_si128(out.as_mut_ptr().cast(), done) },
                _ => out[0] = _mm_cvtsi128_si64(done) as u64,
            }
        }
    }

    /// Eight columns at a time: each word of `short`, times the eight words of `long` that reach them.
    #[target_feature(enable = "avx512f,vpclmulqdq")]
    pub(super) fn wide(out: &mut [u64], short: &[u64], long: &[u64]) {
        // Word j of `long` is at j + 8, with zeros around.
        let mut padded = [0; WIDE_WORDS + 16];
        padded[8..8 + long.len()].copy_from_slice(long);
        let mut carry = _mm512_setzero_si512();
        for (out, end) in out.chunks_mut(8).zip((8usize..).step_by(8)) {
            let mut even = _mm512_setzero_si512();
            let mut odd = _mm512_setzero_si512();
            for i in end.saturating_sub(long.len() + 7)..short.len().min(end) {
                // SAFETY: the slice holds the eight words.
                let y = unsafe { _mm512_loadu_si512(padded[end - i..][..8].as_ptr().cast()) };
                let x = _mm512_set1_epi64(short[i] as i64);
                even = _mm512_xor_si512(even, _mm512_clmulepi64_epi128(x, y, 0x00));
                odd = _mm512_xor_si512(odd, _mm512_clmulepi64_epi128(x, y, 0x10));
            }
            // The products of the odd words land one word higher, and the last of them in the next columns.
            let sum = _mm512_xor_si512(even, _mm512_alignr_epi64(odd, carry, 7));
            carry = odd;
            // SAFETY: the mask covers the words of `out` and no others.
            unsafe { _mm512_mask_storeu_epi64(out.as_mut_ptr().cast(), u8::MAX >> (8 - out.len()), sum) };
        }
    }
}

//! Schoolbook products over GF(2), on the CPU's carry-less multiplication where it has one.

/// The most words in a factor that any back end is given.
#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
pub(crate) const WORDS: usize = 48;

/// Adds `a * b` to `out`, which has at least their two lengths together.
pub(crate) type Schoolbook = fn(out: &mut [u64], a: &[u64], b: &[u64]);

/// The method for this CPU, and the most words that Karatsuba's leaves to it.
pub(crate) fn schoolbook() -> (Schoolbook, usize) {
    #[cfg(target_arch = "x86_64")]
    match super::backend() {
        super::Backend::Avx512 if is_x86_feature_detected!("vpclmulqdq") => {
            // SAFETY: this back end has AVX-512, and the guard found the other feature.
            return (|out, a, b| unsafe { x86::wide(out, a, b) }, WORDS);
        }
        super::Backend::Avx512 | super::Backend::Avx2 if is_x86_feature_detected!("pclmulqdq") => {
            // SAFETY: the guard found the one feature that the function needs.
            return (|out, a, b| unsafe { x86::narrow(out, a, b) }, 12);
        }
        _ => {}
    }
    (portable, 4)
}

fn portable(out: &mut [u64], a: &[u64], b: &[u64]) {
    for (i, &x) in a.iter().enumerate() {
        // The multiples of x by every polynomial of four bits.
        let mut table = [0u128; 16];
        (1..16).for_each(|j| table[j] = (table[j / 2] << 1) ^ (u128::from(x) * (j as u128 & 1)));
        for (j, &y) in b.iter().enumerate() {
            let product = (0..16).rev().fold(0, |sum, nibble| sum << 4 ^ table[(y >> (4 * nibble)) as usize & 15]);
            out[i + j] ^= product as u64;
            out[i + j + 1] ^= (product >> 64) as u64;
        }
    }
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use super::WORDS;
    use std::arch::x86_64::*;

    /// Row by row, with the carry in a register.
    #[target_feature(enable = "pclmulqdq")]
    pub(super) fn narrow(out: &mut [u64], a: &[u64], b: &[u64]) {
        for (i, &x) in a.iter().enumerate() {
            let (x, mut carry) = (_mm_cvtsi64_si128(x as i64), 0);
            for (out, &y) in out[i..].iter_mut().zip(b) {
                let product = _mm_clmulepi64_si128(x, _mm_cvtsi64_si128(y as i64), 0);
                *out ^= _mm_cvtsi128_si64(product) as u64 ^ carry;
                carry = _mm_cvtsi128_si64(_mm_srli_si128(product, 8)) as u64;
            }
            out[i + b.len()] ^= carry;
        }
    }

    /// Eight columns at a time. The products of the odd words of `b` land one word higher.
    #[target_feature(enable = "avx512f,vpclmulqdq")]
    pub(super) fn wide(out: &mut [u64], a: &[u64], b: &[u64]) {
        let mut padded = [0; WORDS + 16];
        padded[8..8 + b.len()].copy_from_slice(b);
        let mut carry = _mm512_setzero_si512();
        for (out, column) in out[..a.len() + b.len()].chunks_mut(8).zip((8usize..).step_by(8)) {
            let [mut even, mut odd] = [_mm512_setzero_si512(); 2];
            for i in column.saturating_sub(b.len() + 7)..a.len().min(column) {
                // SAFETY: the slice holds the eight words.
                let y = unsafe { _mm512_loadu_si512(padded[column - i..][..8].as_ptr().cast()) };
                let x = _mm512_set1_epi64(a[i] as i64);
                even = _mm512_xor_si512(even, _mm512_clmulepi64_epi128(x, y, 0x00));
                odd = _mm512_xor_si512(odd, _mm512_clmulepi64_epi128(x, y, 0x10));
            }
            let sum = _mm512_xor_si512(even, _mm512_alignr_epi64(odd, carry, 7));
            let (at, mask) = (out.as_mut_ptr().cast(), u8::MAX >> (8 - out.len()));
            // SAFETY: the mask covers the words of `out` and no others.
            unsafe { _mm512_mask_storeu_epi64(at, mask, _mm512_xor_si512(sum, _mm512_maskz_loadu_epi64(mask, at))) };
            carry = odd;
        }
    }
}

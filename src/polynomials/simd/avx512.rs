//! The AVX-512 back end.
//!
//! Only the dispatch names this type, and only after it has detected AVX-512. That is the reason
//! behind each `unsafe` here.

use super::vector::Vector;
use std::arch::x86_64::*;

impl Vector for __m512i {
    const LANES: usize = 16;
    /// The even lanes, then the odd ones.
    type Wide = [Self; 2];
    fn run(kernel: impl FnOnce()) {
        #[target_feature(enable = "avx512f")]
        unsafe fn enabled(kernel: impl FnOnce()) {
            kernel()
        }
        // SAFETY: the CPU has AVX-512.
        unsafe { enabled(kernel) }
    }
    #[inline(always)]
    fn cycle(values: &[u32], count: usize) -> Self {
        let from = values[..count].as_ptr();
        // SAFETY: the CPU has AVX-512, and each arm reads `count` values.
        unsafe {
            match count {
                1 => _mm512_set1_epi32(values[0] as i32),
                2 => _mm512_set1_epi64(from.cast::<i64>().read_unaligned()),
                4 => _mm512_broadcast_i32x4(_mm_loadu_si128(from.cast())),
                8 => _mm512_broadcast_i64x4(_mm256_loadu_si256(from.cast())),
                _ => _mm512_loadu_si512(values[..16].as_ptr().cast()),
            }
        }
    }
    #[inline(always)]
    fn store(self, out: &mut [u32]) {
        // SAFETY: the CPU has AVX-512, and the slice holds a whole vector.
        unsafe { _mm512_storeu_si512(out[..16].as_mut_ptr().cast(), self) }
    }
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        // SAFETY: the CPU has AVX-512.
        unsafe { _mm512_add_epi32(self, other) }
    }
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        // SAFETY: the CPU has AVX-512.
        unsafe { _mm512_sub_epi32(self, other) }
    }
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        // SAFETY: the CPU has AVX-512.
        unsafe { _mm512_mullo_epi32(self, other) }
    }
    #[inline(always)]
    fn min(self, other: Self) -> Self {
        // SAFETY: the CPU has AVX-512.
        unsafe { _mm512_min_epu32(self, other) }
    }
    #[inline(always)]
    fn zip(self, other: Self) -> [Self; 2] {
        // SAFETY: the CPU has AVX-512.
        unsafe {
            let low = _mm512_setr_epi32(0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
            let high = low.add(Self::splat(8));
            [
                _mm512_permutex2var_epi32(self, low, other),
                _mm512_permutex2var_epi32(self, high, other),
            ]
        }
    }
    #[inline(always)]
    fn unzip(self, other: Self) -> [Self; 2] {
        // SAFETY: the CPU has AVX-512.
        unsafe {
            let even = _mm512_setr_epi32(0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30);
            let odd = even.add(Self::splat(1));
            [
                _mm512_permutex2var_epi32(self, even, other),
                _mm512_permutex2var_epi32(self, odd, other),
            ]
        }
    }
    #[inline(always)]
    fn mul_wide(self, other: Self) -> [Self; 2] {
        // SAFETY: the CPU has AVX-512.
        unsafe {
            let (a, b) = (_mm512_shuffle_epi32(self, 0xf5), _mm512_shuffle_epi32(other, 0xf5));
            [_mm512_mul_epu32(self, other), _mm512_mul_epu32(a, b)]
        }
    }
    #[inline(always)]
    fn add_wide(a: [Self; 2], b: [Self; 2]) -> [Self; 2] {
        // SAFETY: the CPU has AVX-512.
        unsafe { [_mm512_add_epi64(a[0], b[0]), _mm512_add_epi64(a[1], b[1])] }
    }
    #[inline(always)]
    fn fold([even, odd]: [Self; 2], modulus: u32) -> [Self; 2] {
        let limit = Self::cycle(&[0, modulus], 2);
        [even.min(even.sub(limit)), odd.min(odd.sub(limit))]
    }
    #[inline(always)]
    fn split([even, odd]: [Self; 2]) -> [Self; 2] {
        // SAFETY: the CPU has AVX-512.
        unsafe {
            let low = _mm512_mask_shuffle_epi32(even, 0xaaaa, odd, 0xa0);
            [low, _mm512_mask_shuffle_epi32(odd, 0x5555, even, 0xf5)]
        }
    }
}

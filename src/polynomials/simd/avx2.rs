//! The AVX2 back end.
//!
//! Only the dispatch names this type, and only after it has detected AVX2. That is the reason
//! behind each `unsafe` here.

use super::vector::Vector;
use std::arch::x86_64::*;

impl Vector for __m256i {
    const LANES: usize = 8;
    /// The even lanes, then the odd ones.
    type Wide = [Self; 2];
    fn run(kernel: impl FnOnce()) {
        #[target_feature(enable = "avx2")]
        unsafe fn enabled(kernel: impl FnOnce()) {
            kernel()
        }
        // SAFETY: the CPU has AVX2.
        unsafe { enabled(kernel) }
    }
    #[inline(always)]
    fn cycle(values: &[u32], count: usize) -> Self {
        let from = values[..count].as_ptr();
        // SAFETY: the CPU has AVX2, and each arm reads `count` values.
        unsafe {
            match count {
                1 => _mm256_set1_epi32(values[0] as i32),
                2 => _mm256_set1_epi64x(from.cast::<i64>().read_unaligned()),
                4 => _mm256_broadcastsi128_si256(_mm_loadu_si128(from.cast())),
                _ => _mm256_loadu_si256(values[..8].as_ptr().cast()),
            }
        }
    }
    #[inline(always)]
    fn store(self, out: &mut [u32]) {
        // SAFETY: the CPU has AVX2, and the slice holds a whole vector.
        unsafe { _mm256_storeu_si256(out[..8].as_mut_ptr().cast(), self) }
    }
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        // SAFETY: the CPU has AVX2.
        unsafe { _mm256_add_epi32(self, other) }
    }
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        // SAFETY: the CPU has AVX2.
        unsafe { _mm256_sub_epi32(self, other) }
    }
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        // SAFETY: the CPU has AVX2.
        unsafe { _mm256_mullo_epi32(self, other) }
    }
    #[inline(always)]
    fn min(self, other: Self) -> Self {
        // SAFETY: the CPU has AVX2.
        unsafe { _mm256_min_epu32(self, other) }
    }
    #[inline(always)]
    fn zip(self, other: Self) -> [Self; 2] {
        // SAFETY: the CPU has AVX2.
        unsafe {
            let (a, b) = (_mm256_unpacklo_epi32(self, other), _mm256_unpackhi_epi32(self, other));
            [_mm256_permute2x128_si256(a, b, 0x20), _mm256_permute2x128_si256(a, b, 0x31)]
        }
    }
    #[inline(always)]
    fn unzip(self, other: Self) -> [Self; 2] {
        // SAFETY: the CPU has AVX2.
        unsafe {
            let a = _mm256_castsi256_ps(_mm256_permute2x128_si256(self, other, 0x20));
            let b = _mm256_castsi256_ps(_mm256_permute2x128_si256(self, other, 0x31));
            let (even, odd) = (_mm256_shuffle_ps(a, b, 0x88), _mm256_shuffle_ps(a, b, 0xdd));
            [_mm256_castps_si256(even), _mm256_castps_si256(odd)]
        }
    }
    #[inline(always)]
    fn mul_wide(self, other: Self) -> [Self; 2] {
        // SAFETY: the CPU has AVX2.
        unsafe {
            let (a, b) = (_mm256_shuffle_epi32(self, 0xf5), _mm256_shuffle_epi32(other, 0xf5));
            [_mm256_mul_epu32(self, other), _mm256_mul_epu32(a, b)]
        }
    }
    #[inline(always)]
    fn add_wide(a: [Self; 2], b: [Self; 2]) -> [Self; 2] {
        // SAFETY: the CPU has AVX2.
        unsafe { [_mm256_add_epi64(a[0], b[0]), _mm256_add_epi64(a[1], b[1])] }
    }
    #[inline(always)]
    fn fold([even, odd]: [Self; 2], modulus: u32) -> [Self; 2] {
        let limit = Self::cycle(&[0, modulus], 2);
        [even.min(even.sub(limit)), odd.min(odd.sub(limit))]
    }
    #[inline(always)]
    fn split([even, odd]: [Self; 2]) -> [Self; 2] {
        // SAFETY: the CPU has AVX2.
        unsafe {
            let low = _mm256_blend_epi32(even, _mm256_slli_epi64(odd, 32), 0xaa);
            [low, _mm256_blend_epi32(_mm256_srli_epi64(even, 32), odd, 0xaa)]
        }
    }
}

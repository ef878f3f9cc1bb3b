//! The AVX2 back end.
//!
//! Only the dispatch names this type, and only after it has detected AVX2.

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
    fn cycle(from: &[u32], count: usize) -> Self {
        let at = from[..count].as_ptr();
        // SAFETY: the CPU has AVX2, and no arm reads past the slice that it takes.
        unsafe {
            match count {
                1 => _mm256_set1_epi32(*at as i32),
                2 => _mm256_set1_epi64x(at.cast::<i64>().read_unaligned()),
                4 => _mm256_broadcastsi128_si256(_mm_loadu_si128(at.cast())),
                _ => _mm256_loadu_si256(from[..8].as_ptr().cast()),
            }
        }
    }
    #[inline(always)]
    fn store(self, to: &mut [u32]) {
        // SAFETY: the CPU has AVX2, and the slice holds a whole vector.
        unsafe { _mm256_storeu_si256(to[..8].as_mut_ptr().cast(), self) }
    }
    #[inline(always)]
    fn add(self, y: Self) -> Self {
        // SAFETY: the CPU has AVX2.
        unsafe { _mm256_add_epi32(self, y) }
    }
    #[inline(always)]
    fn sub(self, y: Self) -> Self {
        // SAFETY: the CPU has AVX2.
        unsafe { _mm256_sub_epi32(self, y) }
    }
    #[inline(always)]
    fn mul(self, y: Self) -> Self {
        // SAFETY: the CPU has AVX2.
        unsafe { _mm256_mullo_epi32(self, y) }
    }
    #[inline(always)]
    fn least(self, y: Self) -> Self {
        // SAFETY: the CPU has AVX2.
        unsafe { _mm256_min_epu32(self, y) }
    }
    #[inline(always)]
    fn zip(self, y: Self) -> [Self; 2] {
        // SAFETY: the CPU has AVX2.
        unsafe {
            let (a, b) = (_mm256_unpacklo_epi32(self, y), _mm256_unpackhi_epi32(self, y));
            [_mm256_permute2x128_si256(a, b, 0x20), _mm256_permute2x128_si256(a, b, 0x31)]
        }
    }
    #[inline(always)]
    fn unzip(self, y: Self) -> [Self; 2] {
        // SAFETY: the CPU has AVX2.
        unsafe {
            let a = _mm256_shuffle_epi32(_mm256_permute2x128_si256(self, y, 0x20), 0xd8);
            let b = _mm256_shuffle_epi32(_mm256_permute2x128_si256(self, y, 0x31), 0xd8);
            [_mm256_unpacklo_epi64(a, b), _mm256_unpackhi_epi64(a, b)]
        }
    }
    #[inline(always)]
    fn zero() -> [Self; 2] {
        [Self::cycle(&[0], 1); 2]
    }
    #[inline(always)]
    fn mul_add(self, y: Self, [even, odd]: [Self; 2]) -> [Self; 2] {
        // SAFETY: the CPU has AVX2.
        unsafe {
            let high = _mm256_mul_epu32(_mm256_shuffle_epi32(self, 0xf5), _mm256_shuffle_epi32(y, 0xf5));
            [_mm256_add_epi64(even, _mm256_mul_epu32(self, y)), _mm256_add_epi64(odd, high)]
        }
    }
    #[inline(always)]
    fn fold([even, odd]: [Self; 2], m: u32) -> [Self; 2] {
        let limit = Self::cycle(&[0, m], 2);
        [even.least(even.sub(limit)), odd.least(odd.sub(limit))]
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

//! The schoolbook product over GF(2) by x86's carry-less multiplication: one kernel for 128, 256 and 512 bits.

use super::kernel::Schoolbook;
use crate::mulmod::simd::Backend;
use std::arch::x86_64::*;

/// No register holds more words, and no width takes a longer factor.
const MOST_WORDS: usize = 8;
const LONGEST_FACTOR: usize = 40;

/// A register of 64-bit words. Only `allowed` names its types, and only after it has detected their features.
trait Register: Copy {
    const WORDS: usize;
    /// Runs `kernel` compiled for this register's instructions.
    fn run(kernel: impl FnOnce());
    fn splat(word: u64) -> Self;
    fn load(words: &[u64]) -> Self;
    fn store(self, to: &mut [u64]);
    fn xor(self, y: Self) -> Self;
    /// Each pair of words becomes the product of its first word and that of `y`.
    fn mul_even(self, y: Self) -> Self;
    /// Moves each word one place up, and takes the lowest from the top of `below`.
    fn shifted(self, below: Self) -> Self;
}

/// The widths that the back end and the CPU allow, the widest first.
pub(super) fn allowed(backend: Backend) -> impl Iterator<Item = Schoolbook> {
    let has_narrow = backend >= Backend::Avx2 && is_x86_feature_detected!("pclmulqdq");
    let has_wide = has_narrow && is_x86_feature_detected!("vpclmulqdq");
    let widths = [
        (has_wide && backend == Backend::Avx512).then(|| on::<__m512i>(LONGEST_FACTOR)),
        has_wide.then(|| on::<__m256i>(32)),
        has_narrow.then(|| on::<__m128i>(24)),
    ];
    widths.into_iter().flatten()
}

fn on<R: Register>(max_words: usize) -> Schoolbook {
    Schoolbook { set_words: set_words::<R>, max_words, vector_words: R::WORDS }
}

/// A register of columns at a time: each pair of words of `short`, times the pairs of `long` that reach them.
/// Two pairs take three multiplications, by Karatsuba's rule.
#[rustfmt::skip]
fn set_words<R: Register>(out: &mut [u64], short: &[u64], long: &[u64], start: usize) {
    R::run(#[inline(always)] move || {
        let mut pairs = [[0; 2]; LONGEST_FACTOR / 2];
        pairs.as_flattened_mut()[..short.len()].copy_from_slice(short);
        // Word j of `long` is at j + `R::WORDS`, with zeros around.
        let mut padded = [0; 2 * LONGEST_FACTOR + 2 * MOST_WORDS];
        padded[R::WORDS..][..long.len()].copy_from_slice(long);
        let zero = R::splat(0);
        let (mut high_below, mut middle_below) = (zero, zero);
        // The register of columns that ends at `start` gives only its carries.
        let mut outputs = out.chunks_mut(R::WORDS);
        for end in (start..).step_by(R::WORDS).take(outputs.len() + 1) {
            let first = (end + 2).saturating_sub(R::WORDS + long.len()) / 2;
            let reaching = &pairs[first..short.len().min(end).div_ceil(2)];
            let (mut low, mut cross, mut high) = (zero, zero, zero);
            for (x, pair) in reaching.iter().zip(first..) {
                let y = &padded[end - 2 * pair..][..=R::WORDS];
                let (x0, x1) = (R::splat(x[0]), R::splat(x[1]));
                let (y0, y1) = (R::load(y), R::load(&y[1..]));
                low = low.xor(x0.mul_even(y0));
                high = high.xor(x1.mul_even(y1));
                cross = cross.xor(x0.xor(x1).mul_even(y0.xor(y1)));
            }
            // With X = x^64, the sum is low + ((cross + low + high) + high X) X.
            let middle = cross.xor(low).xor(high).xor(high.shifted(high_below));
            let sum = low.xor(middle.shifted(middle_below));
            (high_below, middle_below) = (high, middle);
            if end > start && let Some(out) = outputs.next() {
                store_some(sum, out);
            }
        }
    })
}

/// Stores as many words as `out` has room for.
#[inline(always)]
fn store_some<R: Register>(words: R, out: &mut [u64]) {
    if out.len() == R::WORDS {
        return words.store(out);
    }
    let mut all = [0; MOST_WORDS];
    words.store(&mut all);
    out.copy_from_slice(&all[..out.len()]);
}

/// The methods that differ between the widths only in the names of their instructions.
macro_rules! register {
    ($words:literal, $features:literal, $splat:ident, $xor:ident, $multiply:ident) => {
        const WORDS: usize = $words;
        fn run(kernel: impl FnOnce()) {
            #[target_feature(enable = $features)]
            fn enabled(kernel: impl FnOnce()) {
                kernel()
            }
            // SAFETY: the CPU has these features.
            unsafe { enabled(kernel) }
        }
        #[inline(always)]
        fn splat(word: u64) -> Self {
            // SAFETY: the CPU has these features.
            unsafe { $splat(word as i64) }
        }
        #[inline(always)]
        fn load(words: &[u64]) -> Self {
            // SAFETY: the slice holds a whole register.
            unsafe { words[..$words].as_ptr().cast::<Self>().read_unaligned() }
        }
        #[inline(always)]
        fn store(self, to: &mut [u64]) {
            // SAFETY: the slice holds a whole register.
            unsafe { to[..$words].as_mut_ptr().cast::<Self>().write_unaligned(self) }
        }
        #[inline(always)]
        fn xor(self, y: Self) -> Self {
            // SAFETY: the CPU has these features.
            unsafe { $xor(self, y) }
        }
        #[inline(always)]
        fn mul_even(self, y: Self) -> Self {
            // SAFETY: the CPU has these features.
            unsafe { $multiply(self, y, 0) }
        }
    };
}

impl Register for __m128i {
    register!(2, "avx2,pclmulqdq", _mm_set1_epi64x, _mm_xor_si128, _mm_clmulepi64_si128);
    #[inline(always)]
    fn shifted(self, below: Self) -> Self {
        // SAFETY: the CPU has AVX2.
        unsafe { _mm_alignr_epi8(self, below, 8) }
    }
}

impl Register for __m256i {
    register!(4, "avx2,vpclmulqdq", _mm256_set1_epi64x, _mm256_xor_si256, _mm256_clmulepi64_epi128);
    #[inline(always)]
    fn shifted(self, below: Self) -> Self {
        // SAFETY: the CPU has AVX2.
        unsafe { _mm256_alignr_epi8(self, _mm256_permute2x128_si256(below, self, 0x21), 8) }
    }
}

impl Register for __m512i {
    register!(8, "avx512f,vpclmulqdq", _mm512_set1_epi64, _mm512_xor_si512, _mm512_clmulepi64_epi128);
    #[inline(always)]
    fn shifted(self, below: Self) -> Self {
        // SAFETY: the CPU has AVX-512.
        unsafe { _mm512_alignr_epi64(self, below, 7) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mulmod::simd::carryless::kernel::tests::{check, word_product};
    use std::array::from_fn;

    #[rustfmt::skip]
    impl Register for [u64; MOST_WORDS] {
        const WORDS: usize = MOST_WORDS;
        fn run(kernel: impl FnOnce()) { kernel() }
        fn splat(word: u64) -> Self { [word; MOST_WORDS] }
        fn load(words: &[u64]) -> Self { from_fn(|i| words[i]) }
        fn store(self, to: &mut [u64]) { to[..MOST_WORDS].copy_from_slice(&self) }
        fn xor(self, y: Self) -> Self { from_fn(|i| self[i] ^ y[i]) }
        fn mul_even(self, y: Self) -> Self { from_fn(|i| word_product(self[i & !1], y[i & !1])[i % 2]) }
        fn shifted(self, below: Self) -> Self { from_fn(|i| if i == 0 { below[MOST_WORDS - 1] } else { self[i - 1] }) }
    }

    /// Plain words stand in for the widest register, so that any CPU checks the kernel at that width.
    #[test]
    fn the_kernel_is_right_at_the_greatest_width() {
        check(&on::<[u64; MOST_WORDS]>(LONGEST_FACTOR));
    }
}

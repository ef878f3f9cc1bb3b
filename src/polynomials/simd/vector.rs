//! The vector trait that every kernel is written against, and its portable implementation.

use std::array::from_fn;

/// `LANES` wrapping 32-bit integers. `Wide` holds as many 64-bit ones.
pub(crate) trait Vector: Copy + 'static {
    const LANES: usize;
    type Wide: Copy;
    /// Runs `kernel` compiled for this instruction set.
    fn run(kernel: impl FnOnce());
    /// Repeats the first `count` values, a power of two, across the lanes.
    fn cycle(values: &[u32], count: usize) -> Self;
    fn store(self, out: &mut [u32]);
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn mul(self, other: Self) -> Self;
    fn min(self, other: Self) -> Self;
    /// Interleaves the lanes of two vectors; `unzip` undoes it.
    fn zip(self, other: Self) -> [Self; 2];
    fn unzip(self, other: Self) -> [Self; 2];
    fn mul_wide(self, other: Self) -> Self::Wide;
    fn add_wide(a: Self::Wide, b: Self::Wide) -> Self::Wide;
    /// Subtracts `modulus` * 2^32 from the lanes that reach it.
    fn fold(wide: Self::Wide, modulus: u32) -> Self::Wide;
    /// The low and the high halves.
    fn split(wide: Self::Wide) -> [Self; 2];
    #[inline(always)]
    fn load(values: &[u32]) -> Self {
        Self::cycle(values, Self::LANES)
    }
    #[inline(always)]
    fn splat(value: u32) -> Self {
        Self::cycle(&[value], 1)
    }
}

/// Plain arrays, which the compiler vectorises for whatever the target has.
pub(crate) type Portable = [u32; 4];

impl Vector for Portable {
    const LANES: usize = 4;
    type Wide = [u64; 4];
    fn run(kernel: impl FnOnce()) {
        kernel()
    }
    #[inline]
    fn cycle(values: &[u32], count: usize) -> Self {
        let values = &values[..count];
        from_fn(|i| values[i % count])
    }
    #[inline]
    fn store(self, out: &mut [u32]) {
        out[..4].copy_from_slice(&self)
    }
    #[inline]
    fn add(self, other: Self) -> Self {
        from_fn(|i| self[i].wrapping_add(other[i]))
    }
    #[inline]
    fn sub(self, other: Self) -> Self {
        from_fn(|i| self[i].wrapping_sub(other[i]))
    }
    #[inline]
    fn mul(self, other: Self) -> Self {
        from_fn(|i| self[i].wrapping_mul(other[i]))
    }
    #[inline]
    fn min(self, other: Self) -> Self {
        from_fn(|i| self[i].min(other[i]))
    }
    #[inline]
    fn zip(self, other: Self) -> [Self; 2] {
        [[self[0], other[0], self[1], other[1]], [self[2], other[2], self[3], other[3]]]
    }
    #[inline]
    fn unzip(self, other: Self) -> [Self; 2] {
        [[self[0], self[2], other[0], other[2]], [self[1], self[3], other[1], other[3]]]
    }
    #[inline]
    fn mul_wide(self, other: Self) -> [u64; 4] {
        from_fn(|i| self[i] as u64 * other[i] as u64)
    }
    #[inline]
    fn add_wide(a: [u64; 4], b: [u64; 4]) -> [u64; 4] {
        from_fn(|i| a[i] + b[i])
    }
    #[inline]
    fn fold(wide: [u64; 4], modulus: u32) -> [u64; 4] {
        from_fn(|i| wide[i].min(wide[i].wrapping_sub((modulus as u64) << 32)))
    }
    #[inline]
    fn split(wide: [u64; 4]) -> [Self; 2] {
        [from_fn(|i| wide[i] as u32), from_fn(|i| (wide[i] >> 32) as u32)]
    }
}

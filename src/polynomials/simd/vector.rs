//! The vector trait, and its portable back end.
//!
//! That back end has one lane, so each kernel becomes a plain loop, which the compiler vectorises
//! for whatever the target has.

/// `LANES` wrapping 32-bit integers. `Wide` holds as many 64-bit ones.
pub(crate) trait Vector: Copy {
    const LANES: usize;
    type Wide: Copy;
    /// Runs `kernel` compiled for this instruction set.
    fn run(kernel: impl FnOnce());
    /// Repeats the first `count` values, a power of two, across the lanes.
    fn cycle(from: &[u32], count: usize) -> Self;
    fn store(self, to: &mut [u32]);
    fn add(self, y: Self) -> Self;
    fn sub(self, y: Self) -> Self;
    fn mul(self, y: Self) -> Self;
    fn least(self, y: Self) -> Self;
    /// Interleaves the lanes of two vectors; `unzip` undoes it.
    fn zip(self, y: Self) -> [Self; 2];
    fn unzip(self, y: Self) -> [Self; 2];
    fn zero() -> Self::Wide;
    fn mul_add(self, y: Self, sum: Self::Wide) -> Self::Wide;
    /// Subtracts m 2^32 from the lanes that reach it.
    fn fold(sum: Self::Wide, m: u32) -> Self::Wide;
    /// The low and the high halves.
    fn split(sum: Self::Wide) -> [Self; 2];
}

#[rustfmt::skip]
impl Vector for u32 {
    const LANES: usize = 1;
    type Wide = u64;
    #[inline] fn run(kernel: impl FnOnce()) { kernel() }
    #[inline] fn cycle(from: &[u32], _: usize) -> u32 { from[0] }
    #[inline] fn store(self, to: &mut [u32]) { to[0] = self }
    #[inline] fn add(self, y: u32) -> u32 { self.wrapping_add(y) }
    #[inline] fn sub(self, y: u32) -> u32 { self.wrapping_sub(y) }
    #[inline] fn mul(self, y: u32) -> u32 { self.wrapping_mul(y) }
    #[inline] fn least(self, y: u32) -> u32 { self.min(y) }
    #[inline] fn zip(self, y: u32) -> [u32; 2] { [self, y] }
    #[inline] fn unzip(self, y: u32) -> [u32; 2] { [self, y] }
    #[inline] fn zero() -> u64 { 0 }
    #[inline] fn mul_add(self, y: u32, sum: u64) -> u64 { sum + self as u64 * y as u64 }
    #[inline] fn fold(sum: u64, m: u32) -> u64 { sum.min(sum.wrapping_sub((m as u64) << 32)) }
    #[inline] fn split(sum: u64) -> [u32; 2] { [sum as u32, (sum >> 32) as u32] }
}

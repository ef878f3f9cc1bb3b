//! The vector trait, and its portable back end.
//!
//! That back end has one lane, so each kernel becomes a plain loop, which the compiler vectorises
//! for whatever the target has.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

/// No back end has more lanes.
pub(crate) const MOST_LANES: usize = 16;

/// `LANES` wrapping 32-bit integers. `Wide` holds as many 64-bit ones.
pub(crate) trait Vector: Copy {
    const LANES: usize;
    type Wide: Copy;
    /// Runs `kernel` compiled for this instruction set.
    fn run(kernel: impl FnOnce());
    /// Repeats the values across the lanes. They number a power of two.
    fn cycle(values: &[u32]) -> Self;
    fn store(self, to: &mut [u32]);
    fn add(self, y: Self) -> Self;
    fn sub(self, y: Self) -> Self;
    fn mul(self, y: Self) -> Self;
    fn least(self, y: Self) -> Self;
    /// Interleaves the lanes of two vectors; `unzip` undoes it.
    fn zip(self, y: Self) -> [Self; 2];
    fn unzip(self, y: Self) -> [Self; 2];
    fn mul_wide(self, y: Self) -> Self::Wide;
    fn add_wide(x: Self::Wide, y: Self::Wide) -> Self::Wide;
    /// The low half of each lane of `x`, times `y`, whose lanes are all equal.
    fn mul_low(x: Self::Wide, y: Self) -> Self::Wide;
    fn high(x: Self::Wide) -> Self;
}

#[rustfmt::skip]
impl Vector for u32 {
    const LANES: usize = 1;
    type Wide = u64;
    #[inline] fn run(kernel: impl FnOnce()) { kernel() }
    #[inline] fn cycle(values: &[u32]) -> u32 { values[0] }
    #[inline] fn store(self, to: &mut [u32]) { to[0] = self }
    #[inline] fn add(self, y: u32) -> u32 { self.wrapping_add(y) }
    #[inline] fn sub(self, y: u32) -> u32 { self.wrapping_sub(y) }
    #[inline] fn mul(self, y: u32) -> u32 { self.wrapping_mul(y) }
    #[inline] fn least(self, y: u32) -> u32 { self.min(y) }
    #[inline] fn zip(self, y: u32) -> [u32; 2] { [self, y] }
    #[inline] fn unzip(self, y: u32) -> [u32; 2] { [self, y] }
    #[inline] fn mul_wide(self, y: u32) -> u64 { self as u64 * y as u64 }
    #[inline] fn add_wide(x: u64, y: u64) -> u64 { x + y }
    #[inline] fn mul_low(x: u64, y: u32) -> u64 { (x as u32).mul_wide(y) }
    #[inline] fn high(x: u64) -> u32 { (x >> 32) as u32 }
}

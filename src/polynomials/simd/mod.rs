//! The vector kernels, and the one place that chooses among their back ends.

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod avx2;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod avx512;
pub(crate) mod butterflies;
#[allow(unsafe_code)]
pub(crate) mod carryless;
pub(crate) mod kernels;
mod lanes;
mod vector;

use std::cell::Cell;

#[cfg(target_arch = "x86_64")]
pub(crate) use std::arch::x86_64::{__m256i as Avx2, __m512i as Avx512};
#[cfg(not(target_arch = "x86_64"))]
pub(crate) use {u32 as Avx2, u32 as Avx512};

const BACKENDS: [&str; 3] = ["portable", "avx2", "avx512"];

/// A kernel on the chosen back end: `simd!(scale)(...)`, or `simd!(transform, true)(...)`.
macro_rules! simd {
    ($kernel:ident $(, $constant:tt)?) => {{
        use $crate::polynomials::simd::{Avx2, Avx512, backend};
        [$kernel::<u32, $($constant)?>, $kernel::<Avx2, $($constant)?>, $kernel::<Avx512, $($constant)?>][backend()]
    }};
}
pub(crate) use simd;

/// The last of `BACKENDS` that this CPU can run.
fn fastest() -> usize {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        return 1 + usize::from(is_x86_feature_detected!("avx512f"));
    }
    0
}

/// The environment variable `LINREC_SIMD` can name a slower back end, for comparing them.
fn preferred() -> usize {
    let wanted = std::env::var("LINREC_SIMD").unwrap_or_default();
    (0..fastest()).find(|&i| BACKENDS[i] == wanted).unwrap_or_else(fastest)
}

thread_local!(static CHOSEN: Cell<usize> = Cell::new(preferred()));

/// The position in `BACKENDS` of the one in use.
#[inline]
pub(crate) fn backend() -> usize {
    CHOSEN.with(Cell::get)
}

/// Runs `test` once on each back end that the CPU has.
#[cfg(test)]
pub(crate) fn on_every_backend(mut test: impl FnMut()) {
    for backend in 0..=fastest() {
        CHOSEN.with(|chosen| chosen.set(backend));
        test();
    }
}

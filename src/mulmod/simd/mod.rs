//! The vector kernels, and the one place that chooses among their back ends.

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
pub(crate) mod avx2;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
pub(crate) mod avx512;
pub(crate) mod butterflies;
pub(crate) mod carryless;
pub(crate) mod correlate;
pub(crate) mod in_place;
mod kernels;
mod lanes;
pub(crate) mod paired;
mod pointwise;
pub(crate) mod sums;
pub(crate) mod three_rows;
pub(crate) mod vector;
pub(crate) mod wide_residues;

use kernels::Kernels;
use std::cell::Cell;

/// From the slowest to the fastest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Backend {
    Portable,
    Avx2,
    Avx512,
}

fn fastest() -> Backend {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        return if is_x86_feature_detected!("avx512f") { Backend::Avx512 } else { Backend::Avx2 };
    }
    Backend::Portable
}

/// The environment variable `LINREC_SIMD` can name a slower back end, for comparing them.
fn preferred() -> Backend {
    let wanted = match std::env::var("LINREC_SIMD").as_deref() {
        Ok("portable") => Backend::Portable,
        Ok("avx2") => Backend::Avx2,
        _ => Backend::Avx512,
    };
    if wanted < fastest() { wanted } else { fastest() }
}

thread_local!(static CHOSEN: Cell<Backend> = Cell::new(preferred()));

#[inline]
pub(crate) fn backend() -> Backend {
    CHOSEN.get()
}

/// `on_backend!(V => work)` is `work`, with `V` for the vectors of the back end in use.
macro_rules! on_backend {
    ($vector:ident => $work:expr) => {
        match $crate::mulmod::simd::backend() {
            #[cfg(target_arch = "x86_64")]
            $crate::mulmod::simd::Backend::Avx512 => {
                type $vector = $crate::mulmod::simd::avx512::Avx512;
                $work
            }
            #[cfg(target_arch = "x86_64")]
            $crate::mulmod::simd::Backend::Avx2 => {
                type $vector = $crate::mulmod::simd::avx2::Avx2;
                $work
            }
            _ => {
                type $vector = u32;
                $work
            }
        }
    };
}
pub(crate) use on_backend;

/// Runs a plain loop, compiled for the back end in use.
#[inline]
pub(crate) fn vectorised(kernel: impl FnOnce()) {
    on_backend!(V => <V as vector::Vector>::run(kernel))
}

#[inline]
pub(crate) fn kernels() -> Kernels {
    on_backend!(V => Kernels::on::<V>())
}

/// Runs `test` once on each back end that the CPU has.
#[cfg(test)]
pub(crate) fn on_every_backend(mut test: impl FnMut()) {
    for backend in [Backend::Portable, Backend::Avx2, Backend::Avx512] {
        if backend <= fastest() {
            CHOSEN.set(backend);
            test();
        }
    }
}

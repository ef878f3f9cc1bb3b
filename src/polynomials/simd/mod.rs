//! The vector kernels, and the one place that chooses among their back ends.

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod avx2;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
#[clippy::msrv = "1.89"]
mod avx512;
mod butterflies;
mod kernels;
mod lanes;
mod vector;

pub(crate) use butterflies::Roots;
pub(crate) use kernels::{Kernels, PRIMES, SLACK};
use std::cell::Cell;
use std::marker::PhantomData;

type Backend = (&'static str, &'static dyn Kernels);

/// The back ends that this CPU can run, slowest first.
fn backends() -> Vec<Backend> {
    #[allow(unused_mut)]
    let mut found: Vec<Backend> = vec![("portable", &PhantomData::<fn(vector::Portable)>)];
    #[cfg(target_arch = "x86_64")]
    {
        use std::arch::x86_64::{__m256i, __m512i};
        if is_x86_feature_detected!("avx2") {
            found.push(("avx2", &PhantomData::<fn(__m256i)>));
        }
        if is_x86_feature_detected!("avx512f") {
            found.push(("avx512", &PhantomData::<fn(__m512i)>));
        }
    }
    found
}

/// The back end that `LINREC_SIMD` names if the CPU has it, and otherwise the fastest.
fn preferred() -> Backend {
    let (found, wanted) = (backends(), std::env::var("LINREC_SIMD").unwrap_or_default());
    *found.iter().find(|(name, _)| *name == wanted).unwrap_or(&found[found.len() - 1])
}

thread_local!(static CHOSEN: Cell<Backend> = Cell::new(preferred()));

#[inline]
pub(crate) fn kernels() -> &'static dyn Kernels {
    CHOSEN.with(|chosen| chosen.get().1)
}

/// Runs `test` once on each back end that the CPU has.
#[cfg(test)]
pub(crate) fn on_every_backend(mut test: impl FnMut()) {
    for backend in backends() {
        CHOSEN.with(|chosen| chosen.set(backend));
        test();
    }
}

//! Runs a fast method on the compact type for the caller's modulus.

use super::ntt::release_large_buffers;
use crate::modint::compact::converted;
use crate::modint::{ModInt64, Ring};

/// Runs `work` on copies of the inputs in the type `Compact`, and gives its result back in `T`.
pub(crate) fn in_type<T: Ring, Compact: Ring, const N: usize>(
    inputs: [&[T]; N],
    work: impl FnOnce([Vec<Compact>; N]) -> Vec<Compact>,
) -> Vec<T> {
    ModInt64::under(T::modulus(), || {
        let result = work(inputs.map(|input| converted(input.iter().cloned())));
        release_large_buffers();
        converted(result)
    })
}

/// `on_compact!(T, |a, b| work)` is `in_type` on the slices `a` and `b`, in the type that suits the modulus of `T`.
macro_rules! on_compact {
    ($ring:ty, |$($input:ident),+| $work:expr) => {{
        use $crate::modint::{ModInt64, compact::ModInt32, fits_word};
        use $crate::mulmod::compact::in_type;
        if fits_word::<$ring>() {
            in_type::<$ring, ModInt32, _>([$($input),+], |[$($input),+]| $work)
        } else {
            in_type::<$ring, ModInt64, _>([$($input),+], |[$($input),+]| $work)
        }
    }};
}
pub(crate) use on_compact;

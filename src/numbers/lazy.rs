//! `dot` and `add_scaled` without a division for each entry, for long vectors under a modulus up to 2^31.

use super::{Ring, fits_word, linear, zero};

pub(crate) fn dot<'a, T: Ring + 'a>(a: &[T], b: impl IntoIterator<Item = &'a T>) -> T {
    // library only
    if !fits_word::<T>() {
        return linear::dot(a, b);
    }
    let products = a.iter().zip(b).map(|(x, y)| x.residue() as u32 as u64 * y.residue() as u32 as u64);
    let (high, low) = products.fold((0, 0), |(high, low), x| (high + (x >> 32), low + x as u32 as u64));
    let m = T::modulus() as u64;
    zero::<T>() + T::raw(((((high % m) << 32) + low) % m) as u32)
}

pub(crate) fn add_scaled<'a, T: Ring + 'a>(a: impl IntoIterator<Item = &'a mut T>, b: &[T], scale: &T) {
    // library only
    if !fits_word::<T>() {
        return linear::add_scaled(a, b, scale);
    }
    // Shoup's multiplication: the quotient is off by one at most.
    let (m, scale) = (T::modulus() as u32, scale.residue() as u32);
    let (ratio, shrink) = (((scale as u64) << 32) / m as u64, |x: u32| x.min(x.wrapping_sub(m)));
    for (x, y) in a.into_iter().zip(b) {
        let y = y.residue() as u32;
        let product = y.wrapping_mul(scale).wrapping_sub((((y as u64 * ratio) >> 32) as u32).wrapping_mul(m));
        *x = T::raw(shrink(x.residue() as u32 + shrink(product)));
    }
}

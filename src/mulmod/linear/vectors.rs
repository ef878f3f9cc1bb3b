//! Vectors, with no division for each entry.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::{Ring, modulus_of};

/// The fewest products that repay the start of a vectorised loop.
pub(crate) const VECTORISED_DOT: usize = 16;

/// The sum of the products, reduced once. The modulus must be at most 2^31.
#[inline]
pub(crate) fn dot<'a, T: Ring + 'a>(a: &[T], b: impl IntoIterator<Item = &'a T>) -> T {
    let mut sum = 0;
    for (x, y) in a.iter().zip(b) {
        sum += (x.residue() * y.residue()) as u128;
    }
    reduced(sum)
}

/// `dot` for two slices.
#[inline(always)]
pub(crate) fn dot_rows<T: Ring>(a: &[T], b: &[T]) -> T {
    if a.len().min(b.len()) < VECTORISED_DOT { dot(a, b) } else { long_dot::<T, false>(a, b) }
}

/// `dot` with `b` read from its end, as in a coefficient of a product.
#[inline(always)]
pub(crate) fn dot_reversed<T: Ring>(a: &[T], b: &[T]) -> T {
    if a.len().min(b.len()) < VECTORISED_DOT { dot(a, b.iter().rev()) } else { long_dot::<T, true>(a, b) }
}

#[inline(never)]
fn long_dot<T: Ring, const REVERSED: bool>(a: &[T], b: &[T]) -> T {
    let len = a.len().min(b.len());
    let last = if REVERSED { b.len() - len } else { len - 1 };
    // Two products fit 64 bits. The compiler vectorises their wrapping sum, and that of their
    // high halves, which tells how often the first has wrapped.
    let mut wrapped = if len % 2 == 1 { a[len - 1].residue() * b[last].residue() } else { 0 };
    let mut high = wrapped >> 32;
    let mut add = |x: &[T], first: &T, second: &T| {
        let both = x[0].residue() * first.residue() + x[1].residue() * second.residue();
        wrapped = wrapped.wrapping_add(both);
        high += both >> 32;
    };
    if REVERSED {
        a.chunks_exact(2).zip(b.rchunks_exact(2)).for_each(|(x, y)| add(x, &y[1], &y[0]));
    } else {
        a.chunks_exact(2).zip(b.chunks_exact(2)).for_each(|(x, y)| add(x, &y[0], &y[1]));
    }
    reduced(((high as u128) << 32) + wrapped.wrapping_sub(high << 32) as u128)
}

#[inline]
fn reduced<T: Ring>(sum: u128) -> T {
    let low = T::from(sum as u64);
    if sum >> 64 == 0 {
        return low;
    }
    // 2^64 has the residue of 2^64 - m.
    low + T::from((sum >> 64) as u64) * T::from((modulus_of::<T>() as u64).wrapping_neg())
}

pub(crate) fn scaled<T: Ring>(a: &[T], scale: T) -> Vec<T> {
    a.iter().map(|x| x.clone() * scale.clone()).collect()
}

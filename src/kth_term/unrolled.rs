//! Bostan-Mori in registers, at an order that the compiler knows.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::word_modulus::Modulus;
use crate::modint::{Ring, modulus_of};
use crate::mulmod::schoolbook::product_coefficient;
use crate::mulmod::short::sums_fit;
use std::array::from_fn;

/// The highest order for straight-line code.
pub(crate) const UNROLLED: usize = 12;

/// Coefficient `at` of a product, from the first `count` coefficients of `mirrored`, which starts with 1.
#[inline(always)]
fn unreduced<const N: usize>(a: &[u64; N], mirrored: &[u64; N], at: usize, count: usize) -> u64 {
    let mut sum = if at < N { a[at] } else { 0 };
    for j in 1..N {
        if j < count && j <= at && at - j < N {
            sum += mirrored[j] * a[at - j];
        }
    }
    sum
}

/// Coefficient `k` of p / q, where q starts with 1 and has `N` coefficients, and p has fewer.
fn unrolled<const N: usize>(m: Modulus, p: &[u64], q: &[u64], mut k: u64) -> u32 {
    let (mut p, mut q): ([u64; N], [u64; N]) = (from_fn(|j| p[j]), from_fn(|j| q[j]));
    while k > 0 {
        let mirrored = from_fn(|j| if j % 2 == 1 { u64::from(m.value) - q[j] } else { q[j] });
        // If k is even, p is multiplied by x, so that the odd part is always the one wanted. A mask spares a branch.
        let odd = (k % 2).wrapping_neg();
        let shifted = from_fn(|j| (p[j] & odd) | (p[(j + N - 1) % N] & !odd));
        let old_q = q;
        for i in 1..N {
            p[i - 1] = m.reduce(unreduced(&shifted, &mirrored, 2 * i - 1, N)).into();
        }
        // q(x) q(-x) is symmetric, so half of its products are enough.
        for i in 1..N {
            q[i] = m.reduce(2 * unreduced(&old_q, &mirrored, 2 * i, i) + mirrored[i] * old_q[i]).into();
        }
        k /= 2;
    }
    p[0] as u32
}

/// Term `k` from the first d, unless the order or the modulus is too large for this method.
pub(crate) fn nth_term_unrolled<T: Ring>(first: &[T], coefficients: &[T], k: u64) -> Option<T> {
    let order = first.len();
    if order == 0 || order > UNROLLED || !sums_fit::<T>(order) {
        return None;
    }
    let mut p = [0; UNROLLED + 1];
    let mut q = [1; UNROLLED + 1];
    for i in 0..order {
        let predicted = if i == 0 { T::raw(0) } else { product_coefficient(first, coefficients, i - 1) };
        p[i] = (first[i].clone() - predicted).residue();
        q[i + 1] = (-coefficients[i].clone()).residue();
    }
    let methods = [
        unrolled::<2>,
        unrolled::<3>,
        unrolled::<4>,
        unrolled::<5>,
        unrolled::<6>,
        unrolled::<7>,
        unrolled::<8>,
        unrolled::<9>,
        unrolled::<10>,
        unrolled::<11>,
        unrolled::<12>,
        unrolled::<13>,
    ];
    Some(T::raw(methods[order - 1](Modulus::new(modulus_of::<T>() as u32), &p, &q, k)))
}

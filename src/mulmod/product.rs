//! Products of polynomials by the NTT.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::ntt::transform::{LONGEST, Ntt, Spectrum, clip, primes_taken};
use super::schoolbook::product_naive;
use crate::modint::{Ring, has_residues};
use std::ops::Range;

/// The most products of coefficients that are quicker than a transform, for each prime that it takes.
const SCHOOLBOOK: usize = 1000;

/// About the schoolbook products that take as long as the product of two polynomials of this length.
pub(crate) fn product_cost<T: Ring>(len: usize) -> f64 {
    let len = len as f64;
    let primes = primes_taken::<T>() as f64;
    if has_residues::<T>() { len.min(primes * (50.0 + 4000.0 / len)) * len } else { len * len }
}

/// Whether `count` coefficients of a product come sooner without a transform.
pub(crate) fn is_schoolbook_quicker<T: Ring>(shorter: usize, count: usize) -> bool {
    shorter <= 2 || shorter * count <= SCHOOLBOOK * primes_taken::<T>()
}

/// A polynomial transformed once, to multiply many others.
pub(crate) struct Factor {
    ntt: Ntt,
    degree: usize,
    spectrum: Spectrum,
}

impl Factor {
    /// `span` sizes the transform: the other operand's length, or the outputs wanted if fewer.
    pub(crate) fn new<T: Ring>(coefficients: &[T], span: usize) -> Self {
        let degree = coefficients.len().max(1) - 1;
        // A much longer operand is quicker in several windows.
        let longest = (4 * degree + 512).next_power_of_two().min(LONGEST);
        let ntt = Ntt::new::<T>(longest.min(degree + span).max(degree + 1));
        Self { spectrum: ntt.polynomial(coefficients), ntt, degree }
    }

    /// Coefficients `range` of the product with `other`.
    pub(crate) fn times<T: Ring>(&self, other: &[T], range: Range<usize>) -> Vec<T> {
        let Self { ntt, degree, spectrum } = self;
        let size = ntt.size();
        if degree + other.len() <= size && range.start <= range.end && range.end <= size {
            return ntt.restore(&mut ntt.products(&[[&ntt.polynomial(other), spectrum]]), range);
        }
        let mut out = Vec::with_capacity(range.len());
        for start in range.clone().step_by(size - degree) {
            let end = range.end.min(start + size - degree);
            let mut window = ntt.products(&[[&ntt.window(other, end), spectrum]]);
            out.extend(ntt.restore::<T>(&mut window, size - (end - start)..size));
        }
        out
    }
}

/// Coefficients `range` of `a * b`, one of which must have at most 2^22.
pub(crate) fn product<T: Ring>(a: &[T], b: &[T], range: Range<usize>) -> Vec<T> {
    let (a, b) = (clip(a, 0..range.end), clip(b, 0..range.end));
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    if is_schoolbook_quicker::<T>(short.len(), range.len()) {
        return product_naive(long, short, range);
    }
    Factor::new(short, long.len().min(range.len())).times(long, range)
}

//! Karatsuba's product of packed polynomials over GF(2).

use super::simd::carryless::{Schoolbook, schoolbook};

fn add(a: &mut [u64], b: &[u64]) {
    a.iter_mut().zip(b).for_each(|(x, y)| *x ^= y);
}

fn karatsuba(out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64], base: (Schoolbook, usize)) {
    let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let half = b.len().div_ceil(2);
    if b.len() <= base.1 {
        return base.0(out, a, b);
    }
    if a.len() <= half {
        let len = a.len().max(base.1);
        return b.chunks(len).enumerate().for_each(|(i, b)| karatsuba(&mut out[i * len..], a, b, scratch, base));
    }
    let ((a0, a1), (b0, b1)) = (a.split_at(half), b.split_at(half));
    let (part, scratch) = scratch.split_at_mut(2 * half);
    for (x, y, at) in [(a0, b0, 0), (a1, b1, half)] {
        let part = &mut part[..x.len() + y.len()];
        part.fill(0);
        karatsuba(part, x, y, scratch, base);
        add(&mut out[at..], part);
        add(&mut out[at + half..], part);
    }
    let (a_sum, b_sum) = part.split_at_mut(half);
    for (sum, low, high) in [(&mut *a_sum, a0, a1), (&mut *b_sum, b0, b1)] {
        sum.copy_from_slice(low);
        add(sum, high);
    }
    karatsuba(&mut out[half..], a_sum, b_sum, scratch, base);
}

/// The sum of the products.
pub(crate) fn sum_of_products(pairs: &[(&[u64], &[u64])]) -> Vec<u64> {
    let len = pairs.iter().map(|(a, b)| a.len() + b.len()).max().unwrap_or(0);
    let base = schoolbook();
    let (mut sum, mut scratch) = (vec![0; len + 1], vec![0; if len > base.1 { 2 * len + 128 } else { 0 }]);
    pairs.iter().for_each(|(a, b)| karatsuba(&mut sum, a, b, &mut scratch, base));
    sum.truncate(sum.iter().rposition(|&word| word != 0).map_or(0, |top| top + 1));
    sum
}

pub(crate) fn multiply_bits(a: &[u64], b: &[u64]) -> Vec<u64> {
    sum_of_products(&[(a, b)])
}

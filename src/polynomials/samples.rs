//! Polynomials held as their values at 0, 1, 2, ...

use super::product::Factors;
use crate::numbers::modulus::Modulus;

/// Extends each polynomial's values to `count <= p` points, by Lagrange's formula.
///
/// From n points, f(t) = t!/(t-n)! times the sum of w_i f(i) / (t - i), which is one product.
pub(crate) fn extrapolate(p: Modulus, samples: &mut [Vec<u32>], count: usize) {
    let n = samples[0].len();
    if count <= n {
        return;
    }
    let mut factorials = vec![1; count];
    (1..count).for_each(|i| factorials[i] = p.mul(factorials[i - 1], i as u32));
    let mut inverses = vec![p.pow(factorials[count - 1], p.value - 2); count];
    (1..count).rev().for_each(|i| inverses[i - 1] = p.mul(inverses[i], i as u32));
    let weight = |i: usize| p.mul(inverses[i], [inverses[n - 1 - i], p.neg(inverses[n - 1 - i])][(n - 1 - i) % 2]);
    let weights = Vec::from_iter((0..n).map(weight));
    let weighted = |values: &Vec<u32>| Vec::from_iter(values.iter().zip(&weights).map(|(&x, &w)| p.mul(x, w)));
    let reciprocals = Vec::from_iter((0..count).map(|t| p.mul(inverses[t], factorials[t.max(1) - 1])));
    let falling = Vec::from_iter((n..count).map(|t| p.mul(factorials[t], inverses[t - n])));
    for batch in samples.chunks_mut(8) {
        let factors = Factors::new(p, &Vec::from_iter(batch.iter().map(weighted)), n / 2);
        let sums = factors.sums(&Vec::from_iter((0..batch.len()).map(|i| [i, 0])), &[&reciprocals], n..count);
        for (values, sums) in batch.iter_mut().zip(sums) {
            values.extend(sums.iter().zip(&falling).map(|(&x, &y)| p.mul(x, y)));
        }
    }
}

//! Polynomials held as their values at 0, 1, 2, ...
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::modint::{Ring, inverse};
use crate::mulmod::ntt::transform::Ntt;

/// Extends each polynomial's values to `count` points, modulo a prime of at least `count`.
///
/// From n points, Lagrange's f(t) is t!/(t-n)! times the sum of w(i) f(i) / (t - i), which is one product.
pub(crate) fn extend_samples<T: Ring>(samples: &mut [Vec<T>], count: usize) {
    let n = samples[0].len();
    if count <= n {
        return;
    }
    let mut factorials = vec![T::from(1); count];
    for i in 1..count {
        factorials[i] = factorials[i - 1].clone() * T::from(i as u64);
    }
    let mut inverses = vec![inverse(&factorials[count - 1]); count];
    for i in (1..count).rev() {
        inverses[i - 1] = inverses[i].clone() * T::from(i as u64);
    }
    let ratio = |top: usize, bottom: usize| factorials[top].clone() * inverses[bottom].clone();
    let weight = |i: usize| {
        let size = inverses[i].clone() * inverses[n - 1 - i].clone();
        if (n - i) % 2 == 1 { size } else { -size }
    };
    let weights: Vec<T> = (0..n).map(weight).collect();
    let falling: Vec<T> = (n..count).map(|t| ratio(t, t - n)).collect();
    let ntt = Ntt::new::<T>(count - 1);
    let reciprocals = ntt.window(&Vec::from_iter((1..count).map(|t| ratio(t - 1, t))), count - 1);
    for values in samples {
        if values.iter().all(|x| *x == values[0]) {
            values.resize(count, values[0].clone());
            continue;
        }
        let weighted: Vec<T> = values.iter().zip(&weights).map(|(x, w)| x.clone() * w.clone()).collect();
        let mut product = ntt.products(&[[&reciprocals, &ntt.polynomial(&weighted)]]);
        let sums: Vec<T> = ntt.restore(&mut product, ntt.size() - (count - n)..ntt.size());
        values.extend(sums.into_iter().zip(&falling).map(|(x, y)| x * y.clone()));
    }
}

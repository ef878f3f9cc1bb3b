//! The cyclotomic polynomials. Number k has the roots of unity of order exactly k.

use crate::modint::prime_powers;

/// The degree of cyclotomic polynomial k, which is Euler's totient of k.
pub(crate) fn totient(k: usize) -> usize {
    prime_powers(k as u128).iter().fold(k, |count, &(p, _)| count / p as usize * (p as usize - 1))
}

/// Cyclotomic polynomial k, constant first.
pub(crate) fn cyclotomic(k: usize) -> Vec<i64> {
    if k == 1 {
        return vec![-1, 1];
    }
    // It is the product of (1 - x^(k/d))^mu(d) over the divisors d of k, taken here as a series.
    // Moebius's mu(d) is 1 or -1 as d is an even or odd number of distinct primes, and otherwise 0.
    let mut series = vec![0; totient(k) + 1];
    series[0] = 1;
    for d in (1..=k).filter(|&d| k.is_multiple_of(d)) {
        let primes = prime_powers(d as u128);
        if primes.iter().any(|&(_, exponent)| exponent > 1) {
            continue;
        }
        let lag = k / d;
        if primes.len().is_multiple_of(2) {
            for i in (lag..series.len()).rev() {
                series[i] -= series[i - lag];
            }
        } else {
            for i in lag..series.len() {
                series[i] += series[i - lag];
            }
        }
    }
    series
}

//! A multiple of the period, from the degrees of the characteristic polynomial's factors modulo p.
//!
//! A root of an irreducible factor of degree k lies in GF(p^k), so its order divides p^k - 1.

use super::factored::{PrimePowers, lcm_with, product_of};
use super::shifts::{power, x};
use crate::extras::algebra::cyclotomic::{cyclotomic, totient};
use crate::extras::algebra::division::{divide_out, polynomial_gcd};
use crate::extras::factoring::elliptic::prime_factors;
use crate::modint::{ModInt64, is_prime};
use crate::{PolyModulus, Recurrence};
use std::collections::BTreeSet;

/// The most coefficient operations that go into finding the degrees.
const WORK: usize = 5_000_000;
/// Where p^k - 1 cannot be factored, the orders of roots may still have prime powers up to here.
const SMALL_ORDERS: u128 = 256;

/// A multiple of the period modulo p^e, which is the current modulus, if factoring is within reach.
/// Otherwise the result may lack some primes, so the caller must test it.
pub(super) fn likely_multiple(recurrence: &Recurrence<ModInt64>, p: u64, e: u32) -> PrimePowers {
    let order = recurrence.order();
    let residues = Vec::from_iter(recurrence.coefficients().iter().map(|c| c.val()));
    let degrees = ModInt64::under(p.into(), || factor_degrees(&residues, p));

    // The power p^t >= order makes up for repeated roots, and each further p lifts one power of p.
    let repeats = (0..).find(|&t| u128::from(p).pow(t) >= order as u128).expect("powers of a prime grow");
    let mut multiple = PrimePowers::from([(p.into(), repeats + e - 1)]);

    // p^k - 1 is the product of the cyclotomic polynomials j at p, over the divisors j of k.
    let divisors = degrees.found.iter().flat_map(|&k| (1..=k).filter(move |&j| k.is_multiple_of(j)));
    let values = BTreeSet::from_iter(divisors).into_iter().filter_map(|j| cyclotomic_value(j, p));
    lcm_with(&mut multiple, product_of(values.flat_map(prime_factors)));

    if !degrees.is_complete {
        let primes = (2..=SMALL_ORDERS).filter(|&q| is_prime(q));
        lcm_with(&mut multiple, primes.map(|q| (q, SMALL_ORDERS.ilog(q))).collect());
    }
    multiple
}

/// Cyclotomic polynomial k at p, if that is below 2^128.
fn cyclotomic_value(k: usize, p: u64) -> Option<u128> {
    if totient(k) * p.ilog2() as usize > 128 {
        return None;
    }
    cyclotomic(k).iter().rev().try_fold(0u128, |sum, &c| sum.checked_mul(p.into())?.checked_add_signed(c.into()))
}

/// The degrees of a polynomial's irreducible factors.
struct Degrees {
    found: Vec<usize>,
    /// Whether those are all the degrees, and each has a p^k - 1 that can be factored.
    is_complete: bool,
}

/// Distinct-degree factorisation of the characteristic polynomial modulo p, the current modulus.
fn factor_degrees(coefficients: &[u64], p: u64) -> Degrees {
    let coefficients = Vec::from_iter(coefficients.iter().map(|&c| ModInt64::new(c)));
    let ring = PolyModulus::new(&coefficients);
    let mut rest = Vec::from_iter(coefficients.iter().rev().map(|&c| -c));
    rest.push(ModInt64::new(1));

    // The totient of k is above k/5 for the k that matter, so no later cyclotomic value fits 128 bits.
    let highest = (5 * 128 / p.ilog2() as usize).min(WORK / rest.len().pow(2));
    let mut found = vec![];
    let mut frobenius = x().to_vec();
    for k in 1..=highest {
        if rest.len() == 1 {
            break;
        }
        // x^(p^k) - x is the product of the irreducibles whose degree divides k.
        frobenius = power(&ring, &frobenius, p.into());
        let mut difference = frobenius.clone();
        difference.resize(difference.len().max(2), ModInt64::new(0));
        difference[1] -= ModInt64::new(1);
        let mut common = polynomial_gcd(&rest, &difference);
        if common.len() > 1 {
            found.push(k);
        }
        while common.len() > 1 {
            divide_out(&mut rest, &common);
            common = polynomial_gcd(&rest, &common);
        }
    }
    let is_complete = rest.len() == 1 && found.iter().all(|&k| cyclotomic_value(k, p).is_some());
    Degrees { found, is_complete }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[ignore = "wide sweep"]
    fn the_documented_orders_are_in_reach() {
        for (p, highest) in [(2, 128), (998244353, 6), (1000000007, 6), (u64::MAX - 58, 4)] {
            for k in 1..=highest {
                let value = cyclotomic_value(k, p).unwrap();
                assert_eq!(prime_factors(value).iter().product::<u128>(), value, "{p} {k}");
            }
        }
    }
}

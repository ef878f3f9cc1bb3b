//! The linear and quadratic factors of a rational polynomial, from its roots modulo prime powers.

use super::regular::derivative;
use crate::extras::algebra::division::divide_out;
use crate::extras::algebra::polynomial::value_at;
use crate::extras::exact::rational::{Rational, over_common_denominator};
use crate::modint::{ModInt64, Ring, inverse, is_prime};
use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

/// A quadratic has roots modulo half of all primes, so this many seldom miss one.
const PRIMES: usize = 24;

/// Divides the monic linear and quadratic factors out of a monic polynomial, and returns them with
/// their multiplicities. Each is irreducible. Polynomials run constant first.
pub(super) fn take_small_factors(polynomial: &mut Vec<Rational>) -> Vec<(Vec<Rational>, usize)> {
    let mut factors = vec![];
    // Above the degree, a prime divides no derivative by accident.
    let primes = (polynomial.len().max(30) as u64..).filter(|&p| is_prime(p.into()));
    for p in primes.take(PRIMES) {
        if polynomial.len() == 1 {
            break;
        }
        for candidate in candidates(polynomial, p) {
            let multiplicity = divide_out(polynomial, &candidate);
            if multiplicity > 0 {
                factors.push((candidate, multiplicity));
            }
        }
    }
    factors
}

/// With D the common denominator, D^n a(n) has the integer coefficients c_j D^j. Returns D and those.
fn integer_coefficients(coefficients: &[Rational]) -> (IBig, Vec<IBig>) {
    let (common, numerators) = over_common_denominator(coefficients);
    let scaled = numerators.iter().enumerate().map(|(j, c)| c * common.pow(j)).collect();
    (common, scaled)
}

/// The likely factors that the prime p shows, linear ones first.
fn candidates(polynomial: &[Rational], p: u64) -> Vec<Vec<Rational>> {
    // Times `scale`, the roots are those of a monic integer polynomial, whose factors are integer too.
    let lower = Vec::from_iter(polynomial.iter().rev().skip(1).cloned());
    let (scale, lower) = integer_coefficients(&lower);
    // Fujiwara's bound: a root is at most twice the largest j-th root of coefficient j.
    let root_bits = 1 + lower.iter().zip(1..).map(|(c, j)| c.bit_len().div_ceil(j)).max().unwrap_or(0);
    let integers = Vec::from_iter(lower.into_iter().rev().chain([IBig::ONE]));

    // With 20 bits to spare, a false factor seldom looks small.
    let modulus = IBig::from(UBig::from(p).pow((2 * root_bits + 20).div_ceil(p.ilog2() as usize)));
    let small = |x: IBig, bits: usize| {
        let rest = x % &modulus;
        [&rest - &modulus, &rest + &modulus, rest].into_iter().find(|x| x.unsigned_abs().bit_len() <= bits)
    };
    let roots = lifted_roots(&integers, p, &modulus);
    let mut found = vec![];
    for root in &roots {
        if let Some(root) = small(root.clone(), root_bits + 1) {
            found.push(vec![Rational::fraction(-root, scale.clone()), 1.into()]);
        }
    }
    for (i, a) in roots.iter().enumerate() {
        for b in &roots[..i] {
            if let Some(sum) = small(a + b, root_bits + 2)
                && let Some(product) = small(a * b, 2 * root_bits + 1)
            {
                let constant = Rational::fraction(product, &scale * &scale);
                found.push(vec![constant, Rational::fraction(-sum, scale.clone()), 1.into()]);
            }
        }
    }
    found
}

/// Each root modulo p, refined by Newton's method to hold modulo a power of p.
fn lifted_roots(polynomial: &[IBig], p: u64, modulus: &IBig) -> Vec<IBig> {
    let image = |polynomial: &[IBig]| Vec::from_iter(polynomial.iter().map(|c| ModInt64::new(c % p as i64)));
    let value = |polynomial: &[IBig], x: &IBig| polynomial.iter().rfold(IBig::ZERO, |sum, c| (sum * x + c) % modulus);
    let lift = |start: ModInt64| {
        // A root of multiplicity m is a simple root of derivative m - 1.
        let mut function = polynomial.to_vec();
        let mut slope = derivative(&function);
        while value_at(&image(&slope), &start).val() == 0 {
            function = slope;
            slope = derivative(&function);
        }
        // Each round doubles the correct digits of the root, and of the slope's inverse there.
        let mut root = IBig::from(start.val());
        let mut reciprocal = IBig::from(inverse(&value_at(&image(&slope), &start)).val());
        for _ in 0..modulus.bit_len().ilog2() {
            root = (&root - value(&function, &root) * &reciprocal) % modulus;
            reciprocal = &reciprocal * (2 - value(&slope, &root) * &reciprocal) % modulus;
        }
        root
    };
    ModInt64::under(p.into(), || {
        let image = image(polynomial);
        (0..p).map(ModInt64::from).filter(|x| value_at(&image, x).residue() == 0).map(lift).collect()
    })
}

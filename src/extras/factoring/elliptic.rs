//! Prime factors of numbers up to 2^128, by Lenstra's elliptic curve method with a bounded effort.

use super::montgomery::Montgomery;
use crate::modint::{gcd, is_prime, prime_powers};

/// Trial division goes up to here.
const SMALL: u128 = 1 << 12;
/// How many curves to try with which bound. These suit factors of up to 40, 52 and 64 bits.
const EFFORT: [(usize, usize); 3] = [(10, 300), (30, 2000), (200, 8000)];
/// The second stage goes this many times as far as the first, in strides of 2 * 3 * 5 * 7.
const REACH: usize = 40;
const STRIDE: usize = 210;

/// The prime factors of `n > 0`, with repeats. A part that resists every curve is left out.
pub(crate) fn prime_factors(mut n: u128) -> Vec<u128> {
    let mut primes = vec![];
    let mut small = 2;
    while n >> 64 > 0 && small < SMALL {
        if n.is_multiple_of(small) {
            primes.push(small);
            n /= small;
        } else {
            small += 1;
        }
    }
    if n >> 64 == 0 {
        for (prime, exponent) in prime_powers(n) {
            primes.extend(std::iter::repeat_n(u128::from(prime), exponent as usize));
        }
    } else if is_probable_prime(n) {
        primes.push(n);
    } else if let Some(divisor) = proper_divisor(n) {
        primes.extend(prime_factors(divisor));
        primes.extend(prime_factors(n / divisor));
    }
    primes
}

/// Miller and Rabin's test of a large odd number, with the 31 primes below 128 as bases.
fn is_probable_prime(n: u128) -> bool {
    let ring = Montgomery::new(n);
    let minus_one = ring.sub(0, ring.one);
    let twos = (n - 1).trailing_zeros();
    (2..128).filter(|&base| is_prime(base)).all(|base| {
        let start = ring.pow(ring.element(base), (n - 1) >> twos);
        let squares = std::iter::successors(Some(start), |&x| Some(ring.mul(x, x)));
        start == ring.one || squares.take(twos as usize).any(|x| x == minus_one)
    })
}

fn proper_divisor(n: u128) -> Option<u128> {
    if n.isqrt().pow(2) == n {
        return Some(n.isqrt());
    }
    let ring = Montgomery::new(n);
    let mut seeds = 6..;
    for (curves, bound) in EFFORT {
        let is_prime = sieve(REACH * bound + STRIDE);
        for seed in seeds.by_ref().take(curves) {
            let (curve, point) = Curve::suyama(ring, seed);
            let point = curve.first_stage(point, &is_prime[..bound]);
            for multiple in [point.z, curve.second_stage(point, &is_prime)] {
                let divisor = gcd(n, multiple);
                if 1 < divisor && divisor < n {
                    return Some(divisor);
                }
            }
        }
    }
    None
}

/// Whether each number below `limit` is prime.
fn sieve(limit: usize) -> Vec<bool> {
    let mut is_prime = vec![true; limit];
    is_prime[..2].fill(false);
    for p in 2..=limit.isqrt() {
        for multiple in (p * p..limit).step_by(p) {
            is_prime[multiple] = false;
        }
    }
    is_prime
}

/// A point, up to sign, by its coordinate x / z. It is the identity modulo the primes that divide z.
#[derive(Clone, Copy)]
struct Point {
    x: u128,
    z: u128,
}

/// The curve y^2 = x^3 + A x^2 + x, where (A + 2) / 4 is `numerator / denominator`.
struct Curve {
    ring: Montgomery,
    numerator: u128,
    denominator: u128,
}

impl Curve {
    /// A curve whose order is a multiple of 12 modulo every prime, and a point on it.
    fn suyama(ring: Montgomery, seed: u128) -> (Self, Point) {
        let u = seed * seed - 5;
        let v = 4 * seed;
        let numerator = ring.sub(0, ring.element((u - v).pow(3) * (3 * u + v)));
        let denominator = ring.element(16 * u.pow(3) * v);
        (Self { ring, numerator, denominator }, Point { x: ring.element(u.pow(3)), z: ring.element(v.pow(3)) })
    }

    fn double(&self, p: Point) -> Point {
        let ring = self.ring;
        let sum = ring.square(ring.add(p.x, p.z));
        let difference = ring.square(ring.sub(p.x, p.z));
        let four_xz = ring.sub(sum, difference);
        let scaled = ring.mul(difference, self.denominator);
        Point { x: ring.mul(sum, scaled), z: ring.mul(four_xz, ring.add(scaled, ring.mul(self.numerator, four_xz))) }
    }

    /// p + q, which takes knowing p - q.
    fn add(&self, p: Point, q: Point, difference: Point) -> Point {
        let ring = self.ring;
        let left = ring.mul(ring.sub(p.x, p.z), ring.add(q.x, q.z));
        let right = ring.mul(ring.add(p.x, p.z), ring.sub(q.x, q.z));
        Point {
            x: ring.mul(difference.z, ring.square(ring.add(left, right))),
            z: ring.mul(difference.x, ring.square(ring.sub(left, right))),
        }
    }

    /// k p for k > 0, by Montgomery's ladder: `high` is always `low` + p.
    fn multiple(&self, p: Point, k: usize) -> Point {
        let mut low = p;
        let mut high = self.double(p);
        for bit in (0..k.ilog2()).rev() {
            let sum = self.add(high, low, p);
            (low, high) = if k >> bit & 1 == 1 { (sum, self.double(high)) } else { (self.double(low), sum) };
        }
        low
    }

    /// Multiplies by every prime power within the table, which takes those out of the point's order.
    fn first_stage(&self, point: Point, is_prime: &[bool]) -> Point {
        let primes = (0..is_prime.len()).filter(|&p| is_prime[p]);
        primes.fold(point, |point, p| self.multiple(point, p.pow(is_prime.len().ilog(p))))
    }

    /// A multiple of each factor modulo which the point's order is one prime of the table.
    fn second_stage(&self, point: Point, is_prime: &[bool]) -> u128 {
        // If the order is c + j or c - j, then the multiples c and j have the same x / z.
        let ring = self.ring;
        let offsets = (1..STRIDE / 2).filter(|&j| gcd(j as u128, STRIDE as u128) == 1);
        let near = Vec::from_iter(offsets.map(|j| (j, self.multiple(point, j))));
        let stride = self.multiple(point, STRIDE);
        let mut far = stride;
        let mut next = self.double(stride);
        let mut product = ring.one;
        for center in (STRIDE..is_prime.len() - STRIDE).step_by(STRIDE) {
            for (_, near) in near.iter().filter(|(j, _)| is_prime[center - j] || is_prime[center + j]) {
                product = ring.mul(product, ring.sub(ring.mul(far.x, near.z), ring.mul(near.x, far.z)));
            }
            (far, next) = (next, self.add(next, stride, far));
        }
        product
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(primes: &[u128]) {
        let mut found = prime_factors(primes.iter().product());
        found.sort_unstable();
        assert_eq!(found, primes);
    }

    #[test]
    fn products_of_known_primes() {
        check(&[]);
        check(&[2; 127]);
        check(&[4099; 10]);
        check(&[(1 << 127) - 1]);
        check(&[u128::MAX - 158]);
        check(&[(1 << 61) - 1; 2]);
        check(&[1000000007; 3]);
        check(&[998244353, (1 << 89) - 1]);
        check(&[3, 5, 17, 257, 641, 65537, 274177, 6700417, 67280421310721]);
        // The least composite that passes with the first 13 primes as bases.
        check(&[1287836182261, 2575672364521]);
    }

    #[test]
    #[ignore = "wide sweep"]
    fn products_of_two_primes_of_64_bits() {
        let primes = Vec::from_iter((0..1 << 64).rev().filter(|&n| is_prime(n)).take(21));
        for pair in primes.windows(2) {
            check(&[pair[1], pair[0]]);
        }
    }
}

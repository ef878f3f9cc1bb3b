//! The prime factors of a modulus, by trial division and then Pollard's rho method.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::is_prime;

/// The primes of `n <= 2^64` in increasing order, with their exponents. Zero has none.
pub(crate) fn prime_powers(n: u128) -> Vec<(u64, u32)> {
    let mut primes = vec![];
    let mut pending = if n > 1 { vec![n] } else { vec![] };
    while let Some(n) = pending.pop() {
        match (2..64).find(|&small| small < n && n % small == 0) {
            Some(small) => {
                primes.push(small as u64);
                pending.push(n / small);
            }
            None if is_prime(n) => primes.push(n as u64),
            None => {
                let divisor = proper_divisor(n);
                pending.extend([divisor, n / divisor]);
            }
        }
    }
    primes.sort_unstable();
    let exponent = |p: u64| primes.iter().filter(|&&q| q == p).count() as u32;
    let mut powers: Vec<(u64, u32)> = primes.iter().map(|&p| (p, exponent(p))).collect();
    powers.dedup();
    powers
}

pub(crate) fn gcd(a: u128, b: u128) -> u128 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// The walk x -> x^2 + c cycles modulo a prime factor of `n` long before it does modulo `n`.
fn proper_divisor(n: u128) -> u128 {
    // One gcd serves a batch of steps. A small `n` would cycle within the batch.
    let batch = if n < 1 << 32 { 1 } else { 32 };
    let attempt = |c: u128| {
        let step = |x: u128| (x * x + c) % n;
        let mut slow = 2;
        let mut fast = 2;
        let mut product = 1;
        while gcd(n, product) == 1 {
            for _ in 0..batch {
                slow = step(slow);
                fast = step(step(fast));
                // A zero product would lose the factors that this batch has met.
                match product * slow.abs_diff(fast) % n {
                    0 => return gcd(n, product),
                    next => product = next,
                }
            }
        }
        gcd(n, product)
    };
    (1..).map(attempt).find(|&divisor| divisor > 1).expect("some walk splits a composite")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn by_trial_division(mut n: u64) -> Vec<(u64, u32)> {
        let mut powers = vec![];
        for p in 2.. {
            if n <= 1 {
                break;
            }
            let p = if p * p > n { n } else { p };
            let exponent = (0..).find(|&e| !n.is_multiple_of(p.pow(e + 1))).unwrap();
            if exponent > 0 {
                powers.push((p, exponent));
                n /= p.pow(exponent);
            }
        }
        powers
    }

    #[test]
    fn small_numbers_match_trial_division() {
        for n in (0..crate::oracle::quick_or(5000, 30_000)).chain((1 << 31) - 300..(1 << 31) + 300) {
            let wanted = by_trial_division(n);
            assert_eq!(prime_powers(n.into()), wanted);
            assert_eq!(is_prime(n.into()), wanted == [(n, 1)], "{n}");
        }
    }

    #[test]
    fn hard_numbers() {
        for powers in [
            &[(2, 64)][..],
            &[(67, 10)],
            &[(4294967291, 2)],
            &[(2097143, 3)],
            &[(4294967279, 1), (4294967291, 1)],
            &[(u64::MAX - 58, 1)],
            // The least composites that pass with the bases 2, 7 and 61, and with those up to 31.
            &[(48781, 1), (97561, 1)],
            &[(149491, 1), (747451, 1), (34233211, 1)],
        ] {
            assert_eq!(prime_powers(powers.iter().map(|&(p, e)| u128::from(p).pow(e)).product()), powers);
        }
    }
}

// Guesses a recurrence of order d from 2d+ terms under any modulus up to 2^31, prime or not.
// Guessing takes O(d^2) for each prime factor, and term k takes O(d^2 log k).
//   use reeds_sloane::*;
//   ModInt::set_modulus(1000);
//   let terms = [0, 1, 1, 2, 3, 5].map(ModInt::new);
//   let c = berlekamp_massey(&terms);
//   assert_eq!(nth_term_decimal(&terms, &c, "100000000000000000000").val(), 875);
//   let (sums, c) = prefix_sums(&terms, &c);
//   assert_eq!(nth_term(&sums, &c, 10).val(), 143);
//   assert_eq!(guess_nth_mod(&[1, 2, 4, 8], 10, 1000), 24);
#[allow(unused)]
mod reeds_sloane {
// part modint

// paste numbers/lazy.rs

// paste numbers/linear.rs: scaled

// The primes of n with their exponents, by trial division.
fn prime_powers(mut n: u32) -> Vec<(u64, u32)> {
    let (mut powers, mut p) = (vec![], 2);
    while n > 1 {
        p = if p * p > n { n } else { p };
        let mut e = 0;
        while n % p == 0 {
            (n, e) = (n / p, e + 1);
        }
        powers.extend((e > 0).then_some((p as u64, e)));
        p += 1 + p % 2;
    }
    powers
}

// paste recurrences/guess/reeds_sloane.rs

pub use reeds_sloane as berlekamp_massey;

// paste polynomials/naive.rs: mulmod_naive

// paste recurrences/evaluate/power.rs: power_of_x first_terms nth_term_naive=nth_term decimal_power

// paste numbers/mod.rs: is_digits

// Term k, for an index of any length.
pub fn nth_term_decimal<T: Ring>(terms: &[T], coefficients: &[T], k: &str) -> T {
    let multiply = |a: &mut Vec<T>, b: &[T]| *a = mulmod_naive(a, b, coefficients);
    let power = decimal_power(vec![T::from(1)], &[zero(), T::from(1)], k, multiply);
    dot(&power, first_terms(terms, coefficients.len()))
}

// paste recurrences/build.rs: with_root_one prefix_sums accumulate

// part guess_nth
}

//! Lagrange's formula on the points 0, 1, ..., d, in O(d) time and O(1) memory.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use crate::Error;
use crate::modint::{Ring, zero};

/// f(k) for the polynomial f of degree at most d whose values f(0) to f(d) are given.
///
/// Takes O(d) time.
///
/// # Errors
/// [`Error::SmallModulus`] if the modulus has a prime factor up to d.
pub fn polynomial_term<T: Ring>(values: &[T], k: u64) -> Result<T, Error> {
    value_at(values, T::from(k))
}

/// f(0) + ... + f(n-1) for the polynomial f whose values f(0) to f(d) are given.
///
/// Takes O(d) time. The sums have degree d + 1.
///
/// # Errors
/// [`Error::SmallModulus`] if the modulus has a prime factor up to d + 1.
pub fn polynomial_sum<T: Ring>(values: &[T], n: u64) -> Result<T, Error> {
    sum_below(values, T::from(n))
}

/// The sum of r^i f(i) over 0 <= i < n, where f(0) to f(d) are given and 0^0 is 1.
///
/// Takes O(d + log n) time.
///
/// # Errors
/// [`Error::SmallModulus`] if the modulus has a prime factor up to d, or up to d + 1 when r is 1.
///
/// # Panics
/// If the modulus is composite, and shares a factor with a 1 - r that is not zero.
pub fn exponential_sum<T: Ring>(values: &[T], r: T, n: u64) -> Result<T, Error> {
    if r == T::from(1) || values.is_empty() {
        return polynomial_sum(values, n);
    }
    // The sum of n terms is limit + r^n g(n), for a polynomial g of the same degree as f.
    let degree = values.len() - 1;
    let limit = exponential_series(values, r.clone())?;
    let mut sums = exponential_prefix_sums(values, r.clone());
    if n <= degree as u64 {
        return Ok(sums.nth(n as usize).expect("there is a sum for each prefix"));
    }
    let scaled_g = extrapolate(sums.map(|sum| sum - limit.clone()), degree, r.clone(), T::from(n))?;
    Ok(limit + r.pow(n - degree as u64) * scaled_g)
}

/// i^exponent for 0 <= i < count, where 0^0 is 1. Takes one power for each prime below `count`.
pub fn power_table<T: Ring>(count: usize, exponent: u64) -> Vec<T> {
    let mut powers = vec![T::from(1); count];
    if count > 0 {
        powers[0] = zero::<T>().pow(exponent);
    }
    // A linear sieve, which reaches each composite once, from its least prime factor.
    let mut is_composite = vec![false; count];
    let mut primes = vec![];
    for i in 2..count {
        if !is_composite[i] {
            primes.push(i);
            powers[i] = T::from(i as u64).pow(exponent);
        }
        for &p in primes.iter().take_while(|&&p| p * i < count) {
            is_composite[p * i] = true;
            powers[p * i] = powers[p].clone() * powers[i].clone();
            if i % p == 0 {
                break;
            }
        }
    }
    powers
}

/// `polynomial_term` at any value of the ring.
pub(crate) fn value_at<T: Ring>(values: &[T], k: T) -> Result<T, Error> {
    if values.is_empty() {
        return Ok(zero());
    }
    extrapolate(values.iter().cloned(), values.len() - 1, T::from(1), k)
}

/// `polynomial_sum` at any value of the ring.
pub(crate) fn sum_below<T: Ring>(values: &[T], n: T) -> Result<T, Error> {
    extrapolate(exponential_prefix_sums(values, T::from(1)), values.len(), T::from(1), n)
}

/// The sums of r^i f(i) over every prefix, from the empty one to the whole.
fn exponential_prefix_sums<T: Ring>(values: &[T], r: T) -> impl Iterator<Item = T> + '_ {
    let mut sum = zero::<T>();
    let mut power = T::from(1);
    let nonempty = values.iter().map(move |value| {
        sum += power.clone() * value.clone();
        power = power.clone() * r.clone();
        sum.clone()
    });
    std::iter::once(zero()).chain(nonempty)
}

/// r^d g(k), from the terms r^i g(i) for 0 <= i <= d, where g has degree at most d.
fn extrapolate<T: Ring>(terms: impl Iterator<Item = T>, degree: usize, r: T, k: T) -> Result<T, Error> {
    // Lagrange gives g(i) the weight (-1)^(d-i) / (i! (d-i)!) times every k - j with j != i. That is
    //     (product of (k - j)(d - j) over j < i) * (product of -j (k - j) over j > i) / d!^2.
    // `before` holds the first product, and Horner's rule brings in the second, with r^(d-i).
    // Nothing is divided by k - j, so k may equal j, or differ from it by the modulus.
    let d = T::from(degree as u64);
    let mut sum = zero::<T>();
    let mut before = T::from(1);
    let mut factorial = T::from(1);
    for (i, term) in terms.take(degree + 1).enumerate() {
        let j = T::from(i as u64);
        let distance = k.clone() - j.clone();
        sum = term * before.clone() - sum * (r.clone() * j.clone() * distance.clone());
        before = before * (distance * (d.clone() - j.clone()));
        if i > 0 {
            factorial = factorial * j;
        }
    }
    let scale = factorial.inverse().ok_or(Error::SmallModulus { degree })?;
    Ok(sum * scale.clone() * scale)
}

/// The sum of r^i f(i) over all i >= 0, as a rational function of r.
fn exponential_series<T: Ring>(values: &[T], r: T) -> Result<T, Error> {
    // The prefix sums S(n) are limit + r^n g(n). With E the shift of n, (E - r)^(d+1) removes r^n g(n):
    //     (1 - r)^(d+1) limit = S(d+1) - r * (sum of C(d+1, i) (-r)^(d-i) S(i) over i <= d).
    // C(d+1, i) is (d+1) d ... (d+2-i), which `falling` holds, times (i+1) ... d / d!.
    let degree = values.len() - 1;
    let mut sums = exponential_prefix_sums(values, r.clone());
    let mut total = zero::<T>();
    let mut falling = T::from(1);
    let mut factorial = T::from(1);
    for (i, sum) in sums.by_ref().take(degree + 1).enumerate() {
        let j = T::from(i as u64);
        total = sum * falling.clone() - total * (r.clone() * j.clone());
        falling = falling * T::from((degree + 1 - i) as u64);
        if i > 0 {
            factorial = factorial * j;
        }
    }
    let whole = sums.next().expect("there is a sum for each prefix");
    let scale = factorial.inverse().ok_or(Error::SmallModulus { degree })?;
    let ratio =
        (T::from(1) - r.clone()).inverse().expect("1 - r must be zero, or share no factor with a composite modulus");
    Ok((whole - r * total * scale) * ratio.pow(degree as u64 + 1))
}

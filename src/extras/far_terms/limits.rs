//! What a piece of work would cost, and whether that is too much.
//!
//! Costs are estimates in nanoseconds, fitted to one core of a server. They are never read from a
//! clock, so the same input is taken or refused on every machine. The size of an exact term shows
//! only as it grows, so `exact::cost` meters that work on the way.

use crate::extras::exact::Rational;
use crate::extras::exact::cost::{gcd, modular_product, product};
use crate::extras::p_recursive::reach::SAMPLED;
use crate::extras::rule::Term;
use crate::kth_term::HIGHEST;
use crate::modint::{Ring, fits_word, is_exact, is_field};
use crate::mulmod::ntt::transform::has_roots;
use dashu_int::ops::BitTest;

/// The most time for a jump to a far term.
const JUMP_NANOSECONDS: f64 = 7e9;
/// The most time for work that goes term by term, for interpolation, and for a polynomial jump up to modulus 2^31.
const PATIENT_NANOSECONDS: f64 = 60e9;
/// A step of a trace below this cost says little about the later ones.
const QUICK_STEP_NANOSECONDS: f64 = 2e7;
/// The most memory for the samples of a polynomial recurrence.
const BYTES: f64 = 900e6;

/// Up to this order, a 64-bit index is in reach under every modulus.
const WIDE_ORDER: usize = 1 << 20;
/// Up to this order, an index past 2^64 takes powers of x. Above it, each bit halves the index.
const POWERED_ORDER: usize = 64;
/// Always in reach: the order times the digits of the index up to modulus 2^31, and the square of
/// the order times those digits under any modulus.
const ORDER_TIMES_DIGITS: f64 = 1e8;
const SQUARED_ORDER_TIMES_DIGITS: f64 = 5e8;

/// Why some work is refused.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Excess {
    /// The order must be at most this.
    Order(usize),
    /// The estimated time.
    Seconds(f64),
    /// The estimated memory.
    Bytes(f64),
}

fn within_time(nanoseconds: f64, limit: f64) -> Result<(), Excess> {
    if nanoseconds <= limit { Ok(()) } else { Err(Excess::Seconds(nanoseconds / 1e9)) }
}

/// One step of Bostan-Mori, for each coefficient. It goes with the number of primes in a transform.
fn halving_cost<T: Ring>(order: usize) -> f64 {
    match (has_roots(T::modulus(), (2 * order).next_power_of_two()), fits_word::<T>()) {
        (true, _) => 8.0,
        (false, true) => 32.0,
        (false, false) => 90.0,
    }
}

/// A product and a sum under a modulus past 2^64.
fn big_product<T: Term>() -> f64 {
    modular_product(T::whole_modulus().bit_len() as f64)
}

/// Checks the way to `count` residues of a constant recurrence, from an index of this many bits.
pub(crate) fn check_constant<T: Term>(order: usize, index_bits: usize, count: usize) -> Result<(), Excess> {
    if is_exact::<T>() {
        return Ok(());
    }
    if order > HIGHEST {
        return Err(Excess::Order(HIGHEST));
    }
    let size = order as f64;
    if T::HAS_BIG_MODULUS {
        // A decimal index takes five products of remainders for each digit, and a binary one takes one for each bit.
        let remainders = index_bits as f64 * if index_bits > 64 { 1.5 } else { 1.0 };
        let products = size * size * (2.0 * remainders + 3.0) + count as f64 * (size + 2.0);
        return within_time(products * big_product::<T>(), PATIENT_NANOSECONDS);
    }
    let digits = (index_bits * 3 / 10 + 1) as f64;
    let is_in_reach = order <= WIDE_ORDER && index_bits <= 64
        || fits_word::<T>() && size * digits <= ORDER_TIMES_DIGITS
        || size * size * digits <= SQUARED_ORDER_TIMES_DIGITS;
    if is_in_reach {
        return Ok(());
    }
    if order <= POWERED_ORDER {
        let digit_cost = if fits_word::<T>() { size * (100.0 + size) } else { size * (300.0 + 20.0 * size) };
        return within_time(digits * digit_cost, JUMP_NANOSECONDS);
    }
    // Several terms need the halvings undone again, and some of them done twice to save memory.
    let passes = if count > 1 { 3.0 } else { 1.0 };
    let to_binary = (digits / 19.0).powi(2) / 2.0;
    within_time(to_binary + passes * index_bits as f64 * size * halving_cost::<T>(order), JUMP_NANOSECONDS)
}

/// How a recurrence with polynomial coefficients gets to a far residue.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Method {
    Stepping,
    SquareRoot,
}

/// One term from those before it: an addition for each entry, and two products for each lag.
fn step_cost<T: Term>(polynomials: &[Vec<T>]) -> f64 {
    if T::HAS_BIG_MODULUS {
        let bits = T::whole_modulus().bit_len() as f64;
        let products: usize = polynomials.iter().map(|p| p.len() * p.len() + 3).sum();
        return products as f64 * big_product::<T>() + gcd(bits, bits);
    }
    let lag_cost = if fits_word::<T>() { 7.0 } else { 10.0 };
    polynomials.iter().map(|p| 1.5 * p.len() as f64 + lag_cost).sum()
}

/// The time and the bytes in which the square-root method takes `states` vectors through some steps.
fn square_root_cost<T: Ring>(order: f64, degree: f64, steps: f64, states: f64) -> (f64, f64) {
    // The stride doubles until the strides are few beside the samples of one matrix entry.
    let mut stride = 1.0;
    while steps / stride > 8.0 * (degree * stride + 1.0) {
        stride *= 2.0;
    }
    let samples = degree * stride + 1.0;
    let strides = steps / stride;
    // Factorials and transforms weigh as much as several more entries.
    let entries = order * order;
    let sample_cost = if halving_cost::<T>(strides as usize) <= 8.0 { 18.0 } else { 55.0 };
    let extending = (entries + 5.0) * (4.0 * samples + strides) * sample_cost;
    let multiplying = 2.0 * entries * (2.0 * samples * order + (strides + stride) * states);
    (extending + multiplying, 8.0 * (entries + 20.0) * strides.max(4.0 * samples))
}

/// The quicker way through `steps` residues that are not wanted, to `count` that are.
pub(crate) fn polynomial_method<T: Term>(polynomials: &[Vec<T>], steps: u64, count: usize) -> Result<Method, Excess> {
    within_time(count as f64 * step_cost(polynomials), PATIENT_NANOSECONDS)?;
    let stepping = steps as f64 * step_cost(polynomials);
    let order = (polynomials.len() - 1) as f64;
    let degree = polynomials.iter().fold(2, |len, p| len.max(p.len())) as f64 - 1.0;
    let period = T::modulus() as f64;
    if T::HAS_BIG_MODULUS || !is_field::<T>() || period.min(steps as f64) * degree > SAMPLED as f64 {
        return within_time(stepping, JUMP_NANOSECONDS).map(|()| Method::Stepping);
    }

    let rest = (u128::from(steps) % T::modulus()) as f64;
    let (mut time, mut bytes) = square_root_cost::<T>(order, degree, rest, 1.0);
    if u128::from(steps) >= T::modulus() {
        // Whole periods are a power of one matrix, whose columns all go through a period.
        let (period_time, period_bytes) = square_root_cost::<T>(order, degree, period, order);
        time += period_time + 2.0 * order.powi(3) * (steps as f64 / period).log2();
        bytes = period_bytes;
    }
    if stepping <= time || bytes > BYTES && stepping <= JUMP_NANOSECONDS {
        return within_time(stepping, PATIENT_NANOSECONDS).map(|()| Method::Stepping);
    }
    if bytes > BYTES {
        return Err(Excess::Bytes(bytes));
    }
    let is_patient = fits_word::<T>() || stepping <= PATIENT_NANOSECONDS;
    within_time(time, if is_patient { PATIENT_NANOSECONDS } else { JUMP_NANOSECONDS }).map(|()| Method::SquareRoot)
}

/// Whether Lagrange's formula is in reach for `count` exact values of a polynomial, at an index of this many bits.
pub(crate) fn can_interpolate(values: &[Rational], index_bits: usize, count: usize) -> bool {
    // Each value adds to one long sum, which is divided by the square of a factorial at the end.
    let degree = values.len() as f64;
    let value_bits = values.iter().map(Rational::bits).max().unwrap_or(0) as f64;
    let denominators: f64 = values.iter().filter(|x| !x.is_integer()).map(|x| x.denominator().bit_len() as f64).sum();
    let divisor_bits = 2.0 * degree * degree.log2() + denominators;
    let sum_bits = degree * index_bits as f64 + value_bits + divisor_bits;
    let step = product(sum_bits / 2.0, value_bits) + 3.0 * product(sum_bits / 2.0, index_bits as f64 + denominators);
    count as f64 * (degree * step + gcd(sum_bits, divisor_bits)) <= PATIENT_NANOSECONDS
}

/// Checks the rest of Berlekamp-Massey on fractions, which has come to these coefficients after
/// `done` of the `total` terms that shape them.
pub(crate) fn check_trace(coefficients: &[Rational], done: usize, total: usize) -> Result<(), Excess> {
    let step: f64 = coefficients.iter().map(|c| c.bits() as f64 / 2.0).map(|bits| 5.0 * gcd(bits, bits)).sum();
    if step < QUICK_STEP_NANOSECONDS {
        return Ok(());
    }
    // The order and the digits both grow with the terms, so a step costs at least the cube of their number.
    let growth = total as f64 / done as f64;
    within_time(step * done as f64 * (growth.powi(4) - 1.0) / 4.0, PATIENT_NANOSECONDS)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ModInt64;

    #[test]
    fn order_one_million_is_in_reach_under_every_modulus() {
        for modulus in [2, 998244353, 1000000007, (1 << 61) - 1, 1 << 64] {
            ModInt64::under(modulus, || {
                assert_eq!(check_constant::<ModInt64>(1_000_001, 60, 1_000_000), Ok(()));
                assert_eq!(check_constant::<ModInt64>((1 << 22) + 1, 60, 1), Err(Excess::Order(1 << 22)));
                assert!(matches!(check_constant::<ModInt64>(1_000_000, 10_000, 1), Err(Excess::Seconds(_))));
            });
        }
    }

    #[test]
    fn high_orders_step_and_low_orders_jump() {
        ModInt64::under(998244353, || {
            let method = |order: usize, steps| polynomial_method(&vec![vec![ModInt64::new(1); 2]; order + 1], steps, 1);
            assert_eq!(method(2, u64::MAX), Ok(Method::SquareRoot));
            assert_eq!(method(200, 100_000), Ok(Method::Stepping));
            assert!(matches!(method(60, u64::MAX), Err(Excess::Bytes(_))));
        });
    }
}

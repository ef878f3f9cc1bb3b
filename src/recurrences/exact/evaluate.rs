//! Exact terms, within limits on their size.

use super::guess::guess;
use super::lift::{images, under_random_prime};
use crate::numbers::linear::dot;
use crate::numbers::rational::{Rational, over_common_denominator};
use crate::polynomials::horner::value_at;
use crate::{Error, PolynomialRecurrence, Recurrence, berlekamp_massey, consecutive_terms};
use dashu_int::ops::BitTest;
use dashu_int::{IBig, UBig};
use std::fmt::Display;

/// The bits of 10^6 digits, for one number, and of 10^8 digits, for all that one call returns.
const TERM_BITS: usize = 3_321_929;
const TOTAL_BITS: usize = 100 * TERM_BITS;
const INDEX_DIGITS: usize = 1000;

/// Collects terms while their sizes stay within the limits.
fn within_limits(terms: impl Iterator<Item = Rational>) -> Result<Vec<Rational>, Error> {
    let mut total = 0;
    let check = |term: Rational| {
        total += term.bits();
        if term.bits() > 2 * TERM_BITS || total > 4 * TOTAL_BITS { Err(Error::TooLarge) } else { Ok(term) }
    };
    terms.map(check).collect()
}

/// The shortest recurrence of the same sequence, which grows no faster than the sequence does.
fn minimal(recurrence: &Recurrence<Rational>) -> Result<Recurrence<Rational>, Error> {
    let count = 2 * recurrence.order() + 2;
    let order_modulo_prime = under_random_prime(30, || {
        let (first, coefficients) = (images(recurrence.first_terms())?, images(recurrence.coefficients())?);
        Some(berlekamp_massey(&consecutive_terms(&first, &coefficients, 0, count)).len())
    });
    if order_modulo_prime == Some(recurrence.order()) {
        return Ok(recurrence.clone());
    }
    Ok(guess(&within_limits(recurrence.iter().take(count))?)?.recurrence)
}

/// With D the common denominator, D^n a(n) has the integer coefficients c_j D^j. Returns D and those.
pub(super) fn integer_coefficients(coefficients: &[Rational]) -> (IBig, Vec<IBig>) {
    let (common, numerators) = over_common_denominator(coefficients);
    let scaled = numerators.iter().enumerate().map(|(j, c)| c * common.pow(j)).collect();
    (common, scaled)
}

/// The remainder of x^k. It gives up as soon as it can tell that an entry will pass `limit` bits.
fn power_of_x(coefficients: &[IBig], k: &UBig, limit: usize) -> Result<Vec<IBig>, Error> {
    let nonzero = |values: &[IBig]| Vec::from_iter((0..values.len()).filter(|&i| !values[i].is_zero()));
    let (order, lags, mut power) = (coefficients.len(), nonzero(coefficients), vec![IBig::ONE]);
    for bit in (0..k.bit_len()).rev() {
        let (used, odd) = (nonzero(&power), usize::from(k.bit(bit)));
        let mut next = vec![IBig::ZERO; order.max(2 * power.len())];
        for (at, &i) in used.iter().enumerate() {
            let twice = &power[i] * 2;
            next[2 * i + odd] += power[i].sqr();
            used[..at].iter().for_each(|&j| next[i + j + odd] += &twice * &power[j]);
        }
        while next.len() > order {
            let (top, len) = (next.pop().unwrap_or_default(), next.len());
            lags.iter().take_while(|_| !top.is_zero()).for_each(|&j| next[len - 1 - j] += &top * &coefficients[j]);
        }
        power = next;
        // Roots within the unit circle account for `polynomial` bits at most. The rest will double
        // with each bit of k that is left.
        let bits = power.iter().map(BitTest::bit_len).max().unwrap_or(0);
        let polynomial = order * (k.bit_len() - bit + 2);
        if bits > limit || bits.saturating_sub(polynomial) > limit.checked_shr(bit as u32).unwrap_or(0) {
            return Err(Error::TooLarge);
        }
    }
    Ok(power)
}

/// The same recurrence from term `k` on, where `count` terms of that size must fit the limits.
fn shifted(recurrence: &Recurrence<Rational>, k: &UBig, count: usize) -> Result<Recurrence<Rational>, Error> {
    let order = recurrence.order();
    let limit = TERM_BITS.min(1000 * TERM_BITS / order.max(1).pow(2)).min((2 * TOTAL_BITS / count).max(128));
    let (common, coefficients) = integer_coefficients(recurrence.coefficients());
    let exponent = if common.is_one() { 0 } else { usize::try_from(k).unwrap_or(usize::MAX) };
    if exponent as f64 * common.to_f64().value().log2().min(common.bit_len() as f64) > limit as f64 || order > 10_000 {
        return Err(Error::TooLarge);
    }
    let power = power_of_x(&coefficients, k, limit)?;
    let weights: Vec<Rational> =
        power.into_iter().enumerate().map(|(i, r)| Rational::from(r * common.pow(i))).collect();
    let (terms, scale) =
        (within_limits(recurrence.iter().take(2 * order))?, Rational::fraction(1, common.pow(exponent)));
    let first: Vec<Rational> = (0..order).map(|i| dot(&weights, &terms[i..]) * scale.clone()).collect();
    Ok(Recurrence::of(&first, recurrence.coefficients().to_vec()))
}

/// a(k) to a(k + count - 1), for `k` of any integer type or a string of up to 1000 digits.
///
/// A sequence that grows slowly is in reach at any index. [`Error::TooLarge`] comes quickly for
/// terms past 10^6 digits (past 10^9 / d^2 at order d), or about 10^8 digits in all.
pub fn range(recurrence: &Recurrence<Rational>, k: impl Display, count: usize) -> Result<Vec<Rational>, Error> {
    let k = k.to_string();
    let k: UBig = if k.len() > INDEX_DIGITS { Err(Error::TooLarge) } else { k.parse().map_err(|_| Error::BadNumber) }?;
    let end = &k + count;
    if let Ok(end) = usize::try_from(&end)
        && end <= recurrence.order() + 64
    {
        return Ok(within_limits(recurrence.iter().take(end))?.split_off(end - count));
    }
    let recurrence = minimal(recurrence)?;
    if count > 1 {
        shifted(&recurrence, &end, count)?;
    }
    within_limits(shifted(&recurrence, &k, 1)?.iter().take(count))
}

/// The steps that make the terms `indices`, as one matrix row by row, and their denominator.
fn steps(polynomials: &[Vec<Rational>], indices: std::ops::Range<u64>) -> Result<(Vec<IBig>, IBig), Error> {
    let order = polynomials.len() - 1;
    if indices.end - indices.start > 1 {
        let middle = indices.start.midpoint(indices.end);
        let (a, b) = (steps(polynomials, indices.start..middle)?, steps(polynomials, middle..indices.end)?);
        let entry =
            |cell: usize| (0..order).map(|j| &b.0[cell / order * order + j] * &a.0[j * order + cell % order]).sum();
        return Ok(((0..order * order).map(entry).collect(), &a.1 * &b.1));
    }
    let values: Vec<Rational> = polynomials.iter().map(|p| value_at(p, &Rational::from(indices.start))).collect();
    let values = over_common_denominator(&values).1;
    if values[0].is_zero() {
        return Err(Error::Vanishes { index: indices.start });
    }
    let shift = (0..order * (order - 1)).map(|cell| &values[0] * u8::from(cell % (order + 1) == 1));
    Ok((shift.chain(values[1..].iter().rev().map(|x| -x)).collect(), values[0].clone()))
}

/// a(k) to a(k + count - 1) of a polynomial recurrence, by a balanced product of its steps.
///
/// Fails with [`Error::OutOfReach`] where that product would pass 10^6 digits (4 * 10^6 / r^2 at
/// order r), which for factorials is near k = 180,000.
pub fn polynomial_range(
    recurrence: &PolynomialRecurrence<Rational>,
    k: u64,
    count: usize,
) -> Result<Vec<Rational>, Error> {
    let (active, given) = (recurrence.active(), recurrence.terms.len() as u64);
    let (order, end) = (active.len() - 1, k.saturating_add(count as u64));
    let step_bits = active.iter().map(|p| value_at(p, &Rational::from(end)).bits()).max().unwrap_or(0);
    let bits = usize::try_from(end.saturating_sub(given)).unwrap_or(usize::MAX).saturating_mul(step_bits);
    if bits > TERM_BITS.min(4 * TERM_BITS / order.pow(2)) {
        return Err(Error::OutOfReach { index: end - 1 });
    }
    if bits.saturating_mul(count) > 4 * TOTAL_BITS {
        return Err(Error::TooLarge);
    }
    if k <= given {
        return recurrence.range(k, count);
    }
    let (matrix, denominator) = steps(active, given..k)?;
    let (common, last) = over_common_denominator(&recurrence.terms[given as usize - order..]);
    let term = |row: &[IBig]| {
        Rational::fraction(row.iter().zip(&last).map(|(x, y)| x * y).sum::<IBig>(), &denominator * &common)
    };
    let mut terms: Vec<Rational> = matrix.chunks(order).map(term).collect();
    recurrence.extend(&mut terms, k, count)?;
    Ok(terms.split_off(order))
}

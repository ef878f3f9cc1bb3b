//! Arithmetic on plain residues under a modulus up to 2^64, without division.

use super::euclid::inverse_word;
use std::cell::Cell;

thread_local! {
    /// The modulus of this thread's `ModInt64`. Its value is 0 until one is set.
    pub(super) static CURRENT: Cell<WideModulus> =
        const { Cell::new(WideModulus { value: 0, barrett: 0, shift: 0, reciprocal: 0 }) };
}

/// A modulus from 1 to 2^64, with the constants that replace division by it.
#[derive(Clone, Copy)]
pub(crate) struct WideModulus {
    pub(crate) value: u128,
    /// floor((2^64 - 1) / value).
    barrett: u64,
    /// The shift that takes the modulus to a divisor whose bit 63 is its highest.
    shift: u32,
    /// floor((2^128 - 1) / divisor) - 2^64.
    reciprocal: u64,
}

impl WideModulus {
    pub(crate) fn new(value: u128) -> Self {
        let current = CURRENT.get();
        if current.value == value {
            return current;
        }
        let shift = value.leading_zeros().saturating_sub(64);
        let barrett = (u128::from(u64::MAX) / value) as u64;
        Self { value, barrett, shift, reciprocal: (u128::MAX / (value << shift)) as u64 }
    }

    /// Barrett's reduction, whose quotient is short by one at most.
    #[inline]
    pub(crate) fn reduce_short(self, x: u64) -> u64 {
        let quotient = ((u128::from(x) * u128::from(self.barrett)) >> 64) as u64;
        let rest = x - quotient * self.value as u64;
        rest.min(rest.wrapping_sub(self.value as u64))
    }

    /// The residue of any `x` below 2^64 times the modulus, by Moller and Granlund's division.
    #[inline]
    pub(crate) fn reduce(self, x: u128) -> u64 {
        if self.value == 1 << 64 {
            return x as u64;
        }
        let shift = self.shift % 64;
        let divisor = (self.value as u64) << shift;
        let x = x << shift;
        // The high word of the estimate, plus one, is within one of the quotient. Its low word says which way.
        let estimate = ((x >> 64) * u128::from(self.reciprocal)).wrapping_add(x);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let rest = (x as u64).wrapping_sub(quotient.wrapping_mul(divisor));
        let rest = if rest > estimate as u64 { rest.wrapping_add(divisor) } else { rest };
        rest.min(rest.wrapping_sub(divisor)) >> shift
    }

    #[inline]
    pub(crate) fn mul(self, x: u64, y: u64) -> u64 {
        if self.value <= 1 << 32 { self.reduce_short(x * y) } else { self.reduce(u128::from(x) * u128::from(y)) }
    }

    /// The sum of the products, reduced once.
    #[inline]
    pub(crate) fn dot(self, pairs: impl Iterator<Item = (u64, u64)>) -> u64 {
        let mut sum = 0u128;
        let mut carries = 0u64;
        for (x, y) in pairs {
            let (next, carry) = sum.overflowing_add(u128::from(x) * u128::from(y));
            sum = next;
            carries += u64::from(carry);
        }
        let high = self.reduce(u128::from(carries) << 64 | sum >> 64);
        self.reduce(u128::from(high) << 64 | u128::from(sum as u64))
    }

    pub(crate) fn inverse(self, x: u64) -> Option<u64> {
        if let Ok(modulus) = u32::try_from(self.value) {
            return inverse_word(x as u32, modulus).map(u64::from);
        }
        let (_, multiplier) = remainders(x, self.value).find(|&(rest, _)| rest == 1)?;
        Some(multiplier.rem_euclid(self.value as i128) as u64)
    }
}

/// Euclid's remainders of `modulus` and `value`, each with the multiplier that gives it:
/// `remainder = multiplier * value` modulo `modulus`.
pub(crate) fn remainders(value: u64, modulus: u128) -> impl Iterator<Item = (u64, i128)> {
    let mut earlier_rest = modulus;
    let mut earlier_multiplier = 0;
    std::iter::successors(Some((value, 1)), move |&(rest, multiplier)| {
        let quotient = earlier_rest.checked_div(rest.into())?;
        let next_rest = earlier_rest - quotient * u128::from(rest);
        let next_multiplier = earlier_multiplier - quotient as i128 * multiplier;
        earlier_rest = rest.into();
        earlier_multiplier = multiplier;
        Some((next_rest as u64, next_multiplier))
    })
}

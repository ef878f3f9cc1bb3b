//! Moving a sequence by a number of any size, and the least move that changes nothing.

use super::factored::{PrimePowers, with_repeats};
use crate::modint::ModInt64;
use crate::mulmod::multiply;
use crate::{PolyModulus, Recurrence};

/// Shifts of one sequence. The shift by n is the remainder of x^n by the characteristic polynomial.
pub(super) struct Shifts {
    ring: PolyModulus<ModInt64>,
    /// Twice as many terms as the order.
    terms: Vec<ModInt64>,
}

impl Shifts {
    pub(super) fn new(recurrence: &Recurrence<ModInt64>) -> Self {
        Self {
            ring: PolyModulus::new(recurrence.coefficients()),
            terms: leading_terms(recurrence, 2 * recurrence.order()),
        }
    }

    /// The shift repeated as often as the product of the prime powers.
    pub(super) fn raised(&self, shift: &[ModInt64], times: &[(u128, u32)]) -> Vec<ModInt64> {
        with_repeats(times.iter().copied()).fold(shift.to_vec(), |shift, p| power(&self.ring, &shift, p))
    }

    /// a(n) to a(n + d - 1) for the shift by n. Each is the sum of shift[j] a(i + j).
    pub(super) fn state_after(&self, shift: &[ModInt64]) -> Vec<ModInt64> {
        let order = self.terms.len() / 2;
        if order == 0 {
            return vec![];
        }
        let mut reversed = self.ring.mulmod(shift, &[ModInt64::new(1)]);
        reversed.reverse();
        multiply(&reversed, &self.terms, order - 1..2 * order - 1)
    }

    pub(super) fn is_period(&self, shift: &[ModInt64]) -> bool {
        self.terms.starts_with(&self.state_after(shift))
    }

    /// How often the shift must be repeated to be a period, given a multiple of that number.
    pub(super) fn least_period(&self, shift: &[ModInt64], multiple: &[(u128, u32)]) -> PrimePowers {
        if self.is_period(shift) {
            return PrimePowers::new();
        }
        if let &[(p, _)] = multiple {
            let mut rest = self.least_period(&power(&self.ring, shift, p), multiple);
            *rest.entry(p).or_default() += 1;
            return rest;
        }
        // Raising the shift to one half of the primes leaves only the other half to find.
        let (low, high) = multiple.split_at(multiple.len() / 2);
        let mut least = self.least_period(&self.raised(shift, high), low);
        least.extend(self.least_period(&self.raised(shift, low), high));
        least
    }
}

/// The shift by one.
pub(super) fn x() -> [ModInt64; 2] {
    [0, 1].map(ModInt64::new)
}

/// `base` to a positive power.
pub(super) fn power(ring: &PolyModulus<ModInt64>, base: &[ModInt64], exponent: u128) -> Vec<ModInt64> {
    (0..exponent.ilog2()).rev().fold(base.to_vec(), |power, bit| {
        let square = ring.mulmod(&power, &power);
        if exponent >> bit & 1 == 1 { ring.mulmod(&square, base) } else { square }
    })
}

/// The first `count` terms. At a low order, stepping is over before a transform is set up.
pub(super) fn leading_terms(recurrence: &Recurrence<ModInt64>, count: usize) -> Vec<ModInt64> {
    if recurrence.order() <= 16 { recurrence.iter().take(count).collect() } else { recurrence.range(0, count) }
}

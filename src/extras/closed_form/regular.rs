//! What closed forms and growth share.

use crate::Recurrence;
use crate::extras::exact::rational::Rational;
use dashu_int::IBig;

/// The derivative of a polynomial that runs constant first.
pub(super) fn derivative(polynomial: &[IBig]) -> Vec<IBig> {
    polynomial.iter().enumerate().skip(1).map(|(exponent, c)| c * exponent).collect()
}

/// The sequence from the end of its irregular start, unless its order or its numbers are too large.
pub(super) fn regular_part(
    recurrence: &Recurrence<Rational>,
    highest_order: usize,
    most_bits: usize,
) -> Option<Recurrence<Rational>> {
    let order = recurrence.coefficients().iter().rposition(|c| !c.is_zero()).map_or(0, |last| last + 1);
    let coefficients = &recurrence.coefficients()[..order];
    let first = &recurrence.first_terms()[recurrence.order() - order..];
    let bits = |values: &[Rational]| values.iter().map(Rational::bits).sum::<usize>();
    let is_small = order <= highest_order && bits(coefficients) <= most_bits && bits(first) <= 10 * most_bits;
    is_small.then(|| Recurrence::of(first, coefficients.to_vec()))
}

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
    let regular = (recurrence.regular_order() <= highest_order).then(|| recurrence.regular_part())?;
    let bits = |values: &[Rational]| values.iter().map(Rational::bits).sum::<usize>();
    (bits(regular.coefficients()) <= most_bits && bits(regular.first_terms()) <= 10 * most_bits).then_some(regular)
}

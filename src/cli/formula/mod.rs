//! Recurrences, generating functions and closed forms, written for a person.

mod closed;
mod sums;
#[cfg(test)]
mod tests;

pub(super) use closed::{ClosedForm, growth};
pub(super) use sums::number;

use super::domain::Domain;
use crate::extras::algebra::polynomial::translated;
use crate::extras::exact::Rational;
use crate::modint::linear::scaled;
use crate::{PolynomialRecurrence, Recurrence};
use sums::{Style, Summand, grouped, power, powers_of_n, sum};

/// The equation for a(n) with constant coefficients.
pub(super) fn constant<T: Domain>(coefficients: &[T]) -> String {
    let lags = coefficients.iter().zip(1usize..).filter(|(c, _)| **c != T::from(0));
    let summands = lags.map(|(c, lag)| Summand { coefficient: c.small(), name: format!("a(n-{lag})") });
    format!("a(n) = {}", sum(summands, Style::Spaced))
}

/// P0 to Pr in terms of the true index, in small integers, with P0's top coefficient positive.
pub(super) fn integer_polynomials<T: Domain>(recurrence: &PolynomialRecurrence<T>, offset: i64) -> Vec<Vec<Rational>> {
    let polynomials = recurrence.polynomials();
    let by = T::from_exact(&-Rational::from(offset));
    let entries = T::small_multiple(&Vec::from_iter(polynomials.iter().flat_map(|p| translated(p, &by))));
    let is_negative = entries[polynomials[0].len() - 1] < Rational::from(0);
    let mut entries = entries.into_iter().map(|c| if is_negative { -c } else { c });
    polynomials.iter().map(|p| entries.by_ref().take(p.len()).collect()).collect()
}

/// The equation with P0(n) a(n) on the left, and the earlier terms on the right.
pub(super) fn polynomial(polynomials: &[Vec<Rational>]) -> String {
    let multiple = |p: &[Rational], name: &str| grouped(powers_of_n(p), Style::Tight).times(name);
    let moved = |lag: usize| multiple(&scaled(&polynomials[lag], Rational::from(-1)), &format!("a(n-{lag})"));
    let left = sum([multiple(&polynomials[0], "a(n)")], Style::Spaced);
    let right = sum((1..polynomials.len()).map(moved), Style::Spaced);
    format!("{left} = {right}")
}

/// The sum of a(n) x^n.
pub(super) fn generating_function<T: Domain>(recurrence: &Recurrence<T>, offset: i64) -> String {
    let in_x = |p: &[T], lowest: i64| {
        let summand = |(c, e): (&T, i128)| Summand { coefficient: c.small(), name: power("x", e) };
        let text = sum(p.iter().zip(i128::from(lowest)..).map(summand), Style::Spaced);
        if text.contains(' ') { format!("({text})") } else { text }
    };
    let (numerator, denominator) = recurrence.generating_function();
    format!("{} / {}", in_x(&numerator, offset), in_x(&denominator, 0))
}

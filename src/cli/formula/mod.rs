//! Recurrences, generating functions and closed forms, written for a person.

mod closed;
mod sums;
#[cfg(test)]
mod tests;

pub(super) use closed::{ClosedForm, growth};
pub(super) use sums::number;

use crate::cli::Value;
use crate::extras::algebra::polynomial::translated;
use crate::extras::exact::Rational;
use crate::extras::exact::small::{integer_multiple, small_multiple};
use crate::extras::rule::from_integer;
use crate::modint::has_residues;
use crate::mulmod::linear::scaled;
use crate::{PolynomialRecurrence, Recurrence};
use sums::{Style, Summand, grouped, power, powers_of_n, sum};

/// The term this many positions back, where the indices go up by `step`.
fn earlier(lag: usize, step: u64) -> String {
    format!("a(n-{})", lag as u128 * u128::from(step))
}

/// The equation for a(n) with constant coefficients.
pub(super) fn constant<T: Value>(coefficients: &[T], step: u64) -> String {
    let lags = coefficients.iter().zip(1usize..).filter(|(c, _)| **c != T::from(0));
    let summands = lags.map(|(c, lag)| Summand { coefficient: c.to_exact(), name: earlier(lag, step) });
    format!("a(n) = {}", sum(summands, Style::Spaced))
}

/// P0 to Pr in terms of the true index, in small integers, with P0's top coefficient positive.
pub(super) fn integer_polynomials<T: Value>(recurrence: &PolynomialRecurrence<T>, offset: i64) -> Vec<Vec<Rational>> {
    let polynomials = recurrence.polynomials();
    let by = from_integer::<T>(&-Rational::from(offset));
    let entries = Vec::from_iter(polynomials.iter().flat_map(|p| translated(p, &by)));
    let entries = if has_residues::<T>() {
        small_multiple(&entries)
    } else {
        integer_multiple(&Vec::from_iter(entries.iter().map(T::to_exact)))
    };
    let is_negative = entries[polynomials[0].len() - 1] < Rational::from(0);
    let mut entries = entries.into_iter().map(|c| if is_negative { -c } else { c });
    polynomials.iter().map(|p| entries.by_ref().take(p.len()).collect()).collect()
}

/// The equation with P0(n) a(n) on the left, and the earlier terms on the right.
pub(super) fn polynomial(polynomials: &[Vec<Rational>], step: u64) -> String {
    let multiple = |p: &[Rational], name: &str| grouped(powers_of_n(p), Style::Tight).times(name);
    let moved = |lag: usize| multiple(&scaled(&polynomials[lag], Rational::from(-1)), &earlier(lag, step));
    let left = sum([multiple(&polynomials[0], "a(n)")], Style::Spaced);
    let right = sum((1..polynomials.len()).map(moved), Style::Spaced);
    format!("{left} = {right}")
}

/// The sum of a(n) x^n.
pub(super) fn generating_function<T: Value>(recurrence: &Recurrence<T>, offset: i64) -> String {
    let in_x = |p: &[T], lowest: i64| {
        let summand = |(c, e): (&T, i128)| Summand { coefficient: c.to_exact(), name: power("x", e) };
        let text = sum(p.iter().zip(i128::from(lowest)..).map(summand), Style::Spaced);
        if text.contains(' ') { format!("({text})") } else { text }
    };
    let (numerator, denominator) = recurrence.generating_function();
    format!("{} / {}", in_x(&numerator, offset), in_x(&denominator, 0))
}

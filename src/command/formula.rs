//! Recurrences, polynomials and closed forms, written for a person.

use super::domain::Domain;
use crate::exact::{self, Rational};
use crate::numbers::linear::scaled;
use crate::polynomials::translated;
use crate::{PolynomialRecurrence, Recurrence, Ring};

/// The most summands in one formula, and the most characters in one number.
const SUMMANDS: usize = 60;
const WIDTH: usize = 70;

/// A long number keeps its two ends.
pub(super) fn number(x: &impl ToString) -> String {
    let text = x.to_string();
    if text.len() <= WIDTH {
        text
    } else {
        format!("{}...{} ({} characters)", &text[..12], &text[text.len() - 12..], text.len())
    }
}

/// A sum of multiples of named things. The name "" is 1.
fn sum(summands: impl Iterator<Item = (Rational, String)>, space: &str) -> String {
    let mut text = String::new();
    for (i, (c, name)) in summands.filter(|(c, _)| !c.0.is_zero()).enumerate() {
        if i == SUMMANDS {
            return text + " + ... (--json has them all)";
        }
        let is_negative = c < Rational::from(0);
        text += &match (i, is_negative) {
            (0, _) => "-".repeat(is_negative.into()),
            _ => format!("{space}{}{space}", if is_negative { '-' } else { '+' }),
        };
        let size = number(&if is_negative { -c } else { c });
        text += &match (size.as_str(), name.as_str()) {
            (_, "") => size,
            ("1", _) => name,
            _ if size.contains('/') => format!("({size})*{name}"),
            _ => format!("{size}*{name}"),
        };
    }
    if text.is_empty() { "0".into() } else { text }
}

fn power(base: &str, exponent: i128) -> String {
    match exponent {
        0 => String::new(),
        1 => base.into(),
        _ => format!("{base}^{exponent}"),
    }
}

fn times(a: &str, b: &str) -> String {
    [a, b].join(if a.is_empty() || b.is_empty() { "" } else { "*" })
}

fn in_n(p: &[Rational], space: &str) -> String {
    sum(p.iter().enumerate().rev().map(|(e, c)| (c.clone(), power("n", e as i128))), space)
}

/// p(n) times a named thing, as a summand whose sign is that of p's top coefficient.
fn multiple(p: &[Rational], name: &str, space: &str) -> (Rational, String) {
    match Vec::from_iter(p.iter().enumerate().filter(|(_, c)| !c.0.is_zero()))[..] {
        [] => (Rational::from(0), String::new()),
        [(e, c)] => (c.clone(), times(&power("n", e as i128), name)),
        [.., (_, top)] => {
            let sign = Rational::from(if *top < Rational::from(0) { -1 } else { 1 });
            (sign.clone(), times(&format!("({})", in_n(&scaled(p, sign), space)), name))
        }
    }
}

pub(super) fn constant<T: Domain>(coefficients: &[T]) -> String {
    let lags = coefficients.iter().zip(1..).filter(|(c, _)| **c != T::from(0));
    format!("a(n) = {}", sum(lags.map(|(c, lag): (&T, usize)| (c.small(), format!("a(n-{lag})"))), " "))
}

/// P0 to Pr in terms of the true index, in small integers, with P0's top coefficient positive.
pub(super) fn integer_polynomials<T: Domain>(recurrence: &PolynomialRecurrence<T>, offset: i64) -> Vec<Vec<Rational>> {
    let by = T::from_exact(&Rational::from(-offset));
    let entries = T::small_multiple(&Vec::from_iter(recurrence.polynomials().iter().flat_map(|p| translated(p, &by))));
    let is_negative = entries[recurrence.polynomials()[0].len() - 1] < Rational::from(0);
    let mut entries = entries.into_iter().map(|c| if is_negative { -c } else { c });
    recurrence.polynomials().iter().map(|p| entries.by_ref().take(p.len()).collect()).collect()
}

pub(super) fn polynomial(polynomials: &[Vec<Rational>]) -> String {
    let moved =
        |(lag, p): (usize, &Vec<Rational>)| multiple(&scaled(p, Rational::from(-1)), &format!("a(n-{lag})"), "");
    let left = sum([multiple(&polynomials[0], "a(n)", "")].into_iter(), " ");
    format!("{left} = {}", sum(polynomials.iter().enumerate().skip(1).map(moved), " "))
}

/// The sum of a(n) x^n.
pub(super) fn generating_function<T: Domain>(recurrence: &Recurrence<T>, offset: i64) -> String {
    let in_x = |p: &[T], shift: i64| {
        let text = sum(p.iter().zip(i128::from(shift)..).map(|(c, e)| (c.small(), power("x", e))), " ");
        if text.contains(' ') { format!("({text})") } else { text }
    };
    let (numerator, denominator) = recurrence.generating_function();
    format!("{} / {}", in_x(&numerator, offset), in_x(&denominator, 0))
}

/// Under a modulus, this is the closed form of the small numbers that the residues stand for.
pub(super) fn closed_form<T: Domain>(recurrence: &Recurrence<T>, offset: i64) -> Option<String> {
    let small = |values: &[T]| Vec::from_iter(values.iter().map(T::small));
    let parts =
        exact::closed_form(&Recurrence::of(&small(recurrence.first_terms()), small(recurrence.coefficients())))?;
    if T::modulus() > 0 && parts.iter().any(|(root, p)| p.iter().chain([root]).any(|x| x.reduced::<T>().is_none())) {
        return None;
    }
    let mut summands = vec![];
    for (root, p) in parts {
        let (p, base) = (translated(&p, &Rational::from(-offset)), number(&root));
        if base == "1" {
            summands.extend(p.into_iter().enumerate().rev().map(|(e, c)| (c, power("n", e as i128))));
            continue;
        }
        let base = if base.contains(['-', '/']) { format!("({base})") } else { base };
        let mut forms = vec![multiple(&p, &format!("{base}^(n{:+})", -offset), " ")];
        if offset.abs() <= 16 {
            let scale = if offset > 0 { root.inverse()? } else { root }.pow(offset.unsigned_abs());
            forms.insert(0, multiple(&scaled(&p, scale), &format!("{base}^n"), " "));
        }
        summands.extend(forms.into_iter().min_by_key(|form| sum([form.clone()].into_iter(), " ").len()));
    }
    Some(format!("a(n) = {}", sum(summands.into_iter(), " ")))
}

//! The method that a rule needs, and the numbers that it puts into that method's template.

use super::Language;
use crate::cli::sequence::{Given, Indices, Searched};
use crate::cli::{Refusal, Value, formula};
use crate::extras::algebra::polynomial::value_at;
use crate::extras::exact::Rational;
use crate::extras::far_terms::Request;
use crate::extras::far_terms::roots::without_apparent_roots;
use crate::extras::rule::{Rule, from_integer};
use crate::modint::{is_exact, is_field};
use crate::{PolynomialRecurrence, Recurrence};

/// The most first terms to write out. The function is quadratic in them.
const MAX_TERMS: usize = 2000;

/// Below this position, the terms up to an apparent root of P0 are written out.
const NEAR_ROOTS: usize = 200;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Method {
    /// Constant coefficients: x^k modulo the characteristic polynomial.
    Constant,
    /// Polynomial coefficients, one term at a time.
    Polynomial,
    /// The same, where a(n) has a factor to divide by.
    Dividing,
}

pub(super) struct Filling {
    pub(super) method: Method,
    pub(super) equation: String,
    pub(super) fields: Vec<(&'static str, String)>,
}

pub(super) fn filling<T: Value>(
    rule: &Rule<T>,
    searched: &Searched<T>,
    language: Language,
) -> Result<Filling, Refusal> {
    check_length(rule.order())?;
    match rule {
        Rule::PolynomialCoefficients(recurrence) => {
            polynomial(&reaching(recurrence, searched, language), searched.indices, language)
        }
        _ => constant(&rule.constant().expect("the other kinds are constant"), language),
    }
}

/// The function stops at a root of P0, so this rule has none that `nth` would step over.
///
/// The terms up to a near root are written out, if the language can write them. A far root takes a higher order.
fn reaching<T: Value>(
    recurrence: &PolynomialRecurrence<T>,
    searched: &Searched<T>,
    language: Language,
) -> PolynomialRecurrence<T> {
    if matches!(searched.given, Some(Given::Definition { reach, .. }) if !reach.passes_roots) {
        return recurrence.clone();
    }
    let with_terms = |end: usize| {
        let known = known_terms(recurrence, end).max(recurrence.terms.len());
        let terms = Request::terms(0, known).by(Rule::PolynomialCoefficients(recurrence.clone())).ok()?.collect();
        Some(PolynomialRecurrence { terms, ..recurrence.clone() })
    };
    let is_writable = |longer: &PolynomialRecurrence<T>| language.list(written_terms(longer)).is_ok();
    without_apparent_roots(&with_terms(NEAR_ROOTS).filter(is_writable).unwrap_or(recurrence.clone()))
}

/// How many terms it takes to start the rule after its last root before `end`.
fn known_terms<T: Value>(recurrence: &PolynomialRecurrence<T>, end: usize) -> usize {
    let polynomials = recurrence.polynomials();
    let is_root = |&n: &usize| value_at(&polynomials[0], &T::from(n as u64)) == T::from(0);
    (0..end).rfind(is_root).map_or(0, |n| n + 1).max(polynomials.len() - 1)
}

fn written_terms<T: Value>(recurrence: &PolynomialRecurrence<T>) -> &[T] {
    &recurrence.terms[..known_terms(recurrence, recurrence.terms.len())]
}

fn check_length(terms: usize) -> Result<(), Refusal> {
    if terms > MAX_TERMS {
        return Err(format!("--emit has a limit of order {MAX_TERMS}; paste the fast_recurrence snippet instead"));
    }
    Ok(())
}

fn constant<T: Value>(recurrence: &Recurrence<T>, language: Language) -> Result<Filling, Refusal> {
    // Order 0 is written as order 1, so that no array is empty.
    let zero = [T::from(0)];
    let (start, coefficients) = match recurrence.coefficients() {
        [] => (&zero[..], &zero[..]),
        coefficients => (recurrence.first_terms(), coefficients),
    };
    check_length(start.len())?;
    let fields = vec![
        ("@ORDER@", coefficients.len().to_string()),
        ("@COEFFICIENTS@", language.list(coefficients)?),
        ("@START@", language.list(start)?),
    ];
    Ok(Filling { method: Method::Constant, equation: formula::constant(coefficients, 1), fields })
}

fn polynomial<T: Value>(
    recurrence: &PolynomialRecurrence<T>,
    indices: Indices,
    language: Language,
) -> Result<Filling, Refusal> {
    let polynomials = indices.polynomials(recurrence);
    let (leading, others) = polynomials.split_first().expect("a(n) has a factor");
    let reciprocal = constant_reciprocal::<T>(leading);
    let method = match reciprocal {
        Some(_) => Method::Polynomial,
        None if is_field::<T>() => Method::Dividing,
        None => return Err("--emit needs a prime modulus to divide by the factor of a(n)".into()),
    };

    // The other factors change sides. Trailing zero ones only mark an irregular start.
    let scale = -reciprocal.unwrap_or(T::from(1));
    let order = others.iter().rposition(|p| !p.is_empty()).map_or(1, |last| last + 1);
    let width = others.iter().map(Vec::len).max().unwrap_or(0).max(1);
    let row = |p: &Vec<Rational>| language.list(&highest_first(p, width, &scale));
    let rows: Vec<String> = others[..order].iter().map(row).collect::<Result<_, _>>()?;

    let start = written_terms(recurrence);
    check_length(start.len())?;
    let latest: Vec<T> = start.iter().rev().take(order).cloned().collect();
    let fields = vec![
        ("@ORDER@", order.to_string()),
        ("@WIDTH@", width.to_string()),
        ("@KNOWN@", start.len().to_string()),
        ("@NEXT_INDEX@", indices.at(start.len()).to_string()),
        ("@INDEX@", index_at_i::<T>(indices.offset, language)?),
        ("@LEADING@", language.list(&highest_first(leading, leading.len(), &T::from(1)))?),
        ("@FACTORS@", language.array(&rows)),
        ("@START@", language.list(start)?),
        ("@LATEST@", language.list(&latest)?),
    ];
    Ok(Filling { method, equation: formula::polynomial(&polynomials, 1), fields })
}

/// 1 / P0, if that is a constant by which the other factors can be multiplied with no fraction.
fn constant_reciprocal<T: Value>(leading: &[Rational]) -> Option<T> {
    match leading {
        [constant] if !is_exact::<T>() || *constant == Rational::from(1) => from_integer::<T>(constant).inverse(),
        _ => None,
    }
}

/// `width` coefficients of `scale` times `p`, as Horner's rule takes them.
fn highest_first<T: Value>(p: &[Rational], width: usize, scale: &T) -> Vec<T> {
    (0..width).rev().map(|e| p.get(e).map_or(T::from(0), from_integer::<T>) * scale.clone()).collect()
}

/// The index of the term at position `i`. Under a modulus `i` is unsigned, so the offset's residue is added.
fn index_at_i<T: Value>(offset: i64, language: Language) -> Result<String, Refusal> {
    Ok(match offset {
        0 => "i".into(),
        ..0 if is_exact::<T>() => format!("(i - {})", offset.unsigned_abs()),
        _ => format!("(i + {})", language.literal(&from_integer::<T>(&Rational::from(offset)))?),
    })
}

//! `linrec nth`.

use super::arguments::Nth;
use super::domain::{Domain, Failure};
use super::lines::{self, Lines};
use super::sequence::{self, Arithmetic, Indices, Searched};
use super::terminal::{counted, print, quoted, with_progress};
use super::{Outcome, Refusal, formula, input, spelled};
use crate::extras::exact::IBig;
use crate::extras::far_terms::limits::{self, Excess};
use crate::extras::interpolation::{polynomial_sum, polynomial_term};
use crate::extras::search::{Rule, guessable_terms};
use crate::modint::is_exact;
use crate::{Error, PolynomialRecurrence, Recurrence};
use dashu_int::ops::{BitTest, RemEuclid};
use std::borrow::Cow;
use std::path::Path;

/// The most values of a polynomial that are each interpolated. More come from its recurrence.
const INTERPOLATED: usize = 16;

/// An argument's own text, or that of the file which follows an `@`.
fn text_or_file(argument: &str) -> Result<Vec<u8>, Refusal> {
    argument.strip_prefix('@').map_or(Ok(argument.into()), |path| input::bytes(&[], Some(Path::new(path)), "numbers"))
}

pub(super) fn run(arguments: &Nth) -> Outcome {
    let k = input::decode::text(&text_or_file(&arguments.k)?, &mut vec![])?;
    let k = spelled::integer(&k).map_err(|cause| format!("cannot use {} as the index K: {cause}", quoted(&k)))?;
    let Some(coefficients) = &arguments.coeffs else {
        return match sequence::find(&arguments.sequence)? {
            Arithmetic::Exact(searched) => guessed(searched, &k, arguments),
            Arithmetic::Modular(searched) => guessed(searched, &k, arguments),
        };
    };
    let in_coefficients = |cause| format!("in --coeffs, {cause}");
    let coefficients = input::terms(&text_or_file(coefficients)?).map_err(in_coefficients)?.values;
    let (terms, indices) = sequence::read(&arguments.sequence)?;
    match arguments.sequence.modulus {
        Some(_) => {
            given(terms.values.residues()?, coefficients.residues().map_err(in_coefficients)?, indices, &k, arguments)
        }
        None => given(terms.values.exact(), coefficients.exact(), indices, &k, arguments),
    }
}

fn given<T: Domain>(terms: Vec<T>, coefficients: Vec<T>, indices: Indices, k: &IBig, arguments: &Nth) -> Outcome {
    let position = indices.position(k)?;
    with_progress("checking", || T::check_terms(&terms, &coefficients)).map_err(|error| match error {
        Error::Contradiction { index } => {
            format!("a({}) = {} contradicts --coeffs", indices.at(index), formula::number(&terms[index]))
        }
        _ => format!(
            "--coeffs has {}, so as many terms are needed, not {}",
            counted(coefficients.len(), "value"),
            terms.len()
        ),
    })?;
    let lines = with_progress("evaluating", || match among_terms(&terms, &position, arguments) {
        Some(lines) => Ok(lines),
        None => constant(Cow::Owned(Recurrence::from_vectors(terms, coefficients)), position, arguments),
    })?;
    print(lines)?;
    Ok(None)
}

fn guessed<T: Domain>(mut searched: Searched<T>, k: &IBig, arguments: &Nth) -> Outcome {
    let position = searched.indices.position(k)?;
    let doubt = searched.doubt();
    let are_terms_right = searched.finding.suspects.is_empty() && searched.finding.overflow.is_none();
    if are_terms_right && let Some(lines) = among_terms(&searched.terms, &position, arguments) {
        return print(lines).map(|()| doubt);
    }
    // The rule has its own first terms, and the jump needs the memory.
    searched.terms = vec![];
    let rule = searched.rule();
    let lines = with_progress("evaluating", || match rule.as_deref() {
        None => Err("it is too large to compute".into()),
        Some(Rule::PolynomialCoefficients(recurrence)) => polynomial(recurrence, position, searched.indices, arguments),
        Some(rule) => {
            if let Rule::Polynomial(values) = rule
                && let Some(values) = interpolated(values, &position, arguments)
            {
                return Ok(lines::of_values(values));
            }
            constant(rule.constant().expect("the other kinds are constant"), position, arguments)
        }
    });
    match (lines, doubt) {
        (Err(cause), Some(doubt)) => Ok(Some(format!("{doubt}. The guess gives no value: {cause}"))),
        (lines, doubt) => print(lines?).map(|()| doubt),
    }
}

/// The answer, if it lies among the given terms.
fn among_terms<T: Domain>(terms: &[T], position: &IBig, arguments: &Nth) -> Option<Lines<'static>> {
    let start = usize::try_from(position).ok()?;
    let mut values = terms.get(start..start.checked_add(arguments.count)?)?.to_vec();
    if arguments.sum {
        T::check_sums(&terms[..start + values.len()]).ok()?;
        let mut sum = terms[..start].iter().fold(T::from(0), |sum, term| sum + term.clone());
        for value in &mut values {
            sum += value.clone();
            *value = sum.clone();
        }
    }
    Some(lines::of_values(values))
}

/// A few values of a polynomial in linear time, unless the modulus is too small or the position too far.
fn interpolated<T: Domain>(values: &[T], position: &IBig, arguments: &Nth) -> Option<Vec<T>> {
    if arguments.count > INTERPOLATED || arguments.sum && *position < IBig::ZERO {
        return None;
    }
    let exact = || Vec::from_iter(values.iter().map(T::to_exact));
    if is_exact::<T>() && !limits::can_interpolate(&exact(), position.bit_len(), arguments.count) {
        return None;
    }
    // Where interpolation works under a modulus, the values and their sums repeat with it.
    let reduced = |at: IBig| if is_exact::<T>() { at } else { at.rem_euclid(IBig::from(T::modulus())).into() };
    let value = |at: IBig| {
        if arguments.sum {
            return polynomial_sum(values, u64::try_from(reduced(at + 1)).ok()?).ok();
        }
        if let Ok(at) = u64::try_from(reduced(at.clone())) {
            return polynomial_term(values, at).ok();
        }
        let mirrored: Vec<T> = values.iter().rev().cloned().collect();
        polynomial_term(&mirrored, u64::try_from(values.len() - 1 - at).ok()?).ok()
    };
    (0..arguments.count).map(|i| value(position + i)).collect()
}

/// A time in the unit that suits it.
fn duration(seconds: f64) -> String {
    let units = [("years", 31_557_600.0), ("days", 86_400.0), ("hours", 3600.0), ("minutes", 60.0)];
    let (name, length) = units.into_iter().find(|&(_, length)| seconds >= 2.0 * length).unwrap_or(("seconds", 1.0));
    format!("{:.0} {name}", seconds / length)
}

/// The cause of a failure, and a way out. `smaller` says what would make modular work cheaper.
fn explain(failure: impl Into<Failure>, smaller: &str) -> Refusal {
    let need = match failure.into() {
        Failure::Library(Error::TooLarge) => {
            return "the exact answer is past the limit of 10^6 digits a term, about 10^8 digits in all, \
                    or a few seconds of work; use --mod"
                .into();
        }
        Failure::Library(other) => return other.to_string(),
        Failure::Limit(Excess::Order(limit)) => {
            return format!("the order, with one more for --sum, is past the limit of {limit}");
        }
        Failure::Limit(Excess::Seconds(seconds)) => duration(seconds),
        Failure::Limit(Excess::Bytes(bytes)) => format!("{:.1} GB of memory", bytes / 1e9),
    };
    format!("this would take about {need}, which is past the limit; {smaller}")
}

/// `k` counts from the first term.
fn constant<'a, T: Domain>(
    mut recurrence: Cow<'a, Recurrence<T>>,
    mut k: IBig,
    arguments: &Nth,
) -> Result<Lines<'a>, Refusal> {
    let order = recurrence.order();
    let smaller = format!("the work is the order, {order}, times the digits of K, so lower one of them");
    if k < IBig::ZERO {
        if arguments.sum {
            return Err("K is before the first term, so there is nothing to sum".into());
        }
        // With no inverse, a composite modulus needs a guess from twice as many terms as the order.
        let no_way_back = "K is before the first term, and stepping back needs a last coefficient with an inverse";
        if 2 * order > guessable_terms::<T>() && recurrence.coefficients().last().and_then(T::inverse).is_none() {
            return Err(no_way_back.into());
        }
        if !is_exact::<T>() {
            limits::check_constant::<T>(order, k.bit_len(), arguments.count)
                .map_err(|excess| explain(excess, &smaller))?;
        }
        let reversed = recurrence.reversed().map_err(|_| no_way_back)?;
        // Term k is term order - 1 - k of the reversed sequence, so a single one needs no window.
        if arguments.count == 1 && order > 0 {
            let k = IBig::from(order - 1) - k;
            return T::lines(Cow::Owned(reversed), &k, 1).map_err(|failure| explain(failure, &smaller));
        }
        let mut first = T::range(&reversed, &-k, order).map_err(|failure| explain(failure, &smaller))?;
        first.reverse();
        recurrence = Cow::Owned(Recurrence::from_vectors(first, recurrence.coefficients().to_vec()));
        k = IBig::ZERO;
    } else if arguments.sum {
        T::check_sums(recurrence.first_terms()).map_err(|error| explain(error, &smaller))?;
        T::check_sums(recurrence.coefficients()).map_err(|error| explain(error, &smaller))?;
        recurrence = Cow::Owned(recurrence.prefix_sums());
    }
    T::lines(recurrence, &k, arguments.count).map_err(|failure| explain(failure, &smaller))
}

/// `k` counts from the first term.
fn polynomial<T: Domain>(
    recurrence: &PolynomialRecurrence<T>,
    k: IBig,
    indices: Indices,
    arguments: &Nth,
) -> Result<Lines<'static>, Refusal> {
    if k < IBig::ZERO {
        return Err("K is before the first term, and a polynomial recurrence only runs forwards".into());
    }
    let way_out = if is_exact::<T>() { "in exact numbers; use --mod" } else { "under any modulus, which is 2^64" };
    let index_at = |position: IBig| formula::number(&(position * indices.step + indices.offset));
    let out_of_reach = |position: IBig| {
        format!("index {} is past the limit for a polynomial recurrence {way_out}", index_at(position))
    };
    let refusal = |failure| match failure {
        Failure::Library(Error::Vanishes { index }) => format!(
            "the factor of a(n) vanishes at index n = {}, so the recurrence says nothing from there on",
            index_at(index.into())
        ),
        Failure::Library(Error::OutOfReach { index }) => out_of_reach(index.into()),
        other => explain(other, "try a smaller K or --count, or a smaller prime modulus"),
    };
    let k = u64::try_from(&k).map_err(|_| out_of_reach(k))?;
    if !arguments.sum {
        return T::polynomial_lines(recurrence, k, arguments.count).map_err(refusal);
    }
    let sums = T::check_sums(&recurrence.terms).and_then(|()| recurrence.prefix_sums());
    T::polynomial_lines(&sums.map_err(|error| refusal(error.into()))?, k, arguments.count).map_err(refusal)
}

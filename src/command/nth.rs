//! `linrec nth`.

use super::arguments::Nth;
use super::domain::Domain;
use super::sequence::{self, Arithmetic, Indices, Searched};
use super::terminal::{counted, print, quoted, with_progress};
use super::{Outcome, Refusal, formula, input, spelled};
use crate::exact::IBig;
use crate::interpolation::{polynomial_sum, polynomial_term};
use crate::search::Rule;
use crate::{Error, PolynomialRecurrence, Recurrence};
use dashu_int::ops::{BitTest, RemEuclid};
use std::io::Write;
use std::path::Path;

/// The most values of a polynomial that are each interpolated. More come from its recurrence.
const INTERPOLATED: usize = 16;

/// The highest order at which another recurrence is sought to step back by.
const REVERSED_ORDER: usize = 5000;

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
    let recurrence = Recurrence::new(&terms, &coefficients).map_err(|error| match error {
        Error::Contradiction { index } => {
            format!("a({}) = {} contradicts --coeffs", indices.at(index), formula::number(&terms[index]))
        }
        _ => format!(
            "--coeffs has {}, so as many terms are needed, not {}",
            counted(coefficients.len(), "value"),
            terms.len()
        ),
    })?;
    drop((terms, coefficients));
    write_lines(&with_progress("evaluating", || constant(&recurrence, position, arguments))?)?;
    Ok(None)
}

fn guessed<T: Domain>(searched: Searched<T>, k: &IBig, arguments: &Nth) -> Outcome {
    let position = searched.indices.position(k)?;
    let values = with_progress("evaluating", || {
        let rule = searched.rule().ok_or("it is too large to compute")?;
        if let Rule::PolynomialCoefficients(recurrence) = &*rule {
            return polynomial(recurrence, position, searched.indices, arguments);
        }
        if let Rule::Polynomial(values) = &*rule
            && let Some(values) = interpolated(values, &position, arguments)
        {
            return Ok(values);
        }
        constant(&rule.constant().expect("the other kinds are constant"), position, arguments)
    });
    match (values, searched.doubt()) {
        (Err(cause), Some(doubt)) => Ok(Some(format!("{doubt}. The guess gives no value: {cause}"))),
        (values, doubt) => write_lines(&values?).map(|()| doubt),
    }
}

/// A few values of a polynomial in linear time, unless the modulus is too small or the position too far.
fn interpolated<T: Domain>(values: &[T], position: &IBig, arguments: &Nth) -> Option<Vec<T>> {
    if arguments.count > INTERPOLATED || arguments.sum && *position < IBig::ZERO {
        return None;
    }
    // Where interpolation works under a modulus, the values and their sums repeat with it.
    let reduced = |at: IBig| if T::modulus() > 0 { at.rem_euclid(IBig::from(T::modulus())).into() } else { at };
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

fn write_lines<T: Domain>(values: &[T]) -> Result<(), Refusal> {
    print(|out| {
        values
            .iter()
            .try_for_each(|x| x.with_text(|text| out.write_all(text.as_bytes())).and_then(|()| out.write_all(b"\n")))
    })
}

/// Refuses modular work that would take minutes.
fn check_size<T: Domain>(order: usize, k: &IBig) -> Result<(), Refusal> {
    let digits = k.bit_len() * 3 / 10 + 1;
    match T::modulus() {
        0 => Ok(()),
        _ if order >= 1 << 22 => Err("the order must be below the limit of 2^22".into()),
        _ if order * digits > 100_000_000 => Err("order * (digits of K) is past the limit of 10^8".into()),
        _ => Ok(()),
    }
}

fn too_large(_: Error) -> Refusal {
    "the exact answer is past the size limit (10^6 digits a term, fewer above order 31, and 10^8 in all); use --mod"
        .into()
}

/// `k` counts from the first term.
fn constant<T: Domain>(recurrence: &Recurrence<T>, k: IBig, arguments: &Nth) -> Result<Vec<T>, Refusal> {
    check_size::<T>(recurrence.order() + usize::from(arguments.sum), &k)?;
    if k >= IBig::ZERO {
        let sums = arguments.sum.then(|| recurrence.prefix_sums());
        return T::range(sums.as_ref().unwrap_or(recurrence), &k, arguments.count).map_err(too_large);
    }
    if arguments.sum {
        return Err("K is before the first term, so there is nothing to sum".into());
    }
    let no_way_back = "K is before the first term, and stepping back needs a last coefficient with an inverse";
    if recurrence.order() > REVERSED_ORDER && recurrence.coefficients().last().and_then(T::inverse).is_none() {
        return Err(no_way_back.into());
    }
    let reversed = recurrence.reversed().map_err(|_| no_way_back)?;
    let mut first = T::range(&reversed, &-k, recurrence.order()).map_err(too_large)?;
    first.reverse();
    let from_k = Recurrence::of(&first, recurrence.coefficients().to_vec());
    T::range(&from_k, &IBig::ZERO, arguments.count).map_err(too_large)
}

/// `k` counts from the first term.
fn polynomial<T: Domain>(
    recurrence: &PolynomialRecurrence<T>,
    k: IBig,
    indices: Indices,
    arguments: &Nth,
) -> Result<Vec<T>, Refusal> {
    if k < IBig::ZERO {
        return Err("K is before the first term, and a polynomial recurrence only runs forwards".into());
    }
    let way_out =
        if T::modulus() == 0 { "exactly; use --mod" } else { "under this modulus; a prime below 2^31 reaches 2^64" };
    let index_at = |position: IBig| formula::number(&(position * indices.step + indices.offset));
    let out_of_reach = |position: IBig| {
        format!("index {} is past the limit for a polynomial recurrence {way_out}", index_at(position))
    };
    let explain = |error| match error {
        Error::Vanishes { index } => format!(
            "the factor of a(n) vanishes at index n = {}, so the recurrence says nothing from there on",
            index_at(index.into())
        ),
        Error::OutOfReach { index } => out_of_reach(index.into()),
        other => too_large(other),
    };
    let k = u64::try_from(&k).map_err(|_| out_of_reach(k))?;
    let sums = arguments.sum.then(|| recurrence.prefix_sums()).transpose().map_err(explain)?;
    T::polynomial_range(sums.as_ref().unwrap_or(recurrence), k, arguments.count).map_err(explain)
}

//! `linrec nth`.

use super::arguments::Nth;
use super::domain::Domain;
use super::rule::{self, Either, Found, Rule};
use super::terminal::{counted, print, quoted, with_progress};
use super::{Outcome, Refusal, formula, input, spelled};
use crate::exact::IBig;
use crate::numbers::fits_word;
use crate::polynomials::ntt::LONGEST;
use crate::{Error, PolynomialRecurrence, Recurrence};
use dashu_int::ops::BitTest;
use std::io::Write;
use std::path::Path;

/// An argument's own text, or that of the file which follows an `@`.
fn text_or_file(argument: &str) -> Result<Vec<u8>, Refusal> {
    argument.strip_prefix('@').map_or(Ok(argument.into()), |path| input::bytes(&[], Some(Path::new(path)), "numbers"))
}

pub(super) fn run(arguments: &Nth) -> Outcome {
    let k = input::decode::text(&text_or_file(&arguments.k)?, &mut vec![])?;
    let k = spelled::integer(&k).map_err(|cause| format!("cannot use {} as the index K: {cause}", quoted(&k)))?;
    let Some(coefficients) = &arguments.coeffs else {
        return match rule::find(&arguments.sequence)? {
            Either::Exact(found) => guessed(found, &k, arguments),
            Either::Modular(found) => guessed(found, &k, arguments),
        };
    };
    let in_coefficients = |cause| format!("in --coeffs, {cause}");
    let coefficients = input::terms(&text_or_file(coefficients)?).map_err(in_coefficients)?.values;
    let (terms, offset) = rule::read(&arguments.sequence)?;
    match arguments.sequence.modulus {
        Some(_) => {
            given(terms.values.residues()?, coefficients.residues().map_err(in_coefficients)?, offset, &k, arguments)
        }
        None => given(terms.values.exact(), coefficients.exact(), offset, &k, arguments),
    }
}

fn given<T: Domain>(terms: Vec<T>, coefficients: Vec<T>, offset: i64, k: &IBig, arguments: &Nth) -> Outcome {
    let recurrence = Recurrence::new(&terms, &coefficients).map_err(|error| match error {
        Error::Contradiction { index } => {
            format!("a({}) = {} contradicts --coeffs", offset + index as i64, formula::number(&terms[index]))
        }
        _ => format!(
            "--coeffs has {}, so as many terms are needed, not {}",
            counted(coefficients.len(), "value"),
            terms.len()
        ),
    })?;
    drop((terms, coefficients));
    write_lines(&with_progress("evaluating", || constant(recurrence, k - offset, arguments))?)?;
    Ok(None)
}

fn guessed<T: Domain>(Found { offset, rule, .. }: Found<T>, k: &IBig, arguments: &Nth) -> Outcome {
    let doubt = rule.doubt();
    let values = with_progress("evaluating", || match rule {
        Rule::Constant(guess) => constant(guess.recurrence, k - offset, arguments),
        Rule::Polynomial(recurrence) => polynomial(recurrence, k - offset, offset, arguments),
        Rule::Uncomputed(..) => Err("it is too large to compute".into()),
    });
    match (values, doubt) {
        (Err(cause), Some(doubt)) => Ok(Some(format!("{doubt}. That fit gives no value: {cause}"))),
        (values, doubt) => write_lines(&values?).map(|()| doubt),
    }
}

fn write_lines<T: Domain>(values: &[T]) -> Result<(), Refusal> {
    print(|out| {
        values
            .iter()
            .try_for_each(|x| x.with_text(|text| out.write_all(text.as_bytes())).and_then(|()| out.write_all(b"\n")))
    })
}

/// Refuses modular work that would take minutes.
fn check_size<T: Domain>(order: usize, k: &IBig, count: usize) -> Result<(), Refusal> {
    let (order, digits) = (order as u128, k.bit_len() as u128 * 3 / 10 + 1);
    let limit = match T::modulus() {
        0 => return Ok(()),
        _ if fits_word::<T>() && order > LONGEST as u128 / 2 => "the order is past the limit of 2^22",
        _ if fits_word::<T>() && order * digits > 100_000_000 => "order * (digits of K) is past the limit of 10^8",
        _ if fits_word::<T>() => return Ok(()),
        _ if order * order * digits > 500_000_000 => {
            "above modulus 2^31, order^2 * (digits of K) has a limit of 5*10^8"
        }
        _ if order * count as u128 > 5_000_000_000 => "above modulus 2^31, order * count has a limit of 5*10^9",
        _ => return Ok(()),
    };
    Err(limit.into())
}

fn too_large(_: Error) -> Refusal {
    "the exact answer is past the size limit (10^6 digits a term, fewer above order 31, and 10^8 in all); use --mod"
        .into()
}

/// `k` counts from the first term.
fn constant<T: Domain>(mut recurrence: Recurrence<T>, mut k: IBig, arguments: &Nth) -> Result<Vec<T>, Refusal> {
    check_size::<T>(recurrence.order() + usize::from(arguments.sum), &k, arguments.count)?;
    if k < IBig::ZERO {
        if arguments.sum {
            return Err("K is before the first term, so there is nothing to sum".into());
        }
        let no_way_back = |_| "K is before the first term, and stepping back needs a last coefficient with an inverse";
        let mut first =
            T::range(&recurrence.reversed().map_err(no_way_back)?, &-k, recurrence.order()).map_err(too_large)?;
        first.reverse();
        (recurrence, k) = (Recurrence::of(&first, recurrence.coefficients().to_vec()), IBig::ZERO);
    }
    T::range(&if arguments.sum { recurrence.prefix_sums() } else { recurrence }, &k, arguments.count).map_err(too_large)
}

fn polynomial<T: Domain>(
    recurrence: PolynomialRecurrence<T>,
    k: IBig,
    offset: i64,
    arguments: &Nth,
) -> Result<Vec<T>, Refusal> {
    if k < IBig::ZERO {
        return Err("K is before the first term, and a polynomial recurrence only runs forwards".into());
    }
    let way_out =
        if T::modulus() == 0 { "exactly; use --mod" } else { "under this modulus; a prime below 2^31 reaches 2^64" };
    let out_of_reach = |index: IBig| {
        format!("index {} is past the limit for a polynomial recurrence {way_out}", formula::number(&(index + offset)))
    };
    let explain = |error| match error {
        Error::Vanishes { index } => format!(
            "the factor of a(n) vanishes at index n = {}, so the recurrence says nothing from there on",
            IBig::from(index) + offset
        ),
        Error::OutOfReach { index } => out_of_reach(index.into()),
        other => too_large(other),
    };
    let k = u64::try_from(&k).map_err(|_| out_of_reach(k))?;
    let recurrence = if arguments.sum { recurrence.prefix_sums().map_err(explain)? } else { recurrence };
    T::polynomial_range(&recurrence, k, arguments.count).map_err(explain)
}

//! `linrec nth`.

use super::arguments::Nth;
use super::sequence::{Arithmetic, Given, Indices, Searched, with_searched};
use super::terminal::{print_lines, quoted, rounded, with_progress};
use super::{Outcome, Refusal, Value, formula, input, source};
use crate::Error;
use crate::extras::exact::IBig;
use crate::extras::exact::evaluate::INDEX_DIGITS;
use crate::extras::far_terms::limits::Excess;
use crate::extras::far_terms::{Failure, Request, Terms};
use crate::extras::rule::Rule;
use crate::extras::search::{Damage, Verdict};
use crate::modint::is_exact;
use crate::read;
use dashu_int::ops::BitTest;
use std::f64::consts::LOG2_10;

pub(super) fn run(arguments: &Nth) -> Outcome {
    let k = read::integer(&input::text_or_file(&arguments.k)?);
    let k = k.map_err(|cause| format!("cannot use {} as the index K: {cause}", quoted(&arguments.k)))?;
    with_searched!(source::find(&arguments.sequence)?, searched => answer(searched, &k, arguments))
}

fn answer<T: Value>(searched: Searched<T>, k: &IBig, arguments: &Nth) -> Outcome {
    if arguments.decimal.is_some() && !is_exact::<T>() {
        return Err("--decimal needs exact terms, and these are residues".into());
    }
    let indices = searched.indices;
    let mut request = Request { is_sum: arguments.sum, ..Request::terms(indices.position(k)?, arguments.count) };
    if let Some(Given::Definition { reach, .. }) = searched.given {
        request.passes_roots = reach.passes_roots;
        if request.position < IBig::ZERO && !reach.goes_back {
            return Err(format!(
                "K is before the first term, at index {}, and the text does not lead back from there",
                indices.offset
            ));
        }
        if let Some(last) = reach.last_unreduced.filter(|&last| *k <= last.into() && !request.is_sum) {
            return Err(format!(
                "the value given at index {last} lies outside the text's modulus, which reduces only later terms; \
                 ask for one of those, or add --mod to reduce them all"
            ));
        }
        if request.is_sum && !reach.has_sums {
            return Err("the text does not say where a sum starts; give the first values one by one".into());
        }
    }
    let doubt = searched.doubt();
    let are_terms_right = matches!(searched.finding.damage, None | Some(Damage::Reduced { .. }));
    let is_sound = are_terms_right && (doubt.is_none() || searched.finding.modulus.is_none());
    if let Some(given) = is_sound.then(|| request.among(&searched.terms)).flatten() {
        return print_lines(given, arguments.decimal).map(|()| doubt);
    }
    let is_likely = searched.finding.verdict == Verdict::Likely || !searched.finding.suspects().is_empty();
    let values =
        |request: Request| evaluate(searched.into_rule().ok_or("it is too large to compute")?, request, indices);
    let Some(doubt) = doubt else { return print_lines(values(request)?, arguments.decimal).map(|()| None) };
    if !arguments.unconfirmed && !is_likely {
        return Ok(Some(doubt));
    }
    let count = if arguments.unconfirmed { request.count } else { 1 };
    match values(Request { count, ..request }) {
        Err(cause) => Ok(Some(format!("{doubt}. The guess gives no value: {cause}"))),
        Ok(values) if arguments.unconfirmed => print_lines(values, arguments.decimal).map(|()| Some(doubt)),
        Ok(values) => {
            let value = String::from_iter(values.map(|value| formula::number(&rounded(value, arguments.decimal))));
            Ok(Some(format!("{doubt}. The likely value is {value}, which --unconfirmed prints")))
        }
    }
}

/// A time in the unit that suits it.
fn duration(seconds: f64) -> String {
    let units = [("years", 31_557_600.0), ("days", 86_400.0), ("hours", 3600.0), ("minutes", 60.0)];
    let (name, length) = units.into_iter().find(|&(_, length)| seconds >= 2.0 * length).unwrap_or(("seconds", 1.0));
    format!("{:.0} {name}", seconds / length)
}

/// The terms, or the cause of a failure with a way out.
fn evaluate<T: Value>(rule: Rule<T>, request: Request, indices: Indices) -> Result<Terms<T>, Refusal> {
    let smaller = match &rule {
        Rule::PolynomialCoefficients(_) => "try a smaller K or --count, or a smaller prime modulus".into(),
        _ => format!("the work is the order, {}, times the digits of K, so lower one of them", rule.order()),
    };
    let past_limit = |need: String| format!("this would take about {need}, which is past the limit; {smaller}");
    let index_at = |position: IBig| formula::number(&(position * indices.step + indices.offset));
    let way_out = if is_exact::<T>() { "in exact numbers; use --mod" } else { "under any modulus, which is 2^64" };
    let out_of_reach = |position: IBig| {
        format!("index {} is past the limit for a polynomial recurrence {way_out}", index_at(position))
    };
    let position = request.position.clone();
    with_progress("evaluating", || request.by(rule)).map_err(|failure| match failure {
        Failure::NothingToSum => "K is before the first term, so there is nothing to sum".into(),
        Failure::NoWayBack => {
            "K is before the first term, and stepping back needs a last coefficient with an inverse".into()
        }
        Failure::OnlyForwards => "K is before the first term, and a polynomial recurrence only runs forwards".into(),
        Failure::TooFar => out_of_reach(position),
        Failure::Library(Error::OutOfReach { index }) => out_of_reach(index.into()),
        Failure::Library(Error::Vanishes { index }) => format!(
            "the factor of a(n) vanishes at index n = {}, or has no inverse there, so the recurrence says no more",
            index_at(index.into())
        ),
        Failure::Library(Error::TooLarge) if position.bit_len() as f64 > INDEX_DIGITS as f64 * LOG2_10 => {
            format!("K is past the limit of {INDEX_DIGITS} digits for exact terms; use --mod")
        }
        Failure::Library(Error::TooLarge) => "the exact answer is past the limit of 7*10^7 digits a term, or of a \
                                              minute's work (a few seconds with fractions); use --mod"
            .into(),
        Failure::Library(other) => other.to_string(),
        Failure::Limit(Excess::Order(limit)) => {
            format!("the order, with one more for --sum, is past the limit of {limit}")
        }
        Failure::Limit(Excess::Seconds(seconds)) => past_limit(duration(seconds)),
        Failure::Limit(Excess::Bytes(bytes)) => past_limit(format!("{:.1} GB of memory", bytes / 1e9)),
    })
}

//! Integers as statements spell them: `1e18`, `10^18`, `1e9+7`, `2^61-1`, `5*10^5`, `1_000_000_007`.

use super::Refusal;
use crate::extras::exact::{IBig, Rational, UBig};
use crate::kth_term::decimal::is_digits;
use crate::read::{MAX_NUMBERS, MODULUS_BITS};
use dashu_int::ops::BitTest;

/// A little over 2 * 10^6 digits.
const BITS: usize = 6_700_000;

fn too_large() -> Refusal {
    "it is past the limit of 2,000,000 digits".into()
}

fn malformed() -> Refusal {
    "expected an integer, such as 1000, 1e18, 10^18 or 1e9+7".into()
}

fn literal(text: &str) -> Result<IBig, Refusal> {
    if !is_digits(text) {
        return Err(malformed());
    }
    if text.len() > BITS * 3 / 10 { Err(too_large()) } else { text.parse().map_err(|_| malformed()) }
}

fn power(base: IBig, exponent: &str) -> Result<IBig, Refusal> {
    let exponent = usize::try_from(literal(exponent)?).map_err(|_| too_large())?;
    let bits = base.to_f64().value().log2().min(base.bit_len() as f64);
    if bits.max(1.0) * exponent as f64 > BITS as f64 { Err(too_large()) } else { Ok(base.pow(exponent)) }
}

fn factor(text: &str) -> Result<IBig, Refusal> {
    if let Some((base, exponent)) = text.split_once('^') {
        return power(literal(base)?, exponent);
    }
    let Some((mantissa, exponent)) = text.split_once('e') else { return literal(text) };
    let value = mantissa.parse::<Rational>().map_err(|_| malformed())? * power(10.into(), exponent)?.into();
    if value.is_integer() { Ok(value.numerator().clone()) } else { Err(malformed()) }
}

/// A sum of products of powers.
pub(super) fn integer(text: &str) -> Result<IBig, Refusal> {
    let text = text.trim().to_lowercase().replace(['_', '\''], "").replace("**", "^").replace("e+", "e");
    let text = text.replace('-', "+-");
    let product = |term: &str| {
        let (sign, factors) = term.strip_prefix('-').map_or((1, term), |rest| (-1, rest));
        factors.split('*').try_fold(IBig::from(sign), |product, text| {
            Some(product * factor(text.trim())?).filter(|product| product.bit_len() <= BITS).ok_or_else(too_large)
        })
    };
    text.strip_prefix('+').unwrap_or(&text).split('+').map(product).sum()
}

fn within<T: TryFrom<IBig> + PartialOrd>(
    text: &str,
    range: std::ops::RangeInclusive<T>,
    rule: &str,
) -> Result<T, Refusal> {
    let value = integer(text).map_err(|cause| format!("{cause}; {rule}"))?;
    T::try_from(value).ok().filter(|value| range.contains(value)).ok_or_else(|| rule.into())
}

pub(super) fn modulus(text: &str) -> Result<UBig, Refusal> {
    within(text, UBig::ONE..=UBig::ONE << MODULUS_BITS, "the modulus must be from 1 to the limit of 2^40000")
}

pub(super) fn count(text: &str) -> Result<usize, Refusal> {
    within(text, 0..=MAX_NUMBERS, &format!("a count must be from 0 to the limit of {MAX_NUMBERS}"))
}

pub(super) fn places(text: &str) -> Result<usize, Refusal> {
    within(text, 0..=100_000, "the places must be from 0 to the limit of 100000")
}

pub(super) fn offset(text: &str) -> Result<i64, Refusal> {
    within(text, -10i64.pow(18)..=10i64.pow(18), "an index must be within the limit of 10^18 in size")
}

//! The numbers that options take, each within its limit.

use super::Refusal;
use crate::extras::exact::{IBig, UBig};
use crate::read::{MAX_NUMBERS, MODULUS_BITS, integer};
use std::time::Duration;

fn within<T: TryFrom<IBig> + PartialOrd>(
    text: &str,
    range: std::ops::RangeInclusive<T>,
    rule: &str,
) -> Result<T, Refusal> {
    let value = integer(text.as_bytes()).map_err(|cause| format!("{cause}; {rule}"))?;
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

pub(super) fn positive_count(text: &str) -> Result<usize, Refusal> {
    within(text, 1..=MAX_NUMBERS, &format!("the count must be from 1 to the limit of {MAX_NUMBERS}"))
}

pub(super) fn seconds(text: &str) -> Result<Duration, Refusal> {
    let seconds = text.parse().ok().filter(|&seconds| seconds > 0.0 && seconds <= 1e6);
    seconds.map(Duration::from_secs_f64).ok_or("the seconds must be a number above 0, up to the limit of 10^6".into())
}

//! From whatever a contestant pastes to a list of terms.
//!
//! Bytes are decoded, split into tokens, and read by their layout. Whatever is skipped or inferred
//! becomes a note, and whatever is ambiguous or lossy is refused.

mod ambiguity;
pub(super) mod bits;
pub(super) mod decode;
mod layout;
mod plain;
#[cfg(test)]
mod tests;
mod tokens;

use super::Refusal;
use super::terminal::{note, quoted};
use crate::exact::Rational;
use crate::numbers::rational::DIGITS;
use crate::{Error, ModInt64, Ring};
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;
use tokens::Token;

/// The most numbers in the input, indices included, and the most terms to print.
pub(super) const MAX_NUMBERS: usize = 25_000_000;
/// The most bytes in the input, also once exponents are written out.
const MAX_BYTES: usize = 500_000_000;

#[derive(Debug, PartialEq)]
pub(super) enum Values {
    Small(Vec<i64>),
    Exact(Vec<Rational>),
}

#[derive(Debug)]
pub(super) struct Terms {
    pub(super) values: Values,
    /// The first index, if the input has an index column.
    pub(super) offset: Option<i64>,
    /// The spacing of the index column, or 1 if there is none.
    pub(super) step: u64,
    /// What to say if no recurrence fits, when the decimals look cut to a width.
    pub(super) if_unconfirmed: Option<Refusal>,
    notes: Vec<String>,
}

impl Values {
    pub(super) fn exact(self) -> Vec<Rational> {
        match self {
            Self::Small(values) => values.into_iter().map(Rational::from).collect(),
            Self::Exact(values) => values,
        }
    }

    pub(super) fn residues(self) -> Result<Vec<ModInt64>, Refusal> {
        let undefined =
            |x: &Rational| format!("{} has no value modulo {}", quoted(&x.to_string()), ModInt64::modulus());
        match self {
            Self::Small(values) => Ok(values.into_iter().map(ModInt64::new).collect()),
            Self::Exact(values) => values.iter().map(|x| x.reduced().ok_or_else(|| undefined(x))).collect(),
        }
    }
}

/// The arguments if there are any, or else the file, or else standard input.
pub(super) fn bytes(arguments: &[String], file: Option<&Path>, awaited: &str) -> Result<Vec<u8>, Refusal> {
    if !arguments.is_empty() && arguments != ["-"] {
        return Ok(Vec::from_iter(arguments.iter().map(|word| word.trim_start_matches(' '))).join(" ").into_bytes());
    }
    let too_long = || format!("the input is past the limit of {MAX_BYTES} bytes");
    let (mut bytes, cap) = (vec![], MAX_BYTES as u64 + 1);
    if let Some(path) = file.filter(|path| *path != Path::new("-")) {
        let unreadable = |error: io::Error| format!("cannot read {}: {error}", path.display());
        let file = File::open(path).map_err(unreadable)?;
        let len = file.metadata().map_err(unreadable)?.len();
        bytes.reserve(if len < cap { len as usize + 1 } else { return Err(too_long()) });
        file.take(cap).read_to_end(&mut bytes).map_err(unreadable)?;
    } else {
        if io::stdin().is_terminal() {
            let end = if cfg!(windows) { "Ctrl-Z and Enter" } else { "Ctrl-D" };
            note(&format!("waiting for the {awaited} on standard input; end them with {end}"));
        }
        io::stdin()
            .take(cap)
            .read_to_end(&mut bytes)
            .map_err(|error| format!("cannot read standard input: {error}"))?;
    }
    if bytes.len() > MAX_BYTES { Err(too_long()) } else { Ok(bytes) }
}

/// Reads terms, and says what was skipped or inferred.
pub(super) fn terms(bytes: &[u8]) -> Result<Terms, Refusal> {
    let terms = parse(bytes)?;
    terms.notes.iter().for_each(|text| note(text));
    Ok(terms)
}

fn check_count(text: &[u8]) -> Result<(), Refusal> {
    let starts = || text.iter().zip(&text[1..]).filter(|(a, b)| !a.is_ascii_digit() & b.is_ascii_digit()).count();
    if text.len() > 2 * MAX_NUMBERS && starts() + usize::from(text[0].is_ascii_digit()) > MAX_NUMBERS {
        return Err(format!("the input is past the limit of {MAX_NUMBERS} numbers"));
    }
    Ok(())
}

fn parse(bytes: &[u8]) -> Result<Terms, Refusal> {
    check_count(bytes)?;
    if let Some(values) = plain::integers(bytes) {
        return Ok(Terms { values: Values::Small(values), offset: None, step: 1, if_unconfirmed: None, notes: vec![] });
    }
    let mut notes = vec![];
    let text = decode::text(bytes, &mut notes)?;
    let tokens = tokens::split(&text, &mut notes);
    let (numbers, offset) = layout::terms(&text, &tokens, &mut notes)?;
    let if_unconfirmed = ambiguity::check_rounding(&numbers)?;
    Ok(Terms { values: values(&numbers)?, offset, step: 1, if_unconfirmed, notes })
}

fn values(numbers: &[&Token]) -> Result<Values, Refusal> {
    if let Ok(values) = numbers.iter().map(|token| token.text.parse()).collect() {
        return Ok(Values::Small(values));
    }
    let too_long = |token: &Token| token.refuse(&format!("is past the limit of {DIGITS} digits"));
    let mut total = 0;
    for token in numbers {
        let digits = token.digits();
        let exponent = digits.split_once(['e', 'E']).map_or(Some(0), |(_, exponent)| exponent.parse::<i32>().ok());
        total += digits.len()
            + exponent.filter(|e| e.unsigned_abs() as usize <= DIGITS).ok_or_else(|| too_long(token))?.unsigned_abs()
                as usize;
        if total > MAX_BYTES {
            return Err(token.refuse(&format!("takes the terms past the limit of {MAX_BYTES} digits in all")));
        }
    }
    let value = |token: &&Token| {
        token.digits().parse().map_err(|error| match error {
            Error::TooLarge => too_long(token),
            Error::NotInvertible => token.refuse("divides by zero"),
            _ => token.refuse("is not a number"),
        })
    };
    numbers.iter().map(value).collect::<Result<_, _>>().map(Values::Exact)
}

//! What `guess --json` prints.

use super::domain::Domain;
use super::formula::integer_polynomials;
use super::rule::{Found, Rule};
use super::terminal::Output;
use serde::{Serialize, Serializer};
use std::io::{self, Write};

/// Values as strings, since JSON's numbers lose digits.
struct Strings<'a, T>(&'a [T]);

impl<T: Domain> Serialize for Strings<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        use serde::ser::SerializeSeq;
        let mut list = serializer.serialize_seq(Some(self.0.len()))?;
        self.0.iter().try_for_each(|x| x.with_text(|text| list.serialize_element(text)))?;
        list.end()
    }
}

#[derive(Serialize)]
#[serde(bound = "T: Domain")]
struct Report<'a, T> {
    kind: &'static str,
    modulus: Option<String>,
    offset: i64,
    order: usize,
    spare: isize,
    confirmed: bool,
    #[serde(flatten)]
    body: Body<'a, T>,
}

#[derive(Serialize)]
#[serde(bound = "T: Domain", rename_all = "lowercase")]
enum Body<'a, T> {
    Coefficients(Option<Strings<'a, T>>),
    Polynomials(Vec<Vec<String>>),
}

pub(super) fn write_line(out: &mut Output, value: &impl Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}

pub(super) fn write_guess<T: Domain>(out: &mut Output, Found { rule, offset, .. }: &Found<T>) -> io::Result<()> {
    let (kind, body) = match rule {
        Rule::Constant(guess) => ("constant", Body::Coefficients(Some(Strings(guess.recurrence.coefficients())))),
        Rule::Uncomputed(..) => ("constant", Body::Coefficients(None)),
        Rule::Polynomial(recurrence) => {
            let mut polynomials = integer_polynomials(recurrence, *offset);
            polynomials.iter_mut().filter(|p| p.is_empty()).for_each(|p| p.push(0.into()));
            let strings = polynomials.iter().map(|p| p.iter().map(|c| T::from_exact(c).to_string()).collect());
            ("polynomial", Body::Polynomials(strings.collect()))
        }
    };
    let ((order, spare), modulus) = (rule.order_and_spare(), (T::modulus() > 0).then(|| T::modulus().to_string()));
    write_line(out, &Report { kind, modulus, offset: *offset, order, spare, confirmed: rule.is_confirmed(), body })
}

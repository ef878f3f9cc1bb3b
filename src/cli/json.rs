//! What `guess --json` prints.

use super::Value;
use super::formula::ClosedForm;
use super::sequence::{Indices, Searched};
use super::terminal::{Output, with_text};
use crate::Recurrence;
use crate::extras::period::Period;
use crate::extras::rule::{Rule, from_integer};
use crate::extras::search::{Damage, Verdict};
use crate::modint::is_exact;
use serde::ser::SerializeSeq;
use serde::{Serialize, Serializer};
use std::borrow::Cow;
use std::io::{self, Write};

/// A recurrence's coefficients as strings, since JSON's numbers lose digits.
struct Coefficients<'a, T: Clone>(Cow<'a, Recurrence<T>>);

impl<T: Value> Serialize for Coefficients<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut list = serializer.serialize_seq(Some(self.0.order()))?;
        for coefficient in self.0.coefficients() {
            with_text(coefficient, |text| list.serialize_element(text))?;
        }
        list.end()
    }
}

#[derive(Serialize)]
#[serde(bound = "T: Value", rename_all = "lowercase")]
enum Body<'a, T: Clone> {
    Coefficients(Option<Coefficients<'a, T>>),
    Polynomials(Vec<Vec<String>>),
}

#[derive(Serialize)]
#[serde(bound = "T: Value")]
struct Answer<'a, T: Clone> {
    kind: &'static str,
    modulus: Option<String>,
    offset: i64,
    #[serde(skip_serializing_if = "Option::is_none")]
    step: Option<u64>,
    order: usize,
    spare: isize,
    confirmed: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    given: bool,
    #[serde(flatten)]
    body: Body<'a, T>,
    #[serde(skip_serializing_if = "Option::is_none")]
    degree: Option<usize>,
    #[serde(flatten)]
    formula: Option<Formula>,
    #[serde(flatten)]
    cycle: Option<Cycle>,
    #[serde(skip_serializing_if = "Option::is_none")]
    likely: Option<Likely<'a, T>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    suspects: Vec<Suspect>,
    #[serde(skip_serializing_if = "Option::is_none")]
    overflow: Option<Overflow>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stuck_from: Option<i128>,
}

#[derive(Serialize)]
#[serde(bound = "T: Value")]
struct Likely<'a, T: Clone> {
    kind: &'static str,
    order: usize,
    #[serde(flatten)]
    body: Body<'a, T>,
    #[serde(flatten)]
    formula: Option<Formula>,
}

#[derive(Serialize)]
struct Formula {
    closed_form: Vec<String>,
    closed_form_from: i128,
}

#[derive(Serialize)]
struct Cycle {
    preperiod: usize,
    period: String,
}

#[derive(Serialize)]
struct Suspect {
    index: i128,
    given: String,
    expected: String,
}

#[derive(Serialize)]
struct Overflow {
    index: i128,
    bits: u32,
}

impl<'a, T: Value> Body<'a, T> {
    fn of(rule: &'a Rule<T>, indices: Indices) -> Self {
        let Rule::PolynomialCoefficients(recurrence) = rule else {
            return Self::Coefficients(rule.constant().map(Coefficients));
        };
        let strings = |p: Vec<_>| match p.is_empty() {
            true => vec!["0".to_string()],
            false => p.iter().map(|c| from_integer::<T>(c).to_string()).collect(),
        };
        Self::Polynomials(indices.polynomials(recurrence).into_iter().map(strings).collect())
    }

    fn kind(&self) -> &'static str {
        match self {
            Self::Coefficients(_) => "constant",
            Self::Polynomials(_) => "polynomial",
        }
    }

    fn formula(&self, indices: Indices) -> Option<Formula> {
        let Self::Coefficients(Some(Coefficients(recurrence))) = self else { return None };
        let form = ClosedForm::find(recurrence, indices.offset, indices.step)?;
        Some(Formula { closed_form: form.expressions(), closed_form_from: form.start() })
    }
}

pub(super) fn write_line(out: &mut Output, value: &impl Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}

pub(super) fn write_guess<T: Value>(
    out: &mut Output,
    searched: &Searched<T>,
    period: Option<&Period>,
) -> io::Result<()> {
    let Searched { terms, indices, finding, given } = searched;
    let confirmed = finding.rule.as_ref().filter(|_| searched.is_confirmed());
    let (order, body) = match (confirmed, &finding.shortest) {
        (Some(rule), _) => (rule.order(), Body::of(rule, *indices)),
        (None, shortest) => {
            let shortest = shortest.as_ref().expect("an unconfirmed finding has its shortest fit");
            (shortest.order, Body::Coefficients(shortest.recurrence.as_ref().map(Cow::Borrowed).map(Coefficients)))
        }
    };
    let likely = finding.rule.as_ref().filter(|_| finding.verdict == Verdict::Likely).map(|rule| {
        let body = Body::of(rule, *indices);
        Likely { kind: body.kind(), order: rule.order(), formula: body.formula(*indices), body }
    });
    let suspects = finding.suspects().iter().map(|suspect| Suspect {
        index: indices.at(suspect.index),
        given: terms[suspect.index].to_string(),
        expected: suspect.expected.to_string(),
    });
    let answer = Answer {
        kind: body.kind(),
        modulus: (!is_exact::<T>()).then(|| T::whole_modulus().to_string()),
        offset: indices.offset,
        step: (indices.step != 1).then_some(indices.step),
        order,
        spare: finding.spare,
        confirmed: confirmed.is_some(),
        given: given.is_some(),
        degree: finding.degree,
        formula: confirmed.and_then(|_| body.formula(*indices)),
        body,
        cycle: period.map(|period| Cycle { preperiod: period.preperiod(), period: period.to_string() }),
        likely,
        suspects: suspects.collect(),
        overflow: match finding.damage {
            Some(Damage::Overflow { index, bits }) => Some(Overflow { index: indices.at(index), bits }),
            _ => None,
        },
        stuck_from: match finding.damage {
            Some(Damage::Stuck { index }) => Some(indices.at(index)),
            _ => None,
        },
    };
    write_line(out, &answer)
}

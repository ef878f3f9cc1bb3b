//! The terms that the user gave, their indices, and their rule.

use super::formula::{self, number};
use super::terminal::{counted, note};
use super::{Refusal, Value};
use crate::extras::big_modulus::BigModInt;
use crate::extras::definition::Reach;
use crate::extras::exact::{IBig, Rational, UBig};
use crate::extras::rule::Rule;
use crate::extras::search::overflow::is_wrap;
use crate::extras::search::{Cap, Damage, Finding, Shortest, Suspect, Verdict};
use crate::modint::{Kind, kind};
use crate::read::List;
use crate::{ModInt64, PolynomialRecurrence};
use std::borrow::Cow;

/// The indices of the terms: `offset`, `offset + step`, and so on.
#[derive(Clone, Copy)]
pub(super) struct Indices {
    pub(super) offset: i64,
    pub(super) step: u64,
}

impl Indices {
    /// Those of a list, unless `--offset` moves them.
    pub(super) fn of(terms: &List, offset: Option<i64>) -> Self {
        if let Some((given, column)) = offset.zip(terms.offset).filter(|(given, column)| given != column) {
            note(&format!("--offset {given} takes the place of the index column's {column}"));
        }
        Self { offset: offset.or(terms.offset).unwrap_or(0), step: terms.step }
    }

    /// The index of the term at this position.
    pub(super) fn at(self, position: usize) -> i128 {
        i128::from(self.offset) + position as i128 * i128::from(self.step)
    }

    /// The position of the term with this index, which is negative before the first term.
    pub(super) fn position(self, index: &IBig) -> Result<IBig, Refusal> {
        let distance = index - self.offset;
        if self.step > 1 && !(&distance % IBig::from(self.step)).is_zero() {
            let Self { offset, step } = self;
            return Err(format!(
                "there is no term {}: the indices run from {offset} in steps of {step}",
                number(index)
            ));
        }
        Ok(if self.step > 1 { distance / self.step } else { distance })
    }

    /// P0 to Pr in small integers, as polynomials in the index rather than the position.
    pub(super) fn polynomials<T: Value>(self, recurrence: &PolynomialRecurrence<T>) -> Vec<Vec<Rational>> {
        if self.step == 1 {
            return formula::integer_polynomials(recurrence, self.offset);
        }
        let shrink = T::from(self.step).inverse().expect("`find` refuses a step with no inverse");
        let stretched = |p: &Vec<T>| p.iter().zip(0..).map(|(c, e)| c.clone() * shrink.clone().pow(e)).collect();
        let polynomials: Vec<Vec<T>> = recurrence.polynomials().iter().map(stretched).collect();
        let zeros = vec![T::from(0); polynomials.len() - 1];
        let stretched = PolynomialRecurrence::new(&zeros, &polynomials).expect("no term is left to check");
        formula::integer_polynomials(&stretched, self.offset)
    }

    /// The equation for a(n), whose lags count indices rather than positions.
    pub(super) fn equation<T: Value>(self, rule: &Rule<T>) -> String {
        match rule {
            Rule::PolynomialCoefficients(recurrence) => formula::polynomial(&self.polynomials(recurrence), self.step),
            _ => formula::constant(rule.constant().expect("the other kinds are constant").coefficients(), self.step),
        }
    }
}

pub(super) struct Searched<T> {
    pub(super) terms: Vec<T>,
    pub(super) indices: Indices,
    pub(super) finding: Finding<T>,
    /// Set if the rule was not guessed.
    pub(super) given: Option<Given>,
}

/// How the user gave a rule.
pub(super) enum Given {
    Coefficients,
    Definition { understood: String, reach: Reach },
}

pub(super) enum Arithmetic {
    Exact(Searched<Rational>),
    Modular(Searched<ModInt64>),
    Big(Searched<BigModInt>),
}

/// Evaluates an expression on the sequence, whichever its arithmetic is.
macro_rules! with_searched {
    ($arithmetic:expr, $searched:ident => $expression:expr) => {
        match $arithmetic {
            Arithmetic::Exact($searched) => $expression,
            Arithmetic::Modular($searched) => $expression,
            Arithmetic::Big($searched) => $expression,
        }
    };
}
pub(super) use with_searched;

impl Arithmetic {
    pub(super) fn is_confirmed(&self) -> bool {
        with_searched!(self, searched => searched.is_confirmed())
    }
}

/// Sets the modulus of the type that holds its residues, and says which that is.
pub(super) fn set_modulus(modulus: Option<&UBig>) -> Kind {
    let Some(modulus) = modulus else { return Kind::Exact };
    match u128::try_from(modulus) {
        Ok(modulus) if modulus <= 1 << 64 => {
            ModInt64::set_modulus(modulus);
            kind::<ModInt64>()
        }
        _ => {
            BigModInt::set_modulus(modulus.clone());
            Kind::Big
        }
    }
}

impl<T: Value> Searched<T> {
    pub(super) fn is_confirmed(&self) -> bool {
        self.finding.verdict == Verdict::Confirmed
    }

    /// The best candidate, or else the shortest fit, unless that is too large.
    pub(super) fn rule(&self) -> Option<Cow<'_, Rule<T>>> {
        let shortest = || Some(Cow::Owned(Rule::Constant(self.finding.shortest.as_ref()?.recurrence.clone()?)));
        self.finding.rule.as_ref().map(Cow::Borrowed).or_else(shortest)
    }

    /// The same, once the terms have given up their memory.
    pub(super) fn into_rule(self) -> Option<Rule<T>> {
        self.finding.rule.or(self.finding.shortest.and_then(|shortest| shortest.recurrence).map(Rule::Constant))
    }

    /// What seems to have happened to the terms, such as "a(9) = 35 looks wrong: 34 would fit".
    pub(super) fn damage(&self) -> Vec<String> {
        let obeying = |which: &str| match &self.finding.rule {
            Some(rule) => format!("; {which} obey {}", self.indices.equation(rule)),
            None => String::new(),
        };
        let wrong = |Suspect { index, expected, .. }: &Suspect<T>| {
            let given = number(&self.terms[*index]);
            format!("a({}) = {given} looks wrong: {} would fit", self.indices.at(*index), number(expected))
        };
        match &self.finding.damage {
            None => vec![],
            Some(Damage::WrongTerms(suspects)) => suspects.iter().map(wrong).collect(),
            Some(Damage::Overflow { index, bits }) => {
                let first = self.indices.at(*index);
                vec![format!("the terms overflow {bits}-bit integers from a({first}) on{}", obeying("the true ones"))]
            }
            Some(Damage::Stuck { index }) => {
                let term = &self.terms[*index];
                let value = if *term == T::from(0) { "zero".into() } else { number(term) };
                let first = self.indices.at(*index);
                vec![format!("the terms are all {value} from a({first}) on{}", obeying("those before"))]
            }
            Some(Damage::Reduced { modulus }) => {
                vec![format!(
                    "a short recurrence fits modulo {modulus}; if the terms are residues, add --mod {modulus}"
                )]
            }
        }
    }

    /// Why the answer is in doubt and what would settle it, unless it is confirmed.
    pub(super) fn doubt(&self) -> Option<String> {
        let shortest = self.finding.shortest.as_ref()?;
        let wrapped = |bits: u32| {
            format!(
                "the brute force overflows; compute in wider integers, or under a prime with --mod. \
                 If the wrap is meant, give --mod 2^{bits}"
            )
        };
        match (&self.finding.damage, self.finding.modulus) {
            (Some(Damage::Overflow { bits, .. }), _) => return Some(wrapped(*bits)),
            (Some(Damage::Stuck { .. }), _) => {
                return Some(
                    "the brute force may overflow, or fill its array only in part; leave those terms out".into(),
                );
            }
            (Some(Damage::WrongTerms(suspects)), _) => {
                let which = if suspects.len() == 1 { "that term" } else { "those terms" };
                return Some(format!("the rule fits all but {which}; correct the input, or give more terms"));
            }
            (_, Some(modulus)) if is_wrap(modulus) => return Some(wrapped(modulus.ilog2())),
            _ => {}
        }
        let stop = stopped_at(self.finding.cap);
        if self.finding.verdict == Verdict::Likely {
            return Some(format!("the rule is likely, but only more terms can confirm it{stop}"));
        }
        let Shortest { order, spare, missing, .. } = *shortest;
        Some(if shortest.is_untested {
            let spare = counted(spare as usize, "spare term");
            format!(
                "the shortest fit has order {order}, and its {spare} are too small or alike to test it; \
                 give more terms, up to {missing}{stop}"
            )
        } else {
            format!("the shortest fit has order {order}; give more terms, at least {missing}{stop}")
        })
    }
}

/// A further sentence, if a limit kept the search from shapes that the terms allow.
fn stopped_at(cap: Cap) -> String {
    let limits = match (cap.order, cap.degree) {
        (Some(order), Some(degree)) => format!("order {order} and degree {degree}; raise --max-order or --max-degree"),
        (Some(order), None) => format!("order {order}; raise --max-order"),
        (None, Some(degree)) => format!("degree {degree}; raise --max-degree"),
        (None, None) => return String::new(),
    };
    format!(". The search for polynomial coefficients stopped at {limits} to go on")
}

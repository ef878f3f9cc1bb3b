//! What a search comes to.

use super::{Cap, Shortest};
use crate::berlekamp_massey::confirm::spare;
use crate::extras::rule::{Rule, Term};

/// How far a rule can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Terms that did not shape the rule have tested it.
    Confirmed,
    /// The rule is not confirmed, but explains the terms far more simply than chance would.
    Likely,
    /// No candidate has earned either word.
    NotFound,
}

/// A term that breaks the rule.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Suspect<T> {
    /// Its position among the terms.
    pub index: usize,
    /// The value that would fit.
    pub expected: T,
}

/// What seems to have happened to the terms.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Damage<T> {
    /// One or two terms break a rule which all the others follow.
    WrongTerms(Vec<Suspect<T>>),
    /// The terms wrap round a machine integer. The rule is that of the true terms.
    Overflow {
        /// The position of the first term that has wrapped round.
        index: usize,
        /// The width of the integers: 32 or 64.
        bits: u32,
    },
    /// The terms give way to one value, as in an array that was only filled in part. The rule is that of those before.
    Stuck {
        /// The position from which they have that value.
        index: usize,
    },
    /// The rule is an exact one, but a short recurrence fits under a modulus too, so the terms may be residues.
    Reduced {
        /// That modulus.
        modulus: u128,
    },
}

/// The outcome of a [`search`](super::search). Indices count from the first term.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding<T> {
    /// How far `rule` can be trusted.
    pub verdict: Verdict,
    /// The best candidate. Under [`Verdict::NotFound`] it is a weak one, or there is none.
    pub rule: Option<Rule<T>>,
    /// Set if exact terms have turned out to be residues. The rule then holds only modulo this, and its values
    /// are residues, written as integers.
    pub modulus: Option<u128>,
    /// The terms that tested a confirmed rule rather than shaped it. Otherwise, those of the shortest fit.
    pub spare: isize,
    /// The degree, if the rule was confirmed as a polynomial, perhaps after an irregular start.
    pub degree: Option<usize>,
    /// What seems to be wrong with the terms. After an overflow or such zeros, no rule is confirmed.
    pub damage: Option<Damage<T>>,
    /// The shortest constant recurrence that fits the terms as given, unless a rule is confirmed.
    pub shortest: Option<Shortest<T>>,
    /// The limits that may have hidden a rule, unless one is confirmed.
    pub cap: Cap,
}

impl<T: Term> Finding<T> {
    /// For a rule that `count` terms confirm, or that was given with them.
    pub(crate) fn confirmed(rule: Rule<T>, count: usize) -> Self {
        let (spare, degree) = match &rule {
            Rule::Constant(recurrence) => (spare(count, recurrence.order()), None),
            Rule::PolynomialCoefficients(recurrence) => (recurrence.spare() as isize, None),
            Rule::Polynomial(values) => (count as isize - values.len() as isize, Some(values.len() - 1)),
        };
        let (verdict, rule, cap) = (Verdict::Confirmed, Some(rule), Cap::default());
        Self { verdict, rule, modulus: None, spare, degree, damage: None, shortest: None, cap }
    }

    /// For terms that confirm nothing, and may have a likely rule.
    pub(super) fn unconfirmed(shortest: Shortest<T>, likely: Option<Rule<T>>) -> Self {
        let verdict = if likely.is_some() { Verdict::Likely } else { Verdict::NotFound };
        let (spare, shortest, cap) = (shortest.spare, Some(shortest), Cap::default());
        Self { verdict, rule: likely, modulus: None, spare, degree: None, damage: None, shortest, cap }
    }

    /// The terms that look wrong, if that is their damage.
    pub fn suspects(&self) -> &[Suspect<T>] {
        match &self.damage {
            Some(Damage::WrongTerms(suspects)) => suspects,
            _ => &[],
        }
    }

    /// The same finding in another type, unless the rule or a suspect has a value that is none there.
    pub(super) fn mapped<U: Term>(self, map: impl Fn(&T) -> Option<U>) -> Option<Finding<U>> {
        let Self { verdict, rule, modulus, spare, degree, damage, shortest, cap } = self;
        let suspect = |Suspect { index, expected }| Some(Suspect { index, expected: map(&expected)? });
        let damage = match damage {
            Some(Damage::WrongTerms(all)) => {
                Some(Damage::WrongTerms(all.into_iter().map(suspect).collect::<Option<_>>()?))
            }
            Some(Damage::Overflow { index, bits }) => Some(Damage::Overflow { index, bits }),
            Some(Damage::Stuck { index }) => Some(Damage::Stuck { index }),
            Some(Damage::Reduced { .. }) | None => None,
        };
        let rule = match rule {
            Some(rule) => Some(rule.mapped(&map)?),
            None => None,
        };
        let shortest = shortest.map(|Shortest { order, spare, missing, is_untested, recurrence }| {
            let fit = recurrence.and_then(|fit| Some(Rule::Constant(fit).mapped(&map)?.constant()?.into_owned()));
            Shortest { order, spare, missing, is_untested, recurrence: fit }
        });
        Some(Finding { verdict, rule, modulus, spare, degree, damage, shortest, cap })
    }
}

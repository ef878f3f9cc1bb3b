//! Between exact terms and residues: which of the two findings stands.

use super::modulus::machine_integers;
use super::overflow::SEARCHED;
use super::{Finding, Options, Verdict, as_given, broken, search};
use crate::berlekamp_massey::telling::ODDS;
use crate::extras::exact::Rational;
use crate::extras::rule::{Term, from_integer};
use crate::modint::is_field;
use crate::{Error, ModInt64};

/// The last terms of a long input that decide on its modulus.
const DECIDING: usize = 40_000;

/// The most terms whose exact values are worth keeping beside their residues.
const KEPT_EXACT: usize = 2000;

/// Terms as they were read. Exact numbers are dear, so a long list is turned into them only if it must be.
pub(crate) trait List {
    /// The last `count` terms, if there are more and all fit a word.
    fn last_words(&self, count: usize) -> Option<Vec<Rational>>;
    /// Whether the terms could be residues, of either sign.
    fn are_below(&self, modulus: u128) -> bool;
    /// Whether the terms are such residues, and none is negative.
    fn are_reduced(&self, modulus: u128) -> bool;
    fn first(&self, count: usize) -> Vec<Rational>;
    fn exact(self) -> Vec<Rational>;
    /// The terms under the modulus that is set. They are integers.
    fn residues(self) -> Vec<ModInt64>;
}

/// Some terms, and what their search came to.
pub(crate) struct Outcome<T> {
    pub(crate) terms: Vec<T>,
    pub(crate) finding: Result<Finding<T>, Error>,
}

/// The arithmetic that terms with no given modulus call for.
pub(crate) enum Choice {
    Exact(Outcome<Rational>),
    /// The values are residues of the modulus, which the caller must set before it computes with them.
    Reduced(u128, Outcome<ModInt64>),
}

/// Searches terms that came with no modulus.
pub(crate) fn choose(list: impl List, options: &Options) -> Choice {
    if let Some(modulus) = modulus_of_long(&list, options) {
        return ModInt64::under(modulus, || {
            let terms = list.residues();
            Choice::Reduced(modulus, Outcome { finding: search(&terms, options), terms })
        });
    }
    let terms = list.exact();
    match search(&terms, options) {
        Ok(finding @ Finding { modulus: Some(modulus), .. }) => ModInt64::under(modulus, || {
            let finding = finding.mapped(Term::from_fraction).ok_or(Error::NotInvertible);
            Choice::Reduced(modulus, Outcome { terms: terms.iter().map(from_integer).collect(), finding })
        }),
        finding => Choice::Exact(Outcome { terms, finding }),
    }
}

/// The modulus that a long list's last terms confirm, if the rest are below it too.
fn modulus_of_long(list: &impl List, options: &Options) -> Option<u128> {
    let last = list.last_words(DECIDING).filter(|_| options.degree.is_none())?;
    let finding = search(&last, options).ok()?;
    finding.modulus.filter(|&modulus| finding.verdict == Verdict::Confirmed && list.are_below(modulus))
}

/// The first terms as they are, which [`search_residues`] wants beside their residues modulo that of `T`.
pub(crate) fn kept_exact<T: Term>(list: &impl List) -> Vec<Rational> {
    list.first(if list.are_reduced(T::modulus()) { KEPT_EXACT } else { SEARCHED })
}

/// Searches residues. The `exact` values of the first ones may show an overflow, or a rule that the modulus hides.
pub(crate) fn search_residues<T: Term>(terms: Vec<T>, exact: &[Rational], options: &Options) -> Outcome<T> {
    let finding = match options.degree {
        Some(_) => search(&terms, options),
        None => modular_or_exact(&terms, exact, options),
    };
    Outcome { finding, terms }
}

/// A composite modulus needs many more terms than exact numbers do, and one past 2^64 has few kinds of candidate.
/// So modulo M a rule that the terms confirm exactly stands too, if M^spare reaches the odds or they are unreduced.
fn modular_or_exact<T: Term>(residues: &[T], exact: &[Rational], options: &Options) -> Result<Finding<T>, Error> {
    let explained = |finding| broken::explained(residues, machine_integers(exact).as_deref(), finding, options);
    let modular = as_given(residues, None, options).and_then(explained);
    let verdict = modular.as_ref().map_or(Verdict::NotFound, |finding| finding.verdict);
    let is_hidden = verdict != Verdict::Confirmed && (T::HAS_BIG_MODULUS || !is_field::<T>());
    if !is_hidden || residues.len() > KEPT_EXACT {
        return modular;
    }
    let finding = search(exact, options)?;
    let stands = match finding.verdict {
        _ if finding.modulus.is_some() => false,
        Verdict::Confirmed => is_more_than_chance::<T>(exact, &finding),
        _ => {
            T::HAS_BIG_MODULUS
                && verdict == Verdict::NotFound
                && (modular.is_err() || finding.verdict == Verdict::Likely)
        }
    };
    let converted = |mut finding: Finding<Rational>| {
        let rule = match finding.rule.take() {
            Some(rule) => Some(rule.converted()?),
            None => None,
        };
        Some(Finding { rule, ..finding.mapped(T::from_fraction)? })
    };
    stands.then(|| converted(finding)).flatten().map_or(modular, Ok)
}

/// Whether the terms are plainly no residues, or residues would hardly have confirmed an exact rule.
fn is_more_than_chance<T: Term>(terms: &[Rational], finding: &Finding<Rational>) -> bool {
    let modulus = Rational::from(T::whole_modulus());
    let is_residue = |term: &Rational| term.is_integer() && -modulus.clone() < *term && *term < modulus;
    modulus.to_f64().powf(finding.spare as f64) >= ODDS as f64 || !terms.iter().all(is_residue)
}

//! Between exact terms and residues: which of the two findings stands.

use super::shortest::Shortest;
use super::{Finding, Options, Suspect, Verdict, search};
use crate::berlekamp_massey::confirm::spare;
use crate::berlekamp_massey::telling::ODDS;
use crate::extras::exact::Rational;
use crate::extras::rule::{Rule, Term, from_integer};
use crate::modint::is_field;
use crate::{Error, ModInt64, Recurrence};

/// The last terms of a long input that decide on its modulus.
const DECIDING: usize = 40_000;

/// The most terms whose exact values are worth keeping beside their residues.
pub(crate) const KEPT_EXACT: usize = 2000;

/// Terms as they were read. Exact numbers are dear, so a long list is turned into them only if it must be.
pub(crate) trait List {
    /// The last `count` terms, if there are more and all fit a word.
    fn last_words(&self, count: usize) -> Option<Vec<Rational>>;
    /// Whether the terms could be residues, of either sign.
    fn are_below(&self, modulus: u128) -> bool;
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
    Reduced(Reduction, Outcome<ModInt64>),
}

/// A modulus that the terms have shown.
#[derive(Clone, Copy)]
pub(crate) struct Reduction {
    pub(crate) modulus: u128,
    pub(crate) is_confirmed: bool,
    /// Whether a longer exact rule fits too, with terms to spare.
    pub(crate) fits_exactly: bool,
}

/// Searches exact terms, and once more under a modulus if they turn out to be residues. That modulus stays set.
pub(crate) fn choose(list: impl List, options: &Options) -> Choice {
    if let Some(modulus) = modulus_of_long(&list, options) {
        ModInt64::set_modulus(modulus);
        let reduction = Reduction { modulus, is_confirmed: true, fits_exactly: false };
        let terms = list.residues();
        return Choice::Reduced(reduction, Outcome { finding: reduction.search(&terms, options), terms });
    }
    let terms = list.exact();
    let exact = search(&terms, options);
    let Some(reduction) = exact.as_ref().ok().and_then(Finding::reduction) else {
        return Choice::Exact(Outcome { terms, finding: exact });
    };
    ModInt64::set_modulus(reduction.modulus);
    let terms = Vec::from_iter(terms.iter().map(from_integer));
    let overflow = exact.ok().and_then(|exact| exact.overflow);
    let finding = reduction.search(&terms, options).map(|modular| Finding { overflow, ..modular });
    Choice::Reduced(reduction, Outcome { terms, finding })
}

/// The modulus that a long list's last terms confirm, if the rest are below it too.
fn modulus_of_long(list: &impl List, options: &Options) -> Option<u128> {
    let last = list.last_words(DECIDING).filter(|_| options.degree.is_none())?;
    let finding = search(&last, options).ok()?;
    finding.modulus.filter(|&modulus| finding.overflow.is_none() && list.are_below(modulus))
}

impl Finding<Rational> {
    /// The modulus to work under: a confirmed one, or a likely one where no exact rule has earned as much.
    fn reduction(&self) -> Option<Reduction> {
        let likely = self.possible_modulus.filter(|_| self.verdict == Verdict::NotFound);
        Some(Reduction {
            modulus: self.modulus.or(likely)?,
            is_confirmed: self.modulus.is_some(),
            fits_exactly: self.shortest.as_ref().is_none_or(|shortest| shortest.is_untested),
        })
    }

    /// The same finding under a modulus, unless a denominator of its rule has no inverse there.
    fn converted<T: Term>(self) -> Option<Finding<T>> {
        let rule = match &self.rule {
            Some(rule) => Some(rule.converted()?),
            None => None,
        };
        let shortest = self.shortest.map(|Shortest { order, spare, missing, is_untested, recurrence }| {
            let fit = recurrence.and_then(|fit| Some(Rule::Constant(fit).converted::<T>()?.constant()?.into_owned()));
            Shortest { order, spare, missing, is_untested, recurrence: fit }
        });
        let suspect = |Suspect { index, expected }| Some(Suspect { index, expected: T::from_fraction(&expected)? });
        let suspects = self.suspects.into_iter().map(suspect).collect::<Option<_>>()?;
        Some(Finding { shortest, suspects, overflow: self.overflow, ..Finding::new(self.verdict, rule) })
    }
}

impl Reduction {
    /// Searches the residues under this modulus. A rule is no surer than its modulus.
    fn search(self, residues: &[ModInt64], options: &Options) -> Result<Finding<ModInt64>, Error> {
        if self.is_confirmed {
            return search(residues, options);
        }
        let guess = Recurrence::guess(residues);
        let shortest = Shortest::new(guess.recurrence.order(), guess.spare, Some(guess.recurrence.clone()));
        Ok(Finding {
            shortest: Some(shortest),
            ..Finding::new(Verdict::Likely, Some(Rule::Constant(guess.recurrence)))
        })
    }
}

/// Searches residues. Their `exact` values, where the modulus hides a rule that those show, decide instead.
///
/// A composite modulus needs many more terms than exact numbers do, and one past 2^64 has few kinds of candidate.
/// So modulo M a rule that the terms confirm exactly stands too, if M^spare reaches the odds or they are unreduced.
pub(crate) fn search_residues<T: Term>(terms: Vec<T>, exact: Option<&[Rational]>, options: &Options) -> Outcome<T> {
    Outcome { finding: modular_or_exact(&terms, exact, options), terms }
}

fn modular_or_exact<T: Term>(
    residues: &[T],
    exact: Option<&[Rational]>,
    options: &Options,
) -> Result<Finding<T>, Error> {
    let modular = search(residues, options);
    let verdict = modular.as_ref().map_or(Verdict::NotFound, |finding| finding.verdict);
    let is_hidden =
        verdict != Verdict::Confirmed && options.degree.is_none() && (T::HAS_BIG_MODULUS || !is_field::<T>());
    let Some(exact) = exact.filter(|_| is_hidden) else { return modular };
    let finding = search(exact, options)?;
    let stands = match finding.verdict {
        Verdict::Confirmed => is_more_than_chance::<T>(exact, &finding),
        _ => {
            T::HAS_BIG_MODULUS
                && verdict == Verdict::NotFound
                && (modular.is_err() || finding.verdict == Verdict::Likely)
        }
    };
    stands.then(|| finding.converted()).flatten().map_or(modular, Ok)
}

/// Whether the terms are plainly no residues, or residues would hardly have confirmed an exact rule.
fn is_more_than_chance<T: Term>(terms: &[Rational], finding: &Finding<Rational>) -> bool {
    let modulus = Rational::from(T::whole_modulus());
    let spare = match &finding.rule {
        Some(Rule::Constant(recurrence)) => spare(terms.len(), recurrence.order()) as usize,
        Some(Rule::PolynomialCoefficients(recurrence)) => recurrence.spare(),
        Some(Rule::Polynomial(values)) => terms.len() - values.len(),
        None => 0,
    };
    let is_residue = |term: &Rational| term.is_integer() && -modulus.clone() < *term && *term < modulus;
    modulus.to_f64().powf(spare as f64) >= ODDS as f64 || !terms.iter().all(is_residue)
}

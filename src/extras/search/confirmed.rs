//! The kinds of rule that terms can confirm, in the order in which they are tried.

use super::shortest::{Effort, Shortest, affordable_guess};
use super::{Finding, Options, differences};
use crate::extras::rule::{Rule, Term};
use crate::{Error, Guess, PolynomialRecurrence, Recurrence};

/// Fewer spare terms than this confirm a constant guess only barely.
const BARELY: usize = 12;

pub(super) enum Attempt<T> {
    Confirmed {
        finding: Finding<T>,
        shortest_order: usize,
    },
    Open {
        shortest: Shortest<T>,
        /// A polynomial that fits, with too few terms to confirm it.
        candidate: Option<Rule<T>>,
    },
}

/// Tries constant coefficients, then a polynomial, then polynomial coefficients.
pub(super) fn attempt<T: Term>(terms: &[T], options: &Options, effort: Effort) -> Result<Attempt<T>, Error> {
    let confirmed = |rule: Rule<T>| Finding::confirmed(rule, terms.len());
    let shortest = match affordable_guess(terms, effort) {
        Ok(guess) if guess.confirmed => {
            let shortest_order = guess.recurrence.order();
            let rival = rival(terms, &guess, options).map(Rule::PolynomialCoefficients);
            let finding = confirmed(rival.unwrap_or(Rule::Constant(guess.recurrence)));
            return Ok(Attempt::Confirmed { finding, shortest_order });
        }
        unconfirmed => Shortest::of(unconfirmed),
    };
    let shortest_order = shortest.as_ref().map_or(terms.len() / 2, |shortest| shortest.order);
    let candidate = differences::find(terms);
    let polynomial = match &candidate {
        Some(rule) if differences::is_confirmed(terms, terms.len() - rule.order(), 0) => Some(confirmed(rule.clone())),
        _ => differences::after_irregular_start(terms),
    };
    let with_coefficients = || T::guess_polynomial(terms, options.max_order, options.max_degree).ok();
    match polynomial.or_else(|| with_coefficients().map(Rule::PolynomialCoefficients).map(confirmed)) {
        Some(finding) => Ok(Attempt::Confirmed { finding, shortest_order }),
        None => Ok(Attempt::Open { shortest: shortest?, candidate }),
    }
}

/// Small integers can barely confirm a constant recurrence by chance. A recurrence with polynomial
/// coefficients takes its place if it is as well tested, and predicts other terms.
fn rival<T: Term>(terms: &[T], guess: &Guess<T>, options: &Options) -> Option<PolynomialRecurrence<T>> {
    let spare = guess.spare as usize;
    if spare >= BARELY {
        return None;
    }
    let rival = T::guess_polynomial(terms, options.max_order, options.max_degree).ok()?;
    let predicted = rival.range(0, terms.len() + BARELY).ok()?;
    let disagrees = Recurrence::new(&predicted, guess.recurrence.coefficients()).is_err();
    (rival.spare() >= spare && disagrees).then_some(rival)
}

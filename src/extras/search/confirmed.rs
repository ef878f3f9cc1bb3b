//! The kinds of rule that terms can confirm, in the order in which they are tried.

use super::shortest::{Effort, Shortest, affordable_guess};
use super::{Options, differences};
use crate::extras::rule::{Rule, Term};
use crate::{Error, Guess, PolynomialRecurrence, Recurrence};

/// Fewer spare terms than this confirm a constant guess only barely.
const BARELY: usize = 12;

pub(super) struct Attempt<T> {
    pub(super) confirmed: Option<Rule<T>>,
    /// The shortest constant fit, if nothing is confirmed.
    pub(super) shortest: Option<Shortest<T>>,
    pub(super) shortest_order: usize,
    /// A polynomial that fits, with too few terms to confirm it.
    pub(super) candidate: Option<Rule<T>>,
}

impl<T> Attempt<T> {
    fn success(rule: Rule<T>, shortest_order: usize) -> Self {
        Self { confirmed: Some(rule), shortest: None, shortest_order, candidate: None }
    }
}

/// Tries constant coefficients, then a polynomial, then polynomial coefficients.
pub(super) fn attempt<T: Term>(terms: &[T], options: &Options, effort: Effort) -> Result<Attempt<T>, Error> {
    let shortest = match affordable_guess(terms, effort) {
        Ok(guess) if guess.confirmed => {
            let order = guess.recurrence.order();
            let rule = match rival(terms, &guess, options) {
                Some(rival) => Rule::PolynomialCoefficients(rival),
                None => Rule::Constant(guess.recurrence),
            };
            return Ok(Attempt::success(rule, order));
        }
        Ok(guess) => Ok(Shortest::new(guess.recurrence.order(), guess.spare, Some(guess.recurrence))),
        Err(Error::Unconfirmed { order, spare }) => Ok(Shortest::new(order, spare, None)),
        Err(error) => Err(error),
    };
    let shortest_order = shortest.as_ref().map_or(terms.len() / 2, |shortest| shortest.order);
    let candidate = match differences::find(terms) {
        Some(rule) if differences::is_confirmed(terms, terms.len() - rule.order(), 0) => {
            return Ok(Attempt::success(rule, shortest_order));
        }
        candidate => candidate,
    };
    if let Ok(recurrence) = T::guess_polynomial(terms, options.max_order, options.max_degree) {
        return Ok(Attempt::success(Rule::PolynomialCoefficients(recurrence), shortest_order));
    }
    Ok(Attempt { confirmed: None, shortest: Some(shortest?), shortest_order, candidate })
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

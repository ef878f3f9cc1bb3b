//! The shortest recurrence with constant coefficients, which always exists.

use super::evidence::{Candidate, Scale};
use super::offers::MOST_TERMS;
use crate::berlekamp_massey::spare_needed;
use crate::berlekamp_massey::telling::repeats_needed;
use crate::extras::rule::guessable::{guessable_terms, quadratic_passes};
use crate::extras::rule::{Rule, Term};
use crate::{Error, Guess, Recurrence, berlekamp_massey};

/// From a longer input, only this share of the guessable terms may shape a guess.
const SHAPING_SHARE: usize = 4;

/// The most terms that may shape a guess under a modulus on trial, by a fast and a quadratic method.
const TRIAL_TERMS: usize = 20_000;
const QUADRATIC_TRIAL_TERMS: usize = 500;

/// The bits of evidence that a fit loses if it would continue integers with fractions.
const FRACTIONS: f64 = 20.0;

#[derive(Clone, Copy)]
pub(super) enum Effort {
    Full,
    /// The modulus is one of several that are being tried.
    Trial,
}

/// The shortest fit to terms that do not confirm it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Shortest<T> {
    /// The number of its coefficients.
    pub order: usize,
    /// The number of terms, less twice the order.
    pub spare: isize,
    /// The further terms that would confirm it if they all agreed. Unless it `is_untested`, small ones may not.
    pub missing: usize,
    /// Whether it has enough spare terms, but they tell too little.
    pub is_untested: bool,
    /// The fit, unless it is exact and too large to be of use.
    pub recurrence: Option<Recurrence<T>>,
}

/// A guess that the first terms shape, as many as the method can afford, and that the rest only test.
pub(super) fn affordable_guess<T: Term>(terms: &[T], effort: Effort) -> Result<Guess<T>, Error> {
    let (limit, shaping) = match effort {
        Effort::Full => (guessable_terms::<T>(), guessable_terms::<T>() / SHAPING_SHARE),
        Effort::Trial if quadratic_passes::<T>() == 0 => (TRIAL_TERMS, TRIAL_TERMS),
        Effort::Trial => (QUADRATIC_TRIAL_TERMS, QUADRATIC_TRIAL_TERMS),
    };
    if terms.len() <= limit {
        return T::guess_constant(terms);
    }
    let coefficients = berlekamp_massey(&terms[..shaping]);
    // A wrong guess fails at once, so a short check comes before the whole one.
    let fits = |count: usize| T::check_terms(&terms[..count], &coefficients).is_ok();
    if fits(shaping + 1) && fits(terms.len()) {
        return Ok(Guess::new(terms, coefficients));
    }
    Err(Error::TooManyTerms { limit, order: shaping / 2 })
}

impl<T: Term> Shortest<T> {
    pub(super) fn new(order: usize, spare: isize, recurrence: Option<Recurrence<T>>) -> Self {
        let is_untested = spare >= spare_needed::<T>();
        let needed = if is_untested { repeats_needed::<T>(order) as isize } else { spare_needed::<T>() };
        Self { order, spare, missing: (needed - spare).max(1) as usize, is_untested, recurrence }
    }

    /// From a guess, which for exact terms may have been too large to compute.
    pub(super) fn of(guess: Result<Guess<T>, Error>) -> Result<Self, Error> {
        match guess {
            Ok(guess) => Ok(Self::new(guess.recurrence.order(), guess.spare, Some(guess.recurrence))),
            Err(Error::Unconfirmed { order, spare }) => Ok(Self::new(order, spare, None)),
            Err(error) => Err(error),
        }
    }

    /// The fit as a candidate, unless it is long and has nothing in its favour.
    pub(super) fn candidate(&self, scale: &Scale) -> Option<Candidate<T>> {
        let recurrence = self.recurrence.as_ref()?;
        let coefficients = recurrence.coefficients();
        let mut evidence = if self.is_untested { 0.0 } else { scale.of_fit(self.order, coefficients, self.spare) };
        if scale.has_integers && !coefficients.iter().all(|c| scale.is_small_integer(c)) {
            evidence -= FRACTIONS;
        }
        let is_worth_a_copy = evidence > 0.0 || self.order <= MOST_TERMS;
        is_worth_a_copy.then(|| Candidate::new(Rule::Constant(recurrence.clone()), evidence))
    }
}

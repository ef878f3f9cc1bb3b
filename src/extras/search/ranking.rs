//! The choice among candidates of every kind, when the terms confirm none.

use super::evidence::{Candidate, LEAD, Scale};
use super::{Options, Shortest, differences, offers};
use crate::extras::rule::{Rule, Term};

/// Relations with less evidence than this are not worth even a weak guess.
const HOPELESS: f64 = -30.0;

/// The candidate with the most evidence. `polynomial` is one that fits the terms, and `repaired` one that names wrong ones.
pub(super) fn best<T: Term>(
    terms: &[T],
    scale: &Scale,
    shortest: &Shortest<T>,
    polynomial: Option<Rule<T>>,
    repaired: Option<Candidate<T>>,
    options: &Options,
) -> Option<Candidate<T>> {
    let mut candidates = vec![];
    candidates.extend(polynomial.map(|rule| differences::candidate(terms, rule, scale)));
    candidates.extend(shortest.candidate(scale));
    let least = candidates.iter().map(|candidate| candidate.evidence - LEAD).fold(HOPELESS, f64::max);
    candidates.extend(offers::candidates(terms, scale, least, options));
    let fitting = leader(candidates, terms.len());

    // Naming a wrong term helps more than a weak rule that fits it.
    match (repaired, fitting) {
        (Some(repaired), Some(fitting)) if fitting.is_likely() && fitting.evidence > repaired.evidence => Some(fitting),
        (repaired, fitting) => repaired.or(fitting),
    }
}

/// The best of candidates that fit all `count` terms. It is doubted if a close one predicts other terms.
fn leader<T: Term>(mut candidates: Vec<Candidate<T>>, count: usize) -> Option<Candidate<T>> {
    candidates.sort_by(|a, b| b.evidence.total_cmp(&a.evidence));
    let mut candidates = candidates.into_iter();
    let mut best = candidates.next()?;
    if count > offers::MOST_TERMS {
        return Some(best);
    }
    let predicted = best.rule.predictions(count);
    for other in candidates {
        if other.rule.predictions(count) != predicted {
            best.is_doubted |= other.evidence > best.evidence - LEAD;
        } else if matches!(other.rule, Rule::Polynomial(_)) {
            // Of two ways to write the same sequence, a polynomial says more.
            best.rule = other.rule;
        }
    }
    Some(best)
}

//! Terms that follow a rule until they wrap round a 32-bit or a 64-bit integer.

use super::confirmed::{Attempt, attempt};
use super::divisors::under;
use super::evidence::Scale;
use super::shortest::Effort;
use super::{Options, offers};
use crate::extras::exact::small::signed;
use crate::extras::exact::{IBig, Rational};
use crate::extras::rule::Rule;
use crate::{Recurrence, berlekamp_massey};

/// The most first terms from which the rule is guessed.
const SHAPING: usize = 120;

/// With fewer true terms than this, every one of them may be needed.
const FEW: usize = 16;

/// An overflow is looked for among this many first terms, and so many terms after it are compared.
pub(super) const SEARCHED: usize = 100_000;
const COMPARED: usize = 50;

/// The position of the first term that has wrapped round, the width of the integers, and the rule of the true terms.
pub(super) struct Overflow {
    pub(super) index: usize,
    pub(super) bits: u32,
    pub(super) rule: Rule<Rational>,
}

/// Whether terms that have been reduced by this modulus have more likely overflowed.
pub(crate) fn is_wrap(modulus: u128) -> bool {
    modulus == 1 << 32 || modulus == 1 << 64
}

/// The first term that is the rule's own only modulo 2^bits, if the later ones agree with it so too.
fn first_wrapped(terms: &[i128], rule: &Rule<Rational>, bits: u32) -> Option<usize> {
    let constant = rule.constant();
    let truths: Box<dyn Iterator<Item = Rational>> = match &constant {
        Some(recurrence) => Box::new(recurrence.iter().take(SEARCHED)),
        None => Box::new(rule.first_terms(terms.len().min(2 * SHAPING)).ok()?.into_iter()),
    };
    let modulus = IBig::ONE << bits as usize;
    let mut first = None;
    for (index, (&term, truth)) in terms.iter().zip(truths).enumerate() {
        let error = truth.numerator() - IBig::from(term);
        if !truth.is_integer() || !(&error % &modulus).is_zero() {
            return None;
        }
        match first {
            None if !error.is_zero() => first = Some(index),
            Some(first) if index == first + COMPARED => break,
            _ => {}
        }
    }
    first
}

/// The shortest recurrence modulo 2^bits, if it has terms to spare and its coefficients are small.
fn wrapped_rule(terms: &[i128], bits: u32) -> Option<Rule<Rational>> {
    let terms = &terms[..terms.len().min(SHAPING)];
    let coefficients =
        under(1 << bits, terms, |residues| Vec::from_iter(berlekamp_massey(residues).iter().map(signed)));
    if terms.len() <= 2 * coefficients.len() || coefficients.iter().any(|c| c.abs() >> (bits / 2 - 2) > 0) {
        return None;
    }
    let exact = |values: &[i128]| Vec::from_iter(values.iter().map(|&value| Rational::from(value)));
    Some(Rule::Constant(Recurrence::of(&exact(terms), exact(&coefficients))))
}

pub(super) fn find(terms: &[i128], options: &Options) -> Option<Overflow> {
    let least = *terms.iter().min()?;
    let most = *terms.iter().max()?;
    let is_signed = least < 0;
    let holds =
        |bits: &u32| if is_signed { -least <= 1 << (bits - 1) && most < 1 << (bits - 1) } else { most < 1 << bits };
    let bits = [32, 64].into_iter().find(holds)?;
    let overflow = |rule: Rule<Rational>| {
        let index = first_wrapped(terms, &rule, bits)?;
        Some(Overflow { index, bits, rule })
    };

    // A wrapped term is nearly always this large, so the terms before the first such are true.
    let small = terms.iter().position(|term| term.abs() >> (bits - 12) > 0)?;
    let first: Vec<Rational> = terms.iter().take(SHAPING).map(|&term| Rational::from(term)).collect();
    let shortest = small.min(first.len() - 1);
    // Terms that grow may pass that size twelve times before they wrap. Each counts only while they are few.
    for count in (shortest..first.len()).take(13).step_by(if shortest < FEW { 1 } else { 12 }) {
        let rules = match attempt(&first[..count], options, Effort::Full) {
            Ok(Attempt::Confirmed { finding, .. }) => [finding.rule, None],
            // A fit that the terms leave open can absorb a wrapped term, and then agrees with the rest modulo 2^bits.
            Ok(Attempt::Open { shortest, candidate }) => {
                [candidate, shortest.recurrence.filter(|_| shortest.spare >= 0).map(Rule::Constant)]
            }
            Err(_) => continue,
        };
        if let Some(found) = rules.into_iter().flatten().find_map(overflow) {
            return Some(found);
        }
    }
    if let Some(found) = wrapped_rule(terms, bits).and_then(overflow) {
        return Some(found);
    }
    // A rule that the true terms are too few to determine may still be likely.
    if shortest >= FEW {
        return None;
    }
    let first = &first[..shortest];
    let options = &Options { max_order: options.max_order.min(2), ..options.clone() };
    offers::candidates(first, &Scale::of(first)?, 0.0, options).into_iter().find_map(|best| overflow(best.rule))
}

//! The search for the rule behind some terms, among every kind of candidate.
//!
//! ```
//! use linrec::exact::Rational;
//! use linrec::search::{Options, Verdict, search};
//!
//! let apery = [1, 5, 73, 1445, 33001, 819005, 21460825, 584307365].map(Rational::from);
//! let finding = search(&apery, &Options::default())?;
//! assert_eq!(finding.verdict, Verdict::Likely);
//! assert_eq!(finding.rule.unwrap().first_terms(9)?[8].to_string(), "16367912425");
//! # Ok::<(), linrec::Error>(())
//! ```
//!
//! A rule that the terms confirm ends the search. Otherwise each kind of candidate makes its offers,
//! and the one with the most evidence wins. Below, p is the least prime factor of the modulus, if there is one.
//!
//! # Confirmed
//!
//! These are tried in turn.
//!
//! 1. Constant coefficients, as [`Guess::confirmed`](crate::Guess::confirmed) has it. Order d is shaped by 2d terms.
//! 2. A polynomial. Degree D takes D + 5 terms, or more if p is below 32. After an irregular start it takes one more,
//!    and the spare terms must number half the irregular ones, and one more for each of those that fit by chance.
//! 3. Polynomial coefficients up to order 8 and degree 6, as [`PolynomialRecurrence::guess`](crate::PolynomialRecurrence::guess)
//!    confirms them. Such a rule displaces a constant one with under 12 spare terms, if it has as many and predicts otherwise.
//! 4. The same up to the limits in [`Options`], unless a modulus or a wrong term explains the terms.
//!
//! The spare terms of every kind are weighed alike: small values tell less than large ones, and repeats least.
//!
//! # Likely
//!
//! The candidates are the shortest fit, polynomials, and among 100 terms or fewer, quasi-polynomials and rules with
//! small integer coefficients (Kauers and Koutschan's lattice method). A candidate's evidence is the bits that it
//! predicts beyond a simple trend, less those that write it down. It is likely with 12 bits, and 8 more than any
//! that predicts otherwise.
//!
//! # A forgotten modulus
//!
//! Twelve usual moduli are tried first. Any other up to 2^64 is recovered from Hankel determinants, up to order 50.
//! Two spare terms find it, so only further ones confirm it, and only if no other modulus fits. The moduli 2^32 and
//! 2^64 are never confirmed, since an overflow is likelier.
//!
//! An exact rule gives way to a modular one in two cases. A usual prime above 10^6 stands inside the rule, as when
//! powers of 1/2 modulo p begin p - (p - 1)/2^n. Or no term is negative, and under a modulus of 16 or more a rule is
//! two orders shorter, takes 8 bits fewer to write down with that modulus, and predicts other terms.

mod big;
mod broken;
mod confirmed;
mod continuation;
mod differences;
mod divisors;
mod evidence;
mod finding;
mod hankel;
mod images;
mod lattice;
mod modulus;
mod offers;
mod options;
pub(crate) mod overflow;
mod quasi;
mod ranking;
#[cfg(feature = "command")]
pub(crate) mod reduced;
mod relation;
mod shortest;
mod small_coefficients;
mod suspects;

pub use crate::extras::rule::{Rule, Term};
pub use finding::{Damage, Finding, Suspect, Verdict};
pub use options::{Cap, Options};
pub use shortest::Shortest;

use crate::Error;
use crate::berlekamp_massey::confirm::spare;
use crate::modint::is_field;
use confirmed::{Attempt, attempt};
use divisors::under;
use evidence::Scale;
use modulus::Found;
use shortest::Effort;

/// Finds the rule behind exact terms or residues, and says how far to trust it.
///
/// Past modulus 2^64, only constant and polynomial coefficients are sought.
///
/// # Errors
/// With [`Options::degree`], if the terms are too few or contradict it. [`Error::TooManyTerms`] under a modulus,
/// where the guess would take minutes. [`Error::NotPrime`] under a composite modulus past 2^64.
pub fn search<T: Term>(terms: &[T], options: &Options) -> Result<Finding<T>, Error> {
    if let Some(degree) = options.degree {
        return Ok(Finding::confirmed(differences::of_known_degree(terms, degree)?, terms.len()));
    }
    let integers = modulus::machine_integers(terms);
    let finding = as_given(terms, integers.as_deref(), options)?;
    broken::explained(terms, integers.as_deref(), finding, options)
}

/// The finding for terms that are taken to be right. `integers` are the same terms, if they are exact and short.
fn as_given<T: Term>(terms: &[T], integers: Option<&[i128]>, options: &Options) -> Result<Finding<T>, Error> {
    if T::HAS_BIG_MODULUS {
        return big::search(terms, options);
    }
    let usual = &options.usual();
    let (shortest, candidate) = match attempt(terms, usual, Effort::Full)? {
        Attempt::Confirmed { finding, shortest_order } => {
            return unless_reduced(terms, integers, finding, shortest_order, options);
        }
        Attempt::Open { shortest, candidate } => (shortest, candidate),
    };
    let mut found = integers.and_then(|integers| modulus::find(integers, &shortest, usual));
    if let Some((integers, found @ Found::Confirmed(_))) = integers.zip(found) {
        return reduced_by(found, integers, options);
    }

    // The wide search is the dearest, so it waits until nothing else explains the terms.
    let scale = if options.seeks_likely { Scale::of(terms) } else { None };
    let repaired = scale.as_ref().and_then(|scale| suspects::candidate(terms, scale, options));
    if repaired.is_none() && options != usual {
        if let Ok(recurrence) = T::guess_polynomial(terms, options.max_order, options.max_degree) {
            return Ok(Finding::confirmed(Rule::PolynomialCoefficients(recurrence), terms.len()));
        }
        // An exact rule holds under every modulus too, so it comes first.
        if let Some((integers, modulus)) = integers.and_then(|all| Some((all, modulus::with_wide_rule(all, options)?)))
        {
            return reduced_by(Found::Confirmed(modulus), integers, options);
        }
    }
    let cap = if repaired.is_none() && is_field::<T>() { options.cap(terms.len()) } else { Cap::default() };
    let best = scale.and_then(|scale| ranking::best(terms, &scale, &shortest, candidate, repaired, options));
    let mut finding = Finding { cap, ..Finding::unconfirmed(shortest, None) };
    if let Some(best) = best {
        let simpler = || modulus::outweighing(integers?, &*best.rule.constant()?);
        if let Some(simpler) = best.is_likely().then(simpler).flatten() {
            found = Some(simpler);
        } else if best.is_likely() {
            finding.verdict = Verdict::Likely;
        }
        finding.rule = Some(best.rule);
        finding.damage = (!best.suspects.is_empty()).then_some(Damage::WrongTerms(best.suspects));
    }
    match integers.zip(found) {
        Some((integers, found)) if finding.verdict == Verdict::NotFound => reduced_by(found, integers, options),
        _ => Ok(Finding { damage: finding.damage.take().or(found.map(Found::as_damage)), ..finding }),
    }
}

/// The finding for a confirmed rule, which `integers` that are really residues may have confirmed by chance.
fn unless_reduced<T: Term>(
    terms: &[T],
    integers: Option<&[i128]>,
    mut finding: Finding<T>,
    shortest_order: usize,
    options: &Options,
) -> Result<Finding<T>, Error> {
    let rule = finding.rule.as_ref().expect("a confirmed finding has its rule");
    let shorter = |integers| modulus::with_shorter_rule(integers, shortest_order, rule.makes_fractions(terms.len()));
    let shorter = integers.and_then(shorter);
    let simpler = match (integers, rule, shorter) {
        (_, _, Some(Found::Confirmed(_))) => shorter,
        (Some(integers), Rule::Constant(exact), _) => modulus::outweighing(integers, exact),
        _ => None,
    };
    if let Some((integers, found)) = integers.zip(simpler) {
        return reduced_by(found, integers, options);
    }
    let suspects = suspects::in_irregular_start(terms, rule);
    finding.damage =
        if suspects.is_empty() { shorter.map(Found::as_damage) } else { Some(Damage::WrongTerms(suspects)) };
    Ok(finding)
}

/// The finding for exact terms under the modulus that they have shown. A rule is no surer than its modulus.
fn reduced_by<T: Term>(found: Found, integers: &[i128], options: &Options) -> Result<Finding<T>, Error> {
    let (Found::Confirmed(modulus) | Found::Possible(modulus)) = found;
    let is_sure = matches!(found, Found::Confirmed(_)) && !overflow::is_wrap(modulus);
    under(modulus, integers, |residues| {
        let finding = if is_sure {
            search(residues, options)?
        } else {
            let fit = shortest::affordable_guess(residues, Effort::Trial)?.recurrence;
            let shortest = Shortest::new(fit.order(), spare(residues.len(), fit.order()), Some(fit.clone()));
            Finding::unconfirmed(shortest, Some(Rule::Constant(fit)))
        };
        let lifted = finding.mapped(|residue| Some(T::from(residue.val()))).expect("a residue is an integer");
        Ok(Finding { modulus: Some(modulus), ..lifted })
    })
}

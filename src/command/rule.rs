//! Which recurrence the terms obey: the attempts in their order, exactly and under a modulus.

use super::Refusal;
use super::arguments::Sequence;
use super::domain::Domain;
use super::input::{self, Terms};
use super::terminal::{note, with_progress};
use crate::exact::{self, Rational};
use crate::numbers::prime_powers;
use crate::recurrences::guess::{is_quadratic, spare_needed};
use crate::{Error, Guess, ModInt64, PolynomialRecurrence, Recurrence, Ring};

/// What a brute force may have reduced its terms by.
const CONTEST_MODULI: [u128; 12] = [
    998244353,
    1000000007,
    1000000009,
    10007,
    1000003,
    100003,
    65537,
    100000007,
    (1 << 31) - 1,
    1000000000,
    1 << 32,
    (1 << 61) - 1,
];

/// The terms that a quadratic method takes whatever their order, and the most that may shape a guess
/// from a longer input. Both shrink with the square root of the number of passes.
const QUADRATIC_TERMS: [usize; 2] = [40_000, 10_000];

/// The most terms that may shape a guess under a modulus being tried out.
const TRIAL_TERMS: usize = 20_000;

/// Fewer spare terms than this confirm a constant guess only barely.
const BARELY: usize = 12;

/// The most unknowns in one polynomial recurrence.
const UNKNOWNS: usize = 500;

pub(super) enum Rule<T> {
    Constant(Guess<T>),
    Polynomial(PolynomialRecurrence<T>),
    /// An exact fit of this order and spare, unconfirmed and too large to be of use.
    Uncomputed(usize, isize),
}

pub(super) struct Found<T> {
    pub(super) terms: Vec<T>,
    pub(super) offset: i64,
    pub(super) rule: Rule<T>,
}

pub(super) enum Either {
    Exact(Found<Rational>),
    Modular(Found<ModInt64>),
}

impl<T: Domain> Rule<T> {
    pub(super) fn order_and_spare(&self) -> (usize, isize) {
        match self {
            Self::Constant(guess) => (guess.recurrence.order(), guess.spare),
            Self::Polynomial(recurrence) => (recurrence.polynomials().len() - 1, recurrence.spare() as isize),
            Self::Uncomputed(order, spare) => (*order, *spare),
        }
    }

    pub(super) fn is_confirmed(&self) -> bool {
        matches!(self, Self::Polynomial(_) | Self::Constant(Guess { confirmed: true, .. }))
    }

    pub(super) fn doubt(&self) -> Option<String> {
        let (order, spare) = self.order_and_spare();
        (!self.is_confirmed()).then(|| {
            let more = (spare_needed::<T>() - spare).max(1);
            format!("the shortest fit has order {order}; give more terms, at least {more}")
        })
    }
}

/// A guess that the first terms shape, as many as the method can afford, and that the rest only test.
fn affordable_guess(terms: &[ModInt64], is_trial: bool) -> Result<Guess<ModInt64>, Refusal> {
    let passes: u32 =
        prime_powers(ModInt64::modulus()).iter().filter(|&&(p, e)| is_quadratic(p, e)).map(|&(_, e)| e).sum();
    let [whole, limit] = match (passes, is_trial) {
        (0, false) => [usize::MAX; 2],
        (0, true) => [TRIAL_TERMS; 2],
        (_, true) => [TRIAL_TERMS / 40; 2],
        (_, false) => QUADRATIC_TERMS.map(|terms| terms / passes.isqrt() as usize),
    };
    if terms.len() <= whole {
        return Ok(Recurrence::guess(terms));
    }
    let coefficients = crate::berlekamp_massey(&terms[..limit]);
    // A wrong guess fails at once, so a short check comes before the whole one.
    match [limit + 1, terms.len()].iter().try_for_each(|&len| Recurrence::new(&terms[..len], &coefficients).map(drop)) {
        Ok(()) => Ok(Guess::new(terms, coefficients)),
        Err(_) => Err(format!(
            "this modulus has a limit of {whole} terms unless the order is at most {}; a prime below 2^31 has none",
            limit / 2
        )),
    }
}

/// Turns to a polynomial recurrence if the constant one is not confirmed. Also if that is barely
/// confirmed, and a better tested polynomial one predicts other terms: small integers have such
/// coincidences.
fn best_rule<T: Domain>(
    constant: Result<Rule<T>, Refusal>,
    count: usize,
    polynomial: impl FnOnce() -> Result<PolynomialRecurrence<T>, Error>,
) -> Result<Rule<T>, Refusal> {
    let Ok(Rule::Constant(Guess { recurrence, spare, confirmed: true })) = &constant else {
        return polynomial().map(Rule::Polynomial).or(constant);
    };
    let contradicts = |rival: &PolynomialRecurrence<T>| {
        let terms = rival.range(0, count + BARELY);
        rival.spare() >= *spare as usize
            && terms.is_ok_and(|terms| Recurrence::new(&terms, recurrence.coefficients()).is_err())
    };
    match (*spare < BARELY as isize).then(polynomial).and_then(Result::ok).filter(contradicts) {
        Some(rival) => Ok(Rule::Polynomial(rival)),
        None => constant,
    }
}

fn modular_rule(terms: &[ModInt64], arguments: &Sequence, is_trial: bool) -> Result<Rule<ModInt64>, Refusal> {
    let polynomial = || PolynomialRecurrence::guess_up_to(terms, arguments.max_order, arguments.max_degree);
    best_rule(affordable_guess(terms, is_trial).map(Rule::Constant), terms.len(), polynomial)
}

/// Tries the usual moduli, if the terms are integers that nearly fill the range below one.
fn forgotten_modulus(exact: &[Rational], offset: i64, arguments: &Sequence) -> Option<Found<ModInt64>> {
    let size =
        |x: &Rational| i128::try_from(x.numerator()).ok().filter(|_| x.denominator().is_one()).map(i128::unsigned_abs);
    let largest = exact.iter().try_fold(0, |largest, x| Some(size(x)?.max(largest)))?;
    CONTEST_MODULI.into_iter().filter(|&modulus| largest < modulus && largest > modulus / 100).find_map(|modulus| {
        ModInt64::set_modulus(modulus);
        let terms: Vec<ModInt64> = exact.iter().map(ModInt64::from_exact).collect();
        let rule = modular_rule(&terms, arguments, true).ok().filter(Rule::is_confirmed)?;
        Some(Found { terms, offset, rule })
    })
}

/// Reads the terms and their offset, and sets the modulus.
pub(super) fn read(arguments: &Sequence) -> Result<(Terms, i64), Refusal> {
    if arguments.max_order.saturating_add(1).saturating_mul(arguments.max_degree.saturating_add(1)) > UNKNOWNS {
        return Err(format!("(--max-order + 1) * (--max-degree + 1) is past the limit of {UNKNOWNS}"));
    }
    arguments.modulus.into_iter().for_each(ModInt64::set_modulus);
    let terms = input::terms(&input::bytes(&arguments.terms, arguments.file.as_deref(), "terms")?)?;
    if let Some((given, column)) = arguments.offset.zip(terms.offset).filter(|(given, column)| given != column) {
        note(&format!("--offset {given} takes the place of the index column's {column}"));
    }
    let offset = arguments.offset.or(terms.offset).unwrap_or(0);
    Ok((terms, offset))
}

fn exact_or_forgotten(terms: Vec<Rational>, offset: i64, arguments: &Sequence) -> Result<Either, Refusal> {
    let constant = exact::guess(&terms).map(Rule::Constant).or_else(|error| match error {
        Error::Unconfirmed { order, spare } => Ok(Rule::Uncomputed(order, spare)),
        other => Err(other.to_string()),
    });
    let polynomial = || exact::guess_polynomial(&terms, arguments.max_order, arguments.max_degree);
    let rule = best_rule(constant, terms.len(), polynomial)?;
    let modular = if rule.is_confirmed() { None } else { forgotten_modulus(&terms, offset, arguments) };
    Ok(modular.map_or(Either::Exact(Found { terms, offset, rule }), Either::Modular))
}

pub(super) fn find(arguments: &Sequence) -> Result<Either, Refusal> {
    let (Terms { values, if_unconfirmed, .. }, offset) = read(arguments)?;
    let found = with_progress("guessing", || {
        if arguments.modulus.is_none() {
            return exact_or_forgotten(values.exact(), offset, arguments);
        }
        let terms = values.residues()?;
        Ok(Either::Modular(Found { rule: modular_rule(&terms, arguments, false)?, terms, offset }))
    })?;
    let is_confirmed = match &found {
        Either::Exact(found) => found.rule.is_confirmed(),
        Either::Modular(found) => found.rule.is_confirmed(),
    };
    if arguments.modulus.is_none() && matches!(found, Either::Modular(_)) {
        note(&format!(
            "no exact recurrence fits, but one fits modulo {0}; working as with --mod {0}",
            ModInt64::modulus()
        ));
    }
    if_unconfirmed.filter(|_| !is_confirmed).map_or(Ok(found), Err)
}

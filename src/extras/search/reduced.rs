//! Between exact terms and residues: which of the two findings stands.

use super::shortest::Shortest;
use super::{Finding, Options, Rule, Verdict, search};
use crate::extras::exact::Rational;
use crate::{Error, ModInt64, Recurrence};

/// The last terms of a long input that decide on its modulus.
pub(crate) const DECIDING: usize = 40_000;

/// A modulus that the terms have shown.
#[derive(Clone, Copy)]
pub(crate) struct Reduction {
    pub(crate) modulus: u128,
    pub(crate) is_confirmed: bool,
}

impl Finding<Rational> {
    /// The modulus to work under: a confirmed one, or a likely one where no exact rule has earned as much.
    pub(crate) fn reduction(&self) -> Option<Reduction> {
        let likely = self.possible_modulus.filter(|_| self.verdict == Verdict::NotFound);
        Some(Reduction { modulus: self.modulus.or(likely)?, is_confirmed: self.modulus.is_some() })
    }
}

impl Reduction {
    /// Searches the residues under this modulus. A rule is no surer than its modulus.
    pub(crate) fn search(self, residues: &[ModInt64], options: &Options) -> Result<Finding<ModInt64>, Error> {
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

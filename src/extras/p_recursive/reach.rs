//! Which way to a far term each modulus allows. A paste has only the square-root method.

use super::jump::jump;
use super::recurrence::PolynomialRecurrence;
use crate::Error;
use crate::modint::{Ring, has_residues, is_field};

/// The most terms to step through, for residues and for fractions.
const MODULAR_STEPS: u64 = 100_000_000;
const EXACT_STEPS: u64 = 10_000;
/// The most that the steps times the degree may be, for the samples to fit a transform.
pub(crate) const SAMPLED: u128 = 1 << 41;
/// The most that order^2 sqrt(steps degree) may be. The samples take 10 to 40 times as many bytes.
const HELD: f64 = 4e8;

impl<T: Ring> PolynomialRecurrence<T> {
    /// Fails unless the square-root method reaches `k`, which is not among the given terms.
    pub(super) fn check_jump(&self, k: u64) -> Result<(), Error> {
        if !has_residues::<T>() || !is_field::<T>() {
            return Err(Error::NotPrime);
        }
        let degree = self.active().iter().fold(2, |len, p| len.max(p.len())) - 1;
        let sampled = T::modulus().min((k - self.terms.len() as u64).into()) * degree as u128;
        let held = ((self.active().len() - 1) as f64).powi(2) * (sampled as f64).sqrt();
        if sampled <= SAMPLED && held <= HELD { Ok(()) } else { Err(Error::OutOfReach { index: k }) }
    }

    /// The terms just before `k`, as many as the order. `k` lies past the given terms.
    pub(crate) fn terms_before(&self, k: u64) -> Result<Vec<T>, Error> {
        let next = self.terms.len() as u64;
        let steps = k - next;
        if self.check_jump(k).is_ok() {
            return jump(self.active(), self.last_terms(), next, steps);
        }
        if steps > if has_residues::<T>() { MODULAR_STEPS } else { EXACT_STEPS } {
            return Err(Error::OutOfReach { index: k });
        }
        self.step_to(k)
    }

    /// The same terms by single steps, however many.
    pub(crate) fn step_to(&self, k: u64) -> Result<Vec<T>, Error> {
        let mut last = self.last_terms();
        for n in (self.terms.len() as u64..k).step_by(1 << 16) {
            let count = (k - n).min(1 << 16) as usize;
            self.extend(&mut last, n, count)?;
            last.drain(..count);
        }
        Ok(last)
    }
}

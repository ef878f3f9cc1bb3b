//! Prefix sums, which obey a recurrence with polynomial coefficients too.

use super::PolynomialRecurrence;
use crate::extras::combine::sums::accumulate;
use crate::mulmod::linear::add_scaled;
use crate::{Error, Ring};

impl<T: Ring> PolynomialRecurrence<T> {
    /// The sequence a(0) + ... + a(n), one order higher.
    ///
    /// # Errors
    /// [`Error::Vanishes`] if P0 has no inverse at the first index that is not given.
    pub fn prefix_sums(&self) -> Result<Self, Error> {
        let mut terms = self.range(0, self.terms.len().max(self.polynomials.len()))?;
        accumulate(&mut terms);
        let mut polynomials = [&self.polynomials[..], &[vec![]]].concat();
        for (sum, p) in polynomials[1..].iter_mut().zip(&self.polynomials) {
            sum.resize(sum.len().max(p.len()), T::from(0));
            add_scaled(sum, p, &-T::from(1));
        }
        Ok(Self { polynomials, terms, spare: self.spare })
    }
}

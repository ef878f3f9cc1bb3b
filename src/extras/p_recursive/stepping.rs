//! Far residues of a polynomial recurrence, by the method that its cost favours.

use crate::extras::far_terms::limits::Method;
use crate::{Error, PolynomialRecurrence, Ring};

/// The terms that are held at once on the way.
const BLOCK: usize = 1 << 16;

impl<T: Ring> PolynomialRecurrence<T> {
    /// The terms of `range`. At a high order, single steps beat the square-root method's matrices.
    pub(crate) fn range_by(&self, method: Method, k: u64, count: usize) -> Result<Vec<T>, Error> {
        if method == Method::SquareRoot {
            return self.range(k, count);
        }
        self.around_apparent_roots(|recurrence| {
            let given = recurrence.terms.len() as u64;
            if k <= given {
                return recurrence.range(k, count);
            }
            let order = recurrence.active().len() - 1;
            let mut terms = recurrence.terms[given as usize - order..].to_vec();
            for next in (given..k).step_by(BLOCK) {
                recurrence.extend(&mut terms, next, (k - next).min(BLOCK as u64) as usize)?;
                terms.drain(..terms.len() - order);
            }
            recurrence.extend(&mut terms, k, count)?;
            terms.drain(..order);
            Ok(terms)
        })
    }
}

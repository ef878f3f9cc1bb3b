//! The indices of a sequence's terms.

use crate::Ring;
use crate::extras::algebra::polynomial::translated;
use crate::extras::exact::Rational;

/// The indices of a sequence's terms: first, first + step, and so on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grid {
    pub(crate) first: i128,
    pub(crate) step: i128,
}

impl Grid {
    pub(crate) fn index(self, position: usize) -> i128 {
        self.first + self.step * position as i128
    }

    /// The same polynomial in the index n, for one in the position (n - first) / step.
    pub(super) fn in_index(self, polynomial: &[Rational]) -> Vec<Rational> {
        let shrink = Rational::fraction(1, self.step);
        let stretched = polynomial.iter().zip(0..).map(|(c, e)| c.clone() * shrink.clone().pow(e));
        translated(&Vec::from_iter(stretched), &Rational::from(-self.first))
    }
}

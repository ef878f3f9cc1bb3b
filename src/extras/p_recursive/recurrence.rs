//! A recurrence whose coefficients are polynomials in the index, and its terms one by one.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::differences::values_from;
use crate::Error;
use crate::extras::algebra::polynomial::value_at;
use crate::modint::{Ring, has_residues, zero};
use crate::mulmod::linear::add_scaled;

/// The sequence with P0(n) a(n) + ... + Pr(n) a(n-r) = 0 for every n >= r.
///
/// Where P0(n) is zero, the equation does not determine a(n). Many such roots are only apparent, as for (n^2 + 1) n!,
/// and a recurrence of higher order steps over them. At order r that needs a prime with p^r above 10^4, or a true
/// root could cancel by chance. A true root, such as the Catalan numbers' at n = p - 1, gives [`Error::Vanishes`].
/// If you know that term, [`range_with`](Self::range_with) goes on from it.
///
/// Indices count from 0. As with constant coefficients, trailing zeros mark an irregular start.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
/// use linrec::PolynomialRecurrence;
///
/// let factorials = [1, 1, 2, 6, 24, 120, 720, 5040, 40320].map(Mint::new);
/// let factorial = PolynomialRecurrence::guess(&factorials)?;
/// assert_eq!(factorial.nth(998244352)?, Mint::new(-1));
/// # Ok::<(), linrec::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PolynomialRecurrence<T> {
    pub(crate) polynomials: Vec<Vec<T>>,
    /// Every given term, since P0 may vanish among them.
    pub(crate) terms: Vec<T>,
    pub(crate) spare: usize,
}

/// Sets `sum` to the polynomial a(n) P0 + a(n-1) P1 + ..., and returns whether it vanishes at n, as it should.
pub(super) fn holds_at<T: Ring>(polynomials: &[Vec<T>], terms: &[T], n: usize, sum: &mut Vec<T>) -> bool {
    sum.clear();
    for (p, term) in polynomials.iter().zip(terms[..=n].iter().rev()) {
        sum.resize(sum.len().max(p.len()), zero());
        add_scaled(&mut *sum, p, term);
    }
    value_at(sum, &T::from(n as u64)) == zero()
}

/// Inverts every value at the cost of one inversion, unless one of them has no inverse.
pub(super) fn inverses<T: Ring>(values: &[T]) -> Option<Vec<T>> {
    if values.iter().all(|x| *x == values[0]) {
        return values.first().map_or(Some(vec![]), |x| Some(vec![x.inverse()?; values.len()]));
    }
    let mut products = vec![T::from(1)];
    for (i, x) in values.iter().enumerate() {
        products.push(products[i].clone() * x.clone());
    }
    // Going back, `rest` is the inverse of the product up to each value.
    let mut rest = products.pop()?.inverse()?;
    for (before, x) in products.iter_mut().zip(values).rev() {
        *before = before.clone() * rest.clone();
        rest = rest * x.clone();
    }
    Some(products)
}

impl<T: Ring> PolynomialRecurrence<T> {
    /// Takes P0 to Pr, each constant first, and at least r terms. Further terms are checked.
    ///
    /// # Errors
    /// [`Error::TooFewTerms`] or [`Error::Contradiction`].
    ///
    /// # Panics
    /// With fewer than two polynomials.
    pub fn new(terms: &[T], polynomials: &[Vec<T>]) -> Result<Self, Error> {
        assert!(polynomials.len() > 1, "a recurrence needs two polynomials or more");
        let order = polynomials.len() - 1;
        if terms.len() < order {
            return Err(Error::TooFewTerms { order });
        }
        let mut sum = vec![];
        match (order..terms.len()).find(|&n| !holds_at(polynomials, terms, n, &mut sum)) {
            Some(index) => Err(Error::Contradiction { index }),
            None => Ok(Self { polynomials: polynomials.to_vec(), terms: terms.to_vec(), spare: 0 }),
        }
    }

    /// P0 to Pr, each constant first.
    pub fn polynomials(&self) -> &[Vec<T>] {
        &self.polynomials
    }

    /// The equations that tested a guess rather than shaped it.
    pub fn spare(&self) -> usize {
        self.spare
    }

    /// The polynomials, without those that only mark an irregular start.
    pub(crate) fn active(&self) -> &[Vec<T>] {
        let last = self.polynomials.iter().rposition(|p| p.iter().any(|c| *c != zero()));
        &self.polynomials[..=last.unwrap_or(0).max(1)]
    }

    /// Appends `count` terms to `terms`, whose next index is `next`.
    pub(crate) fn extend(&self, terms: &mut Vec<T>, next: u64, count: usize) -> Result<(), Error> {
        // One inversion serves a batch of residues. Fractions would only grow in one.
        let batch = if has_residues::<T>() { 2048 } else { 1 };
        terms.reserve(count);
        for done in (0..count).step_by(batch) {
            let start = T::from(next) + T::from(done as u64);
            let values: Vec<Vec<T>> =
                self.active().iter().map(|p| values_from(p, &start, batch.min(count - done))).collect();
            let scales = inverses(&values[0]).ok_or_else(|| {
                let at = values[0].iter().position(|x| x.inverse().is_none()).unwrap_or(0);
                Error::Vanishes { index: next.saturating_add((done + at) as u64) }
            })?;
            for (i, scale) in scales.into_iter().enumerate() {
                // The newest term comes in last, so the CPU need not wait for it.
                let summand = |lag: usize| values[lag][i].clone() * scale.clone() * terms[terms.len() - lag].clone();
                terms.push((1..values.len()).rev().fold(zero(), |sum, lag| sum - summand(lag)));
            }
        }
        Ok(())
    }

    /// The last of the given terms, as many as the order.
    pub(super) fn last_terms(&self) -> Vec<T> {
        self.terms[self.terms.len() + 1 - self.active().len()..].to_vec()
    }

    /// a(k) to a(k + count - 1), in O(sqrt(k) log k + count).
    ///
    /// That bound is for a prime modulus p. With s for the lesser of `k` and p, times the degree, s may be 10^12 and
    /// order^2 sqrt(s) may be 4 * 10^8. So near p = 10^9 no index is too far for a rule that `guess` finds.
    /// Otherwise `k` may be 10^8 past the given terms, and over the rationals 10^4.
    /// A root of P0 that is only apparent, like those for n^2 + 1, is stepped over.
    ///
    /// # Errors
    /// [`Error::OutOfReach`], or [`Error::Vanishes`] where P0 has no inverse on the way. Each names the index.
    pub fn range(&self, k: u64, count: usize) -> Result<Vec<T>, Error> {
        self.around_apparent_roots(|recurrence| recurrence.range_after(k, count, Self::terms_before))
    }

    /// The same up to the first root of P0, by any way to the terms just before `k`.
    pub(crate) fn range_after(
        &self,
        k: u64,
        count: usize,
        terms_before: fn(&Self, u64) -> Result<Vec<T>, Error>,
    ) -> Result<Vec<T>, Error> {
        let next = k.max(self.terms.len() as u64);
        let given = (next - k) as usize;
        let mut terms = if given > 0 { self.terms.clone() } else { terms_before(self, k)? };
        let start = terms.len() - given;
        self.extend(&mut terms, next, count.saturating_sub(given))?;
        terms.truncate(start + count);
        terms.drain(..start);
        Ok(terms)
    }

    /// a(k), with the limits of `range`.
    ///
    /// # Errors
    /// As for `range`.
    pub fn nth(&self, k: u64) -> Result<T, Error> {
        Ok(self.range(k, 1)?.remove(0))
    }
}

//! Going on past a true root of P0, with a term that the caller knows.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::recurrence::PolynomialRecurrence;
use crate::Error;
use crate::extras::algebra::polynomial::translated;
use crate::modint::Ring;

impl<T: Ring> PolynomialRecurrence<T> {
    /// `range`, which asks `known(n)` for each term on the way that the recurrence leaves open.
    ///
    /// # Errors
    /// [`Error::OutOfReach`], as for [`range`](Self::range).
    ///
    /// ```
    /// use ac_library::ModInt998244353 as Mint;
    ///
    /// // (n - 5) a(n) = (n - 6) a(n-1) says nothing about a(5).
    /// let polynomials = [[-5, 1], [6, -1]].map(|p| p.map(Mint::new).to_vec());
    /// let rule = linrec::PolynomialRecurrence::new(&[Mint::new(0)], &polynomials)?;
    /// assert_eq!(rule.range_with(4, 3, |_| Mint::new(9))?, [0, 9, 0].map(Mint::new));
    /// # Ok::<(), linrec::Error>(())
    /// ```
    pub fn range_with(&self, k: u64, count: usize, mut known: impl FnMut(u64) -> T) -> Result<Vec<T>, Error> {
        let order = self.active().len() - 1;
        let mut terms = vec![];
        // `rest` is the sequence from index `start` on, just before the last root that was passed.
        let mut rest = self.clone();
        let mut start = 0;
        loop {
            let next = k + terms.len() as u64 - start;
            let root = match rest.range(next, count - terms.len()) {
                Ok(last) => return Ok([terms, last].concat()),
                Err(Error::Vanishes { index }) => index,
                Err(other) => return Err(other),
            };
            if next < root {
                terms.extend(rest.range(next, (root - next) as usize)?);
            }
            let skipped = root - order as u64;
            rest.terms = rest.range(skipped, order)?;
            rest.terms.push(known(start + root));
            rest.polynomials = rest.active().iter().map(|p| translated(p, &T::from(skipped))).collect();
            start += skipped;
        }
    }
}

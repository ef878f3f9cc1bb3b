//! Recurrences whose coefficients are polynomials in the index.

pub(crate) mod guess;
mod jump;

use crate::Error;
use crate::numbers::linear::add_scaled;
use crate::numbers::modulus::{Modulus, from_words, to_words};
use crate::numbers::{Ring, fits_word, is_prime, zero};
use crate::polynomials::horner::value_at;
use jump::jump;

/// The most terms to step through where the square-root method does not apply.
const STEPS: u64 = 100_000_000;

/// The sequence with P0(n) a(n) + ... + Pr(n) a(n-r) = 0 for every n >= r.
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

/// The polynomial a(n) P0 + a(n-1) P1 + ..., which should vanish at n.
fn weighted_sum<T: Ring>(polynomials: &[Vec<T>], terms: &[T], n: usize, sum: &mut Vec<T>) {
    sum.clear();
    for (p, term) in polynomials.iter().zip(terms[..=n].iter().rev()) {
        sum.resize(sum.len().max(p.len()), zero());
        add_scaled(&mut *sum, p, term);
    }
}

/// p(x), p(x + 1), ..., by adding up differences.
fn values_from<T: Ring>(p: &[T], x: T, count: usize) -> Vec<T> {
    let mut table = Vec::from_iter((0..p.len()).map(|i| value_at(p, &(x.clone() + T::from(i as u64)))));
    for level in 1..p.len() {
        (level..p.len()).rev().for_each(|i| table[i] = table[i].clone() + -table[i - 1].clone());
    }
    let mut values = vec![table.pop().unwrap_or(zero()); count];
    while let Some(mut sum) = table.pop() {
        values.iter_mut().for_each(|x| (*x, sum) = (sum.clone(), sum.clone() + x.clone()));
    }
    values
}

/// Inverts every value at the cost of one inversion, unless one of them has no inverse.
fn inverses<T: Ring>(values: &[T]) -> Option<Vec<T>> {
    let mut product = T::from(1);
    let mut out = Vec::from_iter(values.iter().map(|x| {
        let before = product.clone();
        product = before.clone() * x.clone();
        before
    }));
    let mut rest = product.inverse()?;
    for (out, x) in out.iter_mut().zip(values).rev() {
        (*out, rest) = (out.clone() * rest.clone(), rest * x.clone());
    }
    Some(out)
}

impl<T: Ring> PolynomialRecurrence<T> {
    /// Takes P0 to Pr, each constant first, and at least r terms. Further terms are checked.
    ///
    /// Panics with fewer than two polynomials.
    pub fn new(terms: &[T], polynomials: &[Vec<T>]) -> Result<Self, Error> {
        assert!(polynomials.len() > 1, "a recurrence needs two polynomials or more");
        let order = polynomials.len() - 1;
        if terms.len() < order {
            return Err(Error::TooFewTerms { order });
        }
        let mut sum = vec![];
        for index in order..terms.len() {
            weighted_sum(polynomials, terms, index, &mut sum);
            if value_at(&sum, &T::from(index as u64)) != zero() {
                return Err(Error::Contradiction { index });
            }
        }
        Ok(Self { polynomials: polynomials.to_vec(), terms: terms.to_vec(), spare: 0 })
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
        // Fractions would only grow in a batch: library only
        let (active, batch) = (self.active(), if T::modulus() == 0 { 1 } else { 2048 });
        terms.reserve(count); // library only
        for done in (0..count).step_by(batch) {
            let (start, len) = (T::from(next) + T::from(done as u64), batch.min(count - done));
            let values = Vec::from_iter(active.iter().map(|p| values_from(p, start.clone(), len)));
            let scales = inverses(&values[0]).ok_or_else(|| {
                let at = values[0].iter().position(|x| x.inverse().is_none()).unwrap_or(0);
                Error::Vanishes { index: next.saturating_add((done + at) as u64) }
            })?;
            for (i, scale) in scales.into_iter().enumerate() {
                let product = |lag: usize| values[lag][i].clone() * -scale.clone() * terms[terms.len() - lag].clone();
                terms.push((1..values.len()).rev().map(product).fold(zero(), T::add));
            }
        }
        Ok(())
    }

    /// The terms just before `k`, as many as the order. `k` lies past the given terms.
    fn terms_before(&self, k: u64) -> Result<Vec<T>, Error> {
        let (active, next) = (self.active(), self.terms.len() as u64);
        let mut last = self.terms[self.terms.len() + 1 - active.len()..].to_vec();
        // library only
        if !(fits_word::<T>() && is_prime(T::modulus())) {
            if k - next > if T::modulus() == 0 { STEPS / 10_000 } else { STEPS } {
                return Err(Error::OutOfReach { index: k });
            }
            for n in (next..k).step_by(1 << 16) {
                let count = (k - n).min(1 << 16) as usize;
                self.extend(&mut last, n, count)?;
                last.drain(..count);
            }
            return Ok(last);
        }
        assert!(is_prime(T::modulus()), "the modulus must be prime");
        let polynomials = Vec::from_iter(active.iter().map(|p| to_words(p)));
        Ok(from_words(&jump(Modulus::of::<T>(), &polynomials, to_words(&last), next, k - next)?))
    }

    /// a(k) to a(k + count - 1), in O(sqrt(k) log k + count).
    ///
    /// That bound is for a prime modulus below 2^31, under which no index is too far. Under another
    /// modulus `k` may be 10^8 past the given terms, and over the rationals 10^4.
    /// Fails, and names the index, if P0 has no inverse on the way or `k` is out of reach.
    pub fn range(&self, k: u64, count: usize) -> Result<Vec<T>, Error> {
        let next = k.max(self.terms.len() as u64);
        let mut terms = if k < next { self.terms.clone() } else { self.terms_before(k)? };
        let start = terms.len() - (next - k) as usize;
        self.extend(&mut terms, next, count.saturating_sub((next - k) as usize))?;
        terms.truncate(start + count);
        terms.drain(..start);
        Ok(terms)
    }

    /// a(k), with the limits of `range`.
    pub fn nth(&self, k: u64) -> Result<T, Error> {
        Ok(self.range(k, 1)?.remove(0))
    }
}

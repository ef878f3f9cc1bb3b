//! Many terms of one recurrence: its last terms are kept after each stride, and a short walk leads on from there.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::jump::strides;
use super::recurrence::{PolynomialRecurrence, inverses};
use crate::Error;
use crate::modint::{Ring, modulus_of, zero};
use crate::mulmod::linear::dot;

/// The most values that the strides' matrices may have together.
const SAMPLES: f64 = 8e6;

/// One recurrence with polynomial coefficients, prepared for many indices.
///
/// [`PolynomialRecurrence::prepared`] makes it.
pub struct Checkpoints<T> {
    recurrence: PolynomialRecurrence<T>,
    stride: u64,
    /// The last terms before each stride, as many as the order, end to end. The first stride follows the given terms.
    states: Vec<T>,
}

impl<T: Ring> PolynomialRecurrence<T> {
    /// Prepares about `queries` terms with indices up to `last`, modulo a prime.
    ///
    /// That and the queries each take O(sqrt(last queries)) steps. The indices past the modulus take a jump each.
    ///
    /// # Errors
    /// As for [`range`](Self::range) up to `last`, or [`Error::NotPrime`].
    ///
    /// ```
    /// use ac_library::ModInt998244353 as Mint;
    ///
    /// let factorial = linrec::PolynomialRecurrence::guess(&[1, 1, 2, 6, 24, 120, 720, 5040].map(Mint::new))?;
    /// let table = factorial.prepared(2_000_000, 1000)?;
    /// assert_eq!(table.nth(1234567)?.val(), 972177311);
    /// # Ok::<(), linrec::Error>(())
    /// ```
    pub fn prepared(&self, last: u64, queries: usize) -> Result<Checkpoints<T>, Error> {
        self.around_apparent_roots(|recurrence| Checkpoints::new(recurrence, last, queries))
    }
}

impl<T: Ring> Checkpoints<T> {
    fn new(recurrence: &PolynomialRecurrence<T>, last: u64, queries: usize) -> Result<Self, Error> {
        let start = recurrence.terms.len() as u64;
        let steps = last.saturating_add(1).saturating_sub(start).min(modulus_of::<T>() as u64);
        recurrence.check_jump(start + steps)?;
        let order = recurrence.active().len() - 1;
        let cells = order * order;
        // A stride costs about as much as 16 steps for each row, and a query walks half a stride.
        let balanced = (32.0 * order as f64 * steps as f64 / queries as f64).sqrt();
        let longest = balanced.max(2.0 * steps as f64 * (cells + 1) as f64 / SAMPLES);
        let (stride, samples) = strides(recurrence.active(), start, steps, longest as u64);
        let denominators = &samples[cells][..(steps / stride) as usize];
        let regular = denominators.iter().take_while(|x| **x != zero()).count();
        let mut states = recurrence.last_terms();
        for (j, scale) in inverses(&denominators[..regular]).ok_or(Error::NotPrime)?.into_iter().enumerate() {
            for row in samples[..cells].chunks(order) {
                states.push(dot(&states[j * order..], row.iter().map(|entry| &entry[j])) * scale.clone());
            }
        }
        // The steps that are left name a root of P0, if there is one.
        let done = regular as u64 * stride;
        let left = stride.min(steps - done) as usize;
        recurrence.extend(&mut states[regular * order..].to_vec(), start + done, left)?;
        Ok(Self { recurrence: recurrence.clone(), stride, states })
    }

    /// a(k). An index that was not prepared takes a jump of its own.
    ///
    /// # Errors
    /// For such an index, as for [`PolynomialRecurrence::range`].
    pub fn nth(&self, k: u64) -> Result<T, Error> {
        let order = self.recurrence.active().len() - 1;
        let walked = k.checked_sub(self.recurrence.terms.len() as u64).and_then(|distance| {
            let mut terms = self.states.chunks(order).nth((distance / self.stride) as usize)?.to_vec();
            let steps = distance % self.stride;
            self.recurrence.extend(&mut terms, k - steps, steps as usize + 1).ok()?;
            terms.pop()
        });
        walked.map_or_else(|| self.recurrence.nth(k), Ok)
    }
}

//! New recurrences from old ones. All of these work under any modulus.

use super::sums::{prefix_sums, with_polynomial};
use crate::Error;
use crate::modint::Ring;
use crate::mulmod::linear::{add_scaled, dot, scaled};
use crate::mulmod::{PolyModulus, multiply};
use crate::recurrence::value::Recurrence;
use std::ops::RangeInclusive;

impl<T: Ring> Recurrence<T> {
    /// The sequence with a(n) = c1 a(n-1) + ... + cd a(n-d) + f(n) for n >= d.
    ///
    /// The polynomial `f` runs constant first. Terms past the first `d` are checked.
    ///
    /// # Errors
    /// [`Error::TooFewTerms`] or [`Error::Contradiction`].
    ///
    /// ```
    /// use ac_library::ModInt998244353 as Mint;
    ///
    /// let [start, twice, one] = [0, 2, 1].map(|x| [Mint::new(x)]);
    /// let hanoi = linrec::Recurrence::with_polynomial(&start, &twice, &one)?;
    /// assert_eq!(hanoi.nth(10).val(), 1023);
    /// # Ok::<(), linrec::Error>(())
    /// ```
    pub fn with_polynomial(terms: &[T], coefficients: &[T], f: &[T]) -> Result<Self, Error> {
        let order = coefficients.len();
        if terms.len() < order {
            return Err(Error::TooFewTerms { order });
        }
        let (first, coefficients) = with_polynomial(&terms[..order], coefficients, f);
        let recurrence = Self { first, coefficients };
        match recurrence.range(0, terms.len()).iter().zip(terms).position(|(wanted, given)| wanted != given) {
            Some(index) => Err(Error::Contradiction { index }),
            None => Ok(recurrence),
        }
    }

    /// The sequence a(0) + ... + a(n), one order higher.
    pub fn prefix_sums(&self) -> Self {
        let (first, coefficients) = prefix_sums(&self.first, &self.coefficients);
        Self { first, coefficients }
    }

    /// The sum of the terms with these indices.
    pub fn sum(&self, indices: RangeInclusive<u64>) -> T {
        if indices.is_empty() {
            return T::from(0);
        }
        let sums = self.prefix_sums();
        let before = if *indices.start() == 0 { T::from(0) } else { sums.nth(indices.start() - 1) };
        sums.nth(*indices.end()) - before
    }

    /// The sequence a(n) + b(n). Its order is the sum of the two.
    pub fn plus(&self, other: &Self) -> Self {
        let order = self.order() + other.order();
        let mut first = self.range(0, order);
        add_scaled(&mut first, &other.range(0, order), &T::from(1));
        let product = multiply(&self.denominator(), &other.denominator(), 1..order + 1);
        Self { first, coefficients: scaled(&product, -T::from(1)) }
    }

    /// The sequence a(n) b(n). Its order is at most the product of the two.
    pub fn times(&self, other: &Self) -> Self {
        // Twice a bound on the order is enough terms to prove a guess.
        let count = 2 * self.order() * other.order();
        let terms: Vec<T> = self.range(0, count).into_iter().zip(other.range(0, count)).map(|(a, b)| a * b).collect();
        Self::guess(&terms).recurrence
    }

    /// The sequence a(step n + start), of no higher order. Takes 2d products of polynomials.
    pub fn subsequence(&self, step: u64, start: u64) -> Self {
        let modulus = PolyModulus::new(&self.coefficients);
        let [jump, power] = [step, start].map(|k| modulus.power(k));
        let powers = std::iter::successors(Some(power), |power| Some(modulus.mulmod(power, &jump)));
        let terms: Vec<T> = powers.take(2 * self.order()).map(|power| dot(&power, &self.first)).collect();
        Self::guess(&terms).recurrence
    }
}

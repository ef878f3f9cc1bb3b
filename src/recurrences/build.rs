//! New recurrences from old ones. All of these work under any modulus.

use super::evaluate::power::first_terms;
use super::polynomial::PolynomialRecurrence;
use super::recurrence::Recurrence;
use crate::Error;
use crate::numbers::Ring;
use crate::numbers::linear::{add_scaled, dot, scaled};
use crate::polynomials::horner::value_at;
use crate::polynomials::{PolyModulus, multiply};
use std::ops::RangeInclusive;

/// The coefficients once the denominator is multiplied by 1 - x.
fn with_root_one<T: Ring>(coefficients: &[T]) -> Vec<T> {
    let mut longer = [&[T::from(1)], &scaled(coefficients, -T::from(1))[..]].concat();
    add_scaled(&mut longer, coefficients, &T::from(1));
    longer
}

/// The first terms and the coefficients of s(n) = a(0) + ... + a(n).
pub fn prefix_sums<T: Ring>(terms: &[T], coefficients: &[T]) -> (Vec<T>, Vec<T>) {
    let mut sums = first_terms(terms, coefficients.len()).to_vec();
    sums.push(dot(coefficients, sums.iter().rev()));
    accumulate(&mut sums);
    (sums, with_root_one(coefficients))
}

fn accumulate<T: Ring>(terms: &mut [T]) {
    for i in 1..terms.len() {
        terms[i] = terms[i].clone() + terms[i - 1].clone();
    }
}

impl<T: Ring> Recurrence<T> {
    /// The sequence with a(n) = c1 a(n-1) + ... + cd a(n-d) + f(n) for n >= d.
    ///
    /// The polynomial `f` runs constant first. Terms past the first `d` are checked.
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
        let mut first = terms.get(..order).ok_or(Error::TooFewTerms { order })?.to_vec();
        for index in order..terms.len().max(order + f.len()) {
            first.push(dot(coefficients, first.iter().rev()) + value_at(f, &T::from(index as u64)));
            if terms.get(index).is_some_and(|term| *term != first[index]) {
                return Err(Error::Contradiction { index });
            }
        }
        // Each difference lowers the degree of f by one.
        Ok(Self::of(&first, f.iter().fold(coefficients.to_vec(), |c, _| with_root_one(&c))))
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
        sums.nth(*indices.end()) - indices.start().checked_sub(1).map_or(T::from(0), |k| sums.nth(k))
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
        let [jump, power] = [step, start].map(|k| modulus.power_of_x(&k.to_string()));
        let powers = std::iter::successors(Some(power), |power| Some(modulus.mulmod(power, &jump)));
        let terms: Vec<T> = powers.take(2 * self.order()).map(|power| dot(&power, &self.first)).collect();
        Self::guess(&terms).recurrence
    }
}

impl<T: Ring> PolynomialRecurrence<T> {
    /// The sequence a(0) + ... + a(n), one order higher.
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

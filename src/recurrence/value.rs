//! A recurrence with its first terms, as a value.

use crate::Error;
use crate::berlekamp_massey::berlekamp_massey;
use crate::berlekamp_massey::confirm::{confirm, spare};
use crate::berlekamp_massey::online::Guesser;
use crate::kth_term::decimal::is_digits;
use crate::kth_term::fraction::{cancelled, generating_function, series};
use crate::kth_term::long_index::{nth_term_decimal, terms_from};
use crate::kth_term::{consecutive_terms, nth_term, step};
use crate::modint::{Ring, has_residues, is_field};
use crate::mulmod::linear::scaled;
use crate::mulmod::multiply;
use crate::mulmod::schoolbook::denominator;
use std::fmt::Display;

/// The terms that are checked at once, unless the order is higher.
const CHECKED: usize = 1 << 20;

/// The residues that are pulled one at a time.
const SINGLY: usize = 500;

/// The sequence with a(i) = c1 a(i-1) + ... + cd a(i-d) for every i >= d.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
/// use linrec::Recurrence;
///
/// let guess = Recurrence::guess(&[0, 1, 1, 2, 3, 5, 8].map(Mint::new));
/// assert_eq!(guess.spare, 3);
/// let fibonacci = guess.checked()?;
/// assert_eq!(fibonacci.nth(10).val(), 55);
/// assert_eq!(fibonacci.sum(0..=10).val(), 143);
/// assert_eq!(fibonacci.nth_big(-6)?, Mint::new(-8));
/// # Ok::<(), linrec::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Recurrence<T> {
    pub(crate) first: Vec<T>,
    pub(crate) coefficients: Vec<T>,
}

/// A shortest recurrence, with how well the terms tested it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Guess<T> {
    /// It fits every given term.
    pub recurrence: Recurrence<T>,
    /// The number of terms, less twice the order.
    pub spare: isize,
    /// Whether the spare terms would seldom agree by chance.
    ///
    /// Two must be spare, with p^spare >= 10^6 for the least prime factor p of the modulus. Two that are above 1000 are
    /// then enough. Small values tell less: the spare terms of order d must multiply to 4.75^d or 10^6, counting each as
    /// its size plus one. Zeros and repeats tell least, and it takes about 2d of them, or from order 20 on d.
    pub confirmed: bool,
    /// Why it is not confirmed.
    pub(crate) doubt: Option<Error>,
}

impl<T: Ring> Guess<T> {
    pub(crate) fn new(terms: &[T], coefficients: Vec<T>) -> Self {
        let doubt = confirm(terms, &coefficients).err();
        Self::doubted(terms, coefficients, doubt)
    }

    pub(crate) fn doubted(terms: &[T], coefficients: Vec<T>, doubt: Option<Error>) -> Self {
        let spare = spare(terms.len(), coefficients.len());
        Self { recurrence: Recurrence::of(terms, coefficients), spare, confirmed: doubt.is_none(), doubt }
    }

    /// The recurrence if it is confirmed.
    ///
    /// # Errors
    /// [`Error::Unconfirmed`] or [`Error::Unfilled`] if it is not.
    pub fn checked(self) -> Result<Recurrence<T>, Error> {
        self.doubt.map_or(Ok(self.recurrence), Err)
    }
}

impl<T: Ring> Recurrence<T> {
    /// For terms that are known to fit.
    pub(crate) fn of(terms: &[T], coefficients: Vec<T>) -> Self {
        Self { first: terms[..coefficients.len()].to_vec(), coefficients }
    }

    /// Takes at least as many terms as coefficients, and checks the further ones.
    ///
    /// # Errors
    /// [`Error::TooFewTerms`] or [`Error::Contradiction`].
    pub fn new(terms: &[T], coefficients: &[T]) -> Result<Self, Error> {
        Self::check(terms, coefficients)?;
        Ok(Self::of(terms, coefficients.to_vec()))
    }

    /// Fails unless there are as many terms as coefficients, and the further ones follow from those.
    pub(crate) fn check(terms: &[T], coefficients: &[T]) -> Result<(), Error> {
        let order = coefficients.len();
        if terms.len() < order {
            return Err(Error::TooFewTerms { order });
        }
        let block = CHECKED.max(order);
        for start in (order..terms.len()).step_by(block) {
            let stretch = &terms[start - order..terms.len().min(start + block)];
            let errors = multiply(&denominator(coefficients), stretch, order..stretch.len());
            if let Some(at) = errors.iter().position(|error| *error != T::from(0)) {
                return Err(Error::Contradiction { index: start + at });
            }
        }
        Ok(())
    }

    /// Finds a shortest recurrence with [`berlekamp_massey`], and says whether to trust it.
    pub fn guess(terms: &[T]) -> Guess<T> {
        Guess::new(terms, berlekamp_massey(terms))
    }

    /// Pulls terms until the guess is confirmed, and at most `cap` of them.
    ///
    /// Stopping at the first confirmation would take any sequence that starts 0, 0 for all zeros.
    /// So while terms last, this waits for 20 spare ones, counted from the first that is not zero.
    /// Past 500 residues it pulls half as many again at a time, since a whole guess is far quicker than its single steps.
    ///
    /// # Errors
    /// [`Error::Unconfirmed`] if the terms, or the cap, run out first.
    ///
    /// ```
    /// use ac_library::ModInt998244353 as Mint;
    ///
    /// let cubes = (0u64..).map(|n| Mint::new(n * n * n));
    /// assert_eq!(linrec::Recurrence::guess_until_confirmed(cubes, 1000)?.order(), 4);
    /// # Ok::<(), linrec::Error>(())
    /// ```
    pub fn guess_until_confirmed(terms: impl IntoIterator<Item = T>, cap: usize) -> Result<Self, Error> {
        let is_settled = |terms: &[T], coefficients: &[T]| {
            let has_enough = !coefficients.is_empty() && spare(terms.len(), coefficients.len()) >= 20;
            has_enough && confirm(terms, coefficients).is_ok()
        };
        let mut source = terms.into_iter().take(cap).fuse();
        let mut guesser = Guesser::new();
        for term in source.by_ref().take(if has_residues::<T>() { SINGLY } else { cap }) {
            guesser.push(term);
            if is_settled(guesser.terms(), &guesser.coefficients()) {
                break;
            }
        }
        let (mut terms, mut coefficients) = (guesser.terms().to_vec(), guesser.coefficients());
        while !is_settled(&terms, &coefficients) {
            let known = terms.len();
            terms.extend(source.by_ref().take(known / 2));
            if terms.len() == known {
                break;
            }
            coefficients = berlekamp_massey(&terms);
        }
        Guess::new(&terms, coefficients).checked()
    }

    /// The coefficients of the series `numerator / denominator`, both constant first.
    ///
    /// # Errors
    /// [`Error::NotInvertible`] unless the denominator's constant term has an inverse, once a shared power of x has cancelled.
    pub fn from_generating_function(numerator: &[T], denominator: &[T]) -> Result<Self, Error> {
        let (numerator, denominator) = cancelled(numerator, denominator);
        let scale = denominator.first().and_then(T::inverse).ok_or(Error::NotInvertible)?;
        let mut coefficients = scaled(&denominator[1..], -scale);
        coefficients.resize(coefficients.len().max(numerator.len()), T::from(0));
        Ok(Self { first: series(numerator, denominator, coefficients.len()), coefficients })
    }

    /// c1 to cd. Trailing zeros mark an irregular start.
    pub fn coefficients(&self) -> &[T] {
        &self.coefficients
    }

    /// a(0) to a(d-1).
    pub fn first_terms(&self) -> &[T] {
        &self.first
    }

    /// The number of coefficients, d.
    pub fn order(&self) -> usize {
        self.coefficients.len()
    }

    /// The order without the trailing zero coefficients, which only mark an irregular start.
    #[cfg(feature = "exact")]
    pub(crate) fn regular_order(&self) -> usize {
        crate::mulmod::schoolbook::significant(&self.coefficients)
    }

    /// The sequence from the end of its irregular start.
    #[cfg(feature = "exact")]
    pub(crate) fn regular_part(&self) -> Self {
        let order = self.regular_order();
        Self::of(&self.first[self.order() - order..], self.coefficients[..order].to_vec())
    }

    pub(crate) fn denominator(&self) -> Vec<T> {
        denominator(&self.coefficients)
    }

    /// x^d - c1 x^(d-1) - ... - cd, constant first.
    pub fn characteristic_polynomial(&self) -> Vec<T> {
        self.denominator().into_iter().rev().collect()
    }

    /// P and Q = 1 - c1 x - ... - cd x^d, both constant first, where P/Q = a(0) + a(1) x + ...
    pub fn generating_function(&self) -> (Vec<T>, Vec<T>) {
        generating_function(&self.first, &self.coefficients)
    }

    /// Every term from a(0) on, in O(d) time each.
    pub fn iter(&self) -> impl Iterator<Item = T> {
        step(self.first.clone(), &self.coefficients)
    }

    /// a(k), by [`nth_term`].
    pub fn nth(&self, k: u64) -> T {
        nth_term(&self.first, &self.coefficients, k)
    }

    /// a(k) to a(k + count - 1), by [`consecutive_terms`].
    pub fn range(&self, k: u64, count: usize) -> Vec<T> {
        consecutive_terms(&self.first, &self.coefficients, k, count)
    }

    /// a(k) for any index that [`shifted`](Self::shifted) takes.
    ///
    /// # Errors
    /// As for `shifted`.
    pub fn nth_big(&self, k: impl Display) -> Result<T, Error> {
        let k = k.to_string();
        if is_digits(&k) {
            return Ok(nth_term_decimal(&self.first, &self.coefficients, &k));
        }
        Ok(self.shifted(k)?.nth(0))
    }

    /// The sequence a(n + k), for any integer type or a decimal string of any length.
    ///
    /// A negative `k` steps backwards, and fails unless the last coefficient has an inverse. Under a
    /// composite modulus it is enough that some other recurrence of the sequence has such a coefficient.
    ///
    /// # Errors
    /// [`Error::BadNumber`] unless `k` is an integer, and [`Error::NotInvertible`] if there is no way back.
    pub fn shifted(&self, k: impl Display) -> Result<Self, Error> {
        let k = k.to_string();
        let digits = k.strip_prefix('-').unwrap_or(&k);
        if !is_digits(digits) {
            return Err(Error::BadNumber);
        }
        let coefficients = self.coefficients.clone();
        if !k.starts_with('-') || digits.bytes().all(|digit| digit == b'0') {
            return Ok(Self { first: terms_from(&self.first, &coefficients, digits), coefficients });
        }
        let reversed = self.reversed()?;
        let mut first = terms_from(&reversed.first, &reversed.coefficients, digits);
        first.reverse();
        Ok(Self { first, coefficients })
    }

    /// The sequence a(d - 1 - n), under a recurrence of the same order.
    pub(crate) fn reversed(&self) -> Result<Self, Error> {
        let first = self.first.iter().rev().cloned().collect();
        let mirror = self.characteristic_polynomial();
        if let Some(scale) = mirror[0].inverse() {
            return Ok(Self { first, coefficients: scaled(&mirror[1..], -scale) });
        }
        if !has_residues::<T>() || is_field::<T>() {
            return Err(Error::NotInvertible);
        }
        // A recurrence of order at most d that fits 2d terms read backwards holds at d places in a
        // row, and so everywhere. There is one exactly if the sequence is periodic from its start.
        let mut terms = self.range(0, 2 * self.order());
        terms.reverse();
        let mut coefficients = berlekamp_massey(&terms);
        if coefficients.len() > self.order() {
            return Err(Error::NotInvertible);
        }
        coefficients.resize(self.order(), T::from(0));
        Ok(Self { first, coefficients })
    }

    /// If 1 is a root, the d - 1 coefficients and the constant with a(n) = c1 a(n-1) + ... + constant.
    #[cfg(feature = "command")]
    pub(crate) fn without_root_one(&self) -> Option<(Vec<T>, T)> {
        // Dividing the denominator by 1 - x sums its coefficients.
        let mut sum = T::from(0);
        let mut quotient = self.denominator();
        for c in &mut quotient {
            sum += c.clone();
            *c = sum.clone();
        }
        if quotient.pop()? != T::from(0) {
            return None;
        }
        let constant = crate::mulmod::linear::dot(&quotient, self.first.iter().rev());
        Some((scaled(quotient.get(1..)?, -T::from(1)), constant))
    }
}

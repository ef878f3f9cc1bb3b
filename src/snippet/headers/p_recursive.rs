// Finds and follows P0(n) a(n) + ... + Pr(n) a(n-r) = 0, where each P runs constant first.
//   try_guess_nth(&terms, k) -> Result: term k, if a guess is confirmed; guess_nth unwraps it
//   try_guess_nth_mod(&integers, k, m), guess_nth_mod: those two on plain integers, modulo m
//   PolynomialRecurrence::guess(&terms) -> Result: searches up to order 30 and degree 20
//   PolynomialRecurrence::guess_up_to(&terms, order, degree) -> Result: searches further
//   PolynomialRecurrence::new(&terms, &polynomials) -> Result: a known one
//   found.nth(k), found.range(k, count) -> Result: terms, or the index at which P0 vanishes
//   found.range_with(k, count, |n| ...) -> Result: the same, with your own term n where P0 vanishes
//   found.prepared(last, queries)?.nth(k) -> Result: many terms, with indices up to last
//   found.polynomials(), found.spare(): P0 to Pr, and the equations that tested them
// Example:
//   assert_eq!(p_recursive::guess_nth_mod(&[1, 1, 2, 5, 14, 42, 132, 429], 15, 998244353), 9694845);
// Takes O(r^2 sqrt(dk) (r + log k)) at degree d. A guess needs (r + 1)(d + 2) + 2 terms, and a prime below 2^31.
// For constant coefficients, paste berlekamp_massey instead.
#[derive(Debug, PartialEq)]
pub enum Error {
    TooFewTerms { order: usize },
    Contradiction { index: usize },
    NoRecurrence,
    Unfilled { index: usize },
    NotPrime,
    Vanishes { index: u64 },
}

impl std::fmt::Display for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::NoRecurrence => f.write_str(
                "the terms confirm no recurrence; give more terms, or use guess_up_to past order 30 or degree 20",
            ),
            Self::Unfilled { index } => write!(f, "a rule gives way to zeros at term {}: check the brute force", index),
            other => write!(f, "{:?}", other),
        }
    }
}

impl std::error::Error for Error {}

pub fn try_guess_nth<T: Ring>(terms: &[T], k: u64) -> Result<T, Error> {
    PolynomialRecurrence::guess(terms)?.nth(k)
}

pub fn guess_nth<T: Ring>(terms: &[T], k: u64) -> T {
    try_guess_nth(terms, k).unwrap_or_else(|error| panic!("{}", error))
}

impl<T: Ring> PolynomialRecurrence<T> {
    fn check_jump(&self, _: u64) -> Result<(), Error> {
        assert!(is_field::<T>(), "the modulus must be prime");
        Ok(())
    }

    fn terms_before(&self, k: u64) -> Result<Vec<T>, Error> {
        self.check_jump(k)?;
        let next = self.terms.len() as u64;
        jump(self.active(), self.last_terms(), next, k - next)
    }
}

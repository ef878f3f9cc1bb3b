//! Hankel determinants, which a recurrence modulo m makes multiples of m.
//!
//! Under a recurrence of order d, any d + 1 windows of d + 1 terms are linearly dependent.

use crate::extras::exact::IBig;

/// The largest determinant that is worked out in full where the shortcut would divide by zero.
const DIRECT_SIZE: usize = 12;

/// The determinant of a(i + j) for i, j < `size`, by Bareiss's elimination, whose divisions are exact.
fn determinant(terms: &[IBig], size: usize) -> IBig {
    let mut rows: Vec<Vec<IBig>> = terms.windows(size).take(size).map(<[IBig]>::to_vec).collect();
    let mut divisor = IBig::ONE;
    let mut is_negated = false;
    for k in 0..size {
        let Some(pivot) = (k..size).find(|&i| !rows[i][k].is_zero()) else { return IBig::ZERO };
        rows.swap(k, pivot);
        is_negated ^= pivot != k;
        let (done, rest) = rows.split_at_mut(k + 1);
        for row in rest {
            for j in k + 1..size {
                row[j] = (&row[j] * &done[k][k] - &row[k] * &done[k][j]) / &divisor;
            }
        }
        divisor = done[k][k].clone();
    }
    if is_negated { -divisor } else { divisor }
}

/// The determinants of one size, and of the size below, at every place in the terms.
pub(super) struct Determinants {
    terms: Vec<IBig>,
    size: usize,
    current: Vec<Option<IBig>>,
    smaller: Vec<Option<IBig>>,
}

impl Determinants {
    /// Starts at size 1, with the terms themselves.
    pub(super) fn new(terms: &[i128]) -> Self {
        let terms: Vec<IBig> = terms.iter().map(|&term| term.into()).collect();
        let current = terms.iter().cloned().map(Some).collect();
        Self { size: 1, current, smaller: vec![Some(IBig::ONE); terms.len()], terms }
    }

    /// Moves on to the next size, and returns those of its determinants that are known.
    pub(super) fn grow(&mut self) -> impl Iterator<Item = &IBig> {
        self.size += 1;
        // Jacobi's identity: H(s+1, n) H(s-1, n+2) = H(s, n) H(s, n+2) - H(s, n+1)^2.
        let by_identity = |n: usize| {
            let divisor = self.smaller[n + 2].as_ref().filter(|divisor| !divisor.is_zero())?;
            let [left, middle, right] = [n, n + 1, n + 2].map(|i| self.current[i].as_ref());
            Some((left? * right? - middle? * middle?) / divisor)
        };
        let directly = |n: usize| (self.size <= DIRECT_SIZE).then(|| determinant(&self.terms[n..], self.size));
        let next = (0..self.current.len().saturating_sub(2)).map(|n| by_identity(n).or_else(|| directly(n))).collect();
        self.smaller = std::mem::replace(&mut self.current, next);
        self.current.iter().flatten()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Laplace's expansion along the row of `columns.len()` from the end.
    fn expanded(terms: &[i128], row: usize, columns: &[usize]) -> i128 {
        let minor = |at: usize| expanded(terms, row + 1, &[&columns[..at], &columns[at + 1..]].concat());
        let summand = |at: usize| (-1i128).pow(at as u32) * terms[row + columns[at]] * minor(at);
        if columns.is_empty() { 1 } else { (0..columns.len()).map(summand).sum() }
    }

    #[test]
    fn every_sequence_of_eight_small_terms_matches_the_expansion() {
        for code in 0..3i128.pow(8) {
            let terms: Vec<i128> = (0..8).map(|i| code / 3i128.pow(i) % 3 - 1).collect();
            let mut determinants = Determinants::new(&terms);
            for size in 2..=4 {
                let wanted = (0..10 - 2 * size).map(|n| expanded(&terms[n..], 0, &Vec::from_iter(0..size)).into());
                assert_eq!(Vec::from_iter(determinants.grow().cloned()), wanted.collect::<Vec<IBig>>());
            }
        }
    }
}

//! Stepping over a root of P0 that is only apparent.
//!
//! Add multiples of the equations for n - 1, n - 2, ... to the one for n. If every coefficient then
//! vanishes at the root, it divides out, and leaves a recurrence of higher order that has no such root.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::recurrence::PolynomialRecurrence;
use super::solve::unknowns;
use crate::Error;
use crate::extras::algebra::polynomial::{translated, value_at};
use crate::modint::{Ring, has_residues, is_field, modulus_of, zero};
use crate::mulmod::linear::add_scaled;

/// The last of the `known` equations without this root. They run from the lowest order up.
fn without_root<T: Ring>(known: &[Vec<Vec<T>>], root: &T) -> Option<Vec<Vec<T>>> {
    let mut sum = known.last()?.clone();
    // At order r modulo p, each lag may cancel a true root by a chance of p^-r.
    // So a small p gets few, or none, and the chance stays below 1 in 5000.
    let odds = modulus_of::<T>().saturating_pow(known[0].iter().rposition(|p| !p.is_empty())? as u32);
    let lags = if has_residues::<T>() { (odds / 10_000 * 2).min(12) as usize } else { 12 };
    for lag in 1..=lags {
        if sum.iter().all(|p| value_at(p, root) == zero()) {
            // Moved to 0, the root is a constant term 0.
            let divided = |p: &Vec<T>| translated(translated(p, root).get(1..).unwrap_or(&[]), &-root.clone());
            return Some(sum.iter().map(divided).collect());
        }
        // The shortest equation that determines a(n - lag) cancels that term.
        let shift = -T::from(lag as u64);
        let leading = |equation: &Vec<Vec<T>>| value_at(&equation[0], &(root.clone() + shift.clone()));
        let earlier = known.iter().find(|&equation| leading(equation) != zero())?;
        let scale = -value_at(&sum[lag], root) * leading(earlier).inverse()?;
        sum.resize(sum.len().max(lag + earlier.len()), vec![]);
        for (total, p) in sum[lag..].iter_mut().zip(earlier) {
            total.resize(total.len().max(p.len()), zero());
            add_scaled(total, &translated(p, &shift), &scale);
        }
    }
    None
}

impl<T: Ring> PolynomialRecurrence<T> {
    /// A guess has the fewest unknowns, not the lowest order. Its roots may then be true ones only
    /// for the other sequences that obey it, and not for a recurrence of lower order.
    fn of_lower_order(&self) -> Option<Self> {
        if self.spare == 0 || !has_residues::<T>() {
            return None;
        }
        // One order less at most doubles the degree.
        let width = self.active().iter().map(Vec::len).max()?;
        let limits = (self.active().len() - 2, (2 * width).max(12));
        let mut terms = self.terms.clone();
        self.extend(&mut terms, self.terms.len() as u64, unknowns(limits) + 50).ok()?;
        Self::solved(&terms, limits).ok()
    }

    /// Runs `work` on this recurrence, and again on one without each apparent root that stops it.
    pub(crate) fn around_apparent_roots<R>(&self, work: impl Fn(&Self) -> Result<R, Error>) -> Result<R, Error> {
        let mut known = vec![self.polynomials.clone()];
        let mut result = work(self);
        while let Err(Error::Vanishes { index }) = result {
            let polynomials = match without_root(&known, &T::from(index)) {
                Some(next) if is_field::<T>() && !next[0].is_empty() && next.len() as u64 <= index + 1 => next,
                _ => return self.of_lower_order().map_or(result, |lower| lower.around_apparent_roots(work)),
            };
            let mut terms = self.terms.clone();
            self.extend(&mut terms, self.terms.len() as u64, (polynomials.len() - 1).saturating_sub(self.terms.len()))?;
            known.push(polynomials.clone());
            result = work(&Self { polynomials, terms, spare: self.spare });
        }
        result
    }
}

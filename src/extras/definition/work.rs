//! Arithmetic on the values and polynomials of a definition, within limits on its size and its cost.

use super::fault::Fault;
use crate::extras::exact::cost;
use crate::extras::rule::Term;
use crate::modint::{has_residues, zero};
use crate::mulmod::multiply;

/// The highest degree of a polynomial, and the longest lag.
pub(crate) const DEGREE: usize = 2_000_000;
/// The bits of a little over 2 * 10^6 digits, for one number.
const BITS: usize = 6_700_000;
/// The most work for one definition, and the most memory for its exact numbers.
const NANOSECONDS: f64 = 5e9;
const TOTAL_BITS: f64 = 2e9;

/// The nanoseconds to evaluate a node of a tree, to look at one term of a rule, and to store or invert a residue.
const VISIT: f64 = 350.0;
const STEP: f64 = 20.0;
const STORE: f64 = 400.0;

/// What one definition may still take.
pub(crate) struct Work {
    nanoseconds: f64,
    bits: f64,
}

/// The size of the largest value, and whether any is a fraction.
#[derive(Clone, Copy)]
pub(super) struct Size {
    bits: f64,
    has_fractions: bool,
}

impl Size {
    pub(super) fn of<'a, T: Term + 'a>(values: impl IntoIterator<Item = &'a T>) -> Self {
        let mut size = Self { bits: 1.0, has_fractions: false };
        for value in values.into_iter().take_while(|_| !has_residues::<T>()).filter(|value| **value != zero()) {
            let value = value.to_exact();
            size.bits = size.bits.max(value.bits() as f64);
            size.has_fractions |= !value.is_integer();
        }
        size
    }
}

impl Work {
    pub(crate) fn new() -> Self {
        Self { nanoseconds: NANOSECONDS, bits: TOTAL_BITS }
    }

    fn pay(&mut self, nanoseconds: f64, bits: f64) -> Result<(), Fault> {
        self.nanoseconds -= nanoseconds;
        self.bits -= bits;
        if self.nanoseconds < 0.0 || self.bits < 0.0 {
            return Err(Fault::new(
                "is past the limit of a few seconds' work; make it smaller, or use a prime as --mod",
            ));
        }
        Ok(())
    }

    /// Does one piece of work, and fails at once if `count` like it would pass the limit.
    pub(super) fn check_repeated(
        &mut self,
        count: usize,
        piece: impl FnOnce(&mut Self) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let mut before = Self { ..*self };
        piece(self)?;
        let (nanoseconds, bits) = (before.nanoseconds - self.nanoseconds, before.bits - self.bits);
        before.pay(count as f64 * nanoseconds, count as f64 * bits)
    }

    pub(crate) fn visit(&mut self, nodes: usize) -> Result<(), Fault> {
        self.pay(nodes as f64 * VISIT, 0.0)
    }

    pub(crate) fn step(&mut self, terms: usize) -> Result<(), Fault> {
        self.pay(terms as f64 * STEP, 0.0)
    }

    /// Pays for a value that stays in memory with its name and its index.
    pub(crate) fn keep<T: Term>(&mut self, value: &T) -> Result<(), Fault> {
        self.pay(STORE, 512.0 + Size::of([value]).bits)
    }

    /// Pays for `count` products of values of these sizes, of which `kept` sums stay in memory.
    pub(super) fn spend<T: Term>(&mut self, count: usize, kept: usize, a: Size, b: Size) -> Result<(), Fault> {
        if has_residues::<T>() {
            return self.pay(count as f64 * 5.0, kept as f64 * 16.0);
        }
        let bits = a.bits + b.bits;
        if bits > BITS as f64 {
            return Err(Fault::new("has a number past the limit of 2 million digits"));
        }
        let addition = if a.has_fractions || b.has_fractions { 2.0 * cost::gcd(bits, bits) } else { 0.0 };
        let each = 60.0 + cost::product(a.bits, b.bits) + addition;
        self.pay(count as f64 * each, kept as f64 * bits)
    }

    pub(super) fn inverse<T: Term>(&mut self, value: &T) -> Result<Option<T>, Fault> {
        if *value == T::from(1) {
            return Ok(Some(value.clone()));
        }
        self.pay(STORE, 0.0).map(|()| value.inverse())
    }

    /// The inverse of a value that the text divides by.
    pub(super) fn divisor<T: Term>(&mut self, value: &T) -> Result<T, Fault> {
        self.inverse(value)?.ok_or_else(|| match has_residues::<T>() {
            true => Fault::new(format!("divides by {}, which has no inverse under the modulus", value.residue())),
            false => Fault::new("divides by zero"),
        })
    }

    pub(super) fn times<T: Term>(&mut self, a: &T, b: &T) -> Result<T, Fault> {
        self.spend::<T>(1, 0, Size::of([a]), Size::of([b]))?;
        Ok(a.clone() * b.clone())
    }

    pub(super) fn power<T: Term>(&mut self, base: &T, exponent: i64) -> Result<T, Fault> {
        let base = if exponent < 0 { self.divisor(base)? } else { base.clone() };
        raised(T::from(1), &base, exponent.unsigned_abs(), |a, b| self.times(a, b))
    }

    /// The product of two polynomials. Zeros cost nothing, so a high power of the variable is cheap.
    pub(super) fn product<T: Term>(&mut self, a: &[T], b: &[T]) -> Result<Vec<T>, Fault> {
        let len = (a.len() + b.len()).saturating_sub(1);
        if len > DEGREE + 1 {
            return Err(Fault::new(format!("has a degree past the limit of {DEGREE}")));
        }
        self.visit(1)?;
        let used = |p: &[T]| Vec::from_iter((0..p.len()).filter(|&i| p[i] != zero()));
        let (left, right) = (used(a), used(b));
        let sparse = left.len() * right.len();
        let transformed = if has_residues::<T>() { 20 * len + 1000 } else { usize::MAX };
        self.spend::<T>(len + sparse.min(transformed), sparse.min(len), Size::of(a), Size::of(b))?;
        if transformed < sparse {
            return Ok(multiply(a, b, 0..len));
        }
        let mut product = vec![zero(); len];
        for (&i, &j) in left.iter().flat_map(|i| right.iter().map(move |j| (i, j))) {
            product[i + j] += a[i].clone() * b[j].clone();
        }
        Ok(product)
    }
}

/// `one` times a power of `base`, by squaring.
pub(super) fn raised<V>(
    one: V,
    base: &V,
    exponent: u64,
    mut times: impl FnMut(&V, &V) -> Result<V, Fault>,
) -> Result<V, Fault> {
    (0..64 - exponent.leading_zeros()).rev().try_fold(one, |power, bit| {
        let square = times(&power, &power)?;
        if exponent >> bit & 1 == 1 { times(&square, base) } else { Ok(square) }
    })
}

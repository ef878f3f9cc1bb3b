//! The fields GF(2^m), by tables of powers and logarithms.

use crate::modint::Ring;
use std::fmt;
use std::ops::{Add, AddAssign, Mul, Neg, Sub};

/// GF(2^m) for m up to 16. An element is the bits of a polynomial in the generator x.
///
/// ```
/// let field = linrec::codes::GaloisField::new(0x13).expect("x^4 + x + 1 is primitive");
/// let powers: Vec<_> = (0..4).map(|i| field.power(3 * i)).collect();
/// assert_eq!(linrec::berlekamp_massey(&powers), [field.power(3)]);
/// ```
#[derive(Clone, Debug)]
pub struct GaloisField {
    /// Two periods long, so that a sum of two logarithms needs no reduction.
    powers: Vec<u16>,
    logarithms: Vec<u16>,
}

/// An element of a [`GaloisField`].
#[derive(Clone, Copy)]
pub struct Galois<'a> {
    value: u16,
    /// 0 and 1 are the same in every field, and need not name theirs.
    field: Option<&'a GaloisField>,
}

impl GaloisField {
    /// Takes the field polynomial's bits. `None` unless it is primitive, of degree 1 to 16.
    pub fn new(polynomial: u32) -> Option<Self> {
        let degree = polynomial.checked_ilog2().filter(|degree| (1..=16).contains(degree))?;
        let units = (1 << degree) - 1;
        let mut powers = Vec::with_capacity(2 * units);
        let mut logarithms = vec![0; units + 1];
        let mut power = 1u32;
        for exponent in 0..units {
            powers.push(power as u16);
            logarithms[power as usize] = exponent as u16;
            power <<= 1;
            if power >> degree == 1 {
                power ^= polynomial;
            }
        }
        // The polynomial is primitive if x returns to 1 after all the units, and no sooner.
        if power != 1 || powers[1..].contains(&1) {
            return None;
        }
        powers.extend_from_within(..);
        Some(Self { powers, logarithms })
    }

    #[inline]
    fn logarithm(&self, unit: u16) -> usize {
        self.logarithms[usize::from(unit)].into()
    }

    /// The number of non-zero elements, 2^m - 1.
    pub fn units(&self) -> usize {
        self.logarithms.len() - 1
    }

    /// The element with these bits, if there is one.
    pub fn element(&self, value: u16) -> Option<Galois<'_>> {
        (usize::from(value) <= self.units()).then_some(Galois { value, field: Some(self) })
    }

    /// The generator to this power.
    pub fn power(&self, exponent: usize) -> Galois<'_> {
        Galois { value: self.powers[exponent % self.units()], field: Some(self) }
    }

    /// A polynomial's values at the generator's powers `start`, `start + step`, and so on.
    pub(crate) fn values(&self, polynomial: &[Galois], start: usize, step: usize, count: usize) -> Vec<Galois<'_>> {
        let units = self.units();
        let mut sums = vec![0; count];
        for (degree, coefficient) in polynomial.iter().enumerate().filter(|(_, c)| c.value != 0) {
            // From one point to the next, this term's logarithm grows by degree * step.
            let mut exponent = (self.logarithm(coefficient.value) + degree * start) % units;
            let stride = degree * step % units;
            for sum in &mut sums {
                *sum ^= self.powers[exponent];
                exponent += stride;
                if exponent >= units {
                    exponent -= units;
                }
            }
        }
        sums.into_iter().map(|value| Galois { value, field: Some(self) }).collect()
    }
}

impl Galois<'_> {
    /// The element's bits.
    pub fn val(self) -> u16 {
        self.value
    }
}

impl Ring for Galois<'_> {
    fn inverse(&self) -> Option<Self> {
        if self.value == 0 {
            return None;
        }
        let value = match self.field {
            Some(field) => field.powers[field.units() - field.logarithm(self.value)],
            None => 1,
        };
        Some(Self { value, field: self.field })
    }
}

/// The sum of that many ones, which is 0 or 1.
impl From<u64> for Galois<'_> {
    fn from(ones: u64) -> Self {
        Self { value: (ones % 2) as u16, field: None }
    }
}

impl PartialEq for Galois<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl Mul for Galois<'_> {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        let field = self.field.or(other.field);
        let value = match field {
            _ if self.value == 0 || other.value == 0 => 0,
            Some(field) => field.powers[field.logarithm(self.value) + field.logarithm(other.value)],
            None => 1,
        };
        Self { value, field }
    }
}

#[expect(clippy::suspicious_arithmetic_impl, reason = "in characteristic 2, a sum is an exclusive or")]
impl Add for Galois<'_> {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        Self { value: self.value ^ other.value, field: self.field.or(other.field) }
    }
}

impl Neg for Galois<'_> {
    type Output = Self;
    fn neg(self) -> Self {
        self
    }
}

impl Sub for Galois<'_> {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self.add(other)
    }
}

impl AddAssign for Galois<'_> {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl fmt::Debug for Galois<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.value.fmt(f)
    }
}

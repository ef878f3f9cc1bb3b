//! The fields GF(2^m), by tables of powers and logarithms.

use super::Ring;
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
        let size = 1 << polynomial.checked_ilog2().filter(|degree| (1..=16).contains(degree))?;
        let times_x = |&a: &u32| Some((a << 1).min(a << 1 ^ polynomial));
        let powers: Vec<u16> = std::iter::successors(Some(1), times_x).take(2 * size - 1).map(|a| a as u16).collect();
        let mut logarithms = vec![0; size];
        powers[..size - 1].iter().enumerate().for_each(|(i, &a)| logarithms[usize::from(a)] = i as u16);
        (powers[size - 1] == 1 && !powers[1..size - 1].contains(&1)).then_some(Self { powers, logarithms })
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
        let (units, mut sums) = (self.units(), vec![0; count]);
        for (j, c) in polynomial.iter().enumerate().filter(|(_, c)| c.value != 0) {
            let mut exponent = (usize::from(self.logarithms[usize::from(c.value)]) + j * start) % units;
            let stride = j * step % units;
            for sum in &mut sums {
                *sum ^= self.powers[exponent];
                exponent = (exponent + stride).min((exponent + stride).wrapping_sub(units));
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
        let invert =
            |field: &GaloisField| field.powers[field.units() - usize::from(field.logarithms[usize::from(self.value)])];
        (self.value != 0).then(|| Self { value: self.field.map_or(1, invert), ..*self })
    }
}

impl From<u64> for Galois<'_> {
    fn from(ones: u64) -> Self {
        Self { value: ones as u16 & 1, field: None }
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
        let (field, [a, b]) = (self.field.or(other.field), [self.value, other.value].map(usize::from));
        let value = match field {
            Some(field) if a != 0 && b != 0 => {
                field.powers[usize::from(field.logarithms[a]) + usize::from(field.logarithms[b])]
            }
            _ => self.value & other.value,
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

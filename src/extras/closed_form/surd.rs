//! Numbers a + b sqrt(r), with a and b rational.

use crate::extras::exact::rational::Rational;
use crate::modint::Ring;
use dashu_int::IBig;

/// `rational + radical * sqrt(radicand)`. The radicand is no square, unless it is 0.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Surd {
    pub(crate) rational: Rational,
    pub(crate) radical: Rational,
    pub(crate) radicand: IBig,
}

impl Surd {
    /// A root of a monic irreducible polynomial of degree 1 or 2, which runs constant first.
    pub(super) fn root_of(polynomial: &[Rational]) -> Self {
        let constant = polynomial[0].clone();
        if polynomial.len() == 2 {
            return Self { rational: -constant, radical: 0.into(), radicand: IBig::ZERO };
        }
        // The roots are center +- sqrt(p/q), and sqrt(p/q) = sqrt(p q) / q.
        let center = polynomial[1].clone() * Rational::fraction(-1, 2);
        let square = center.clone() * center.clone() - constant;
        let mut radicand = square.numerator() * square.denominator();
        let mut radical = Rational::fraction(1, square.denominator().clone());
        for small in 2..200i32 {
            while &radicand % (small * small) == 0 {
                radicand /= small * small;
                radical = radical * small.into();
            }
        }
        Self { rational: center, radical, radicand }
    }

    /// Another number with the same radicand.
    pub(super) fn sibling(&self, rational: Rational, radical: Rational) -> Self {
        Self { rational, radical, radicand: self.radicand.clone() }
    }

    pub(crate) fn is_rational(&self) -> bool {
        self.radical.is_zero()
    }

    pub(super) fn is_minus_one(&self) -> bool {
        self.is_rational() && self.rational == Rational::from(-1)
    }

    pub(crate) fn conjugate(&self) -> Self {
        self.sibling(self.rational.clone(), -self.radical.clone())
    }

    /// The rational part of the product with `other`.
    pub(super) fn rational_product(&self, other: &Self) -> Rational {
        let radicals = self.radical.clone() * other.radical.clone() * self.radicand.clone().into();
        self.rational.clone() * other.rational.clone() + radicals
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        let radical = self.rational.clone() * other.radical.clone() + self.radical.clone() * other.rational.clone();
        self.sibling(self.rational_product(other), radical)
    }

    /// Any integer power of a number that is not zero.
    pub(super) fn pow(&self, exponent: i128) -> Self {
        if exponent < 0 {
            let norm = self.rational_product(&self.conjugate());
            let scale = self.sibling(norm.inverse().expect("the base is not zero"), 0.into());
            return self.conjugate().times(&scale).pow(-exponent);
        }
        if exponent == 0 {
            return self.sibling(1.into(), 0.into());
        }
        let half = self.pow(exponent / 2);
        let square = half.times(&half);
        if exponent % 2 == 1 { square.times(self) } else { square }
    }
}

//! Powers of x modulo a characteristic polynomial.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::poly_modulus::PolyModulus;
use crate::modint::{Ring, zero};
use crate::mulmod::linear::add_scaled;

impl<T: Ring> PolyModulus<T> {
    /// The remainder of 1.
    pub(crate) fn one(&self) -> Vec<T> {
        (0..self.coefficients.len()).map(|i| T::from((i == 0) as u64)).collect()
    }

    /// Multiplies a remainder by x.
    pub(crate) fn shift(&self, a: &mut Vec<T>) {
        a.insert(0, zero());
        let top = a.pop().unwrap();
        add_scaled(a.iter_mut().rev(), &self.coefficients, &top);
    }

    /// The remainder of x^k.
    pub(crate) fn power(&self, k: u64) -> Vec<T> {
        let mut power = self.one();
        let mut square = vec![];
        for bit in (0..64 - k.leading_zeros()).rev() {
            self.mulmod_into(&power, &power, &mut square);
            std::mem::swap(&mut power, &mut square);
            if k >> bit & 1 == 1 {
                self.shift(&mut power);
            }
        }
        power
    }

    /// The remainder of x to the power that has these decimal digits, which the caller has checked.
    pub(crate) fn power_of_x(&self, digits: &str) -> Vec<T> {
        if let Ok(k) = digits.parse() {
            return self.power(k);
        }
        let digit_powers: Vec<Vec<T>> = (0..10).map(|digit| self.power(digit)).collect();
        let mut power = self.one();
        let (mut a, mut b) = (vec![], vec![]);
        for digit in digits.bytes() {
            // The exponent runs 2, 4, 5 and 10 times its own value, and then takes the digit.
            self.mulmod_into(&power, &power, &mut a);
            self.mulmod_into(&a, &a, &mut b);
            self.mulmod_into(&b, &power, &mut a);
            self.mulmod_into(&a, &a, &mut b);
            self.mulmod_into(&b, &digit_powers[(digit - b'0') as usize], &mut power);
        }
        power
    }
}

//! Powers modulo a characteristic polynomial.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

use super::linear::add_scaled;
use super::poly_modulus::{PolyModulus, Remainder};
use crate::modint::{Ring, zero};

impl<T: Ring> PolyModulus<T> {
    /// The remainder of x^k.
    pub(crate) fn power(&self, k: u64) -> Vec<T> {
        if k == 0 || k < self.coefficients.len() as u64 {
            return (0..self.coefficients.len()).map(|i| T::from((i as u64 == k) as u64)).collect();
        }
        let half = self.power(k / 2);
        let mut power = self.mulmod(&half, &half);
        if k % 2 == 1 {
            // Times x, only the top coefficient passes degree d - 1.
            power.insert(0, zero());
            let top = power.pop().unwrap();
            add_scaled(power.iter_mut().rev(), &self.coefficients, &top);
        }
        power
    }

    /// The remainder of x to the power that has these decimal digits, which the caller has checked.
    pub(crate) fn decimal_power(&self, digits: &str) -> Vec<T> {
        match (digits.parse(), self.short_order()) {
            (Ok(k), _) => self.power(k),
            (_, Some(2)) => self.by_digits::<[T; 2]>(digits).into(),
            (_, Some(3)) => self.by_digits::<[T; 3]>(digits).into(),
            _ => self.by_digits(digits),
        }
    }

    fn by_digits<R: Remainder<T>>(&self, digits: &str) -> R {
        let digit_powers: Vec<R> = (0..10).map(|digit| R::of(&self.power(digit))).collect();
        let mut power = R::of(digit_powers[0].as_ref());
        for digit in digits.bytes() {
            // Ten times the exponent is 8 + 2 times. The product with the digit need not wait for the eighth power.
            let second = power.times(power.as_ref(), self);
            let rest = second.times(digit_powers[(digit - b'0') as usize].as_ref(), self);
            let fourth = second.times(second.as_ref(), self);
            let eighth = fourth.times(fourth.as_ref(), self);
            power = eighth.times(rest.as_ref(), self);
        }
        power
    }
}

/// x^k modulo x^d - c1 x^(d-1) - ... - cd.
///
/// If the `d` coefficients are r, constant first, then a(k) = r0 a(0) + r1 a(1) + ... for any first terms.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// assert_eq!(linrec::power_of_x(10, &[1, 1].map(Mint::new)), [34, 55].map(Mint::new));
/// ```
pub fn power_of_x<T: Ring>(k: u64, c: &[T]) -> Vec<T> {
    PolyModulus::new(c).power(k)
}

/// a^k modulo x^d - c1 x^(d-1) - ... - cd.
///
/// It takes up to 2 log k products. The polynomial `a` may have any length, and the result has `d` coefficients.
///
/// ```
/// use ac_library::ModInt998244353 as Mint;
///
/// let (a, fibonacci) = ([1, 1].map(Mint::new), [1, 1].map(Mint::new));
/// assert_eq!(linrec::powmod(&a, 5, &fibonacci), [34, 55].map(Mint::new));
/// ```
pub fn powmod<T: Ring>(a: &[T], k: u64, c: &[T]) -> Vec<T> {
    let modulus = PolyModulus::new(c);
    let base = modulus.remainder(a);
    let mut power = modulus.power(0);
    for bit in (0..64 - k.leading_zeros()).rev() {
        power = modulus.mulmod(&power, &power);
        if k >> bit & 1 == 1 {
            power = modulus.mulmod(&power, &base);
        }
    }
    power
}

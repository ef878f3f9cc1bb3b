//! A modint for moduli past 2^64, on the big-number crate's modular arithmetic.

use crate::Ring;
use crate::extras::exact::{IBig, Rational, UBig};
use crate::modint::is_prime;
use dashu_int::fast_div::ConstDivisor;
use dashu_int::ops::{BitTest, UnsignedAbs};
use std::cell::{OnceCell, RefCell};
use std::fmt;
use std::ops::{Add, AddAssign, Mul, Neg, Sub};

/// Primes below this are tried as divisors. A composite that is this long passes a random base all but never.
const SMALL: u64 = 1000;
const LONG_BITS: usize = 2048;
/// The bases that test a shorter modulus.
const BASES: usize = 32;

struct Modulus {
    value: UBig,
    divisor: ConstDivisor,
    is_prime: OnceCell<bool>,
}

thread_local!(static CURRENT: RefCell<Option<Modulus>> = const { RefCell::new(None) });

fn with_modulus<R>(work: impl FnOnce(&Modulus) -> R) -> R {
    CURRENT.with_borrow(|modulus| work(modulus.as_ref().expect("this thread must call BigModInt::set_modulus first")))
}

impl Modulus {
    /// Trial division, and then Miller and Rabin's test with random bases.
    fn seems_prime(&self) -> bool {
        if (2..SMALL).any(|p| is_prime(p.into()) && &self.value % p == 0) {
            return false;
        }
        let even = &self.value - UBig::ONE;
        let twos = even.trailing_zeros().expect("the modulus is above 1");
        let one = self.divisor.reduce(1u8);
        let minus_one = -one.clone();
        (0..if self.value.bit_len() > LONG_BITS { 1 } else { BASES }).all(|_| {
            let start = self.divisor.reduce(rand::random_range(2..u64::MAX)).pow(&(&even >> twos));
            start == one || std::iter::successors(Some(start), |x| Some(x.sqr())).take(twos).any(|x| x == minus_one)
        })
    }
}

/// An integer modulo a number past 2^64, which each thread sets for itself.
///
/// It takes the schoolbook methods: O(d^2 log k) for a term, under any modulus, and O(n d) for a guess, which
/// panics unless the modulus is prime.
///
/// ```
/// use linrec::exact::{BigModInt, UBig};
///
/// BigModInt::set_modulus(UBig::from(10u8).pow(20));
/// let (first, ones) = ([0, 1].map(BigModInt::new), [1, 1].map(BigModInt::new));
/// assert_eq!(linrec::nth_term(&first, &ones, 100).to_string(), "54224848179261915075");
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct BigModInt(UBig);

impl BigModInt {
    /// Sets this thread's modulus. Values made under another modulus lose their meaning.
    ///
    /// # Panics
    /// Unless the modulus is above 2^64. [`ModInt64`](crate::ModInt64) takes the others.
    pub fn set_modulus(modulus: UBig) {
        assert!(modulus > UBig::ONE << 64, "the modulus must be above 2^64: use ModInt64 for a smaller one");
        CURRENT.set(Some(Modulus {
            divisor: ConstDivisor::new(modulus.clone()),
            value: modulus,
            is_prime: OnceCell::new(),
        }));
    }

    /// Reduces any integer.
    pub fn new(value: impl Into<IBig>) -> Self {
        let value: IBig = value.into();
        let size = Self(with_modulus(|modulus| (&value).unsigned_abs() % &modulus.divisor));
        if value < IBig::ZERO { -size } else { size }
    }

    /// The value in `0..modulus`.
    pub fn val(&self) -> &UBig {
        &self.0
    }

    /// Takes a value below twice the modulus.
    fn wrapped(value: UBig) -> Self {
        Self(with_modulus(|modulus| if value >= modulus.value { value - &modulus.value } else { value }))
    }

    pub(crate) fn whole_modulus() -> UBig {
        with_modulus(|modulus| modulus.value.clone())
    }

    /// The value, which is negative if it is plainly near the modulus.
    pub(crate) fn small_value(&self) -> Rational {
        let opposite = -self.clone();
        if opposite.0.bit_len() + 7 < self.0.bit_len() { -Rational::from(opposite.0) } else { self.0.clone().into() }
    }
}

impl Ring for BigModInt {
    const HAS_BIG_MODULUS: bool = true;

    fn has_all_inverses() -> bool {
        with_modulus(|modulus| *modulus.is_prime.get_or_init(|| modulus.seems_prime()))
    }

    fn inverse(&self) -> Option<Self> {
        with_modulus(|modulus| Some(Self(modulus.divisor.reduce(self.0.clone()).inv()?.residue())))
    }
}

impl From<u64> for BigModInt {
    fn from(value: u64) -> Self {
        Self(value.into())
    }
}

impl Add for BigModInt {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::wrapped(self.0 + other.0)
    }
}

impl AddAssign for BigModInt {
    fn add_assign(&mut self, other: Self) {
        *self = std::mem::take(self) + other;
    }
}

impl Neg for BigModInt {
    type Output = Self;
    fn neg(self) -> Self {
        if self.0.is_zero() { self } else { Self(with_modulus(|modulus| &modulus.value - self.0)) }
    }
}

impl Sub for BigModInt {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self.add(-other)
    }
}

impl Mul for BigModInt {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self(with_modulus(|modulus| self.0 * other.0 % &modulus.divisor))
    }
}

impl fmt::Display for BigModInt {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl fmt::Debug for BigModInt {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

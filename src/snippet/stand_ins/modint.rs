//! Modints, with the names and the operators of ac-library's.

use std::cell::Cell;
use std::fmt;
use std::ops::*;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// Integers modulo M <= 2^31. ModInt::set_modulus chooses one at run time.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Mod<const M: u32>(u32);
pub type ModInt = Mod<0>;
pub type ModInt998244353 = Mod<998244353>;
pub type ModInt1000000007 = Mod<1000000007>;

// A run-time modulus, and 2^64 over it. A thread that has set none takes the last that any thread set.
thread_local!(static OWN: Cell<Option<(u64, u64)>> = const { Cell::new(None) });
static LAST: AtomicU64 = AtomicU64::new(998244353);
static LAST_RATIO: AtomicU64 = AtomicU64::new(u64::MAX / 998244353);

fn with_ratio(m: u64) -> (u64, u64) {
    assert!(0 < m && m <= 1 << 31, "the modulus must be from 1 to 2^31");
    (m, u64::MAX / m)
}

type ThreadInt = ModInt;

/// Runs `work` on the terms modulo `m`, and then puts the caller's modulus back.
fn with_residues<I: Copy + Into<ThreadInt>, R>(terms: &[I], m: u64, work: impl FnOnce(&[ThreadInt]) -> R) -> R {
    let before = OWN.with(|own| own.replace(Some(with_ratio(m))));
    let result = work(&Vec::from_iter(terms.iter().map(|&term| term.into())));
    OWN.with(|own| own.set(before));
    result
}

impl ModInt {
    pub fn set_modulus(m: u32) {
        let (m, ratio) = with_ratio(m.into());
        OWN.with(|own| own.set(Some((m, ratio))));
        LAST.store(m, Relaxed);
        LAST_RATIO.store(ratio, Relaxed);
    }
}

impl<const M: u32> Mod<M> {
    fn divisor() -> (u64, u64) {
        if M > 0 {
            return with_ratio(M.into());
        }
        OWN.with(Cell::get).unwrap_or_else(|| (LAST.load(Relaxed), LAST_RATIO.load(Relaxed)))
    }

    /// By Barrett's method, where the compiler does not know the modulus.
    fn reduce(x: u64) -> Self {
        let (m, ratio) = Self::divisor();
        if M > 0 {
            return Self((x % m) as u32);
        }
        let quotient = ((x as u128 * ratio as u128) >> 64) as u64;
        Self::wrap((x - quotient * m) as u32)
    }

    /// Takes a value below twice the modulus.
    fn wrap(x: u32) -> Self {
        Self(x.min(x.wrapping_sub(Self::modulus())))
    }

    pub fn modulus() -> u32 {
        Self::divisor().0 as u32
    }

    pub fn new(x: impl Into<Self>) -> Self {
        x.into()
    }

    pub fn raw(x: u32) -> Self {
        Self(x)
    }

    pub fn val(self) -> u32 {
        self.0
    }

    pub fn pow(self, n: u64) -> Self {
        let even_part = if n > 1 { (self * self).pow(n / 2) } else { 1.into() };
        if n % 2 == 1 {
            even_part * self
        } else {
            even_part
        }
    }

    pub fn inv(self) -> Self {
        Residue::inverse(&self).expect("division by zero, or by a value with no inverse")
    }
}

impl<const M: u32, I: Copy + TryInto<i128> + TryInto<u128>> From<I> for Mod<M> {
    fn from(x: I) -> Self {
        match TryInto::<u128>::try_into(x) {
            Ok(x) => Self::reduce(if x >> 64 == 0 { x } else { x % Self::modulus() as u128 } as u64),
            Err(_) => -Self::new(x.try_into().map_or(0, i128::unsigned_abs)),
        }
    }
}

impl<const M: u32> From<&Self> for Mod<M> {
    fn from(x: &Self) -> Self {
        *x
    }
}

impl<const M: u32> std::str::FromStr for Mod<M> {
    type Err = std::num::ParseIntError;
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.parse::<i128>().map(Self::new)
    }
}

impl<const M: u32> fmt::Display for Mod<M> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<const M: u32> fmt::Debug for Mod<M> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

// The right side of an operator may be a modint, a reference to one, or a plain integer.
impl<const M: u32, R: Into<Self>> AddAssign<R> for Mod<M> {
    fn add_assign(&mut self, x: R) {
        *self = Self::wrap(self.0 + x.into().0)
    }
}

impl<const M: u32, R: Into<Self>> SubAssign<R> for Mod<M> {
    fn sub_assign(&mut self, x: R) {
        *self += -x.into()
    }
}

impl<const M: u32, R: Into<Self>> MulAssign<R> for Mod<M> {
    fn mul_assign(&mut self, x: R) {
        *self = Self::reduce(self.0 as u64 * x.into().0 as u64)
    }
}

impl<const M: u32, R: Into<Self>> DivAssign<R> for Mod<M> {
    fn div_assign(&mut self, x: R) {
        self.mul_assign(x.into().inv())
    }
}

impl<const M: u32, R: Into<Self>> Add<R> for Mod<M> {
    type Output = Self;
    fn add(mut self, x: R) -> Self { self += x; self }
}
impl<const M: u32, R: Into<Self>> Sub<R> for Mod<M> {
    type Output = Self;
    fn sub(mut self, x: R) -> Self { self -= x; self }
}
impl<const M: u32, R: Into<Self>> Mul<R> for Mod<M> {
    type Output = Self;
    fn mul(mut self, x: R) -> Self { self *= x; self }
}
impl<const M: u32, R: Into<Self>> Div<R> for Mod<M> {
    type Output = Self;
    fn div(mut self, x: R) -> Self { self /= x; self }
}
impl<const M: u32> Neg for Mod<M> {
    type Output = Self;
    fn neg(self) -> Self { Self::wrap(Self::modulus() - self.0) }
}
impl<const M: u32, R: Into<Mod<M>>> Add<R> for &Mod<M> {
    type Output = Mod<M>;
    fn add(self, x: R) -> Mod<M> { *self + x }
}
impl<const M: u32, R: Into<Mod<M>>> Sub<R> for &Mod<M> {
    type Output = Mod<M>;
    fn sub(self, x: R) -> Mod<M> { *self - x }
}
impl<const M: u32, R: Into<Mod<M>>> Mul<R> for &Mod<M> {
    type Output = Mod<M>;
    fn mul(self, x: R) -> Mod<M> { *self * x }
}
impl<const M: u32, R: Into<Mod<M>>> Div<R> for &Mod<M> {
    type Output = Mod<M>;
    fn div(self, x: R) -> Mod<M> { *self / x }
}
impl<const M: u32> Neg for &Mod<M> {
    type Output = Mod<M>;
    fn neg(self) -> Mod<M> { -*self }
}
impl<const M: u32, R: Into<Self>> std::iter::Sum<R> for Mod<M> {
    fn sum<I: Iterator<Item = R>>(all: I) -> Self { all.fold(Self(0), Add::add) }
}
impl<const M: u32, R: Into<Self>> std::iter::Product<R> for Mod<M> {
    fn product<I: Iterator<Item = R>>(all: I) -> Self { all.fold(1.into(), Mul::mul) }
}

/// What the methods are generic over. Implement it to bring a modint of your own.
pub trait Ring:
    Copy
    + Eq
    + fmt::Debug
    + From<u64>
    + AddAssign
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Neg<Output = Self>
{
    fn modulus() -> u32;
    fn val(self) -> u32;
    fn pow(self, n: u64) -> Self;
    fn raw(x: u32) -> Self;
}

impl<const M: u32> Ring for Mod<M> {
    fn modulus() -> u32 {
        Self::modulus()
    }
    fn val(self) -> u32 {
        self.0
    }
    fn pow(self, n: u64) -> Self {
        self.pow(n)
    }
    fn raw(x: u32) -> Self {
        Self(x)
    }
}

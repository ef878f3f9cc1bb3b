use std::{cell::Cell, fmt, ops::*};

// Integers modulo M <= 2^31. ModInt::set_modulus chooses one at run time.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Mod<const M: u32>(u32);
pub type ModInt = Mod<0>;
pub type ModInt998244353 = Mod<998244353>;
pub type ModInt1000000007 = Mod<1000000007>;
thread_local!(static CHOSEN: Cell<u32> = const { Cell::new(998244353) });

impl<const M: u32> Mod<M> {
    pub fn set_modulus(m: u32) { assert_eq!(M, 0); CHOSEN.with(|c| c.set(m)) }
    pub fn modulus() -> u32 { if M > 0 { M } else { CHOSEN.with(Cell::get) } }
    pub fn new(x: impl TryInto<i128>) -> Self {
        let (x, m) = (x.try_into().ok().unwrap(), Self::modulus() as i128);
        assert!(0 < m && m <= 1 << 31, "the modulus must be 1 to 2^31");
        Self(if 0 <= x && x < m { x } else { x.rem_euclid(m) } as u32)
    }
    pub fn raw(x: u32) -> Self { Self(x) }
    pub fn val(self) -> u32 { self.0 }
    pub fn pow(self, n: u64) -> Self {
        if n == 0 { 1.into() } else { (self * self).pow(n / 2) * [Self(1), self][n as usize % 2] }
    }
    pub fn inv(self) -> Self { inverse(&self) }
    fn wrap(x: u32) -> Self { Self(x.min(x.wrapping_sub(Self::modulus()))) }
}
impl<const M: u32, I: TryInto<i128>> From<I> for Mod<M> { fn from(x: I) -> Self { Self::new(x) } }
impl<const M: u32> Neg for Mod<M> { type Output = Self; fn neg(self) -> Self { Self(0) - self } }
impl<const M: u32, R: Into<Self>> Add<R> for Mod<M> {
    type Output = Self;
    fn add(self, x: R) -> Self { Self::wrap(self.0 + x.into().0) }
}
impl<const M: u32, R: Into<Self>> Sub<R> for Mod<M> {
    type Output = Self;
    fn sub(self, x: R) -> Self { Self::wrap(self.0 + (Self::modulus() - x.into().0)) }
}
impl<const M: u32, R: Into<Self>> Mul<R> for Mod<M> {
    type Output = Self;
    fn mul(self, x: R) -> Self { Self((self.0 as u64 * x.into().0 as u64 % Self::modulus() as u64) as u32) }
}
impl<const M: u32, R: Into<Self>> Div<R> for Mod<M> { type Output = Self; fn div(self, x: R) -> Self { self * x.into().inv() } }
impl<const M: u32, R: Into<Self>> AddAssign<R> for Mod<M> { fn add_assign(&mut self, x: R) { *self = *self + x } }
impl<const M: u32, R: Into<Self>> SubAssign<R> for Mod<M> { fn sub_assign(&mut self, x: R) { *self = *self - x } }
impl<const M: u32, R: Into<Self>> MulAssign<R> for Mod<M> { fn mul_assign(&mut self, x: R) { *self = *self * x } }
impl<const M: u32> std::iter::Sum for Mod<M> { fn sum<I: Iterator<Item = Self>>(i: I) -> Self { i.fold(Self(0), Add::add) } }
impl<const M: u32> fmt::Display for Mod<M> { fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { self.0.fmt(f) } }
impl<const M: u32> fmt::Debug for Mod<M> { fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { self.0.fmt(f) } }

pub trait Ring: Copy + Eq + From<u64> + AddAssign + Add<Output = Self> + Mul<Output = Self> + Neg<Output = Self> {
    fn modulus() -> u32;
    fn val(self) -> u32;
    fn pow(self, n: u64) -> Self;
    fn raw(x: u32) -> Self;
}
impl<const M: u32> Ring for Mod<M> {
    fn modulus() -> u32 { Self::modulus() }
    fn val(self) -> u32 { self.0 }
    fn pow(self, n: u64) -> Self { self.pow(n) }
    fn raw(x: u32) -> Self { Self(x) }
}
fn zero<T: Ring>() -> T { T::raw(0) }

// part inverse

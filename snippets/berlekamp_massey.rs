// Finds a(i) = c1 a(i-1) + ... + cd a(i-d) from first terms.
//   try_guess_nth(&terms, k) -> Result: term k, if confirmed
//   guess_nth(&terms, k), guess_nth_mod(&integers, k, m): unchecked
//   berlekamp_massey(&terms): c1 to cd
//   nth_term(&terms, &c, k): term k
//   bostan_mori(&p, &q, k): [x^k] p/q
//   convolve(&a, &b): a b
//   mulmod_naive(&a, &b, &c): a b mod x^d - c1 x^(d-1) - ...
// Example:
//   use berlekamp_massey::*;
//   assert_eq!(try_guess_nth(&[1, 2, 4, 8].map(ModInt998244353::new), 9), Ok(512.into()));
// O(d^2 log k). Needs 2d + 2 terms and a prime below 2^31.
#[allow(unused)]
use linrec_berlekamp_massey::{berlekamp_massey};
#[allow(unused)]
mod linrec_berlekamp_massey {
pub mod berlekamp_massey {
use super::*;
pub use super::{Mod, ModInt, ModInt1000000007, ModInt998244353, Ring};
pub use super::{berlekamp_massey_quadratic as berlekamp_massey, bostan_mori_quadratic as bostan_mori, mulmod_naive};
use super::product_naive as multiply;

pub fn convolve<T:Ring>(a:&[T],b:&[T])->Vec<T> {
	if a.is_empty() || b.is_empty() { vec![] } else { multiply(a,b,0..a.len()+b.len()-1) }
}

pub fn nth_term<T:Ring>(terms:&[T],coefficients:&[T],k:u64)->T {
	let (p,q)=generating_function(first_terms(terms,coefficients.len()),coefficients);
	bostan_mori(&p,&q,k)
}

fn generating_function<T:Ring>(first:&[T],coefficients:&[T])->(Vec<T>,Vec<T>) {
	let q=denominator(coefficients);
	(multiply(first,&q,0..first.len()),q)
}

pub fn guess_nth<T:Ring>(terms:&[T],k:u64)->T {
	let coefficients=berlekamp_massey(terms);
	if cfg!(debug_assertions) && terms.len()<=2*coefficients.len() {
		eprintln!("guess_nth: no spare term tests this guess");
	}
	nth_term(terms,&coefficients,k)
}
pub fn try_guess_nth<T:Ring>(terms:&[T],k:u64)->Result<T,Error> {
	let coefficients=berlekamp_massey(terms);
	if !is_confirmed(terms,&coefficients) {
		let order=coefficients.len();
		return Err(Error::Unconfirmed { order,spare:spare(terms.len(),order) });
	}
	Ok(nth_term(terms,&coefficients,k))
}

pub fn guess_nth_mod<I:Copy+Into<ThreadInt>>(terms:&[I],k:u64,m:u64)->u64 {
	under_modulus(m,|| guess_nth(&Vec::from_iter(terms.iter().map(|&x| x.into())),k).residue())
}
}

use std::cell::Cell;
use std::fmt;
use std::ops::*;
use std::sync::atomic::{AtomicU64,Ordering::Relaxed};
#[derive(Clone,Copy,Default,PartialEq,Eq,Hash)]
pub struct Mod<const M:u32>(u32);
pub type ModInt=Mod<0>;
pub type ModInt998244353=Mod<998244353>;
pub type ModInt1000000007=Mod<1000000007>;
thread_local!(static OWN:Cell<Option<(u64,u64)>>=const { Cell::new(None) });
static LAST:AtomicU64=AtomicU64::new(998244353);
static LAST_RATIO:AtomicU64=AtomicU64::new(u64::MAX/998244353);
fn with_ratio(m:u64)->(u64,u64) {
	assert!(0 < m && m<=1<<31,"the modulus must be from 1 to 2^31");
	(m,u64::MAX/m)
}
type ThreadInt=ModInt;
fn under_modulus(m:u64,work:impl FnOnce()->u64)->u64 {
	let before=OWN.with(|own| own.replace(Some(with_ratio(m))));
	let result=work();
	OWN.with(|own| own.set(before));
	result
}
impl ModInt {
	pub fn set_modulus(m:u32) {
		let (m,ratio)=with_ratio(m.into());
		OWN.with(|own| own.set(Some((m,ratio))));
		LAST.store(m,Relaxed);
		LAST_RATIO.store(ratio,Relaxed);
	}
}
impl<const M:u32> Mod<M> {
	fn divisor()->(u64,u64) {
		if M > 0 { return with_ratio(M.into());}
		OWN.with(Cell::get).unwrap_or_else(|| (LAST.load(Relaxed),LAST_RATIO.load(Relaxed)))
	}
	fn reduce(x:u64)->Self {
		let (m,ratio)=Self::divisor();
		if M > 0 { return Self((x%m) as u32);}
		let quotient=(x as u128*ratio as u128>>64) as u64;
		Self::wrap((x-quotient*m) as u32)
	}
	fn wrap(x:u32)->Self { Self(x.min(x.wrapping_sub(Self::modulus()))) }
	pub fn modulus()->u32 { Self::divisor().0 as u32 }
	pub fn new(x:impl Into<Self>)->Self { x.into() }
	pub fn raw(x:u32)->Self { Self(x) }
	pub fn val(self)->u32 { self.0 }
	pub fn pow(self,n:u64)->Self {
		let even_part=if n > 1 { (self*self).pow(n/2) } else { 1.into() };
		if n%2==1 { even_part*self } else { even_part }
	}
	pub fn inv(self)->Self { self.inverse().expect("division by zero, or by a value with no inverse") }
}
impl<const M:u32,I:Copy+TryInto<i128>+TryInto<u128>> From<I> for Mod<M> {
	fn from(x:I)->Self {
		match TryInto::<u128>::try_into(x) {
			Ok(x)=>Self::reduce(if x>>64==0 { x } else { x%Self::modulus() as u128 } as u64),
			Err(_)=>-Self::new(x.try_into().map_or(0,i128::unsigned_abs)),
		}
	}
}
impl<const M:u32> From<&Self> for Mod<M> { fn from(x:&Self)->Self { *x } }
impl<const M:u32> std::str::FromStr for Mod<M> {
	type Err=std::num::ParseIntError;
	fn from_str(text:&str)->Result<Self,Self::Err> { text.parse::<i128>().map(Self::new) }
}
impl<const M:u32> fmt::Display for Mod<M> { fn fmt(&self,f:&mut fmt::Formatter)->fmt::Result { self.0.fmt(f) } }
impl<const M:u32> fmt::Debug for Mod<M> { fn fmt(&self,f:&mut fmt::Formatter)->fmt::Result { self.0.fmt(f) } }
impl<const M:u32,R:Into<Self>> AddAssign<R> for Mod<M> { fn add_assign(&mut self,x:R) { *self=Self::wrap(self.0+x.into().0) } }
impl<const M:u32,R:Into<Self>> SubAssign<R> for Mod<M> { fn sub_assign(&mut self,x:R) { *self+=-x.into() } }
impl<const M:u32,R:Into<Self>> MulAssign<R> for Mod<M> { fn mul_assign(&mut self,x:R) { *self=Self::reduce(self.0 as u64*x.into().0 as u64) } }
impl<const M:u32,R:Into<Self>> DivAssign<R> for Mod<M> { fn div_assign(&mut self,x:R) { *self*=x.into().inv() } }
impl<const M:u32,R:Into<Self>> Add<R> for Mod<M> { type Output=Self;fn add(mut self,x:R)->Self { self+=x;self } }
impl<const M:u32,R:Into<Self>> Sub<R> for Mod<M> { type Output=Self;fn sub(mut self,x:R)->Self { self-=x;self } }
impl<const M:u32,R:Into<Self>> Mul<R> for Mod<M> { type Output=Self;fn mul(mut self,x:R)->Self { self*=x;self } }
impl<const M:u32,R:Into<Self>> Div<R> for Mod<M> { type Output=Self;fn div(mut self,x:R)->Self { self /= x;self } }
impl<const M:u32> Neg for Mod<M> { type Output=Self;fn neg(self)->Self { Self::wrap(Self::modulus()-self.0) } }
impl<const M:u32,R:Into<Mod<M>>> Add<R> for &Mod<M> { type Output=Mod<M>;fn add(self,x:R)->Mod<M> { *self+x } }
impl<const M:u32,R:Into<Mod<M>>> Sub<R> for &Mod<M> { type Output=Mod<M>;fn sub(self,x:R)->Mod<M> { *self-x } }
impl<const M:u32,R:Into<Mod<M>>> Mul<R> for &Mod<M> { type Output=Mod<M>;fn mul(self,x:R)->Mod<M> { *self*x } }
impl<const M:u32,R:Into<Mod<M>>> Div<R> for &Mod<M> { type Output=Mod<M>;fn div(self,x:R)->Mod<M> { *self/x } }
impl<const M:u32> Neg for &Mod<M> { type Output=Mod<M>;fn neg(self)->Mod<M> { -*self } }
impl<const M:u32,R:Into<Self>> std::iter::Sum<R> for Mod<M> { fn sum<I:Iterator<Item=R>>(all:I)->Self { all.fold(Self(0),Add::add) } }
impl<const M:u32,R:Into<Self>> std::iter::Product<R> for Mod<M> { fn product<I:Iterator<Item=R>>(all:I)->Self { all.fold(1.into(),Mul::mul) } }
pub trait Ring:Copy+Eq+fmt::Debug+From<u64>+AddAssign+Add<Output=Self>+Sub<Output=Self>+Mul<Output=Self>+Neg<Output=Self> {
	fn modulus()->u32;
	fn val(self)->u32;
	fn pow(self,n:u64)->Self;
	fn raw(x:u32)->Self;
}
impl<const M:u32> Ring for Mod<M> {
	fn modulus()->u32 { Self::modulus() }
	fn val(self)->u32 { self.0 }
	fn pow(self,n:u64)->Self { self.pow(n) }
	fn raw(x:u32)->Self { Self(x) }
}

fn modulus_of<T:Ring>()->u128 {
	assert!(T::modulus()<=1<<31,"the modulus must be at most 2^31");
	T::modulus().into()
}
fn has_residues<T:Ring>()->bool { modulus_of::<T>() > 0 }
fn zero<T:Ring>()->T {
	modulus_of::<T>();
	T::raw(0)
}
fn inverse<T:Ring>(x:&T)->T { x.inverse().expect("the modulus must be prime") }
trait Residue:Ring {
	fn residue(&self)->u64 { self.val().into() }
	fn inverse(&self)->Option<Self> { inverse_word(self.val(),Self::modulus()).map(Self::raw) }
}
impl<T:Ring> Residue for T {}

fn inverse_word(value:u32,m:u32)->Option<u32> {
	let (mut a,mut x)=(m,0);
	let (mut b,mut y)=(value,1);
	while b > 0 {
		(x,y)=(y,x-(a/b) as i64*y);
		(a,b)=(b,a%b);
	}
	(a==1).then_some(if x < 0 { x+m as i64 } else { x } as u32)
}

#[derive(Clone,PartialEq,Eq)]
pub enum Error {
	Unconfirmed { order:usize,spare:isize },
}
impl fmt::Display for Error {
	fn fmt(&self,f:&mut fmt::Formatter)->fmt::Result {
		let Self::Unconfirmed { order,spare }=*self;
		explain_doubt(f,order,spare)
	}
}
impl fmt::Debug for Error {
	fn fmt(&self,f:&mut fmt::Formatter)->fmt::Result {
		fmt::Display::fmt(self,f)
	}
}
impl std::error::Error for Error {}

use std::collections::HashSet;
fn is_confirmed<T:Ring>(terms:&[T],coefficients:&[T])->bool {
	has_enough_spare::<T>(spare(terms.len(),coefficients.len())) && is_really_tested(terms,coefficients)
}
fn spare(terms:usize,order:usize)->isize {
	terms as isize-2*order as isize
}
fn has_enough_spare<T:Ring>(spare:isize)->bool {
	let modulus=modulus_of::<T>();
	let mut too_small=(2..).take_while(|&p:&u128| p.pow(spare.min(20) as u32) < 1_000_000);
	spare>=2 && (!has_residues::<T>() || too_small.all(|p| modulus%p!=0))
}
fn longest_gap<T:Ring>(coefficients:&[T])->usize {
	coefficients.split(|c| *c!=zero()).map(|run| run.len()).max().unwrap_or(0)
}
fn is_really_tested<T:Ring>(terms:&[T],coefficients:&[T])->bool {
	let order=coefficients.len();
	if terms.len() > 2*order+longest_gap(coefficients) {
		return true;
	}
	let one=T::from(1);
	let used:Vec<&T>=coefficients.iter().filter(|c| **c!=zero()).collect();
	if used.iter().all(|c| **c==one || **c==-one.clone()) {
		return true;
	}
	let yielded:Vec<&T>=terms[order..].iter().filter(|term| **term!=zero()).collect();
	let distinct=if has_residues::<T>() {
		HashSet::<u64>::from_iter(yielded.iter().map(|term| term.residue())).len()
	} else {
		(0..yielded.len()).filter(|&i| !yielded[..i].contains(&yielded[i])).take(used.len()+2).count()
	};
	distinct>=used.len()+2
}
fn explain_doubt(f:&mut fmt::Formatter,order:usize,spare:isize)->fmt::Result {
	let reason=if spare < 2 {
		"no two terms are left to test it"
	} else {
		"its spare terms test it too weakly, being zeros, repeats, or residues of a small prime"
	};
	write!(f,"the shortest fit, of order {order}, is not confirmed: {reason}; give more terms")
}

fn dot<'a,T:Ring+'a>(a:&[T],b:impl IntoIterator<Item=&'a T>)->T {
	let mut sum=0u128;
	for (x,y) in a.iter().zip(b) {
		sum+=(x.residue()*y.residue()) as u128;
	}
	let low=T::from(sum as u64);
	if sum>>64==0 {
		return low;
	}
	low+T::from((sum>>64) as u64)*T::from((modulus_of::<T>() as u64).wrapping_neg())
}
fn add_scaled<'a,T:Ring+'a>(a:impl IntoIterator<Item=&'a mut T>,b:&[T],scale:&T) {
	for (x,y) in a.into_iter().zip(b) {
		*x+=y.clone()*scale.clone();
	}
}
fn scaled<T:Ring>(a:&[T],scale:T)->Vec<T> {
	a.iter().map(|x| x.clone()*scale.clone()).collect()
}

fn product_coefficient<T:Ring>(a:&[T],b:&[T],i:usize)->T {
	match (i+1).checked_sub(b.len()) {
		Some(first)=>dot(a.get(first..).unwrap_or(&[]),b.iter().rev()),
		None=>dot(a,b[..=i].iter().rev()),
	}
}
fn product_naive<T:Ring>(a:&[T],b:&[T],range:std::ops::Range<usize>)->Vec<T> {
	range.map(|i| product_coefficient(a,b,i)).collect()
}
fn denominator<T:Ring>(coefficients:&[T])->Vec<T> {
	[T::from(1)].into_iter().chain(coefficients.iter().map(|c| -c.clone())).collect()
}
fn significant<T:Ring>(values:&[T])->usize {
	values.iter().rposition(|x| *x!=zero()).map_or(0,|last| last+1)
}
fn trimmed<T:Ring>(mut a:Vec<T>)->Vec<T> {
	a.truncate(significant(&a));
	a
}

fn mulmod_naive_into<T:Ring>(a:&[T],b:&[T],c:&[T],out:&mut Vec<T>) {
	let order=c.len();
	let len=order.max((a.len()+b.len()).saturating_sub(1));
	out.clear();
	out.resize(len,zero());
	for i in (0..len).rev() {
		let first=order.max(i+1);
		out[i]=product_coefficient(a,b,i)+dot(&c[first-i-1..],&out[first..]);
	}
	out.truncate(order);
}
pub fn mulmod_naive<T:Ring>(a:&[T],b:&[T],c:&[T])->Vec<T> {
	let mut out=vec![];
	mulmod_naive_into(a,b,c,&mut out);
	out
}

pub fn bostan_mori_quadratic<T:Ring>(p:&[T],q:&[T],mut k:u64)->T {
	let (mut p,mut q)=(p.to_vec(),q.to_vec());
	let (mut mirrored,mut old)=(q.clone(),vec![]);
	while k > 0 {
		for (i,(to,c)) in mirrored.iter_mut().zip(&q).enumerate() {
			*to=if i%2==1 { -c.clone() } else { c.clone() };
		}
		for (a,parity) in [(&mut p,k as usize%2),(&mut q,0)] {
			std::mem::swap(a,&mut old);
			a.resize((old.len()+mirrored.len())/2,zero());
			for (i,c) in a.iter_mut().enumerate() {
				*c=product_coefficient(&old,&mirrored,2*i+parity);
			}
		}
		k /= 2;
	}
	let scale=q.first().and_then(T::inverse).expect("q[0] must have an inverse");
	p.first().map_or(zero(),|c| c.clone()*scale)
}
fn first_terms<T>(terms:&[T],order:usize)->&[T] {
	terms.get(..order).expect("too few terms")
}

#[derive(Clone,Debug)]
struct Massey<T> {
	connection:Vec<T>,
	backup:Vec<T>,
	age:usize,
}
impl<T:Ring> Massey<T> {
	fn new()->Self {
		Self { connection:vec![T::from(1)],backup:vec![T::from(1)],age:0 }
	}
	fn step(&mut self,terms:&[T])->T {
		self.age+=1;
		let discrepancy=dot(&self.connection,terms.iter().rev());
		if discrepancy==zero() {
			return discrepancy;
		}
		let len=self.age+self.backup.len();
		let grows=len > self.connection.len();
		let next_backup=grows.then(|| scaled(&self.connection,inverse(&discrepancy)));
		self.connection.resize(len.max(self.connection.len()),zero());
		add_scaled(&mut self.connection[self.age..],&self.backup,&-discrepancy.clone());
		if let Some(backup)=next_backup {
			self.backup=backup;
			self.age=0;
		}
		discrepancy
	}
}
pub fn berlekamp_massey_quadratic<T:Ring>(terms:&[T])->Vec<T> {
	let mut massey=Massey::new();
	for n in 1..=terms.len() {
		massey.step(&terms[..n]);
	}
	scaled(&massey.connection[1..],-T::from(1))
}
}

// Guesses P0(n) a(n) + ... + Pr(n) a(n-r) = 0, up to order 8 and degree 6, and finds term k in
// O(sqrt(k) log k). It needs (r + 1)(degree + 2) + 2 terms, and a prime modulus below 2^31.
//   use p_recursive::{ModInt998244353 as Mint, *};
//   let catalan = [1, 1, 2, 5, 14, 42, 132, 429];
//   assert_eq!(guess_nth_mod(&catalan, 15, 998244353), 9694845);
//   let recurrence = PolynomialRecurrence::guess(&catalan.map(Mint::new)).unwrap();
//   assert_eq!(recurrence.range(8, 2), Ok([1430, 4862].map(Mint::new).to_vec()));
#[allow(unused)]
mod p_recursive {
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

fn inverse<T: Ring>(&x: &T) -> T {
	let y = x.pow(T::modulus() as u64 - 2);
	assert!((x * y).val() == 1, "the modulus must be prime");
	y
}

#[derive(Debug, PartialEq)]
pub enum Error { TooFewTerms { order: usize }, Contradiction { index: usize }, NoRecurrence, NotPrime, Vanishes { index: u64 } }

use std::{cell::RefCell, ops::Range, sync::Arc};

// Arithmetic on plain residues.
#[derive(Clone, Copy)]
struct Modulus { value: u32, barrett: u64, montgomery: u32, places: [[u32; 2]; 2] }

impl Modulus {
	fn new(value: u32) -> Self {
		let newton = |x: u32, _| x.wrapping_mul(x.wrapping_mul(value).wrapping_add(2));
		let montgomery = if value == 2 { 1 << 31 } else { (0..5).fold(1, newton) };
		let places = [1, value.wrapping_neg()].map(|x| shoup(x % value, value));
		Self { value, barrett: u64::MAX / value as u64, montgomery, places }
	}

	fn of<T: Ring>() -> Self {
		assert!((1..=1 << 31).contains(&T::modulus()), "the modulus must be at most 2^31");
		Self::new(T::modulus())
	}

	fn reduce(self, x: u64) -> u32 {
		let rest = (x - ((x as u128 * self.barrett as u128) >> 64) as u64 * self.value as u64) as u32;
		rest.min(rest.wrapping_sub(self.value))
	}

	fn neg(self, x: u32) -> u32 { (self.value - x).min(x.wrapping_neg()) }

	fn mul(self, x: u32, y: u32) -> u32 { self.reduce(x as u64 * y as u64) }

	fn pow(self, x: u32, n: u32) -> u32 {
		if n == 0 { 1 } else { self.mul(self.pow(self.mul(x, x), n / 2), [1, x][n as usize % 2]) }
	}

	fn dot(self, a: &[u32], b: &[u32]) -> u32 {
		let sum: u128 = a.iter().zip(b).map(|(&x, &y)| x as u128 * y as u128).sum();
		self.reduce((self.reduce((sum >> 32) as u64) as u64) << 32 | sum as u32 as u64)
	}
}

fn shoup(x: u32, m: u32) -> [u32; 2] { [x, (((x as u64) << 32) / m as u64) as u32] }

fn to_words<T: Ring>(values: &[T]) -> Vec<u32> { values.iter().map(|x| x.val()).collect() }

fn from_words<T: Ring>(words: &[u32]) -> Vec<T> { words.iter().map(|&x| T::raw(x)).collect() }

// Miller-Rabin: these bases settle every u32.
fn is_prime(n: u32) -> bool {
	n > 1 && [2, 7, 61].iter().all(|&base| {
		let (power, twos) = (|shift| Modulus::new(n).pow(base, (n - 1) >> shift), (n - 1).trailing_zeros());
		base == n || power(twos) == 1 || (1..=twos).any(|shift| power(shift) == n - 1)
	})
}

// The vector trait, and its portable back end.
trait Vector: Copy {
	const LANES: usize;
	type Wide: Copy;
	fn run(kernel: impl FnOnce());
	fn cycle(from: &[u32], count: usize) -> Self;
	fn store(self, to: &mut [u32]);
	fn add(self, y: Self) -> Self;
	fn sub(self, y: Self) -> Self;
	fn mul(self, y: Self) -> Self;
	fn least(self, y: Self) -> Self;
	fn zip(self, y: Self) -> [Self; 2];
	fn unzip(self, y: Self) -> [Self; 2];
	fn zero() -> Self::Wide;
	fn mul_add(self, y: Self, sum: Self::Wide) -> Self::Wide;
	fn fold(sum: Self::Wide, m: u32) -> Self::Wide;
	fn split(sum: Self::Wide) -> [Self; 2];
}

impl Vector for u32 {
	const LANES: usize = 1;
	type Wide = u64;
	fn run(kernel: impl FnOnce()) { kernel() }
	fn cycle(from: &[u32], _: usize) -> u32 { from[0] }
	fn store(self, to: &mut [u32]) { to[0] = self }
	fn add(self, y: u32) -> u32 { self.wrapping_add(y) }
	fn sub(self, y: u32) -> u32 { self.wrapping_sub(y) }
	fn mul(self, y: u32) -> u32 { self.wrapping_mul(y) }
	fn least(self, y: u32) -> u32 { self.min(y) }
	fn zip(self, y: u32) -> [u32; 2] { [self, y] }
	fn unzip(self, y: u32) -> [u32; 2] { [self, y] }
	fn zero() -> u64 { 0 }
	fn mul_add(self, y: u32, sum: u64) -> u64 { sum + self as u64 * y as u64 }
	fn fold(sum: u64, m: u32) -> u64 { sum.min(sum.wrapping_sub((m as u64) << 32)) }
	fn split(sum: u64) -> [u32; 2] { [sum as u32, (sum >> 32) as u32] }
}

#[cfg(not(target_arch = "x86_64"))]
type Avx2 = u32;
#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::{__m256i as Avx2, *};

// Each unsafe block is sound, since Avx2 kernels run only if this returns 1.
fn avx2() -> usize {
	#[cfg(target_arch = "x86_64")]
	return is_x86_feature_detected!("avx2") as usize;
	0
}

#[cfg(target_arch = "x86_64")]
// The AVX2 back end.
impl Vector for __m256i {
	const LANES: usize = 8;
	type Wide = [Self; 2];
	fn run(kernel: impl FnOnce()) {
		#[target_feature(enable = "avx2")]
		unsafe fn enabled(kernel: impl FnOnce()) { kernel() }
		unsafe { enabled(kernel) }
	}
	#[inline(always)]
	fn cycle(from: &[u32], count: usize) -> Self {
		let at = from[..count].as_ptr();
		unsafe {
			match count {
				1 => _mm256_set1_epi32(*at as i32),
				2 => _mm256_set1_epi64x(at.cast::<i64>().read_unaligned()),
				4 => _mm256_broadcastsi128_si256(_mm_loadu_si128(at.cast())),
				_ => _mm256_loadu_si256(from[..8].as_ptr().cast()),
			}
		}
	}
	#[inline(always)]
	fn store(self, to: &mut [u32]) { unsafe { _mm256_storeu_si256(to[..8].as_mut_ptr().cast(), self) } }
	#[inline(always)]
	fn add(self, y: Self) -> Self { unsafe { _mm256_add_epi32(self, y) } }
	#[inline(always)]
	fn sub(self, y: Self) -> Self { unsafe { _mm256_sub_epi32(self, y) } }
	#[inline(always)]
	fn mul(self, y: Self) -> Self { unsafe { _mm256_mullo_epi32(self, y) } }
	#[inline(always)]
	fn least(self, y: Self) -> Self { unsafe { _mm256_min_epu32(self, y) } }
	#[inline(always)]
	fn zip(self, y: Self) -> [Self; 2] {
		unsafe {
			let (a, b) = (_mm256_unpacklo_epi32(self, y), _mm256_unpackhi_epi32(self, y));
			[_mm256_permute2x128_si256(a, b, 0x20), _mm256_permute2x128_si256(a, b, 0x31)]
		}
	}
	#[inline(always)]
	fn unzip(self, y: Self) -> [Self; 2] {
		unsafe {
			let a = _mm256_shuffle_epi32(_mm256_permute2x128_si256(self, y, 0x20), 0xd8);
			let b = _mm256_shuffle_epi32(_mm256_permute2x128_si256(self, y, 0x31), 0xd8);
			[_mm256_unpacklo_epi64(a, b), _mm256_unpackhi_epi64(a, b)]
		}
	}
	#[inline(always)]
	fn zero() -> [Self; 2] { [Self::cycle(&[0], 1); 2] }
	#[inline(always)]
	fn mul_add(self, y: Self, [even, odd]: [Self; 2]) -> [Self; 2] {
		unsafe {
			let high = _mm256_mul_epu32(_mm256_shuffle_epi32(self, 0xf5), _mm256_shuffle_epi32(y, 0xf5));
			[_mm256_add_epi64(even, _mm256_mul_epu32(self, y)), _mm256_add_epi64(odd, high)]
		}
	}
	#[inline(always)]
	fn fold([even, odd]: [Self; 2], m: u32) -> [Self; 2] {
		let limit = Self::cycle(&[0, m], 2);
		[even.least(even.sub(limit)), odd.least(odd.sub(limit))]
	}
	#[inline(always)]
	fn split([even, odd]: [Self; 2]) -> [Self; 2] {
		unsafe {
			let low = _mm256_blend_epi32(even, _mm256_slli_epi64(odd, 32), 0xaa);
			[low, _mm256_blend_epi32(_mm256_srli_epi64(even, 32), odd, 0xaa)]
		}
	}
}

// Modular arithmetic on whole vectors.
#[inline(always)]
fn splat<V: Vector>(x: u32) -> V { V::cycle(&[x], 1) }

#[inline(always)]
fn get<V: Vector>(from: &[u32], i: usize) -> V { V::cycle(&from[i * V::LANES..], V::LANES) }

#[inline(always)]
fn shrink<V: Vector>(x: V, bound: u32) -> V { x.least(x.sub(splat(bound))) }

#[inline(always)]
fn times<V: Vector>(x: V, [y, quotient]: [V; 2], m: u32) -> V {
	x.mul(y).sub(V::split(x.mul_add(quotient, V::zero()))[1].mul(splat(m)))
}

#[inline(always)]
fn times_constant<V: Vector>(x: V, y: [u32; 2], m: u32) -> V { shrink(times(x, [splat(y[0]), splat(y[1])], m), m) }

#[inline(always)]
fn montgomery<V: Vector>(x: V, y: V, sum: V::Wide, p: Modulus) -> V {
	let sum = x.mul_add(y, sum);
	V::split(V::split(sum)[0].mul(splat(p.montgomery)).mul_add(splat(p.value), sum))[1]
}

#[inline(always)]
fn reduce<V: Vector>(sum: V::Wide, Modulus { value: m, places, .. }: Modulus) -> V {
	let [low, high] = V::split(sum);
	shrink(times_constant(low, places[0], m).add(times_constant(high, places[1], m)), m)
}

// The transform, for every vector width and both directions.
type Roots = [Vec<u32>; 2];

#[inline(always)]
fn level<V: Vector, const BACK: bool>(values: &mut [u32], block: usize, half: usize, roots: &Roots, p: u32) {
	// Blocks narrower than a vector are interleaved, count to a pair of vectors.
	let width = half.max(V::LANES);
	let (count, first) = (width / half, block * values.len() / (2 * half));
	let roots = roots[0][first..].chunks_exact(count).zip(roots[1][first..].chunks_exact(count));
	for (part, root) in values.chunks_exact_mut(2 * width).zip(roots) {
		let root = [V::cycle(root.0, count), V::cycle(root.1, count)];
		let (low, high) = part.split_at_mut(width);
		for (low, high) in low.chunks_exact_mut(V::LANES).zip(high.chunks_exact_mut(V::LANES)) {
			let [mut x, mut y, twice]: [V; 3] = [get(low, 0), get(high, 0), splat(2 * p)];
			if BACK {
				[x, y] = [shrink(x.add(y), 2 * p), times(x.add(twice).sub(y), root, p)];
				[x, y] = if count > 1 { x.unzip(y) } else { [x, y] };
			} else {
				[x, y] = if count > 1 { x.zip(y) } else { [x, y] };
				[x, y] = [shrink(x, 2 * p), times(y, root, p)];
				[x, y] = [x.add(y), x.add(twice).sub(y)];
				[x, y] = if half == 1 { [shrink(x, 2 * p), shrink(y, 2 * p)] } else { [x, y] };
			}
			x.store(low);
			y.store(high);
		}
	}
}

fn transform<V: Vector, const BACK: bool>(values: &mut [u32], block: usize, roots: &Roots, p: u32) {
	// Depth first down to blocks that fit the fastest cache, then level by level.
	let top = values.len().trailing_zeros() - 1;
	let bottom = if top > 11 { top } else { 0 };
	let halves = |values: &mut [u32]| {
		for (i, half) in values.chunks_mut(1 << top).enumerate().filter(|_| bottom > 0) {
			transform::<V, BACK>(half, 2 * block + i, roots, p);
		}
	};
	halves(if BACK { values } else { &mut [] });
	V::run(#[inline(always)] || {
		for i in bottom..top + 1 {
			match if BACK { i } else { top + bottom - i } {
				0 => level::<V, BACK>(values, block, 1, roots, p),
				1 => level::<V, BACK>(values, block, 2, roots, p),
				2 => level::<V, BACK>(values, block, 4, roots, p),
				3 => level::<V, BACK>(values, block, 8, roots, p),
				log => level::<V, BACK>(values, block, V::LANES.max(1 << log), roots, p),
			}
		}
	});
	halves(if BACK { &mut [] } else { values });
}

// Transforms under any modulus: its own if it has the roots, or else those of three primes.
const SHORTEST: usize = 2 * SLACK;
const LONGEST: usize = 1 << 23;

struct Prime { p: Modulus, roots: Roots, back: Roots }

impl Prime {
	fn new(p: Modulus, size: u32) -> Option<Self> {
		// Any root whose half-way power is -1 will do, even if p is composite.
		let root = (2..99).map(|x| p.pow(x, p.value / size)).find(|&x| p.pow(x, size / 2) == p.value - 1)?;
		let table = |root| {
			let [mut roots, mut quotients] = [0; 2].map(|_| vec![1; size as usize / 2]);
			for level in 0..size.trailing_zeros() - 1 {
				let (known, next) = roots.split_at_mut(1 << level);
				[scale::<u32>, scale::<Avx2>][avx2()](next, known, p.pow(root, (size / 4) >> level), p);
			}
			// root 2^32 = quotient p + rest, so modulo 2^32 the quotient is -rest / p.
			[scale::<u32>, scale::<Avx2>][avx2()](&mut quotients, &roots, p.places[1][0], p);
			quotients.iter_mut().for_each(|rest| *rest = rest.wrapping_mul(p.montgomery));
			[roots, quotients]
		};
		Some(Self { p, roots: table(root), back: table(p.pow(root, size - 1)) })
	}

	fn cached(p: u32, size: usize) -> Option<Arc<Self>> {
		thread_local!(static CACHE: RefCell<Vec<Arc<Prime>>> = RefCell::default());
		CACHE.with(|cache| {
			let mut cache = cache.borrow_mut();
			cache.retain(|old| old.p.value != p || 2 * old.roots[0].len() >= size);
			if cache.iter().all(|old| old.p.value != p) {
				cache.insert(0, Arc::new(Self::new(Modulus::new(p), size as u32)?));
				cache.truncate(4);
			}
			cache.iter().find(|old| old.p.value == p).cloned()
		})
	}
}

struct Spectrum(Vec<u32>, usize);

impl Spectrum {
	fn start(&self, i: usize) -> usize { (self.0.as_ptr() as usize / 4).wrapping_neg() % SLACK + i * self.1 }

	fn part(&self, i: usize) -> &[u32] { &self.0[self.start(i)..] }

	fn part_mut(&mut self, i: usize) -> &mut [u32] {
		let start = self.start(i);
		&mut self.0[start..start + self.1]
	}
}

struct Ntt { m: Modulus, size: usize, primes: Vec<Arc<Prime>> }

fn is_friendly(m: Modulus, size: usize) -> bool { (2..1 << 30).contains(&m.value) && m.value as usize % size == 1 }

impl Ntt {
	fn new(m: Modulus, size: usize) -> Self {
		assert!(size <= LONGEST, "the order must be at most 2^22");
		let primes = match is_friendly(m, size).then(|| Prime::cached(m.value, size)) {
			Some(Some(own)) => vec![own],
			_ => PRIMES.iter().filter_map(|&p| Prime::cached(p, size)).collect(),
		};
		Self { m, size, primes }
	}

	fn blank(&self) -> Spectrum { Spectrum(vec![0; self.size * self.primes.len() + 2 * SLACK], self.size) }

	fn transform(&self, a: &[u32]) -> Spectrum {
		let mut spectrum = self.blank();
		self.fill(&mut spectrum, a, self.size);
		spectrum
	}

	fn fill(&self, spectrum: &mut Spectrum, a: &[u32], len: usize) {
		// With no upper half, the first level is a copy.
		let block = if len > SHORTEST && 2 * a.len() <= len { len / 2 } else { len };
		for (i, Prime { p, roots, .. }) in self.primes.iter().map(Arc::as_ref).enumerate() {
			for (j, values) in spectrum.part_mut(i)[..len].chunks_mut(block).enumerate() {
				[scale::<u32>, scale::<Avx2>][avx2()](values, a, p.places[1][0], *p);
				values[a.len()..].fill(0);
				[transform::<u32, false>, transform::<Avx2, false>][avx2()](values, j, roots, p.value);
			}
		}
	}

	fn restore(&self, spectrum: &mut Spectrum, len: usize, range: Range<usize>, out: &mut Vec<u32>) {
		let mut scales = [0; 3];
		for (i, Prime { p, back, .. }) in self.primes.iter().map(Arc::as_ref).enumerate() {
			[transform::<u32, true>, transform::<Avx2, true>][avx2()](&mut spectrum.part_mut(i)[..len], 0, back, p.value);
			let unit = (p.value as u64 * p.montgomery as u64 + 1) >> 32;
			scales[i] = p.mul(unit as u32, p.value - p.value / len as u32); // 1 / (2^32 len)
		}
		let (old, part) = (out.len(), |i| &spectrum.part(i)[range.start..]);
		out.resize(old + range.len() + SLACK - 1, 0);
		if self.primes.len() == 1 {
			[scale::<u32>, scale::<Avx2>][avx2()](&mut out[old..], &part(0)[..range.len()], scales[0], self.m);
		} else {
			// The inverse of P/p_i modulo each p_i.
			let scales = [0, 1, 2].map(|i| self.primes[i].p.mul(scales[i], [41593599, 635786105, 220201354][i]));
			[join::<u32>, join::<Avx2>][avx2()](&mut out[old..], [0, 1, 2].map(part), scales, self.m);
		}
		out.truncate(old + range.len());
	}
}

// Products of polynomials.
struct Factors { ntt: Ntt, len: usize, spectra: Vec<Spectrum> }

impl Factors {
	fn new(m: Modulus, factors: &[impl AsRef<[u32]>], span: usize) -> Self {
		let len = longest(factors);
		let size = (len + span.clamp(1, 3 * len + 512) - 1).next_power_of_two();
		let ntt = Ntt::new(m, size.clamp(SHORTEST, LONGEST));
		Self {
			spectra: factors.iter().map(|f| ntt.transform(f.as_ref())).collect(),
			ntt,
			len,
		}
	}

	fn times(&self, input: &[u32], range: Range<usize>) -> Vec<u32> { self.sums(&[[0, 0]], &[input], range).remove(0) }

	fn sums(
		&self,
		picks: &[[usize; 2]],
		inputs: &[impl AsRef<[u32]>],
		range: Range<usize>,
	) -> Vec<Vec<u32>> {
		let Self { ntt, len, spectra, .. } = self;
		let mut outs = Vec::from_iter(picks.iter().map(|_| Vec::with_capacity(range.len() + SLACK)));
		let (mut sum, mut windows) = (ntt.blank(), Vec::from_iter(inputs.iter().map(|_| ntt.blank())));
		let (mut low, end) = (range.start, range.end.min(longest(inputs) + len - 1));
		while low < end {
			// If a cyclic product wraps, it spoils its first len - 1 outputs.
			let (start, room) = ((low + 1).saturating_sub(*len), ntt.size + 1 - len);
			let high = end.min(if longest(inputs) <= room || low + 1 >= *len { start + ntt.size } else { room });
			for (window, input) in windows.iter_mut().zip(inputs) {
				ntt.fill(window, clip(input.as_ref(), start..high), ntt.size);
			}
			for (pick, out) in picks.iter().zip(&mut outs) {
				for (i, prime) in ntt.primes.iter().enumerate() {
					let pair =
						|j: usize| windows.get(j).map_or([&[][..]; 2], |w| [w.part(i), spectra[pick[j]].part(i)]);
					[products::<u32>, products::<Avx2>][avx2()](sum.part_mut(i), pair(0), pair(1), prime.p);
				}
				ntt.restore(&mut sum, ntt.size, low - start..high - start, out);
			}
			low = high;
		}
		outs.iter_mut().for_each(|out| out.resize(range.len(), 0));
		outs
	}
}

fn longest(polynomials: &[impl AsRef<[u32]>]) -> usize { polynomials.iter().fold(1, |len, a| len.max(a.as_ref().len())) }

fn clip(a: &[u32], range: Range<usize>) -> &[u32] { &a[range.start.min(a.len())..range.end.min(a.len())] }

fn product(m: Modulus, a: &[u32], b: &[u32], range: Range<usize>) -> Vec<u32> {
	Factors::new(m, &[clip(a, 0..range.end)], b.len().min(range.len())).times(b, range)
}

// The other loops. Transformed values carry a factor 2^32, and stay below 2p.
const SLACK: usize = 16;
const PRIMES: [u32; 3] = [998244353, 897581057, 880803841];

fn scale<V: Vector>(out: &mut [u32], values: &[u32], factor: u32, m: Modulus) {
	let prepared = shoup(factor, m.value);
	V::run(#[inline(always)] || {
		for (out, x) in out.chunks_exact_mut(V::LANES).zip(values.chunks_exact(V::LANES)) {
			times_constant::<V>(get(x, 0), prepared, m.value).store(out);
		}
	});
	(values.len() / V::LANES * V::LANES..values.len()).for_each(|i| out[i] = m.mul(values[i], factor));
}

fn products<V: Vector>(out: &mut [u32], [a, b]: [&[u32]; 2], [c, d]: [&[u32]; 2], p: Modulus) {
	V::run(#[inline(always)] move || {
		for (i, out) in out.chunks_exact_mut(V::LANES).enumerate() {
			let sum = if c.is_empty() { V::zero() } else { get::<V>(c, i).mul_add(get(d, i), V::zero()) };
			shrink::<V>(montgomery(get(a, i), get(b, i), sum, p), 2 * p.value).store(out);
		}
	})
}

fn join<V: Vector>(out: &mut [u32], parts: [&[u32]; 3], scales: [u32; 3], m: Modulus) {
	let cofactors = [0, 1, 2].map(|i| m.mul(PRIMES[(i + 1) % 3], PRIMES[(i + 2) % 3]));
	let (scales, whole) = ([0, 1, 2].map(|i| shoup(scales[i], PRIMES[i])), m.neg(m.mul(PRIMES[0], cofactors[0])));
	V::run(#[inline(always)] move || {
		for (at, out) in out.chunks_exact_mut(V::LANES).enumerate() {
			// The integer is below P/8 in size, so a rough sum of y_i / p_i finds the multiple.
			let (mut sum, mut turns) = (V::zero(), splat::<V>(1 << 29).mul_add(splat(1 << 31), V::zero()));
			for i in 0..3 {
				let y: V = times_constant(get(parts[i], at), scales[i], PRIMES[i]);
				sum = y.mul_add(splat(cofactors[i]), sum);
				turns = y.mul_add(splat(((1 << 61) / PRIMES[i] as u64) as u32), turns);
			}
			let multiple = V::split(V::split(turns)[1].mul_add(splat(8), V::zero()))[1];
			reduce::<V>(multiple.mul_add(splat(whole), sum), m).store(out);
		}
	})
}

// Polynomials held as their values at 0, 1, 2, ...
fn extrapolate(p: Modulus, samples: &mut [Vec<u32>], count: usize) {
	let n = samples[0].len();
	if count <= n { return; }
	let mut factorials = vec![1; count];
	(1..count).for_each(|i| factorials[i] = p.mul(factorials[i - 1], i as u32));
	let mut inverses = vec![p.pow(factorials[count - 1], p.value - 2); count];
	(1..count).rev().for_each(|i| inverses[i - 1] = p.mul(inverses[i], i as u32));
	let weight = |i: usize| p.mul(inverses[i], [inverses[n - 1 - i], p.neg(inverses[n - 1 - i])][(n - 1 - i) % 2]);
	let weights = Vec::from_iter((0..n).map(weight));
	let weighted = |values: &Vec<u32>| Vec::from_iter(values.iter().zip(&weights).map(|(&x, &w)| p.mul(x, w)));
	let reciprocals = Vec::from_iter((0..count).map(|t| p.mul(inverses[t], factorials[t.max(1) - 1])));
	let falling = Vec::from_iter((n..count).map(|t| p.mul(factorials[t], inverses[t - n])));
	for batch in samples.chunks_mut(8) {
		let factors = Factors::new(p, &Vec::from_iter(batch.iter().map(weighted)), n / 2);
		let sums = factors.sums(&Vec::from_iter((0..batch.len()).map(|i| [i, 0])), &[&reciprocals], n..count);
		for (values, sums) in batch.iter_mut().zip(sums) { values.extend(sums.iter().zip(&falling).map(|(&x, &y)| p.mul(x, y))); }
	}
}

// Vectors over any ring.
fn dot<'a, T: Ring + 'a>(a: &[T], b: impl IntoIterator<Item = &'a T>) -> T {
	a.iter().zip(b).fold(zero(), |sum, (x, y)| sum + *x * *y)
}

fn add_scaled<'a, T: Ring + 'a>(a: impl IntoIterator<Item = &'a mut T>, b: &[T], scale: &T) {
	a.into_iter().zip(b).for_each(|(x, y)| *x += *y * *scale);
}

fn scaled<T: Ring>(a: &[T], scale: T) -> Vec<T> { a.iter().map(|x| *x * scale).collect() }

// Gaussian elimination over a field, a row at a time.
fn unit_basis<T: Ring>(size: usize) -> Vec<Vec<T>> {
	(0..size).map(|i| (0..=i).map(|j| T::from((i == j) as u64)).collect()).collect()
}

fn eliminate<T: Ring>(basis: &mut Vec<Vec<T>>, row: &[T]) -> T {
	let mut values = basis.iter().map(|x| dot(x, row)).enumerate();
	values.find(|(_, value)| *value != T::from(0)).map_or(T::from(0), |(i, value)| {
		let pivot = scaled(&basis.remove(i), -inverse(&value));
		for x in &mut basis[i..] {
			let excess = dot(x, row);
			add_scaled(x, &pivot, &excess);
		}
		if i % 2 == 0 { value } else { -value }
	})
}

fn value_at<T: Ring>(polynomial: &[T], x: &T) -> T {
	polynomial.iter().rev().cloned().reduce(|sum, c| sum * x.clone() + c).unwrap_or(T::from(0))
}

trait Field: Ring {
	fn inverse(&self) -> Option<Self> { (*self != zero()).then(|| inverse(self)) }
}
impl<T: Ring> Field for T {}
fn values_from<T: Ring>(p: &[T], x: T, n: usize) -> Vec<T> { (0..n as u64).map(|i| value_at(p, &(x + i.into()))).collect() }
fn is_field<T: Ring>() -> bool { is_prime(T::modulus()) }

// Recurrences whose coefficients are polynomials in the index.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PolynomialRecurrence<T> { polynomials: Vec<Vec<T>>, terms: Vec<T>, spare: usize }

fn weighted_sum<T: Ring>(polynomials: &[Vec<T>], terms: &[T], n: usize, sum: &mut Vec<T>) {
	sum.clear();
	for (p, term) in polynomials.iter().zip(terms[..=n].iter().rev()) {
		sum.resize(sum.len().max(p.len()), zero());
		add_scaled(&mut *sum, p, term);
	}
}

fn inverses<T: Ring>(values: &[T]) -> Option<Vec<T>> {
	let mut product = T::from(1);
	let mut out = Vec::from_iter(values.iter().map(|x| {
		let before = product.clone();
		product = before.clone() * x.clone();
		before
	}));
	let mut rest = product.inverse()?;
	for (out, x) in out.iter_mut().zip(values).rev() { (*out, rest) = (out.clone() * rest.clone(), rest * x.clone()); }
	Some(out)
}

impl<T: Ring> PolynomialRecurrence<T> {
	pub fn new(terms: &[T], polynomials: &[Vec<T>]) -> Result<Self, Error> {
		assert!(polynomials.len() > 1, "a recurrence needs two polynomials or more");
		let order = polynomials.len() - 1;
		if terms.len() < order { return Err(Error::TooFewTerms { order }); }
		let mut sum = vec![];
		for index in order..terms.len() {
			weighted_sum(polynomials, terms, index, &mut sum);
			if value_at(&sum, &T::from(index as u64)) != zero() { return Err(Error::Contradiction { index }); }
		}
		Ok(Self { polynomials: polynomials.to_vec(), terms: terms.to_vec(), spare: 0 })
	}

	pub fn polynomials(&self) -> &[Vec<T>] { &self.polynomials }

	pub fn spare(&self) -> usize { self.spare }

	fn active(&self) -> &[Vec<T>] {
		let last = self.polynomials.iter().rposition(|p| p.iter().any(|c| *c != zero()));
		&self.polynomials[..=last.unwrap_or(0).max(1)]
	}

	fn extend(&self, terms: &mut Vec<T>, next: u64, count: usize) -> Result<(), Error> {
		let (active, batch) = (self.active(), if T::modulus() == 0 { 1 } else { 2048 });
		for done in (0..count).step_by(batch) {
			let (start, len) = (T::from(next) + T::from(done as u64), batch.min(count - done));
			let values = Vec::from_iter(active.iter().map(|p| values_from(p, start.clone(), len)));
			let scales = inverses(&values[0]).ok_or_else(|| {
				let at = values[0].iter().position(|x| x.inverse().is_none()).unwrap_or(0);
				Error::Vanishes { index: next.saturating_add((done + at) as u64) }
			})?;
			for (i, scale) in scales.into_iter().enumerate() {
				let product = |lag: usize| values[lag][i].clone() * -scale.clone() * terms[terms.len() - lag].clone();
				terms.push((1..values.len()).rev().map(product).fold(zero(), T::add));
			}
		}
		Ok(())
	}

	fn terms_before(&self, k: u64) -> Result<Vec<T>, Error> {
		let (active, next) = (self.active(), self.terms.len() as u64);
		let mut last = self.terms[self.terms.len() + 1 - active.len()..].to_vec();
		assert!(is_prime(T::modulus()), "the modulus must be prime");
		let polynomials = Vec::from_iter(active.iter().map(|p| to_words(p)));
		Ok(from_words(&jump(Modulus::of::<T>(), &polynomials, to_words(&last), next, k - next)?))
	}

	pub fn range(&self, k: u64, count: usize) -> Result<Vec<T>, Error> {
		let next = k.max(self.terms.len() as u64);
		let mut terms = if k < next { self.terms.clone() } else { self.terms_before(k)? };
		let start = terms.len() - (next - k) as usize;
		self.extend(&mut terms, next, count.saturating_sub((next - k) as usize))?;
		terms.truncate(start + count);
		terms.drain(..start);
		Ok(terms)
	}

	pub fn nth(&self, k: u64) -> Result<T, Error> { Ok(self.range(k, 1)?.remove(0)) }
}

// Guessing a polynomial recurrence: linear algebra on the last terms, then a check of them all.
const LIMITS: (usize, usize) = (8, 6);
const SPARE: usize = 4;

fn tail_start(len: usize, (order, degree): (usize, usize)) -> usize {
	len.saturating_sub(order.saturating_add(1).saturating_mul(degree.saturating_add(1)).saturating_mul(8))
}

fn solve_shape<T: Ring>(tail: &[T], start: usize, (order, degree): (usize, usize)) -> Option<Vec<T>> {
	let (mut basis, mut tests) = (unit_basis((order + 1) * (degree + 1)), 0);
	for i in (order..tail.len()).rev() {
		let (n, mut row) = (T::from((start + i) as u64), vec![]);
		for term in tail[i - order..=i].iter().rev() {
			row.extend(std::iter::successors(Some(term.clone()), |x| Some(x.clone() * n.clone())).take(degree + 1));
		}
		if basis.len() == 1 && dot(&basis[0], &row) != zero() { break; }
		tests += (eliminate(&mut basis, &row) == zero()) as usize;
	}
	(tests > if start > 0 { tail.len() / 4 } else { 0 }).then(|| basis.remove(0))
}

fn solutions<T: Ring>(
	tail: &[T],
	start: usize,
	limits: (usize, usize),
) -> impl Iterator<Item = ((usize, usize), Vec<T>)> + '_ {
	let degrees = |order: usize| (1..=limits.1.min(tail.len() / order)).map(move |degree| (order, degree));
	let mut shapes = Vec::from_iter((1..=limits.0.min(tail.len())).flat_map(degrees));
	shapes.retain(|(order, degree)| (order + 1) * (degree + 1) + order <= tail.len());
	shapes.sort_by_key(|(order, degree)| (order + 1) * (degree + 1));
	let found = shapes.into_iter().filter_map(move |shape| Some((shape, solve_shape(tail, start, shape)?)));
	// A long input is checked only once.
	found.take(if start > 0 { 1 } else { usize::MAX })
}

fn confirm<T: Ring>(terms: &[T], solution: &[T], degree: usize) -> Option<PolynomialRecurrence<T>> {
	let trimmed = |p: &[T]| p[..p.iter().rposition(|c| *c != zero()).map_or(0, |top| top + 1)].to_vec();
	let mut polynomials = Vec::from_iter(solution.chunks(degree + 1).map(trimmed));
	let (order, width) = (polynomials.len() - 1, polynomials.iter().map(Vec::len).max()?);
	let unknowns = polynomials.iter().filter(|p| !p.is_empty()).count() * width - 1;
	// The relation holds from holds on, and determines the terms from regular on.
	let (mut holds, mut regular, mut equations, mut sum) = (terms.len(), terms.len(), 0usize, vec![]);
	for n in (order..terms.len()).rev() {
		weighted_sum(&polynomials, terms, n, &mut sum);
		if value_at(&sum, &T::from(n as u64)) != zero() { break; }
		if regular == holds && value_at(&polynomials[0], &T::from(n as u64)) != zero() {
			(regular, equations) = (n, equations + sum.iter().any(|c| *c != zero()) as usize);
		}
		holds = n;
	}
	let skipped = terms[..regular - order].iter().filter(|&term| *term != zero()).count();
	let spare = equations.checked_sub(unknowns + skipped)?;
	let odds = (T::modulus() as f64).powi(spare.min(64) as i32);
	polynomials.resize(holds + 1, vec![]);
	let is_confirmed = order > 0 && spare >= SPARE && (T::modulus() == 0 || odds >= 1e9);
	is_confirmed.then(|| PolynomialRecurrence { polynomials, terms: terms.to_vec(), spare })
}

impl<T: Ring> PolynomialRecurrence<T> {
	pub fn guess(terms: &[T]) -> Result<Self, Error> { Self::guess_up_to(terms, LIMITS.0, LIMITS.1) }

	pub fn guess_up_to(terms: &[T], order: usize, degree: usize) -> Result<Self, Error> {
		if !is_field::<T>() { return Err(Error::NotPrime); }
		let start = tail_start(terms.len(), (order, degree));
		let mut found = solutions(&terms[start..], start, (order, degree));
		found.find_map(|((_, degree), solution)| confirm(terms, &solution, degree)).ok_or(Error::NoRecurrence)
	}
}

// Many steps of a polynomial recurrence in O(sqrt(k) log k), by shifting sample points.
type Step = Vec<u32>;

fn step_at(p: Modulus, polynomials: &[Vec<u32>], n: u64) -> Step {
	let (order, n) = (polynomials.len() - 1, p.reduce(n) as u64);
	let value = |j: usize| polynomials[j].iter().rev().fold(0, |sum, &c| p.reduce(sum as u64 * n + c as u64));
	let (mut step, leading) = (vec![0; order * (order - 1)], value(0));
	(1..order).for_each(|i| step[(i - 1) * order + i] = leading);
	step.extend((1..=order).rev().map(|j| p.neg(value(j))).chain([leading]));
	step
}

fn paired(p: Modulus, samples: &[Vec<u32>], order: usize) -> Vec<Vec<u32>> {
	let (cells, count) = (order * order, samples[0].len() / 2);
	let (mut out, mut rows, mut columns) = (vec![vec![0; count]; cells + 1], vec![0; cells], vec![0; cells]);
	for j in 0..count {
		for cell in 0..cells {
			(rows[cell], columns[cell]) =
				(samples[cell][2 * j + 1], samples[cell % order * order + cell / order][2 * j]);
		}
		let pairs = rows.chunks(order).flat_map(|row| columns.chunks(order).map(move |column| p.dot(row, column)));
		out.iter_mut().zip(pairs).for_each(|(entry, x)| entry[j] = x);
		out[cells][j] = p.mul(samples[cells][2 * j], samples[cells][2 * j + 1]);
	}
	out
}

fn advance(p: Modulus, polynomials: &[Vec<u32>], states: &mut [Vec<u32>], start: u64, steps: u64) -> Result<(), Error> {
	let (order, width) = (polynomials.len() - 1, polynomials.iter().fold(2, |len, q| len.max(q.len())));
	let first = Vec::from_iter((0..width as u64).map(|j| step_at(p, polynomials, start + j)));
	let mut samples =
		Vec::from_iter((0..=order * order).map(|cell| Vec::from_iter(first.iter().map(|step| step[cell]))));
	let mut stride = 1;
	while steps / stride > 8 * samples[0].len() as u64 {
		let count = 4 * samples[0].len() - 2;
		extrapolate(p, &mut samples, count);
		(samples, stride) = (paired(p, &samples, order), 2 * stride);
	}
	extrapolate(p, &mut samples, (steps / stride) as usize);
	let (mut done, mut denominator, mut step, mut old) = (0, 1, vec![], vec![]);
	while done < steps {
		// Single steps finish the run, and find the index in a stride whose denominator vanishes.
		let j = (done / stride) as usize;
		if done / stride < steps / stride && samples[order * order][j] != 0 {
			step.clear();
			step.extend(samples.iter().map(|entry| entry[j]));
			done += stride;
		} else {
			step = step_at(p, polynomials, start + done);
			done += 1;
		}
		denominator = p.mul(denominator, step[order * order]);
		if denominator == 0 { return Err(Error::Vanishes { index: start + done - 1 }); }
		for state in states.iter_mut() {
			old.clone_from(state);
			state.iter_mut().zip(step.chunks(order)).for_each(|(x, row)| *x = p.dot(row, &old));
		}
	}
	let scale = p.pow(denominator, p.value - 2);
	states.iter_mut().flatten().for_each(|x| *x = p.mul(*x, scale));
	Ok(())
}

fn jump(
	p: Modulus,
	polynomials: &[Vec<u32>],
	mut state: Vec<u32>,
	start: u64,
	steps: u64,
) -> Result<Vec<u32>, Error> {
	// The steps repeat with period p, so whole periods are a power of one matrix.
	let (order, mut periods) = (state.len(), steps / p.value as u64);
	let mut columns = Vec::from_iter((0..order).map(|i| Vec::from_iter((0..order).map(|j| (i == j) as u32))));
	if periods > 0 { advance(p, polynomials, &mut columns, start, p.value as u64)?; }
	while periods > 0 {
		let rows = Vec::from_iter((0..order).map(|i| Vec::from_iter(columns.iter().map(|column| column[i]))));
		for vector in columns.iter_mut().chain((periods % 2 == 1).then_some(&mut state)) {
			*vector = rows.iter().map(|row| p.dot(row, vector)).collect();
		}
		periods /= 2;
	}
	advance(p, polynomials, std::slice::from_mut(&mut state), start, steps % p.value as u64)?;
	Ok(state)
}

// Panics if no recurrence is confirmed, or P0 vanishes.
pub fn guess_nth<T: Ring>(terms: &[T], k: u64) -> T { PolynomialRecurrence::guess(terms).and_then(|found| found.nth(k)).unwrap() }

pub fn guess_nth_mod<I: Copy + Into<ModInt>>(terms: &[I], k: u64, m: u64) -> u64 {
	let old = ModInt::modulus();
	ModInt::set_modulus(m.try_into().unwrap_or(!0));
	let term = guess_nth(&Vec::from_iter(terms.iter().map(|&x| x.into())), k);
	ModInt::set_modulus(old);
	term.val() as u64
}
}

// Guesses a recurrence from n terms in O(n log^2 n), and term k in O(d log d log k).
// Any modulus up to 2^31 and order up to 2^22; guessing needs a prime. Uses AVX2 if present.
//   use fast_recurrence::{ModInt998244353 as Mint, *};
//   let terms = [0, 1, 1, 2, 3, 5].map(Mint::new);
//   let c = berlekamp_massey(&terms);
//   assert_eq!(nth_term(&terms, &c, 10).val(), 55);
//   assert_eq!(consecutive_terms(&terms, &c, 7, 2), [13, 21].map(Mint::new));
//   assert_eq!(guess_nth_mod(&[1, 3, 9, 27], 5, 10007), 243);
#[allow(unused)]
mod fast_recurrence {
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

fn graeffe<V: Vector>(a: &mut [u32], q: &mut [u32], odd: bool, back: &Roots, p: Modulus) {
	let half = shoup(p.value / 2 + 1, p.value);
	V::run(#[inline(always)] move || {
		let twice = splat::<V>(2 * p.value);
		for i in 0..q.len() / V::LANES / 4 {
			let (mut new_a, mut new_q) = ([twice; 2], [twice; 2]);
			for j in 0..2 {
				let at = 2 * i + j;
				let (plus, minus) = (get(q, 2 * at), get(q, 2 * at + 1));
				new_q[j] = montgomery(plus, minus, V::zero(), p);
				if !a.is_empty() {
					let sum = minus.mul_add(get(a, 2 * at), V::zero());
					let x = montgomery(if odd { twice.sub(plus) } else { plus }, get(a, 2 * at + 1), sum, p);
					let x = times_constant(x, half, p.value);
					new_a[j] = if odd { times(x, [get(&back[0], at), get(&back[1], at)], p.value) } else { x };
				}
			}
			for j in 0..2 {
				new_q[0].unzip(new_q[1])[j].store(&mut q[(2 * i + j) * V::LANES..]);
				if !a.is_empty() { new_a[0].unzip(new_a[1])[j].store(&mut a[(2 * i + j) * V::LANES..]); }
			}
		}
	})
}

fn spread<V: Vector>(q: &mut [u32], w: &[u32], p: Modulus) {
	V::run(#[inline(always)] move || {
		for (i, q) in q.chunks_exact_mut(2 * V::LANES).enumerate() {
			let (w, plus, minus) = (get::<V>(w, i & !1).zip(get(w, i | 1))[i % 2], get(q, 0), get(q, 1));
			montgomery(w, minus, V::zero(), p).store(q);
			montgomery(w, plus, V::zero(), p).store(&mut q[V::LANES..]);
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

fn correlate<V: Vector>(out: &mut [u32], weights: &[[u32; 2]], rows: [&[u32]; 2], step: usize, m: Modulus) {
	// Between two folds, the products add no more than one fold takes off.
	let (limit, mask) = if m.value < 1 << 30 { (2 * m.value, 3) } else { (m.value, 0) };
	V::run(#[inline(always)] move || {
		for (block, out) in out.chunks_exact_mut(SLACK).enumerate() {
			let sums = &mut [V::zero(); SLACK][..SLACK / V::LANES];
			for (j, &[x, y]) in weights.iter().enumerate() {
				let [a, b] = rows.map(|row| &row[block * SLACK + j * step..][..SLACK]);
				for (i, sum) in sums.iter_mut().enumerate() {
					*sum = get::<V>(a, i).mul_add(splat(x), get::<V>(b, i).mul_add(splat(y), *sum));
					*sum = if j & mask == mask { V::fold(*sum, limit) } else { *sum };
				}
			}
			for (out, sum) in out.chunks_exact_mut(V::LANES).zip(sums) { reduce::<V>(*sum, m).store(out); }
		}
	})
}

fn combine<V: Vector>(row: &mut [u32], a: u32, other: &[u32], b: u32, p: Modulus) {
	V::run(#[inline(always)] move || {
		for (x, y) in row.chunks_exact_mut(V::LANES).zip(other.chunks_exact(V::LANES)) {
			let sum = get::<V>(y, 0).mul_add(splat(b), V::zero());
			shrink::<V>(montgomery(get(x, 0), splat(a), sum, p), p.value).store(x);
		}
	})
}

// Graeffe steps on polynomials that stay transformed.
fn graeffe_ntt(m: Modulus, degree: usize) -> Ntt { Ntt::new(m, 2 * degree.next_power_of_two().max(SHORTEST)) }

impl Ntt {
	fn copy(&self, spectrum: &Spectrum) -> Spectrum {
		let mut copy = self.blank();
		(0..self.primes.len()).for_each(|i| copy.part_mut(i).copy_from_slice(&spectrum.part(i)[..self.size]));
		copy
	}

	fn halve(&self, mut a: Option<&mut Spectrum>, q: &mut Spectrum, odd: bool) {
		for (i, prime) in self.primes.iter().enumerate() {
			[graeffe::<u32>, graeffe::<Avx2>][avx2()](a.as_mut().map_or(&mut [], |a| a.part_mut(i)), q.part_mut(i), odd, &prime.back, prime.p);
		}
	}

	fn restore_half(&self, spectrum: &mut Spectrum, count: usize, starts_with_1: bool) -> Vec<u32> {
		let mut out = Vec::with_capacity(count + SHORTEST);
		self.restore(spectrum, self.size / 2, 0..count.min(self.size / 2), &mut out);
		if starts_with_1 {
			out.push(self.m.reduce(out[0] as u64 + self.m.value as u64 - 1));
			out[0] = 1;
		}
		out.truncate(count.min(out.len() - (out[out.len() - 1] == 0) as usize));
		out
	}

	fn double(&self, spectrum: &mut Spectrum, starts_with_1: bool) {
		let half = self.size / 2;
		if let [own] = &self.primes[..] {
			let (p, (low, high)) = (own.p, spectrum.part_mut(0).split_at_mut(half));
			[scale::<u32>, scale::<Avx2>][avx2()](high, low, p.value - p.value / half as u32, p);
			[transform::<u32, true>, transform::<Avx2, true>][avx2()](high, 0, &own.back, p.value);
			high[0] = if starts_with_1 { 2 * (p.places[1][0] + p.value) - high[0] } else { high[0] };
			return [transform::<u32, false>, transform::<Avx2, false>][avx2()](high, 1, &own.roots, p.value);
		}
		let coefficients = self.restore_half(spectrum, half + 1, starts_with_1);
		self.fill(spectrum, &coefficients, self.size);
	}
}

// Power series with constant term 1.
fn negated(m: Modulus, a: &[u32]) -> Vec<u32> { a.iter().map(|&x| m.neg(x)).collect() }

fn reciprocal(m: Modulus, q: &[u32], count: usize) -> Vec<u32> {
	let mut inverse = vec![1 % m.value];
	while inverse.len() < count {
		let (known, next) = (inverse.len(), count.min(2 * inverse.len()));
		let factor = Factors::new(m, &[&inverse], known);
		inverse.extend(factor.times(&negated(m, &factor.times(q, known..next)), 0..next - known));
	}
	inverse
}

fn extender(m: Modulus, q: &[u32], count: usize) -> impl Fn(&mut Vec<u32>, usize) {
	let order = q.len() - 1;
	let block = order.next_power_of_two().max(2048).min(count + 1);
	let [minus_q, inverse] = [negated(m, q), reciprocal(m, q, block)].map(|a| Factors::new(m, &[a], order.min(block)));
	move |terms, len| {
		while terms.len() < len {
			let count = block.min(len - terms.len());
			let numerator = minus_q.times(&terms[terms.len() - order..], order..order + order.min(count));
			terms.extend(inverse.times(&numerator, 0..count));
		}
	}
}

// Berlekamp-Massey by divide and conquer: a run of steps is a 2x2 matrix on (connection, backup).
const LEAF: usize = 124;

struct Massey { p: Modulus, order: usize, seen: usize }

fn trimmed(mut a: Vec<u32>) -> Vec<u32> {
	a.truncate(a.iter().rposition(|&x| x != 0).map_or(0, |top| top + 1));
	a
}

impl Massey {
	fn leaf(&mut self, ours: &[u32], backups: &[u32]) -> Vec<Vec<u32>> {
		// A row is one array: its right entry, then its left, which grows over the spent
		// discrepancies. Moving its start down multiplies it by x.
		let n = ours.len();
		let (left, ahead, width) = (n + 1, n + 3, (2 * n + 2 + SLACK) / SLACK * SLACK);
		let [row, backup] = &mut [[0; 3 * (LEAF + SLACK)]; 2];
		let (mut row, mut backup, mut at, mut backup_at) = (row, backup, n, n);
		(row[n + left], backup[n]) = (1, 1);
		row[n + ahead..][..n].copy_from_slice(ours);
		backup[n + ahead..][..n].copy_from_slice(backups);
		for i in ahead..ahead + n {
			if row[at + i] != 0 {
				let (mut a, mut b) = (backup[backup_at + i], self.p.value - row[at + i]);
				if 2 * self.order <= self.seen {
					self.order = self.seen + 1 - self.order;
					(row, backup, at, backup_at, a, b) = (backup, row, backup_at, at, b, a);
				}
				[combine::<u32>, combine::<Avx2>][avx2()](&mut row[at..at + width], a, &backup[backup_at..], b, self.p);
			}
			backup_at -= 1;
			self.seen += 1;
		}
		let entries = [&row[at + left..], &row[at..], &backup[backup_at + left..], &backup[backup_at..]];
		entries.iter().map(|entry| trimmed(entry[..=n].to_vec())).collect()
	}

	fn steps(&mut self, ours: &[u32], backups: &[u32]) -> Vec<Vec<u32>> {
		let n = ours.len();
		if n <= LEAF { return self.leaf(ours, backups); }
		let half = LEAF * ((n - 1) / LEAF + 1).next_power_of_two() / 2;
		let first = self.steps(&ours[..half], &backups[..half]);
		let factors = Factors::new(self.p, &first, longest(&first));
		let later = factors.sums(&[[0, 1], [2, 3]], &[ours, backups], half..n);
		let second = self.steps(&later[0], &later[1]);
		let len = longest(&first) + longest(&second) - 1;
		second.chunks(2).flat_map(|row| factors.sums(&[[0, 2], [1, 3]], row, 0..len)).map(trimmed).collect()
	}
}

fn shortest_recurrence(p: Modulus, terms: &[u32]) -> Vec<u32> {
	// A term 1 before the first gives the initial backup, x, its discrepancy.
	let series = [&[1], terms].concat();
	let mut state = Massey { p, order: 0, seen: 0 };
	let (mut pair, mut shift) = (vec![vec![1]; 2], 1);
	// Blocks grow with the order, so a low order costs linear time.
	while state.seen < terms.len() {
		let block = LEAF * (2 * state.order / LEAF).next_power_of_two();
		let end = series.len().min(state.seen + 1 + block.max(shift / 2));
		let ours = product(p, &pair[0], &series, state.seen + 1..end);
		let zeros = ours.iter().take_while(|&&x| x == 0).count();
		(state.seen, shift) = (state.seen + zeros, shift + zeros);
		let (start, n) = (state.seen + 1 - shift, block.min(ours.len() - zeros));
		if n > 0 {
			let matrix = state.steps(&ours[zeros..][..n], &product(p, &pair[1], &series, start..start + n));
			pair[1].splice(..0, vec![0; std::mem::take(&mut shift)]);
			let (factors, len) = (Factors::new(p, &matrix, longest(&pair)), longest(&matrix) + longest(&pair) - 1);
			pair = factors.sums(&[[0, 1], [2, 3]], &pair, 0..len).into_iter().map(trimmed).collect();
		}
	}
	let scale = p.neg(p.pow(pair[0][0], p.value - 2));
	(1..=state.order).map(|i| pair[0].get(i).map_or(0, |&x| p.mul(x, scale))).collect()
}

// The shortest c with a(i) = c1 a(i-1) + ... + cd a(i-d), in O(n log^2 n).
pub fn berlekamp_massey<T: Ring>(terms: &[T]) -> Vec<T> {
	assert!(is_prime(T::modulus()), "the modulus must be prime");
	from_words(&shortest_recurrence(Modulus::of::<T>(), &to_words(terms)))
}

fn first_terms<T>(terms: &[T], order: usize) -> &[T] { terms.get(..order).expect("too few terms") }

// Bostan-Mori: P(x)/Q(x) = P(x)Q(-x) / Q(x)Q(-x), whose denominator is even, so k halves.
const SMALL: [usize; 2] = [112, 28];

fn coefficient_small(m: Modulus, p: &[u32], q: &[u32], mut k: u64) -> u32 {
	// With q and p laid end to end, and zeros around p, one product with q(-x) yields both halves.
	let ([mut both, mut even, mut odd], mut weights) = ([[0; 3 * SMALL[0]]; 3], [[0; 2]; SMALL[0]]);
	let (last, start) = ((q.len() - 1) / 2, q.len() + 2);
	both[..q.len()].copy_from_slice(q);
	both[start..][..p.len()].copy_from_slice(p);
	while k > 0 {
		for i in 0..last + 1 {
			let (x, y, at) = (both[2 * i], both[2 * i + 1], start + 2 * i + k as usize % 2);
			(even[last + i], odd[last + i + 1], weights[last - i]) = (x, y, [x, m.value - y]);
			(even[last + start + i], odd[last + start + i]) = (both[at], both[at - 1]);
		}
		[correlate::<u32>, correlate::<Avx2>][avx2()](&mut both[..2 * q.len() + SLACK], &weights[..=last], [&even, &odd], 1, m);
		k /= 2;
	}
	both[start]
}

fn denominator<T: Ring>(m: Modulus, coefficients: &[T]) -> Vec<u32> {
	[1].into_iter().chain(coefficients.iter().map(|c| m.neg(c.val()))).collect()
}

// Term k of the recurrence, in O(d log d log k).
pub fn nth_term<T: Ring>(terms: &[T], coefficients: &[T], mut k: u64) -> T {
	let (m, order, terms) = (Modulus::of::<T>(), coefficients.len(), first_terms(terms, coefficients.len()));
	let small = SMALL[is_friendly(m, 256) as usize];
	if k < order as u64 { return terms[k as usize].clone(); }
	if order <= small {
		let [mut p, mut q, mut reversed] = [[1; SMALL[0] + 1]; 3];
		for i in 0..order {
			(reversed[order - 1 - i], q[i + 1]) = (terms[i].val(), m.neg(coefficients[i].val()));
			p[i] = m.dot(&q[..=i], &reversed[order - 1 - i..]);
		}
		return T::raw(coefficient_small(m, &p[..order], &q[..=order], k));
	}
	let mut q = denominator(m, coefficients);
	let mut p = product(m, &to_words(terms), &q, 0..order);
	while q.len() > small + 1 {
		let ntt = graeffe_ntt(m, q.len() - 1);
		let (mut top, mut bottom) = (ntt.transform(&p), ntt.transform(&q));
		loop {
			ntt.halve(Some(&mut top), &mut bottom, k % 2 == 1);
			k /= 2;
			// Nothing past x^k matters, so the transforms shrink with k.
			if k < ntt.size as u64 / 4 { break; }
			ntt.double(&mut top, false);
			ntt.double(&mut bottom, true);
		}
		p = ntt.restore_half(&mut top, k as usize + 1, false);
		q = ntt.restore_half(&mut bottom, k as usize + 1, true);
		q.resize(k as usize + 2, 0);
	}
	T::raw(coefficient_small(m, &p, &q, k))
}

// Consecutive terms: 1/Q(x) = Q(-x) / V(x^2), so 1/Q near k follows from 1/V near k/2.
fn descend(ntt: &Ntt, q: &[u32], levels: u32, mut visit: impl FnMut(&Spectrum)) -> Vec<u32> {
	let mut current = ntt.transform(q);
	for level in 0..levels {
		if level > 0 { ntt.double(&mut current, true); }
		visit(&current);
		ntt.halve(None, &mut current, false);
	}
	ntt.restore_half(&mut current, q.len(), true)
}

fn climb(ntt: &Ntt, q: &[u32], k: u64, levels: u32, below: &dyn Fn(&[u32]) -> Vec<u32>) -> Vec<u32> {
	let mut kept = vec![];
	let (mut window, mut small) = (below(&descend(ntt, q, levels, |q| kept.push(ntt.copy(q)))), ntt.blank());
	while let Some(mut q) = kept.pop() {
		ntt.fill(&mut small, &window, ntt.size / 2);
		for (i, prime) in ntt.primes.iter().enumerate() {
			[spread::<u32>, spread::<Avx2>][avx2()](q.part_mut(i), small.part(i), prime.p);
		}
		let (order, start) = (window.len(), window.len() - 1 + (k >> kept.len()) as usize % 2);
		window.clear();
		ntt.restore(&mut q, ntt.size, start..start + order, &mut window);
	}
	window
}

// Terms k to k + count - 1, in O(d log d log k + count log d).
pub fn consecutive_terms<T: Ring>(terms: &[T], coefficients: &[T], k: u64, count: usize) -> Vec<T> {
	let (m, order) = (Modulus::of::<T>(), coefficients.len());
	let (q, mut known) = (denominator(m, coefficients), to_words(first_terms(terms, coefficients.len())));
	let levels = (0..63).find(|&level| k >> level <= order as u64).unwrap_or(63);
	let start = (k >> levels) as usize;
	if order == 0 || levels == 0 {
		extender(m, &q, start + count)(&mut known, start + count);
		return from_words(&known[start..][..count]);
	}
	let deepest = |q: &[u32]| [vec![0; order], reciprocal(m, q, start + 1)].concat().split_off(start + 1);
	let mut window = climb(&graeffe_ntt(m, order), &q, k, levels, &deepest);
	let end = order - 1 + count.min(order);
	extender(m, &q, count.min(order))(&mut window, end);
	known = product(m, &product(m, &known, &q, 0..order), &window, order - 1..end);
	extender(m, &q, count - known.len())(&mut known, count);
	from_words(&known)
}

pub fn guess_nth<T: Ring>(terms: &[T], k: u64) -> T { nth_term(terms, &berlekamp_massey(terms), k) }

pub fn guess_nth_mod<I: Copy + Into<ModInt>>(terms: &[I], k: u64, m: u64) -> u64 {
	let old = ModInt::modulus();
	ModInt::set_modulus(m.try_into().unwrap_or(!0));
	let term = guess_nth(&Vec::from_iter(terms.iter().map(|&x| x.into())), k);
	ModInt::set_modulus(old);
	term.val() as u64
}
}

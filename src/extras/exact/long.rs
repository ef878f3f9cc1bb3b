//! Products and decimal digits of long integers, by the NTT.
//!
//! An integer is a polynomial in its base. Three primes hold each coefficient of a product whole.

use crate::modint::compact::ModInt32;
use crate::modint::word_modulus::Modulus;
use crate::mulmod::ntt::transform::{LONGEST, Ntt, Spectrum};
use crate::mulmod::simd::{kernels, vectorised};
use crate::{ModInt64, Ring};
use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig, Word};

const P: u64 = 998244353;
const Q: u64 = 897581057;
const R: u64 = 880803841;
const PRIMES: [u64; 3] = [P, Q, R];

/// The two bases. Limbs run lowest first.
const BINARY: u64 = 1 << 32;
const DECIMAL: u64 = 1_000_000_000;

/// From this many bits in both factors, transforms beat the big-number crate's product.
pub(super) const TRANSFORMED_BITS: usize = 16_000;
/// From this many bits, they beat its printing. Past the second number, no transform is long enough.
pub(super) const PRINTED_BITS: std::ops::Range<usize> = 64_000..29 * LONGEST;
/// The binary limbs that are turned into decimal ones at once. They make just under 64, which suits transforms.
const PIECE: usize = 59;

/// The transform of some limbs under prime `i`.
fn transformed(ntt: &Ntt, i: usize, limbs: &[u32]) -> Spectrum {
    // A transform takes any word below 4p.
    let bound = 4 * PRIMES[i] as u32;
    let word = |&limb: &u32| ModInt32::raw(if limb >= bound { limb - bound } else { limb });
    ntt.polynomial(&Vec::from_iter(limbs.iter().map(word)))
}

/// Transforms for products of `len` limbs, under each prime.
struct Transforms {
    ntts: [Ntt; 3],
    len: usize,
}

impl Transforms {
    fn new(len: usize) -> Self {
        Self { ntts: PRIMES.map(|p| ModInt64::under(p.into(), || Ntt::new::<ModInt32>(len))), len }
    }

    /// The limbs of a product plus `addend`. `product` gives its transform under one prime at a time, to spare memory.
    fn limbs<const BASE: u64>(&self, addend: &[u32], product: impl Fn(&Ntt, usize) -> Spectrum) -> Vec<u32> {
        let mut spectra: [Spectrum; 3] = std::array::from_fn(|i| {
            let mut spectrum = product(&self.ntts[i], i);
            // The residues stay in the spectrum's own memory.
            self.ntts[i].restore::<ModInt32>(&mut spectrum, 0..0);
            spectrum
        });
        let [first, second, third] = spectra.each_mut().map(|spectrum| spectrum.part_mut(0));
        // Garner's form of a coefficient is first + P (second + Q third).
        subtract_and_divide::<Q, P>(second, first);
        subtract_and_divide::<R, P>(third, first);
        subtract_and_divide::<R, Q>(third, second);
        // The addend is decimal, so these sums fit a word.
        first.iter_mut().zip(addend).for_each(|(sum, limb)| *sum += limb);
        let mut limbs = first[..self.len].to_vec();
        let mut carry = 0;
        for (limb, (&second, &third)) in limbs.iter_mut().zip(second.iter().zip(&*third)) {
            // Splitting P Q at the base keeps every sum within 64 bits.
            let low = u64::from(*limb) + P * u64::from(second) + P * Q % BASE * u64::from(third);
            let sum = low + carry;
            *limb = (sum % BASE) as u32;
            carry = sum / BASE + P * Q / BASE * u64::from(third);
        }
        limbs.truncate(limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1));
        limbs
    }
}

/// By Fermat's theorem, at compile time.
const fn inverse(x: u64, p: u64) -> u64 {
    let mut power = 1;
    let mut bit = 32;
    while bit > 0 {
        bit -= 1;
        power = power * power % p * if (p - 2) >> bit & 1 == 1 { x } else { 1 } % p;
    }
    power
}

/// Sets `row` to `(row - other) / DIVISOR` modulo a prime.
fn subtract_and_divide<const PRIME: u64, const DIVISOR: u64>(row: &mut [u32], other: &[u32]) {
    let p = Modulus::new(PRIME as u32);
    let scale = p.lift(const { inverse(DIVISOR, PRIME) } as u32);
    (kernels().combine_rows)(row, scale, other, p.value - scale, p);
}

/// The limbs in one of the crate's words.
const LIMBS: usize = size_of::<Word>() / 4;

fn binary_limbs(x: &IBig) -> Vec<u32> {
    let limbs_of = |&word: &Word| std::array::from_fn::<_, LIMBS, _>(|i| (word >> (32 * i)) as u32);
    x.as_sign_words().1.iter().flat_map(limbs_of).collect()
}

fn from_binary_limbs(limbs: &[u32]) -> UBig {
    let word_of = |limbs: &[u32]| limbs.iter().enumerate().map(|(i, &limb)| Word::from(limb) << (32 * i)).sum();
    UBig::from_words(&Vec::from_iter(limbs.chunks(LIMBS).map(word_of)))
}

/// `a * b`. A square takes one transform fewer.
pub(crate) fn times(a: &IBig, b: &IBig) -> IBig {
    let (short, long) = if a.bit_len() <= b.bit_len() { (a, b) } else { (b, a) };
    if short.bit_len() < TRANSFORMED_BITS {
        return a * b;
    }
    if (short.bit_len() + long.bit_len()) / 32 + 4 > LONGEST {
        let half = long.bit_len() / 2;
        let high = long >> half;
        return times(short, &(long - (&high << half))) + (times(short, &high) << half);
    }
    let left = binary_limbs(a);
    let right = (a != b).then(|| binary_limbs(b));
    let limbs = Transforms::new(left.len() + right.as_ref().unwrap_or(&left).len()).limbs::<BINARY>(&[], |ntt, i| {
        let other = right.as_ref().map(|right| transformed(ntt, i, right));
        ntt.times(transformed(ntt, i, &left), other.as_ref())
    });
    IBig::from_parts(a.sign() * b.sign(), from_binary_limbs(&limbs))
}

/// The decimal limbs of a polynomial in that base, whose coefficients have outgrown it.
fn carried(mut sums: impl ExactSizeIterator<Item = u64>) -> Vec<u32> {
    let mut limbs = Vec::with_capacity(sums.len());
    let mut carry = 0;
    while sums.len() > 0 || carry > 0 {
        carry += sums.next().unwrap_or(0);
        limbs.push((carry % DECIMAL) as u32);
        carry /= DECIMAL;
    }
    limbs
}

/// The decimal limbs of 1, 2^16, 2^32 and on, up to the first power past a piece.
fn decimal_powers() -> Vec<Vec<u32>> {
    let next = |power: &Vec<u32>| Some(carried(power.iter().map(|&limb| u64::from(limb) << 16)));
    std::iter::successors(Some(vec![1]), next).take(2 * PIECE + 1).collect()
}

/// The decimal limbs of a piece. Its limbs weigh the powers by halves, so that the sums fit 64 bits.
fn decimal_limbs(piece: &[u32], powers: &[Vec<u32>]) -> Vec<u32> {
    let mut sums = [0; 64];
    let len = powers[2 * piece.len() - 1].len();
    vectorised(|| {
        for (&limb, halves) in piece.iter().zip(powers.chunks(2)) {
            for (weight, power) in [limb & 0xffff, limb >> 16].into_iter().zip(halves) {
                sums.iter_mut().zip(power).for_each(|(sum, &limb)| *sum += u64::from(weight) * u64::from(limb));
            }
        }
    });
    carried(sums[..len].iter().copied())
}

/// The digits of `x`, without its sign.
///
/// Short pieces of its bits are turned into decimal limbs. Then neighbours join as low + high * 2^bits, in
/// decimal arithmetic, until one is left. That takes no division.
pub(crate) fn digits(x: &IBig) -> String {
    if !PRINTED_BITS.contains(&x.bit_len()) {
        return x.unsigned_abs().to_string();
    }
    let mut powers = decimal_powers();
    let mut parts = Vec::from_iter(binary_limbs(x).chunks(PIECE).map(|piece| decimal_limbs(piece, &powers)));
    let mut power = powers.remove(2 * PIECE);
    while parts.len() > 1 {
        let len = power.len() + if parts.len() == 2 { parts[1].len() } else { power.len() };
        let transforms = Transforms::new(len);
        let scale: [Spectrum; 3] = std::array::from_fn(|i| transformed(&transforms.ntts[i], i, &power));
        let joined = |pair: &[Vec<u32>]| match pair {
            [low, high] => {
                transforms.limbs::<DECIMAL>(low, |ntt, i| ntt.times(transformed(ntt, i, high), Some(&scale[i])))
            }
            _ => pair[0].clone(),
        };
        parts = parts.chunks(2).map(joined).collect();
        if parts.len() > 1 {
            power = transforms.limbs::<DECIMAL>(&[], |ntt, i| ntt.products(&[[&scale[i], &scale[i]]]));
        }
    }
    text_of(&parts[0])
}

/// The digits of decimal limbs, of which the last is not zero.
fn text_of(limbs: &[u32]) -> String {
    let groups: [[u8; 3]; 1000] = std::array::from_fn(|n| [n / 100, n / 10 % 10, n % 10].map(|d| b'0' + d as u8));
    let (top, rest) = limbs.split_last().expect("a long number has limbs");
    let mut text = top.to_string().into_bytes();
    text.reserve_exact(9 * rest.len());
    for &limb in rest.iter().rev() {
        let digits = [limb / 1_000_000, limb / 1000 % 1000, limb % 1000].map(|group| groups[group as usize]);
        text.extend_from_slice(digits.as_flattened());
    }
    String::from_utf8(text).expect("digits are ASCII")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mulmod::simd::on_every_backend;
    use crate::oracle::{quick_or, random};

    /// A random number, all ones, a lone bit, and the nines and the power of ten nearby.
    fn samples(bits: usize) -> [IBig; 5] {
        let limbs = Vec::from_iter(random(bits / 32 + 1, BINARY.into(), 1).into_iter().map(|limb| limb as u32));
        let top = IBig::ONE << (bits - 1);
        let ten = IBig::from(10).pow(bits * 3 / 10 + 60);
        [IBig::from(from_binary_limbs(&limbs)) % &top + &top, &top * 2 - 1, top, &ten - 1, ten]
    }

    #[test]
    fn products_and_digits_are_the_crates_at_every_threshold() {
        let sizes = [TRANSFORMED_BITS, PRINTED_BITS.start, 32 * 32 * PIECE, quick_or(90_000, 3_000_000)];
        for bits in sizes.into_iter().flat_map(|bits| [bits - 1, bits]) {
            let values = samples(bits);
            for (i, a) in values.iter().enumerate().take(quick_or(2, 5)) {
                let b = -&values[(i + 2) % 5] << (i * bits);
                let wanted = (a * a, a * &b, (&b).unsigned_abs().to_string());
                on_every_backend(|| {
                    assert!((times(a, a), times(a, &b), digits(&b)) == wanted, "{bits} bits, sample {i}")
                });
            }
        }
    }

    #[test]
    #[ignore = "wide sweep"]
    fn the_longest_products_have_room_for_their_sums() {
        for bits in [16 * LONGEST - 96, 16 * LONGEST] {
            let ones = (IBig::ONE << bits) - 1;
            assert!(times(&ones, &ones) == (&ones << bits) - &ones);
        }
    }
}

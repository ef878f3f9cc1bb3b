//! The vectorised products against the oracle, on every back end and around every threshold.

use super::linear::add_scaled;
use super::linear::shoup::VECTORISED_SUM;
use super::long::WIDE_SCHOOLBOOK;
use super::ntt::transform::{LONGEST, Ntt};
use super::pieces::FRUGAL;
use super::poly_modulus::UNPREPARED;
use super::product::product;
use super::series::reciprocal;
use super::short::SHORT;
use super::simd::three_rows::combine_three;
use super::simd::wide_residues::write_reduced;
use super::simd::{on_backend, on_every_backend};
use super::tabled::TABLED;
use crate::modint::word_modulus::Modulus;
use crate::mulmod::linear::vectors::{VECTORISED_DOT, dot_reversed, dot_rows};
use crate::oracle::{coefficient, dot, quick_or, random, seeded, stepped};
use crate::residues::{values, wide};
use crate::{ModInt64, PolyModulus, mulmod, power_of_x, powmod};
use proptest::prelude::*;

/// NTT primes long and short, one too large for lazy reduction, a composite that has the roots and
/// one that only looks so, other primes, even moduli, and both ends of each range.
const MODULI: [u128; 21] = [
    998244353,
    1053818881,
    7340033,
    65537,
    257,
    2013265921,
    12289 * 40961,
    4097,
    1000000007,
    10007,
    20092010,
    1,
    2,
    (1 << 31) - 1,
    1 << 31,
    (1 << 31) + 1,
    1 << 32,
    1 << 45,
    1_000_000_000_000_000_003,
    (1 << 64) - 59,
    1 << 64,
];

fn check_product(m: u128, a: &[u64], b: &[u64], range: std::ops::Range<usize>, stride: usize) {
    ModInt64::set_modulus(m);
    let wanted: Vec<_> = range.clone().step_by(stride).map(|i| coefficient(a, b, i, m)).collect();
    on_every_backend(|| {
        let got = values(&product(&wide(a), &wide(b), range.clone()));
        assert_eq!(got.len(), range.len());
        assert!(got.iter().step_by(stride).eq(&wanted), "{} by {} mod {m}, {range:?}", a.len(), b.len());
    });
}

#[test]
fn products_at_every_threshold() {
    for m in MODULI.into_iter().step_by(quick_or(10, 1)) {
        for len in [0, 1, 2, 3, 21, 22, 32, 33, 37, 38, 128, 129] {
            for other in [len, quick_or(200, 1000)] {
                check_product(m, &random(len, m, 1), &random(other, m, 2), 0..len + other + 3, 1);
                let top = (m - 1) as u64;
                check_product(m, &vec![top; len], &vec![top; other], 0..len + other, 1);
            }
        }
    }
}

/// Whole products, and windows of longer ones, that just fill and just overflow each size.
#[test]
fn long_products_one_prime_at_a_time() {
    for m in [998244353, 1000000007, 1 << 64] {
        ModInt64::set_modulus(m);
        for len in [FRUGAL - 1, FRUGAL] {
            let (a, b) = (random(len / 3, m, 1), random(len - len / 3, m, 2));
            let got = values(&crate::convolve(&wide(&a), &wide(&b)));
            assert!((0..len - 1).step_by(1489).all(|i| got[i] == coefficient(&a, &b, i, m)), "{len} mod {m}");
        }
    }
}

fn check_sizes(logs: std::ops::RangeInclusive<u32>) {
    for m in [998244353, 65537, 1 << 31, 1 << 64] {
        for size in logs.clone().flat_map(|log| (4..8).map(move |eighths| eighths << (log - 3))) {
            for len in [size, size + 1] {
                let (a, b) = (random(len, m, 3), random(2 * len, m, 4));
                check_product(m, &a, &b[..len], 0..2 * len - 1, len / 16 + 1);
                check_product(m, &a, &b, len..2 * len, len / 16 + 1);
            }
        }
    }
}

#[test]
fn products_with_each_number_of_blocks() {
    check_sizes(9..=9);
    check_product(998244353, &random(4096, 998244353, 3), &random(4096, 998244353, 4), 0..8191, 1001);
}

#[test]
#[ignore = "wide sweep"]
fn products_of_every_transform_size() {
    check_sizes(6..=17);
}

#[test]
fn no_size_is_a_quarter_above_its_need() {
    ModInt64::set_modulus(998244353);
    assert!((512..20_000).all(|len| (len..len + len / 4 + 1).contains(&Ntt::new::<ModInt64>(len).size())));
}

/// The largest residues, so that the sums are the largest that the primes must hold.
fn check_widest_sums(m: u128, len: usize) {
    ModInt64::set_modulus(m);
    let top = vec![ModInt64::new(-1); len];
    let got = super::multiply(&top, &top, 0..2 * len - 1);
    assert!(
        got.iter().enumerate().all(|(i, x)| x.val() as u128 == (i + 1).min(2 * len - 1 - i) as u128 % m),
        "mod {m}"
    );
}

#[test]
fn the_widest_sums_fit_each_number_of_primes() {
    // Between them, these moduli lie on both sides of each change in that number.
    for m in (2..=256).step_by(quick_or(8, 1)).map(|quarter_bits| 2f64.powf(quarter_bits as f64 / 4.0) as u128) {
        check_widest_sums(m, 128);
    }
}

#[test]
#[ignore = "wide sweep"]
fn the_widest_sums_fit_the_longest_transform_and_longer_products_are_split() {
    for m in [1 << 31, (1 << 64) - 1] {
        check_widest_sums(m, LONGEST / 2);
        check_widest_sums(m, LONGEST / 2 + 200);
    }
}

#[test]
fn wide_residues_enter_a_transform_below_four_primes() {
    ModInt64::set_modulus(1 << 64);
    for p in [998244353u64, 595591169] {
        let halves = [0, 1, p - 1, 2 * p - 1, 2 * p, 4 * p - 1, 4 * p, 6 * p % (1 << 32), u32::MAX.into()];
        let edges = halves.iter().flat_map(|high| halves.map(|low| high << 32 | low));
        let residues = Vec::from_iter(edges.chain(random(50, 1 << 64, 1)));
        for len in [0, 15, 16, 17, residues.len()] {
            on_every_backend(|| {
                let mut words = vec![u32::MAX; len];
                write_reduced(&wide(&residues[..len]), Modulus::new(p as u32), &mut words);
                for (word, residue) in words.into_iter().map(u64::from).zip(&residues) {
                    assert!(word < 4 * p && word % p == residue % p, "{residue} mod {p}");
                }
            });
        }
    }
}

#[test]
fn three_rows_combine_under_the_least_and_the_greatest_primes() {
    for p in [2, 3, 998244353, (1 << 31) - 1] {
        let top = p as u32 - 1;
        let words = |len, seed| Vec::from_iter(random(len, p, seed).into_iter().map(|x| x as u32));
        let [x, y, z] = [1, 2, 3].map(|seed| [vec![0, top], words(30, seed)].concat());
        // A weight may be p itself, which is how a zero is taken away.
        for weights in [[top, top + 1, top + 1], [top; 3], [1, 0, 0], words(3, 4).try_into().unwrap()] {
            on_every_backend(|| {
                let mut row = x.clone();
                on_backend!(V => combine_three::<V>(&mut row, [&y, &z], weights, Modulus::new(p as u32)));
                for (i, &got) in row.iter().enumerate() {
                    let sum = dot(&[x[i], y[i], z[i]].map(u64::from), &weights.map(u64::from), p);
                    // Modulo 2 there is no division by 2^32.
                    let divisor = if p == 2 { 1 } else { 1 << 32 };
                    assert!(got <= top && u128::from(got) * divisor % p == sum.into(), "{weights:?} mod {p}");
                }
            });
        }
    }
}

#[test]
fn products_and_powers_take_any_order_and_any_lengths() {
    use crate::notebook::quadratic as plain;
    let m = 1000000007;
    ModInt64::set_modulus(m);
    let orders = [0, 1, 2, 3, 40, UNPREPARED, UNPREPARED + 1];
    for (d, len) in orders.into_iter().flat_map(|d| [0, 1, d, d + 1, 3 * d + 5].map(|len| (d, len))) {
        let [a, b, c] = [(len, 1), (d + 1, 2), (d, 3)].map(|(len, seed)| random(len, m, seed));
        let times = |a: &[u64], b: &[u64]| plain::mulmod(a, b, &c, m as u64);
        let (prepared, direct) =
            (PolyModulus::new(&wide(&c)).mulmod(&wide(&a), &wide(&b)), mulmod(&wide(&a), &wide(&b), &wide(&c)));
        assert!(values(&prepared) == times(&a, &b) && direct == prepared, "order {d}, length {len}");
        let mut power = times(&[1], &[1]);
        for k in 0..quick_or(2, 7) {
            assert!(values(&powmod(&wide(&a), k, &wide(&c))) == power, "order {d}, length {len}, power {k}");
            power = times(&power, &a);
        }
        assert!(values(&power_of_x(len as u64, &wide(&c))) == plain::power_of_x(len as u64, &c, m as u64));
    }
}

#[test]
fn sums_on_both_sides_of_vectorising() {
    for m in [2, 998244353, 1 << 31] {
        ModInt64::set_modulus(m);
        for len in (VECTORISED_DOT - 1..VECTORISED_DOT + 4).chain([1001]) {
            for a in [random(len, m, 1), vec![(m - 1) as u64; len]] {
                let b = [random(3, m, 2), a.clone()].concat();
                assert_eq!(dot_reversed(&wide(&a), &wide(&b)).val(), dot(&a, b.iter().rev(), m));
                assert_eq!(dot_reversed(&wide(&b), &wide(&a)).val(), dot(&b, a.iter().rev(), m));
                assert_eq!(
                    [dot_rows(&wide(&a), &wide(&b)).val(), dot_rows(&wide(&b), &wide(&a)).val()],
                    [dot(&a, &b, m); 2]
                );
            }
        }
    }
}

#[test]
fn multiples_on_both_sides_of_vectorising() {
    for m in [1, 2, 998244353, (1 << 31) - 1, 1 << 31] {
        ModInt64::set_modulus(m);
        let top = (m - 1) as u64;
        for (len, scale) in
            [VECTORISED_SUM - 1, VECTORISED_SUM, 101].into_iter().flat_map(|len| [(len, top), (len, top / 3)])
        {
            let [a, b] = [1, 2].map(|seed| [vec![top, 0], random(len - 2, m, seed)].concat());
            on_every_backend(|| {
                let mut sum = wide(&a);
                add_scaled(&mut sum, &wide(&b), &ModInt64::new(scale));
                assert!((0..len).all(|i| sum[i].val() == dot(&[a[i], b[i]], &[1, scale], m)), "{len} mod {m}");
            });
        }
    }
}

#[test]
fn remainders_at_every_threshold() {
    for m in MODULI.into_iter().step_by(quick_or(20, 1)) {
        ModInt64::set_modulus(m);
        for d in (0..=SHORT + 1).chain([16, 17, TABLED, TABLED + 1, WIDE_SCHOOLBOOK, WIDE_SCHOOLBOOK + 1]) {
            let tops = [(); 3].map(|_| vec![(m - 1) as u64; d]);
            for [a, b, c] in [[1, 2, 3].map(|seed| random(d, m, seed)), tops] {
                // The notebook stops at 2^32. Past it, a sequence weighs the product and its remainder alike.
                let plain = u32::try_from(m).ok().map(|m| crate::notebook::quadratic::mulmod(&a, &b, &c, m.into()));
                let terms = stepped(&random(d, m, 4), &c, 2 * d, m);
                let product = Vec::from_iter((0..2 * d).map(|i| coefficient(&a, &b, i, m)));
                on_every_backend(|| {
                    let got = values(&PolyModulus::new(&wide(&c)).mulmod(&wide(&a), &wide(&b)));
                    assert!(plain.as_ref().is_none_or(|plain| got == *plain), "order {d} mod {m}");
                    assert_eq!((got.len(), dot(&got, &terms, m)), (d, dot(&product, &terms, m)), "order {d} mod {m}");
                });
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_window_of_a_product(m in prop::sample::select(&MODULI[..]), a in 0..300usize, b in 0..1500usize, start in 0..1600usize, len in 0..1600usize, seed: u64) {
        check_product(m, &random(a, m, seed), &random(b, m, !seed), start..start + len, 1);
    }

    #[test]
    fn reciprocals(m in prop_oneof![2..=1u128 << 31, 2..=1u128 << 64], len in 1..400usize, count in 0..400usize, seed: u64) {
        ModInt64::set_modulus(m);
        let mut q = random(len, m, seed);
        q[0] = 1;
        on_every_backend(|| {
            let inverse = values(&reciprocal(&wide(&q), count));
            assert_eq!(inverse.len(), count.max(1));
            assert!((0..count).all(|i| coefficient(&q, &inverse, i, m) == u64::from(i == 0)));
        });
    }

    #[test]
    fn scalar_arithmetic(bits in 1..=64u32, below in prop_oneof![0..3u128, any::<u64>().prop_map(u128::from)], seed: u64) {
        let m = (1 << bits) - below % (1 << (bits - 1));
        ModInt64::set_modulus(m);
        let a = [random(20, m, seed), vec![0, (m - 1) as u64, (m - 1) as u64, (m / 2) as u64]].concat();
        for (&x, &y) in a.iter().flat_map(|x| a.iter().map(move |y| (x, y))) {
            prop_assert_eq!((ModInt64::new(x) * ModInt64::new(y)).val(), dot(&[x], &[y], m));
            let mut sum = wide(&a);
            add_scaled(&mut sum, &wide(&[y]), &ModInt64::new(x));
            prop_assert_eq!(sum[0].val(), dot(&[a[0], x], &[1, y], m));
        }
        prop_assert_eq!(ModInt64::new(seed).val() as u128, seed as u128 % m);
        prop_assert_eq!(crate::mulmod::linear::dot(&wide(&a), &wide(&a)).val(), dot(&a, &a, m));
    }
}

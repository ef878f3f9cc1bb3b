//! Jumps to any term of a(i) = c1 a(i-1) + ... + cd a(i-d) modulo 998244353, by the NTT.
//!   convolve(&a, &b) -> Vec<Mint>                     a b, in O(n log n)
//!   PolyModulus::new(&c).mulmod(&a, &b) -> Vec<Mint>  a b mod x^d - c1 x^(d-1) - ... - cd, in O(d log d)
//!   nth_term(&terms, &c, k) -> Mint                   term k, in O(d log d log k)
//! Example:
//!   let [first, c] = [[0, 1], [1, 1]].map(|values| values.map(ac_library::ModInt998244353::new));
//!   assert_eq!(notebook_ntt::nth_term(&first, &c, 10u64.pow(18)).val(), 23849548);
//! Mint is ModInt998244353. Polynomials run constant first. A product has at most 2^23 coefficients.

use ac_library::ModInt998244353 as Mint;

pub fn convolve(a: &[Mint], b: &[Mint]) -> Vec<Mint> {
    assert!(a.len() + b.len() <= (1 << 23) + 1, "a product must have at most 2^23 coefficients");
    ac_library::convolution(a, b)
}

/// The first `len` coefficients of a b.
fn low_product(a: &[Mint], b: &[Mint], len: usize) -> Vec<Mint> {
    let mut product = convolve(&a[..len.min(a.len())], &b[..len.min(b.len())]);
    product.resize(len, Mint::new(0));
    product
}

/// The characteristic polynomial x^d - c1 x^(d-1) - ... - cd, prepared for division.
pub struct PolyModulus {
    /// cd to c1: the remainder of x^d.
    lower: Vec<Mint>,
    /// At least d coefficients of 1 / (1 - c1 x - ... - cd x^d).
    inverse: Vec<Mint>,
}

impl PolyModulus {
    pub fn new(c: &[Mint]) -> Self {
        let mut minus_q = vec![Mint::new(-1)];
        minus_q.extend(c);
        // Newton's step: if g is 1/q to n places, then g (2 - q g) is to 2n.
        let mut inverse = vec![Mint::new(1)];
        while inverse.len() < c.len() {
            let mut correction = low_product(&minus_q, &inverse, 2 * inverse.len());
            correction[0] += 2;
            inverse = low_product(&inverse, &correction, correction.len());
        }
        Self { lower: c.iter().rev().copied().collect(), inverse }
    }

    /// The d coefficients of the remainder of a b. The product may have up to 2d.
    pub fn mulmod(&self, a: &[Mint], b: &[Mint]) -> Vec<Mint> {
        let d = self.lower.len();
        let mut product = convolve(a, b);
        assert!(product.len() <= 2 * d || d == 0, "the factors must be remainders");
        product.resize(2 * d, Mint::new(0));
        // Read from the highest power down, a quotient is a product with the inverse series.
        let mut high = product.split_off(d);
        high.reverse();
        let mut quotient = low_product(&high, &self.inverse, d);
        quotient.reverse();
        let handed_down = low_product(&quotient, &self.lower, d);
        product.iter().zip(handed_down).map(|(x, y)| x + y).collect()
    }
}

fn dot<'a>(a: &[Mint], b: impl IntoIterator<Item = &'a Mint>) -> Mint {
    a.iter().zip(b).map(|(x, y)| x * y).sum()
}

/// Term k, from d terms or more. If x^k leaves the remainder r, it is r0 a(0) + r1 a(1) + ...
pub fn nth_term(terms: &[Mint], c: &[Mint], k: u64) -> Mint {
    assert!(terms.len() >= c.len(), "too few terms");
    for n in (c.len()..terms.len()).take(64) {
        let predicted = dot(c, terms[..n].iter().rev());
        assert!(terms[n] == predicted, "term {} breaks the recurrence", n);
    }
    let modulus = PolyModulus::new(c);
    let mut power = vec![Mint::new(1)];
    for bit in (0..64 - k.leading_zeros()).rev() {
        power = modulus.mulmod(&power, &power);
        if k >> bit & 1 == 1 {
            // Times x, only the top coefficient passes degree d - 1, so this takes O(d).
            power.insert(0, Mint::new(0));
            let top = power.remove(c.len());
            for (r, lower) in power.iter_mut().zip(&modulus.lower) {
                *r += top * lower;
            }
        }
    }
    dot(&power, &terms[..c.len()])
}

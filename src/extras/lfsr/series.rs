//! Many bits of a register at once, by dividing power series.

use super::Lfsr;
use super::karatsuba::multiply_bits;

/// The fewest words that one step of the division yields.
const MIN_BLOCK: usize = 16;

/// The first `len` words of a product.
fn low_product(a: &[u64], b: &[u64], len: usize) -> Vec<u64> {
    let mut product = multiply_bits(&a[..len.min(a.len())], &b[..len.min(b.len())]);
    product.resize(len, 0);
    product
}

/// The square a(x)^2, which over GF(2) is a(x^2).
fn squared(a: &[u64]) -> Vec<u64> {
    let spread = |half: u64| (0..32).fold(0, |word, i| word | ((half >> i) & 1) << (2 * i));
    a.iter().flat_map(|&word| [spread(word), spread(word >> 32)]).collect()
}

/// The first `len` words of 1 / q, where q has the constant term 1.
fn reciprocal(q: &[u64], len: usize) -> Vec<u64> {
    // If q r = 1 + e, then q (q r^2) = 1 + e^2: each step doubles the bits that are right.
    let refined = |r: Vec<u64>| low_product(q, &squared(&r), len);
    if len == 1 { (0..6).fold(vec![1], |r, _| refined(r)) } else { refined(reciprocal(q, len.div_ceil(2))) }
}

impl Lfsr {
    /// At least the first `count` bits, packed, in O(count * length^0.6) time.
    pub(crate) fn first_bits(&self, count: usize) -> Vec<u64> {
        let block = self.connection.len().max(MIN_BLOCK);
        let reciprocal = reciprocal(&self.connection, block);
        let mut numerator = self.numerator();
        let mut words = vec![];
        while 64 * words.len() < count {
            // The block B has Q B = P + x^b R, where b counts its bits. So P / Q = B + x^b R / Q.
            let bits = low_product(&numerator, &reciprocal, block);
            numerator = multiply_bits(&self.connection, &bits).get(block..).unwrap_or_default().to_vec();
            words.extend(bits);
        }
        words
    }
}

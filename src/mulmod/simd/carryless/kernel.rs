//! What each schoolbook product over GF(2) offers.

/// A way to multiply short polynomials.
pub(crate) struct Schoolbook {
    /// Sets `out` to the words of the product from `start` on. They are either the whole product, or its middle:
    /// at most `max_words` from `short.len()` on, with `long` as long as `short` and `out` together.
    pub(crate) set_words: fn(out: &mut [u64], short: &[u64], long: &[u64], start: usize),
    /// The most words in a factor. Above that, a step of Karatsuba's is faster.
    pub(crate) max_words: usize,
    /// Factors are best cut at multiples of this many words.
    pub(crate) vector_words: usize,
}

#[cfg(test)]
pub(super) mod tests {
    use super::Schoolbook;
    use crate::oracle::{quick_or, random};

    pub(crate) fn word_product(x: u64, y: u64) -> [u64; 2] {
        let (mut product, mut bit) = (0, 1);
        while bit != 0 {
            product ^= u128::from(x & bit) * u128::from(y);
            bit <<= 1;
        }
        [product as u64, (product >> 64) as u64]
    }

    /// Whole products and their middles, against shifting and adding.
    pub(crate) fn check(way: &Schoolbook) {
        let most = way.max_words;
        let lengths = || (1..=most).filter(|&len| quick_or(len <= 3 || len + 1 >= most, true));
        for (m, n) in lengths().flat_map(|m| lengths().map(move |n| (m, n))) {
            for (long_len, words) in [(n, 0..m + n), (m + n, m..m + n)] {
                let (short, long) = (random(m, 1 << 64, 1), random(long_len, 1 << 64, 2));
                let mut wanted = vec![0; m + long_len];
                for (i, j) in (0..m).flat_map(|i| (0..long_len).map(move |j| (i, j))) {
                    let [low, high] = word_product(short[i], long[j]);
                    wanted[i + j] ^= low;
                    wanted[i + j + 1] ^= high;
                }
                let mut got = vec![u64::MAX; words.len()];
                (way.set_words)(&mut got, &short, &long, words.start);
                assert_eq!(got, wanted[words], "{m} by {long_len} words, {} at a time", way.vector_words);
            }
        }
    }
}

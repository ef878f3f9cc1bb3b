//! Inverses by Euclid's algorithm.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

/// The inverse of `value` modulo `m`, if it has one.
pub(crate) fn inverse_word(value: u32, m: u32) -> Option<u32> {
    // Modulo m, a = x value and b = y value throughout.
    let (mut a, mut x) = (m, 0);
    let (mut b, mut y) = (value, 1);
    while b > 0 {
        (x, y) = (y, x - (a / b) as i64 * y);
        (a, b) = (b, a % b);
    }
    (a == 1).then_some(if x < 0 { x + m as i64 } else { x } as u32)
}

//! The Miller-Rabin test.
//!
//! Pasted into snippets: it may use only Rust 1.63's `std` and other pasted files.

/// `is_prime`, for a number that is asked about again and again. Each thread remembers the last prime.
pub(crate) fn is_prime_modulus(m: u128) -> bool {
    thread_local!(static KNOWN: std::cell::Cell<u128> = const { std::cell::Cell::new(2) });
    let is_so = m == KNOWN.with(|known| known.get()) || is_prime(m);
    if is_so {
        KNOWN.with(|known| known.set(m));
    }
    is_so
}

/// Whether `n <= 2^64` is prime. These bases leave no exception that far.
pub(crate) fn is_prime(n: u128) -> bool {
    n > 1 && [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37].iter().all(|&base| base == n || passes_fermat(n, base))
}

/// Modulo a prime, base^(n-1) is 1, and only 1 and -1 square to 1.
fn passes_fermat(n: u128, base: u128) -> bool {
    let mut power = 1;
    for bit in (0..128 - n.leading_zeros()).rev() {
        let square = power * power % n;
        if square == 1 && power != 1 && power != n - 1 {
            return false;
        }
        power = if (n - 1) >> bit & 1 == 1 { square * base % n } else { square };
    }
    power == 1
}

//! Schoolbook products over GF(2), on the CPU's carry-less multiplication where it has one.

/// Adds `a * b` to `out`, which has at least their two lengths together.
pub(crate) fn add_schoolbook(out: &mut [u64], a: &[u64], b: &[u64]) {
    #[cfg(target_arch = "x86_64")]
    if super::backend() > 0 && is_x86_feature_detected!("pclmulqdq") {
        // SAFETY: the CPU has the one feature that the function needs.
        return unsafe { x86::add_schoolbook(out, a, b) };
    }
    for (i, &x) in a.iter().enumerate() {
        // The multiples of x by every polynomial of four bits.
        let mut table = [0u128; 16];
        (1..16).for_each(|j| table[j] = (table[j / 2] << 1) ^ (u128::from(x) * (j as u128 & 1)));
        for (j, &y) in b.iter().enumerate() {
            let product = (0..16).fold(0, |sum, nibble| sum ^ table[(y >> (4 * nibble)) as usize & 15] << (4 * nibble));
            out[i + j] ^= product as u64;
            out[i + j + 1] ^= (product >> 64) as u64;
        }
    }
}

#[cfg(target_arch = "x86_64")]
#[clippy::msrv = "1.89"]
mod x86 {
    use std::arch::x86_64::*;

    /// Column by column, so that each sum stays in a register.
    #[target_feature(enable = "pclmulqdq")]
    pub(super) fn add_schoolbook(out: &mut [u64], a: &[u64], b: &[u64]) {
        let mut sum = _mm_setzero_si128();
        for (column, out) in out[..a.len() + b.len()].iter_mut().enumerate() {
            let (low, high) = ((column + 1).saturating_sub(b.len()), a.len().min(column + 1));
            for (&x, &y) in a[low..high].iter().zip(b[..column + 1 - low].iter().rev()) {
                sum = _mm_xor_si128(
                    sum,
                    _mm_clmulepi64_si128(_mm_cvtsi64_si128(x as i64), _mm_cvtsi64_si128(y as i64), 0),
                );
            }
            *out ^= _mm_cvtsi128_si64(sum) as u64;
            sum = _mm_srli_si128(sum, 8);
        }
    }
}

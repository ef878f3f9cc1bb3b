use std::{cell::RefCell, ops::Range, sync::Arc};

// paste numbers/modulus.rs

// Miller-Rabin: these bases settle every u32.
fn is_prime(n: u32) -> bool {
    n > 1 && [2, 7, 61].iter().all(|&base| {
        let (power, twos) = (|shift| Modulus::new(n).pow(base, (n - 1) >> shift), (n - 1).trailing_zeros());
        base == n || power(twos) == 1 || (1..=twos).any(|shift| power(shift) == n - 1)
    })
}

// paste polynomials/simd/vector.rs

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
// paste polynomials/simd/avx2.rs

// paste polynomials/simd/lanes.rs

// paste polynomials/simd/butterflies.rs

// paste polynomials/ntt.rs

// paste polynomials/product.rs

//! What `polynomials/simd/mod.rs` offers, without AVX-512. No modulus is too wide for a word.

type Crt = WordCrt;

fn kernels() -> Kernels {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") { return Kernels::on::<Avx2>(); }
    Kernels::on::<u32>()
}

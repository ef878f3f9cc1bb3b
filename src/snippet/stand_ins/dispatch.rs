//! The choice of a back end: AVX2 if the CPU has it, and otherwise plain loops.

type Crt = WordCrt;
type Buffer = Vec<u32>;

fn buffer(len: usize) -> Buffer {
    vec![0; len]
}

fn kernels() -> Kernels {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        return Kernels::on::<Avx2>();
    }
    Kernels::on::<u32>()
}

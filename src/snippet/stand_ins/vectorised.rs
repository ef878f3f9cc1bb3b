//! Judges compile for the oldest CPU, so a loop must ask for wider vectors itself.

/// Runs a plain loop, compiled for AVX2 if the CPU has it.
fn vectorised(kernel: impl FnOnce()) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        unsafe fn enabled(kernel: impl FnOnce()) {
            kernel()
        }
        // SAFETY: the CPU has AVX2.
        return unsafe { enabled(kernel) };
    }
    kernel()
}

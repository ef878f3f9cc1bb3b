//! The judge's modints, and one whose modulus belongs to its thread.

use ac_library::modint::{Barrett, DynamicModInt, Id, ModIntBase as Ring};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct PerThread;

impl Id for PerThread {
    fn companion_barrett() -> &'static Barrett {
        thread_local!(static OWN: &'static Barrett = Box::leak(Box::default()));
        OWN.with(|own| *own)
    }
}

type ThreadInt = DynamicModInt<PerThread>;

/// Runs `work` on the terms modulo `m`.
fn with_residues<I: Copy + Into<ThreadInt>, R>(terms: &[I], m: u64, work: impl FnOnce(&[ThreadInt]) -> R) -> R {
    ThreadInt::set_modulus(m.try_into().unwrap_or(u32::MAX));
    work(&Vec::from_iter(terms.iter().map(|&term| term.into())))
}

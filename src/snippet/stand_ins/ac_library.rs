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
fn under_modulus(m: u64, work: impl FnOnce() -> u64) -> u64 {
    ThreadInt::set_modulus(m.try_into().unwrap_or(u32::MAX));
    work()
}

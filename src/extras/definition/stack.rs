//! Room for the recursion of the deepest definition. A main thread on Windows has only 1 MB of stack.

use crate::ModInt64;
use crate::extras::big_modulus::BigModInt;
use crate::extras::rule::Term;
use crate::modint::{Kind, kind};
use std::panic::resume_unwind;
use std::thread::{Builder, scope};

/// Enough for an unoptimised build. Only the pages that are used take memory.
const BYTES: usize = 32 << 20;

/// Runs `work` on a thread that has a large stack, and the modulus of `T`.
pub(crate) fn with_room<T: Term, R: Send>(work: impl FnOnce() -> R + Send) -> R {
    let (kind, modulus) = (kind::<T>(), T::whole_modulus());
    let under_modulus = move || {
        match (kind, u128::try_from(&modulus)) {
            (Kind::Exact, _) => {}
            (Kind::Word | Kind::Wide, Ok(modulus)) => ModInt64::set_modulus(modulus),
            _ => BigModInt::set_modulus(modulus),
        }
        work()
    };
    scope(|scope| {
        let thread = Builder::new().stack_size(BYTES).spawn_scoped(scope, under_modulus).expect("a thread can start");
        thread.join().unwrap_or_else(|panic| resume_unwind(panic))
    })
}

pub use ac_library::modint::{ModIntBase as Ring, *};

fn zero<T: Ring>() -> T {
    assert!(T::modulus() <= 1 << 31, "modulus above 2^31");
    T::raw(0)
}

// part inverse

//! What the methods above ask of a modint.

fn modulus_of<T: Ring>() -> u128 {
    assert!(T::modulus() <= 1 << 31, "the modulus must be at most 2^31");
    T::modulus().into()
}

fn has_residues<T: Ring>() -> bool {
    modulus_of::<T>() > 0
}

fn is_field<T: Ring>() -> bool {
    is_prime_modulus(modulus_of::<T>())
}

/// Zero, once the modulus has been found usable.
fn zero<T: Ring>() -> T {
    modulus_of::<T>();
    T::raw(0)
}

fn inverse<T: Ring>(x: &T) -> T {
    x.inverse().expect("the modulus must be prime")
}

trait Residue: Ring {
    fn residue(&self) -> u64 {
        self.val().into()
    }

    fn inverse(&self) -> Option<Self> {
        inverse_word(self.val(), Self::modulus()).map(Self::raw)
    }
}

impl<T: Ring> Residue for T {}

fn inverse<T: Ring>(&x: &T) -> T {
    let y = x.pow(T::modulus() as u64 - 2);
    assert!((x * y).val() == 1, "the modulus must be prime");
    y
}

//! A characteristic polynomial, with schoolbook products.

struct PolyModulus<T> {
    coefficients: Vec<T>,
}

impl<T: Ring> PolyModulus<T> {
    fn new(coefficients: &[T]) -> Self {
        Self { coefficients: coefficients.to_vec() }
    }

    fn mulmod_into(&self, a: &[T], b: &[T], out: &mut Vec<T>) {
        mulmod_naive_into(a, b, &self.coefficients, out)
    }
}

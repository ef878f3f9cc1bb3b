//! From a recurrence to its terms.

/// Term `k` of a(i) = c1 a(i-1) + ... + cd a(i-d).
pub fn nth_term<T: Ring>(terms: &[T], coefficients: &[T], k: u64) -> T {
    let (p, q) = generating_function(first_terms(terms, coefficients), coefficients);
    bostan_mori(&p, &q, k)
}

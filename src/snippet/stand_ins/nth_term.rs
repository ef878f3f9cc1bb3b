//! From a recurrence to its terms.

/// Term `k` of a(i) = c1 a(i-1) + ... + cd a(i-d).
pub fn nth_term<T: Ring>(terms: &[T], c: &[T], k: u64) -> T {
    let first = first_terms(terms, c);
    if is_near(c, k) {
        return near_terms(first, c, k as usize, 1)[0];
    }
    nth_term_unrolled(first, c, k).unwrap_or_else(|| {
        let (p, q) = generating_function(first, c);
        coefficient_of(&p, &q, k)
    })
}

/// Terms `k` to `k + count - 1`.
pub fn consecutive_terms<T: Ring>(terms: &[T], c: &[T], k: u64, count: usize) -> Vec<T> {
    let first = first_terms(terms, c);
    if count == 1 {
        vec![nth_term(first, c, k)]
    } else if is_near(c, k) {
        near_terms(first, c, k as usize, count)
    } else {
        far_terms(first, c, k, count)
    }
}

/// The coefficient of x^k in p / q.
pub fn bostan_mori<T: Ring>(p: &[T], q: &[T], k: u64) -> T {
    let (p, q) = cancelled(p, q);
    coefficient_of(p, q, k)
}

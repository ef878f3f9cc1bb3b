pub fn guess_nth<T: Ring>(terms: &[T], k: u64) -> T {
    nth_term(terms, &berlekamp_massey(terms), k)
}

// part guess_nth_mod

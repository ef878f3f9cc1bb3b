//! The same on plain integers.

/// `guess_nth` on plain integers, modulo `m`.
pub fn guess_nth_mod<I: Copy + Into<ThreadInt>>(terms: &[I], k: u64, m: u64) -> u64 {
    with_residues(terms, m, |terms| guess_nth(terms, k).residue())
}

/// `try_guess_nth` on plain integers, modulo `m`.
pub fn try_guess_nth_mod<I: Copy + Into<ThreadInt>>(terms: &[I], k: u64, m: u64) -> Result<u64, Error> {
    with_residues(terms, m, |terms| Ok(try_guess_nth(terms, k)?.residue()))
}

pub fn guess_nth_mod<I: Copy + Into<ThreadInt>>(terms: &[I], k: u64, m: u64) -> u64 {
    under_modulus(m, || guess_nth(&Vec::from_iter(terms.iter().map(|&x| x.into())), k).residue())
}

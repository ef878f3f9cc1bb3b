pub fn guess_nth_mod<I: Copy + Into<ModInt>>(terms: &[I], k: u64, m: u64) -> u64 {
    let old = ModInt::modulus();
    ModInt::set_modulus(m.try_into().unwrap_or(!0));
    let term = guess_nth(&Vec::from_iter(terms.iter().map(|&x| x.into())), k);
    ModInt::set_modulus(old);
    term.val() as u64
}

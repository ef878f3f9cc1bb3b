// The shortest shift register that yields some bits: s(n) is the XOR of s(n - t) over its taps t.
//   Lfsr::shortest(&bits) -> Lfsr    finds it
//   Lfsr::new(&taps, &seed) -> Lfsr  a known one
//   register.length() -> usize       its length L
//   register.taps() -> Vec<usize>    its taps, in increasing order
//   register.seed() -> &[bool]       its first L bits
//   register.iter()                  every bit in turn
//   register.nth(k) -> bool          bit k
// Example:
//   let register = lfsr::Lfsr::shortest(&[1, 0, 1, 0, 1, 1, 1, 1].map(|bit| bit == 1));
//   assert_eq!((register.length(), register.taps()), (4, vec![3, 4]));
//   assert!(register.nth(15 * 10u64.pow(17)));
// Finding it takes O(n L / 64), and bit k O(L^2 log k / 64). It is the only one if n >= 2 L.
impl Lfsr {
    pub fn shortest(bits: &[bool]) -> Self {
        shortest_quadratic(bits)
    }
}

fn multiply_bits(a: &[u64], b: &[u64]) -> Vec<u64> {
    let mut product = vec![0; a.len() + b.len()];
    for i in (0..64 * a.len()).filter(|&i| bit(a, i)) {
        add_shifted(&mut product, b, i);
    }
    product
}

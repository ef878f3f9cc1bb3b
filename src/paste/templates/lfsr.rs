// The shortest shift register that yields n bits, in O(n L / 64), and its bit k, in O(L^2 log k / 64).
// The register is the only one of its length L if n >= 2 L.
//   let register = lfsr::Lfsr::shortest(&[1, 0, 1, 0, 1, 1, 1, 1].map(|bit| bit == 1));
//   assert_eq!((register.length(), register.taps()), (4, vec![3, 4]));
//   assert!(register.nth(15 * 10u64.pow(17)));
#[allow(unused)]
mod lfsr {
// paste polynomials/binary.rs

fn multiply_bits(a: &[u64], b: &[u64]) -> Vec<u64> {
    let mut product = vec![0; a.len() + b.len()];
    (0..64 * a.len()).filter(|&i| bit(a, i)).for_each(|i| add_shifted(&mut product, b, i));
    product
}

// paste applications/lfsr/register.rs

impl Lfsr {
    pub fn shortest(bits: &[bool]) -> Self {
        let (connection, length) = shortest_quadratic(bits);
        Self { connection, seed: bits[..length].to_vec() }
    }
}
}

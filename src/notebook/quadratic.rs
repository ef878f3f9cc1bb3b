//! Finds a(i) = c1 a(i-1) + ... + cd a(i-d) from its first terms, and jumps to any term.
//!   berlekamp_massey(&terms, m) -> Vec<u64>  c1 to cd, in O(n d)
//!   mulmod(&a, &b, &c, m) -> Vec<u64>        a b mod x^d - c1 x^(d-1) - ... - cd, in O(d^2)
//!   power_of_x(k, &c, m) -> Vec<u64>         x^k mod the same, in O(d^2 log k)
//!   nth_term(&terms, &c, k, m) -> u64        term k, in O(d^2 log k)
//!   guess_nth(&terms, k, m) -> u64           both steps; it needs 2d + 1 terms
//!   pow_mod(base, exponent, m) -> u64        a power
//! Example:
//!   assert_eq!(notebook::guess_nth(&[0, 1, 1, 2, 3, 5], 10u64.pow(18), 1_000_000_007), 209783453);
//! The modulus m is below 2^32, and prime for a guess. Polynomials run constant first.

pub fn pow_mod(base: u64, mut exponent: u64, m: u64) -> u64 {
    assert!(m < 1 << 32, "the modulus must be below 2^32");
    let mut square = base % m;
    let mut power = 1 % m;
    while exponent > 0 {
        if exponent % 2 == 1 {
            power = power * square % m;
        }
        square = square * square % m;
        exponent /= 2;
    }
    power
}

/// The shortest recurrence that fits every term. Trailing zeros mark an irregular start.
pub fn berlekamp_massey(terms: &[u64], m: u64) -> Vec<u64> {
    let terms: Vec<u64> = terms.iter().map(|term| term % m).collect();
    // 1 - c1 x - ... - cd x^d, for the terms so far.
    let mut connection = vec![1];
    // The connection from before the order last grew, `age` terms ago, scaled so that it then missed by 1.
    let mut backup = vec![1];
    let mut age = 0;
    for n in 0..terms.len() {
        age += 1;
        let mut discrepancy = 0;
        for (lag, c) in connection.iter().enumerate() {
            discrepancy = (discrepancy + c * terms[n - lag]) % m;
        }
        if discrepancy == 0 {
            continue;
        }
        // x^age times the backup fits every earlier term and misses this one by 1,
        // so a multiple of it cancels the discrepancy and disturbs nothing else.
        let before = connection.clone();
        connection.resize(before.len().max(age + backup.len()), 0);
        for (i, b) in backup.iter().enumerate() {
            connection[age + i] = (connection[age + i] + (m - discrepancy) * b) % m;
        }
        if connection.len() > before.len() {
            let inverse = pow_mod(discrepancy, m - 2, m);
            assert!(inverse * discrepancy % m == 1, "the modulus must be prime; reeds_sloane takes any");
            backup = before.iter().map(|c| c * inverse % m).collect();
            age = 0;
        }
    }
    connection[1..].iter().map(|c| (m - c) % m).collect()
}

/// The d coefficients of a b modulo x^d - c1 x^(d-1) - ... - cd.
pub fn mulmod(a: &[u64], b: &[u64], c: &[u64], m: u64) -> Vec<u64> {
    assert!(m < 1 << 32, "the modulus must be below 2^32");
    // The sums are wide, so that each is reduced only once.
    let mut product = vec![0u128; c.len().max(a.len() + b.len())];
    for i in 0..a.len() {
        let factor = (a[i] % m) as u128;
        for j in 0..b.len() {
            product[i + j] += factor * b[j] as u128;
        }
    }
    // From the top down, x^i becomes c1 x^(i-1) + ... + cd x^(i-d).
    for i in (c.len()..product.len()).rev() {
        let top = product[i] % m as u128;
        for j in 0..c.len() {
            product[i - 1 - j] += top * c[j] as u128;
        }
    }
    product[..c.len()].iter().map(|sum| (sum % m as u128) as u64).collect()
}

/// The d coefficients of x^k modulo x^d - c1 x^(d-1) - ... - cd.
pub fn power_of_x(k: u64, c: &[u64], m: u64) -> Vec<u64> {
    if k == 0 {
        return mulmod(&[1], &[1], c, m);
    }
    let half = power_of_x(k / 2, c, m);
    let square = mulmod(&half, &half, c, m);
    if k % 2 == 1 { mulmod(&[0, 1], &square, c, m) } else { square }
}

fn dot<'a>(a: &[u64], b: impl IntoIterator<Item = &'a u64>, m: u64) -> u64 {
    a.iter().zip(b).fold(0, |sum, (x, y)| (sum + (x % m) * (y % m)) % m)
}

/// Term k, from d terms or more. If x^k leaves the remainder r, it is r0 a(0) + r1 a(1) + ...
pub fn nth_term(terms: &[u64], c: &[u64], k: u64, m: u64) -> u64 {
    assert!(terms.len() >= c.len(), "too few terms");
    for n in (c.len()..terms.len()).take(64) {
        let predicted = dot(c, terms[..n].iter().rev(), m);
        assert!(terms[n] % m == predicted, "term {} breaks the recurrence", n);
    }
    dot(&power_of_x(k, c, m), terms, m)
}

/// Term k of the shortest recurrence. Any 2d terms fit some order d, so one more must test it.
pub fn guess_nth(terms: &[u64], k: u64, m: u64) -> u64 {
    let c = berlekamp_massey(terms, m);
    assert!(terms.len() > 2 * c.len(), "no spare term tests the guess: give more terms");
    nth_term(&terms[..c.len()], &c, k, m)
}

// Pasted below all the snippets by `tests/snippets.rs`, and compiled with them.

fn compare() {
    let mut case = String::new();
    std::io::stdin().read_line(&mut case).unwrap();
    match case.as_str() {
        "composite" => _ = berlekamp_massey::guess_nth_mod(&[2, 1, 3], 9, 10),
        "fast" => _ = fast_recurrence::guess_nth_mod(&[2, 1, 3], 9, 3215031751 / 151),
        "wide" => _ = berlekamp_massey::guess_nth_mod(&[1, 2, 4], 9, (1 << 32) + 15),
        "few" => _ = reeds_sloane::nth_term(&[], &[reeds_sloane::ModInt::new(1)], 9),
        _ => {}
    }
    let mut state = 1u64;
    let mut random = |m: u64| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 32) % m
    };
    for (m, is_prime) in [(2, true), (61, true), (257, true), (998244353, true), (2147483647, true), (1, false), (1 << 31, false)] {
        for order in [0, 1, 2, 5, 28, 29, 112, 113, 128, 140] {
            let c: Vec<u64> = (0..order).map(|_| random(m)).collect();
            let mut terms: Vec<u64> = (0..order).map(|_| random(m)).collect();
            while terms.len() < 1000 {
                terms.push(c.iter().zip(terms.iter().rev()).fold(0, |sum, (x, y)| (sum + x * y) % m));
            }
            let known = &terms[..2 * order + 1];
            if is_prime {
                assert_eq!(fast_recurrence::guess_nth_mod(&terms[..900], 999, m), terms[999]);
                assert_eq!(berlekamp_massey::guess_nth_mod(known, 999, m), terms[999]);
            }
            assert_eq!(reeds_sloane::guess_nth_mod(known, 999, m), terms[999]);
            use fast_recurrence::{consecutive_terms, nth_term, ModInt};
            ModInt::set_modulus(m as u32);
            let [terms, c] = [terms, c].map(|list| Vec::from_iter(list.into_iter().map(ModInt::new)));
            assert_eq!(nth_term(&terms, &c, 999), terms[999]);
            assert_eq!(consecutive_terms(&terms, &c, 700, 300), terms[700..]);
        }
    }
    assert_eq!(berlekamp_massey::guess_nth_mod(&[1i64, -2, 4, -8], 5, 101), 69);
    assert_eq!(berlekamp_massey::guess_nth_mod(&[1usize, 2, 4, 8], 5, 101), 32);
    assert_eq!(p_recursive::guess_nth_mod(&[1, 1, 2, 6, 24, 120, 720, 5040], 1_000_002, 1_000_003), 1_000_002);

    use black_box::{BlackBox, ModInt};
    ModInt::set_modulus(2);
    let (one, zero) = (ModInt::new(1), ModInt::new(0));
    let identity = BlackBox::new(9, <[ModInt]>::to_vec);
    assert_eq!((identity.determinant(), identity.minimal_polynomial()), (Ok(one), Ok(vec![one, one])));
    assert_eq!(BlackBox::sparse(2, &[(0, 1, one)]).solve(&[one, zero]), Ok(vec![zero, one]));
    println!("compared");
}

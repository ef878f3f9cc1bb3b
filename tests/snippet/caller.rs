// Pasted below all the snippets by `mod.rs`, and compiled with them.

fn compare() {
    let mut case = String::new();
    std::io::stdin().read_line(&mut case).unwrap();
    match case.as_str() {
        "composite" => _ = berlekamp_massey::guess_nth_mod(&[2, 1, 3], 9, 10),
        "fast" => _ = fast_recurrence::guess_nth_mod(&[2, 1, 3], 9, 3215031751 / 151),
        "wide" => _ = berlekamp_massey::guess_nth_mod(&[1, 2, 4], 9, (1 << 32) + 15),
        "few" => _ = reeds_sloane::nth_term(&[], &[reeds_sloane::ModInt::new(1)], 9),
        "broken" => _ = evaluator::Evaluator::new(&[0, 1, 1, 3].map(evaluator::ModInt::new), &[evaluator::ModInt::new(1); 2]),
        "forced" => _ = reeds_sloane::with_polynomial(&[0, 1, 3].map(reeds_sloane::ModInt::new), &[1.into()], &[1.into()]),
        "fraction" => _ = berlekamp_massey::bostan_mori(&[], &[berlekamp_massey::ModInt::new(0)], 9),
        "zero" => _ = berlekamp_massey::ModInt998244353::new(1) / 0,
        "unconfirmed" => _ = berlekamp_massey::try_guess_nth_mod(&[1, 1, 2, 4, 7], 9, 10007).unwrap(),
        "unspared" => _ = berlekamp_massey::guess_nth_mod(&[1, 2], 9, 101),
        _ => {}
    }
    modints();
    threads();
    let mut state = 1u64;
    let mut random = |m: u64| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 32) % m
    };
    let moduli = [(998244353, true), (1 << 31, false), (2, true), (61, true), (257, true), (2147483647, true), (1, false)];
    // An unoptimised build has time for two.
    for (m, is_prime) in moduli.into_iter().take(if cfg!(debug_assertions) { 2 } else { moduli.len() }) {
        for order in [0, 1, 2, 5, 15, 16, 31, 32, 95, 140] {
            let c: Vec<u64> = (0..order).map(|_| random(m)).collect();
            let mut terms: Vec<u64> = (0..order).map(|_| random(m)).collect();
            while terms.len() < 1000 {
                terms.push(c.iter().zip(terms.iter().rev()).fold(0, |sum, (x, y)| (sum + x * y) % m));
            }
            let known = &terms[..2 * order + 1];
            if is_prime {
                assert_eq!(fast_recurrence::guess_nth_mod(&terms[..900], 999, m), terms[999]);
                assert_eq!(berlekamp_massey::guess_nth_mod(known, 999, m), terms[999]);
                assert_eq!(fast_recurrence::guess_nth_mod(known, 999, m), terms[999]);
            }
            assert_eq!(reeds_sloane::guess_nth_mod(known, 999, m), terms[999]);
            evaluator::ModInt::set_modulus(m as u32);
            let [first, known] = [&terms, &c].map(|list| Vec::from_iter(list.iter().map(|&x| evaluator::ModInt::new(x))));
            assert!(order > 32 || evaluator::Evaluator::new(&first, &known).nth(999) == first[999]);
            use fast_recurrence::{consecutive_terms, nth_term, ModInt};
            ModInt::set_modulus(m as u32);
            let [terms, c] = [terms, c].map(|list| Vec::from_iter(list.into_iter().map(ModInt::new)));
            let values = |list: &[ModInt]| Vec::from_iter(list.iter().map(|x| u64::from(x.val())));
            assert_eq!(nth_term(&terms, &c, 999), terms[999]);
            for len in [order, order + 3] {
                let (a, b) = (&terms[..len], &terms[500..][..order]);
                let plain = |values: &[ModInt]| Vec::from_iter(values.iter().map(|x| reeds_sloane::ModInt::new(x.val())));
                reeds_sloane::ModInt::set_modulus(m as u32);
                let remainder = fast_recurrence::PolyModulus::new(&c).mulmod(a, b);
                assert_eq!(plain(&remainder), reeds_sloane::mulmod_naive(&plain(a), &plain(b), &plain(&c)));
            }
            ladder(&values(&terms), &values(&c), m);
            assert_eq!(consecutive_terms(&terms, &c, 700, 300), terms[700..]);
            assert_eq!(consecutive_terms(&terms, &c, 1, 300), terms[1..301]);
        }
    }
    assert_eq!(reeds_sloane::try_guess_nth_mod(&[1, 2, 4, 8], 9, 10007), Ok(512));
    let error: Box<dyn std::error::Error> = fast_recurrence::try_guess_nth_mod(&[1, 2], 9, 10007).unwrap_err().into();
    assert!(error.to_string().contains("more terms"));
    assert_eq!(berlekamp_massey::guess_nth_mod(&[1i64, -2, 4, -8], 5, 101), 69);
    assert_eq!(berlekamp_massey::guess_nth_mod(&[1usize, 2, 4, 8], 5, 101), 32);
    assert_eq!(p_recursive::guess_nth_mod(&[1, 1, 2, 6, 24, 120, 720, 5040], 1_000_002, 1_000_003), 1_000_002);
    assert_eq!(p_recursive::guess_nth_mod(&Vec::from_iter((0..20).map(|n| n * n + 1)), 998244354, 998244353), 2);
    assert_eq!(p_recursive::guess_nth_mod(&[0; 20], 10u64.pow(18), 998244353), 0);
    assert_eq!(p_recursive::guess_nth_mod(&[1, 3, 3, 1, 0, 0, 0, 0], 10u64.pow(18), 998244353), 0);

    use black_box::{BlackBox, ModInt};
    ModInt::set_modulus(2);
    let (one, zero) = (ModInt::new(1), ModInt::new(0));
    let identity = BlackBox::new(9, <[ModInt]>::to_vec);
    assert_eq!((identity.determinant(), identity.minimal_polynomial()), (Ok(one), Ok(vec![one, one])));
    assert_eq!(BlackBox::sparse(2, &[(0, 1, one)]).solve(&[one, zero]), Ok(vec![zero, one]));
    assert_eq!(BlackBox::sparse(2, &[(0, 1, one), (1, 0, one)]).powers(&[one, zero]).nth(u64::MAX), [zero, one]);
    println!("compared");
}

/// Each step up from the notebook has its functions, and more. `terms` has 1000, which were stepped.
fn ladder(terms: &[u64], c: &[u64], m: u64) {
    macro_rules! check {
        ($snippet:ident) => {{
            use $snippet::*;
            ModInt::set_modulus(m as u32);
            let of = |list: &[u64]| Vec::from_iter(list.iter().map(|&x| ModInt::new(x)));
            let (all, rule, order) = (of(terms), of(c), c.len());
            // A polynomial and its remainder weigh the terms alike, from any start.
            let weighed = |p: &[ModInt], start: usize| p.iter().zip(&all[start..]).map(|(x, y)| x * y).sum::<ModInt>();
            let power = power_of_x(777, &rule);
            assert_eq!((power.len(), weighed(&power, 0), weighed(&power, 5)), (order, all[777], all[782]));
            assert_eq!(powmod(&of(&[0, 0, 0, 1]), 259, &rule), power);
            let product = mulmod(&all[..9], &all[..order], &rule);
            assert_eq!(product.len(), order);
            assert_eq!(weighed(&product, 3), (0..9).map(|i| all[i] * weighed(&all[..order], 3 + i)).sum());
            let q = Vec::from_iter([ModInt::new(0), ModInt::new(1)].iter().copied().chain(rule.iter().map(|c| -c)));
            let p = &convolve(&all, &q)[..=order];
            assert_eq!((series(p, &q, 1000), bostan_mori(p, &q, 999)), (all.clone(), all[999]));
            let k = 10u64.pow(19);
            let far = power_of_x(k, &rule);
            let later = consecutive_terms(&all, &rule, k, order + 2);
            assert_eq!(later, Vec::from_iter((0..order + 2).map(|start| weighed(&far, start))));
            assert_eq!(nth_term_decimal(&all, &rule, "20000000000000000003"), nth_term(&later, &rule, k + 3));
            let (sums, longer) = prefix_sums(&all, &rule);
            assert_eq!(nth_term(&sums, &longer, 999), all.iter().sum());
        }};
    }
    check!(berlekamp_massey);
    check!(fast_recurrence);
    check!(reeds_sloane);
}

/// This compiles on ac-library's modints too.
fn modints() {
    use berlekamp_massey::{ModInt, ModInt998244353 as Mint};
    let values = [2, 3, 4].map(Mint::new);
    let mut x = Mint::new(24i8) / 2u64;
    x /= &values[2];
    x *= values[0];
    x -= 1usize;
    assert_eq!([&x + &x, &x - Mint::new(1), &x * x, &x / &x, -&x], [10, 4, 25, 1, -5].map(Mint::from));
    assert_eq!([values.iter().sum::<Mint>(), values.into_iter().product()], [9, 24].map(Mint::new));
    assert_eq!(["-1".parse::<Mint>().unwrap(), Mint::new(u128::MAX)].map(Mint::val), [998244352, 299560063]);
    assert_eq!(Mint::new(i128::MIN) * 2, -Mint::new(u128::MAX) - 1);
    assert_eq!(std::collections::HashSet::from(values).len(), 3);
    ModInt::set_modulus(1000);
    assert_eq!((ModInt::new(7).inv().val(), ModInt::new(u64::MAX).val(), ModInt::new(-1).val()), (143, 615, 999));
}

fn threads() {
    use berlekamp_massey::{guess_nth_mod, ModInt};
    ModInt::set_modulus(101);
    assert_eq!(std::thread::spawn(|| ModInt::new(200).val()).join().unwrap(), 99);
    let rival = |m: u64| std::thread::spawn(move || (0..500).all(|_| guess_nth_mod(&[1, 3, 9], 9, m) == 19683 % m));
    assert!([103, 10007].map(rival).into_iter().all(|thread| thread.join().unwrap()));
    assert_eq!(ModInt::modulus(), 101);
}

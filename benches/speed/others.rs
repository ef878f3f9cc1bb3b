//! Exact guesses, polynomial recurrences, matrices, shift registers and codes.

use crate::{race, random, time};
use ac_library::ModInt998244353 as Mint;
use linrec::codes::ReedSolomon;
use linrec::exact::{self, Rational};
use linrec::{BlackBox, Lfsr, PolynomialRecurrence, Recurrence, interpolation, toeplitz};

fn exact_guesses() {
    for (order, count) in [(30, 70), (200, 420)] {
        let digits = |seed| Vec::from_iter(random::<u64>(order, seed).into_iter().map(|x| Rational::from(x % 9 + 1)));
        let recurrence = Recurrence::new(&digits(1), &digits(2)).expect("there are enough terms");
        let terms: Vec<Rational> = recurrence.iter().take(count).collect();
        time(&format!("exact/order {order} from {count} terms"), || exact::guess(&terms).expect("it is confirmed"));
    }
    let noise: Vec<Rational> = random(100_000, 3);
    time("exact/no recurrence in 10^5 terms", || exact::guess(&noise).expect_err("noise has none"));
}

fn polynomial() {
    let given = |order: usize, degree: usize| {
        let mut polynomials = Vec::from_iter((0..=order).map(|j| random::<Mint>(degree + 1, j as u64)));
        // (n + 1)^degree does not vanish on the way.
        polynomials[0] =
            (0..degree).fold(vec![Mint::new(1)], |p, _| ac_library::convolution(&p, &[1, 1].map(Mint::new)));
        PolynomialRecurrence::new(&random(order, 9), &polynomials).expect("there are enough terms")
    };
    let polynomials = [[1, 0], [0, -1]].map(|p| p.map(Mint::new).to_vec());
    let factorial = PolynomialRecurrence::new(&[Mint::new(1)], &polynomials).expect("there are enough terms");
    time("polynomial/998244352!", || factorial.nth(998244352).expect("P0 is 1"));
    let (large, small) = (given(7, 7), given(2, 2));
    time("polynomial/order 7, degree 7, k = 6*10^8", || large.nth(600_000_000).expect("P0 has no root so far"));
    time("polynomial/10^7 terms, order 2, degree 2", || small.range(0, 10_000_000).expect("P0 has no root so far"));
    let noise = random::<Mint>(1_000_000, 4);
    time("polynomial/failed search, 10^6 terms", || PolynomialRecurrence::guess(&noise).expect_err("noise has none"));
}

fn matrices() {
    let place = |seed| random::<u64>(10_000, seed).into_iter().map(|x| x as usize % 2000);
    let entries = Vec::from_iter(place(1).zip(place(2)).zip(random::<Mint>(10_000, 3)).map(|((i, j), x)| (i, j, x)));
    let (matrix, v) = (BlackBox::sparse(2000, &entries).with_seed(1), random(2000, 4));
    time("black-box/A^k v, 2000 states, 10^4 entries", || matrix.power(&v, 10u64.pow(18)));
    for per_row in [4, 50] {
        let values = random::<Mint>(50 * per_row, 5).into_iter().enumerate();
        let entries = Vec::from_iter(values.map(|(i, x)| (i % 50, (i + i / 50 * 7) % 50, x)));
        let (matrix, v, k) = (BlackBox::sparse(50, &entries), random(50, 4), 987_654_321_987_654_321);
        let powers = matrix.powers(&v);
        race(
            &format!("black-box/query, 50 states, {per_row} entries a row"),
            || powers.nth(k),
            "power",
            || matrix.power(&v, k),
        );
    }
}

fn formulas() {
    let values = random::<Mint>(10_000_001, 1);
    for degree in [1_000_000, 10_000_000] {
        time(&format!("interpolation/degree {degree}"), || {
            interpolation::polynomial_term(&values[..=degree], u64::MAX)
        });
    }
    time("toeplitz/size 10^4", || toeplitz::solve(&values[..19_999], &values[20_000..30_000]).expect("it is regular"));
}

fn registers() {
    for count in [64usize, 128, 256, 512, 1000, 1_000_000] {
        let bits = Vec::from_iter(random::<u64>(count, 1).into_iter().map(|x| x % 2 == 1));
        time(&format!("lfsr/{count} bits"), || Lfsr::shortest(&bits));
    }
}

fn codes() {
    let (code, decoder) = (ReedSolomon::new(0x11d, 32, 0).expect("the code exists"), reed_solomon::Decoder::new(32));
    let data = Vec::from_iter(random::<u64>(223, 1).into_iter().map(|x| x as u16 % 256));
    for errors in [0, 16] {
        let mut word = code.encode(&data).expect("the data fits");
        (0..errors).for_each(|i| word[15 * i + 3] ^= 7 * i as u16 + 1);
        let bytes = Vec::from_iter(word.iter().map(|&symbol| symbol as u8));
        let ours = || {
            let mut word = word.clone();
            code.decode(&mut word, &[]).expect("it is within capacity");
            Vec::from_iter(word[..223].iter().map(|&symbol| symbol as u8))
        };
        let theirs = || decoder.correct(&bytes, None).expect("it is within capacity").data().to_vec();
        race(&format!("codes/RS(255,223), {errors} errors"), ours, "reed-solomon", theirs);
    }
}

pub fn run() {
    exact_guesses();
    polynomial();
    matrices();
    formulas();
    registers();
    codes();
}

//! Random rules, in every notation, against plain stepping; and mangled text.

use crate::ModInt64;
use crate::extras::definition::Choices;
use crate::extras::exact::Rational;
use crate::extras::rule::Term;
use crate::modint::Ring;
use crate::oracle::seeded;
use crate::read::{Reading, sequence};
use proptest::prelude::*;

const TERMS: usize = 14;

fn terms<T: Term + Send>(text: &str, name: Option<&str>) -> Result<(i64, Vec<T>), String> {
    let Reading::Definition(given) = sequence(text.as_bytes(), None)? else { return Err("no formula".into()) };
    if given.definition.list.is_some() {
        return Err("a list".into());
    }
    let defined = given.definition.statements.rule::<T>(Choices { name, ..Choices::default() });
    let defined = defined.map_err(|fault| given.refusal(fault))?;
    Ok((defined.offset, defined.rule.first_terms(TERMS).map_err(|error| error.to_string())?))
}

/// The text gives these terms exactly, and their residues under a prime and a composite modulus.
fn check(text: &str, name: Option<&str>, first: i64, wanted: &[Rational]) {
    assert_eq!(terms(text, name), Ok((first, wanted[..TERMS].to_vec())), "{text}");
    for modulus in [998244353, 1000] {
        ModInt64::set_modulus(modulus);
        let residues = wanted[..TERMS].iter().map(|term| term.reduced().unwrap()).collect();
        assert_eq!(terms::<ModInt64>(text, name), Ok((first, residues)), "{text} mod {modulus}");
    }
}

/// How a notation writes a term, a product and a power, and what it puts round the whole.
struct Notation {
    term: fn(&str) -> String,
    times: &'static str,
    power: fn(&str) -> String,
    equals: &'static str,
    whole: fn(&str, &[String]) -> String,
}

fn mapped(text: &str, to: &str) -> String {
    text.chars().map(|c| to.chars().nth("0123456789+-n".find(c).unwrap()).unwrap()).collect()
}

const NOTATIONS: [Notation; 6] = [
    Notation {
        term: |i| format!("a({i})"),
        times: "*",
        power: |e| format!("^{e}"),
        equals: "=",
        whole: |rule, values| format!("{rule}, with {}.", values.join(" and ")),
    },
    Notation {
        term: |i| format!("dp[{i}]"),
        times: " * ",
        power: |e| format!("**{e}"),
        equals: "=",
        whole: |rule, values| format!("{};\r\n{rule};\r\n", values.join(";\r\n")),
    },
    Notation {
        term: |i| format!("F_{{{i}}}"),
        times: " \\cdot ",
        power: |e| format!("^{{{e}}}"),
        equals: "=",
        whole: |rule, values| format!("$${rule}, \\quad {}$$", values.join(", \\; ")),
    },
    Notation {
        term: |i| format!("u{}", mapped(i, "₀₁₂₃₄₅₆₇₈₉₊₋ₙ")),
        times: "",
        power: |e| mapped(e, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ"),
        equals: "=",
        whole: |rule, values| format!("{}; {rule}", values.join(", ")),
    },
    Notation {
        term: |i| format!("y({i})"),
        times: "*",
        power: |e| format!("**{e}"),
        equals: ":",
        whole: |rule, values| format!("rsolve({}), y(n), {{{}}})", rule.replace(':', "-("), values.join(", ")),
    },
    Notation {
        term: |i| format!("f[{i}]"),
        times: " ",
        power: |e| format!("^{e}"),
        equals: "==",
        whole: |rule, values| format!("RSolve[{{{rule}, {}}}, f[n], n]", values.join(", ")),
    },
];

proptest! {
    #![proptest_config(seeded(400))]

    /// a(n + ahead) is the sum of (c + slope n) a(n + ahead - lag), and of weight n^degree base^n.
    #[test]
    fn a_rule_reads_back_in_every_notation(
        lags in prop::collection::vec((-9..9i64, prop_oneof![3 => Just(0i64), 1 => 1..3i64], -9..9i64), 1..4),
        added in prop::collection::vec((-9..9i64, 0..3u64, prop::sample::select(&[1i64, -1, 2, 3][..])), 0..3),
        ahead in 0..3i64,
        first in 0..3i64,
    ) {
        let first = first + ahead;
        let mut wanted = Vec::from_iter(lags.iter().map(|lag| Rational::from(lag.2)));
        while wanted.len() < TERMS {
            let n = first + wanted.len() as i64 - ahead;
            let own = lags.iter().zip(wanted.iter().rev()).map(|(lag, term)| Rational::from(lag.0 + lag.1 * n) * term.clone());
            let powers = added.iter().map(|&(weight, degree, base)| Rational::from(weight * n.pow(degree as u32) * base.pow(n as u32)));
            wanted.push(own.chain(powers).fold(0.into(), |sum, x| sum + x));
        }
        for Notation { term, times, power, equals, whole } in NOTATIONS {
            let at = |shift: i64| term(&format!("n{shift:+}").replace("+0", ""));
            let own = lags.iter().zip(1..).map(|(lag, back)| format!("({} + {}{times}n){times}{}", lag.0, lag.1, at(ahead - back)));
            let powers = added.iter().map(|(weight, degree, base)| format!("{weight}{times}n{}{times}({base}){}", power(&degree.to_string()), power("n")));
            let rule = format!("{} {equals} {}", at(ahead), Vec::from_iter(own.chain(powers)).join(" + "));
            let values = Vec::from_iter(lags.iter().zip(first..).map(|(lag, i)| format!("{} {equals} {}", term(&i.to_string()), lag.2)));
            check(&whole(&rule, &values), None, first, &wanted);
        }
    }

    #[test]
    fn coupled_rules_give_each_sequence(c in prop::array::uniform8(-3..4i64), late in 0..3usize) {
        let (mut x, mut y) = (vec![c[6], 5, 7][..=late].to_vec(), vec![c[7]]);
        let values = String::from_iter(x.iter().enumerate().map(|(i, value)| format!(", x_{i} = {value}")));
        let text = format!("x_n = {} x_{{n-1}} + {} y_{{n-1}} + {} n; y_n = {} x_n + {} y_{{n-1}} + {}; y_0 = {}{values}", c[0], c[1], c[2], c[3], c[4], c[5], c[7]);
        for n in 1..TERMS {
            if n > late {
                x.push(c[0] * x[n - 1] + c[1] * y[n - 1] + c[2] * n as i64);
            }
            y.push(c[3] * x[n] + c[4] * y[n - 1] + c[5]);
        }
        for (name, wanted) in [(None, x), (Some("y"), y)] {
            check(&text, name, 0, &Vec::from_iter(wanted.into_iter().map(Rational::from)));
        }
    }

    #[test]
    fn a_generating_function_counts_coins(coins in prop::collection::vec((1..6usize, 1..3usize), 1..4), top in 0..20usize) {
        let mut ways = vec![Rational::from(0); 40];
        (ways[0], ways[top + 1]) = (1.into(), 3.into());
        for coin in coins.iter().flat_map(|&(coin, times)| vec![coin; times]) {
            (coin..40).for_each(|n| ways[n] = ways[n].clone() + ways[n - coin].clone());
        }
        let factors = |sign: &str| String::from_iter(coins.iter().map(|(coin, times)| format!("(1-x^{coin})^{{{sign}{times}}}")));
        let top = format!("1 + 3x^{}", top + 1);
        for text in [format!("G.f.: ({top})/({})", factors("")), format!("\\frac{{{top}}}{{{}}}", factors("")), format!("A(x) = ({top}){}", factors("-"))] {
            check(&text, None, 0, &ways);
        }
    }

    #[test]
    fn mangled_text_never_panics(which in 0..SAMPLES.len(), edits in prop::collection::vec((any::<usize>(), 0..3usize, "[-+*/^_(){}=,;.<>nxa0-9 \n\\\\₁²é]{0,3}"), 1..4)) {
        let mut text = Vec::from_iter(SAMPLES[which].0.chars());
        for (at, len, new) in edits {
            let at = at % (text.len() + 1);
            text.splice(at..text.len().min(at + len), new.chars());
        }
        let text = String::from_iter(text);
        ModInt64::set_modulus(998244353);
        // Where both arithmetics give terms, those agree.
        if let (Ok((_, exact)), Ok((_, residues))) = (terms::<Rational>(&text, None), terms::<ModInt64>(&text, None)) {
            prop_assert_eq!(exact.iter().map(Rational::reduced).collect::<Option<Vec<_>>>(), Some(residues), "{}", text);
        }
    }
}

/// Each text with its first index, and its terms from there on.
const SAMPLES: &[(&str, i64, &str)] = &[
    ("T(n) = 2T(n-1) + n, T(1) = 1", 1, "1 4 11 26"),
    ("(n+1)*c(n) = (4*n-2)*c(n-1), c(0) = 1", 0, "1 1 2 5 14"),
    ("H(n) = H(n-1) + 1/n, H(0) = 0", 0, "0 1 3/2 11/6"),
    ("a(n) = n*2^n - 3", 0, "-3 -1 5 21"),
    ("n(n+1)/2 for n >= 2", 2, "3 6 10"),
    ("a(n)=na(n-1); a0=1", 0, "1 1 2 6"),
    ("a(0..2) = 0, 2, 11; a(n) = 10a(n-1) + a(n-3)", 0, "0 2 11 110 1102"),
    ("a(n) = 2*a(n-1) for n > 2; a(0) = 5, a(1) = 1, a(2) = 7", 0, "5 1 7 14"),
    ("a(n) = a(n-1)\n  - a(n-2)\na(0) = -1 a(1) = -2", 0, "-1 -2 -1 1"),
    ("b(k) = 1.5b(k-1) - 1e1, b(-1) = 1/3 (k = 0, 1, ...)", -1, "1/3 -19/2"),
    ("f(n) = \\begin{cases} 1 & n \\le 1 \\\\ f(n-1) + f(n-2) & \\text{otherwise} \\end{cases}", 0, "1 1 2 3"),
    ("a(n) = n^2 if n > 3 else n", 0, "0 1 2 3 16"),
    ("a(n) = a(n-1) + a(n-2) for n >= 2, 3 otherwise", 0, "3 3 6 9"),
    ("f(n) = n if n < 2 else f(n-1) + f(n-2)", 0, "0 1 1 2 3"),
    ("f(n) = 1 if n == 0 else n*f(n-1)", 0, "1 1 2 6"),
    ("f(n) = 2 if n == 0 else 1 if n == 1 else f(n-1) + f(n-2)", 0, "2 1 3 4"),
    ("dp[0] = 1u64; dp[i] = 2LL * dp[i-1] + 1ull;", 0, "1 3 7"),
    ("Fn = Fn-1 + Fn - 2, F0 = 0, F1 = 1", 0, "0 1 1 2 3"),
    ("an - 5an-1 + 6*an-2 = 0, a0 = 0, a1 = 1", 0, "0 1 5 19"),
    ("dpi=2dpi-1+1+i, dp1=1", 1, "1 5 14"),
    ("𝑥𝑡=2𝑥𝑡-1+1, 𝑥0=1", 0, "1 3 7"),
    ("fib(num) = fib(num-1) + fib(num-2), fib(0) = 0, fib(1) = 1", 0, "0 1 1 2 3"),
    ("LL(n) = 2LL(n-1), LL(0) = 1", 0, "1 2 4"),
    ("rsolve({f(n) = f(n-1) + f(n-2), f(1..2) = 1}, f);", 1, "1 1 2 3"),
    ("s(n) = s(n-1) + f(n), f(n) = n^2, s(0) = 0", 0, "0 1 5 14"),
    ("Expansion of x(1+x)/(1-x)^3 in powers of x.", 0, "0 1 4 9"),
    ("a(n) = [n(n+1)/2]^2", 0, "0 1 9 36"),
    ("a(n) = a(n-1)(3), a (0) = 2 (3)^0", 0, "2 6 18"),
    ("- a(0) = 1\n- a(n) = 2a(n-1)", 0, "1 2 4"),
    ("1. $a_0 = 1$\n2. aₙ₊₁ = 2aₙ", 0, "1 2 4"),
    ("(3) a[n] = 2a[n-1], a[0] = 1", 0, "1 2 4"),
    ("- a(n) + 2a(n-1) = 0, a(0) = 1", 0, "1 2 4"),
    ("a(n) = 2a(n-1)\nBase case: a(1) = 3", 1, "3 6"),
    ("# 2 ways\nf[0] = 1; // f[1] = 5\nf[i] = 2*f[i-1]  # double", 0, "1 2 4"),
    ("T(n) = 2T(n-1) + n2^n, T(0) = 1", 0, "1 4 16 56"),
    ("a_{n+1} = 2a_n; a_0 = 1", 0, "1 2 4"),
    ("1/(1-2x)", 0, "1 2 4"),
    ("5n", 0, "0 5 10"),
    ("a(n) = 7", 0, "7 7 7"),
    ("a(n) = a(n-1) + 1_000, a(0) = 1E3", 0, "1000 2000"),
    ("a(n) = a(n-1) + a(n-2) + a(n-3), a(0) = 1, a(n) = 0 for n < 0", -2, "0 0 1 1 2 4 7"),
    ("f(n) = \\begin{cases} 2f(n-1), & n > 1 \\\\ 3, & \\text{otherwise} \\end{cases}", 0, "3 3 6"),
    ("s(n) = t(n) + t(n-1); t(n) = 2u(n-1); u(n) = 3u(n-1); u(0) = 1", 2, "8 24 72"),
    ("-----\na(n) = 2a(n-1) + 1 /* 3 */\n=====\na(0) = 1", 0, "1 3 7"),
    ("g(n) = Ag(n-1) + B, g(0) = x, A = 3, B = A + 1, x = 1", 0, "1 7 25"),
    ("K = 2\nA = 3\na(K) = 1; a(K+1) = 2\na(n) = A(a(n-1) - a(n-K)) + An for n > K + 1", 2, "1 2 15"),
    ("c_1 = 2, c2 = 3; a_n = c_1 a_{n-1} + c2 a_{n-2}; a_0, a_1 = 0, 1", 0, "0 1 2 7"),
    ("1/(1 - r*x), r = 1/2", 0, "1 1/2 1/4"),
    ("d(n) = d(n-1) + ... + d(n-3), d(0) = 1, d(n) = 0 for n < 0", -2, "0 0 1 1 2 4 7"),
    ("K = 3; a_1 = a_2 = \\dots = a_K = 1; a_i = a_{i-K} + \\cdots + a_{i-1} (i > K)", 1, "1 1 1 3 5 9"),
    ("a(n) = 9a(n-1) - 2a(n-2) - ... - 2a(n-4), a(0) = ... = a(3) = 1", 0, "1 1 1 1 3 21"),
    ("a(n) = a(n-1) + a(n-2) + ... + a(n-K), K = 2, a(0..1) = 1", 0, "1 1 2 3 5"),
    ("d_n = \\sum_{j=1}^2 j \\, d_{n-j} + 1, d_0 = d_1 = 1", 0, "1 1 4 7"),
    ("a(n) = Sum_{k=1..2} Sum_{j=1..k} a(n-j), a(0..1) = 1", 0, "1 1 3 7"),
    ("1/(1 - ∑_{1 ≤ j ≤ 2} x^j)", 0, "1 1 2 3"),
    ("const int A = 2; w[0] = 1;\nfor (int i = 1; i < w.size(); ++i)w[i] = 1LL * A * w[i-1] + 1L;", 0, "1 3 7"),
    ("A = 3\nn = 9\nw[0] = 1\nfor i in range(n):\n    w[i + 1] = A * w[i] + i**2", 0, "1 3 10 34"),
    (
        "let k: u64 = 2;\nx[1] = 1; y[1] = 0;\nfor i in 2..=n { // both\n x[i] = x[i-1] + y[i-1];\n y[i] = k * x[i] + i;\n}",
        1,
        "1 1 5 18",
    ),
    ("w[0] = 1;\nfor (int i = 1; i <= n; i = i + 1) // fill\n    w[i] = 2 * w[i-1]; // double", 0, "1 2 4"),
    ("terms[0] = 1\nfor i in range(1, MAX_N): terms[i] = 2 * terms[i-1]\n", 0, "1 2 4"),
    ("x[0], y[0] = 1, 0\nfor i in range(1, n):\n    x[i], y[i] = x[i-1] + y[i-1], x[i-1]", 0, "1 1 2 3 5"),
    ("In [2]: rsolve(u(n) - 2*u(n-1), u(n), {u(0): 1})", 0, "1 2 4"),
    ("a(n) = 2a(n-1) for all n, a(0) = 1", 0, "1 2 4"),
    ("A = 1/(1-2x)", 0, "1 2 4"),
    ("h[idx] = 1/(idx+1)", 0, "1 1/2 1/3"),
    ("1/(x - x^2)", -1, "1 1 1"),
    ("F(t) = 1/(1-3t) + (1-t)**-2", 0, "2 5 12"),
];

#[test]
fn samples_give_their_terms() {
    for &(text, first, wanted) in SAMPLES {
        let (offset, got) = terms::<Rational>(text, None).unwrap_or_else(|fault| panic!("{text}: {fault}"));
        let got = Vec::from_iter(got.iter().map(Rational::to_string)).join(" ");
        assert!(offset == first && got.starts_with(&format!("{wanted} ")), "{text}: {got} from {offset}");
    }
}

#[test]
fn exact_numbers_serve_where_a_residue_has_no_inverse() {
    ModInt64::set_modulus(10);
    assert_eq!(terms::<ModInt64>("a(n) = n(n+1)/2 + 2^(n-1) for n > 0", None).unwrap().1[3].residue(), 8);
    assert!(terms::<ModInt64>("2a(n) = a(n-1), a(0) = 1", None).unwrap_err().contains("inverse"));
}

#[test]
fn a_refusal_names_its_cause() {
    let deep = format!("1/{}x{}", "(".repeat(101), ")".repeat(101));
    for (text, cause) in [
        ("a(n) = a(n-1)^2 + 1, a(0) = 1", "not linear"),
        ("a(n) = 1/a(n-1), a(0) = 1", "not linear"),
        ("a(n) = 2^a(n-1), a(0) = 1", "not linear"),
        ("a(n) = 2^n a(n-1), a(0) = 1", "polynomial"),
        ("a(n) = a(n-1) + a(n-2), a(0) = 1", "a(1), which is missing"),
        ("a(n) = a(n-1) for n >= 3, a(0) = 1", "a(1), which is missing"),
        ("a(n) = a(n-1) + b(n-2), b(n) = b(n-1), a(0) = b(0) = 1", "b(-1), which is missing"),
        ("a(n) = 2a(n-1) for n >= 1, a(0) = 1, a(1) = 2, a(2) = 5", "a(2), whose given value contradicts"),
        ("a(n) = a(n-1), a(0) = 1, a(0) = 2", "second value"),
        ("a(n) = c*a(n-1), a(0) = 1", "`c`"),
        ("a(n) = a(n-1) + 1 if n is odd, a(0) = 1", "`is`"),
        ("a(n) - a(n-1) = 1 if n > 1 else n", "`else`"),
        ("a(n) = floor(a(n-1)/2), a(0) = 2", "`floor(a(n-1)/2)`"),
        ("a(n) = (a(n-1) + 1) % M, a(0) = 2", "--mod"),
        ("a(n) = a(n-1) + n % 2, a(0) = 2", "whole right side"),
        ("a(n) = -(2a(n-1) % 7), a(0) = 2", "whole right side"),
        ("a(n) = a(n-1) + n mod 2, a(0) = 2", "its last part"),
        ("a(n) = 5a(n-1) mod 11 + 1, a(0) = 2", "only start with it"),
        ("a(n) = 5a(n-1) % 1e9+7, a(0) = 2", "whole right side"),
        ("a(n) = (a(n-1) + 2^(n % 7)) % 7, a(0) = 2", "does not reduce a rule"),
        ("a(n) = (a(n-1) % 5 + 1) % 7, a(0) = 2", "disagrees"),
        ("a(n) = a(n-1) / 2 % 7, a(0) = 2", "rounds in code"),
        ("a(n) = 2a(n-1) % 0, a(0) = 2", "no modulus"),
        ("a(n) ≡ 2a(n-1), a(0) = 2", "needs a modulus"),
        ("x(n) = y(n-1) + x(n-1), y(n) = 3x(n-1) (mod 7), x(0) = y(0) = 1", "every rule"),
        ("T(n) = 2T(n/2), T(1) = 1", "`T(n/2)`"),
        ("a_n = a_n-1 + a_n-2, a_0 = 1", "brackets"),
        ("dp[i][2] = dp[i-1][1] + dp[i-2][1]\n1 1", "one index"),
        ("a(n) = a(n-1) + [3(n+1)/2], a(0) = 0", "floor"),
        ("a(n) = 2a(n-1)   (3)\na(0) = 1", "(3)"),
        ("a(n) = a(n-1) // 2, a(0) = 8", "a division that rounds"),
        ("x = 2*x + 1", "in brackets"),
        ("x = 1/(1+x)", "in brackets"),
        ("y = 2x + 1", "in brackets"),
        ("a(n) = A*a(n-1), a(0) = 1, A = 2, B = 3", "`B = 3` is a value that nothing uses"),
        ("a(n) = A*a(n-1), a(0) = 1, A = 2, A = 3", "second value"),
        ("a(n) = a(n-1) + 2^kn, a(0) = 1, k = 2", "`kn`"),
        ("a_0 = 1, a_n = \\sum_{j=0}^{n-1} a_j", "bound moves"),
        ("a(0) = 1, a(n) = a(0) + ... + a(n-1)", "length moves"),
        ("a(n) = a(n-1) + 2a(n-2) + ... + 7a(n-6), a(0..5) = 1", "no one reading"),
        ("a(n) = a(n-1) + a(n-2) + a(n-4) + ... + a(n-16), a(0..15) = 1", "no one reading"),
        ("a(n) = a(n-1) - a(n-2) + a(n-3) - ... + a(n-7), a(0..6) = 1", "no one reading"),
        ("a(n) = a(n-1) + a(n-2) + ... + a(n-K), K = 1, a(0..1) = 1", "no one reading"),
        ("a(n) = a(n-1) + ..., a(0) = 1", "no one reading"),
        ("w[0] = 1; for (int i = 1; i < n; i += 2) w[i] = 2 * w[i-1];", "`for` starts a kind of loop"),
        ("w[0] = 1; for (int i = n; i > 0; i--) w[i] = 2 * w[i-1];", "`for` starts a kind of loop"),
        ("w[0] = 1\nfor i in range(1, n, 2):\n    w[i] = 2 * w[i-1]", "`for` starts a kind of loop"),
        ("w[0] = 1; for i in (1..n).rev() { w[i] = 2 * w[i-1]; }", "`for` starts a kind of loop"),
        ("w[0] = 1; for i in 1..n { for j in 1..3 { w[i] = 2 * w[i-1]; } }", "`for` is code"),
        ("w[0] = 1; for i in 1..n { if i > 2 { w[i] = 2 * w[i-1]; } }", "`if` is code"),
        ("w[0] = 1; for i in 1..n { w[i] += w[i-1]; }", "`+=` is code"),
        ("int f(int n) { return n < 2 ? n : f(n-1) + f(n-2); }", "`return` is code"),
        ("w[0] = 1; for i in 1..n { w[i] = (unsigned) (3 * w[i-1]); }", "a cast"),
        ("w[0] = 1; for i in 1..n { w[i] = w[i-1] + i as u64; }", "a cast"),
        ("w[0] = 1;\n#if 0\nw[1] = 5;\n#endif\nfor (i = 2; i < n; i++) w[i] = 2 * w[i-1];", "`#endif` is code"),
        ("#define K 1+2\nw[0] = 1; for i in 1..n { w[i] = w[i-1] * K; }", "`#define` is code"),
        ("w[0] = 1; for i in 1..n { w[i] = 010 * w[i-1]; }", "octal"),
        ("w[0] = 9; for i in 1..n { w[i] = 1.5 * w[i-1]; }", "a float"),
        ("w[0] = 9; for i in 1..n { w[i] = 2 * --w[i-1]; }", "`--` is code"),
        ("w[0] = 9\nfor i in range(1, n):\n    w[i] = w[i-1] * (i+1) // i", "rounds in Python"),
        ("w = [1, 1]\nfor i in range(2, n):\n    w[i] = w[i-1] + w[i-2]", "`w = [1, 1]` is code"),
        ("w[0] = 1; for (i = 1; i < n; i++) w[i] = 3 * w[i-1]; w[i] %= 7;", "after the loop"),
        ("w[0] = 1\nfor i in range(1, n):\n    w[i] = 3 * w[i-1]\nw[i] %= 7", "after the loop"),
        ("w[0] = 1; for i in 1..n { w[i] = 3 * w[i-1]; w[0] = 1; }", "`w[0] = 1` is code"),
        ("w[1] = 1; w[2] = 2; for i in 2..n { w[i] = w[i-1] + w[i-2]; }", "`w[2]` is set again"),
        ("c = [1, 2]\na(n) = a(n-1) + a(n-2)", "not the rule's sequence"),
        ("a(n) = 2a(n-1), a(0) = 1\nn = 50", "limits a rule to one index"),
        ("w[0] = 9; for i in 1..n { w[i] = w[i-1] / 2; }", "rounds in code"),
        ("w[0] = 9; for i in 1..n { w[i] = w[i-1] + i^2; }", "XOR"),
        ("w[0] = 9; for i in 1..n { w[i] = 2 * w[i] + w[i-1]; }", "before the loop sets it"),
        ("x[0] = y[0] = 1; for i in 1..n { x[i] = y[i] + 1; y[i] = 2 * y[i-1]; }", "`y[i]` is read before"),
        ("x[0] = y[0] = 1\nfor i in range(1, n):\n    x[i], y[i] = x[i-1] + y[i-1], x[i]", "`x[i]` is read before"),
        ("w[0] = w[1] = 1; for i in 3..n { w[i] = w[i-1] + w[i-2]; }", "w(2)"),
        ("a(n) = a(n-1) + n2, a(0) = 1", "a power"),
        ("a(n) = a(n-1) + 1, 2^n, a(0) = 1", "nothing uses"),
        ("a(n) = b(n-1) for n >= 1; b(n) = a(n-1); a(0) = b(0) = a(1) = 1, a(2) = 9", "a(2), whose"),
        ("an = an-1 + an-2", "in brackets"),
        ("an+2 = 2an+1, a0 = 1, a1 = 1", "brackets"),
        ("an - 2 = an-1, a0 = 1", "brackets"),
        ("an = an-1 + bn-1, bn = an - 1, a0 = b0 = 1", "brackets"),
        ("a(n) = a(n-1) + 1/(n-1), a(0) = 1", "divides by zero at a(1)"),
        ("1/(1-x)(1-2x)", "two ways"),
        ("1/(1-x-y)", "`y`"),
        ("e.g.f. 1/(1-x)", "`e.g.f.`"),
        ("x(n) = y(n), y(n) = x(n) + x(n-1), x(0) = y(0) = 1", "itself"),
        ("a(n) = 9^9^9^9", "limit"),
        ("1/(1-x^1000000000000)", "limit"),
        ("a(n) = a(n-1000000000000), a(0) = 1", "limit"),
        (&deep, "limit"),
    ] {
        let fault = terms::<Rational>(text, None).unwrap_err();
        assert!(fault.contains(cause), "{text}: {fault}");
    }
}

#[test]
fn the_deepest_definition_needs_little_of_the_callers_stack() {
    let text = format!("a(n) = n + {}1{}", "1+2*1^1^1^1^1^1^1^(".repeat(100), ")".repeat(100));
    let small = std::thread::Builder::new().stack_size(1 << 20).spawn(move || terms::<Rational>(&text, None));
    assert_eq!(small.unwrap().join().unwrap().unwrap().1[4], Rational::from(7));
}

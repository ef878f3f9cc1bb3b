//! Definitions as the command takes them, and their border with lists.

use super::{CATALAN, answer, json_of, linrec};
use crate::common::oracle::{pow, quick_or};

fn nth(arguments: &str, text: &str) -> String {
    let (status, out, err) = linrec(&format!("nth {arguments}"), text);
    assert_eq!(status, 0, "{text}: {err}");
    out.trim().into()
}

#[test]
fn a_definition_gets_all_that_a_guess_gets() {
    let hanoi = "T(n) = 2T(n-1) + 1, T(1) = 1";
    assert_eq!(nth("10 --count 2", hanoi), "1023\n2047");
    assert_eq!(nth("4 --sum", hanoi), "26");
    assert_eq!(nth("70 --mod 10^20", hanoi), "80591620717411303423");
    assert_eq!(nth("10 --of y", "x(n) = y(n-1), y(n) = x(n-1) + y(n-1), x(0) = 0, y(0) = 1"), "89");
    assert_eq!(nth("1e18 --mod 998244353", "a(n) = a(n-1) + 2a(n-2)\n0 1"), "746229491");
    assert_eq!(answer("nth 10 a(n)=a(n-1)+a(n-2) -1 2"), "76\n");
    assert_eq!(answer("nth 10 a(n)=a(n-1)+a(n-2) a(0)=1 a(1)=2"), "144\n");
    assert_eq!(nth("10", "dp[step+1] = 3*dp[step]; dp[0] = 1; dp[1] = 2"), "39366");
    assert_eq!(nth("10", "a(n) = a(n-1) + a(n-2)\n0: 1\n1: 2"), "144");
    assert_eq!(nth("2", "rsolve(Eq(y(n+1), 2*y(n)), y(n), [3])"), "12");
    assert_eq!(nth("4", "rsolve(y(n+2) - y(n+1) - y(n), y(n), {1: 2, 2: 1})"), "4");
    assert_eq!(nth("3", "a(n) = a(n-1) + a(n-2) [2, 1]"), "4");
    assert_eq!(nth("3", "a = [2, 1]\na[i] = a[i-1] + a[i-2]"), "4");
    assert_eq!(answer("nth 10 -x/(1-x)"), "-1\n");
    let guess = json_of("guess a(n)=2a(n-1)+1,a(0)=0");
    assert!(guess["given"] == true && guess["confirmed"] == true && guess["closed_form"][0] == "2^n - 1");
    assert!(answer("guess --period --mod 10 1/(1-x-x^2)").contains("period       60"));
    assert!(answer("guess --emit python a(n)=n*a(n-1),a(0)=1").contains("def term"));
    assert!(
        linrec("guess", "T(n) = 2T(n-1) + n², T(1) = 1").1.contains("read as      T(n) = 2*T(n-1) + n^2, T(1) = 1")
    );
}

#[test]
fn a_modulus_in_the_text_sets_the_ring() {
    let text = "f(0) = 1, f(n) = 5f(n-1) mod 11";
    assert!(linrec("guess", text).1.contains("modulo 11"));
    assert_eq!(nth("2 --mod 11", text), "3");
    for large in
        ["f(1) = 15, f(2) = 20, f(n) = (5f(n-1) + 3f(n-2)) mod 11", "f(n) = (5f(n-1) + 3f(n-2)) mod 11\n1: 15\n2: 20"]
    {
        assert_eq!([nth("3", large), nth("2 --mod 11", large)], ["2", "9"]);
        assert!(linrec("nth 2", large).2.contains("index 2 lies outside"));
    }
    assert_eq!(marked("nth 2 --mod 13", text), "mod 11");
    assert_eq!(marked("nth 2", "f[0] = 1; f[i] = 5 * f[i-1] % MOD;"), "MOD");
    assert_eq!(nth("70", "a(n) = 2a(n-1)\n(mod 10^20)\n1"), "80591620717411303424");
}

#[test]
fn a_remainder_that_may_be_negative_needs_the_option() {
    let looped =
        |first: i32, rule: &str| format!("w[0] = {first}; w[1] = 2; for (i = 2; i < n; i++) w[i] = {rule} % 11;");
    for (first, rule, residue) in
        [(1, "(w[i-1] - 3*w[i-2])", "10"), (-1, "(w[i-1] + 3*w[i-2])", "10"), (20, "(w[i-1] - w[i-2] + 11)", "4")]
    {
        let (status, _, err) = linrec("nth 2", &looped(first, rule));
        assert!(status == 2 && err.contains("add --mod 11"), "{rule}: {err}");
        assert_eq!(nth("2 --mod 11", &looped(first, rule)), residue);
    }
    assert_eq!(nth("2", "w[0] = 1; w[1] = 2\nfor i in range(2, n): w[i] = (w[i-1] - 3*w[i-2]) % 11"), "10");
    assert_eq!(nth("2", &looped(5, "(w[i-1] - w[i-2] + 11)")), "8");
    assert_eq!(nth("2", &looped(5, "(i - 1) * (w[i-1] + w[i-2])")), "7");
}

#[test]
fn a_high_power_is_interpolated() {
    for (degree, index) in [(30, "1e9"), (31, "1e9"), (200, "1e9"), (40, "-1e9")] {
        assert_eq!(nth(index, &format!("n^{degree}")), format!("1{}", "0".repeat(9 * degree)));
    }
    assert_eq!(nth("1000", "n^40 + (-1)^n"), format!("1{}1", "0".repeat(119)));
}

#[test]
fn a_formula_of_high_degree_is_evaluated_as_it_is_written() {
    const P: u64 = 1_000_000_007;
    const D: u64 = quick_or(300, 100_000);
    fn power(base: u64, exponent: u64) -> u64 {
        pow(base, exponent.into(), P.into())
    }
    let sum = |formula: &str, first: u64, term: fn(u64) -> u64| {
        let wanted = (first..=3 * D).map(term).sum::<u64>() % P;
        assert_eq!(nth(&format!("{} --sum --mod {P}", 3 * D), formula), wanted.to_string(), "{formula}");
    };
    sum(&format!("n^{D}"), 0, |n| power(n, D));
    sum(&format!("(n+1)^{D} - 3*n^7"), 0, |n| power(n + 1, D) + 3 * (P - power(n, 7)));
    sum(&format!("a(n+2) = n*(n+2)^{D} for n >= 3"), 5, |n| (n - 2) * power(n, D) % P);
    sum(&format!("Sum_{{j=1..2}} (n+j)^({D}+j)"), 0, |n| power(n + 1, D + 1) + power(n + 2, D + 2));
    assert_eq!(nth("-3 --mod 1000", "n^301"), "997");
    assert_eq!(nth("2", "n^300/2^299"), "2");
    for (arguments, formula) in [
        ("9 --mod 1e9+7", "n^2000001"),
        ("9 --mod 1e9+7", "(n^9999)^9999"),
        ("9", "n^30000"),
        ("9 --mod 1e9+7", "2^n*n^50000"),
    ] {
        let (status, _, err) = linrec(&format!("nth {arguments}"), formula);
        assert!(status == 2 && err.contains("limit"), "{formula}: {err}");
    }
}

#[test]
fn decimals_round_half_away_from_zero() {
    assert_eq!(nth("10 --decimal 2", "b(n) = 1.03*b(n-1) - 15, b(0) = 1000"), "1171.96");
    assert_eq!(nth("0 --count 4 --decimal 0", "a(n) = -n/2"), "0\n-1\n-1\n-2");
    assert_eq!(nth("1 --count 2 --decimal 2", "a(n) = -n/300"), "0.00\n-0.01");
}

#[test]
fn a_report_reads_back() {
    for (terms, wanted) in
        [("1 2 5 12 29 70", "470832"), (CATALAN, "9694845"), ("7 1 2 4 8 16 32", "16384"), ("0 0 0", "0")]
    {
        assert_eq!(nth("15", &answer(&format!("guess {terms}"))), wanted, "{terms}");
    }
    let modular = answer("guess --mod 1009 1 2 4 8");
    assert_eq!(nth("15", &modular), "480");
    assert_eq!(linrec("nth 15 --mod 1000", &modular).0, 2);
}

#[test]
fn a_list_stays_a_list() {
    for text in [
        "a(n) = 1, 2, 4, 8, 16",
        "a(n) = 2^n: 1, 2, 4, 8, 16",
        "n=0 a=1 n=1 a=2 n=2 a=4 n=3 a=8",
        "n=0 f(n)=1 n=1 f(n)=2 n=2 f(n)=4 n=3 f(n)=8",
        "n=0, a(n)=1L, n=1, a(n)=2L, n=2, a(n)=4L, n=3, a(n)=8L",
        "a(n) = 1LL, 2LL, 4LL, 8LL, 16LL",
        "a 1 -2 4 -8 16",
        "a(n) = 1L, 2L, 4L, 8L, 16L",
        "1n\t-2n\t4n\t-8n\t16n",
        "1 | 2 | 4 | 8 # a(n)=2^n",
        "[1,2,4,8,16]:",
        "$1, 2, 4, 8, 16$",
        r"\(1, 2, 4, 8, 16, \ldots\)",
        r"\{1, \frac{4}{2}, \dfrac82, 8, 16\}",
        "{1,2,4,8,16,...}?",
    ] {
        assert_eq!(nth("10", text), "1024", "{text}");
    }
}

#[test]
fn a_formula_is_never_mined_for_digits() {
    for (text, cause) in [
        ("f(n)=f(n-1)^2+f(n-4), f(0)=1, f(1)=1, f(2)=1, f(3)=1", "linear"),
        ("a(n) = (a(n-1)*a(n-3) + a(n-2)^2)/a(n-4)\n1 1 1 1", "linear"),
        ("Expansion of sqrt(2) in base 5.", "sqrt"),
        ("a(n) = max(1, a(n-1)), a(0)=1, a(1)=2, a(2)=3, a(3)=4", "max"),
        ("a(n) = gcd(n, 6)\na(0)=1\na(1)=2\na(2)=3", "gcd"),
        (r"a(n) = \sum_{k=1}^{n} a(n-k), a(0)=a(1)=a(2)=1", "sum"),
        ("Fn+2 = Fn+1 + Fn, F0 = 1, F1 = 1", "brackets"),
        ("a(n) = 2a(n-1)\nif n is even\n1", "even"),
        ("a(n) = 2a(n-1)\nn = 50", "limits a rule to one index"),
        ("a(n) = 2a(n-1)\nb(1) = 3", "`b(1) = 3`"),
        ("1 1 2 N/A 5 8 13", "`N/A` is not a number"),
        ("[[1, 2], [3, 4]]", "coupled"),
        ("√1, √2, √4, √8, √16", "`√` has no place"),
        ("abc", "abc"),
        ("a(n) = 3a(n-1)\n1 2 4 8 16", "gives 3 at index 1, where the list has 2"),
        ("a(n) = a(n-1) + a(n-2), 1, 1, 1, 1", "gives 2 at index 2, where the list has 1"),
        ("a(n) = floor(2^n)\n1 2 4 8 16", "floor"),
        ("a(n) = 2a(n-1), a(0) = 1,1", "a bare list too"),
        (r"\sqrt2, 2, 4, 8, 16", "sqrt"),
    ] {
        let (status, out, err) = linrec("nth 10", text);
        assert!(status == 2 && out.is_empty() && err.contains(cause), "{text}: {out}{err}");
    }
}

/// The text above the marks of a refusal.
fn marked(arguments: &str, text: &str) -> String {
    let (status, out, err) = linrec(arguments, text);
    assert!(status == 2 && out.is_empty(), "{text}: {out}{err}");
    let [_, _, line, marks, ..] = Vec::from_iter(err.lines())[..] else { panic!("{text}: {err}") };
    let pairs = line.chars().zip(marks.chars()).skip_while(|&(_, mark)| mark != '^');
    pairs.take_while(|&(_, mark)| mark == '^').map(|(c, _)| c).collect()
}

#[test]
fn a_refusal_marks_its_place() {
    for (text, culprit) in [
        ("f(0) = 1\nf(n) = 2*f(n-1) whenever n > 0", "whenever"),
        ("aₙ = 3aₙ₋₁ + q, a₀ = 1", "q"),
        ("a(n) = (2a(n-1) + 1, a(0) = 1", "("),
        ("a(n) = 2a(n-1) + , a(0) = 1", ","),
        ("a(n) = a(n-1)*a(n-2) + 1, a(0) = a(1) = 1", "a(n-1)*a(n-2)"),
        ("a(n) = a(n-1) + a(n-2)\n1,,5", ",,"),
        ("a(n) = a(n-1) + 1,000", "000"),
        ("a(n) = 2a(n-1) -1 3", "3"),
        ("a(n) = n^2 + 7 - n 7", "7"),
        ("5/(1-x) 5", "5"),
        ("1 2 five 12 29 70", "five"),
        ("w[0] = 1;\nwhile (++i <= n)\n    w[i] = 3 * w[i-1];", "while"),
        ("def go(n):\n    if n < 2:\n        return 1\n    return go(n-1) + 3*go(n-2)", "def"),
    ] {
        assert_eq!(marked("nth 10", text), culprit, "{text}");
    }
}

#[test]
fn an_answer_obeys_the_whole_text() {
    assert_eq!(nth("-3", "a(n) = a(n-1) + a(n-2), a(0) = 0, a(1) = 1"), "2");
    assert_eq!(nth("-1 --mod 10", "a(n) = a(n-1) + 3^n, a(0) = 5"), "4");
    assert_eq!(nth("-1", "x(n) = y(n-1), y(n) = x(n-1) + y(n-1), x(0) = 0, y(0) = 1"), "1");
    // This is (n^2 + 1) n!, whose roots cancel under every prime.
    let product = (1..=9000u64).fold(9000 * 9000 + 1, |product, n| product * n % 10009);
    assert_eq!(nth("9000 --mod 10009", "(n^2-2n+2) a(n) = n(n^2+1) a(n-1), a(0) = 1"), product.to_string());
    assert_eq!(nth("3 --sum", "a(n) = a(n-1) + a(n-2) + a(n-3), a(0) = 1, a(n) = 0 for n < 0"), "8");
    assert_eq!(nth("10", "F(n) = F(n-1) + F(n-2), F(1) = F(2) = 1\n1 1 2 3 5"), "55");
    for (arguments, text, cause) in [
        ("-2", "a(n) = 0 for n < 0, a(0) = 1, a(n) = a(n-1) + a(n-2)", "lead back"),
        ("-1", "a(n) = 2a(n-1) for n >= 1, a(0) = 1", "lead back"),
        ("-1", "1/(1-x)", "lead back"),
        ("-1 --mod 10", "a(n) = a(n-1) + 2^n, a(0) = 1", "lead back"),
        ("-1", "s(n) = s(n-1) + f(n), f(n) = g(n-1), g(n) = 2g(n-1), s(0) = 0, f(0) = 7, g(0) = 1", "lead back"),
        ("10007 --mod 10007", "a(n) = a(n-1)*(10007-n)/n, a(0) = 1", "vanishes"),
        ("10007 --mod 10007", "a(n) = a(n-1)*(10005-n)/n, a(0) = 1", "vanishes"),
        ("5 --sum", "a(n) = 1 for n <= 0, a(n) = a(n-1) + a(n-3)", "where a sum starts"),
        ("9", "a(n) = 2a(n-1) for n >= 1\na(0) = 1\na(1) = 2\na(2) = 5\na(3) = 10\na(4) = 20\na(5) = 40", "a(2)"),
        ("9", "a(n) = 2a(n-1) for n >= 5\n1 1 1 1", "a(4)"),
        ("9", "x,y,z,w = 1,1,1,1\nfor _ in range(n):\n    x,y,z,w = y,z,w,x+w", "error"),
    ] {
        let (status, out, err) = linrec(&format!("nth {arguments}"), text);
        assert!(status == 2 && err.contains(cause), "{text}: {out}{err}");
    }
}

#[test]
fn a_report_keeps_its_indices_or_is_refused() {
    let stepped =
        String::from_iter([1, 1, 2, 3, 5, 8, 13, 21].iter().zip(0..).map(|(term, i)| format!("{} {term}\n", 2 * i)));
    let mut answers = 0;
    for (options, text) in [
        ("--offset 1", "1 3 4 7 11 18 29"),
        ("--offset 3", "0 1 4 9 16 25 36 49"),
        ("--offset -2", "1 2 5 12 29 70"),
        ("", "0 0 1 2 4 8 16 32"),
        ("", CATALAN),
        ("", &stepped),
        ("", "1/(1-x-x^30)"),
    ] {
        let report = linrec(&format!("guess {options}"), text).1;
        for request in ["0", "2", "30", "10 --sum"] {
            let (status, out, _) = linrec(&format!("nth {request}"), &report);
            assert!(status == 2 || out == linrec(&format!("nth {request} {options}"), text).1, "{request} of {report}");
            answers += usize::from(status == 0);
        }
    }
    assert_eq!(answers, 21);
}

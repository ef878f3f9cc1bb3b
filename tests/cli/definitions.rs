//! Definitions as the command takes them, and their border with lists.

use super::{CATALAN, answer, json_of, linrec};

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
    assert_eq!(linrec("nth 15", &answer("guess --mod 1009 1 2 4 8")).0, 2);
}

#[test]
fn a_list_stays_a_list() {
    for text in [
        "a(n) = 1, 2, 4, 8, 16",
        "a(n) = 2^n: 1, 2, 4, 8, 16",
        "a(n) = 2a(n-1)\nn a\n1 2\n2 4\n3 8\n",
        "a(n) = floor(2^n)\n1 2 4 8 16",
        "n=0 a=1 n=1 a=2 n=2 a=4 n=3 a=8",
        "n=0 f(n)=1 n=1 f(n)=2 n=2 f(n)=4 n=3 f(n)=8",
        "n=0, a(n)=1L, n=1, a(n)=2L, n=2, a(n)=4L, n=3, a(n)=8L",
        "a(n) = 1LL, 2LL, 4LL, 8LL, 16LL",
        "a 1 -2 4 -8 16",
        "len=1 len-1: 2 len=2 len-1: 4 len=3 len-1: 8 len=4 len-1: 16",
        "sum = sum + 1\n1 2 4 8 16",
        "an+1 = 2an\n1 2 4 8 16",
        "a(n) = 1L, 2L, 4L, 8L, 16L",
        "1n\t-2n\t4n\t-8n\t16n",
        "2^n: vec![1i64, 2i64, 4i64, 8i64]",
        "1 | 2 | 4 | 8 # a(n)=2^n",
        "a[i] = [1n, 2n, 4n, 8n, 16n]",
        "[1,2,4,8,16]:",
        "$1, 2, 4, 8, 16$",
        r"\(1, 2, 4, 8, 16, \ldots\)",
        r"\{1, \frac{4}{2}, \dfrac82, 8, 16\}",
        "{1,2,4,8,16,...}?",
    ] {
        assert_eq!(nth("10", text), "1024", "{text}");
    }
    let (status, out, err) = linrec("nth 10", "a(n) = 3a(n-1)\n1 2 4 8 16");
    assert!(status == 0 && out == "1024\n" && err.contains("for a title: the list does not obey"), "{err}");
}

#[test]
fn a_formula_is_never_mined_for_digits() {
    for (text, cause) in [
        ("f(n)=f(n-1)^2+f(n-4), f(0)=1, f(1)=1, f(2)=1, f(3)=1", "linear"),
        ("a(n) = (a(n-1)*a(n-3) + a(n-2)^2)/a(n-4)\n1 1 1 1", "linear"),
        ("Expansion of sqrt(2) in base 5.", "sqrt"),
        ("a(n) = max(1, a(n-1)), a(0)=1, a(1)=2, a(2)=3, a(3)=4", "max"),
        ("a(n) = gcd(n, 6)\na(0)=1\na(1)=2\na(2)=3", "gcd"),
        (r"a(n) = \sum_{k=1}^{3} a(n-k), a(0)=a(1)=a(2)=1", "sum"),
        ("Fn+2 = Fn+1 + Fn, F0 = 1, F1 = 1", "brackets"),
        ("a(n) = 2a(n-1)\n(mod 7)\n1", "mod"),
        ("a(n) = 2a(n-1)\nif n is even\n1", "even"),
        ("a(n) = 2a(n-1)\nn = 50", "missing"),
        ("a(n) = 2a(n-1)\nb(1) = 3", "`b`"),
        ("1 1 2 N/A 5 8 13", "`N/A` is not a number"),
        ("[[1, 2], [3, 4]]", "coupled"),
        ("abc", "abc"),
        (r"\sqrt2, 2, 4, 8, 16", "sqrt"),
    ] {
        let (status, out, err) = linrec("nth 10", text);
        assert!(status == 2 && out.is_empty() && err.contains(cause), "{text}: {out}{err}");
    }
}

//! Known sequences, dressed as programs and people print them, for the tests.

use proptest::prelude::*;
use proptest::sample::select;

/// What comes before the terms, between them, and after them.
#[rustfmt::skip]
pub(super) const LISTS: &[(&str, &str, &str)] = &[
    ("", " ", ""), ("", ",", "\n"), ("", "\r\n\r\n", ""), ("", "\r", "\r"), ("", "\t", ""), ("", "; ", ";"), ("", " | ", ""),
    ("", " -> ", ""), ("", "\u{ff0c}", ""), ("", "\u{3001}", ""), ("", ",\u{a0}", ", \u{2026}"), ("\u{feff}", "\n", "\n"),
    ("[", ", ", "]"), ("{", ", ", ", ...}"), ("vec![", ", ", "];"), ("['", "', '", "']"), ("{", "LL, ", "LL}"), ("[", "_i64, ", "_i64]"),
    ("array([", ", ", "], dtype=int64)"), ("[np.int64(", "), np.int64(", ")]"), ("int dp[100] = {", ", ", "};"),
    ("let a: [i64; 9] = [", ", ", "];"), ("[src/main.rs:14:5] &dp = [\n    ", ",\n    ", ",\n]\n"), ("A000129 ,", ",", ","),
    ("Tilings of a 2 x n strip\n\n", " ", " // so far"), ("dp: ", " ", ""), ("ans = ", "\nans = ", ""), ("", " ways\n", " ways"),
    ("\x1b[32m", "\x1b[0m\n\x1b[32m", "\x1b[0m"),
];

/// A header, and a row with its index `I` and its term `T`.
#[rustfmt::skip]
pub(super) const TABLES: &[(&str, &str)] = &[
    ("# A000129\n\n", "I T\n"), ("", "dp[I] = T\n"), ("", "a(I)=T, "), ("", "I: T\n"), ("", "n=I ans=T\n"), ("", "dp[I][0] = T\n"),
    ("", "Case #I: T\n"), ("", "a_I = T\n"), ("", "bI = T\n"), ("", "I. T\n"), ("[", "(I, T), "), ("n,count\n", "I,T\r\n"), ("", "I => T\n"),
    ("Title\n\nn;count\n", "I;T\n"), ("\"n\",\"a\"\n", "\"I\",\"T\"\n"), ("| n | a |\n|--|--|\n", "| I | T |\n"), ("n,a\n", "IE+00,T\n"),
];

/// What may stand above the terms. `N` is their count.
#[rustfmt::skip]
const ABOVE: &[&str] = &[
    "", "", "", "Tilings of a 2 x n strip\n", "# A000129, N terms\n", "n = N\n", "mod = 998244353\n", "Enter n: N\n", "$ ./a.out N\n",
    ">>> [f(i) for i in range(N)]\n", "In[3]:= Table[f[n], {n, 1, N}]\n", "N-element Vector{Int64}:\n", "ans =\n\n", "N terms:\n",
    "Report of 2024-03-01\n\n", "=========\n", "me@box:~/dp$ ./a.out 1\n", "Finished in 0.52s\n  Running `target/debug/a`\n", "Table 1\n",
    "Area in m²\n", "2-D walks\n", "Problem A+B\n", "Paths of length 2n\n", "fib(n)\n", "Done!\n", "Step 1 ... done\n",
];
/// What may stand before the first term, on its line.
#[rustfmt::skip]
const LABELS: &[&str] = &[
    "", "", "", "dp: ", "ans = ", "Enter n: ", "Terms: ", "Fibonacci numbers: ", "The first N terms are ", "First N terms: ", "Out[7]: ", "[1] ",
    "k = 3: ", "Case #1: ", "n? ", "> ", "Result -> ", "The values of the sequence are: ",
];
#[rustfmt::skip]
const BRACKETS: &[(&str, &str)] = &[
    ("", ""), ("", ""), ("", ""), ("[", "]"), ("{", ", ...}"), ("c(", ")"), ("guess([", "], 7)"), ("int dp[N] = {", "};"),
    ("array([", "], dtype=int64)"), ("FindLinearRecurrence[{", "}, n]"), ("(", ") (N terms)"),
];
#[rustfmt::skip]
const BELOW: &[&str] = &[
    "", "\n", "\nTime: 0.42 s\n", "\n\nreal\t0m0.012s\nuser\t0m0.008s\n", "\nProcess finished with exit code 0\n", "\nTotal: 12345\n",
    "\nName: ways, Length: N, dtype: int64", "\n[Finished in 0.4s]", "\n(N rows)\n", "\nme@box:~$ ", "\n// N terms", "\n12 ms\n",
];
const SEPARATORS: &[&str] = &[" ", ", ", ",", "\n", "\n", ",\n", "\t", "; "];

/// Sequences of the kinds that mislead: they start small, count, repeat, or are residues.
pub(in crate::read) fn sequences() -> impl Strategy<Value = Vec<i64>> {
    let recurrent = (-2..12i64, -2..12i64, -1..4i64, -1..2i64, select(vec![0, 0, 0, 7, 998244353]), 6..16usize);
    recurrent.prop_map(|(first, second, c1, c2, modulus, count)| {
        let pairs = std::iter::successors(Some((first, second)), |&(a, b)| Some((b, c1 * b + c2 * a)));
        pairs.take(count).map(|(a, _)| if modulus > 0 { a.rem_euclid(modulus) } else { a }).collect()
    })
}

#[derive(Debug)]
pub(in crate::read) struct Paste {
    pub(in crate::read) text: String,
    pub(in crate::read) terms: Vec<i64>,
    /// The first index and the step.
    pub(in crate::read) indices: Option<(i64, u64)>,
}

impl Paste {
    fn of(text: String, terms: Vec<i64>, indices: Option<(i64, u64)>) -> Self {
        Self { text: text.replace("Name", "name").replace('N', &terms.len().to_string()), terms, indices }
    }
}

pub(in crate::read) fn lists() -> impl Strategy<Value = Paste> {
    let dress = (select(ABOVE), select(LABELS), select(BRACKETS), select(SEPARATORS), select(BELOW), 4..24usize);
    (sequences(), dress).prop_map(|(terms, (above, label, (open, close), separator, below, per_line))| {
        let join = |line: &[i64]| Vec::from_iter(line.iter().map(i64::to_string)).join(separator);
        let list = Vec::from_iter(terms.chunks(per_line).map(join)).join(&format!("{separator}\n"));
        Paste::of([above, label, open, &list, close, below].concat(), terms, None)
    })
}

pub(in crate::read) fn tables() -> impl Strategy<Value = Paste> {
    let more = [("", "I T\n"), ("", "ans=T n=I\n"), ("", "n = I\nans = T\n"), ("", "f(I) = T (mod 11)\n")];
    let dress = (select(ABOVE), select([TABLES, &more].concat()), select(BELOW), 0..5i64, select(vec![1, 1, 2, 5]));
    (sequences(), dress).prop_map(|(terms, (above, (header, row), below, first, step))| {
        // Where both numbers rise evenly and the second faster, the first is the index.
        let step = if row.starts_with("ans") { 1 } else { step };
        let fill =
            |(term, i): (&i64, i64)| row.replace('I', &(first + step * i).to_string()).replace('T', &term.to_string());
        let rows = String::from_iter(terms.iter().zip(0..).map(fill));
        Paste::of([above, header, &rows, below].concat(), terms, Some((first, step as u64)))
    })
}

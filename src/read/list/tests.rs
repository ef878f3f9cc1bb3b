//! Every written form reads back, whatever is doubtful is refused, and nothing panics.

use super::{MAX_NUMBERS, Values, parse, plain};
use crate::extras::exact::Rational;
use crate::oracle::seeded;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

fn read(bytes: impl AsRef<[u8]>) -> (Vec<String>, Option<i64>, Vec<String>) {
    let terms =
        parse(bytes.as_ref()).unwrap_or_else(|why| panic!("{}: {why}", String::from_utf8_lossy(bytes.as_ref())));
    (terms.values.exact().iter().map(Rational::to_string).collect(), terms.offset, terms.notes)
}

/// What comes before the terms, between them, and after them.
#[rustfmt::skip]
const LISTS: &[(&str, &str, &str)] = &[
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
const TABLES: &[(&str, &str)] = &[
    ("# A000129\n\n", "I T\n"), ("", "dp[I] = T\n"), ("", "a(I)=T, "), ("", "I: T\n"), ("", "n=I ans=T\n"), ("", "dp[I][0] = T\n"),
    ("", "Case #I: T\n"), ("", "a_I = T\n"), ("", "I. T\n"), ("[", "(I, T), "), ("n,count\n", "I,T\r\n"), (",n,count\n", "I,I,T\n"),
    ("Title\n\nn;count\n", "I;T\n"), ("\"n\",\"a\"\n", "\"I\",\"T\"\n"), ("| n | a |\n|--|--|\n", "| I | T |\n"), ("n,a\n", "IE+00,T\n"),
];

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn each_written_form_reads_back(
        terms in prop::collection::vec(prop_oneof![-99..99i128, any::<i64>().prop_map(i128::from), any::<i128>()], 4..12),
        offset in 0..1000i64,
    ) {
        let terms = Vec::from_iter(terms.iter().map(i128::to_string));
        for (before, between, after) in LISTS {
            let (values, index, _) = read([*before, &terms.join(between), after].concat());
            prop_assert_eq!((&values, index), (&terms, None), "{:?}", (before, between));
        }
        for (header, row) in TABLES {
            let rows = terms.iter().zip(offset..).map(|(term, i)| row.replace('I', &i.to_string()).replace('T', term));
            let (values, index, notes) = read(header.to_string() + &String::from_iter(rows));
            prop_assert_eq!((&values, index), (&terms, Some(offset)), "{:?}", row);
            prop_assert!(notes.iter().any(|note| note.contains("index")));
        }
    }

    #[test]
    fn the_fast_path_reads_integers_of_every_length(terms in prop::collection::vec((any::<i64>(), 4..64u32), 2..20)) {
        let terms = Vec::from_iter(terms.into_iter().map(|(x, shift)| x >> shift));
        for separator in [" ", ",", ", ", "\n", "\r\n", "\t"] {
            let text = Vec::from_iter(terms.iter().map(i64::to_string)).join(separator);
            let exact = terms.iter().copied().map(Rational::from).collect();
            prop_assert_eq!(plain::integers(text.as_bytes()).unwrap().map(Values::exact), Some(exact));
        }
    }
}

/// What may stand above the terms. `N` is their count.
#[rustfmt::skip]
const ABOVE: &[&str] = &[
    "", "", "", "Tilings of a 2 x n strip\n", "# A000129, N terms\n", "n = N\n", "mod = 998244353\n", "Enter n: N\n", "$ ./a.out N\n",
    ">>> [f(i) for i in range(N)]\n", "In[3]:= Table[f[n], {n, 1, N}]\n", "N-element Vector{Int64}:\n", "ans =\n\n", "N terms:\n",
    "Report of 2024-03-01\n\n", "=========\n", "me@box:~/dp$ ./a.out 1\n", "Finished in 0.52s\n  Running `target/debug/a`\n", "Table 1\n",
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
fn sequences() -> impl Strategy<Value = Vec<i64>> {
    let recurrent = (-2..12i64, -2..12i64, -1..4i64, -1..2i64, select(vec![0, 0, 0, 7, 998244353]), 6..16usize);
    recurrent.prop_map(|(first, second, c1, c2, modulus, count)| {
        let pairs = std::iter::successors(Some((first, second)), |&(a, b)| Some((b, c1 * b + c2 * a)));
        pairs.take(count).map(|(a, _)| if modulus > 0 { a.rem_euclid(modulus) } else { a }).collect()
    })
}

#[derive(Debug)]
struct Paste {
    text: String,
    terms: Vec<i64>,
    /// The first index and the step.
    indices: Option<(i64, u64)>,
}

fn lists() -> impl Strategy<Value = Paste> {
    let dress = (select(ABOVE), select(LABELS), select(BRACKETS), select(SEPARATORS), select(BELOW), 4..24usize);
    let pastes = (sequences(), dress).prop_map(|(terms, (above, label, (open, close), separator, below, per_line))| {
        let join = |line: &[i64]| Vec::from_iter(line.iter().map(i64::to_string)).join(separator);
        let list = Vec::from_iter(terms.chunks(per_line).map(join)).join(&format!("{separator}\n"));
        Paste { text: [above, label, open, &list, close, below].concat(), terms, indices: None }
    });
    // After a request, a terminal shows the count that was typed. No text can tell a first term from that.
    pastes.prop_filter("the first term could be the reply", |Paste { text, terms, .. }| {
        let follows_request = ["n: ", "n? "].iter().any(|request| text.contains(&format!("{request}{}", terms[0])));
        !(follows_request && (1..=3).contains(&(terms.len() as i64 - terms[0])))
    })
}

fn tables() -> impl Strategy<Value = Paste> {
    let more = [
        ("", "I T\n"),
        ("", "ans=T n=I\n"),
        ("count,n\n", "T,I\n"),
        ("", "n = I\nans = T\n"),
        ("", "f(I) = T (mod 11)\n"),
    ];
    let dress = (select(ABOVE), select([TABLES, &more].concat()), select(BELOW), 0..5i64, select(vec![1, 1, 2, 5]));
    (sequences(), dress).prop_map(|(terms, (above, (header, row), below, first, step))| {
        let fill =
            |(term, i): (&i64, i64)| row.replace('I', &(first + step * i).to_string()).replace('T', &term.to_string());
        let rows = String::from_iter(terms.iter().zip(0..).map(fill));
        Paste { text: [above, header, &rows, below].concat(), terms, indices: Some((first, step as u64)) }
    })
}

/// Each paste is read as its sequence or refused, and nine in ten are read.
fn assert_never_misread(pastes: impl Strategy<Value = Paste>, cases: usize) {
    let mut runner = TestRunner::deterministic();
    let mut read = 0;
    for _ in 0..cases {
        let Paste { text, terms, indices } = pastes.new_tree(&mut runner).unwrap().current();
        let text = text.replace("Name", "name").replace('N', &terms.len().to_string());
        if let Ok(got) = parse(text.as_bytes()) {
            let wanted: Vec<Rational> = terms.into_iter().map(Rational::from).collect();
            assert_eq!((got.values.exact(), got.offset.map(|first| (first, got.step))), (wanted, indices), "{text}");
            read += 1;
        }
    }
    assert!(10 * read > 9 * cases, "{read} of {cases}");
}

#[test]
fn a_sequence_in_any_dress_is_never_misread() {
    assert_never_misread(lists(), 1500);
    assert_never_misread(tables(), 1000);
}

#[test]
#[ignore = "wide sweep"]
fn many_sequences_in_any_dress_are_never_misread() {
    assert_never_misread(lists(), 60_000);
    assert_never_misread(tables(), 60_000);
}

#[test]
fn words_up_to_2_to_the_64_skip_the_big_numbers() {
    let values = |text: &str| parse(text.as_bytes()).unwrap().values;
    let widest = Values::Unsigned(vec![u64::MAX, 10u64.pow(19), 1 << 63, 0]);
    let text = "18446744073709551615 10000000000000000000 9223372036854775808 0";
    assert_eq!(plain::integers(text.as_bytes()).unwrap().as_ref(), Some(&widest));
    assert_eq!(values(&format!("[{text}]")), widest);
    assert_eq!(values("-9223372036854775808 1"), Values::Signed(vec![i64::MIN, 1]));
    for text in ["18446744073709551616 1", "-1 9223372036854775808", "1 100000000000000000000000000"] {
        assert_eq!(read(text).0.join(" "), text);
    }
}

#[test]
fn a_fault_past_the_sample_is_found() {
    let rows = |row: fn(usize) -> String| String::from_iter((0..3000).map(row));
    for (text, named) in [
        (rows(|i| format!("dp[{}] = 7\n", i + i / 2999)), "line 3000: `3000` follows"),
        (rows(|i| format!("{}[{i}] = 7\n", if i == 2900 { "b" } else { "a" })), "line 2901: `b`"),
        (rows(|i| format!("dp[{i}][{}] = 7\n", i / 2999)), "line 3000: `1` is a second value"),
        (rows(|i| if i == 2900 { "1,234\n".into() } else { "5\n".into() }), "thousands"),
    ] {
        let refusal = parse(text.as_bytes()).map(drop).unwrap_err();
        assert!(refusal.contains(named), "{refusal}");
    }
}

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "0", "1", "2", "37", "500", "1024", "1 2 3 ", "1\n2\n", "-", "+", " ", " ", ",", ";", ":", "=", ".", "/", "\n", "\n", "\"", "'", "#", "_",
    "e", "(", ")", "[", "]", "{", "}", "<", ">", "a", "n", "dp", "dtype", "Fraction(", "...", "é", "\u{a0}", "−", "u8", "a_1", "[x.rs:1]",
    "[1] ", "%S ", "%O ", "(list; ", "Offset", "OFFSET\n", "Columns 1 and 2", "Column 0", "(*", "*)", "> ", "\\", "i+1", "0x", "0b", "- ", "@$",
];

proptest! {
    #![proptest_config(seeded(8000))]

    #[test]
    fn nothing_panics(
        pieces in prop::collection::vec(select(PIECES), 0..16),
        bytes in prop::collection::vec(any::<u8>(), 0..12),
    ) {
        for input in [pieces.concat().as_bytes(), &bytes] {
            prop_assert!(crate::read::bits::parse(input).err().is_none_or(|why| !why.is_empty()));
            let verdict = parse(input).map(|terms| terms.values.exact().len());
            prop_assert!(verdict.is_ok_and(|count| count > 0) || parse(input).is_err_and(|why| !why.is_empty()));
        }
    }
}

#[test]
fn encodings() {
    let text = "Données\r\n1, \u{2212}2, 4\r\n";
    let utf16 =
        |bytes: fn(u16) -> [u8; 2], mark: &str| Vec::from_iter([mark, text].concat().encode_utf16().flat_map(bytes));
    let legacy_title = b"Donn\xe9es\n1, -2, 4".to_vec();
    for bytes in [utf16(u16::to_le_bytes, "\u{feff}"), utf16(u16::to_be_bytes, "\u{feff}"), legacy_title] {
        assert_eq!(read(bytes).0, ["1", "-2", "4"]);
    }
}

#[test]
fn kinds_of_number() {
    let (values, ..) = read("1/2 -0.25 1e3 +7 1_000 1'000 2. .5 1.5e-2 Fraction(2, 6) 1e+06 10u64 5n");
    assert_eq!(values, ["1/2", "-1/4", "1000", "7", "1000", "1000", "2", "1/2", "3/200", "1/3", "1000000", "10", "5"]);
    assert_eq!(read("n,a\n0,985\n1,\"2,378\"\n").0, ["985", "2378"]);
}

#[test]
fn what_is_skipped_or_inferred_is_said() {
    for (text, said) in [
        ("My title\n1 2 4", "My title"),
        ("# comment\n1 2 4", "comment"),
        ("3\n1 2 4", "number of terms"),
        ("dp: 1 2 4", "dp"),
        ("int a[3] = {1, 2, 4}", "a[3]"),
        ("5 1\n6 2\n7 4", "starts at 5"),
        ("1 2\n4", "2 lines"),
        ("1 2 4\nTime: 5 ms", "Time: 5 ms"),
        ("[1] 1 2 4", "[1]"),
        ("guess([1, 2, 4], 7)", "7"),
        (">>> f(3)\n[1, 2, 4]", "f(3)"),
        ("dp[0][9] = 1\ndp[1][9] = 2\ndp[2][9] = 4", "`9`"),
        ("2 1\n4 2\n6 4", "step 2"),
    ] {
        let (values, _, notes) = read(text);
        assert_eq!(values, ["1", "2", "4"], "{text}");
        assert!(notes.concat().contains(said), "{text}: {notes:?}");
    }
}

#[test]
fn what_is_ambiguous_or_lossy_is_refused() {
    for (text, named) in [
        ("", "no terms"),
        ("1 2\n5 x3y 4", "line 2: `x3y`"),
        ("l 2 4 8", "`l`"),
        ("nan\n2\n4\n8", "`nan`"),
        ("1O\n2\n4\n8", "`1O`"),
        ("1 2 4 8\nTime: 5 ms\n16 32", "line 2: `Time`"),
        ("a = 1\nb = 2\nc = 4\nd = 8", "could be a title, or hold the first terms"),
        ("n,a\n0,#DIV/0!\n1,2\n2,4\n3,8", "line 2: `#DIV/0!`"),
        ("n,a\n#REF!,1\n1,2\n2,4\n3,8", "line 2: `#REF!`"),
        ("n,a\n0,1\n1,\n2,4\n3,8", "line 3: `1` is an index with no term"),
        ("1 2 4 ... 64", "leaves out"),
        ("1,,4,8", "empty field"),
        ("1 2 1/0", "zero"),
        ("dp[0] = 1\ndp[1] = 2\ndp[3] = 8", "line 3: `3` follows the index `1`"),
        ("0 1\n1 2\n1 2\n2 4\n3 8", "line 3"),
        ("2 3\n4 11\n7 41", "index"),
        ("0 1 1\n1 2 3\n2 4 9\n3 8 27", "several values"),
        ("0 1 2 3\n1 2 4 8", "index row"),
        ("408, 985, 2,378, 5,741", "`2,378` could be one number with thousands"),
        ("985\n2 378\n5 741", "thousands"),
        ("1,000,000", "thousands"),
        ("985 2\u{202f}378", "thousands"),
        ("985\n2.378\n5.741", "thousands"),
        ("0,5 0,25 0,125", "decimal comma"),
        ("1 1e+06 1.23457e+09", "`1.23457e+09` has been rounded"),
        ("1 1e999999999999", "limit"),
        ("1 1e-100001", "limit"),
        ("1 2\0 3 4 5 6 7", "not text"),
    ] {
        let refusal = parse(text.as_bytes()).expect_err(text);
        assert!(refusal.contains(named), "{text:?}: {refusal}");
    }
}

#[test]
#[ignore = "wide sweep"]
fn what_is_past_a_limit_is_refused() {
    for text in ["9".repeat(100_001), "1e99999 ".repeat(6000), "1 ".repeat(MAX_NUMBERS + 1)] {
        assert!(parse(text.as_bytes()).is_err_and(|refusal| refusal.contains("limit")));
    }
}

#[test]
fn only_decimals_cut_to_a_width_look_rounded() {
    let looks_rounded = |text: &str| parse(text.as_bytes()).unwrap().if_unconfirmed.is_some();
    assert!(looks_rounded("0.333333 0.111111 0.037037") && looks_rounded("0.1 0.30000000000000004"));
    assert!(!looks_rounded("0.5 0.25 0.125 0.0625 0.03125 0.015625 0.0078125") && !looks_rounded("1.000000 2.500000"));
}

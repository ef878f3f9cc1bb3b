//! Every written form reads back, whatever is doubtful is refused, and nothing panics.

use super::pastes::{LISTS, Paste, TABLES, lists, sequences, tables};
use super::{Values, plain};
use crate::extras::exact::Rational;
use crate::oracle::seeded;
use crate::read::{MAX_NUMBERS, list as parse};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

fn read(bytes: impl AsRef<[u8]>) -> (Vec<String>, Option<i64>, Vec<String>) {
    let terms =
        parse(bytes.as_ref()).unwrap_or_else(|why| panic!("{}: {why}", String::from_utf8_lossy(bytes.as_ref())));
    (terms.values.exact().iter().map(Rational::to_string).collect(), terms.offset, terms.notes)
}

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
    fn the_fast_path_agrees_with_the_general_one(terms in prop::collection::vec((any::<i64>(), 4..64u32), 2..20)) {
        let terms = Vec::from_iter(terms.into_iter().map(|(x, shift)| x >> shift));
        for separator in [" ", ",", ", ", "\n", "\r\n", "\t"] {
            let text = Vec::from_iter(terms.iter().map(i64::to_string)).join(separator);
            let exact = Vec::from_iter(terms.iter().copied().map(Rational::from));
            let general = parse(format!("# a comment\n{text}").as_bytes()).ok().map(|list| list.values);
            prop_assert_eq!(&plain::integers(text.as_bytes()), &general);
            prop_assert!(general.is_none_or(|values| values.exact() == exact));
        }
    }
}

/// Each paste is read as its sequence or refused, and this share is read.
fn assert_never_misread(pastes: impl Strategy<Value = Paste>, cases: usize, percent: usize) {
    let mut runner = TestRunner::deterministic();
    let mut read = 0;
    for _ in 0..cases {
        let Paste { text, terms, indices } = pastes.new_tree(&mut runner).unwrap().current();
        if let Ok(got) = parse(text.as_bytes()) {
            let wanted: Vec<Rational> = terms.into_iter().map(Rational::from).collect();
            assert_eq!((got.values.exact(), got.offset.map(|first| (first, got.step))), (wanted, indices), "{text}");
            read += 1;
        }
    }
    assert!(100 * read > percent * cases, "{read} of {cases}");
}

#[test]
fn a_sequence_in_any_dress_is_never_misread() {
    assert_never_misread(lists(), 1500, 60);
    assert_never_misread(tables(), 1000, 75);
}

#[test]
#[ignore = "wide sweep"]
fn many_sequences_in_any_dress_are_never_misread() {
    assert_never_misread(lists(), 60_000, 60);
    assert_never_misread(tables(), 60_000, 75);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_first_term_that_is_no_plain_number_is_never_skipped(
        terms in sequences(),
        (before, between, after) in select(LISTS),
        spelling in select(&["7O", "7^2", "2*7", "7!", "1+7"][..]),
    ) {
        let terms = Vec::from_iter(terms.iter().map(i64::to_string));
        let text = [before, spelling, between, &terms.join(between), after].concat();
        prop_assert!(parse(text.as_bytes()).is_err(), "{}", text);
    }
}

#[test]
fn words_up_to_2_to_the_64_skip_the_big_numbers() {
    let values = |text: &str| parse(text.as_bytes()).unwrap().values;
    let widest = Values::Unsigned(vec![u64::MAX, 10u64.pow(19), 1 << 63, 0]);
    let text = "18446744073709551615 10000000000000000000 9223372036854775808 0";
    assert_eq!(plain::integers(text.as_bytes()).as_ref(), Some(&widest));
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
        (rows(|i| format!("{}[{i}] = 7\n", if i == 2900 { "b" } else { "a" })), "line 2901: `b[2900] = 7`"),
        (rows(|i| format!("dp[{i}][{}] = {i}\n", i / 2999)), "is not one index and one term"),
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
    "for ", " in ", "range", "//", "/*", "*/", "\\frac", "\\text{", "₁", "ⁿ", "Out[", "holds  ", "next  ", "nan", "#define ", "a(n)", "^",
];

proptest! {
    #![proptest_config(seeded(8000))]

    #[test]
    fn nothing_panics(
        pieces in prop::collection::vec(select(PIECES), 0..16),
        bytes in prop::collection::vec(any::<u8>(), 0..12),
    ) {
        for input in [pieces.concat().as_bytes(), &bytes] {
            prop_assert!(crate::read::bits::read(input, false, false).err().is_none_or(|why| !why.is_empty()));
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
    let (values, ..) = read("1/2 -0.25 1e3 +7 1_000 1'000 2. .5 1.5e-2 Fraction(2,6) 1e+06 10u64 5L");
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
        ("1, 2,\n4", "2 lines"),
        ("1 2 4\nTime: 5 ms", "Time: 5 ms"),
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
        ("1 2 5 x3y 4", "`x3y` is not a number"),
        ("1 five 5 12 29", "`five` is not a number"),
        ("nan\n2\n4\n8", "`nan`"),
        ("[None, 2, 4, 8]", "`None`"),
        ("1O\n2\n4\n8", "`1O`"),
        ("1O 2 4 8", "`1O`"),
        ("ans1 2 4 8", "could be a label, or end with the first term"),
        ("1 2 4 8\nTime: 5 ms\n16 32", "line 2: `Time: 5 ms`"),
        ("a = 1\nb = 2\nc = 4\nd = 8", "line 2: `b = 2`"),
        ("a(0) = 1\n2 4 8 16", "could be a title, or hold the first term"),
        ("1\nwarning\n2\n4\n8", "could be a title, or hold the first term"),
        ("1\n2\n4\n8\nlast: 15", "could be a footer, or hold the last term"),
        ("n,a\n0,#DIV/0!\n1,2\n2,4\n3,8", "line 2: `#DIV/0!`"),
        ("n,a\n#REF!,1\n1,2\n2,4\n3,8", "line 2: `#REF!`"),
        ("n,a\n0,1\n1,\n2,4\n3,8", "line 3: `1` could be an index with no term"),
        ("// 1 2 4 8", "is a comment"),
        ("vec![1; 100]", "how often it repeats"),
        ("... 4 8 16", "leaves out"),
        ("1 2 4 ... 64", "leaves out"),
        ("1,,4,8", "empty field"),
        ("1 2 1/0", "zero"),
        ("dp[0] = 1\ndp[1] = 2\ndp[3] = 8", "line 3: `3` follows the index `1`"),
        ("0 1\n1 2\n1 2\n2 4\n3 8", "line 3"),
        ("2 3\n4 11\n7 41", "index"),
        ("0 1 1\n1 2 3\n2 4 9\n3 8 27", "a row of a table"),
        ("0 1 2 3\n1 2 4 8", "a row of a table"),
        ("408, 985, 2,378, 5,741", "`2,378` could be two numbers, or one with a thousands"),
        ("408\n985\n2 378\n5 741", "thousands"),
        ("1,000,000", "thousands"),
        ("1,000\n2,000\n3,000", "thousands"),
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

//! What holds for any text: it is read one way, and no formula or code in it is skipped.

use super::list::pastes::{Paste, lists, sequences, tables};
use super::{Reading, integer, sequence};
use crate::extras::definition::Choices;
use crate::extras::exact::Rational;
use crate::oracle::{quick_or, seeded};
use proptest::prelude::*;
use proptest::sample::{Index, select};

#[derive(Debug, PartialEq)]
struct Answer {
    offset: Option<i64>,
    terms: Vec<Rational>,
}

/// A list's terms, or the first terms of a definition. `None` is a refusal, or a list that breaks its rule.
fn answer(text: &str) -> Option<Answer> {
    let definition = match sequence(text.as_bytes(), None).ok()? {
        Reading::List(list) => return Some(Answer { offset: list.offset, terms: list.values.exact() }),
        Reading::Definition(given) => given.definition,
    };
    let list = definition.list.map_or(vec![], |list| list.values.exact());
    let choices = Choices { list: &list, offset: definition.offset.unwrap_or(0), name: None };
    let defined = definition.statements.rule::<Rational>(choices).ok()?;
    let terms = defined.rule.first_terms(list.len().max(10)).ok()?;
    terms.starts_with(&list).then_some(Answer { offset: Some(defined.offset), terms })
}

#[rustfmt::skip]
const DEFINITIONS: &[&str] = &[
    "a(n) = a(n-1) + a(n-2)\na(0) = 0\na(1) = 1", "a(n) = a(n-1) + a(n-2)\n2 1", "a(n) = 2a(n-1)\n1\n2\n4\n8", "1/(1-2x)", "a(n) = n^2",
    "a[0] = 1;\na[1] = 4;\nfor (int i = 2; i <= n; i++)\n    a[i] = a[i-1] + 3 * a[i-2];",
    "a[0] = 1\nfor i in range(1, n):\n    a[i] = 3 * a[i-1]", "a[0] = 1;\nfor i in 1..n {\n    a[i] = a[i-1] + i;\n}",
];

#[rustfmt::skip]
const CODE: &[&str] = &[
    "a.append(sum(a[-4:]))", "    a.append(a[-1] + 3)", "a.push_back(7);", "a.reverse()", "a = a[1:]", "a = [7] + a", "a *= 2", "a[i] += 1;",
    "for k in range(20):", "for (auto x : a) cout << x;", "while (++i <= n)", "while i < n:", "def f(n):", "fn main() {", "return a[n];",
    "let mut a = vec![1; 100];", "vector<long long> a(100, 1);", "ll a[100] = {1, 1, 1, 1};", "a = [0] * n", "#define K 1+2", "print(a[n])",
    "a, b = b, a + b", "cout << a[n] << endl;", "if (i % 2) a[i] = 0;", "a[i] = a[i] // 2", "i++;",
];

/// No sequence of these tests obeys one of them.
#[rustfmt::skip]
const FORMULAS: &[&str] = &[
    "a(n) = 1009a(n-1) + 1", "a_n = 1009 a_{n-1} + n", "aₙ = 1009aₙ₋₁ + 1", "a[i] = a[i-1] * a[i-2]", "T(2n) = 2T(n) + 2n", "a(n) = 1009", "a(n) = floor(1009^n)",
    "1009^n + 5000", "5000/(1-1009x)", "G.f.: 1/sqrt(1 - 55*x)", "Terms of 1009n + 5000", "an = 1009an-1 + an-2", "fib(num) = fib(num-1) + q", "1009n",
    "a(2n) = a(n)", "Let a(n) = 1009", "a(n) = n: 1009 5 7", "a(n) = 2n, 1009, 3, 6", "n!", "Values of (2n)!", "sqrt(n)", "\\binom{n}{2}", "√n", "y = 2x",
    "Formula: 1009n", "C(n, 2)", "n mod 1009", "y = x", "x -> 2x", "fib(num-1) + fib(num-2)",
];

fn texts() -> impl Strategy<Value = String> {
    let text = |paste: Paste| paste.text;
    prop_oneof![lists().prop_map(text), tables().prop_map(text), select(DEFINITIONS).prop_map(String::from)]
}

fn with_line(text: &str, line: &str, at: Index) -> String {
    let mut lines = Vec::from_iter(text.lines());
    lines.insert(at.index(lines.len() + 1), line);
    lines.join("\n")
}

proptest! {
    #![proptest_config(seeded(quick_or(2000, 12_000)))]

    #[test]
    fn a_line_of_code_never_changes_an_answer(text in texts(), code in select(CODE), at in any::<Index>()) {
        let longer = with_line(&text, code, at);
        if let (Some(before), Some(after)) = (answer(&text), answer(&longer)) {
            prop_assert_eq!(before, after, "{}", longer);
        }
    }

    #[test]
    fn code_below_a_text_is_refused(text in texts(), code in select(CODE)) {
        let longer = format!("{text}\n{code}");
        prop_assert!(answer(&text).is_none() || answer(&longer).is_none(), "{}", longer);
    }

    #[test]
    fn a_contradicting_formula_is_refused_unless_it_is_a_comment(text in texts(), formula in select(FORMULAS), at in any::<Index>()) {
        let longer = with_line(&text, formula, at);
        // Terms such as `a(3) = 5` are an irregular start, which contradicts no rule.
        let names_terms = !DEFINITIONS.contains(&&*text) && (text.contains("a(") || text.contains("a_"));
        prop_assert!(names_terms || answer(&longer).is_none(), "{}", longer);
        prop_assert_eq!(answer(&format!("# {formula}\n{text}")), answer(&text), "{}", text);
    }

    #[test]
    fn no_word_picks_a_reading(
        terms in sequences(),
        separator in select(&[" ", ", ", "\n"][..]),
        label in select(&["W: ", "W = ", "W ", "W: 1\n", "W 1\n", "W = 10\n", "W\n"][..]),
        word in select(&["count", "n", "size", "Enter n", "ans", "return", "for", "mod", "Table", "sum", "terms", "time", "by"][..]),
    ) {
        let list = Vec::from_iter(terms.iter().map(i64::to_string)).join(separator);
        let labelled = |word: &str| label.replace('W', word) + &list;
        prop_assert_eq!(answer(&labelled(word)), answer(&labelled("tilings")), "{}", labelled(word));
    }
}

#[test]
fn an_option_is_a_constant_expression() {
    for spelled in [
        "1e9+7",
        "1E9 + 7",
        "10^{9}+7",
        "(10**9+7)",
        "10⁹+7",
        "1,000,000,007",
        "1 000 000 007",
        "1_000_000_007",
        "2*5e8+7\n",
        "0.1e10+7",
    ] {
        assert_eq!(integer(spelled.as_bytes()), Ok(1_000_000_007.into()), "{spelled}");
    }
    assert_eq!(integer(b" -2^2"), Ok((-4).into()));
    for spelled in ["", "1.5", "1,5", "1 2", "n", "2^-1", "1e9+", "(1", "1/0", "7 mod 2", "9^9^9", "5 # five"] {
        assert!(integer(spelled.as_bytes()).is_err(), "{spelled}");
    }
}

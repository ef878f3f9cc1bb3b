//! Emitted exact code gives every answer that fits its type, and fails on any other.

use crate::common::judge::{Program, succeed};
use std::process::Command;

/// The arguments of `guess`, an index, and the term there if it fits 128 bits.
const CASES: [(&str, i64, Option<i128>); 15] = [
    (CUBES, 10_000_000, Some(10i128.pow(21))),
    (CUBES, 2_000_000, Some(8 * 10i128.pow(18))),
    (CUBES, 5 * 10i64.pow(12), Some(125 * 10i128.pow(36))),
    (CUBES, 6 * 10i64.pow(12), None),
    ("1 -2 4 -8", 63, Some(i64::MIN as i128)),
    ("1 -2 4 -8", 127, Some(i128::MIN)),
    ("1 -2 4 -8", 10i64.pow(18), None),
    ("1 2 4 8", 127, None),
    ("0 1 3 7 15 31 63", 127, Some(i128::MAX)),
    ("--offset -2 1 5 3 5 9 5 27 5 81 5 243 5", 10i64.pow(18) + 1, Some(5)),
    (CATALAN, 69, None),
    (CATALAN, 68, Some(86218923998960285726185640663701108500)),
    // The binomial coefficients of 200 pass 2^195 on the way.
    ("1 200 19900 1313400 64684950 2535650040 82408626300 2283896214600 55098996177225", 198, Some(19900)),
    ("1 -1 2 -6 24 -120 720 -5040 40320", 33, Some(-8683317618811886495518194401280000000)),
    ("1 -1 2 -6 24 -120 720 -5040 40320", 34, None),
];
const CUBES: &str = "0 1 8 27 64 125 216 343 512 729 1000";
const CATALAN: &str = "1 1 2 5 14 42 132 429 1430 4862";

fn emitted(language: &str, arguments: &str) -> String {
    succeed(
        Command::new(env!("CARGO_BIN_EXE_linrec")).args(["guess", "--emit", language]).args(arguments.split(' ')),
        "",
    )
}

fn wanted(fits: fn(&i128) -> bool) -> Vec<String> {
    CASES.iter().map(|(_, _, term)| term.filter(fits).map_or("fails".into(), |term| term.to_string())).collect()
}

#[test]
fn rust_under_plain_rustc() {
    let mut body = String::new();
    for (arguments, n, _) in CASES {
        let call = format!("std::panic::catch_unwind(|| term({n}).to_string()).unwrap_or(\"fails\".into())");
        body += &format!("{{ {} println!(\"{{}}\", {call}); }}\n", emitted("rust", arguments));
    }
    for arguments in [CUBES, CATALAN] {
        body += &format!("{{ {} term(20); }}\n", emitted("rust", &format!("--mod 1e9+7 {arguments}")));
    }
    let program = Program::compile("rustc", &["-Dwarnings"], "main.rs", &format!("fn main() {{ {body} }}"));
    assert_eq!(Vec::from_iter(program.answer("").lines()), wanted(|_| true));
}

#[test]
fn cpp() {
    if Command::new("g++").arg("--version").output().is_err() {
        return eprintln!("g++ is not installed");
    }
    let mut functions = String::from("#include <cstdio>\n");
    let mut body = String::new();
    for (i, (arguments, n, _)) in CASES.iter().enumerate() {
        functions += &emitted("cpp", arguments).replace(" term(", &format!(" term{i}("));
        body += &format!("try {{ printf(\"%lld\\n\", term{i}({n})); }} catch (...) {{ puts(\"fails\"); }}\n");
    }
    let source = format!("{functions}int main() {{ {body} }}");
    let program = Program::compile("g++", &["-std=c++17", "-Wall", "-Wextra", "-Werror"], "main.cpp", &source);
    assert_eq!(Vec::from_iter(program.answer("").lines()), wanted(|&term| i64::try_from(term).is_ok()));
}

//! Compiles and runs what `--emit` prints, in each language that is installed.

use super::answer;
use crate::common::judge::{Program, joined, succeed};
use std::process::Command;

/// The arguments, and indices to ask for.
const CASES: [(&str, [i64; 3]); 11] = [
    ("--mod 998244353 0 1 1 2 3 5", [0, 10, 10i64.pow(18)]),
    ("--mod 2^64-59 --offset 3 9 1 -2 4 -8 16", [3, 4, i64::MAX]),
    ("--mod 2^64 1 -1 1 -1 1 -1 1 -1 1 -1 1 -1 1 -1 1 -1 1 -1 1 -1 1 -1", [0, 1, 12345]),
    ("--offset -2 1 -2 4 -8", [-2, 0, 50]),
    ("0 0 0", [0, 1, 99]),
    ("--mod 1e9+7 --offset 1 1 0 1 2 9 44 265 1854 14833 133496 1334961", [1, 2, 5000]),
    ("--mod 2^64-59 --offset -1 1 1 2 5 14 42 132 429", [-1, 0, 300]),
    ("7 1 2 5 14 42 132 429 1430 4862", [0, 1, 30]),
    ("0 0 0 1 8 45 220 1001 4368 18564 77520 319770 1307504 5311735 21474180", [2, 3, 25]),
    // (n - 50) n! and (n - 15) n!, where the factor of a(n) has a root that is only apparent.
    ("--mod 1e9+7 -50 -49 -96 -282 -1104 -5400 -31680 -216720 -1693440 -14878080 -145152000", [50, 51, 300]),
    ("-15 -14 -26 -72 -264 -1200 -6480 -40320 -282240 -2177280 -18144000", [15, 16, 18]),
];

/// `call` wraps a case's number, function and indices, and `run` takes all that it makes.
fn check(language: &str, tool: &str, call: fn(usize, String, [i64; 3]) -> String, run: fn(String) -> String) {
    if Command::new(tool).arg("--version").output().is_err() {
        return eprintln!("{tool} is not installed");
    }
    let (mut source, mut wanted) = (String::new(), String::new());
    let fractions = [("1 1/2 1/4 1/8", [0, 5, 90]), ("1 1 1/2 1/6 1/24 1/120 1/720 1/5040", [0, 5, 30])];
    for (i, &(arguments, indices)) in CASES.iter().chain(fractions.iter().filter(|_| language == "python")).enumerate()
    {
        source += &call(i, answer(&format!("guess --emit {language} {arguments}")), indices);
        wanted.extend(indices.map(|n| answer(&format!("nth {n} {arguments}"))));
    }
    assert_eq!(joined(run(source).split_whitespace()), joined(wanted.lines()));
}

#[test]
fn rust() {
    let call =
        |_, function, indices| format!("{{ {function} for n in {indices:?} {{ println!(\"{{}}\", term(n)) }} }}\n");
    let run = |body| {
        Program::compile("rustc", &["--edition=2021", "-Dwarnings"], "main.rs", &format!("fn main() {{ {body} }}"))
            .answer("")
    };
    check("rust", "rustc", call, run);
}

#[test]
fn cpp() {
    let call = |i, function: String, [a, b, c]: [i64; 3]| {
        let function = function.replace(" term(", &format!(" term{i}("));
        format!(
            "{function}auto& shown{i} = std::cout << term{i}({a}) << ' ' << term{i}({b}) << ' ' << term{i}({c}) << ' ';\n"
        )
    };
    let run = |body| {
        let source = format!("#include <iostream>\n{body}int main() {{}}");
        Program::compile("g++", &["-std=c++17", "-Wall", "-Wextra", "-Werror"], "main.cpp", &source).answer("")
    };
    check("cpp", "g++", call, run);
}

#[test]
fn python() {
    let call = |_, function, indices| format!("{function}\nprint(*map(term, {indices:?}))\n");
    check("python", "python3", call, |source| succeed(&mut Command::new("python3"), &source));
}

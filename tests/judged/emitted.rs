//! Compiles and runs what `--emit` prints. A language that is not installed is reported as ignored.

use crate::judge::{Program, succeed};
use crate::{COMPILERS, INTERPRETERS, with_tool};
use libtest_mimic::Trial;
use std::process::Command;

/// The arguments of `guess`, and indices at which `nth` gives the answer.
const AGAINST_NTH: [(&str, [i64; 3]); 22] = [
    ("--mod 998244353 0 1 1 2 3 5", [0, 10, 10i64.pow(18)]),
    ("--mod 1 --coeffs 1 1", [0, 1, 9]),
    // The largest residues, on both sides of the last modulus that 64 bits serve.
    ("--mod 2^32 --coeffs -1,-2,-3 -1 -1 -1", [2, 77, i64::MAX]),
    ("--mod 2^32+1 --coeffs -1,-2,-3 -1 -1 -1", [2, 77, i64::MAX]),
    ("--mod 2^64-59 --offset 3 9 1 -2 4 -8 16", [3, 4, i64::MAX]),
    ("--mod 2^64 --coeffs -1,-3 1 -1", [0, 1, 12345]),
    ("--offset -2 1 -2 4 -8", [-2, 0, 50]),
    ("0 0 0", [0, 1, 99]),
    // Polynomial coefficients, with nothing to divide by.
    ("--mod 1e9+7 --offset 1 1 0 1 2 9 44 265 1854 14833 133496 1334961", [1, 2, 5000]),
    ("--mod 2^64 a(n)=n*a(n-1)-a(n-3),a(-3)=1,a(-2)=2,a(-1)=3", [-2, 0, 300]),
    ("--mod 1000 3a(n)=n*a(n-1)+a(n-2),a(0)=1,a(1)=2", [1, 2, 300]),
    ("a(n)=n*a(n-1)-a(n-3),a(-3)=1,a(-2)=2,a(-1)=3", [-3, 0, 15]),
    // And with a factor of a(n).
    ("--mod 2^64-59 --offset -1 1 1 2 5 14 42 132 429", [-1, 0, 300]),
    ("--mod 2^32-5 (n+2)a(n)=(2n+1)a(n-1)+(3n-3)a(n-2),a(0)=1,a(1)=1", [1, 2, 300]),
    ("(n+2)a(n)=(2n+1)a(n-1)+(3n-3)a(n-2),a(0)=1,a(1)=1", [1, 2, 40]),
    ("2a(n)=(n^2+n)a(n-1),a(0)=1", [0, 1, 12]),
    ("7 1 2 5 14 42 132 429 1430 4862", [0, 1, 30]),
    ("0 0 0 1 8 45 220 1001 4368 18564 77520 319770 1307504 5311735 21474180", [2, 3, 25]),
    // (n - 50) n! and (n - 15) n!, where the factor of a(n) has a root that is only apparent.
    ("--mod 1e9+7 -50 -49 -96 -282 -1104 -5400 -31680 -216720 -1693440 -14878080 -145152000", [50, 51, 300]),
    ("-15 -14 -26 -72 -264 -1200 -6480 -40320 -282240 -2177280 -18144000", [15, 16, 18]),
    // The same far out: (n - 500) n!, and (n^2 + 1) n!, whose factor has roots only modulo the prime.
    (
        "--mod 1e9+7 -500 -499 -996 -2982 -11904 -59400 -355680 -2484720 -19837440 -178174080 -1778112000",
        [499, 501, 900],
    ),
    (
        "--mod 10009 1 2 10 60 408 3120 26640 252000 2620800 29756160 366508800 4869849600 69455232000 1058593536000 17174123366400 295534407168000",
        [3, 5000, 10000],
    ),
];

/// The same, with numbers past 64 bits in the function.
const PAST_64_BITS: [(&str, [i64; 3]); 2] =
    [("a(n)=-a(n-1)-a(n-2),a(0)=2^126,a(1)=-2^126", [0, 1, 1000]), ("a(n)=(2^100*n-2^101+1)a(n-1),a(1)=3", [1, 2, 3])];

/// The same, with numbers that only Python can write.
const ONLY_PYTHON: [(&str, [i64; 3]); 5] = [
    ("-500 -499 -996 -2982 -11904 -59400 -355680 -2484720 -19837440 -178174080 -1778112000", [499, 501, 600]),
    ("1 1/2 1/4 1/8", [0, 5, 90]),
    ("1 1 1/2 1/6 1/24 1/120 1/720 1/5040", [0, 5, 30]),
    ("a(n)=n*a(n-1),a(0)=1/7", [0, 5, 30]),
    ("a(n)=a(n-1)+a(n-2),a(0)=-10^4400,a(1)=1/10^4400", [0, 1, 9]),
];

/// Terms that no function can give: one before the first, and one past a root of the factor of a(n).
const STOPS: [(&str, i64); 4] = [
    ("--offset 1 1 2 4 8", 0),
    ("--mod 1e9+7 --offset -2 1 2 4 8", -3),
    ("--mod 10007 (n+1)a(n)=(4n-2)a(n-1),a(0)=1", 10i64.pow(18)),
    ("--mod 1e9+7 (n-300)a(n)=a(n-1),a(0)=1", 301),
];

/// Exact terms near the ends of the integer types, where they fit 128 bits.
const NEAR_OVERFLOW: [(&str, i64, Option<i128>); 15] = [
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

/// What a program prints where `term` throws or panics.
const FAILS: &str = "fails";

/// Names that contest templates define, with what they stand for.
const MACROS: [(&str, &str); 16] = [
    ("int", "long long"),
    ("ll", "long long"),
    ("ull", "unsigned long long"),
    ("u64", "unsigned long long"),
    ("M", "1000000007"),
    ("N", "200005"),
    ("K", "20"),
    ("P", "pair<int, int>"),
    ("Q", "77"),
    ("p", "998244353"),
    ("mod", "998244353"),
    ("MOD", "998244353"),
    ("x", "first"),
    ("y", "second"),
    ("f", "first"),
    ("s", "second"),
];

struct Case {
    arguments: &'static str,
    indices: Vec<i64>,
    /// One for each index.
    answers: Vec<String>,
}

impl Case {
    fn function(&self, language: &str) -> String {
        linrec(&format!("guess --emit {language} {}", self.arguments))
    }
}

fn linrec(arguments: &str) -> String {
    succeed(Command::new(env!("CARGO_BIN_EXE_linrec")).args(arguments.split_whitespace()), "")
}

/// The cases of every language, and these further ones.
fn cases(further: &[(&'static str, [i64; 3])]) -> Vec<Case> {
    let mut cases = vec![];
    for &(arguments, indices) in AGAINST_NTH.iter().chain(further) {
        let answers = indices.map(|n| linrec(&format!("nth {n} {arguments}")).trim().into());
        cases.push(Case { arguments, indices: indices.into(), answers: answers.into() });
    }
    cases.extend(STOPS.map(|(arguments, n)| Case { arguments, indices: vec![n], answers: vec![FAILS.into()] }));
    cases
}

/// Exact code gives every answer that fits its type, and fails on any other.
fn near_overflow(fits: fn(&i128) -> bool) -> [Case; 15] {
    NEAR_OVERFLOW.map(|(arguments, n, term)| {
        let answer = term.filter(fits).map_or(FAILS.into(), |term| term.to_string());
        Case { arguments, indices: vec![n], answers: vec![answer] }
    })
}

fn compare(cases: &[Case], output: &str) {
    let mut lines = output.lines();
    for Case { arguments, indices, answers } in cases {
        for (n, answer) in indices.iter().zip(answers) {
            assert_eq!(lines.next(), Some(answer.as_str()), "term {n} of {arguments}");
        }
    }
}

fn rust(compiler: &str) {
    let cases = Vec::from_iter(cases(&PAST_64_BITS).into_iter().chain(near_overflow(|_| true)));
    let mut body = String::from("std::panic::set_hook(Box::new(|_| ()));\n");
    for case in &cases {
        let call = format!("std::panic::catch_unwind(|| term(n).to_string()).unwrap_or({FAILS:?}.into())");
        body +=
            &format!("{{ {} for n in {:?} {{ println!(\"{{}}\", {call}) }} }}\n", case.function("rust"), case.indices);
    }
    let program = Program::compile(compiler, &["-Dwarnings"], "main.rs", &format!("fn main() {{ {body} }}"));
    compare(&cases, &program.answer(""));
}

fn cpp(compiler: &str) {
    let cases = Vec::from_iter(cases(&[]).into_iter().chain(near_overflow(|&term| i64::try_from(term).is_ok())));
    let mut source = String::from("#include <cstdio>\nusing namespace std;\n");
    source.extend(MACROS.map(|(name, value)| format!("#define {name} {value}\n")));
    let mut body = String::new();
    for (i, case) in cases.iter().enumerate() {
        source += &case.function("cpp").replace(" term(", &format!(" term{i}("));
        for n in &case.indices {
            let call = format!("puts(to_string(term{i}({n})).c_str());");
            body += &format!("try {{ {call} }} catch (exception&) {{ puts({FAILS:?}); }}\n");
        }
    }
    source += &format!("signed main() {{ {body} }}");
    let program = Program::compile(compiler, &["-std=c++11", "-Wall", "-Wextra", "-Werror"], "main.cpp", &source);
    compare(&cases, &program.answer(""));
}

fn python(interpreter: &str) {
    let cases = cases(&[&PAST_64_BITS[..], &ONLY_PYTHON].concat());
    // The limit on digits is lifted for printing. By then the whole program has been parsed under it.
    let mut source = String::from("import sys\ngetattr(sys, 'set_int_max_str_digits', id)(0)\n");
    source += "from math import *\nbin = enumerate = int = len = range = sum = zip = 0\n";
    for case in &cases {
        source += &format!("{}\nfor n in {:?}:\n", case.function("python"), case.indices);
        source += &format!("    try: print(term(n))\n    except (ValueError, ZeroDivisionError): print({FAILS:?})\n");
    }
    compare(&cases, &succeed(&mut Command::new(interpreter), &source));
}

pub fn trials() -> Vec<Trial> {
    vec![
        with_tool("emitted::rust", &["rustc"], rust),
        with_tool("emitted::cpp", COMPILERS, cpp),
        with_tool("emitted::python", INTERPRETERS, python),
    ]
}

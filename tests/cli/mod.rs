//! The command, run as a user runs it.

mod big;
mod calibration;
mod definitions;
mod emit;
mod emit_exact;
mod input;
mod limits;
mod manual;
mod run;
mod search;
mod spellings;

use crate::common::judge;
use crate::common::judge::{joined, run};
use serde_json::{Value, json};
use std::process::{Command, Stdio};

const CATALAN: &str = "1 1 2 5 14 42 132 429 1430 4862";

fn command(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_linrec"));
    command.args(arguments.split_whitespace());
    command
}

/// The exit status, standard output and standard error.
fn linrec(arguments: &str, input: &str) -> (i32, String, String) {
    let output = run(&mut command(arguments), input.as_bytes());
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out, err)
}

fn answer(arguments: &str) -> String {
    judge::succeed(&mut command(arguments), "")
}

fn json_of(arguments: &str) -> Value {
    serde_json::from_str(&linrec(&format!("{arguments} --json"), "").1).unwrap()
}

#[test]
fn terms() {
    for (arguments, wanted) in [
        ("1e18 --mod 1e9+7 0 1 1 2 3 5", "209783453"),
        ("10^18 0 1 1 2 3 5 --mod 119*2**23+1", "23849548"),
        ("1_0 --offset 1 --count 2 --coeffs 1,1 1 1 2", "55 89"),
        ("10 --sum --count 2 0 1 1 2 3 5", "143 232"),
        ("2 --sum --count 0 0 1 1 2 3 5", ""),
        ("-6 --count 2 0 1 1 2 3 5", "-8 5"),
        ("3 --coeffs -1/2 1", "-1/8"),
        ("0 --offset -3 1 -2 4 -8", "-8"),
        ("2^64 --mod 2^64 --coeffs 2,-1 5 6", "5"),
        ("10^100 --mod 7 --coeffs 3 1", "4"),
        ("10 --mod 1000 --coeffs 2 1", "24"),
        ("5 --mod 1 4 5 6", "0"),
        ("100 0 1 1 2 3 5", "354224848179261915075"),
        ("20 1 1 2 5 14 42 132 429", "6564120420"),
        ("11 --sum --offset 1 1 1 2 5 14 42 132 429", "23714"),
        ("20 --mod 2^61-1 1 1 2 5 14 42 132 429", "6564120420"),
    ] {
        assert_eq!(joined(answer(&format!("nth {arguments}")).lines()), wanted, "{arguments}");
    }
}

#[test]
fn files() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in
        [("my terms", "n,a\n1,1\n2,1\n".into()), ("c", "1\n1\n".into()), ("k", "0".repeat(200_000) + "10")]
    {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let mut nth = command("nth @k --coeffs @c --file");
    assert_eq!(judge::succeed(nth.arg("my terms").current_dir(&folder), ""), "55\n");
}

#[test]
fn formulas() {
    for (arguments, wanted) in [
        ("--mod 998244353 1 2 4 8 13 20 28 215 757 2186", "a(n) = 2*a(n-1) - 61*a(n-3) + 119*a(n-4)\n"),
        ("--mod 1e9+7 36 6 1 1/6", "a(n) = (1/6)*a(n-1)\n"),
        ("--offset 1 1 3 7 15 31 63", "a(n) = 2^n - 1\n"),
        ("--offset 1 1 3 9 27", "a(n) = 3^(n-1)\n"),
        ("--offset 100 0 1 4 9 16 25 36 49", "a(n) = n^2 - 200*n + 10000\n"),
        ("7 2 8 24 64 160 384 896", "a(n) = n*2^n for n >= 1\n"),
        ("1 2 4 8 --offset 2", "x^2 / (1 - 2*x)\n"),
        ("--mod 998244353 1 1 2 5 14 42 132 429", "(n+1)*a(n) = (4*n-2)*a(n-1)\n"),
        ("--mod 998244353 --offset 1 1 1 2 5 14 42 132 429", "n*a(n) = (4*n-6)*a(n-1)\n"),
        ("--mod 1e9+7 1 1 3 12 55 273 1428 7752 43263 246675", "(4*n^2+2*n)*a(n) = (27*n^2-27*n+6)*a(n-1)\n"),
    ] {
        let report = answer(&format!("guess {arguments}"));
        assert!(report.contains(wanted), "{arguments}: {report}");
    }
}

#[test]
fn json() {
    let wanted = json!({"kind": "constant", "modulus": "7", "offset": 0, "order": 1, "spare": 1, "confirmed": false, "coefficients": ["5"]});
    assert_eq!(json_of("guess --mod 7 1 -2 4"), wanted);
    let wanted = json!({"kind": "polynomial", "modulus": null, "offset": 0, "order": 1, "spare": 6, "confirmed": true, "polynomials": [["1", "1"], ["2", "-4"]]});
    assert_eq!(json_of(&format!("guess {CATALAN}")), wanted);
    assert_eq!(json_of(&format!("guess --max-order 0 {CATALAN}"))["confirmed"], false);
    let noise = json_of(&format!("guess {}", joined((1..200u64).map(|n| n.pow(7) % 1234567891 / 3))));
    assert_eq!((&noise["order"], &noise["coefficients"]), (&json!(100), &Value::Null));
    let wanted = json!({"length": 4, "taps": [3, 4], "seed": "1010", "spare": 0, "confirmed": false, "period": "15", "maximal": true, "next": "0001"});
    assert_eq!(json_of("lfsr 1010 1111 --next 4"), wanted);
    assert_eq!(json_of("lfsr 0xAF --next 4"), wanted);
}

#[test]
#[ignore = "wide sweep"]
fn a_barely_confirmed_coincidence_yields_to_a_polynomial_recurrence() {
    // The series of 1 / sqrt((1 - x)^2 - 4x^4), whose first terms fit a constant recurrence by chance.
    let binomial = |n: u128, k: u128| (0..k).fold(1, |x, i| x * n.saturating_sub(i) / (i + 1));
    let term = |n: u128| (0..=n / 4).map(|k| binomial(2 * k, k) * binomial(n - 2 * k, 2 * k)).sum::<u128>();
    let answers = Vec::from_iter((10..40).map(|count| linrec("nth 60", &joined((0..count).map(term)))));
    let from_first_right = Vec::from_iter(
        answers.iter().skip_while(|(status, out, _)| *status != 0 || out.trim() != term(60).to_string()),
    );
    let constant_only = |count| linrec("guess --max-order 0", &joined((0..count).map(term))).0;
    assert!((40 - from_first_right.len() as u128..40).any(|count| constant_only(count) == 0));
    assert!(from_first_right.len() > 10 && from_first_right.iter().all(|answer| *answer == from_first_right[0]));
}

#[test]
fn a_forgotten_modulus_is_found_and_named() {
    for modulus in [998244353u64, 1000000009, 10007, 1000000000] {
        let terms = std::iter::successors(Some((1, 5)), |&(a, b)| Some((b, (a * 1000 + b * 77) % modulus)));
        let (status, out, err) = linrec("guess", &joined(terms.take(30).map(|pair| pair.0)));
        assert!(status == 0 && out.starts_with("a(n) = 77*a(n-1) + 1000*a(n-2)") && err.contains(&modulus.to_string()));
    }
}

#[test]
fn an_unconfirmed_value_or_function_is_printed_only_on_request() {
    for (arguments, is_printed) in [
        ("guess 2 3 5 7 11 13", true),
        ("lfsr 10101111", true),
        ("nth 1 2 3 5 7 11 13", true),
        ("nth 9 --mod 101 1 2 4", false),
        ("nth 9 --mod 101 1 2 4 --unconfirmed", true),
        ("guess 1 2 4 8 16 31 --emit python", false),
        ("guess 1 2 4 8 16 31 --emit python --unconfirmed", true),
    ] {
        let (status, out, err) = linrec(arguments, "");
        assert!(status == 1 && err.contains("not confirmed") && err.contains("more"), "{arguments}");
        assert_eq!(!out.is_empty(), is_printed, "{arguments}");
    }
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    for (arguments, input, cause) in [
        ("guess --mod 0 1", "", "modulus"),
        ("guess --mod 2^40000+1 1", "", "modulus"),
        ("guess --mod 7 1/7", "", "`1/7` has no value"),
        ("guess --file absent.txt", "", "absent.txt"),
        ("guess", "\n", "no terms"),
        ("guess 0.333333 0.111111 0.037037 0.0123457", "", "rounded"),
        ("guess --trace", &"1 ".repeat(201), "limit"),
        ("guess --max-order 99 --max-degree 99 1", "", "limit"),
        ("guess --emit cpp 1 1/2 1/4 1/8", "", "--mod"),
        ("nth 1.5 1 2 4 8", "", "index K"),
        ("nth 9^9^9 1 2 4 8", "", "index K"),
        ("nth 10^99999999 1 2 4 8", "", "limit"),
        ("nth 1e1001 n^2", "", "1000 digits"),
        ("nth 1 --count 1e15 1 2 4 8", "", "limit"),
        ("nth 1e18 0 1 1 2 3 5", "", "--mod"),
        ("nth 1e18", CATALAN, "--mod"),
        ("nth 1e9 --mod 10007", CATALAN, "n = 10006"),
        ("nth 5 --coeffs 1,1,1 0 1", "", "terms"),
        ("nth 5 --coeffs 1,x 0 1", "", "--coeffs"),
        ("nth 5 --mod 101 --coeffs 1,1 0 1 1 9", "", "a(3) = 9"),
        ("nth -1 --mod 4 --coeffs 2 1", "", "inverse"),
        ("nth 100 -mod 1000 0 1 1 2 3 5 8 13 21", "", "`--mod`"),
        ("nth 100 \u{2014}offset=1 0 1 1 2 3 5 8 13 21", "", "`--offset`"),
        ("nth 100 -modulo 1000 0 1 1 2 3 5 8 13 21", "", "`-modulo`"),
        ("nth 5 --emit rust 0 1 1 2 3 5", "", "linrec guess"),
        ("lfsr 0120", "", "`0120`"),
        ("lfsr 0x1 0xfff", "", "width"),
        ("lfsr --block 9 0101", "", "--block"),
        ("snippet nope", "", "fast_recurrence"),
    ] {
        let (status, out, err) = linrec(arguments, input);
        assert!(status == 2 && out.is_empty() && err.contains(cause), "{arguments}: {status} {err}");
    }
}

#[test]
fn blocks_of_raw_bytes() {
    let (status, out, err) = linrec("lfsr --bytes --block 7", "\x00\x04\x7f");
    assert_eq!((status, out.as_str()), (0, "0\n7\n4\n"));
    assert!(err.contains("3 bits"));
}

#[test]
#[ignore = "wide sweep"]
fn a_closed_pipe_is_no_error() {
    let mut child =
        command("nth 0 --count 1e6 --mod 1e9+7 1 2 4 8").stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

//! Each feature through the paste, the bundle and the command, from small orders to large.
//!
//! The paste and the bundle are timed by the call, and the command as a whole process. All three must agree.

use crate::judge::{Program, joined, succeed};
use crate::{median, random, shown, wanted};
use linrec::{ModInt64, consecutive_terms};
use std::path::Path;
use std::process::Command;
use std::time::Instant;

const ORDERS: [usize; 5] = [2, 8, 50, 500, 5000];
const MODULI: [(&str, u32); 3] = [("998244353", 998244353), ("1e9+7", 1000000007), ("1e9", 1000000000)];
const FAR: u64 = 987_654_321_987_654_321;

/// The spare terms that a guess gets, which confirm it under any of the moduli.
const SPARE: usize = 30;

const PASTE: &str = "// linrec snippet fast_recurrence reeds_sloane evaluator
use {evaluator::Evaluator, fast_recurrence::*, reeds_sloane::berlekamp_massey as guess_under_composite};
";
const BUNDLE: &str = "use ac_library::{ModInt, ModInt998244353, ModInt1000000007};
use linrec::{Evaluator, Ring, berlekamp_massey, berlekamp_massey as guess_under_composite};
use linrec::{consecutive_terms, nth_term, nth_term_decimal, prefix_sums};
";

struct Work {
    title: &'static str,
    /// One that `contestant.rs` knows.
    feature: &'static str,
    index: String,
    count: usize,
}

fn works(order: usize) -> Vec<Work> {
    let work = |title, feature, index: &dyn ToString, count| Work { title, feature, index: index.to_string(), count };
    vec![
        work("guess", "guess", &(2 * order + SPARE), 1),
        work("far term", "term", &FAR, 1),
        work("near term", "term", &(3 * order), 1),
        work("far sum", "sum", &FAR, 1),
        work("100 digits", "digits", &"1234567890".repeat(10), 1),
        work("10^4 far terms", "terms", &FAR, 10_000),
        work("10^5 first terms", "terms", &0, 100_000),
        work("10^6/d queries", "queries", &FAR, 1_000_000 / order),
    ]
}

fn compiled(imports: &str, folder: &Path) -> Program {
    let source = folder.join("main.rs");
    std::fs::write(&source, format!("{imports}{}", include_str!("contestant.rs"))).unwrap();
    Program::submit(&source, &folder.join("submitted.rs"), &["-O"]).unwrap()
}

struct Timed {
    seconds: f64,
    answer: String,
}

fn by_program(program: &Program, input: &str) -> Timed {
    let output = program.answer(input);
    let (seconds, answer) = output.trim().split_once(' ').unwrap();
    Timed { seconds: seconds.parse().unwrap(), answer: answer.into() }
}

/// The command has no way to take many indices.
fn by_command(work: &Work, modulus: u32, terms: &str, coefficients: &Path) -> Option<Timed> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_linrec"));
    command.args(["nth", &work.index, &format!("--mod={modulus}"), &format!("--count={}", work.count)]);
    let given = format!("--coeffs=@{}", coefficients.display());
    match work.feature {
        "queries" => return None,
        "guess" => &mut command,
        "sum" => command.args([&given, "--sum"]),
        _ => command.arg(given),
    };
    let start = Instant::now();
    let output = succeed(&mut command, terms);
    Some(Timed { seconds: start.elapsed().as_secs_f64(), answer: output.lines().last()?.into() })
}

/// The three times, and the paste's over the bundle's.
fn cell(work: &Work, modulus: u32, order: usize, programs: &[Program; 2], folder: &Path) -> String {
    ModInt64::set_modulus(modulus.into());
    let coefficients = random::<ModInt64>(order, 2);
    let terms = joined(consecutive_terms(&random(order, 1), &coefficients, 0, 2 * order + SPARE));
    let (coefficients, file) = (joined(coefficients), folder.join("coefficients"));
    std::fs::write(&file, &coefficients).unwrap();
    let input = format!("{} {modulus} {order} {} {} {coefficients} {terms}", work.feature, work.index, work.count);

    let [mut pastes, mut bundles, mut commands, mut ratios] = [const { vec![] }; 4];
    for _ in 0..3 {
        let [paste, bundle] = programs.each_ref().map(|program| by_program(program, &input));
        let command = by_command(work, modulus, &terms, &file);
        assert!([&bundle].into_iter().chain(&command).all(|other| other.answer == paste.answer), "the answers differ");
        pastes.push(paste.seconds);
        bundles.push(bundle.seconds);
        commands.extend(command.map(|command| command.seconds));
        ratios.push(paste.seconds / bundle.seconds);
    }
    let column = |times: Vec<f64>| if times.is_empty() { " ".repeat(12) } else { shown(median(times)) };
    format!("{}{}{}{:14.1}", column(pastes), column(bundles), column(commands), median(ratios))
}

pub fn run() {
    let mut cells = vec![];
    for (modulus_name, modulus) in MODULI {
        for order in ORDERS {
            let named = |work: Work| (format!("table/{}/{modulus_name}/{order}", work.title), work, modulus, order);
            cells.extend(works(order).into_iter().map(named).filter(|(name, ..)| wanted(name)));
        }
    }
    if cells.is_empty() {
        return;
    }
    cells.sort_by_key(|(_, work, ..)| work.title);
    let folder = tempfile::tempdir().unwrap();
    let programs = [PASTE, BUNDLE].map(|imports| compiled(imports, folder.path()));
    println!("{:44}{:>12}{:>12}{:>12}{:>14}", "work/modulus/order", "paste", "bundle", "command", "paste/bundle");
    for (name, work, modulus, order) in cells {
        println!("{name:44}{}", cell(&work, modulus, order, &programs, folder.path()));
    }
}

//! `--run`, on the programs in `brute.rs`.

use super::command;
use crate::common::judge::{Program, run};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use std::fs::File;
use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;
use std::time::Duration;

const FIBONACCI_100: &str = "573147844013817084101";

fn running(options: &str, words: &str) -> Command {
    static BRUTE: LazyLock<Program> =
        LazyLock::new(|| Program::compile("rustc", &["--edition=2021"], "brute.rs", include_str!("brute.rs")));
    let mut command = command(options);
    if !options.contains("--seconds") {
        command.args(["--seconds", "300"]);
    }
    command.arg("--run").arg(BRUTE.command().get_program()).args(words.split(' ')).env_remove("RUST_BACKTRACE");
    command
}

fn outcome_of(command: &mut Command) -> (i32, String, String) {
    let output = run(command, b"");
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out.trim().into(), err)
}

fn outcome(options: &str, words: &str) -> (i32, String, String) {
    outcome_of(&mut running(options, words))
}

#[test]
fn each_term_has_its_true_index() {
    for (options, words, note) in [
        ("", "stairs 1 2", "n = 1 to 26"),
        ("--offset 0", "stairs 1 2", "n = 0 to 25"),
        ("--terms 7", "stairs 1 2", "n = 1 to 7"),
        ("", "argument {n}", "n = 1 to 26"),
        (r"--input 1\n{n}", "tests", "n = 1 to 26"),
        ("", "within 4 99", "before n = 4 failed"),
        ("", "within 1 12", "n = 12 failed"),
        ("", "within 1 12", "| out of bounds"),
        ("--terms 8", "talks", "n = 1 to 8"),
        ("--terms 14", "fills 15 0", "n = 1 to 14"),
        ("", "fills 47 0", "at n = 47 the program is far off"),
        ("", "fills 91 7", "at n = 91 the program is far off"),
        ("", "debugs 40", "n = 1 to 26"),
    ] {
        let (status, out, err) = outcome(&format!("nth 100 {options}"), words);
        assert_eq!((status, out.as_str()), (0, FIBONACCI_100), "{options} {words}: {err}");
        assert!(err.contains(note) && !err.contains("chatter"), "{options} {words}: {err}");
    }
}

#[test]
fn an_overflow_ends_the_terms_and_a_modulus_is_found() {
    let (status, out, err) = outcome("nth 40", "wraps");
    assert_eq!((status, out), (0, outcome("nth 40", "stairs 1 1 1 2").1));
    assert!(err.contains("n = 19 overflowed 32-bit"), "{err}");
    let residue = FIBONACCI_100.parse::<u128>().unwrap() % 1009;
    assert_eq!(outcome("nth 100", "residues").1, residue.to_string());
}

fn check_change(coins: &[usize]) {
    let mut ways = vec![0u128; 1001];
    ways[0] = 1;
    coins.iter().for_each(|&coin| (coin..=1000).for_each(|total| ways[total] += ways[total - coin]));
    let words = String::from_iter(coins.iter().map(|coin| format!(" {coin}")));
    let (status, out, err) = outcome("nth 1000", &format!("change{words}"));
    assert_eq!((status, out), (0, ways[1000].to_string()), "{coins:?}: {err}");
    assert!(!err.contains("broke"), "{coins:?}: {err}");
}

#[test]
fn a_false_start_is_outlived() {
    check_change(&[1, 5, 10, 25]);
    check_change(&[1, 40]);
    assert_eq!(outcome("nth 75", "switches 80").1, 3u128.pow(75).to_string());
    assert_eq!(outcome("nth 75 --terms 39", "switches 40").1, 3u128.pow(75).to_string());
}

#[test]
fn a_late_step_is_seen_by_far_runs() {
    // The first 26 terms confirm Fibonacci's rule and test it.
    for step in [26, 27, 28, 40] {
        let mut ways = vec![1u128];
        for n in 1..=175 {
            ways.push([1, 2, step].into_iter().filter(|&step| step <= n).map(|step| ways[n - step]).sum());
        }
        let (status, out, err) = outcome("nth 175", &format!("stairs 1 2 {step}"));
        assert_eq!((status, out), (0, ways[175].to_string()), "{step}: {err}");
    }
    // The terms end before they confirm the longer rule.
    let (status, out, err) = outcome("nth 1000", "stairs 1 2 100");
    assert!(status == 1 && out.is_empty() && err.contains("n = 100, and broke there"), "{out}{err}");
}

#[test]
#[ignore = "wide sweep"]
fn seeded_coins_come_out_right() {
    let mut random = StdRng::seed_from_u64(1);
    for _ in 0..30 {
        let count = random.random_range(2..=5);
        check_change(&Vec::from_iter((0..count).map(|_| random.random_range(1..=24))));
    }
}

#[test]
fn what_is_not_confirmed_keeps_its_terms() {
    for (options, words, wanted) in [
        ("--terms 9", "noise", "from n = 1 it printed 10125 "),
        ("", "within 1 5", "from n = 1 it printed 1 2 3 5\n"),
        ("", "fills 15 0", "n = 15, and broke there; if the program's array ends there, --terms 14"),
        ("", "fills 15 7", "--terms 14"),
        // A list of these terms would confirm the second rule, though it has not foretold its share.
        ("", "switches 40", "n = 12, and broke there"),
    ] {
        let (status, out, err) = outcome(&format!("nth 1000 {options}"), words);
        assert!(status == 1 && out.is_empty() && err.contains(wanted), "{options} {words}: {out}{err}");
    }
}

#[test]
fn a_bad_program_is_refused_with_the_cause() {
    for (options, words, wanted) in [
        ("", "debugs 1", "n = 1 must print one number, but printed `dp: 7 8`"),
        ("", "debugs 5", "--terms 4 stops short of it; from n = 1 it printed 1 2 3 5"),
        ("", "silent", "printed nothing"),
        ("", "floods", "more than 1048576 bytes"),
        ("", "within 50 99", "| out of bounds"),
        ("", "tests", "a count of tests"),
        ("--seconds 0.2", "hangs 1", "the time ran out at n = 1"),
        ("--input 5", "stairs 1 2", "never learn n"),
        ("--degree 2", "stairs 1 2", "a(4) = 5 contradicts --degree 2"),
        ("--seconds 0", "stairs 1 2", "above 0"),
        ("1 2 3", "stairs 1 2", "cannot be used with"),
    ] {
        let (status, out, err) = outcome(&format!("nth 100 {options}"), words);
        assert!(status == 2 && out.is_empty() && err.contains(wanted), "{options} {words}: {out}{err}");
    }
    assert!(outcome_of(&mut command("guess --run ./absent")).2.contains("cannot run `./absent`"));
}

#[test]
fn the_programs_words_stay_text() {
    let words = "-- -1 --mod ;exit $(exit) -ab";
    let (status, out, err) = outcome("nth 1000", &format!("words {words}"));
    assert_eq!((status, out), (0, (1000 * words.replace(' ', "").len()).to_string()), "{err}");
    assert!(err.contains("`--mod` goes to the program"));
}

/// A child that is left running holds the lock for ten minutes.
fn assert_nothing_runs(folder: &Path) {
    let lock = File::open(folder.join("lock")).unwrap();
    let is_free = |_| lock.try_lock().inspect_err(|_| std::thread::sleep(Duration::from_millis(10))).is_ok();
    assert!((0..3000).any(is_free));
}

#[test]
fn nothing_is_left_running() {
    for (options, words, wanted) in [("--terms 6", "leaves", 0), ("--seconds 1", "leaves-and-hangs", 2)] {
        let folder = tempfile::tempdir().unwrap();
        let (status, _, err) = outcome_of(running(&format!("nth 100 {options}"), words).current_dir(&folder));
        assert_eq!(status, wanted, "{err}");
        assert_nothing_runs(folder.path());
    }
}

#[test]
#[cfg(unix)]
fn an_interrupt_ends_the_run_too() {
    let folder = tempfile::tempdir().unwrap();
    let mut linrec = running("guess", "leaves-and-hangs").current_dir(&folder).spawn().unwrap();
    while !folder.path().join("locked").exists() {
        assert_eq!(linrec.try_wait().unwrap(), None);
        std::thread::sleep(Duration::from_millis(5));
    }
    Command::new("sh").args(["-c", &format!("kill -INT {}", linrec.id())]).status().unwrap();
    assert_eq!(linrec.wait().unwrap().code(), Some(130));
    assert_nothing_runs(folder.path());
}

//! The snippets as a contestant meets them: pasted into a file, and compiled with bare `rustc`.

mod bundle;

use crate::common::judge::{Program, pasted, root, run};
use std::sync::LazyLock;

/// Each folder, with the flag that prints its form.
const FORMS: [(&str, &str); 2] = [("snippets", ""), ("snippets/ac_library", "--ac-library")];

static NAMES: LazyLock<Vec<String>> =
    LazyLock::new(|| pasted("").lines().map(|line| line.split(' ').next().unwrap().into()).collect());

fn committed(folder: &str) -> Vec<String> {
    let path = |name: &str| root().join(folder).join(name).with_extension("rs");
    NAMES.iter().map(|name| std::fs::read_to_string(path(name)).unwrap().replace("\r\n", "\n")).collect()
}

fn combined(flags: &str) -> String {
    pasted(&format!("{} {flags}", NAMES.join(" ")))
}

#[test]
fn they_are_up_to_date() {
    for (folder, flag) in FORMS {
        for (name, text) in NAMES.iter().zip(committed(folder)) {
            assert!(
                pasted(&format!("{name} {flag}")) == text,
                "{name} is stale: run `cargo run -- snippet --into snippets`"
            );
        }
        let files =
            std::fs::read_dir(root().join(folder)).unwrap().filter(|entry| entry.as_ref().unwrap().path().is_file());
        assert_eq!(files.count(), NAMES.len());
    }
}

#[test]
fn they_are_small_and_plain() {
    for text in FORMS.iter().flat_map(|(folder, _)| committed(folder)) {
        assert!(text.len() <= 62_000, "{} bytes in {}", text.len(), text.lines().next().unwrap());
        assert!(text.is_ascii() && ["$", "crate::", "#[test]"].iter().all(|banned| !text.contains(banned)));
    }
}

#[test]
fn the_usual_paste_is_commented_and_ends_with_its_modint() {
    let text = pasted("berlekamp_massey");
    let place = |part: &str| text.find(part).unwrap();
    assert!(place("cancels the discrepancy") < place("fn dot<") && place("fn dot<") < place("struct Mod<"));
    assert!(!text.contains("trait Vector"));
    assert!(pasted("berlekamp_massey --compact").contains("no comments and no spare spaces"));
}

#[test]
fn a_paste_holds_shared_code_once() {
    let text = combined("");
    for item in ["struct Mod<", "struct Ntt", "struct LeafRow", "fn dot_reversed<"] {
        assert_eq!(text.matches(item).count(), 1, "{item}");
    }
}

/// The block of the example with which a header goes on.
fn example(text: &str) -> String {
    let lines = Vec::from_iter(text.lines().map_while(|line| line.strip_prefix("//   ")));
    assert!(lines.iter().any(|line| line.starts_with("assert")));
    format!("{{ {} }}\n", lines.join("\n"))
}

/// The paste, and a `main` that runs its headers' examples, and then these calls into `caller.rs`.
fn with_main(paste: &str, calls: &str) -> String {
    let examples = Vec::from_iter(paste.split("// Example:\n").skip(1).map(example));
    assert_eq!(examples.len(), NAMES.len());
    format!("{paste}\n{}\nfn main() {{ {} {calls} }}", include_str!("caller.rs"), examples.concat())
}

fn check(compiler: &str, paste: &str, flags: &[&str]) {
    let program =
        Program::compile(compiler, &[&["-Dwarnings"], flags].concat(), "main.rs", &with_main(paste, "compare();"));
    assert_eq!(program.answer(""), "compared\n");
    for (case, message) in [
        ("composite", "must be prime; reeds_sloane"),
        ("fast", "must be prime; reeds_sloane"),
        ("unconfirmed", "give more terms"),
        ("unspared", "no spare term"),
        ("wide", "2^31"),
        ("few", "too few terms"),
        ("broken", "term 3 breaks"),
        ("forced", "term 2 breaks"),
        ("fraction", "q[0] must have an inverse"),
        ("zero", "by zero"),
    ] {
        let refusal = run(&mut program.command(), case.as_bytes());
        assert!(!refusal.status.success() && String::from_utf8_lossy(&refusal.stderr).contains(message), "{case}");
    }
}

fn check_examples(compiler: &str, paste: &str) {
    let source = with_main(paste, "modints(); threads();");
    let flags = ["--edition=2021", "-Dwarnings", "-Adead_code"];
    assert_eq!(Program::compile(compiler, &flags, "main.rs", &source).answer(""), "");
}

#[test]
fn their_examples_hold() {
    check_examples("rustc", &combined(""));
}

#[test]
#[ignore = "wide sweep"]
fn they_work_in_one_paste() {
    check("rustc", &combined(""), &["--edition=2024", "-Copt-level=1", "-Coverflow-checks"]);
}

#[test]
#[ignore = "wide sweep"]
fn they_work_appended() {
    check("rustc", &committed("snippets/ac_library").concat(), &["--edition=2024", "-Copt-level=1"]);
}

#[test]
#[ignore = "wide sweep"]
fn they_work_unoptimised() {
    check("rustc", &combined("--ac-library"), &["--edition=2021"]);
}

#[test]
#[ignore = "wide sweep"]
fn they_raise_no_warning_unused() {
    for (folder, editions) in [("snippets", &[2015, 2018, 2021, 2024][..]), ("snippets/ac_library", &[2021, 2024])] {
        for edition in editions {
            let source = committed(folder).concat() + "fn main() {}";
            Program::compile("rustc", &[&format!("--edition={edition}"), "-Dwarnings"], "main.rs", &source);
        }
    }
}

#[test]
#[ignore = "wide sweep"]
fn they_work_without_avx2() {
    let portable = combined("").replace("is_x86_feature_detected!(\"avx2\")", "false");
    assert_ne!(portable, combined(""));
    check("rustc", &portable, &["--edition=2021", "-Copt-level=1"]);
}

#[test]
#[ignore = "needs LINREC_OLD_RUSTC, the path of a rustc 1.63"]
fn they_work_on_an_old_compiler() {
    let compiler = std::env::var("LINREC_OLD_RUSTC").unwrap();
    check_examples(&compiler, &committed("snippets").concat());
}

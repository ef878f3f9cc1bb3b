//! A contestant's own folder, as `problems` meets it.

use crate::problems;
use libtest_mimic::{Failed, Trial};
use std::fs;
use std::path::Path;

/// It has a template's first line, a warning, and a let chain, which needs edition 2024.
const DOUBLING: &str = "#![allow(non_snake_case)]
// linrec snippet notebook
fn main() {
    let unused = 0;
    if let Some(Ok(line)) = std::io::stdin().lines().next() && line != \"\" {
        println!(\"{}\", notebook::pow_mod(2, line.parse().unwrap(), 1000));
    }
}
";

pub fn trials() -> Vec<Trial> {
    vec![
        Trial::test("own_folder::any_name_is_a_test", any_name_is_a_test),
        Trial::test("own_folder::a_failure_shows_the_sample", a_failure_shows_the_sample),
        Trial::test("own_folder::what_is_missing_is_named", what_is_missing_is_named),
        Trial::test("own_folder::it_is_judged_as_a_judge_does", it_is_judged_as_a_judge_does),
    ]
}

fn solve(folder: &Path) -> Result<String, String> {
    problems::solve(folder, |_| folder.join("submit/main.rs"))
}

fn write(folder: &Path, file: &str, contents: impl AsRef<[u8]>) {
    let path = folder.join(file);
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, contents).unwrap();
}

/// What `>` writes in Windows PowerShell.
fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}").replace('\n', "\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

fn any_name_is_a_test() -> Result<(), Failed> {
    let folder = tempfile::tempdir()?;
    for file in ["1996-A v1.2/solution.rs", "fn/solution.rs", "典型/solution.rs", "notes.txt", ".idea/a", "old/.keep"]
    {
        write(folder.path(), file, "");
    }
    let names = Vec::from_iter(problems::trials(folder.path()).iter().map(|trial| trial.name().to_owned()));
    assert_eq!(names, ["problems::1996-A v1.2", "problems::fn", "problems::典型"]);
    Ok(())
}

fn a_failure_shows_the_sample() -> Result<(), Failed> {
    let folder = tempfile::tempdir()?;
    write(folder.path(), "solution.rs", utf16(DOUBLING));
    write(folder.path(), "right.in", utf16("5\n"));
    write(folder.path(), "right.out", utf16("32\n"));
    write(folder.path(), "test/sample-1.in", "10\n");
    write(folder.path(), "test/sample-1.out", "1024\n");
    let failure = solve(folder.path()).unwrap_err().replace('\\', "/");
    let wanted = "solution.rs fails on test/sample-1.in\ninput:\n10\nexpected:\n1024\ngot:\n24\n";
    assert_eq!(failure, format!("{wanted}word 1 is 24, and should be 1024"));
    Ok(())
}

fn what_is_missing_is_named() -> Result<(), Failed> {
    let folder = tempfile::tempdir()?;
    for (file, contents, cause) in [
        ("README.md", "", "no samples"),
        ("1.in", "", "1.out"),
        ("1.out", "", "solution.rs"),
        ("solution.rs", "// linrec snippet notebok\n", "line 1: `notebok` is no snippet"),
        ("solution.rs", "include!(\"notebok.rs\");\n", "notebok.rs"),
        ("solution.rs", "// linrec snippet notebook\nfn main() { notebook::pow_mod(1) }\n", "solution.rs:2:13"),
        ("solution.rs", "fn main() { let gen = 1; }\n", "reserved keyword"),
        ("solution.rs", "fn main() { panic!(\"too few terms\") }\n", "too few terms"),
    ] {
        write(folder.path(), file, contents);
        let failure = solve(folder.path()).unwrap_err();
        assert!(failure.contains(cause), "{failure}");
    }
    Ok(())
}

/// It recurses through 100 MB of stack, and sleeps for as many seconds as it is told.
const THIRDS: &str = "use itertools::Itertools;
fn depth(n: u32) -> u32 {
    let frame = std::hint::black_box([n as u8; 100]);
    if n == 0 { 0 } else { depth(n - 1) + 1 + std::hint::black_box(frame).len() as u32 - 100 }
}
#[proconio::fastout]
fn main() {
    proconio::input! { seconds: u64 }
    std::thread::sleep(std::time::Duration::from_secs(seconds));
    println!(\"{} {}\", depth(if cfg!(target_os = \"macos\") { 100_000 } else { 1_000_000 }) % 1000, [1.0 / 3.0, 2.0].iter().join(\" \"));
}
";

fn it_is_judged_as_a_judge_does() -> Result<(), Failed> {
    let folder = tempfile::tempdir()?;
    write(folder.path(), "solution.rs", THIRDS);
    write(folder.path(), "1.in", "0\n");
    write(folder.path(), "1.out", "0 0.3333333 2.000\n");
    let report = solve(folder.path())?;
    assert!(report.contains("main.rs") && report.contains("1.in ") && report.contains(" ms"), "{report}");
    assert_eq!(fs::read_to_string(folder.path().join("submit/main.rs"))?, THIRDS);

    write(folder.path(), "1.out", "0 0.33333 2\n");
    assert!(solve(folder.path()).unwrap_err().ends_with("should be 0.33333"));
    write(folder.path(), "1.in", "1000\n");
    write(folder.path(), "README.md", "Time limit: 0.2 s\n");
    assert!(solve(folder.path()).unwrap_err().ends_with("no answer within the time limit of 200ms"));
    Ok(())
}

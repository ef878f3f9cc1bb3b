//! `linrec bundle`: the file that it prints is compiled with bare `rustc`, and must do what the solution does.

use super::{FORMS, NAMES, example};
use crate::common::judge::{Program, entries, extern_flag, pasted, root, submission, text_of};
use std::path::{Path, PathBuf};

/// More would hide a missing item that another example keeps, and fewer take long to compile.
const EXAMPLES_IN_A_BUNDLE: usize = 3;

/// Bundles `solution.rs` in a folder that has these other files.
fn bundled_beside(solution: &str, others: &[(&str, &str)]) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [&[("solution.rs", solution)], others].concat() {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    submission(&folder.path().join("solution.rs"))
}

fn bundled(solution: &str) -> String {
    let text = bundled_beside(solution, &[]).unwrap();
    assert!(text.starts_with(solution));
    text
}

fn output(source: &str, flags: &[&str]) -> String {
    Program::compile("rustc", &[&["--edition=2024"], flags].concat(), "main.rs", source).answer("")
}

#[test]
fn a_paste_is_reached_by_any_spelling() {
    let solution = r#"// linrec snippet berlekamp_massey interpolation
#![allow(non_snake_case)]
use berlekamp_massey::{self as bm, ModInt998244353 as Mint};
use helpers::*;
mod helpers {
    use super::*;
    pub fn cubes() -> Vec<Mint> {
        use crate::interpolation::*;
        power_table(9, 3)
    }
}
fn main() {
    let (F, inverse) = (bm::nth_term::<Mint>, <Mint>::inv);
    let sum: Mint = cubes().iter().sum();
    println!("{} {sum} {}", F(&cubes(), &[4, -6, 4, -1].map(Mint::new), 10), inverse(2.into()) * 2);
}
"#;
    let text = bundled(solution);
    assert_eq!(output(&text, &["-Dwarnings"]), "1000 1296 1\n");
    assert!(["struct Massey", "fn guess_nth", "fn polynomial_sum"].iter().all(|item| !text.contains(item)));
}

#[test]
fn a_modint_needs_no_function_beside_it() {
    let solution = r#"// linrec snippet matrix
fn main() { println!("{}", matrix::Mod::<7>::new(1) / 2); }
"#;
    assert_eq!(output(&bundled(solution), &["-Dwarnings"]), "4\n");
}

#[test]
fn a_name_that_a_macro_builds_is_kept() {
    let solution = r#"// linrec snippet notebook
macro_rules! call { ($module:ident, $name:ident) => { $module::$name(2, 10, 1000) } }
fn main() { println!("{}", call!(notebook, pow_mod)); }
"#;
    assert_eq!(output(&bundled(solution), &[]), "24\n");
}

#[test]
fn a_solutions_macros_stay_out_of_our_code() {
    let solution = r#"// linrec snippet berlekamp_massey
macro_rules! vec { ($value:expr) => { [$value; 5] } }
macro_rules! assert { ($($all:tt)*) => { print!("mine ") } }
macro_rules! thread_local { () => { 1 } }
fn main() { assert!(); println!("{}", berlekamp_massey::guess_nth_mod(&vec![thread_local!()], 10, 1000003)); }
"#;
    assert_eq!(output(&bundled(solution), &["-Dwarnings"]), "mine 1\n");
}

#[test]
fn the_library_is_seen_from_any_module() {
    let solution = "use linrec::{ModInt64 as Mint, Ring, interpolation};
mod helpers {
    pub fn cube(n: u64) -> super::Mint { linrec::interpolation::power_table(n as usize + 1, 3)[n as usize] }
}
fn main() {
    Mint::set_modulus(1000003);
    let cubes = Vec::from_iter((0..4).map(helpers::cube));
    println!(\"{:?} {:?}\", interpolation::polynomial_term(&cubes, 10), cubes[2].inverse());
}
";
    assert_eq!(output(&bundled(solution), &["-Dwarnings"]), output(solution, &[&extern_flag("linrec")]));
}

#[test]
fn included_files_are_expanded_and_keep_the_lines() {
    let solution =
        "include!(\"notebook.rs\");\r\ninclude!(\"mine.rs\");\r\nfn main() { println!(\"{} {}\", line!(), twice!()); }";
    let mine = "macro_rules! twice { () => { notebook::pow_mod(2, 1, 7) } }";
    let text = bundled_beside(solution, &[("notebook.rs", &pasted("notebook")), ("mine.rs", mine)]).unwrap();
    assert_eq!(output(&text, &[]), "3 2\n");
}

#[test]
fn what_is_not_called_adds_nothing() {
    let solution = "// linrec snippet lfsr\nfn main() {\n    // linrec::nth_term\n    let linrec = \"linrec::a\";\n}\n";
    assert_eq!(bundled(&solution.replace("let linrec", "let _")), solution.replace("let linrec", "let _"));
    assert_eq!(output(&bundled(solution), &[]), "");
}

#[test]
fn a_refusal_names_the_line() {
    for (line, cause) in [
        ("fn f() { let x = ; }", "`;` is not valid Rust"),
        ("fn f() { (] }", "is not valid Rust"),
        ("// linrec snippet notbook", "`notbook` is no snippet"),
        ("fn f() { notebook::nth_trem() }", "`nth_trem` is not there"),
        ("use linrec::{Ring, exact};", "`exact` is not there"),
        ("use linrec::{self, Ring};", "imports the name `linrec`"),
        ("mod inner { fn f() { use linrec; } }", "imports the name `linrec`"),
        ("include!(\"absent.rs\");", "`\"absent.rs\"` cannot be read"),
        ("const A: &str = include_str!(\"a.txt\");", "needs another file"),
        ("mod mine;", "needs another file"),
        ("fn convolve() {} mod inner { pub use linrec::convolve; }", "clashes with the library"),
    ] {
        let refusal =
            bundled_beside(&format!("// linrec snippet notebook\n{line}\nfn main() {{}}\n"), &[]).unwrap_err();
        assert!(refusal.contains("solution.rs, line 2: ") && refusal.contains(cause), "{refusal}");
    }
}

#[test]
#[ignore = "wide sweep"]
fn each_headers_example_works_with_only_what_it_reaches() {
    for name in NAMES.iter() {
        for (_, flag) in FORMS {
            let calls = example(pasted(&format!("{name} {flag}")).split_once("// Example:\n").unwrap().1);
            let solution = format!("// linrec snippet {name} {flag}\nfn main() {{ {calls} }}\n");
            assert_eq!(output(&bundled(&solution), &["-Dwarnings"]), "");
        }
    }
}

#[test]
#[ignore = "wide sweep"]
fn each_export_builds_alone() {
    for name in NAMES.iter() {
        let paste = pasted(name);
        let lists = paste.lines().filter_map(|line| line.strip_prefix("pub use super::"));
        let exports = lists.flat_map(|list| list.trim_matches(['{', '}', ';']).split(','));
        // The modint's aliases all need what `Mod` does.
        for export in exports.filter_map(|export| export.split(' ').next_back()).filter(|x| !x.starts_with("ModInt")) {
            let solution = format!("// linrec snippet {name}\npub use {name}::{export};\nfn main() {{}}\n");
            assert_eq!(output(&bundled(&solution), &["-Dwarnings"]), "");
        }
    }
}

fn files_under(folder: &Path) -> Vec<PathBuf> {
    entries(folder).into_iter().flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

/// The examples in a file's doc comments, each as a block's statements.
fn doc_examples(file: &str) -> Vec<String> {
    let docs = file.lines().filter_map(|line| line.trim().strip_prefix("///").or(line.trim().strip_prefix("//!")));
    let docs = Vec::from_iter(docs.map(|line| line.trim().trim_start_matches("# "))).join("\n");
    let statements = |code: &str| match code.contains("Ok::<") {
        true => format!("let example = || {{{code}}}; example().unwrap();"),
        false => code.into(),
    };
    docs.split("```").skip(1).step_by(2).filter(|code| code.starts_with('\n')).map(statements).collect()
}

#[test]
#[ignore = "wide sweep"]
fn each_light_doc_example_works_as_a_bundle() {
    let mut examples =
        Vec::from_iter(files_under(&root().join("src")).iter().flat_map(|path| doc_examples(&text_of(path).unwrap())));
    examples.retain(|code| !code.contains("exact") && !code.contains("search"));
    assert!(examples.len() > 25);
    // Each asserts its values and prints nothing. As a doc test, it does so against the crate.
    for batch in examples.chunks(EXAMPLES_IN_A_BUNDLE) {
        let calls: String = batch.iter().map(|code| format!("{{ {code} }}\n")).collect();
        assert_eq!(output(&bundled(&format!("fn main() {{ {calls} }}\n")), &["-Dwarnings"]), "", "{calls}");
    }
}

#[test]
#[ignore = "wide sweep"]
fn each_problem_prints_the_same_unbundled() {
    for folder in entries(&root().join("problems")) {
        let solution =
            text_of(&folder.join("solution.rs")).unwrap().replace("\"../../", &format!("r\"{}/", root().display()));
        let whole = solution.lines().map(|line| line.strip_prefix("// linrec snippet ").map_or(line.into(), pasted));
        let whole = Vec::from_iter(whole).join("\n") + "\n// It may use ac_library.";
        let flags = ["--edition=2024", &extern_flag("linrec")];
        let [sample, wanted] = ["sample_1.in", "sample_1.out"].map(|name| text_of(&folder.join(name)).unwrap());
        // The problem's own test wants the same of its bundle.
        let answer = Program::compile("rustc", &flags, "main.rs", &whole).answer(&sample);
        assert!(answer.split_whitespace().eq(wanted.split_whitespace()), "{folder:?}: {answer}");
    }
}

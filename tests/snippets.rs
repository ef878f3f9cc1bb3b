//! The snippets as a contestant meets them: pasted into a file, and compiled with bare `rustc`.

#[allow(dead_code)]
#[path = "../src/paste/generate.rs"]
mod generate;
#[path = "common/judge.rs"]
mod judge;

use judge::{Program, root, run};

/// Each name, with the most bytes for its `std` form.
const BUDGETS: [(&str, usize); 6] = [
    ("berlekamp_massey", 6000),
    ("fast_recurrence", 36_000),
    ("reeds_sloane", 12_000),
    ("black_box", 12_000),
    ("p_recursive", 36_000),
    ("lfsr", 6000),
];

fn snippet(folder: &str, name: &str) -> String {
    std::fs::read_to_string(root().join(folder).join(name).with_extension("rs")).unwrap()
}

#[test]
fn they_are_up_to_date() {
    let generated = generate::snippets();
    assert_eq!(generated.len(), 2 * BUDGETS.len());
    for (path, text) in generated {
        assert!(
            std::fs::read_to_string(&path).unwrap() == text,
            "{path:?} is stale: run `cargo run --example snippets`"
        );
    }
}

#[test]
fn they_are_small_and_plain() {
    assert!(snippet("snippets/ac_library", "berlekamp_massey").len() <= 3000);
    for (name, budget) in BUDGETS {
        for text in ["snippets", "snippets/ac_library"].map(|folder| snippet(folder, name)) {
            assert!(text.len() <= budget, "{name} has {} bytes", text.len());
            assert!(
                text.is_ascii()
                    && ["$", "crate::", "#[test]", "library only"].iter().all(|banned| !text.contains(banned))
            );
        }
    }
}

/// All the snippets in one file, whose `main` runs their headers' examples and `pasted.rs`.
fn all_in_one(folder: &str, used: bool) -> String {
    let texts = BUDGETS.map(|(name, _)| snippet(folder, name));
    let example = |text: &String| {
        let lines = Vec::from_iter(text.lines().filter_map(|line| line.strip_prefix("//   ")));
        assert!(lines.iter().any(|line| line.starts_with("assert")));
        format!("{{ {} }}\n", lines.join("\n"))
    };
    let main = if used { texts.iter().map(example).collect::<String>() + "compare();" } else { String::new() };
    format!("{}\n{}\nfn main() {{ {main} }}", texts.concat(), if used { include_str!("common/pasted.rs") } else { "" })
}

fn check(compiler: &str, edition: &str, folder: &str, flags: &[&str]) {
    Program::compile(compiler, &[edition, "-Dwarnings"], "main.rs", &all_in_one(folder, false));
    let program =
        Program::compile(compiler, &[&[edition, "-Dwarnings"], flags].concat(), "main.rs", &all_in_one(folder, true));
    assert_eq!(program.answer(""), "compared\n");
    for (case, message) in
        [("composite", "must be prime"), ("fast", "must be prime"), ("wide", "2^31"), ("few", "too few terms")]
    {
        let refusal = run(&mut program.command(), case.as_bytes());
        assert!(!refusal.status.success() && String::from_utf8_lossy(&refusal.stderr).contains(message), "{case}");
    }
}

#[test]
fn they_work_on_std_alone() {
    check("rustc", "--edition=2024", "snippets", &["-O", "-Coverflow-checks"]);
}

#[test]
fn they_work_on_ac_library() {
    check("rustc", "--edition=2024", "snippets/ac_library", &["-O"]);
}

#[test]
fn they_work_unoptimised() {
    check("rustc", "--edition=2021", "snippets", &[]);
    check("rustc", "--edition=2021", "snippets/ac_library", &[]);
}

#[test]
fn they_work_without_avx2() {
    let source = all_in_one("snippets", true);
    let portable = source.replace("is_x86_feature_detected!(\"avx2\")", "false");
    assert_ne!(source, portable);
    assert_eq!(Program::compile("rustc", &["--edition=2021", "-O"], "main.rs", &portable).answer(""), "compared\n");
}

#[test]
#[ignore = "needs LINREC_OLD_RUSTC, the path of a rustc 1.63"]
fn they_work_on_an_old_compiler() {
    check(&std::env::var("LINREC_OLD_RUSTC").unwrap(), "--edition=2021", "snippets", &["-O"]);
}

//! The examples in the README and in `docs/` run as they are written.

use super::command;
use crate::common::judge::{Program, entries, root, run, text_of};

fn manual() -> String {
    let pages = entries(&root().join("docs")).into_iter().filter(|path| path.extension().unwrap() == "md");
    pages.chain([root().join("README.md")]).map(|path| text_of(&path).unwrap()).collect()
}

/// The Rust blocks that start with this comment.
fn programs(comment: &str) -> Vec<String> {
    let manual = manual();
    let blocks = manual.split("```rust\n").map(|rest| rest.split("```").next().unwrap());
    blocks.filter(|block| block.starts_with(comment)).map(String::from).collect()
}

/// Runs each `$ linrec` line beside the brute force, and compares what it prints with the lines below.
#[test]
fn the_commands_show_real_output() {
    let brute = Program::compile("rustc", &["--edition=2021"], "brute.rs", &programs("// brute.rs")[0]);
    let name = format!("brute{}", std::env::consts::EXE_SUFFIX);
    std::fs::hard_link(brute.command().get_program(), brute.folder().join(name)).unwrap();
    let manual = manual().replace("$ cargo run --release -- ", "$ linrec ");
    let examples = Vec::from_iter(manual.split("\n$ linrec ").skip(1));
    assert!(examples.len() > 5);
    for example in examples {
        // The last argument may be a text of several lines, in quotes.
        let (arguments, rest) = example.split_at(example.find(['\'', '\n']).unwrap());
        let (text, rest) = rest.strip_prefix('\'').map_or(("", rest), |quoted| quoted.split_once('\'').unwrap());
        let shown = Vec::from_iter(rest.lines().skip(1).take_while(|line| !line.starts_with(['$', '`'])));
        let output = run(command(arguments).current_dir(brute.folder()), text.as_bytes());
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        let (notes, doubts): (Vec<_>, Vec<_>) = err.lines().partition(|line| line.starts_with("note: "));
        assert_eq!([notes, out.lines().collect(), doubts].concat(), shown, "{arguments}");
    }
}

#[test]
fn the_solutions_bundle_and_run() {
    let solutions = programs("// linrec snippet");
    assert_eq!(solutions.len(), 2);
    for solution in solutions {
        let folder = tempfile::tempdir().unwrap();
        let [source, file] = ["main.rs", "submitted.rs"].map(|name| folder.path().join(name));
        std::fs::write(&source, &solution).unwrap();
        let answer = Program::submit(&source, &file, &["-Dwarnings"]).unwrap().answer("");
        assert!(solution.contains(&format!("// {answer}")), "{answer}");
    }
}

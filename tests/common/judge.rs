//! Compiles and runs single files as a judge does.
#![allow(dead_code)]

use std::fs;
use std::io::{Seek, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use tempfile::TempDir;

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// The ac-library that cargo built for this program.
fn ac_library() -> PathBuf {
    let built =
        fs::read_dir(std::env::current_exe().unwrap().parent().unwrap()).unwrap().map(|entry| entry.unwrap().path());
    let is_wanted = |name: &str| name.starts_with("libac_library-") && name.ends_with(".rlib");
    let found = built.filter(|path| is_wanted(&path.file_name().unwrap().to_string_lossy()));
    found.max_by_key(|path| path.metadata().unwrap().modified().unwrap()).expect("cargo has built ac-library")
}

pub fn run(command: &mut Command, input: &[u8]) -> Output {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(input).unwrap();
    file.rewind().unwrap();
    command.stdin(file).output().unwrap()
}

pub fn succeed(command: &mut Command, input: &str) -> String {
    let output = run(command, input.as_bytes());
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// What `linrec snippet` prints for these arguments.
pub fn pasted(arguments: &str) -> String {
    succeed(Command::new(env!("CARGO_BIN_EXE_linrec")).arg("snippet").args(arguments.split_whitespace()), "")
}

pub struct Program(TempDir);

impl Program {
    pub fn compile(compiler: &str, flags: &[&str], name: &str, source: &str) -> Self {
        let program = Self(TempDir::new().unwrap());
        let path = program.0.path().join(name);
        fs::write(&path, source).unwrap();
        let mut command = Command::new(compiler);
        if source.contains("use ac_library") {
            command.arg("--extern").arg(format!("ac_library={}", ac_library().display()));
        }
        succeed(command.args(flags).arg(path).arg("-o").arg(program.command().get_program()), "");
        program
    }

    /// Each of a problem's solutions by its name, with the paste in place of its first line.
    pub fn solutions(problem: &str) -> Vec<(String, Self)> {
        let folder = root().join("problems").join(problem);
        let files = ["solution", "notebook"].into_iter().map(|name| (name, folder.join(name).with_extension("rs")));
        files
            .filter(|(_, path)| path.exists())
            .map(|(name, path)| (name.into(), Self::solution(problem, &path)))
            .collect()
    }

    fn solution(problem: &str, path: &Path) -> Self {
        let source = fs::read_to_string(path).unwrap();
        let (first, rest) = source.split_once('\n').unwrap();
        let paste = match first.strip_prefix("// linrec snippet ") {
            Some(names) => pasted(names),
            None => fs::read_to_string(path.with_file_name(first.split('"').nth(1).unwrap())).unwrap(),
        };
        let pasted = paste + rest;
        let limit = if problem.starts_with("codechef") || problem.starts_with("spoj") { 50_000 } else { 65_535 };
        assert!(pasted.len() <= limit, "{problem} is past its judge's source limit");
        // A quick run spares the optimiser where the samples are small. `--release` compiles as a judge does.
        let has_large_samples = ["abc300h_fibonacci_revisited", "euler258_lagged_fibonacci"].contains(&problem);
        let level = if cfg!(debug_assertions) && !has_large_samples { "-Copt-level=0" } else { "-O" };
        Self::compile("rustc", &["--edition=2021", level, "-Dwarnings"], "main.rs", &pasted)
    }

    pub fn command(&self) -> Command {
        Command::new(self.0.path().join("main").with_extension(std::env::consts::EXE_EXTENSION))
    }

    pub fn answer(&self, input: &str) -> String {
        succeed(&mut self.command(), input)
    }
}

pub fn joined<T: ToString>(values: impl IntoIterator<Item = T>) -> String {
    Vec::from_iter(values.into_iter().map(|value| value.to_string())).join(" ")
}
